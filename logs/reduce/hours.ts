/** Sums the readings into clock hours. Every product and every rule is applied reading by reading. */
import { MIN_EXHAUST_TEMPERATURE_C } from "../../src/flare/hourlyEfficiency";
import { measuredEfficiency, OXYGEN_IN_AIR } from "../../src/flare/measuredEfficiency";
import { minuteEfficiency } from "../../src/flare/minuteEfficiency";
import type { LogHour } from "../results";
import type { Limits, LogSettings } from "../settings";
import { DAY, HOUR, MINUTE } from "../time";
import type { Pace } from "../pace";
import type { Readings } from "./readings";
import type { Timeline } from "./timeline";

const KW_PER_MW = 1000;

/** A mean over time of the readings that are there. */
class Mean {
  sum = 0;
  weight = 0;

  add(value: number, weight: number): void {
    if (Number.isNaN(value)) return;
    this.sum += value * weight;
    this.weight += weight;
  }

  get value(): number | undefined {
    return this.weight > 0 ? this.sum / this.weight : undefined;
  }
}

/** One hour's sums. Times are ms, and volumes m³/h × ms. */
class Sums {
  recorded = 0;
  hot = 0;
  lit = 0;
  withinLimits = 0;
  gas = 0;
  methane = 0;
  qualifying = 0;
  destroyed = 0;
  /** Weighted by gas. One missing reading makes them NaN, so that nothing is filled in. */
  exhaustO2 = 0;
  exhaustCh4 = 0;
  readonly temperature = new Mean();
  readonly gasTemperature = new Mean();
  readonly gasPressure = new Mean();
  readonly barometric = new Mean();
  readonly power = new Mean();

  constructor(readonly start: number) {}
}

/** A missing reading is within no limit that is set. */
const isWithin = (value: number, min?: number, max?: number): boolean =>
  (min === undefined || value >= min) && (max === undefined || value <= max);

function keeps(limits: Limits, flow: number, temperature: number): boolean {
  return (
    isWithin(temperature, limits.minTemperatureC, limits.maxTemperatureC) &&
    isWithin(flow, limits.minFlowM3PerHour, limits.maxFlowM3PerHour)
  );
}

class Reducer {
  readonly hours: LogHour[] = [];
  private sums = new Sums(-1);
  private readonly flameAboveC: number;

  constructor(
    private readonly values: Readings["values"],
    private readonly settings: LogSettings,
  ) {
    this.flameAboveC = settings.flameAboveC ?? MIN_EXHAUST_TEMPERATURE_C;
  }

  /** A reading that runs over the end of an hour is shared out by time. */
  add(reading: number, start: number, end: number): void {
    for (let from = start; from < end; from = this.sums.start + HOUR) {
      if (from >= this.sums.start + HOUR) this.open(from - (from % HOUR));
      this.addPart(reading, Math.min(end, this.sums.start + HOUR) - from);
    }
  }

  open(start: number): void {
    if (this.sums.recorded > 0) this.hours.push(this.hourOf(this.sums));
    this.sums = new Sums(start);
  }

  private addPart(reading: number, time: number): void {
    const { sums, values } = this;
    const { limits } = this.settings;
    const flow = values.flow ? values.flow[reading] : 0;
    const methane = values.ch4 ? flow * values.ch4[reading] * time : 0;
    const temperature = values.temperature ? values.temperature[reading] : NaN;
    const isLit = values.flame ? values.flame[reading] === 1 : temperature > this.flameAboveC;
    const isKept = !limits || keeps(limits, flow, temperature);
    sums.recorded += time;
    sums.gas += flow * time;
    sums.methane += methane;
    if (temperature > MIN_EXHAUST_TEMPERATURE_C) sums.hot += time;
    if (isLit) sums.lit += time;
    if (isKept) sums.withinLimits += time;
    if (isLit && isKept) sums.qualifying += methane;
    if (isLit && isKept && values.exhaustO2) sums.destroyed += methane * this.measured(reading);
    if (flow > 0 && values.exhaustO2) sums.exhaustO2 += flow * time * values.exhaustO2[reading];
    if (flow > 0 && values.exhaustCh4) sums.exhaustCh4 += flow * time * values.exhaustCh4[reading];
    sums.temperature.add(temperature, time);
    if (values.gasTemperature) sums.gasTemperature.add(values.gasTemperature[reading], time);
    if (values.gasPressure) sums.gasPressure.add(values.gasPressure[reading], time);
    if (values.barometricPressure) sums.barometric.add(values.barometricPressure[reading], time);
    if (values.power) sums.power.add(values.power[reading], time);
  }

  /** Option B.2 for a reading that qualifies. A missing analysis, or one of plain air, gives 0. */
  private measured(reading: number): number {
    const { ch4, exhaustO2, exhaustCh4 } = this.values;
    const [oxygen, slip] = [exhaustO2?.[reading] ?? NaN, exhaustCh4?.[reading] ?? NaN];
    if (!ch4 || !(oxygen < OXYGEN_IN_AIR && slip >= 0)) return 0;
    const measured = measuredEfficiency({ ch4: ch4[reading] }, oxygen, slip);
    const setup = { option: "B.2", lowHeight: this.settings.lowHeight } as const;
    return minuteEfficiency(setup, { flame: true, withinSpec: true, measured });
  }

  private hourOf(sums: Sums): LogHour {
    const { flow, ch4, temperature, flame, exhaustO2, exhaustCh4, power } = this.values;
    const hasMethane = flow && ch4;
    const hasFlame = flame ?? temperature;
    const [oxygen, slip] = [sums.exhaustO2 / sums.gas, sums.exhaustCh4 / sums.gas];
    const isAnalysed = oxygen < OXYGEN_IN_AIR && slip >= 0;
    return {
      start: sums.start / DAY,
      minutesRecorded: sums.recorded / MINUTE,
      gasM3: flow && sums.gas / HOUR,
      methaneM3: hasMethane && sums.methane / HOUR,
      ch4Fraction: hasMethane && (sums.gas > 0 ? Math.min(1, sums.methane / sums.gas) : 0),
      minutesAbove500C: temperature && sums.hot / MINUTE,
      minutesWithFlame: hasFlame && sums.lit / MINUTE,
      minutesWithinLimits: this.settings.limits && sums.withinLimits / MINUTE,
      qualifyingMethaneM3: hasMethane && hasFlame && sums.qualifying / HOUR,
      destroyedMethaneM3: hasMethane && exhaustO2 && exhaustCh4 && sums.destroyed / HOUR,
      exhaustO2: exhaustO2 && isAnalysed ? oxygen : undefined,
      exhaustCh4MgPerM3: exhaustCh4 && isAnalysed ? slip : undefined,
      temperatureC: sums.temperature.value,
      gasTemperatureC: sums.gasTemperature.value,
      gasPressureKPa: sums.gasPressure.value,
      barometricKPa: sums.barometric.value,
      energyMWh: power && sums.power.sum / HOUR / KW_PER_MW,
    };
  }
}

export async function hoursOf(
  timeline: Timeline,
  settings: LogSettings,
  pace: Pace,
): Promise<LogHour[]> {
  const { readings, order, durations } = timeline;
  const reducer = new Reducer(readings.values, settings);
  await pace.through(order.length, (from, to) => {
    for (let place = from; place < to; place++) {
      if (!readings.usable[order[place]]) continue;
      const start = timeline.startOf(place);
      reducer.add(order[place], start, start + durations[place]);
    }
  });
  reducer.open(Infinity);
  return reducer.hours;
}
