/** From a counter's counts to the mean rate of each interval between two of them. */
import { DAY, HOUR } from "../time";
import { type Intervals, quantileAbove } from "./points";

/** A rise is believed up to this many times the usual rate, or that of its neighbours, */
const TIMES_NEARBY = 3;
/** or up to this many times the highest rate that two intervals in a row reach. */
const TIMES_SUSTAINED = 1.5;

export interface Jump {
  readonly time: number;
  readonly from: number;
  readonly to: number;
}

export interface Counted {
  /** One fewer than the counts. NaN where the amount is not known. */
  readonly rates: Intervals;
  readonly resets: number;
  /** Rises that no flow explains, as when a meter is swapped. */
  readonly jumps: readonly Jump[];
  /** What was counted during gaps, and for how many steps those lasted. */
  readonly inGaps: { readonly amount: number; readonly steps: number };
}

/**
 * The next count to trust after the one at `from`: the one that follows, unless that is missing,
 * a dropout or one wild count, and the counter then goes on from where it was. -1 for none.
 */
function nextSound({ times, durations, values }: Intervals, from: number): number {
  const count = values[from];
  const next = values[from + 1];
  const isJoined = (at: number): boolean => times[at - 1] + durations[at - 1] === times[at];
  if (!isJoined(from + 1)) return -1;
  if (next >= count) {
    const after = values[from + 2];
    // After a reset the count is small, and after a wild one it is back near where it was.
    return after < next && after >= count && after > next - after && isJoined(from + 2)
      ? from + 2
      : from + 1;
  }
  const limit = times[from] + DAY + 2 * durations[from];
  for (let at = from + 2; at < times.length && isJoined(at) && times[at] <= limit; at++) {
    if (values[at] >= count) return at;
    // A count that rises from where it fell is a reset, or a new meter.
    if (values[at] > next) break;
    if (Number.isNaN(next) && values[at] > 0) return -1;
  }
  return Number.isNaN(next) ? -1 : from + 1;
}

export function ratesOf(counts: Intervals, closes: boolean): Counted {
  const { times, values, durations } = counts;
  const length = Math.max(0, times.length - 1);
  const rates = new Float64Array(length).fill(NaN);
  /** Where the run of intervals that each belongs to begins; most are runs of one. */
  const firsts = new Uint32Array(length);
  const falls: number[] = [];
  const gaps: number[] = [];
  for (let from = 0, to = 0; from < length; from = Math.max(from + 1, to)) {
    to = Number.isNaN(values[from]) ? -1 : nextSound(counts, from);
    if (to < 0 && values[from + 1] > values[from]) gaps.push(from);
    if (to < 0) continue;
    if (values[to] < values[from]) falls.push(from);
    const rate = ((values[to] - values[from]) * HOUR) / (times[to] - times[from]);
    for (let at = from; at < to; at++) {
      if (rate >= 0) rates[at] = rate;
      firsts[at] = from;
    }
  }

  let [sustained, rising, known] = [0, 0, 0];
  for (let at = 0; at < length; at++) {
    if (rates[at] >= 0) known++;
    if (rates[at] > 0) rising++;
    if (firsts[at] !== at || at === 0) continue;
    if (rates[at] > sustained && rates[at - 1] > sustained)
      sustained = Math.min(rates[at], rates[at - 1]);
  }
  // One rise in a counter that otherwise stands still has nothing to vouch for it.
  const usual = rising === 1 && known > 2 ? 0 : quantileAbove(rates, 0, 0.5) || 0;
  const ceiling = Math.max(TIMES_SUSTAINED * sustained, TIMES_NEARBY * usual);

  const doubted: { from: number; to: number }[] = [];
  for (let from = 0, to = 1; from < length; from = to++) {
    if (!(rates[from] > ceiling)) continue;
    while (to < length && firsts[to] === from && rates[to] === rates[from]) to++;
    const nearby = Math.max(rates[from - 1] || 0, rates[to] || 0);
    if (rates[from] > TIMES_NEARBY * nearby) doubted.push({ from, to });
  }
  for (const { from, to } of doubted) rates.fill(NaN, from, to);
  // After a reset or a rollover, the new count is what has surely passed.
  for (const at of falls) {
    const rate = (values[at + 1] * HOUR) / durations[at];
    rates[at] = rate <= ceiling ? rate : NaN;
  }
  const inGaps = { amount: 0, steps: 0 };
  for (const at of gaps) {
    const [rise, time] = [values[at + 1] - values[at], times[at + 1] - times[at]];
    if (ceiling > 0 && (rise * HOUR) / time > ceiling) continue;
    inGaps.amount += rise;
    inGaps.steps += time / durations[at];
  }

  const [first, end] = closes ? [1, length + 1] : [0, length];
  return {
    rates: {
      times: times.subarray(0, length),
      durations: durations.subarray(0, length),
      values: rates,
      parts: counts.parts.subarray(first, end),
      lines: counts.lines.subarray(first, end),
    },
    resets: falls.length,
    jumps: doubted.map(({ from, to }) => ({ time: times[to], from: values[from], to: values[to] })),
    inGaps,
  };
}
