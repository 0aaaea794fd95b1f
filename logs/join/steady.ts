/**
 * The join's short cut for the commonest readings: every quantity in one row, none missing, and no
 * end of an hour to cross. It gives the sums that the join would, several times as fast.
 */
import { MIN_EXHAUST_TEMPERATURE_C } from "../../src/flare/hourlyEfficiency";
import type { Intervals } from "../series/points";
import type { Limits } from "../settings";
import { HOUR } from "../time";
import type { Sums } from "./hours";

/** The values beside each reading of the meter. */
export interface Beside {
  readonly ch4: Float64Array;
  readonly temperature?: Float64Array;
  readonly flame?: Float64Array;
  readonly output?: Float64Array;
}

const NONE = new Float64Array(0);

export class SteadyRows {
  private readonly times: Float64Array;
  private readonly durations: Uint32Array;
  private readonly flows: Float64Array;
  private readonly shares: Float64Array;
  private readonly temperatures: Float64Array;
  private readonly flames: Float64Array;
  private readonly outputs: Float64Array;
  private readonly bounds: Float64Array;

  /** A concentration of `leanUpTo` or less is left to the join, which may have to ask about it. */
  constructor(
    meter: Intervals,
    beside: Beside,
    flameAboveC: number,
    leanUpTo: number,
    limits: Limits = {},
  ) {
    ({ times: this.times, durations: this.durations, values: this.flows } = meter);
    this.shares = beside.ch4;
    this.temperatures = beside.temperature ?? NONE;
    this.flames = beside.flame ?? NONE;
    this.outputs = beside.output ?? NONE;
    this.bounds = Float64Array.of(
      flameAboveC,
      leanUpTo,
      limits.minTemperatureC ?? NaN,
      limits.maxTemperatureC ?? NaN,
      limits.minFlowM3PerHour ?? NaN,
      limits.maxFlowM3PerHour ?? NaN,
    );
  }

  /** Adds readings from `first` on, and gives the first that it leaves to the join. */
  add(sums: Sums, first: number, last: number): number {
    const { times, durations, flows, shares, temperatures, flames, outputs, bounds } = this;
    const hasTemperature = temperatures.length > 0;
    const hasFlame = flames.length > 0;
    const hasOutput = outputs.length > 0;
    const end = sums.start + HOUR;
    let from = times[first];
    let at = first;
    for (; at < last && times[at] === from; at++) {
      const time = durations[at];
      const flow = flows[at];
      const share = shares[at];
      const temperature = hasTemperature ? temperatures[at] : 0;
      const flame = hasFlame ? flames[at] : 0;
      if (from + time > end || !(share > bounds[1]) || Number.isNaN(flow + temperature + flame))
        break;
      from += time;
      const methane = flow * share * time;
      const isLit = hasFlame ? flame === 1 : hasTemperature && temperature > bounds[0];
      const isKept = !(
        temperature < bounds[2] ||
        temperature > bounds[3] ||
        flow < bounds[4] ||
        flow > bounds[5]
      );
      sums.recorded += time;
      sums.gas += flow * time;
      sums.methane += methane;
      if (hasTemperature) sums.temperature.add(temperature, time);
      if (temperature > MIN_EXHAUST_TEMPERATURE_C) sums.hot += time;
      if (isLit) sums.lit += time;
      if (isKept) sums.withinLimits += time;
      if (isLit && isKept) sums.qualifying += methane;
      if (hasOutput ? outputs[at] > 0 : isLit) {
        sums.running += time;
        sums.runningMethane += methane;
      }
    }
    return at;
  }
}
