/** ACM0008 v05, of September 2008. */
import { METHANE_GWP } from "../../src/gas/gwp";
import {
  baselineEnergy,
  basisQuestion,
  consumption,
  creditsOf,
  destruction,
  needsGrid,
  nmhc,
  NMHC_QUESTION,
  POWER_QUESTIONS,
  replacedEnergy,
  steadyGas,
} from "../common";
import {
  displacedEnergy,
  methodologyTemplate,
  present,
  type Optional,
  type Part,
  type Project,
} from "../frame";
import { baselineEmissions, BASELINE_USE_QUESTION } from "./baseline";
import { checklist, conditions } from "./conditions";
import { DISCOUNT_QUESTIONS, discounts } from "./discounts";
import { DISPLACED_SYMBOLS, energyCredit } from "./energyCredit";
import { methane, SOURCE_QUESTIONS } from "./methane";
import { hasDrainedGas, SOURCES } from "./sources";
import { hasThermalLeakage, THERMAL_QUESTIONS, thermalDemand } from "./thermal";

export const ACM0008_V05 = methodologyTemplate({
  id: "acm0008-v05",
  title: "ACM0008 v05: methane from working coal mines",
  summary: "Working underground coal mines: CMM before and after mining, VAM and CBM.",
  caution:
    "Eq. 14, 16, 21, 24, 28 to 30 and 37 are rebuilt from the text's lists of variables. " +
    "Compare them with your copy of version 05.",
  showcase: {
    sources: ["CMM", "PMM", "CBM"],
    uses: ["FL", "ELEC", "HEAT"],
    nmhc: true,
    thermalDemand: "monthly",
  },
  gwp: { value: METHANE_GWP.SAR, source: "eq. 5 and 10" },
  displaced: ["power", "heat", "vehicle"],
  ownEnergy: ["electricity", "heat", "fuel"],
  hasDrainedGas,
  hasOxidiser: (answers) => SOURCES.has(answers, "VAM"),
  needsGrid,
  questions: [
    ...SOURCE_QUESTIONS,
    NMHC_QUESTION,
    BASELINE_USE_QUESTION,
    basisQuestion((answers) => answers.baselineUse === true && hasDrainedGas(answers)),
    ...THERMAL_QUESTIONS,
    ...DISCOUNT_QUESTIONS,
  ],
  energyQuestions: POWER_QUESTIONS,
  balance: { BE: "Eq. 11", PE: "Eq. 1", LE: "Eq. 35", ER: "Eq. 41" },
  parts,
});

function parts(project: Project): Optional<Part> {
  const { answers, displaced, hasOxidiser } = project;
  const { uses, wells, sources } = methane(project);
  const thermal = thermalDemand(project, uses);
  const baseline = baselineEmissions(project, uses);
  return [
    conditions(answers),
    checklist(project),
    uses,
    steadyGas(project, uses),
    ...nmhc(project, {
      streams: present([hasDrainedGas(answers) && "drained", hasOxidiser && "VAM"] as const),
      references: { factor: "Eq. 3, 12", ratio: "Eq. 4, 13" },
      hasThreshold: true,
    }),
    ...sources,
    ...thermal.demand,
    displacedEnergy(project, uses, DISPLACED_SYMBOLS),
    ...replacedEnergy(project, {
      references: { captive: "Eq. 31", mix: "Eq. 32", heat: "Eq. 33", vehicle: "Eq. 34" },
      perfectBoiler: "eq. 33, option B",
      mixesOwnPower: true,
    }),
    baseline,
    displaced.length > 0 && energyCredit(project, wells),
    baselineEnergy(project, uses, creditsOf(project, DISPLACED_SYMBOLS), baseline.gas),
    consumption(project, uses, "Eq. 2"),
    destruction(project, uses, {
      destroyed: { FL: "Eq. 5", OX: "Eq. 6", ELEC: "Eq. 7", HEAT: "Eq. 8", GAS: "Eq. 9" },
      incomplete: ["ELEC", "HEAT", "GAS"],
      references: { PE_MD: "Eq. 3", PE_UM: "Eq. 10" },
    }),
    ...thermal.leakage,
    discounts(project, hasThermalLeakage(answers)),
  ];
}
