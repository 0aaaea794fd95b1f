/** What a monitoring report adds: earlier claims, and the estimate for the same days. */
import { merged, type Part, type Test } from "./part";
import { UNITS } from "./units";

export const ESTIMATE = "ER_est,y";
export const ISSUED = "ER_claimed";

/** A year is added by copying the last one's column, and its measurements come along. */
export function typedAfresh(subject: string, symbols: readonly string[]): Test | false {
  const repeats = symbols.map((one) => `AND({${one}}>0,{${one}}=N({previous ${one}}))`);
  return (
    symbols.length > 0 && {
      description: `No ${subject} repeats that of the year before`,
      yearly: true,
      passes: `NOT(OR(${repeats.join()}))`,
      otherwise: "warning",
      says: "one does: if its year was copied, type over it",
    }
  );
}

export function monitoringReport(
  parts: readonly Part[],
  exampleReductions: (year: number) => number,
): Part {
  const metered = merged(parts.map(({ inputs }) => inputs))
    .flatMap(([, entries]) => entries)
    .filter((entry) => "kind" in entry && entry.kind === "metered")
    .map(({ symbol }) => symbol);
  return {
    parameters: {
      Period: [
        {
          symbol: ISSUED,
          description: "Reductions since the first day that earlier reports have claimed",
          unit: UNITS.tCO2e,
          frequency: "Each report",
          example: 0,
        },
      ],
    },
    inputs: {
      "Design document": [
        {
          symbol: ESTIMATE,
          description: "Emission reductions as estimated in the design document",
          unit: UNITS.tCO2e,
          kind: "annual",
          forChecksOnly: true,
          example: exampleReductions,
        },
      ],
    },
    checks: [
      typedAfresh("metered input", metered),
      {
        description: "The monitored reductions do not exceed the estimate for the same days",
        yearly: true,
        passes: `{ER_y}<={${ESTIMATE}}`,
        otherwise: "warning",
        says: "they do in a year: explain why in the report",
      },
    ],
  };
}
