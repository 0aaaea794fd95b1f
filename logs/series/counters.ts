/** From a counter's counts to the mean rate of each interval between two of them. */
import { HOUR } from "../time";
import { type Intervals, quantileAbove } from "./points";

/** A rise is believed up to this many times the usual rate, or that of its neighbours, */
const TIMES_NEARBY = 3;
/** or up to this many times the highest rate that two intervals in a row reach. */
const TIMES_SUSTAINED = 1.5;

/** After a fall, the new count is believed up to this many times the rise beside it. */
const TIMES_AFTER_RESET = 1.1;

/** Two swaps in a row vouch for each other, but not for this many times what three intervals reach. */
const TIMES_ABSURD = 100;
/** In m³/h or kW. Below it, such a pair may be a short run after the creep of an idle meter. */
const LEAST_ABSURD = 1e5;
/** So few rises in a counter that otherwise stands still have nothing to vouch for them. */
const FEW_RISES = 2;
const STILL_PER_RISE = 3;

export interface Jump {
  readonly time: number;
  readonly from: number;
  readonly to: number;
}

export interface Counted {
  /** One fewer than the counts. NaN where the amount is not known. */
  readonly rates: Intervals;
  readonly resets: number;
  /** Changes that no flow explains, as when a meter is swapped. */
  readonly jumps: readonly Jump[];
  /** Those of them that the time at rest before them could explain, as a frozen count would. */
  readonly afterRest: number;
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
  for (let at = from + 2; at < times.length && isJoined(at); at++) {
    if (values[at] >= count) return at;
    // A count that rises from where it fell is a reset, or a new meter.
    if (values[at] > next) break;
    if (Number.isNaN(next) && values[at] > 0) return -1;
  }
  return Number.isNaN(next) ? -1 : from + 1;
}

interface Levels {
  /** The highest rate that the counter plainly reaches; 0 if it shows none. */
  readonly high: number;
  /** One interval is believed up to this, */
  readonly ceiling: number;
  /** and never above this. */
  readonly absurd: number;
}

function levelsOf(rates: Float64Array, firsts: Uint32Array): Levels {
  let [twice, thrice, rising, known] = [0, 0, 0, 0];
  for (let at = 0; at < rates.length; at++) {
    if (rates[at] >= 0) known++;
    if (rates[at] > 0) rising++;
    if (firsts[at] !== at || !(rates[at] > thrice && rates[at - 1] > thrice)) continue;
    const pair = Math.min(rates[at], rates[at - 1]);
    twice = Math.max(twice, pair);
    if (rates[at - 2] > thrice) thrice = Math.min(pair, rates[at - 2]);
  }
  const isStill = rising <= FEW_RISES && twice === 0 && known >= STILL_PER_RISE * rising;
  const usual = isStill ? 0 : quantileAbove(rates, 0, 0.5) || 0;
  const absurd =
    thrice > 0 ? Math.max(LEAST_ABSURD, TIMES_ABSURD * Math.max(thrice, usual)) : Infinity;
  const sustained = twice > absurd ? thrice : twice;
  const ceiling = Math.max(TIMES_SUSTAINED * sustained, TIMES_NEARBY * usual);
  return { high: Math.max(sustained, usual), ceiling, absurd };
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

  const { high, ceiling, absurd } = levelsOf(rates, firsts);
  const doubted: { from: number; to: number }[] = [];
  let afterRest = 0;
  for (let from = 0, to = 1; from < length; from = to++) {
    if (!(rates[from] > TIMES_SUSTAINED * high)) continue;
    while (to < length && firsts[to] === from && rates[to] === rates[from]) to++;
    const nearby = Math.max(rates[from - 1] || 0, rates[to] || 0);
    // One interval may hold a burst. A mean over several hardly can, and may hide a swap.
    const most =
      to - from > 1 ? TIMES_SUSTAINED * nearby : Math.max(ceiling, TIMES_NEARBY * nearby);
    if (rates[from] <= Math.min(most, absurd)) continue;
    doubted.push({ from, to });
    let rested = from;
    while (rates[rested - 1] === 0) rested--;
    const rise = values[to] - values[from];
    const couldBeGas =
      high === 0 || (rise * HOUR) / (times[to] - times[rested]) <= TIMES_SUSTAINED * high;
    if (rested < from && couldBeGas) afterRest += rise;
  }
  for (const { from, to } of doubted) rates.fill(NaN, from, to);
  // After a reset or a rollover, the new count has surely passed. A new meter's own count has not.
  const afterFalls = falls.map((at) => {
    const beside = [rates[at - 1], rates[at + 1]].filter((rate) => rate >= 0);
    const most = TIMES_AFTER_RESET * (beside.length > 0 ? Math.max(...beside) : high);
    const rate = (values[at + 1] * HOUR) / durations[at];
    return rate <= Math.min(most, ceiling) ? rate : NaN;
  });
  falls.forEach((from, at) => {
    rates[from] = afterFalls[at];
    if (Number.isNaN(rates[from])) doubted.push({ from, to: from + 1 });
  });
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
    afterRest,
    inGaps,
  };
}
