/**
 * A flare's hours under the flare tool v04. Its efficiency is by the minute, so each hour says what
 * share of its methane came in qualifying minutes. The hour's efficiency is that share of theirs.
 */
import { addMonths, HOURS_PER_DAY, isoDate } from "../../src/dates";
import {
  amount,
  cell,
  DATE,
  f,
  percent,
  table,
  type Check,
  type Expression,
  type Finding,
  type Ref,
  type Sheet,
  type Term,
} from "../kit";
import type { FlareSetup } from "./flareSetup";
import { dateFormula, monitoringYearsOf, yearsAfter, type Period } from "./period";
import type { Destruction, Rules } from "./stream";

type Setup = Extract<FlareSetup, { tool: "v04" }>;

const CAMPAIGN_ROWS = 4;
const REQUIRED_CAMPAIGNS = 2;
export const MONTHS_APART = 6;

const CREDITED = {
  open: "open flare: minutes with a flame get 50%",
  A: "option A: minutes with a flame and within the manufacturer's specifications get 90%",
  "B.1":
    "option B.1: minutes with a flame and within the manufacturer's specifications get the campaigns' mean less 5 points",
  "B.2":
    "option B.2: minutes with a flame and within the manufacturer's specifications get their measured efficiency",
};

const shareKey = ({ option }: Setup): "flame_share" | "limits_share" =>
  option === "open" ? "flame_share" : "limits_share";

export function v04Rules(setup: Setup): Rules {
  const share = shareKey(setup);
  const deduction = setup.lowHeight ? ", less 10 points for low height" : "";
  return {
    rule: `Flare tool v04, ${CREDITED[setup.option]}${deduction}; all others 0%.`,
    readings: setup.option === "B.2" ? [share, "measured"] : [share],
    reasons: [
      { text: "no minute qualifies", when: (hour) => f`${hour[share]}=0` },
      { text: "some minutes qualify", when: (hour) => f`${hour[share]}<1` },
    ],
    otherwise: "every minute qualifies",
  };
}

function qualifyingMinute({ option, lowHeight }: Setup, measured: Term): Expression {
  if (option === "open") return f`FLARE.MINUTE(${option},TRUE)`;
  return f`FLARE.MINUTE(${option},TRUE,TRUE,${measured},${lowHeight})`;
}

function efficiencyRow(sheet: Sheet, formula: Expression, key: string): Ref {
  const label = cell("label", "Efficiency of a qualifying minute", { span: 3 });
  return sheet.row([label, cell("total", formula, percent(2))], key)[1].fixed;
}

/** Para 27, and its footnote 3 for a period that is shorter than a year. */
function spacing(day: Ref, isWholeYear: boolean): Finding {
  const after = (months: Term): Expression => f`EDATE(MIN(${day}),${months})`;
  const isWrong = isWholeYear
    ? f`MAX(${day})<${after(MONTHS_APART)}`
    : f`MAX(${day})>${after(f`${MONTHS_APART}*(COUNT(${day})-1)`)}`;
  return {
    when: f`IF(COUNT(${day})<${REQUIRED_CAMPAIGNS},FALSE,${isWrong})`,
    verdict: "fail",
    says: `they must be ${isWholeYear ? "at least" : "at most"} six months apart`,
  };
}

/** Option B.1, for twelve months or the rest of a period. With too few campaigns it gives 0%. */
function campaigns(
  sheet: Sheet,
  name: string,
  setup: Setup,
  { first, last }: Period,
): { efficiency: Ref; checks: Check[] } {
  const days = `${isoDate(first)} to ${isoDate(last)}`;
  const isWholeYear = last + 1 >= yearsAfter(first, 1);
  const examples = [
    [first, 3.1, 318],
    [isWholeYear ? last : Math.min(last, addMonths(first, MONTHS_APART)), 3.9, 334],
  ];
  const typed = (field: number) =>
    ({
      role: "optional",
      value: (_: unknown, row: number) => (sheet.book.isExample && examples[row]?.[field]) || null,
    }) as const;
  const key = `${name} campaigns from ${isoDate(first)}`;
  sheet.section(`${name}: efficiency campaigns, ${days}`);
  const { day, exhaust, sent } = table(sheet, {
    key,
    rows: CAMPAIGN_ROWS,
    columns: {
      day: { heading: "Measured on", ...DATE, ...typed(0) },
      exhaust: { heading: "Methane in the exhaust (kg)", ...amount(2), ...typed(1) },
      sent: { heading: "Methane sent\n(kg)", ...amount(2), ...typed(2) },
    },
  }).columns;
  // A campaign with its exhaust left blank would count as a perfect burn.
  const unfinished = f`SUMPRODUCT((${sent}>0)*((${exhaust}="")+(${day}="")))`;
  const lacks = f`OR(COUNTIF(${sent},">0")<${REQUIRED_CAMPAIGNS},${unfinished}>0)`;
  const measured = qualifyingMinute(setup, f`FLARE.CAMPAIGNS(${[exhaust, sent]})`);
  const within = f`COUNTIFS(${day},">="&${dateFormula(first)},${day},"<"&${dateFormula(last + 1)})`;
  const findings: Record<string, Finding> = {
    "was measured twice": {
      when: lacks,
      verdict: "incomplete",
      says: "enter two campaigns or more, each with its day and both masses",
    },
    "was measured within": {
      when: f`${within}<COUNTA(${day})`,
      verdict: "fail",
      says: `a campaign is not dated ${days}, and counts only in its own year`,
    },
    "was measured at the right intervals": spacing(day, isWholeYear),
  };
  return {
    efficiency: efficiencyRow(sheet, f`IF(${lacks},0,${measured})`, `${key}: efficiency`),
    checks: Object.entries(findings).map(([words, finding]) => ({
      label: `${name}: the efficiency ${words}, ${days}`,
      findings: [finding],
    })),
  };
}

export function v04Destruction(
  name: string,
  setup: Setup,
  periods: readonly Period[],
  meters: Sheet,
): Destruction {
  const share = shareKey(setup);
  if (setup.option === "B.2") {
    return {
      applicable: {
        heading: "Efficiency of qualifying minutes",
        monthly: ({ measured }) => qualifyingMinute(setup, measured),
      },
      efficiency: { hourly: (hour) => f`${hour[share]}*${hour.applicable}` },
    };
  }
  if (setup.option !== "B.1") {
    meters.section(`${name} efficiency`);
    const efficiency = efficiencyRow(meters, qualifyingMinute(setup, 0), `${name} efficiency`);
    return { efficiency: { hourly: (hour) => f`${hour[share]}*${efficiency}` } };
  }
  const years = periods.flatMap(monitoringYearsOf).map((year) => ({
    ...year,
    ...campaigns(meters, name, setup, year),
  }));
  const efficiencyAt = (index: number): Ref =>
    years.filter(({ last }) => periods[0].first + index / HOURS_PER_DAY < last + 1)[0].efficiency;
  return {
    efficiency: { hourly: (hour, index) => f`${hour[share]}*${efficiencyAt(index)}` },
    checks: years.flatMap(({ checks }) => checks),
  };
}
