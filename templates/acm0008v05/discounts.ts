/** LE_o: the discounts for uncased wells and for more coal mined. */
import { STANDARD_DISCOUNT } from "../../src/methodologies/acm0008v05/discounts";
import { overYear, UNITS, type Part, type Project } from "../frame";
import type { Answers, Question } from "../template";
import { hasDrainedGas, SOURCES } from "./sources";

const DISCOUNTS = [
  {
    id: "uncasedWells",
    label: "The surface wells are not cased, and the baseline has none",
    when: (answers: Answers): boolean => SOURCES.has(answers, "CBM"),
    symbol: "Discount_uncased",
    description: "Discount for gas from outside the de-stressed zone; or your own estimate",
  },
  {
    id: "moreCoal",
    label: "Without the project, the mine would only be ventilated, not drained",
    when: hasDrainedGas,
    symbol: "Discount_coal",
    description: "Discount for the extra coal that drainage allows; or your own estimate",
  },
] as const;

export const DISCOUNT_QUESTIONS: readonly Question[] = DISCOUNTS.map(({ id, label, when }) => ({
  id,
  kind: "yesNo",
  label,
  hint: "The reductions are then discounted, by 10% unless you show another figure.",
  initial: false,
  when,
}));

export function discounts(project: Project, hasThermalLeakage: boolean): Part {
  const { answers } = project;
  const applied = DISCOUNTS.filter(({ id, when }) => when(answers) && answers[id] === true);
  const rates = DISCOUNTS.map((one) => (applied.includes(one) ? `{${one.symbol}}` : "0"));
  const before = `{BE_y}-{PE_y}${hasThermalLeakage ? "-{LE_d,y}" : ""}`;
  const discount = {
    symbol: "LE_o,y",
    termOf: "LE",
    description: "Discount on the reductions",
    unit: UNITS.tCO2e,
    reference: "Eq. 35",
    formula: `ACMV5.DISCOUNT(${before},${rates.join()})`,
  } as const;
  return {
    parameters: {
      Leakage: applied.map(({ symbol, description }) => ({
        symbol,
        description,
        unit: UNITS.share,
        default: { value: STANDARD_DISCOUNT, source: "section on leakage, option 2" },
      })),
    },
    calculation: {
      "Leakage and reductions": [
        applied.length > 0 && overYear(project, discount, ["BE_y", "PE_y", "LE_d,y"]),
      ],
    },
  };
}
