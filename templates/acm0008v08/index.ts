/** ACM0008 v08, the Methodologies Panel's draft of October 2013. */
import { ownEnergy } from "../common";
import { displacedEnergy, methodologyTemplate } from "../frame";
import { baselineUse } from "./baselineUse";
import { conditions } from "./conditions";
import { DISPLACED_SYMBOLS, displacedFactors } from "./displaced";
import { baselineEmissions, HEAT_LEAKAGE, projectEmissions, VENTING_RULES } from "./emissions";
import { methane } from "./methane";
import { DRAINED, SOURCES, SOURCE_QUESTIONS } from "./sources";

export const ACM0008_V08 = methodologyTemplate({
  id: "acm0008-v08",
  title: "ACM0008 v08 (draft): methane from coal mines",
  summary: "Working, open cast and abandoned coal mines: CMM, VAM, CBM and AMM. A draft text.",
  caution:
    "This workbook follows the draft of version 08.0 (CDM-MP61-A08, October 2013). " +
    "The approved text may differ.",
  showcase: {
    sources: ["CMM", "VAM", "CBM", "AMM"],
    uses: ["FL", "ELEC", "HEAT"],
    displaced: ["power", "heat"],
    baselineUse: true,
    investment: true,
  },
  displaced: ["power", "heat", "gas", "vehicle"],
  hasDrainedGas: (answers) => SOURCES.has(answers, ...DRAINED),
  hasOxidiser: (answers) => SOURCES.has(answers, "VAM"),
  questions: [
    ...SOURCE_QUESTIONS,
    {
      id: "baselineUse",
      kind: "yesNo",
      label: "Some of the methane would be used or flared without the project",
      initial: false,
    },
    {
      id: "ventingRules",
      kind: "yesNo",
      label: "The host country restricts the venting of methane",
      initial: false,
    },
    {
      id: "heatDemand",
      kind: "yesNo",
      label: "Methane met a local demand for heat before the project",
      hint: "Leakage then applies, unless the law has that demand met first.",
      initial: false,
    },
  ],
  balance: { BE: "Eq. 10", PE: "Eq. 17", LE: "Section 5.4", ER: "Eq. 23" },
  parts: (project) => {
    const { uses, parts, eligible } = methane(project);
    return [
      conditions(project),
      uses,
      ...parts,
      project.answers.baselineUse === true && baselineUse(uses),
      displacedEnergy(project, uses, DISPLACED_SYMBOLS),
      displacedFactors(project),
      baselineEmissions(project, eligible),
      project.answers.ventingRules === true && VENTING_RULES,
      ownEnergy(project, uses, "Section 5.3.1"),
      projectEmissions(project, uses),
      project.answers.heatDemand === true && HEAT_LEAKAGE,
    ];
  },
});
