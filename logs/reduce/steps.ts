/**
 * How long each reading stands: until the next one, unless that comes later than the log's step
 * allows, in which case it stands for one step and the rest is a gap. The step may change.
 */
import { HOUR, MINUTE, SECOND } from "../time";

const LOOK_AHEAD = 16;
/** Equal intervals in a row that show a new step. */
const RUN = 3;
/** Lost rows can give a few equal intervals of up to four steps by chance; this many, hardly. */
const LONG_RUN = 6;
const ROUND_STEPS = [SECOND, MINUTE].flatMap((unit) =>
  [1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30, 60].map((count) => count * unit),
);

/** A stamp may come late by less than half a step, and by five minutes at most. */
const isOneStep = (interval: number, step: number): boolean =>
  interval < 1.5 * step && interval <= step + 5 * MINUTE;
const isAlike = (a: number, b: number): boolean => Math.abs(a - b) <= 0.1 * Math.min(a, b);

/** The step behind intervals that jitter; 0 if it is over an hour. */
function stepOf(intervals: Iterable<number>): number {
  const sorted = [...intervals].sort((a, b) => a - b);
  const median = sorted[(sorted.length - 1) >> 1];
  const step = ROUND_STEPS.find((round) => Math.abs(median - round) <= 0.05 * round) ?? median;
  return step <= HOUR ? step : 0;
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
  const byRun = runStep(intervals, at, interval > 4.5 * step ? RUN : LONG_RUN);
  if (byRun) return byRun;
  const ahead = intervals.subarray(at, at + LOOK_AHEAD);
  if (ahead.length < RUN || ahead.some((later) => isOneStep(later, step))) return step;
  // The old step does not come back. Beyond a gap, though, the new one has not begun yet.
  const fresh = recurringStep(ahead);
  return isOneStep(interval, fresh) ? fresh : step;
}

/** The step at the start of the log; 0 if it has none of an hour or less. */
export function firstStep(intervals: Uint32Array): number {
  const least = intervals.reduce((a, b) => Math.min(a, b), Infinity);
  return (
    runStep(intervals, 0, RUN) ||
    recurringStep(intervals.subarray(0, LOOK_AHEAD)) ||
    stepOf([least])
  );
}

/** Turns the intervals between stamps into how long each reading stands, in place. */
export class Stepper {
  /** The readings taken at each step. */
  readonly tally = new Map<number, number>();

  constructor(
    private readonly intervals: Uint32Array,
    /** The step so far. */
    public step: number,
    private readonly isFixed: boolean,
  ) {}

  advance(from: number, to: number): void {
    const { intervals, isFixed } = this;
    let since = from;
    for (let at = from; at < to; at++) {
      const interval = intervals[at];
      if (interval === this.step) continue;
      const step =
        isFixed || isAlike(interval, this.step) ? this.step : nextStep(intervals, at, this.step);
      if (step !== this.step) {
        this.count(at - since);
        [this.step, since] = [step, at];
      }
      if (isFixed ? interval > step : !isOneStep(interval, step)) intervals[at] = step;
    }
    this.count(to - since);
  }

  private count(readings: number): void {
    this.tally.set(this.step, (this.tally.get(this.step) ?? 0) + readings);
  }
}
