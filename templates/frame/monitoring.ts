/** What a monitoring report adds: earlier claims, and the estimate for the same days. */
import { type Part } from "./part";
import { UNITS } from "./units";

export const ESTIMATE = "ER_est,y";
export const ISSUED = "ER_claimed";
/** The summary's columns of each period's reductions, and of its estimate. */
export const BY_PERIOD = { ER: "ER_periods", estimate: "ER_est,periods" } as const;

export function monitoringReport(
  _parts: readonly Part[],
  exampleReductions: (year: number) => number,
): Part {
  return {
    parameters: {
      Period: [
        {
          symbol: ISSUED,
          description:
            "Reductions since the first day that earlier reports have claimed, other than the periods listed on the summary",
          unit: UNITS.tCO2e,
          frequency: "Each report",
          example: 0,
        },
      ],
    },
    inputs: {
      "Ex ante estimate (PDD)": [
        {
          symbol: ESTIMATE,
          description: "Emission reductions in the ex ante estimate (PDD)",
          unit: UNITS.tCO2e,
          kind: "annual",
          forChecksOnly: true,
          example: exampleReductions,
        },
      ],
    },
    checks: [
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
