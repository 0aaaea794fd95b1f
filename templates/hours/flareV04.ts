/**
 * A flare's hours under the flare tool v04. Its efficiency is by the minute, so each hour says what
 * share of its methane came in qualifying minutes. The hour's efficiency is that share of theirs.
 */
import { isoDate } from "../../src/dates";
import {
  amount,
  cell,
  DATE,
  f,
  percent,
  table,
  type Check,
  type Expression,
  type Ref,
  type Sheet,
  type Term,
} from "../kit";
import type { FlareSetup } from "./flareSetup";
import { monitoringYearsOf, type Period, type Stretch } from "./period";
import type { Destruction, Rules } from "./stream";

type Setup = Extract<FlareSetup, { tool: "v04" }>;

const CAMPAIGN_ROWS = 4;
const REQUIRED_CAMPAIGNS = 2;
const MONTHS_APART = 6;

const EARNINGS = {
  open: "open flare: minutes with a flame get 50%",
  A: "option A: minutes with a flame and within the maker's limits get 90%",
  "B.1":
    "option B.1: minutes with a flame and within the maker's limits get the campaigns' mean less 5 points",
  "B.2":
    "option B.2: minutes with a flame and within the maker's limits get their measured efficiency",
};

const shareKey = ({ option }: Setup): "flame_share" | "limits_share" =>
  option === "open" ? "flame_share" : "limits_share";

export function v04Rules(setup: Setup): Rules {
  const share = shareKey(setup);
  const deduction = setup.lowHeight ? ", less 10 points for low height" : "";
  return {
    rule: `Flare tool v04, ${EARNINGS[setup.option]}${deduction}; all others 0%.`,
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

function efficiencyRow(sheet: Sheet, formula: Expression): Ref {
  const label = cell("label", "Efficiency of a qualifying minute", { span: 3 });
  return sheet.row([label, cell("total", formula, percent(2))])[1].fixed;
}

/** Option B.1, for twelve months. With too few campaigns its minutes get 0%. */
function campaigns(sheet: Sheet, setup: Setup, year: Stretch): { efficiency: Ref; check: Check } {
  const days = `${isoDate(year.first)} to ${isoDate(year.last)}`;
  const examples = [
    [year.first, 3.1, 318],
    [year.last, 3.9, 334],
  ];
  const typed = (field: number) =>
    ({
      role: "optional",
      value: (_: unknown, row: number) => (sheet.book.isExample && examples[row]?.[field]) || null,
    }) as const;
  sheet.section(`Efficiency campaigns, ${days}`);
  const { day, exhaust, sent } = table(sheet, {
    rows: CAMPAIGN_ROWS,
    columns: {
      day: { heading: "Measured on", ...DATE, ...typed(0) },
      exhaust: { heading: "Methane in the exhaust (kg)", ...amount(2), ...typed(1) },
      sent: { heading: "Methane sent\n(kg)", ...amount(2), ...typed(2) },
    },
  }).columns;
  // A campaign with its exhaust left blank would count as a perfect burn.
  const lacks = f`OR(COUNTIF(${sent},">0")<${REQUIRED_CAMPAIGNS},SUMPRODUCT((${sent}>0)*(${exhaust}=""))>0)`;
  const measured = qualifyingMinute(setup, f`FLARE.CAMPAIGNS(${[exhaust, sent]})`);
  const findings = [
    {
      when: lacks,
      verdict: "incomplete",
      says: "enter two campaigns or more, each with both masses",
    },
    {
      when: f`IF(COUNT(${day})<${REQUIRED_CAMPAIGNS},TRUE,MAX(${day})<EDATE(MIN(${day}),${MONTHS_APART}))`,
      verdict: "warning",
      says: "their dates are not six months apart, as they must be in a whole year",
    },
  ] as const;
  return {
    efficiency: efficiencyRow(sheet, f`IF(${lacks},0,${measured})`),
    check: { label: `Flare: the efficiency was measured twice, ${days}`, findings },
  };
}

export function v04Destruction(setup: Setup, period: Period, meters: Sheet): Destruction {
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
    meters.section("Flare efficiency");
    const efficiency = efficiencyRow(meters, qualifyingMinute(setup, 0));
    return { efficiency: { hourly: (hour) => f`${hour[share]}*${efficiency}` } };
  }
  const years = monitoringYearsOf(period).map((year) => ({
    ...year,
    ...campaigns(meters, setup, year),
  }));
  const efficiencyAt = (index: number): Ref =>
    years.filter(({ offset, hours }) => index < offset + hours)[0].efficiency;
  return {
    efficiency: { hourly: (hour, index) => f`${hour[share]}*${efficiencyAt(index)}` },
    checks: years.map(({ check }) => check),
  };
}
