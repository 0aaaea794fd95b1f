/** The summary's tables of years and of vintages, and its chart. */
import { cell, daysKey, f, table } from "../kit";
import type { Cell, Column, Expression, Ref, Refs, Sheet, Term } from "../kit";
import { VERDICTS } from "../roles";
import type { Period } from "./columns";
import { ESTIMATE } from "./monitoring";
import type { Project } from "./project";
import { CHANGE, UNITS } from "./units";

/** One row for each calendar year, then an empty one. It starts: year, days, BE, PE, LE, ER. */
export const RESULTS_NAME = "Yearly_results";
/** One row for each year of each monitoring period: those columns, estimate, change and claim. */
export const VINTAGES_NAME = "Vintage_results";

const { incomplete } = VERDICTS;

type Key = "year" | "days" | "BE" | "PE" | "LE" | "ER" | "estimate" | "change" | "claim";

/** A vintage's share of its period's claim, from its column's index. */
export type VintageClaim = (year: number) => Expression;

/** A yearly quantity's sum over the adjacent columns that `isAmong` picks, once each has one. */
export function sumOver(
  { symbols, periods }: Project,
  symbol: string,
  isAmong: (period: Period, index: number) => boolean,
): Expression {
  const places = periods.flatMap((period, year) =>
    isAmong(period, year) ? [symbols.place(symbol, year)] : [],
  );
  const [first] = places;
  return places.length === 1
    ? f`IF(ISNUMBER(${first}),${first},${incomplete})`
    : completeSum(first.to(places[places.length - 1]));
}

function completeSum(cells: Ref): Expression {
  const size = cells.area.columns > 1 ? f`COLUMNS(${cells})` : f`ROWS(${cells})`;
  return f`IF(COUNT(${cells})=${size},SUM(${cells}),${incomplete})`;
}

export function changeOf(monitored: Ref, estimate: Ref): Expression {
  const change = f`IF(${estimate}>0,${monitored}/${estimate}-1,${"none"})`;
  return f`IF(AND(ISNUMBER(${monitored}),ISNUMBER(${estimate})),${change},${incomplete})`;
}

/** `isIn` says which of the frame's columns a row sums. */
function columnsOf(
  project: Project,
  isIn: (row: number) => (period: Period, index: number) => boolean,
  claim?: VintageClaim,
): Record<Key, Column<Key> | false> {
  const { symbols, periods, monitoring } = project;
  const summed = (heading: string, symbol: string): Column<Key> => ({
    ...UNITS.tCO2e,
    heading,
    value: (_, row) => sumOver(project, symbol, isIn(row)),
  });
  return {
    year: {
      heading: "Year",
      numberFormat: "0",
      align: "left",
      value: (_, row) => symbols.formula("{year}", periods.findIndex(isIn(row))),
    },
    days: summed("Days", "days"),
    BE: summed("Baseline\nBE_y", "BE_y"),
    PE: summed("Project\nPE_y", "PE_y"),
    LE: summed("Leakage\nLE_y", "LE_y"),
    ER: summed("Reductions\nER_y", "ER_y"),
    estimate: monitoring && summed("Estimate for\nthese days", ESTIMATE),
    change: monitoring && {
      ...CHANGE,
      heading: "Against the\nestimate",
      value: ({ ER, estimate }) => changeOf(ER, estimate),
    },
    claim: claim !== undefined && {
      ...UNITS.tCO2e,
      heading: "Claim by\nvintage",
      value: (_, row) => claim(row),
    },
  };
}

/** Hands back the total of the reductions. With one monitoring period, its years are its vintages. */
export function writeResults(sheet: Sheet, project: Project, claim?: VintageClaim): Ref {
  const { book, periods, monitoring, monitoringPeriods } = project;
  const isSole = monitoringPeriods.length === 1;
  const years = [...new Set(periods.map(({ year }) => year))];
  const isInYear = (row: number) => (period: Period) => period.year === years[row];
  sheet.section("Emissions and reductions by year, in tCO2e");
  const { columns } = table<Key>(sheet, {
    rows: years.length,
    rowKey: (row) => String(years[row]),
    columns: columnsOf(project, isInYear, isSole ? claim : undefined),
  });
  sheet.closingRow();
  const last = columns[monitoring ? "change" : "ER"].rows(0, years.length + 1);
  book.name(RESULTS_NAME, columns.year.to(last));
  const total = writeTotals(sheet, project, columns);
  if (claim) {
    const vintages = isSole ? columns : writeVintages(sheet, project, claim);
    book.name(VINTAGES_NAME, vintages.year.to(vintages.claim));
  }
  sheet.skip();
  sheet.chart({
    kind: "column",
    title: "Emissions and reductions",
    categories: columns.year,
    categoryTitle: "Year",
    valueTitle: "tCO2e",
    // Bars of like height alone would get an axis that starts far above 0.
    series: [
      { name: "Baseline", values: columns.BE },
      { name: "Project", values: columns.PE },
      { name: "Reductions", values: columns.ER },
      ...(monitoring ? [{ name: "Estimated reductions", values: columns.estimate }] : []),
    ],
  });
  return total;
}

function writeVintages(sheet: Sheet, project: Project, claim: VintageClaim): Refs<Key> {
  const { periods } = project;
  sheet.section("Each monitoring period by vintage, in tCO2e");
  return table<Key | "period">(sheet, {
    rows: periods.length,
    rowKey: (row) => daysKey(periods[row]),
    columns: {
      ...columnsOf(project, (row) => (_, index) => index === row, claim),
      period: {
        heading: "Period",
        align: "center",
        value: (_, row) => periods[row].monitoringPeriod + 1,
      },
    },
  }).columns;
}

function writeTotals(sheet: Sheet, { symbols, monitoring }: Project, columns: Refs<Key>): Ref {
  const keys: Key[] = [
    "days",
    "BE",
    "PE",
    "LE",
    "ER",
    ...(monitoring ? (["estimate"] as const) : []),
  ];
  const sums = keys.map((key) => cell("total", completeSum(columns[key]), UNITS.tCO2e));
  const totals = sheet.row([cell("section", "Total"), ...sums]).slice(2);
  const [, , , reductions, estimate] = totals;
  if (monitoring) {
    const change = cell("total", changeOf(reductions, estimate), CHANGE);
    sheet.put(reductions.area.row, columns.change.area.column, change);
  }
  const years: Term = symbols.formula("SUM({all share})");
  const mean = (total: Ref): Cell =>
    cell("formula", f`IF(ISNUMBER(${total}),${total}/${years},${incomplete})`, UNITS.tCO2e);
  sheet.row([cell("label", "Mean of a full year", { span: 2 }), ...totals.map(mean)]);
  return reductions;
}
