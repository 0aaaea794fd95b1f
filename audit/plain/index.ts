/** The verifier's copy: the same workbook, with native formulas in place of our calls. */
import { pacer, type Task } from "../../xlsx/task";
import { notXlsx } from "../../xlsx/archive";
import { readWorkbook } from "../../xlsx/workbook";
import { addSheets, recalculateOnOpening, unbindAddIn } from "../../xlsx/write";
import { placeOf } from "../formulas/references";
import { functionId } from "../formulas/syntax";
import { resultsSummary } from "../summaries";
import { removeCallLink } from "./callLinks";
import type { CallRecord } from "./calls";
import { dropChartCaches } from "./chartCaches";
import { Conversion } from "./conversion";
import { listSheet } from "./listSheet";
import { judgeResults, unconfirmedRuns } from "./results";

export interface PlainCopy {
  readonly bytes: Uint8Array;
  /** The name of the added sheet that lists the calls. */
  readonly listSheet: string;
  readonly calls: readonly CallRecord[];
  /** The count of formulas whose stored results were out of date, and are not in the copy. */
  readonly staleResults: number;
  /** The count of cells whose results were not confirmed, and are calculated as the copy opens. */
  readonly unstoredResults: number;
  /** The ranges whose results can be neither confirmed nor calculated from the copy alone. */
  readonly unconfirmed: readonly string[];
}

/** Throws an `InputError` for a file that is damaged, encrypted, too large or no .xlsx. */
export async function plainCopy(xlsx: Uint8Array, task: Task = {}): Promise<PlainCopy> {
  const workbook = await readWorkbook(xlsx, task);
  if (/macroEnabled|\.template\./.test(workbook.parts.contentType(workbook.part) ?? "")) {
    throw notXlsx("it is a template, or may hold macros");
  }
  const results = await judgeResults(workbook, task);
  const conversion = new Conversion(workbook, results);
  await conversion.run(pacer(task, "Writing native formulas", 0.6, 0.8));
  const calls = [...conversion.others, ...conversion.cells.flatMap(({ records }) => records)];
  const told = {
    staleResults: results.stale,
    unstoredResults: results.leftOut,
    unconfirmed: unconfirmedRuns(workbook, results).map(placeOf),
  };
  const list = listSheet(workbook, conversion, calls, resultsSummary(told));
  dropChartCaches(workbook, conversion.calculator, results);
  addSheets(workbook, [list, ...conversion.calls.sheets.finish()]);
  unbindAddIn(workbook, (name) => functionId(name) !== undefined);
  removeCallLink(workbook);
  recalculateOnOpening(workbook);
  const bytes = await workbook.parts.save(pacer(task, "Packing the copy", 0.8, 1));
  return { bytes, listSheet: list.name, calls, ...told };
}
