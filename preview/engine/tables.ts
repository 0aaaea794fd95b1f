/** References to the tables of an opened file, such as Invoices[Amount]. */
import { parseStructRef, type RangeA1 } from "@borgar/fx";
import { cellArea, overlap } from "../workbook/areas";
import type { Formula, Sheet } from "../workbook/sheet";
import type { Workbook } from "../workbook/workbook";

/** Undefined if the workbook has no such table or column. */
export function tablePart(
  { tables }: Workbook,
  reference: string,
  at: Formula,
): { sheet: Sheet; range: RangeA1 } | undefined {
  const parsed = tables.length > 0 ? parseStructRef(reference) : undefined;
  if (!parsed || parsed.context?.length) return undefined;
  const table = tables.find(({ name, sheet, area }) =>
    parsed.table
      ? name.toLowerCase() === parsed.table.toLowerCase()
      : sheet === at.sheet && overlap(area, cellArea(at.row, at.column)),
  );
  if (!table) return undefined;
  const { sheet, area, headerRows, totalRows } = table;
  const columns = parsed.columns?.length
    ? parsed.columns.map((wanted) =>
        table.columns.findIndex((name) => name.toLowerCase() === wanted.toLowerCase()),
      )
    : [0, area.columns - 1];
  if (columns.includes(-1)) return undefined;
  const [first, last] = [area.row, area.row + area.rows - 1];
  const spans: Record<string, number[]> = {
    all: [first, last],
    headers: [first],
    data: [first + headerRows, last - totalRows],
    totals: [last],
    "this row": [at.row],
  };
  const sections = parsed.sections?.length ? parsed.sections : ["data"];
  const rows = sections.flatMap((section) => spans[section]);
  const isFixed = !sections.includes("this row");
  const range = {
    top: Math.min(...rows),
    bottom: Math.max(...rows),
    left: area.column + Math.min(...columns),
    right: area.column + Math.max(...columns),
  };
  return { sheet, range: { ...range, $top: isFixed, $bottom: isFixed, $left: true, $right: true } };
}
