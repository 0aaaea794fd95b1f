/** Where a log's bytes come from. They are asked for in pieces, and never held whole. */

export interface LogSource {
  readonly name: string;
  readonly size: number;
  /** It may fill and return `room`, which has the length asked for. New memory is slow to touch. */
  readonly read: (start: number, end: number, room?: Uint8Array) => Promise<Uint8Array>;
  /** Present where the bytes stand for a range of cells. */
  readonly grid?: Required<GridOrigin>;
}

export interface GridOrigin {
  /** The sheet row of the range's first row, from 1, so that the report's lines are sheet rows. */
  readonly firstRow?: number;
  /** Days to add to its dates: 1462 in a workbook that counts from 1904. */
  readonly dateOffset?: number;
}

export function bytesSource(name: string, bytes: Uint8Array): LogSource {
  return { name, size: bytes.length, read: async (start, end) => bytes.subarray(start, end) };
}

/** A file that the user picked, or any other Blob. */
export function blobSource(name: string, blob: Blob): LogSource {
  const read = async (start: number, end: number): Promise<Uint8Array> =>
    new Uint8Array(await blob.slice(start, end).arrayBuffer());
  return { name, size: blob.size, read };
}

function cellText(cell: unknown): string {
  // A fourth decimal keeps the number 1.234 apart from the text "1.234", which may be 1,234.
  if (typeof cell === "number") return String(cell).replace(/\.\d{3}$/, "$&0");
  return String(cell ?? "").replace(/[\t\r\n"]/g, " ");
}

/** A range's values, headings included. They go through the same reader as a file's text. */
export function gridSource(
  name: string,
  rows: Iterable<readonly unknown[]>,
  { firstRow = 1, dateOffset = 0 }: GridOrigin = {},
): LogSource {
  const text = Array.from(rows, (cells) => `${cells.map(cellText).join("\t")}\n`).join("");
  return { ...bytesSource(name, new TextEncoder().encode(text)), grid: { firstRow, dateOffset } };
}
