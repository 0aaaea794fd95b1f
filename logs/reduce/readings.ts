/** Every stamped row of a log, as columns of numbers: about 50 bytes each, whatever the file's width. */
import { InputError } from "../../src/errors";
import { MAX_READINGS } from "../limits";
import type { Channel } from "../settings";
import { isoTime, DAY } from "../time";
import { FaultList } from "./faultList";

/** "correction" brings the row's totaliser from the pipe's conditions to the reference ones. */
export type Column = Channel | "correction";

export function tooManyReadings(): InputError {
  return new InputError(
    `The log has more than ${MAX_READINGS / 1e6} million rows, which is the limit. ` +
      "Read it in parts, such as a year or a month at a time.",
  );
}

function grown<Values extends Float64Array | Uint32Array | Uint8Array>(
  old: Values,
  size: number,
): Values {
  const values = new (old.constructor as new (length: number) => Values)(size);
  values.set(old);
  return values;
}

export class Readings {
  count = 0;
  times: Float64Array;
  lines: Uint32Array;
  /** 1 for a row that earns; 0 for one that only marks time. */
  usable: Uint8Array;
  /** NaN where a row has no usable value. */
  readonly values: Partial<Record<Column, Float64Array>> = {};
  /** Where each file's readings begin. */
  readonly fileStarts: number[] = [];
  readonly leftOut = new FaultList();
  readonly incomplete = new FaultList();

  constructor(columns: readonly Column[], capacity: number) {
    this.times = new Float64Array(capacity);
    this.lines = new Uint32Array(capacity);
    this.usable = new Uint8Array(capacity);
    for (const column of columns) this.values[column] = new Float64Array(capacity);
  }

  /** Makes room for more readings. The arrays may be new ones afterwards. */
  reserve(more: number): void {
    if (this.count + more <= this.times.length) return;
    const size = Math.ceil((this.count + more) * 1.5);
    this.times = grown(this.times, size);
    this.lines = grown(this.lines, size);
    this.usable = grown(this.usable, size);
    for (const [column, values] of Object.entries(this.values)) {
      this.values[column as Column] = grown(values, size);
    }
  }

  fileOf(reading: number): number {
    let file = this.fileStarts.length - 1;
    while (this.fileStarts[file] > reading) file--;
    return file;
  }

  /** Stops a reading from earning, and lists it unless it is listed already. */
  leaveOut(reading: number, reason: string): void {
    if (!this.usable[reading]) return;
    this.usable[reading] = 0;
    const stamp = (): string => isoTime(this.times[reading] / DAY);
    this.leftOut.add(this.fileOf(reading), this.lines[reading], reason, stamp);
  }
}
