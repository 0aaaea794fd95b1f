/** Puts a series' readings in order of time, with one to each timestamp. */
import type { Pace } from "../pace";
import { type Points, taken } from "./points";

/** Why a reading gives way to another of the same time. */
export type Clash = "duplicate" | "conflict" | "coarser";

/** Fills `order` with runs that rise, turning round those that fall. Gives where each run ends. */
function risingRuns(times: Float64Array, order: Uint32Array): number[] {
  const ends: number[] = [];
  for (let start = 0; start < order.length; start = ends[ends.length - 1]) {
    const falls = times[start + 1] < times[start];
    let end = start + 1;
    while (end < order.length && times[end] < times[end - 1] === falls) end++;
    for (let at = start; at < end; at++) order[at] = falls ? start + end - 1 - at : at;
    ends.push(end);
  }
  return ends;
}

/**
 * A merge sort of the runs that the files already have, so a log in order or newest first costs one
 * pass. Unlike the built-in sort, it can rest between passes.
 */
async function sorted(times: Float64Array, pace: Pace): Promise<Uint32Array> {
  const count = times.length;
  let order = new Uint32Array(count);
  let ends = risingRuns(times, order);
  let merged = new Uint32Array(ends.length > 1 ? count : 0);
  while (ends.length > 1) {
    for (let run = 0; run < ends.length; run += 2) {
      const [start, middle, end] = [ends[run - 1] ?? 0, ends[run], ends[run + 1] ?? ends[run]];
      for (let at = start, left = start, right = middle; at < end; at++) {
        const isLeft =
          right === end || (left < middle && times[order[left]] <= times[order[right]]);
        merged[at] = order[isLeft ? left++ : right++];
      }
    }
    ends = ends.filter((_, run) => run % 2 === 1 || run === ends.length - 1);
    [order, merged] = [merged, order];
    await pace.rest();
  }
  return order;
}

/** All columns of a table have the same times, which are looked over once. */
const rising = new WeakSet<Float64Array>();

export function isRising(times: Float64Array): boolean {
  if (rising.has(times)) return true;
  for (let at = 1; at < times.length; at++) if (times[at] <= times[at - 1]) return false;
  rising.add(times);
  return true;
}

/**
 * Of two readings at one time, a usable one is kept, then the one with the shorter step, then the
 * one that claims less: the lower, or with a `sign` of -1 the higher. The files' order never matters.
 */
export async function inOrder<Own extends Points>(
  points: Own,
  sign: number,
  pace: Pace,
  onClash: (dropped: number, clash: Clash) => void,
): Promise<Own> {
  const { times, values, durations } = points;
  if (isRising(times)) return points;
  const order = await sorted(times, pace);
  let kept = 0;
  await pace.through(order.length, (from, to) => {
    for (let at = from; at < to; at++) {
      const reading = order[at];
      if (kept === 0 || times[reading] !== times[order[kept - 1]]) {
        order[kept++] = reading;
        continue;
      }
      const rival = order[kept - 1];
      const unusable = Number(Number.isNaN(values[reading])) - Number(Number.isNaN(values[rival]));
      const longer = durations ? durations[reading] - durations[rival] : 0;
      // The same reading in two units differs in its last digits.
      const excess = values[reading] - values[rival];
      const isBetter = (unusable || longer || sign * excess) < 0;
      if (isBetter) order[kept - 1] = reading;
      const differs = Math.abs(excess) > 1e-9 * Math.abs(values[rival]);
      if (Number.isNaN(excess)) continue;
      onClash(isBetter ? rival : reading, longer ? "coarser" : differs ? "conflict" : "duplicate");
    }
  });
  return taken(points, order.subarray(0, kept));
}
