/** A stream's totals by month with their chart, and its hours by reason. */
import { calendarDate, MINUTES_PER_HOUR } from "../../src/dates";
import {
  amount,
  cell,
  f,
  percent,
  table,
  unlessIncomplete,
  type Column,
  type Expression,
  type Ref,
  type Sheet,
  type Table,
  type Term,
} from "../kit";
import { during, MISSING, reasonsOf } from "./hourSheet";
import type { Hours } from "./metering";
import { calendarYearsOf, monthName, monthsOf } from "./period";
import type { GwpOf, HourRefs } from "./stream";

export const MONTHS_WIDTHS: readonly number[] = [14, 12, 12, 12, 15, 15, 15, 13, 15];

const HEADINGS = {
  hours: "Hours",
  missing: "Missing\nhours",
  partial: "Logged\nin part",
  sent: "Methane sent\n(tCH4)",
  destroyed: "Destroyed\n(tCH4)",
  unburnt: "Unburnt\n(tCH4)",
  efficiency: "Mean\nefficiency",
  emissions: "PE_flare\n(tCO2e)",
};

export type MonthTable = Table<"month" | keyof typeof HEADINGS>;

/** Blank while nothing was sent. */
function shareOf(part: Ref, whole: Ref): Expression {
  return f`IF(N(${whole})>0,${part}/${whole},"")`;
}

/** A total is "incomplete" while `isIncomplete` holds, or while one of its months is. */
function totalOf(isIncomplete: Term, months: Ref): Expression {
  return unlessIncomplete(
    f`OR(${isIncomplete},SUMPRODUCT(--ISTEXT(${months}))>0)`,
    f`SUM(${months})`,
  );
}

export function monthTable(sheet: Sheet, hours: Hours, isIncomplete: Term, gwp: GwpOf): MonthTable {
  const { kgPerTonne } = hours;
  const months = monthsOf(hours.period);
  const ranges = months.map((month) => during(hours.columns, month));
  const from = (formula: (month: HourRefs) => Expression) => (_: unknown, index: number) =>
    formula(ranges[index]);
  const count = { ...amount(0), total: (column: Ref) => f`SUM(${column})` };
  const tonnes = { ...amount(3), total: (column: Ref) => totalOf(isIncomplete, column) };

  sheet.section("By month");
  const totals: MonthTable = table(sheet, {
    rows: months.length,
    columns: {
      month: {
        heading: "Month",
        value: (_, index) => monthName(months[index].first),
        total: () => "Total",
      },
      hours: { heading: HEADINGS.hours, ...count, value: from(({ hour }) => f`ROWS(${hour})`) },
      missing: {
        heading: HEADINGS.missing,
        ...count,
        value: from(({ reason }) => f`COUNTIF(${reason},${MISSING})`),
      },
      partial: {
        heading: HEADINGS.partial,
        ...count,
        value: from((month) => f`COUNTIF(${month.minutes_logged},${`<${MINUTES_PER_HOUR}`})`),
      },
      sent: {
        heading: HEADINGS.sent,
        ...tonnes,
        value: from(({ methane }) => f`SUM(${methane})/${kgPerTonne}`),
      },
      destroyed: {
        heading: HEADINGS.destroyed,
        ...tonnes,
        value: from(
          ({ methane, efficiency }) => f`SUMPRODUCT(${methane},${efficiency})/${kgPerTonne}`,
        ),
      },
      unburnt: {
        heading: HEADINGS.unburnt,
        ...tonnes,
        value: ({ sent, destroyed }) => f`${sent}-${destroyed}`,
      },
      efficiency: {
        heading: HEADINGS.efficiency,
        ...percent(1),
        value: ({ sent, destroyed }) => shareOf(destroyed, sent),
        total: (_, { sent, destroyed }) => shareOf(destroyed, sent),
      },
      emissions: {
        heading: HEADINGS.emissions,
        ...tonnes,
        value: (_, index) => {
          const { methane, efficiency } = ranges[index];
          const potential = gwp(calendarDate(months[index].first).year);
          const call = f`FLARE.PEHOURLY(${[methane, efficiency, potential]})`;
          return unlessIncomplete(f`COUNT(${potential})=0`, call);
        },
      },
    },
  });
  sheet.highlight(totals.columns.missing, f`${totals.row(0).missing}>0`, "warning");
  return totals;
}

/** For a period that touches several calendar years. */
export function yearTable(
  sheet: Sheet,
  { period }: Hours,
  { columns }: MonthTable,
  isIncomplete: Term,
): void {
  const years = calendarYearsOf(period);
  if (years.length === 1) return;
  const months = monthsOf(period);
  const summed = (key: keyof typeof HEADINGS, unit: "hours" | "tonnes"): Column<never> => ({
    heading: HEADINGS[key],
    ...amount(unit === "hours" ? 0 : 3),
    value: (_, index) => {
      const earlier = months.filter(({ first }) => first < years[index].first).length;
      const range = columns[key].rows(earlier, monthsOf(years[index]).length);
      return unit === "hours" ? f`SUM(${range})` : totalOf(isIncomplete, range);
    },
  });
  sheet.section("By year");
  table(sheet, {
    rows: years.length,
    columns: {
      year: {
        heading: "Year",
        align: "left",
        value: (_, index) => calendarDate(years[index].first).year,
      },
      hours: summed("hours", "hours"),
      missing: summed("missing", "hours"),
      partial: summed("partial", "hours"),
      sent: summed("sent", "tonnes"),
      destroyed: summed("destroyed", "tonnes"),
      unburnt: summed("unburnt", "tonnes"),
      efficiency: {
        heading: HEADINGS.efficiency,
        ...percent(1),
        value: ({ sent, destroyed }) => shareOf(destroyed, sent),
      },
      emissions: summed("emissions", "tonnes"),
    },
  });
}

export function monthChart(sheet: Sheet, { columns }: MonthTable): void {
  sheet.skip();
  sheet.chart({
    kind: "column",
    title: "Methane by month",
    categories: columns.month,
    categoryTitle: "Month",
    valueTitle: "tCH4",
    series: [
      { name: "Destroyed", values: columns.destroyed },
      { name: "Unburnt", values: columns.unburnt },
    ],
  });
}

export function reasonTable(
  sheet: Sheet,
  { stream, columns, kgPerTonne }: Hours,
  title: string,
): void {
  const [label, right] = [{ span: 3 }, { align: "right" } as const];
  sheet.section(title);
  sheet.headings([
    cell("heading", "Reason", label),
    cell("heading", "Hours", right),
    cell("heading", HEADINGS.sent, right),
  ]);
  for (const text of reasonsOf(stream)) {
    const reason = sheet.ref(sheet.cursor, 0);
    sheet.row(
      [
        cell("label", text, label),
        cell("formula", f`COUNTIF(${columns.reason},${reason})`, amount(0)),
        cell(
          "formula",
          f`SUMIF(${[columns.reason, reason, columns.methane]})/${kgPerTonne}`,
          amount(3),
        ),
      ],
      `${stream.name}: ${text}`,
    );
  }
}
