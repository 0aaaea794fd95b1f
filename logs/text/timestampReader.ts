/** Reads a column of timestamps. Most differ from the last in the clock alone, which is read in place. */
import type { DateOrder } from "../settings";
import { DAY, HOUR, MINUTE, SECOND } from "../time";
import { CellMemo, type Row, standsAt, utf8 } from "./rows";
import {
  CLOCK,
  clockOf,
  countedTimestampIn,
  countedTime,
  dayOf,
  HALF_DAY,
  onTwelveHourDial,
  timestampIn,
  zoneIn,
} from "./timestamps";

/** How a time of day is written with no colon: 0.4375, 10, 1030, or 103000 and 10.30.00. */
export type CountedClock = "fraction" | "hours" | "hhmm" | "hhmmss";

export interface TimeColumns {
  /** It holds the day of the month alone, where `yearAndMonth` are given. */
  readonly dateColumn: number;
  readonly yearAndMonth?: readonly [year: number, month: number];
  /** Where the time of day stands apart from the date. */
  readonly timeColumn?: number;
  readonly countedClock?: CountedClock;
  /** Beside a time column of whole hours. */
  readonly minuteColumn?: number;
  readonly secondColumn?: number;
  /** Where AM or PM stands apart from the time. */
  readonly halfDayColumn?: number;
  /** Where the zone does. */
  readonly zoneColumn?: number;
}

export interface TimestampFormat extends TimeColumns {
  readonly order?: DateOrder;
  readonly dateOffset: number;
  /** Timestamps that name their zone are brought to this one, in ms ahead of UTC. */
  readonly zone?: number;
  /** The zone of those that name none, where the heading or the preamble gives it. */
  readonly writtenZone?: number;
}

type Part = "date" | "clock" | "both";
const ZERO = 48;
const COLON = 58;
const POINT = 46;
const COMMA = 44;

/** 103000 as ms; NaN if its minutes or seconds pass 59. */
function digitsClock(hhmmss: number): number {
  const [minutes, seconds] = [Math.floor(hhmmss / 100) % 100, hhmmss % 100];
  if (!Number.isInteger(hhmmss) || minutes > 59 || seconds > 59) return NaN;
  return Math.floor(hhmmss / 10_000) * HOUR + minutes * MINUTE + seconds * SECOND;
}

const COUNTED_CLOCKS: Record<CountedClock, (count: number) => number> = {
  fraction: (count) => Math.round((count * DAY) / SECOND) * SECOND,
  hours: (count) => (Number.isInteger(count) ? count * HOUR : NaN),
  hhmm: (count) => (Number.isInteger(count) ? digitsClock(count * 100) : NaN),
  hhmmss: digitsClock,
};

export function countedClockIn(cell: string, spelling: CountedClock): number {
  const digits = spelling === "hhmmss" ? cell.replace(/\.(\d\d)\.(\d\d)$/, "$1$2") : cell;
  const clock = COUNTED_CLOCKS[spelling](cell === "" ? NaN : Number(digits.replace(",", ".")));
  return clock >= 0 && clock <= DAY ? clock : NaN;
}

function twoDigits(bytes: Uint8Array, position: number): number {
  const tens = bytes[position] - ZERO;
  const ones = bytes[position + 1] - ZERO;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : 99;
}

/** H:MM, H:MM:SS or H:MM:SS.mmm in ms, or -1. */
function quickClock(bytes: Uint8Array, start: number, end: number): number {
  const colon = bytes[start + 1] === COLON ? start + 1 : start + 2;
  const length = end - colon;
  const isShaped = length === 3 || length === 6 || (length > 7 && length <= 16);
  if (!isShaped || bytes[colon] !== COLON) return -1;
  const isShort = colon === start + 1;
  const hours = isShort ? bytes[start] - ZERO : twoDigits(bytes, start);
  const minutes = twoDigits(bytes, colon + 1);
  const seconds = length > 3 ? twoDigits(bytes, colon + 4) : 0;
  if (hours < 0 || hours > (isShort ? 9 : 23) || minutes > 59 || seconds > 59) return -1;
  if (length > 3 && bytes[colon + 3] !== COLON) return -1;
  const clock = hours * HOUR + minutes * MINUTE + seconds * SECOND;
  if (length <= 6) return clock;
  const mark = bytes[colon + 6];
  if (mark !== POINT && mark !== COMMA) return -1;
  let milliseconds = 0;
  for (let position = colon + 7, worth = 100; position < end; position++) {
    const digit = bytes[position] - ZERO;
    if (digit < 0 || digit > 9) return -1;
    milliseconds += digit * worth;
    worth = Math.floor(worth / 10);
  }
  return clock + milliseconds;
}

class ColumnReader {
  /** A timestamp of 24:00 has been read. */
  hasEndOfDay = false;
  readonly bareDates = new Set<number>();
  /** The last timestamp that was read in full: the text around its clock, and its time less the clock. */
  private before = utf8("");
  private after = utf8("");
  private base = NaN;
  private hasClock = false;
  private isTwelveHour = false;

  constructor(
    private readonly column: number,
    private readonly part: Part,
    private readonly format: TimestampFormat,
  ) {}

