/** The summary's table of years, and its chart. */
import {
  cell,
  f,
  table,
  type Cell,
  type Column,
  type Ref,
  type Sheet,
  type Expression,
} from "../kit";
import { VERDICTS } from "../roles";
import { ESTIMATE } from "./monitoring";
import type { Project } from "./project";
import { CHANGE, UNITS } from "./units";

/**
 * The defined name over the table's rows. Its columns start: year, days, BE, PE, LE, ER. Its last
 * row is empty, so that it grows when a row is inserted for another year.
 */
export const RESULTS_NAME = "Yearly_results";

const { incomplete } = VERDICTS;

type Key = "year" | "days" | "BE" | "PE" | "LE" | "ER" | "estimate" | "change";

/** Hands back the column of years and the total of the reductions. */
export function writeResults(sheet: Sheet, project: Project): { years: Ref; total: Ref } {
  const { symbols, periods, monitoring } = project;
  const looked = (heading: string, symbol: string, kind = UNITS.tCO2e): Column<Key> => ({
    ...kind,
    heading,
    value: ({ year }) => {
      const place = f`MATCH(${year},${symbols.formula("{all year}")},0)`;
      return f`IFERROR(INDEX(${symbols.formula(`{all ${symbol}}`)},${place}),${incomplete})`;
    },
  });
  const { columns } = table<Key>(sheet, {
    rows: periods.length,
    columns: {
      year: {
        heading: "Year",
        numberFormat: "0",
        align: "left",
        value: ({ year }) => {
          const [above, first] = [year.cell(-1), symbols.formula("INDEX({all year},1,1)")];
          return f`IF(ISNUMBER(${above}),${above}+1,${first})`;
        },
      },
      days: looked("Days", "days"),
      BE: looked("Baseline\nBE_y", "BE_y"),
      PE: looked("Project\nPE_y", "PE_y"),
      LE: looked("Leakage\nLE_y", "LE_y"),
      ER: looked("Reductions\nER_y", "ER_y"),
      estimate: monitoring && looked("Estimate for\nthe same days", ESTIMATE),
      change: monitoring && {
        ...CHANGE,
        heading: "Against the\nestimate",
        value: ({ ER, estimate }) => changeOf(ER, estimate),
      },
    },
  });
  sheet.closingRow();
  const open = (key: Key): Ref => columns[key].rows(0, periods.length + 1).fixed;
  const years = open("year");
  project.book.name(RESULTS_NAME, years.to(open(monitoring ? "change" : "ER")));

  const figures: Key[] = ["BE", "PE", "LE", "ER", ...(monitoring ? (["estimate"] as const) : [])];
  const total = writeTotals(sheet, project, open("days"), figures.map(open));
  sheet.skip();
  sheet.chart({
    kind: "column",
    title: "Emissions and reductions",
    categories: years,
    categoryTitle: "Year",
    valueTitle: "tCO2e",
    // Bars of like height alone would get an axis that starts far above 0.
    series: [
      { name: "Baseline", values: open("BE") },
      { name: "Project", values: open("PE") },
      { name: "Reductions", values: open("ER") },
      ...(monitoring ? [{ name: "Estimated reductions", values: open("estimate") }] : []),
    ],
  });
  return { years, total };
}

function changeOf(monitored: Ref, estimate: Ref): Expression {
  const change = f`IF(${estimate}>0,${monitored}/${estimate}-1,${"none"})`;
  return f`IF(AND(ISNUMBER(${monitored}),ISNUMBER(${estimate})),${change},${incomplete})`;
}

function writeTotals(sheet: Sheet, project: Project, days: Ref, figures: readonly Ref[]): Ref {
  const { symbols, monitoring } = project;
  const count = symbols.formula("{Year_count}");
  const sum = (column: Ref): Cell =>
    cell("total", f`IF(COUNT(${column})=${count},SUM(${column}),${incomplete})`, UNITS.tCO2e);
  const totals = sheet.row([cell("section", "Total"), ...[days, ...figures].map(sum)]).slice(2);
  const [, , , reductions, estimate] = totals;
  if (monitoring) {
    const change = cell("total", changeOf(reductions, estimate), CHANGE);
    sheet.put(reductions.area.row, sheet.columns - 1, change);
  }
  const years = symbols.formula("SUM({all share})");
  const mean = (total: Ref): Cell =>
    cell("formula", f`IF(ISNUMBER(${total}),${total}/${years},${incomplete})`, UNITS.tCO2e);
  sheet.row([cell("label", "Mean of a full year", { span: 2 }), ...totals.map(mean)]);
  return reductions;
}
