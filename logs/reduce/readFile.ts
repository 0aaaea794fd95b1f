/** Reads one file piece by piece into the readings, and takes its SHA-256 on the way. */
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { MAX_READINGS } from "../limits";
import type { FilePlan } from "../plan";
import { type Fault, RowReader } from "../rowReader";
import type { LogSettings } from "../settings";
import { type Row, RowScanner } from "../text/rows";
import type { FaultList } from "./faultList";
import { type Readings, tooManyReadings } from "./readings";

const PIECE_BYTES = 1 << 19;

/** A running SHA-256, such as Node's `createHash("sha256")`. Web Crypto has none. */
export interface Sha256 {
  update(bytes: Uint8Array): unknown;
  digest(): Uint8Array;
}

export interface FileFacts {
  readonly rows: number;
  readonly sha256?: string;
  readonly hasEndOfDay: boolean;
}

class FileReader {
  rows = 0;
  readonly reader: RowReader;
  private readonly file: number;
  private readonly firstLine: number;
  private columns: Float64Array[] = [];
  private corrections?: Float64Array;

  constructor(
    private readonly plan: FilePlan,
    settings: LogSettings,
    private readonly readings: Readings,
  ) {
    this.reader = new RowReader(plan, settings);
    this.firstLine = plan.sample.firstDataLine;
    this.file = readings.fileStarts.push(readings.count) - 1;
  }

  take(row: Row): void {
    const { reader, readings } = this;
    if (row.line < this.firstLine || row.width === 0) return;
    this.rows++;
    reader.read(row);
    if (reader.fault) this.list(readings.leftOut, reader.fault, row);
    else if (reader.lack) this.list(readings.incomplete, reader.lack, row);
    if (Number.isNaN(reader.time)) return;

    const reading = readings.count;
    if (reading === MAX_READINGS) throw tooManyReadings();
    if (reading === readings.times.length || this.columns.length === 0) this.makeRoom();
    readings.count++;
    readings.times[reading] = reader.time;
    readings.lines[reading] = row.line;
    readings.usable[reading] = reader.fault ? 0 : 1;
    const { columns } = this;
    for (let slot = 0; slot < columns.length; slot++) columns[slot][reading] = reader.values[slot];
    if (this.corrections) this.corrections[reading] = reader.correction;
  }

  /** Marks as missing whatever other files measure and this one does not. */
  finish(): void {
    const { values, fileStarts, count } = this.readings;
    for (const column of Object.values(values)) {
      if (this.columns.includes(column) || column === values.correction) continue;
      column.fill(NaN, fileStarts[this.file], count);
    }
  }

  private makeRoom(): void {
    this.readings.reserve(1);
    this.corrections = this.readings.values.correction;
    this.columns = this.plan.measurements.flatMap(
      ({ channel }) => this.readings.values[channel] ?? [],
    );
  }

  private list(list: FaultList, { reason, column }: Fault, row: Row): void {
    const example = (): string =>
      column === undefined ? row.cells().join(" | ") : row.cell(column);
    list.add(this.file, row.line, reason, example);
  }
}

export async function readFile(
  plan: FilePlan,
  settings: LogSettings,
  readings: Readings,
  onPiece: (bytes: number) => Promise<void>,
  createHash: () => Sha256 = sha256.create,
): Promise<FileFacts> {
  const { source, encoding, separator } = plan.sample;
  const hash = source.grid ? undefined : createHash();
  const decoder = new TextDecoder(encoding);
  const scanner = new RowScanner(source.name, separator, source.grid?.firstRow);
  const file = new FileReader(plan, settings, readings);
  for (let start = 0; start < source.size; start += PIECE_BYTES) {
    const end = Math.min(source.size, start + PIECE_BYTES);
    const bytes = await source.read(start, end);
    hash?.update(bytes);
    const isLast = end === source.size;
    scanner.push(decoder.decode(bytes, { stream: !isLast }), isLast, (row) => file.take(row));
    await onPiece(end - start);
  }
  file.finish();
  const hasEndOfDay = file.reader.stamps?.hasEndOfDay ?? false;
  return { rows: file.rows, sha256: hash && bytesToHex(hash.digest()), hasEndOfDay };
}
