import { calculatesManually, readWorkbookFile, stretch, whenCalculated } from "../../excel";
import type { Work } from "../../excel";

export interface Examined<T> {
  readonly result: T;
  readonly mayBeStale: boolean;
}

/** Gives `examine` the workbook's file, once every function has answered. */
export async function examineFile<T>(
  examine: (xlsx: Uint8Array, work: Work) => Promise<T>,
  work: Work,
): Promise<Examined<T>> {
  const mayBeStale = await calculatesManually();
  await whenCalculated(stretch(work, 0, 0.1));
  const xlsx = await readWorkbookFile(stretch(work, 0.1, 0.3));
  const result = await examine(xlsx, stretch(work, 0.3, 1));
  work.signal?.throwIfAborted();
  return { result, mayBeStale };
}
