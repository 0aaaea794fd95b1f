/** What the report says of a log's time: coverage, gaps, overlaps and stuck readings. */
import { calendarDate, HOURS_PER_DAY, MINUTES_PER_HOUR, serialOf } from "../../src/dates";
import type { Join } from "../join/join";
import { MAX_LISTED } from "../limits";
import type {
  Gap,
  LogHour,
  MonthCoverage,
  Overlap,
  StuckReading,
  TotaliserCheck,
} from "../results";
import { isRising } from "../series/order";
import type { Series } from "../series/series";
import type { Piece } from "../series/tableReader";
import type { Channel } from "../settings";
import { DAY, HOUR, MINUTE, spanOf } from "../time";
import { spanOfPieces } from "./files";

const MOST_HOURS_IN_MONTH = 31 * HOURS_PER_DAY;

/** Of hours in order, those of each month that has any, by the serial of its first day. */
export function byMonth<Hour extends LogHour>(hours: readonly Hour[]): Map<number, Hour[]> {
  const months = new Map<number, Hour[]>();
  for (let first = 0, end = 0; first < hours.length; first = end) {
    const { year, month } = calendarDate(hours[first].start);
    const next = serialOf(year, month + 1, 1);
    end = Math.min(hours.length, first + MOST_HOURS_IN_MONTH);
    while (hours[end - 1].start >= next) end--;
    months.set(serialOf(year, month, 1), hours.slice(first, end));
  }
  return months;
}

export function coverageOf(hours: readonly LogHour[]): MonthCoverage[] {
  return [...byMonth(hours)].map(([first, own]) => {
    const { year, month } = calendarDate(first);
    const minutes = own.reduce((total, hour) => total + hour.minutesRecorded, 0);
    return {
      month: first,
      hoursInMonth: (serialOf(year, month + 1, 1) - first) * HOURS_PER_DAY,
      hoursRecorded: minutes / MINUTES_PER_HOUR,
    };
  });
}

/** Clocks change in the small hours of a Sunday in spring or autumn. Serial 1 is a Sunday. */
function isChangeNight(time: number): boolean {
  const isSunday = Math.floor(time / DAY) % 7 === 1;
  return (
    isSunday && time % DAY <= 4 * HOUR && [3, 4, 9, 10, 11].includes(calendarDate(time / DAY).month)
  );
}

/** `ends` holds the start and the end of each gap in turn. */
export function gapsOf(ends: readonly number[]): Gap[] {
  return Array.from({ length: Math.min(MAX_LISTED, ends.length / 2) }, (_, gap) => {
    const [from, to] = [ends[2 * gap], ends[2 * gap + 1]];
    return {
      ...spanOf(from, to),
      isClockChange: Math.abs(to - from - HOUR) < MINUTE && isChangeNight(from),
    };
  });
}

/** Where a file's clock goes against the file's own direction, or repeats an hourly timestamp. */
function setbacks(times: Float64Array, name: string): Overlap[] {
  if (isRising(times)) return [];
  const direction = times[times.length - 1] < times[0] ? -1 : 1;
  const overlaps: Overlap[] = [];
  for (let at = 1; at < times.length && overlaps.length < MAX_LISTED; at++) {
    const back = (times[at - 1] - times[at]) * direction;
    if (back < 0) continue;
    const from = Math.min(times[at - 1], times[at]);
    const step = Math.abs(times[at - 1] - times[at - 2]);
    const isClockChange = Math.abs(back + step - HOUR) < MINUTE && isChangeNight(from);
    if (back === 0 && !isClockChange) continue;
    const to = from + (isClockChange ? HOUR : back);
    overlaps.push({ ...spanOf(from, to), files: [name], isClockChange });
  }
  return overlaps;
}

/** Among the pieces of one series. */
export function overlapsOf(pieces: readonly Piece[]): Overlap[] {
  const files = pieces.map((piece) => ({
    name: piece.reader.table.sample.source.name,
    span: spanOfPieces([piece]),
  }));
  const between = files.flatMap(({ name, span }, file) =>
    files.slice(file + 1).flatMap((other): Overlap[] => {
      if (!span || !other.span) return [];
      const [from, to] = [Math.max(span.from, other.span.from), Math.min(span.to, other.span.to)];
      return from <= to ? [{ from, to, files: [name, other.name], isClockChange: false }] : [];
    }),
  );
  const within = files.flatMap(({ name }, file) => setbacks(pieces[file].track.times, name));
  return [...between, ...within].slice(0, MAX_LISTED).sort((a, b) => a.from - b.from);
}

/** How long a live reading may stay the same. The air's pressure moves slowly. */
const STUCK_AFTER: Partial<Record<Channel, number>> = {
  flow: 6 * HOUR,
  ch4: 6 * HOUR,
  temperature: 6 * HOUR,
  barometricPressure: DAY,
};
const STUCK_READINGS = 12;

/** The places from and before which a value repeats for `STUCK_READINGS` or more. */
function longRuns(values: Float64Array): [first: number, end: number][] {
  const runs: [number, number][] = [];
  // Every such run holds two neighbouring multiples of this, so most readings need no look.
  const stride = STUCK_READINGS / 2;
  for (let at = 0; at + stride < values.length; at += stride) {
    if (values[at] !== values[at + stride]) continue;
    let [first, end] = [at, at + 1];
    while (first > 0 && values[first - 1] === values[at]) first--;
    while (end < values.length && values[end] === values[at]) end++;
    if (end - first >= STUCK_READINGS) runs.push([first, end]);
    at = stride * Math.floor((end - 1) / stride);
  }
  return runs;
}

/** A plant at rest reads 0 for days, which is no fault. */
export function stuckIn({ pieces, times, durations, values }: Series): StuckReading[] {
  const { channel } = pieces[0].measurement;
  const longest = STUCK_AFTER[channel];
  if (longest === undefined) return [];
  return longRuns(values).flatMap(([first, end]) => {
    const value = values[first];
    if (value <= 0 || durations.subarray(first, end).reduce((a, b) => a + b, 0) < longest)
      return [];
    return { ...spanOf(times[first], times[end - 1] + durations[end - 1]), channel, value };
  });
}

/** A totaliser that is itself the meter is listed too, for its resets. */
export function totaliserChecks(
  { pieces, counted }: Series,
  { checks, gas }: Join,
): TotaliserCheck[] {
  const own = pieces
    .map(({ measurement }) => measurement.channel)
    .find((one) => one === "totaliser" || one === "methaneTotaliser");
  const gasM3 = gas / HOUR;
  return [
    ...(own
      ? [{ channel: own, summedM3: gasM3, countedM3: gasM3, resets: counted?.resets ?? 0 }]
      : []),
    ...checks.map(({ channel, summed, counted: count, cursor }) => ({
      channel,
      summedM3: summed / HOUR,
      countedM3: count / HOUR,
      resets: cursor.series?.counted?.resets ?? 0,
    })),
  ];
}
