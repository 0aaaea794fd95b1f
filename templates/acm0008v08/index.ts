/** ACM0008 v08, the Methodologies Panel's draft of October 2013. */
import { basisQuestion, needsGrid, ownEnergy, POWER_QUESTIONS, steadyGas } from "../common";
import { calorificValue, displacedEnergy, methodologyTemplate } from "../frame";
import { hasBaselineUse, pastUse } from "./baselineUse";
import { conditions } from "./conditions";
import { DISPLACED_SYMBOLS, displacedFactors } from "./displaced";
import { baselineEmissions, projectEmissions, ventingRules } from "./emissions";
import { heatLeakage } from "./leakage";
import { methane } from "./methane";
import { checklist } from "./requirements";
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
  needsGrid,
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
      hint: "That methane is baseline use, and leakage applies. If the law has the demand met first, answer no here and yes to baseline use.",
      initial: false,
    },
    basisQuestion(hasBaselineUse),
  ],
  energyQuestions: POWER_QUESTIONS,
  balance: { BE: "Eq. 10", PE: "Eq. 17", LE: "Section 5.4", ER: "Eq. 23" },
  parts: (project) => {
    const { answers, displaced } = project;
    const gas = methane(project);
    const { uses } = gas;
    const used = hasBaselineUse(answers) ? pastUse(project, uses) : undefined;
    const hasHeatDemand = answers.heatDemand === true;
    return [
      conditions(project),
      checklist(project),
      uses,
      steadyGas(project, uses),
      ...gas.parts,
      used ?? false,
      displacedEnergy(project, uses, DISPLACED_SYMBOLS),
      hasHeatDemand && displaced.length === 0 && calorificValue(project),
      displacedFactors(project),
      baselineEmissions(project, gas, used?.gas),
      answers.ventingRules === true && ventingRules(project),
      ownEnergy(project, uses, "Section 5.3.1"),
      projectEmissions(project, uses),
      hasHeatDemand && heatLeakage(project, uses),
    ];
  },
});
