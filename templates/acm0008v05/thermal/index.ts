/** The baseline's thermal demand (eq. 14, 15), and the leakage where it goes unmet (eq. 36 to 40). */
import { DAYS_PER_YEAR } from "../../../src/dates";
import { levelIn, UNITS, type Part, type Project, type Uses } from "../../frame";
import { f, unlessIncomplete } from "../../kit";
import { EXAMPLE_DEMAND_T, writeHistory, type History } from "./history";
import { leakage } from "./leakage";
import { writeLog, type Log } from "./log";
import { hasThermalLeakage, thermalHistoryOf } from "./questions";

export { hasThermalLeakage, THERMAL_QUESTIONS, thermalHistoryOf } from "./questions";

const YEARLY_DEMAND = { ...UNITS.tCH4, label: "tCH4 a year", adds: false };

/** `demand` gives MT_BL,th,y; `leakage` gives LE_d,y. */
export function thermalDemand(project: Project, uses: Uses): { demand: Part[]; leakage: Part[] } {
  const kind = thermalHistoryOf(project.answers);
  if (kind === "none") return { demand: [], leakage: [] };
  const [isDaily, hasLeakage] = [kind === "daily", hasThermalLeakage(project.answers)];
  const history = kind === "throughput" ? undefined : writeHistory(project, isDaily);
  const log =
    history || hasLeakage ? writeLog(project, uses, { isDaily, hasLeakage, history }) : undefined;
  const logged = hasLeakage && project.monitoring ? "covered" : "days";
  return {
    demand: [
      history && log ? projected(history, log, hasLeakage) : AT_CAPACITY,
      {
        parameters: {
          "Thermal demand": [
            {
              symbol: "Year_days",
              description: "Days over which a yearly demand is spread",
              unit: levelIn("days", 0, DAYS_PER_YEAR, DAYS_PER_YEAR + 1),
              default: { value: DAYS_PER_YEAR, source: "eq. 15 and 37" },
            },
          ],
        },
        conditions: [
          !hasLeakage && {
            description: "The law has the local demand for heat met before all other uses",
            reference: "Leakage",
          },
        ],
        missing: [
          log !== undefined && {
            sheet: log.sheet,
            count: (year) =>
              f`ABS(${project.symbols.formula("{days}", year)}-${log.inYear(logged, year)})`,
          },
        ],
      },
    ],
    leakage: hasLeakage && log ? leakage(project, uses, log) : [],
  };
}

const BASELINE_USE = {
  symbol: "MT_BL,th,y",
  description: "Methane that the baseline would burn for heat, from all sources",
  unit: UNITS.tCH4,
  reference: "Eq. 14, 15",
};

const AT_CAPACITY: Part = {
  conditions: [
    {
      description: "The data allow neither a study of thermal demand nor a statistical projection",
      reference: "Eq. 15, (c)",
    },
  ],
  parameters: {
    "Thermal demand": [
      {
        symbol: "TH_BL",
        description: "Most methane that the existing pipes could deliver for heat",
        unit: YEARLY_DEMAND,
        example: 1.6 * EXAMPLE_DEMAND_T,
      },
    ],
  },
  calculation: {
    "Methane used in the baseline": [{ ...BASELINE_USE, formula: "{TH_BL}/{Year_days}*{days}" }],
  },
};

function projected(history: History, log: Log, hasLeakage: boolean): Part {
  return {
    parameters: {
      "Thermal demand": [
        hasLeakage && {
          symbol: "TH_BL",
          description: "Mean demand of the five years before the project",
          unit: YEARLY_DEMAND,
          reference: `Eq. 37, from ${history.sheet}`,
          formula: () => unlessIncomplete(f`${history.lacking}>0`, history.mean),
        },
      ],
    },
    inputs: {
      Baseline: [
        {
          symbol: "TH_BL,y",
          description:
            "Projected thermal demand. Count the gas that still meets it among the project's uses",
          unit: YEARLY_DEMAND,
          kind: "level",
          example: (year) => EXAMPLE_DEMAND_T + 10 * year,
        },
      ],
    },
    calculation: {
      "Methane used in the baseline": [
        {
          symbol: "Σd_k^max",
          description: "Sum of the highest seasonal factors over the year's days",
          unit: levelIn("days", 1, 0, Infinity),
          reference: "Eq. 15",
          formula: (year) => log.inYear("weight", year),
        },
        { ...BASELINE_USE, formula: "{TH_BL,y}/{Year_days}*{Σd_k^max}" },
      ],
    },
    missing: [{ sheet: history.sheet, count: () => history.missing }],
  };
}