  read(row: Row): number {
    if (row.isBlank(this.column)) return NaN;
    const { bytes } = row;
    const start = row.starts[this.column] + this.before.length;
    const end = row.ends[this.column] - this.after.length;
    const isAlike =
      start <= end &&
      standsAt(bytes, start - this.before.length, this.before) &&
      standsAt(bytes, end, this.after);
    if (isAlike && !this.hasClock && start === end) return this.base;
    const clock = isAlike && this.hasClock ? quickClock(bytes, start, end) : -1;
    if (clock >= 0 && !this.isTwelveHour) return this.base + clock;
    if (clock >= 0 && clock < 13 * HOUR) return this.base + (clock % (12 * HOUR));
    const counted =
      this.part === "both" ? countedTime(row.numbers[this.column], this.format.dateOffset) : NaN;
    return counted > 0 ? counted + this.shift() : this.readInFull(row.cell(this.column));
  }

  /** What brings a time of the given zone to the log's. */
  private shift(zone = this.format.writtenZone): number {
    return zone === undefined ? 0 : (this.format.zone ?? zone) - zone;
  }

  private readInFull(cell: string): number {
    const { part, format } = this;
    if (part === "clock" && format.countedClock) {
      const clock = countedClockIn(cell, format.countedClock);
      this.hasEndOfDay ||= clock === DAY;
      return clock + this.shift();
    }
    const timestamp = countedTimestampIn(cell, format.dateOffset) ?? timestampIn(cell);
    if (!timestamp) return NaN;
    const day = timestamp.date ? dayOf(timestamp.date, format.order) : (timestamp.day ?? NaN);
    // A spreadsheet leaves the time off a timestamp at midnight.
    const clock = (timestamp.clock ?? (part === "both" ? 0 : NaN)) + this.shift(timestamp.zone);
    const time = { date: day, clock, both: day + clock }[part];
    this.hasEndOfDay ||= timestamp.clock === DAY;
    if (part === "both" && timestamp.clock === undefined) this.bareDates.add(time);
    this.remember(cell, time, timestamp.isTwelveHour ?? false);
    return time;
  }

  private remember(cell: string, time: number, isTwelveHour: boolean): void {
    const match = this.part === "date" ? null : CLOCK.exec(cell);
    const clock = match ? clockOf(match) : 0;
    this.hasClock = match !== null;
    this.isTwelveHour = isTwelveHour;
    this.before = utf8(match ? cell.slice(0, match.index) : cell);
    this.after = utf8(match ? cell.slice(match.index + match[0].length) : "");
    this.base = time - (isTwelveHour ? clock % (12 * HOUR) : clock);
  }
}

/** A whole number up to `max` in a column of its own; 0 where there is no such column. */
function partIn(row: Row, column: number | undefined, max: number): number {
  if (column === undefined) return 0;
  const part = column < row.count ? row.numbers[column] : NaN;
  return part >= 0 && part <= max && Number.isInteger(part) ? part : NaN;
}

export class TimestampReader {
  private readonly date: ColumnReader;
  private readonly time?: ColumnReader;
  private readonly zones?: CellMemo<number>;
  /** The last row's, for a log that writes the date on the first row of a day only. */
  private day = NaN;
  private clock = 0;
  /** The last date that stood in three columns, as the number yyyymmdd. */
  private spreadDate = 0;

  constructor(private readonly format: TimestampFormat) {
    const { dateColumn, timeColumn, zoneColumn, zone = 0 } = format;
    this.date = new ColumnReader(dateColumn, timeColumn === undefined ? "both" : "date", format);
    if (timeColumn !== undefined) this.time = new ColumnReader(timeColumn, "clock", format);
    if (zoneColumn === undefined) return;
    this.zones = new CellMemo(zoneColumn, (cell) => zone - (zoneIn(cell)?.zone ?? NaN));
  }

  get hasEndOfDay(): boolean {
    return (this.time ?? this.date).hasEndOfDay;
  }

  /** The times of the timestamps that were a date alone. */
  get bareDates(): ReadonlySet<number> {
    return this.date.bareDates;
  }

  /** NaN for a row with no usable timestamp. */
  read(row: Row): number {
    const { halfDayColumn, yearAndMonth } = this.format;
    const isWhole = !this.time && !yearAndMonth;
    const written = isWhole ? this.date.read(row) : this.readParts(row);
    const time = this.zones ? written + this.zones.at(row) : written;
    if (halfDayColumn === undefined) return time;
    const half = HALF_DAY.exec(row.cell(halfDayColumn));
    const clock = written % DAY;
    return half ? time - clock + onTwelveHourDial(clock, /p/i.test(half[1])) : NaN;
  }

  private readParts(row: Row): number {
    const { dateColumn, minuteColumn, secondColumn } = this.format;
    const clock =
      (this.time ? this.time.read(row) : 0) +
      partIn(row, minuteColumn, 59) * MINUTE +
      partIn(row, secondColumn, 59) * SECOND;
    if (!row.isBlank(dateColumn)) this.day = this.readDay(row);
    // A clock that goes back with no new date has lost its day.
    else if (clock < this.clock) [this.day, this.spreadDate] = [NaN, 0];
    if (!row.isBlank(dateColumn) || clock >= this.clock) this.clock = clock || 0;
    return this.day + clock;
  }

  private readDay(row: Row): number {
    const { dateColumn, yearAndMonth } = this.format;
    if (!yearAndMonth) return this.date.read(row);
    const year = partIn(row, yearAndMonth[0], 9999);
    const month = partIn(row, yearAndMonth[1], 12);
    const day = partIn(row, dateColumn, 31);
    const date = (year * 100 + month) * 100 + day;
    if (date === this.spreadDate) return this.day;
    this.spreadDate = date;
    return dayOf({ fields: [year, month, day], orders: ["ymd"] });
  }
}
