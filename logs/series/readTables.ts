/** Reads every table once, for all devices, and takes each file's SHA-256. */
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { InputError } from "../../src/errors";
import { MAX_READINGS, MAX_VALUES } from "../limits";
import type { Pace, Watcher } from "../pace";
import type { DevicePlan } from "../plan/device";
import { scanRows } from "../plan/sample";
import type { Table } from "../plan/table";
import type { LogSource } from "../source";
import { ESTIMATE_MARGIN, type Piece, TableReader } from "./tableReader";

/** A running SHA-256, such as Node's `createHash("sha256")`. Web Crypto has none. */
export interface Sha256 {
  update(bytes: Uint8Array): unknown;
  digest(): Uint8Array;
}

export interface ReduceOptions extends Watcher {
  /** A faster SHA-256 than the built-in one, where the platform has it. */
  readonly createSha256?: () => Sha256;
}

export interface ReadTables {
  readonly readers: readonly TableReader[];
  readonly checksums: ReadonlyMap<LogSource, string>;
  /** For each device, in the order of the plans. */
  readonly pieces: readonly (readonly Piece[])[];
}

/** The share of the time that goes to reading the files. */
export const READING_SHARE = 0.8;
/** Web Crypto is many times quicker than a script, but needs the file whole. */
const MAX_HASHED_WHOLE = 64e6;

function checkCounts(rows: number, values: number): void {
  if (rows <= MAX_READINGS && values <= MAX_VALUES) return;
  const limit =
    rows > MAX_READINGS
      ? `${MAX_READINGS / 1e6} million rows`
      : `${MAX_VALUES / 1e6} million readings`;
  throw new InputError(
    `The log has more than ${limit}, which is the limit. ` +
      "Read it in parts, such as a year or a month at a time.",
  );
}

const total = <Item>(items: readonly Item[], count: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + count(item), 0);

async function wholeHash(file: LogSource): Promise<string> {
  const bytes = (await file.read(0, file.size)) as Uint8Array<ArrayBuffer>;
  const subtle = globalThis.crypto?.subtle;
  return bytesToHex(subtle ? new Uint8Array(await subtle.digest("SHA-256", bytes)) : sha256(bytes));
}

export async function readTables(
  tables: readonly Table[],
  plans: readonly DevicePlan[],
  { createSha256 }: ReduceOptions,
  pace: Pace,
): Promise<ReadTables> {
  // A log nearer to the limit than the estimate can tell is refused when the reading gets there.
  checkCounts(total(tables, ({ sample }) => sample.estimatedRows) / ESTIMATE_MARGIN, 0);
  const readers = tables.map((table) => new TableReader(table));
  const pieces = plans.map(({ measurements }) =>
    measurements.map((one) =>
      readers[tables.findIndex(({ sample }) => sample === one.series.sample)].add(one),
    ),
  );
  const columns = new Map(pieces.flat().map(({ column, track }) => [column, track]));
  checkCounts(
    0,
    total([...columns.values()], (track) => track.expectedRows) / ESTIMATE_MARGIN ** 2,
  );

  const size = total(tables, ({ sample }) => sample.source.size);
  const checksums = new Map<LogSource, string>();
  let done = 0;
  for (const reader of readers) {
    const { sample } = reader.table;
    const { file, source } = sample;
    const isWanted = !file.grid && !checksums.has(file);
    const isStreamed =
      file === source && (createSha256 !== undefined || file.size > MAX_HASHED_WHOLE);
    const hash = isWanted && isStreamed ? (createSha256 ?? sha256.create)() : undefined;
    const scan = scanRows(
      sample,
      (row) => reader.take(row),
      (bytes) => {
        hash?.update(bytes);
        checkCounts(
          total(readers, ({ rows }) => rows),
          total(readers, ({ values }) => values),
        );
        return pace.rest((READING_SHARE * (done += bytes.length)) / size);
      },
    );
    const [whole] = await Promise.all([
      isWanted && !isStreamed ? wholeHash(file) : undefined,
      scan,
    ]);
    reader.close();
    const checksum = hash ? bytesToHex(hash.digest()) : whole;
    if (checksum) checksums.set(file, checksum);
  }
  return { readers, checksums, pieces };
}
