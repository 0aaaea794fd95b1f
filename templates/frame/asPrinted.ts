/**
 * Where a printed equation gives more than its own text or physics allows, a workbook takes the lower
 * figure. One cell switches every such place to the printed one, for a project registered that way.
 */
import { present, rangeOf, type Part } from "./part";
import { UNITS } from "./units";

export const AS_PRINTED = "As_printed";
const AT_STAKE = "At_stake,y";

/** A formula that is true while the switch is on. */
export const IS_AS_PRINTED = `{${AS_PRINTED}}="yes"`;

/** A formula for the figure that counts. The part that uses it lists the gap among its `stakes`. */
export function lowerOrPrinted(lower: string, printed: string): string {
  return `IF(${IS_AS_PRINTED},${printed},${lower})`;
}

/** The switch, the tonnes at stake and their warning; nothing if no part has a stake. */
export function asPrinted(parts: readonly Part[]): Part {
  const stakes = parts.flatMap((part) => present(part.stakes));
  if (stakes.length === 0) return {};
  const total = `SUM({all ${AT_STAKE}})`;
  return {
    parameters: {
      Interpretation: [
        {
          symbol: AS_PRINTED,
          description:
            "Follow the equations as printed, even where they give more than their text or physics allows",
          unit: UNITS.yesNo,
          default: { value: "no", source: "the lower figure" },
        },
      ],
    },
    calculation: {
      "What the printed equations give beyond the lower figures": [
        ...stakes.map((stake) => ({ ...stake, unit: UNITS.tCO2e })),
        {
          symbol: AT_STAKE,
          description: `Reductions at stake, before any discount. They are claimed only if ${AS_PRINTED} is yes`,
          unit: UNITS.tCO2e,
          reference: "Sum",
          formula: `SUM(${rangeOf(stakes.map(({ symbol }) => symbol))})`,
        },
      ],
    },
    checks: [
      {
        description: "No printed equation is followed beyond what its text or physics allows",
        passes: `(${IS_AS_PRINTED})*${total}<1`,
        otherwise: "warning",
        says: { formula: `"as printed: "&ROUND(${total},0)&" tCO2e are at stake"` },
      },
    ],
  };
}
