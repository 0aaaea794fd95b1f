import type { Clock } from "../plan/seriesSample";
import type { Row } from "../text/rows";
import type { TimestampReader } from "../text/timestampReader";
import { type Column, grown } from "./column";

/** Series that share their rows and their timestamps. */
export class Track {
  count = 0;
  times = new Float64Array(0);
  lines = new Uint32Array(0);
  /** One for each row, shared by all its series whose first piece this is. */
  zeros = new Uint16Array(0);
  readonly columns: Column[] = [];

  constructor(
    readonly clock: Clock,
    readonly timestamps: TimestampReader,
    readonly expectedRows: number,
  ) {}

  /** Stores the row, and tells whether any cell held a number. The caller counts it. */
  store(row: Row, time: number): boolean {
    const { count, columns } = this;
    if (count === this.times.length)
      this.reserve(Math.max(this.expectedRows, Math.ceil(1.5 * count)));
    this.times[count] = time;
    this.lines[count] = row.line;
    let hasNumber = false;
    for (let slot = 0; slot < columns.length; slot++) {
      if (columns[slot].read(row, count)) hasNumber = true;
    }
    return hasNumber;
  }

  /** Takes out the rows at these places, which are in order. */
  remove(places: readonly number[]): void {
    const arrays = [
      this.times,
      this.lines,
      ...this.columns.flatMap((one) => [one.values, one.causes]),
    ];
    places.forEach((place, at) => {
      for (const array of arrays)
        array?.copyWithin(place - at, place + 1, places[at + 1] ?? this.count);
    });
    this.count -= places.length;
  }

  /** Cuts the arrays to what was read. */
  close(): void {
    this.times = this.times.subarray(0, this.count);
    this.zeros = new Uint16Array(this.count);
    this.lines = this.lines.subarray(0, this.count);
    for (const column of this.columns) column.values = column.values.subarray(0, this.count);
  }

  private reserve(size: number): void {
    this.times = grown(this.times, size);
    this.lines = grown(this.lines, size);
    for (const column of this.columns) column.reserve(size);
  }
}
