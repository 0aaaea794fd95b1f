/** The baseline's thermal demand (eq. 14, 15), and the leakage where it goes unmet (eq. 36 to 40). */
import { DAYS_PER_YEAR } from "../../../src/dates";
import {
  dwarfs,
  levelIn,
  overYear,
  SLIP_RATIO,
  UNITS,
  type Part,
  type Project,
  type Uses,
} from "../../frame";
import { f, unlessIncomplete } from "../../kit";
import { EXAMPLE_DEMAND_T, writeHistory, type History } from "./history";
import { leakage, OLD_USES } from "./leakage";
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
      history && log ? projected(history, log) : AT_CAPACITY,
      baselineUse(project, hasLeakage),
      {
        parameters: {
          "Thermal demand": [
            {
              symbol: "Year_days",
              description: "Days over which a yearly demand is spread",
              unit: levelIn("days", 0, DAYS_PER_YEAR, DAYS_PER_YEAR + 1),
              default: { value: DAYS_PER_YEAR, source: "eq. 15 and 37" },
              limits: { max: DAYS_PER_YEAR, by: "Eq. 15, 37" },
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

const PROJECTION = {
  symbol: "MT_BL,proj,y",
  description: "Methane that the baseline would burn for heat, as projected",
  unit: UNITS.tCH4,
  reference: "Eq. 14, 15",
};

/** A rounded projection may lie this far under the history's mean. */
const ROUNDING = 0.03;

/** What the old uses of heat still burn, the baseline would have burnt too. */
function baselineUse(project: Project, knowsOldUses: boolean): Part {
  const row = {
    ...PROJECTION,
    symbol: "MT_BL,th,y",
    description: `Baseline use for heat${knowsOldUses ? ": no less than the old uses still get" : ""}`,
    formula: knowsOldUses ? `MAX({${PROJECTION.symbol}},{${OLD_USES}})` : `{${PROJECTION.symbol}}`,
  };
  const counted = knowsOldUses ? overYear(project, row, [PROJECTION.symbol, OLD_USES]) : row;
  return { calculation: { "Methane used in the baseline": [counted] } };
}

const AT_CAPACITY: Part = {
  conditions: [
    {
      description: "The data allow neither a study of thermal demand nor a statistical projection",
      reference: "Eq. 15, (c)",
    },
  ],
  checks: [
    {
      description: "The pipes that met the thermal demand have a capacity",
      passes: "{TH_BL}>0",
      says: "enter TH_BL, or update the answer on that demand",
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
    "Methane used in the baseline": [{ ...PROJECTION, formula: "{TH_BL}/{Year_days}*{days}" }],
  },
};

function projected(history: History, log: Log): Part {
  return {
    parameters: {
      "Thermal demand": [
        {
          symbol: "TH_BL",
          description: "Mean demand of the five years before the project",
          unit: YEARLY_DEMAND,
          reference: `Eq. 37, from ${history.sheet}`,
          formula: () => unlessIncomplete(f`${history.lacking}>0`, history.mean),
        },
        {
          symbol: "TH_fall",
          description:
            "Most by which a study shows that the thermal demand falls below its past mean",
          unit: UNITS.share,
          default: { value: 0, source: "no fall is shown" },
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
        { ...PROJECTION, formula: "{TH_BL,y}/{Year_days}*{Σd_k^max}" },
      ],
    },
    checks: [
      {
        description:
          "The projected thermal demand is no less than the past one, or a fall is shown",
        reference: "Eq. 15",
        yearly: true,
        passes: `{TH_BL,y}>={TH_BL}*(1-{TH_fall}-${ROUNDING})`,
        says: "raise TH_BL,y to TH_BL, or give the fall and its study as TH_fall",
      },
      {
        description: `The projected thermal demand is under ${SLIP_RATIO} times the past one`,
        yearly: true,
        passes: `NOT(${dwarfs("{TH_BL,y}", "{TH_BL}")})`,
        says: `enter TH_BL,y and ${history.sheet} in tonnes of methane`,
      },
    ],
    missing: [{ sheet: history.sheet, count: () => history.missing }],
  };
}
