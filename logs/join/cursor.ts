/** Walks along a series in order of time. */
import type { Measurement } from "../plan/device";
import type { Series } from "../series/series";

const NOTHING = {
  times: new Float64Array(0),
  durations: new Uint32Array(0),
  values: new Float64Array(0),
};

export class Cursor {
  /** The reading that stands at the time last sought; NaN for none. */
  value = NaN;
  /** When that next changes. */
  until = -Infinity;
  private at = 0;
  private readonly times: Float64Array;
  private readonly durations: Uint32Array;
  private readonly values: Float64Array;

  constructor(readonly series?: Series) {
    ({ times: this.times, durations: this.durations, values: this.values } = series ?? NOTHING);
  }

  /** How the standing reading was measured. */
  get measurement(): Measurement | undefined {
    return this.series?.pieces[this.series.parts[this.at]]?.measurement;
  }

  /** It has the very intervals of the other series, as a column of the same rows mostly has. */
  keepsPaceWith({ times, durations }: Series): boolean {
    return this.times === times && this.durations === durations;
  }

  /** For one that keeps pace, in place of `seek`. */
  moveTo(at: number): void {
    this.value = this.values[(this.at = at)];
  }

  /** Moves on to the start of a part of time, which is never earlier than the last. */
  seek({ from: time }: { readonly from: number }): void {
    const { times, durations } = this;
    let { at } = this;
    while (at < times.length && times[at] + durations[at] <= time) at++;
    this.at = at;
    if (at < times.length && times[at] <= time) {
      this.value = this.values[at];
      this.until = times[at] + durations[at];
    } else {
      this.value = NaN;
      this.until = at < times.length ? times[at] : Infinity;
    }
  }
}
