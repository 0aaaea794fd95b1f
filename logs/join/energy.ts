/** The energy of each clock hour, from a series of power. */
import type { Intervals } from "../series/points";
import type { Channel } from "../settings";
import { HOUR } from "../time";

const KW_PER_MW = 1000;

/** Hours go by their number, from serial 0. */
export class HourlyEnergy {
  readonly first: number;
  /** In kW × ms. */
  private readonly sums: Float64Array;
  private readonly isLogged: Uint8Array;

  /** `values` are in kW. */
  constructor({ times, durations, values }: Intervals) {
    const last = times.length - 1;
    this.first = Math.floor(times[0] / HOUR) | 0;
    const count =
      last < 0 ? 0 : Math.floor((times[last] + durations[last]) / HOUR) - this.first + 1;
    this.sums = new Float64Array(count);
    this.isLogged = new Uint8Array(count);
    for (let at = 0; at <= last;) at = this.addHour(times, durations, values, at);
  }

  get end(): number {
    return this.first + this.sums.length;
  }

  has(hour: number): boolean {
    return hour >= this.first && hour < this.end && this.isLogged[hour - this.first] === 1;
  }

  mwhIn(hour: number): number | undefined {
    return this.has(hour) ? this.sums[hour - this.first] / HOUR / KW_PER_MW : undefined;
  }

  /** Adds the readings that begin in the same hour as the first, and gives the next. */
  private addHour(
    times: Float64Array,
    durations: Uint32Array,
    values: Float64Array,
    first: number,
  ): number {
    const { sums, isLogged } = this;
    const hour = Math.floor(times[first] / HOUR);
    const end = (hour + 1) * HOUR;
    const place = (hour - this.first) | 0;
    let at = first;
    for (; at < times.length && times[at] < end; at++) {
      const power = values[at];
      if (Number.isNaN(power)) continue;
      let left = durations[at];
      for (let own = place, room = end - times[at]; left > 0; own++, room = HOUR) {
        const time = left < room ? left : room;
        sums[own] += power * time;
        isLogged[own] = 1;
        left -= time;
      }
    }
    return at;
  }
}

export type Energies = Readonly<Partial<Record<Channel, HourlyEnergy>>>;
