/** What a monitoring report adds: earlier claims, and the estimate for the same days. */
import type { Part } from "./part";
import type { Project } from "./project";
import { UNITS } from "./units";

export const ESTIMATE = "ER_est,y";
export const ISSUED = "ER_claimed";
/** The summary's columns of each period's reductions, and of its estimate. */
export const BY_PERIOD = { ER: "ER_periods", estimate: "ER_est,periods" } as const;

export function monitoringReport(
  { monitoringPeriods }: Project,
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
        otherwise: "warning",
        // A period's few days of a year say little, so with several periods each counts whole.
        ...(monitoringPeriods.length > 1
          ? {
              passes: `SUMPRODUCT(ISNUMBER({${BY_PERIOD.ER}})*({${BY_PERIOD.ER}}>{${BY_PERIOD.estimate}}))=0`,
              says: "a period is above its estimate: explain why in its report",
            }
          : {
              yearly: true,
              passes: `{ER_y}<={${ESTIMATE}}`,
              says: "they do in a year: explain why in the report",
            }),
      },
    ],
  };
}
