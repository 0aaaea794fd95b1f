/** How the sheets that a verifier's copy gains are named, and known again. */
import { cellAt, type Cell, type Sheet } from "../xlsx/sheet";
import type { Workbook } from "../xlsx/workbook";
import { eachCell, rangeTerm } from "./formulas/references";

export const LIST_SHEET = { name: "About this copy", title: "Verifier's copy", calls: "Calls" };
export const WORKING_SHEET = "Working";

const titleOf = (sheet: Sheet): unknown => cellAt(sheet, 0, 0)?.value;

/** The list of calls first. Empty for a workbook that is no copy. */
export function addedSheetsIn({ sheets }: Workbook): Set<Sheet> {
  const list = sheets.filter(
    (sheet) => sheet.name.startsWith(LIST_SHEET.name) && titleOf(sheet) === LIST_SHEET.title,
  );
  const working = sheets.filter((sheet) =>
    [sheet.name, String(titleOf(sheet))].every((text) => text.startsWith(WORKING_SHEET)),
  );
  return new Set(list.length > 0 ? [...list, ...working] : []);
}

/** The cells that a copy's list of calls names. */
export function convertedCellsIn(workbook: Workbook): Set<Cell> {
  const cells = new Set<Cell>();
  const lists = [...addedSheetsIn(workbook)].filter((each) => titleOf(each) === LIST_SHEET.title);
  for (const sheet of lists) {
    const top = sheet.rows.findIndex((row) => row?.cells[0]?.value === LIST_SHEET.calls);
    for (let row = top + 2; top >= 0; row++) {
      const place = cellAt(sheet, row, 0)?.value;
      if (typeof place !== "string") break;
      const term = rangeTerm(workbook, place, { sheet, row, column: 0 }, { rows: 0, columns: 0 });
      if (term.kind === "reference") eachCell(term.region, (cell) => cells.add(cell));
    }
  }
  return cells;
}
