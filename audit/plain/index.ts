/** The verifier's copy: the same workbook, with native formulas in place of our calls. */
import { pacer, type Task } from "../../xlsx/task";
import { notXlsx } from "../../xlsx/archive";
import { readWorkbook } from "../../xlsx/workbook";
import { addSheets } from "./addedSheet";
import { recalculateOnOpening, removeBinding } from "./binding";
import type { CallRecord } from "./calls";
import { Conversion } from "./conversion";
import { listSheet } from "./listSheet";

export interface PlainCopy {
  readonly bytes: Uint8Array;
  /** The name of the added sheet that lists the calls. */
  readonly listSheet: string;
  readonly calls: readonly CallRecord[];
}

/** Throws an `InputError` for a file that is damaged, encrypted, too large or no .xlsx. */
export async function plainCopy(xlsx: Uint8Array, task: Task = {}): Promise<PlainCopy> {
  const workbook = await readWorkbook(xlsx, task);
  if (/macroEnabled|\.template\./.test(workbook.parts.contentType(workbook.part) ?? "")) {
    throw notXlsx("it is a template, or may hold macros");
  }
  const conversion = new Conversion(workbook);
  await conversion.run(pacer(task, "Writing native formulas", 0.5, 0.8));
  const calls = [...conversion.others, ...conversion.cells.flatMap(({ records }) => records)];
  const list = listSheet(workbook, conversion, calls);
  addSheets(workbook, [list, ...conversion.calls.sheets.sheets]);
  removeBinding(workbook);
  recalculateOnOpening(workbook);
  const bytes = await workbook.parts.save(pacer(task, "Packing the copy", 0.8, 1));
  return { bytes, listSheet: list.name, calls };
}
