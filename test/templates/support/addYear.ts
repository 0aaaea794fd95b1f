import { parseArea } from "../../../xlsx/addresses";
import type { WorkbookDescription } from "../../../templates/description";
import { RESULTS_NAME } from "../../../templates/frame";
import { insertRow } from "./insertRow";
import { opened, type Scaffold } from "./scaffold";

/** Follows the summary's guide to adding a year. The new year's inputs are copies of the last. */
export async function addYear(before: WorkbookDescription, lastDay: number): Promise<Scaffold> {
  const { row, rows } = parseArea(before.names.find(({ name }) => name === RESULTS_NAME)!.range)!;
  const workbook = await opened(insertRow(before, "Summary", row + rows - 1, "copy"));
  workbook.type({ Last_day: lastDay });
  for (const sheet of workbook.yearlySheets) workbook.copyLastYear(sheet);
  return workbook;
}
