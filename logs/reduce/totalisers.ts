/** Volumes from a counter's readings: as the source of the flow, or as a check on it. */
import type { TotaliserCheck } from "../results";
import { HOUR } from "../time";
import type { Timeline } from "./timeline";

/** Next to a fall, a rise is believed up to this many times the usual rate. */
const RATE_NEAR_RESET = 3;
/** Anywhere else, up to this many. */
const RATE_OF_A_JUMP = 100;
const RATES_TO_JUDGE = 2000;

class Counter {
  resets = 0;
  private readonly usualRate: number;
  /** The count fell, and has not risen since. */
  private hasFallen = false;

  constructor(
    private readonly timeline: Timeline,
    private readonly counts: Float64Array,
  ) {
    const { length } = timeline.order;
    const rates: number[] = [];
    for (let place = 0; place < length; place++) {
      const rate = this.rise(place) / timeline.durations[place];
      if (!(rate > 0)) continue;
      rates.push(rate);
      place += Math.floor(length / RATES_TO_JUDGE);
    }
    this.usualRate = rates.sort((a, b) => a - b)[(rates.length - 1) >> 1] ?? 0;
  }

  /** The stamp at the other end of the interval is in the log. */
  isClosed(place: number): boolean {
    const { timeline } = this;
    const first = timeline.stampCloses ? place - 1 : place;
    if (first < 0 || first + 1 >= timeline.order.length) return false;
    return timeline.endOf(first) === timeline.startOf(first + 1);
  }

  /** The volume in the interval at `place`, or NaN. Call it for each place in turn. */
  volume(place: number): number {
    const rise = this.rise(place);
    const usual = this.usualRate * this.timeline.durations[place];
    const { readings, order } = this.timeline;
    const correction = readings.values.correction?.[order[place]] ?? 1;
    if (rise < 0) {
      // After a reset or a rollover, the new count is gas that has surely passed.
      const count = this.countAfter(place);
      this.resets++;
      this.hasFallen = true;
      return count <= RATE_NEAR_RESET * usual ? count * correction : NaN;
    }
    const isNearFall = this.hasFallen || this.rise(place + 1) < 0;
    if (rise > 0) this.hasFallen = false;
    return rise <= (isNearFall ? RATE_NEAR_RESET : RATE_OF_A_JUMP) * usual
      ? rise * correction
      : NaN;
  }

  private countAfter(place: number): number {
    return this.counts[this.timeline.order[this.timeline.stampCloses ? place : place + 1]];
  }

  private rise(place: number): number {
    return this.isClosed(place) ? this.countAfter(place) - this.countAfter(place - 1) : NaN;
  }
}

/** Gives each reading the mean flow of its interval. */
export function flowFromCounter(timeline: Timeline, counts: Float64Array): void {
  const { readings, order, durations } = timeline;
  const counter = new Counter(timeline, counts);
  const flow = (readings.values.flow = new Float64Array(readings.count));
  order.forEach((reading, place) => {
    flow[reading] = (counter.volume(place) * HOUR) / durations[place];
    if (!Number.isNaN(flow[reading])) return;
    const cause = counter.isClosed(place)
      ? "a fault, a fall or a jump leaves the volume unknown"
      : "no count at the other end of the interval";
    readings.leaveOut(reading, `Gas totaliser: ${cause}`);
  });
}

export function checkAgainst(
  timeline: Timeline,
  channel: TotaliserCheck["channel"],
): TotaliserCheck[] {
  const { readings, order, durations } = timeline;
  const { flow, ch4, [channel]: counts } = readings.values;
  const share = channel === "methaneTotaliser" ? ch4 : undefined;
  if (!flow || !counts) return [];
  const counter = new Counter(timeline, counts);
  let [summedM3, countedM3] = [0, 0];
  order.forEach((reading, place) => {
    const volume = counter.volume(place);
    if (Number.isNaN(volume) || !readings.usable[reading]) return;
    countedM3 += volume;
    summedM3 += (flow[reading] * (share?.[reading] ?? 1) * durations[place]) / HOUR;
  });
  return [{ channel, summedM3, countedM3, resets: counter.resets }];
}
