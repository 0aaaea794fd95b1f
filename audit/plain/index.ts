/** The verifier's copy: the same workbook, with native formulas in place of our calls. */
import { pacer, type Task } from "../../xlsx/task";
import { notXlsx } from "../../xlsx/archive";
import { readWorkbook } from "../../xlsx/workbook";
import { addSheets, recalculateOnOpening, unbindAddIn } from "../../xlsx/write";
import { Calculator } from "../formulas/calculator";
import { forgetResults, staleResults } from "../formulas/stale";
import { functionId } from "../formulas/syntax";
import { removeCallLink } from "./callLinks";
import type { CallRecord } from "./calls";
import { Conversion } from "./conversion";
import { listSheet } from "./listSheet";

export interface PlainCopy {
  readonly bytes: Uint8Array;
  /** The name of the added sheet that lists the calls. */
  readonly listSheet: string;
  readonly calls: readonly CallRecord[];
  /** The count of formulas whose stored results were out of date, and are not in the copy. */
  readonly staleResults: number;
}

/** Throws an `InputError` for a file that is damaged, encrypted, too large or no .xlsx. */
export async function plainCopy(xlsx: Uint8Array, task: Task = {}): Promise<PlainCopy> {
  const workbook = await readWorkbook(xlsx, task);
  if (/macroEnabled|\.template\./.test(workbook.parts.contentType(workbook.part) ?? "")) {
    throw notXlsx("it is a template, or may hold macros");
  }
  const asSaved = new Calculator(workbook);
  const stale = await staleResults(
    workbook,
    asSaved,
    pacer(task, "Checking the stored results", 0.5, 0.6),
  );
  forgetResults(workbook, asSaved, stale);
  const conversion = new Conversion(workbook, stale.length > 0);
  await conversion.run(pacer(task, "Writing native formulas", 0.6, 0.8));
  const calls = [...conversion.others, ...conversion.cells.flatMap(({ records }) => records)];
  const list = listSheet(workbook, conversion, calls, stale.length);
  addSheets(workbook, [list, ...conversion.calls.sheets.finish()]);
  unbindAddIn(workbook, (name) => functionId(name) !== undefined);
  removeCallLink(workbook);
  recalculateOnOpening(workbook);
  const bytes = await workbook.parts.save(pacer(task, "Packing the copy", 0.8, 1));
  return { bytes, listSheet: list.name, calls, staleResults: stale.length };
}
