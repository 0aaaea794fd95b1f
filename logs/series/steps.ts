/**
 * How long each reading stands: until the next one, unless that comes later than the series' step
 * allows, in which case it stands for one step and the rest is a gap. The step may change.
 */
import { DAY, HOUR, MINUTE, SECOND } from "../time";

const LOOK_AHEAD = 16;
/** Equal intervals in a row that show a new step. */
const RUN = 3;
/** Lost rows can give a few equal intervals of up to four steps by chance; this many, hardly. */
const LONG_RUN = 6;
const ROUND_STEPS = [SECOND, MINUTE]
  .flatMap((unit) => [1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30, 60].map((count) => count * unit))
  .concat([2, 3, 4, 6, 8, 12, 24].map((hours) => hours * HOUR));
/** Far longer than any step, and within a Uint32. */
const LONGEST_INTERVAL = 4e9;

/** A timestamp may come late by less than half a step, and by five minutes in each hour at most. */
export const isOneStep = (interval: number, step: number): boolean =>
  interval < 1.5 * step && interval <= step + Math.max(5 * MINUTE, step / 12);
const isAlike = (a: number, b: number): boolean => Math.abs(a - b) <= 0.1 * Math.min(a, b);

/** The step behind intervals that jitter; 0 if it is over a day. */
function stepOf(intervals: Iterable<number>): number {
  const sorted = [...intervals].sort((a, b) => a - b);
  const median = sorted[(sorted.length - 1) >> 1];
  const step = ROUND_STEPS.find((round) => Math.abs(median - round) <= 0.05 * round) ?? median;
  return step <= DAY ? step : 0;
}

function runStep(intervals: Uint32Array, at: number, length: number): number {
  if (at + length > intervals.length) return 0;
  for (let next = at + 1; next < at + length; next++) {
    if (!isAlike(intervals[at], intervals[next])) return 0;
  }
  return stepOf(intervals.subarray(at, at + length));
}

/** The shortest interval that recurs; 0 if none does. */
function recurringStep(ahead: Uint32Array): number {
  const sorted = ahead.slice().sort();
  const least = sorted.find((interval, at) => at > 0 && isAlike(interval, sorted[at - 1])) ?? 0;
  const near = sorted.filter((interval) => interval > least / 1.5 && isOneStep(interval, least));
  return least && stepOf(near);
}

/** The step from `at` on, given the step so far. */
function nextStep(intervals: Uint32Array, at: number, step: number): number {
  const interval = intervals[at];
  if (isOneStep(interval, step)) return runStep(intervals, at, RUN) || step;
  // Outages of some hours are often alike by chance too.
  const isPlain = interval > 4.5 * step && isOneStep(interval, HOUR);
  const byRun = runStep(intervals, at, isPlain ? RUN : LONG_RUN);
  if (byRun) return byRun;
  const ahead = intervals.subarray(at, at + LOOK_AHEAD);
  if (ahead.length < RUN || ahead.some((later) => isOneStep(later, step))) return step;
  // The old step does not come back. Beyond a gap, though, the new one has not begun yet.
  const fresh = recurringStep(ahead);
  const isLikely = fresh <= HOUR || ROUND_STEPS.includes(fresh);
  return isLikely && isOneStep(interval, fresh) ? fresh : step;
}

/** The step at the start; 0 if there is none. One interval shows a step of an hour at most. */
function firstStep(intervals: Uint32Array): number {
  const step = runStep(intervals, 0, RUN) || recurringStep(intervals.subarray(0, LOOK_AHEAD));
  const least = step || stepOf([intervals.reduce((a, b) => Math.min(a, b), Infinity)]);
  return step || (least <= HOUR ? least : 0);
}

export interface Timing {
  /** How long each reading stands, in ms. */
  readonly durations: Uint32Array;
  /** Each step, with the readings taken at it, the commonest first. */
  readonly steps: readonly (readonly [step: number, readings: number])[];
  /** Why the timestamps show no step. */
  readonly doubt?: string;
}

/** With how long the last reading stands. */
type Settled = Omit<Timing, "durations"> & { readonly last: number };

/** A timestamp that closes its interval is one that opens it, with time running backwards. */
function timed(
  times: Float64Array,
  closes: boolean,
  settle: (intervals: Uint32Array) => Settled,
): Timing {
  const durations = new Uint32Array(times.length);
  const intervals = durations.subarray(0, -1);
  for (let at = 0; at < intervals.length; at++)
    intervals[at] = Math.min(LONGEST_INTERVAL, times[at + 1] - times[at]);
  if (closes) intervals.reverse();
  const { last, steps, doubt } = settle(intervals);
  durations[intervals.length] = last;
  return { durations: closes ? durations.reverse() : durations, steps, doubt };
}

/** Turns the intervals into how long each reading stands, in place. */
function followSteps(intervals: Uint32Array): Settled {
  const { length } = intervals;
  let step = firstStep(intervals);
  if (step === 0) {
    const doubt =
      length === 0 ? "has one timestamp, and so no step" : "has no regular step of a day or less";
    intervals.fill(0);
    return { last: 0, steps: [], doubt };
  }
  const tally = new Map<number, number>();
  let [since, irregular] = [0, 0];
  const count = (end: number): unknown => tally.set(step, (tally.get(step) ?? 0) + end - since);
  for (let at = 0; at < length; at++) {
    const interval = intervals[at];
    if (interval === step) continue;
    const next = isAlike(interval, step) ? step : nextStep(intervals, at, step);
    if (next !== step && at > since) count(at);
    if (next !== step) [step, since] = [next, at];
    if (Math.abs(interval - step) > step / 4) irregular++;
    if (!isOneStep(interval, step)) intervals[at] = step;
  }
  count(length);
  const isOnChange =
    (irregular > length / 2 && irregular > 1) || (irregular > length / 3 && irregular > 2);
  return {
    last: step,
    // Every step is reported, however rare: a longer one covers time that would be a gap.
    steps: [...tally].sort((a, b) => b[1] - a[1]),
    doubt: isOnChange ? "has no regular step, like a log that records on change" : undefined,
  };
}

/** All columns of a table have the same times, whose steps are found once. */
const known = new WeakMap<Float64Array, Timing>();

export function ownTiming(times: Float64Array, closes: boolean): Timing {
  const timing = (closes ? undefined : known.get(times)) ?? timed(times, closes, followSteps);
  if (!closes) known.set(times, timing);
  return timing;
}

/** Each reading stands until the next, for `step` at most. */
export function fixedTiming(
  times: Float64Array,
  closes: boolean,
  step: number,
  isOnChange: boolean,
): Timing {
  return timed(times, closes, (intervals) => {
    for (let at = 0; at < intervals.length; at++) intervals[at] = Math.min(intervals[at], step);
    // Nothing shows that a log on change went on for long after its last row.
    const last = isOnChange && intervals.length > 1 ? Math.min(step, HOUR) : step;
    return { last, steps: [[step, times.length]] };
  });
}
