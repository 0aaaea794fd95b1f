/** Puts the readings of all files in order of time, with one to each stamp. */
import { MIN_EXHAUST_TEMPERATURE_C } from "../../src/flare/hourlyEfficiency";
import type { Pace } from "../pace";
import type { Readings } from "./readings";

export const CONFLICT =
  "Same time as another row, with other values; the row that claims less is used";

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
async function sorted({ times, count }: Readings, pace: Pace): Promise<Uint32Array> {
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

/** Below 0 where reading `a` claims less than `b`; 0 where they hold the same values. */
function comparer({ values }: Readings): (a: number, b: number) => number {
  const { flow, ch4, temperature, flame } = values;
  // Cold gas earns nothing, however much of it there is.
  const burns = (at: number): number =>
    Number(!temperature || temperature[at] > MIN_EXHAUST_TEMPERATURE_C) +
    Number(!flame || flame[at] === 1);
  const methane = (at: number): number => (flow?.[at] ?? 1) * (ch4?.[at] ?? 1);
  const columns = [temperature, flame, ...Object.values(values)].flatMap((column) =>
    column ? [column] : [],
  );
  const known = (value: number): number => (Number.isNaN(value) ? -Number.MAX_VALUE : value);
  return (a, b) =>
    columns.reduce(
      (sign, column) => sign || known(column[a]) - known(column[b]),
      burns(a) - burns(b) || known(methane(a)) - known(methane(b)),
    );
}

/** Which of two rows with one stamp is used turns on their values, never on the files' order. */
export async function timeOrder(readings: Readings, pace: Pace): Promise<Uint32Array> {
  const order = await sorted(readings, pace);
  const { times, usable } = readings;
  const compare = comparer(readings);
  let kept = 0;
  await pace.through(order.length, (from, to) => {
    for (let at = from; at < to; at++) {
      const reading = order[at];
      if (kept === 0 || times[reading] !== times[order[kept - 1]]) {
        order[kept++] = reading;
        continue;
      }
      const rival = order[kept - 1];
      const sign = usable[rival] - usable[reading] || compare(reading, rival);
      if (sign < 0) order[kept - 1] = reading;
      readings.leaveOut(sign < 0 ? rival : reading, sign === 0 ? "Duplicate" : CONFLICT);
    }
  });
  return order.subarray(0, kept);
}
