/** The sums of one clock hour, and the hour that they make. */
import { OXYGEN_IN_AIR } from "../../src/flare/measuredEfficiency";
import { GJ_PER_MWH } from "../../src/units";
import type { LogHour } from "../results";
import { DAY, HOUR, MINUTE } from "../time";
import type { Energies } from "./energy";

/** A mean over time of the readings that are there. */
class Mean {
  private sum = 0;
  private weight = 0;

  add(value: number, weight: number): void {
    if (Number.isNaN(value)) return;
    this.sum += value * weight;
    this.weight += weight;
  }

  clear(): void {
    this.sum = this.weight = 0;
  }

  get value(): number | undefined {
    return this.weight > 0 ? this.sum / this.weight : undefined;
  }
}

/** Times are ms, and volumes m³/h × ms. */
export class Sums {
  recorded = 0;
  hot = 0;
  lit = 0;
  running = 0;
  withinLimits = 0;
  gas = 0;
  methane = 0;
  runningMethane = 0;
  qualifying = 0;
  destroyed = 0;
  /** Weighted by gas. One missing reading makes them NaN, so that nothing is filled in. */
  exhaustO2 = 0;
  exhaustCh4 = 0;
  readonly temperature = new Mean();
  readonly gasTemperature = new Mean();
  readonly gasPressure = new Mean();
  readonly barometric = new Mean();

  start = -Infinity;

  /** One set of sums serves hour after hour. */
  open(start: number): this {
    this.start = start;
    this.recorded = this.hot = this.lit = this.running = this.withinLimits = 0;
    this.gas = this.methane = this.runningMethane = this.qualifying = this.destroyed = 0;
    this.exhaustO2 = this.exhaustCh4 = 0;
    this.temperature.clear();
    this.gasTemperature.clear();
    this.gasPressure.clear();
    this.barometric.clear();
    return this;
  }
}

/** What a device's series can tell. */
export interface Measured {
  readonly temperature: boolean;
  readonly flame: boolean;
  readonly exhaustO2: boolean;
  readonly exhaustCh4: boolean;
  readonly gas: boolean;
  readonly methane: boolean;
  readonly running: boolean;
  readonly limits: boolean;
}

const when = (isKnown: boolean, value: number): number | undefined => (isKnown ? value : undefined);

export function hourOf(sums: Sums, measured: Measured, energies: Energies): LogHour {
  const { gas, methane, running, temperature, flame, exhaustO2, exhaustCh4 } = measured;
  const hasFlame = flame || temperature;
  const [oxygen, slip] = [sums.exhaustO2 / sums.gas, sums.exhaustCh4 / sums.gas];
  const isAnalysed = oxygen < OXYGEN_IN_AIR && slip >= 0;
  const hour = (sums.start / HOUR) | 0;
  const heat = energies.heat?.mwhIn(hour);
  return {
    start: sums.start / DAY,
    minutesRecorded: sums.recorded / MINUTE,
    gasM3: when(gas, sums.gas / HOUR),
    methaneM3: when(methane, sums.methane / HOUR),
    ch4Fraction: when(methane, sums.gas > 0 ? Math.min(1, sums.methane / sums.gas) : 0),
    minutesAbove500C: when(temperature, sums.hot / MINUTE),
    minutesWithFlame: when(hasFlame, sums.lit / MINUTE),
    minutesWithinLimits: when(measured.limits, sums.withinLimits / MINUTE),
    qualifyingMethaneM3: when(methane && hasFlame, sums.qualifying / HOUR),
    destroyedMethaneM3: when(methane && exhaustO2 && exhaustCh4, sums.destroyed / HOUR),
    exhaustO2: when(exhaustO2 && isAnalysed, oxygen),
    exhaustCh4MgPerM3: when(exhaustCh4 && isAnalysed, slip),
    temperatureC: sums.temperature.value,
    gasTemperatureC: sums.gasTemperature.value,
    gasPressureKPa: sums.gasPressure.value,
    barometricKPa: sums.barometric.value,
    energyMWh: energies.power?.mwhIn(hour),
    exportedMWh: energies.exportedPower?.mwhIn(hour),
    importedMWh: energies.importedPower?.mwhIn(hour),
    heatGJ: heat && heat * GJ_PER_MWH,
    minutesRunning: when(running, sums.running / MINUTE),
    runningMethaneM3: when(running && methane, sums.runningMethane / HOUR),
  };
}
