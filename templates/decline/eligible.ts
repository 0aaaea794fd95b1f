/** Eq. 8 and 9: what the abandoned mine would have released, and how much of the AMM is credited. */
import { UNITS, type Equation, type Part, type Project } from "../frame";
import { lowerOrPrinted } from "../frame/asPrinted";
import { inYearSoFar, lessEarlierInYear, overYear } from "../frame/calendarYear";
import { YEARS } from "./parameters";

const TONNES = { unit: UNITS.tCH4, reference: "Eq. 9" };
const PRINTED = "MIN(SUM({sofar AMM_PJ,y}),SUM({sofar AMM_DC,y}))";
const LOWER = "MIN(SUM({sofar AMM_PJ,y}),SUM({sofar AMM_DC,y})-SUM({sofar AMM_idle,y}))";

function released(project: Project): Equation[] {
  const baseline = {
    symbol: "AMM_DC,y",
    description: "Methane that the abandoned mine would have released",
    unit: UNITS.tCH4,
    reference: "Eq. 8",
    formula: "AMM.DECLINE({AMM_s},{b},{D_i},{t_y},{S},{ρ_AMM})*{share}",
  };
  return [
    {
      symbol: "t_y",
      description: `Time from closure to the middle of the year's days${project.splitsYears ? " so far" : ""}`,
      unit: YEARS,
      reference: "Eq. 8",
      formula: `{t_from}+SUM({sofar share})-${inYearSoFar(project, "{share}", ["share"])}/2`,
    },
    overYear(project, baseline, ["share"]),
  ];
}

/** What escaped before the project drew any gas was not avoided, so it cannot be drawn on later. */
function beforeDrainage(project: Project, knowsStart: boolean): Part {
  const byDate = knowsStart ? "MAX(0,1-MAX(0,{to}+1-{Drainage_start})/{days})" : "0";
  const idle = `IF(SUM({sofar AMM_PJ,y})=0,1,${byDate})*{AMM_DC,y}`;
  return {
    calculation: {
      "Eligible methane": [
        {
          ...TONNES,
          symbol: "AMM_idle,y",
          description: "Methane that the mine released before the project began to draw gas",
          formula:
            inYearSoFar(project, idle, ["days", "AMM_DC,y"]) +
            lessEarlierInYear(project, "AMM_idle,y"),
        },
        {
          ...TONNES,
          symbol: "AMM_gap,y",
          description: "What eq. 9 as printed credits on the strength of it",
          formula: `${PRINTED}-${LOWER}-SUM({before AMM_gap,y})`,
        },
      ],
    },
    stakes: [
      {
        symbol: "Stake_AMM,y",
        description: "From a baseline that counts methane released before the drainage began",
        reference: "Eq. 9",
        formula: "{AMM_gap,y}*{GWP_CH4}",
      },
    ],
    requirements: [
      !knowsStart && {
        description: "AMM was drawn from the start of the first year in which any is entered",
        reference: "Eq. 9",
      },
    ],
    checks: [
      knowsStart && {
        description: "No AMM is captured before the drainage begins",
        yearly: true,
        passes: "OR({AMM_PJ,y}=0,{to}>={Drainage_start})",
        says: "some is: enter 0 for the days before Drainage_start, or correct that date",
      },
      knowsStart &&
        !project.monitoring && {
          description: "The estimate of AMM starts with the drainage",
          yearly: true,
          passes: "OR({y}>1,{AMM_PJ,y}=0,{from}>={Drainage_start})",
          otherwise: "warning",
          says: "start the crediting period on Drainage_start, or later",
        },
    ],
  };
}

/** Only option I asks for the day on which the drainage began. */
export function eligibleAmm(project: Project, knowsStart: boolean): Part {
  const soFar = lowerOrPrinted(LOWER, PRINTED);
  const rows: Equation[] = [
    {
      ...TONNES,
      symbol: "AMM_y",
      description: "Eligible AMM: the lesser of captured and released so far, less earlier claims",
      formula: `${soFar}-SUM({before AMM_y})`,
    },
    {
      ...TONNES,
      unit: { ...UNITS.tCH4, adds: false },
      symbol: "AMM_pending,y",
      description: "Captured so far and not yet credited: it is carried forward",
      formula: "SUM({sofar AMM_PJ,y})-SUM({sofar AMM_y})",
    },
  ];
  return {
    calculation: { "Eligible methane": released(project) },
    parts: [beforeDrainage(project, knowsStart), { calculation: { "Eligible methane": rows } }],
  };
}
