/** What the report says of a log's time: coverage, gaps, overlaps and stuck readings. */
import { calendarDate, HOURS_PER_DAY, MINUTES_PER_HOUR, serialOf } from "../../src/dates";
import { MAX_LISTED } from "../limits";
import type { Gap, LogHour, MonthCoverage, Overlap, Span, StuckReading } from "../results";
import type { Channel } from "../settings";
import { DAY, HOUR, MINUTE, spanOf } from "../time";
import type { Readings } from "./readings";
import type { Timeline } from "./timeline";

/** The hours of each month that has any, by the serial of its first day. */
export function byMonth<Hour extends LogHour>(hours: readonly Hour[]): Map<number, Hour[]> {
  const months = new Map<number, Hour[]>();
  let [current, next]: [Hour[], number] = [[], 0];
  for (const hour of hours) {
    if (hour.start >= next) {
      const { year, month } = calendarDate(hour.start);
      [current, next] = [[], serialOf(year, month + 1, 1)];
      months.set(serialOf(year, month, 1), current);
    }
    current.push(hour);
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

/** The times that no usable reading covers, from the first stamp to the last. */
export function gapsOf(timeline: Timeline): Gap[] {
  const { order, readings } = timeline;
  const gaps: Gap[] = [];
  let covered = timeline.startOf(0);
  const reach = (time: number): void => {
    if (time <= covered || gaps.length === MAX_LISTED) return;
    const isClockChange = Math.abs(time - covered - HOUR) < MINUTE && isChangeNight(covered);
    gaps.push({ ...spanOf(covered, time), isClockChange });
  };
  for (let place = 0; place < order.length; place++) {
    if (!readings.usable[order[place]]) continue;
    reach(timeline.startOf(place));
    covered = timeline.endOf(place);
  }
  reach(timeline.endOf(order.length - 1));
  return gaps;
}

function timesOf({ times, fileStarts, count }: Readings, file: number): Float64Array {
  return times.subarray(fileStarts[file], fileStarts[file + 1] ?? count);
}

export function fileSpan(readings: Readings, file: number): Span | undefined {
  const times = timesOf(readings, file);
  let [first, last] = [Infinity, -Infinity];
  for (let at = 0; at < times.length; at++) {
    if (times[at] < first) first = times[at];
    if (times[at] > last) last = times[at];
  }
  return times.length > 0 ? spanOf(first, last) : undefined;
}

/** Where a file's clock goes against the file's own direction, or repeats an hourly stamp. */
function setbacks(times: Float64Array, name: string): Overlap[] {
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

export function overlapsOf(
  readings: Readings,
  files: readonly { readonly name: string; readonly span?: Span }[],
): Overlap[] {
  const between = files.flatMap(({ name, span }, file) =>
    files.slice(file + 1).flatMap((other): Overlap[] => {
      if (!span || !other.span) return [];
      const [from, to] = [Math.max(span.from, other.span.from), Math.min(span.to, other.span.to)];
      return from <= to ? [{ from, to, files: [name, other.name], isClockChange: false }] : [];
    }),
  );
  const within = files.flatMap(({ name }, file) => setbacks(timesOf(readings, file), name));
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
function longRuns(values: Float64Array, order: Uint32Array): [first: number, end: number][] {
  const runs: [number, number][] = [];
  for (let first = 0, end = 1; first < order.length; first = end++) {
    const value = values[order[first]];
    while (end < order.length && values[order[end]] === value) end++;
    if (end - first >= STUCK_READINGS) runs.push([first, end]);
  }
  return runs;
}

/** A plant at rest reads 0 for days, which is no fault. */
export function stuckIn(timeline: Timeline, channel: Channel): StuckReading[] {
  const { order, readings, durations } = timeline;
  const [values, longest] = [readings.values[channel], STUCK_AFTER[channel]];
  if (!values || !longest) return [];
  return longRuns(values, order).flatMap(([first, end]) => {
    const value = values[order[first]];
    const time = durations.subarray(first, end).reduce((a, b) => a + b, 0);
    if (value <= 0 || time < longest) return [];
    return { ...spanOf(timeline.startOf(first), timeline.endOf(end - 1)), channel, value };
  });
}
