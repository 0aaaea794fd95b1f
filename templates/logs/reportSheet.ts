/** The data report of one import, kept in the workbook for the verifier. */
import type { LogHour, ReportTable } from "../../logs";
import type { WorkbookDescription } from "../description";
import { cell, f, signed, table, type Book, type Column, type Kind, type Sheet } from "../kit";
import type { TakenNames } from "../naming";
import { beside } from "./beside";
import { trendOf, type Trend } from "./trend";
import type { Fact } from "./wording";

const REPORT_SHEET = "Log report";

const WIDTHS = [24, 22, 17, 20, 24, 36];
const CHART_ROWS = 18;

interface Contents {
  readonly facts: readonly Fact[];
  readonly summary?: ReportTable;
  readonly warnings: readonly string[];
  /** What the user said about the log. */
  readonly answered: readonly Fact[];
  readonly assumed: readonly string[];
  readonly tables: readonly ReportTable[];
  /** The hours of a single device, for a chart. */
  readonly plotted?: readonly LogHour[];
}

function factRows(sheet: Sheet, facts: readonly Fact[], labelSpan: number): void {
  for (const [label, text] of facts) {
    sheet.row([
      cell("label", label, { span: labelSpan }),
      cell("label", text, { span: sheet.columns - labelSpan }),
    ]);
  }
}

function sentences(sheet: Sheet, title: string, texts: readonly string[], tone?: "warning"): void {
  if (texts.length > 0) sheet.section(title);
  for (const text of texts) {
    const [line] = sheet.row([cell("label", text, { span: sheet.columns })]);
    if (tone) sheet.highlight(line, f`TRUE`, tone);
  }
}

function tableRows(sheet: Sheet, { title, headings, rows }: ReportTable): void {
  const columns = headings.map((heading, index): [string, Column<string>] => [
    heading,
    { heading, align: "left", value: (_, row) => rows[row][index] },
  ]);
  sheet.section(title);
  table<string>(sheet, { rows: rows.length, columns: Object.fromEntries(columns) });
}

/** The table goes at the cursor, and its chart in the rows kept from `chartRow` on. */
function plot(sheet: Sheet, { step, quantity, points }: Trend, chartRow: number): void {
  const { label, unit, decimals } = quantity;
  const left = (places: number): Kind => ({ ...signed(places), align: "left" });
  sheet.section("The plot's points");
  const { columns } = table(sheet, {
    rows: points.length,
    columns: {
      label: { heading: step, value: (_, row) => points[row].label },
      logged: { heading: "Hours logged", ...left(2), value: (_, row) => points[row].hoursLogged },
      mean: { heading: `Mean (${unit})`, ...left(decimals), value: (_, row) => points[row].mean },
    },
  });
  sheet.chart(
    {
      // A line would not show a day that stands alone.
      kind: unit === "m³/h" && step !== "Hour" ? "column" : "line",
      title: `${label}, mean while logged`,
      categories: columns.label,
      categoryTitle: step,
      valueTitle: unit,
      series: [{ name: label, values: columns.mean }],
    },
    { row: chartRow, rows: CHART_ROWS },
  );
}

function reportSheet(book: Book, contents: Contents): void {
  const { facts, summary, warnings, answered, assumed, tables, plotted } = contents;
  const sheet = book.sheet(REPORT_SHEET, { widths: WIDTHS, orientation: "portrait" });
  sheet.title("Data report");
  sheet.note("A record of one import. It does not change when the hours are edited.");
  sheet.section("In short");
  factRows(sheet, facts, 1);
  if (summary) tableRows(sheet, summary);
  sentences(sheet, "To look at", warnings, "warning");
  const chartRow = sheet.cursor + 1;
  if (plotted) sheet.skip(CHART_ROWS + 1);
  if (answered.length > 0) sheet.section("Said by the user");
  factRows(sheet, answered, 4);
  sentences(sheet, "Assumed", assumed);
  for (const one of tables) tableRows(sheet, one);
  if (plotted) plot(sheet, trendOf(plotted), chartRow);
}

export function describeReport(taken: TakenNames, contents: Contents): WorkbookDescription {
  return beside(taken, [REPORT_SHEET], (book) => reportSheet(book, contents));
}
