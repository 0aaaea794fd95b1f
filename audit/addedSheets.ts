/** How the sheets that a verifier's copy gains are named, and known again. */
import { cellAt, type Sheet } from "../xlsx/sheet";
import type { Workbook } from "../xlsx/workbook";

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
