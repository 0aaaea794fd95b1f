/** Five years of thermal demand, and the highest seasonal factor of each day or month. */
import { calendarDate, DAYS_PER_YEAR } from "../../../src/dates";
import {
  DAYS_OF_MONTHS,
  HISTORY_YEARS,
  LEAP_DAY,
} from "../../../src/methodologies/acm0008v05/thermalDemand";
import { countAccepted, LACKING, type Project } from "../../frame";
import { amount, cell, f, signed, table, type Column, type Ref, type Term } from "../../kit";
import { VERDICTS } from "../../roles";

export const EXAMPLE_DEMAND_T = 600;

const DEMAND = amount(2);
const MONTHS = DAYS_OF_MONTHS.map((days, index) => ({ month: index + 1, day: 1, days }));
const DAYS = DAYS_OF_MONTHS.flatMap((days, index) =>
  Array.from({ length: index === 1 ? days + 1 : days }, (_, day) => ({
    month: index + 1,
    day: day + 1,
    days: 1,
  })),
);

export interface History {
  readonly sheet: string;
  /** How many entries are missing. */
  readonly lacking: Ref;
  /** Also counts factors that failed to spill, which a sum would take for 0. */
  readonly missing: Term;
  /** TH_BL of eq. 37. */
  readonly mean: Term;
  /** d_k^max for a date. */
  readonly factorOn: (date: Ref) => Term;
}

export function writeHistory(project: Project, isDaily: boolean): History {
  const { book, example, firstDay } = project;
  const rows = isDaily ? DAYS : MONTHS;
  const widths = [...(isDaily ? [9, 9] : [18]), ...Array<number>(HISTORY_YEARS).fill(12), 14];
  const sheet = book.sheet("Thermal history", {
    widths,
    orientation: "portrait",
    marksRefused: true,
  });
  sheet.title("Thermal demand before the project");
  sheet.note(
    "Methane burnt for heat on the site or through a gas grid, in tCH4. A factor is the demand of " +
      "a day over its year's daily mean, and d_k^max is the highest of the five (eq. 15, 37)." +
      (isDaily ? " Leave 29 February blank in the years that lack it." : ""),
  );
  const label = { span: isDaily ? 2 : 1 };
  sheet.sourceRow(label.span);
  const count = cell("formula", () => f`${lackingIn(block, isDaily)}`, LACKING);
  const lacking = sheet.row([cell("label", "Entries missing", label), count])[1].fixed;
  sheet.skip();

  const lastYear = calendarDate(firstDay).year - 1;
  const years = Array.from({ length: HISTORY_YEARS }, (_, index): [string, Column<string>] => {
    const back = HISTORY_YEARS - index;
    return [
      `year${index}`,
      {
        ...DEMAND,
        heading: `${back} ${back === 1 ? "year" : "years"}\nbefore`,
        role: "input",
        value: (_, k) => (example ? exampleDemand(rows[k], lastYear + 1 - back) : null),
        total: (column) => f`SUM(${column})`,
      },
    ];
  });
  const place = { numberFormat: "0", align: "left" } as const;
  const { columns, totals } = table<string>(sheet, {
    rows: rows.length,
    freeze: 0,
    columns: {
      month: { ...place, heading: "Month", value: (_, k) => rows[k].month, total: () => "Year" },
      day: isDaily && { ...place, heading: "Day", value: (_, k) => rows[k].day },
      ...Object.fromEntries(years),
      factor: {
        ...signed(3),
        heading: "d_k^max",
        role: "formula",
        value: (_, k) =>
          k > 0 ? null : () => f`IF(${lacking}=0,ACMV5.PROFILE(${block}),${VERDICTS.incomplete})`,
      },
    },
  });
  const [first, last] = [years[0][0], years[HISTORY_YEARS - 1][0]];
  const block: Ref = columns[first].to(columns[last]);
  return {
    sheet: sheet.name,
    lacking,
    missing: f`IF(${lacking}>0,${lacking},ROWS(${columns.factor})-COUNT(${columns.factor}))`,
    mean: f`AVERAGE(${totals[first].to(totals[last]).fixed})`,
    factorOn: (date) => {
      const month = f`MONTH(${date})`;
      const row = isDaily ? f`MATCH(${month},${columns.month},0)+DAY(${date})-1` : month;
      return f`INDEX(${columns.factor},${row})`;
    },
  };
}

/** 29 February needs one entry, not five. A year of noughts has no factors, so it is lacking too. */
function lackingIn(block: Ref, isDaily: boolean): Term {
  const { rows, columns } = block.area;
  const lacks = (cells: Ref): Term =>
    f`ROWS(${cells})*COLUMNS(${cells})-${countAccepted(cells, DEMAND)}`;
  const years = Array.from({ length: columns }, (_, year) => {
    return f`SUM(${block.cell(0, year).to(block.cell(rows - 1, year))})`;
  });
  const empty = f`IF(MIN(${years})>0,0,1)`;
  if (!isDaily) return f`MAX(${lacks(block)},${empty})`;
  const [before, after] = [block.rows(0, LEAP_DAY), block.rows(LEAP_DAY + 1, rows - LEAP_DAY - 1)];
  const leapDay = block.rows(LEAP_DAY, 1);
  const accepted = countAccepted(leapDay, DEMAND);
  const leapLacks = f`MAX(1,COUNTA(${leapDay}))-${accepted}`;
  return f`MAX(${lacks(before)}+${leapLacks}+${lacks(after)},${empty})`;
}

/** Highest in January, and a little different each year. */
function exampleDemand({ month, day, days }: (typeof DAYS)[number], year: number): number | null {
  if (month === 2 && day === 29 && year % 4 !== 0) return null;
  const season = 1 + 0.6 * Math.cos(((month - 1) / 6) * Math.PI);
  const weather = 1 + 0.06 * Math.sin(year * 2.3 + month * 1.7 + day);
  return Math.round((100 * days * season * weather * EXAMPLE_DEMAND_T) / DAYS_PER_YEAR) / 100;
}
