/** Reads a column of stamps. Most differ from the last in the clock alone, which is read in place. */
import type { DateOrder } from "../settings";
import { DAY, HOUR, MINUTE, SECOND } from "../time";
import { type Row, standsAt } from "./rows";
import {
  CLOCK,
  clockOf,
  countedStampIn,
  countedTime,
  dayOf,
  HALF_DAY,
  onTwelveHourDial,
  stampIn,
} from "./stamps";

/** How a time of day is written with no colon: 0.4375, 10, 1030, or 103000 and 10.30.00. */
export type CountedClock = "fraction" | "hours" | "hhmm" | "hhmmss";

export interface StampFormat {
  readonly dateColumn: number;
  /** Where the time of day stands apart from the date. */
  readonly timeColumn?: number;
  readonly countedClock?: CountedClock;
  /** Where AM or PM stands apart from the time. */
  readonly halfDayColumn?: number;
  readonly order?: DateOrder;
  readonly dateOffset: number;
  /** Stamps that name their zone are brought to this one, in ms ahead of UTC. */
  readonly zone?: number;
}

type Part = "date" | "clock" | "both";
const [ZERO, COLON, POINT, COMMA] = [48, 58, 46, 44];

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

function twoDigits(text: string, position: number): number {
  const tens = text.charCodeAt(position) - ZERO;
  const ones = text.charCodeAt(position + 1) - ZERO;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : 99;
}

/** H:MM, H:MM:SS or H:MM:SS.mmm in ms, or -1. */
function quickClock(text: string, start: number, end: number): number {
  const colon = text.charCodeAt(start + 1) === COLON ? start + 1 : start + 2;
  const length = end - colon;
  const isShaped = length === 3 || length === 6 || (length > 7 && length <= 16);
  if (!isShaped || text.charCodeAt(colon) !== COLON) return -1;
  const isShort = colon === start + 1;
  const hours = isShort ? text.charCodeAt(start) - ZERO : twoDigits(text, start);
  const minutes = twoDigits(text, colon + 1);
  const seconds = length > 3 ? twoDigits(text, colon + 4) : 0;
  if (hours < 0 || hours > (isShort ? 9 : 23) || minutes > 59 || seconds > 59) return -1;
  if (length > 3 && text.charCodeAt(colon + 3) !== COLON) return -1;
  const clock = hours * HOUR + minutes * MINUTE + seconds * SECOND;
  if (length <= 6) return clock;
  const mark = text.charCodeAt(colon + 6);
  const fraction = mark === POINT || mark === COMMA ? quickCount(text, colon + 6, end) : NaN;
  // The half ns keeps 0.57 from being cut to 569 ms.
  return fraction >= 0 ? clock + Math.floor(fraction * SECOND + 5e-7) : -1;
}

/** Digits with one decimal mark at most, as a serial is written. NaN for anything else. */
function quickCount(text: string, start: number, end: number): number {
  let [count, scale] = [0, 0];
  for (let position = start; position < end; position++) {
    const code = text.charCodeAt(position);
    if (code >= ZERO && code <= ZERO + 9) {
      count = count * 10 + (code - ZERO);
      scale *= 10;
    } else if (scale === 0 && (code === POINT || code === COMMA)) scale = 1;
    else return NaN;
  }
  return count / (scale || 1);
}

class ColumnReader {
  /** A stamp of 24:00 has been read. */
  hasEndOfDay = false;
  /** The last stamp that was read in full: the text around its clock, and its time less the clock. */
  private before = "";
  private after = "";
  private base = NaN;
  private hasClock = false;
  private isTwelveHour = false;

  constructor(
    private readonly column: number,
    private readonly part: Part,
    private readonly format: StampFormat,
  ) {}

  read(row: Row): number {
    if (this.column >= row.count) return NaN;
    const { text } = row;
    const start = row.starts[this.column] + this.before.length;
    const end = row.ends[this.column] - this.after.length;
    const isAlike =
      start <= end &&
      standsAt(text, start - this.before.length, this.before) &&
      standsAt(text, end, this.after);
    if (isAlike && !this.hasClock && start === end) return this.base;
    const clock = isAlike && this.hasClock ? quickClock(text, start, end) : -1;
    if (clock >= 0 && !this.isTwelveHour) return this.base + clock;
    if (clock >= 0 && clock < 13 * HOUR) return this.base + (clock % (12 * HOUR));
    const count =
      this.part === "both" ? quickCount(text, row.starts[this.column], row.ends[this.column]) : NaN;
    const counted = countedTime(count, this.format.dateOffset);
    if (counted > 0) return counted;
    return this.readInFull(row.cell(this.column));
  }

  private readInFull(cell: string): number {
    const { part, format } = this;
    if (part === "clock" && format.countedClock) {
      const clock = countedClockIn(cell, format.countedClock);
      this.hasEndOfDay ||= clock === DAY;
      return clock;
    }
    const stamp = countedStampIn(cell, format.dateOffset) ?? stampIn(cell);
    if (!stamp) return NaN;
    const day = stamp.date ? dayOf(stamp.date, format.order) : (stamp.day ?? NaN);
    const shift = stamp.zone === undefined ? 0 : (format.zone ?? stamp.zone) - stamp.zone;
    // A spreadsheet leaves the time off a stamp at midnight.
    const clock = (stamp.clock ?? (part === "both" ? 0 : NaN)) + shift;
    const time = { date: day, clock, both: day + clock }[part];
    this.hasEndOfDay ||= stamp.clock === DAY;
    this.remember(cell, time, stamp.isTwelveHour ?? false);
    return time;
  }

  private remember(cell: string, time: number, isTwelveHour: boolean): void {
    const match = this.part === "date" ? null : CLOCK.exec(cell);
    const clock = match ? clockOf(match) : 0;
    this.hasClock = match !== null;
    this.isTwelveHour = isTwelveHour;
    this.before = match ? cell.slice(0, match.index) : cell;
    this.after = match ? cell.slice(match.index + match[0].length) : "";
    this.base = time - (isTwelveHour ? clock % (12 * HOUR) : clock);
  }
}

export class StampReader {
  private readonly date: ColumnReader;
  private readonly time?: ColumnReader;
  private readonly halfDayColumn?: number;

  constructor(format: StampFormat) {
    const { dateColumn, timeColumn } = format;
    this.halfDayColumn = format.halfDayColumn;
    this.date = new ColumnReader(dateColumn, timeColumn === undefined ? "both" : "date", format);
    if (timeColumn !== undefined) this.time = new ColumnReader(timeColumn, "clock", format);
  }

  get hasEndOfDay(): boolean {
    return (this.time ?? this.date).hasEndOfDay;
  }

  /** NaN for a row with no usable stamp. */
  read(row: Row): number {
    const time = this.date.read(row) + (this.time ? this.time.read(row) : 0);
    if (this.halfDayColumn === undefined) return time;
    const half = HALF_DAY.exec(row.cell(this.halfDayColumn));
    const clock = time % DAY;
    return half ? time - clock + onTwelveHourDial(clock, /p/i.test(half[1])) : NaN;
  }
}
