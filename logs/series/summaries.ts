/** Finds the rows that sum up a day. Their date alone would be read as a reading at midnight. */
import { DAY } from "../time";
import type { Track } from "./track";

/** A day's total is far above its readings. */
const TIMES_BESIDE = 5;

/** It follows its own day's latest rows (`way` is -1), or precedes them where the newest come first. */
function isOutOfOrder(times: Float64Array, at: number, way: 1 | -1): boolean {
  const [midnight, near, far] = [times[at], times[at + way], times[at + 2 * way]];
  return near < midnight + DAY && near > far && far >= midnight && !(times[at - way] <= near);
}

function towers(flows: Float64Array, at: number): boolean {
  const beside = [flows[at - 1], flows[at + 1]].filter((flow) => flow >= 0);
  return beside.length > 0 && flows[at] > Math.max(1, TIMES_BESIDE * Math.max(...beside));
}

/** Their places. A spreadsheet leaves the time off a true midnight too, so that alone shows nothing. */
export function summariesIn({ times, count, columns, clock, timestamps }: Track): number[] {
  const { bareDates } = timestamps;
  // A serial does not show whether it was written with a time.
  const [first] = columns[0].measurement.series.place.rows;
  const isSerial =
    clock.timeColumn === undefined && /^\d{5}\b/.test(first?.cells[clock.dateColumn] ?? "");
  if (!isSerial && bareDates.size === 0) return [];
  const own = times.subarray(0, count);
  const flows = columns
    .filter(({ measurement }) => measurement.isMeter && measurement.form !== "count")
    .map(({ values }) => values.subarray(0, count));
  const places: number[] = [];
  for (let at = 0; at < count; at++) {
    if (!(isSerial ? Number.isInteger(own[at] / DAY) : bareDates.has(own[at]))) continue;
    const isAmongHours = [own[at - 1], own[at + 1]].some(
      (time) => Math.abs(time - own[at]) % DAY > 0,
    );
    const isMisplaced = isOutOfOrder(own, at, -1) || isOutOfOrder(own, at, 1);
    if (isAmongHours && (isMisplaced || flows.some((one) => towers(one, at)))) places.push(at);
  }
  return places;
}
