/**
 * The one rule that joins a device's series: time is cut wherever any of them changes, and each
 * part is summed with the readings that stand during it. No reading stands outside its interval.
 */
import { MIN_EXHAUST_TEMPERATURE_C } from "../../src/flare/hourlyEfficiency";
import { measuredEfficiency, OXYGEN_IN_AIR } from "../../src/flare/measuredEfficiency";
import { minuteEfficiency } from "../../src/flare/minuteEfficiency";
import { convertVolume, NORMAL_CONDITIONS } from "../../src/gas/conditions";
import { CHANNELS, isMethaneAlone } from "../channels";
import type { Ledger } from "../dataReport/ledger";
import type { LogHour } from "../results";
import { quantileAbove } from "../series/points";
import type { Series } from "../series/series";
import type { Channel, Limits, LogSettings } from "../settings";
import { DAY, HOUR, isoTime } from "../time";
import { Cursor } from "./cursor";
import type { Energies } from "./energy";
import { hourOf, type Measured, Sums } from "./hours";
import { SteadyRows } from "./steady";
import { Tally } from "./tally";

export interface DeviceSeries {
  /** The gas meter's, in m³/h. With no meter, the series that the log is kept for. */
  readonly leading: Series;
  readonly others: Readonly<Partial<Record<Channel, Series>>>;
}

/** Below this, a gas pressure is not absolute: no drainage pump pulls such a vacuum. */
const MIN_ABSOLUTE_KPA = 20;
/** A fraction of 1, read as a per cent. */
const MOST_LEAN = 0.01;
const TOO_LOW = "Gas pressure: too low for an absolute pressure";
const missing = (channel: Channel): string => `${CHANNELS[channel].label}: no reading at this time`;
const [NO_METHANE, NO_TEMPERATURE, NO_FLAME] = (["ch4", "temperature", "flame"] as const).map(
  missing,
);

/** A missing reading is within no limit that is set. */
const isWithin = (value: number, min?: number, max?: number): boolean =>
  (min === undefined || value >= min) && (max === undefined || value <= max);

const keeps = (limits: Limits, flow: number, temperature: number): boolean =>
  isWithin(temperature, limits.minTemperatureC, limits.maxTemperatureC) &&
  isWithin(flow, limits.minFlowM3PerHour, limits.maxFlowM3PerHour);

export class Join {
  readonly hours: LogHour[] = [];
  /** In all hours, in m³/h × ms. */
  gas = 0;
  /** The ends of each time that no usable reading covers, one after the other. */
  readonly gaps: number[] = [];
  /** Gas that lacks its methane or its conditions. */
  readonly unpaired = new Tally();
  /** Gas whose methane is a hundredth of the usual, as if a fraction stood among per cents. */
  readonly lean = new Tally();
  /** Summed readings beside each totaliser, over the time that both cover. */
  readonly checks: {
    channel: "totaliser" | "methaneTotaliser";
    cursor: Cursor;
    summed: number;
    counted: number;
  }[];
  readonly measured: Measured;
  private readonly ch4: Cursor;
  private readonly temperature: Cursor;
  private readonly flame: Cursor;
  private readonly output: Cursor;
  private readonly gasTemperature: Cursor;
  private readonly gasPressure: Cursor;
  private readonly barometer: Cursor;
  private readonly exhaustO2: Cursor;
  private readonly exhaustCh4: Cursor;
  private readonly meterValues: Float64Array;
  private readonly times: Float64Array;
  private readonly durations: Uint32Array;
  private readonly parts: Uint16Array;
  private readonly limits?: Limits;
  private readonly flameAboveC: number;
  private readonly leanShare: number = NaN;
  /** Beyond flow, methane and proof of burning, there is something to work out. */
  private readonly hasConditions: boolean;
  private readonly needsBarometer: boolean;
  /** The part of time that is being summed. As arguments, its ends would be allocated at each call. */
  private readonly part = { from: NaN, to: NaN };
  private readonly sums = new Sums();
  private covered = NaN;
  /** The cursors that have the leading series' own intervals, and those that do not. */
  private readonly paced: readonly Cursor[];
  private readonly unpaced: readonly Cursor[];
  private readonly arePure: readonly boolean[];
  private readonly areActual: readonly boolean[];
  private readonly steady?: SteadyRows;

  constructor(
    private readonly series: DeviceSeries,
    private readonly settings: LogSettings,
    private readonly ledger: Ledger,
    private readonly energies: Energies,
  ) {
    const { leading, others } = series;
    const cursors: Cursor[] = [];
    const follow = (one?: Series): Cursor => {
      const cursor = new Cursor(one);
      if (one) cursors.push(cursor);
      return cursor;
    };
    const burnsOnly = settings.kind === "flare" || settings.kind === "vam";
    const gas = leading.pieces[0].measurement.isMeter ?? false;
    this.ch4 = follow(others.ch4);
    this.temperature = follow(others.temperature);
    this.flame = follow(others.flame);
    this.output = follow(
      others.flame || burnsOnly || !gas ? undefined : (others.power ?? others.heat),
    );
    this.gasTemperature = follow(others.gasTemperature);
    this.gasPressure = follow(others.gasPressure);
    this.barometer = follow(others.barometricPressure);
    this.exhaustO2 = follow(others.exhaustO2);
    this.exhaustCh4 = follow(others.exhaustCh4);
    this.checks = (["totaliser", "methaneTotaliser"] as const).flatMap((channel) =>
      others[channel] ? { channel, cursor: follow(others[channel]), summed: 0, counted: 0 } : [],
    );
    const has = (channel: Channel): boolean => others[channel] !== undefined;
    this.arePure = leading.pieces.map(({ measurement }) => isMethaneAlone(measurement.channel));
    this.areActual = leading.pieces.map(({ measurement }) => measurement.isActual ?? false);
    const isPure = this.arePure.includes(true);
    const showsByHeat =
      has("temperature") && (settings.kind !== "engine" || settings.flameAboveC !== undefined);
    const running = has("flame") || this.output.series !== undefined || showsByHeat;
    this.limits = settings.limits;
    ({
      values: this.meterValues,
      times: this.times,
      durations: this.durations,
      parts: this.parts,
    } = leading);
    this.measured = {
      temperature: has("temperature"),
      flame: has("flame"),
      exhaustO2: has("exhaustO2"),
      exhaustCh4: has("exhaustCh4"),
      gas,
      methane: gas && (has("ch4") || isPure),
      running,
      limits: !!settings.limits,
    };
    this.flameAboveC = settings.flameAboveC ?? MIN_EXHAUST_TEMPERATURE_C;
    const isPercent = others.ch4?.pieces.some(({ measurement }) => measurement.unit?.name === "%");
    this.leanShare =
      others.ch4 && isPercent && settings.kind !== "vam"
        ? quantileAbove(others.ch4.values, 0.05, 0.5) / 100
        : NaN;
    this.needsBarometer = settings.kind === "barometric";
    this.hasConditions =
      this.needsBarometer ||
      this.areActual.includes(true) ||
      (["gasTemperature", "gasPressure", "barometricPressure"] as const).some(has);
    this.covered = leading.times[0];
    this.paced = cursors.filter((cursor) => cursor.keepsPaceWith(leading));
    this.unpaced = cursors.filter((cursor) => !this.paced.includes(cursor));
    const isPlain =
      gas && !isPure && !this.hasConditions && !has("exhaustO2") && !has("exhaustCh4");
    if (!isPlain || !others.ch4 || this.unpaced.length + this.checks.length > 0) return;
    const beside = {
      ch4: others.ch4.values,
      temperature: others.temperature?.values,
      flame: others.flame?.values,
      output: this.output.series?.values,
    };
    const leanUpTo = Number.isNaN(this.leanShare) ? -1 : MOST_LEAN;
    this.steady = new SteadyRows(leading, beside, this.flameAboveC, leanUpTo, this.limits);
  }

  /** Sums the leading series' readings from `first` up to `last`. */
  advance(first: number, last: number): void {
    for (let at = first; at < last;) {
      const next = this.steady ? this.addSteady(this.steady, at, last) : at;
      if (next > at) at = next;
      else this.addReading(at++);
    }
  }

  private addSteady(steady: SteadyRows, first: number, last: number): number {
    const { times, durations, sums } = this;
    const from = times[first];
    if (from >= sums.start + HOUR) this.openHour(Math.floor(from / HOUR));
    const next = steady.add(sums, first, last);
    if (next === first) return next;
    if (from > this.covered) this.reach(from);
    this.covered = times[next - 1] + durations[next - 1];
    return next;
  }

  private addReading(at: number): void {
    const { times, durations, parts, paced, unpaced } = this;
    if (Number.isNaN(this.meterValues[at])) return;
    for (let other = 0; other < paced.length; other++) paced[other].moveTo(at);
    const end = times[at] + durations[at];
    let fault: string | undefined;
    let isUsed = false;
    let lack: string | undefined;
    for (let from = times[at]; from < end;) {
      if (from >= this.sums.start + HOUR) this.openHour(Math.floor(from / HOUR));
      let to = Math.min(end, this.sums.start + HOUR);
      this.part.from = from;
      for (let other = 0; other < unpaced.length; other++) {
        const cursor = unpaced[other];
        if (from >= cursor.until) cursor.seek(this.part);
        if (cursor.until < to) to = cursor.until;
      }
      this.part.to = from = to;
      const own = this.add(at, this.arePure[parts[at]], this.areActual[parts[at]]);
      if (own) fault = own;
      else {
        isUsed = true;
        if (this.measured.temperature && Number.isNaN(this.temperature.value))
          lack = NO_TEMPERATURE;
        else if (this.measured.flame && Number.isNaN(this.flame.value)) lack = NO_FLAME;
      }
    }
    const reason = fault ?? lack;
    if (reason !== undefined) this.list(at, reason, isUsed);
  }

  /** Call it after the last reading. */
  close(): void {
    const { times, durations } = this.series.leading;
    this.reach(times[times.length - 1] + durations[times.length - 1]);
    this.openHour(Infinity);
  }

  private openHour(hour: number): void {
    const { sums } = this;
    if (sums.recorded > 0) this.hours.push(hourOf(sums, this.measured, this.energies));
    this.gas += sums.gas;
    sums.open(hour * HOUR);
  }

  private list(at: number, reason: string, isUsed: boolean): void {
    const { pieces, parts, lines, times } = this.series.leading;
    const [{ reader }, line] = [pieces[parts[at]], lines[at]];
    const example = (): string => isoTime(times[at] / DAY);
    if (isUsed) this.ledger.lack(reader, line, reason, example);
    else this.ledger.leaveOut(reader, line, reason, "idle", example);
  }

  private reach(time: number): void {
    if (time > this.covered) this.gaps.push(this.covered, time);
  }

  /** Adds one part of a reading's interval, or gives the reason why it cannot be used. */
  private add(reading: number, isPure: boolean, isActual: boolean): string | undefined {
    const { sums, measured } = this;
    const { from, to } = this.part;
    const time = to - from;
    const metered = measured.gas ? this.meterValues[reading] : 0;
    const share = isPure ? 1 : measured.methane ? this.ch4.value : 0;
    const fault = Number.isNaN(share)
      ? NO_METHANE
      : this.hasConditions
        ? this.lackOfConditions(isActual)
        : undefined;
    if (fault) {
      if (fault !== NO_METHANE || !this.isAtEdge(from, to))
        this.unpaired.add(reading, metered, time);
      return fault;
    }
    const correction = this.hasConditions ? this.addConditions(time, isActual) : 1;
    const flow = metered * correction;
    const methane = flow * share * time;
    const temperature = this.temperature.value;
    const isLit = this.measured.flame ? this.flame.value === 1 : temperature > this.flameAboveC;
    const { limits } = this;
    const isKept = !limits || keeps(limits, flow, temperature);
    if (from > this.covered) this.reach(from);
    this.covered = to;
    sums.recorded += time;
    sums.gas += flow * time;
    sums.methane += methane;
    sums.temperature.add(temperature, time);
    if (temperature > MIN_EXHAUST_TEMPERATURE_C) sums.hot += time;
    if (isLit) sums.lit += time;
    if (isKept) sums.withinLimits += time;
    if (isLit && isKept) sums.qualifying += methane;
    if (this.output.series ? this.output.value > 0 : isLit) {
      sums.running += time;
      sums.runningMethane += methane;
    }
    if (share < 2 * this.leanShare && share > this.leanShare / 2 && share <= MOST_LEAN)
      this.lean.add(reading, flow, time);
    if (measured.exhaustO2 && isLit && isKept) sums.destroyed += methane * this.efficiency(share);
    if (measured.exhaustO2 && flow > 0) sums.exhaustO2 += flow * time * this.exhaustO2.value;
    if (measured.exhaustCh4 && flow > 0) sums.exhaustCh4 += flow * time * this.exhaustCh4.value;
    for (let at = 0; at < this.checks.length; at++) {
      const check = this.checks[at];
      if (Number.isNaN(check.cursor.value)) continue;
      check.counted += check.cursor.value * correction * time;
      check.summed += check.channel === "totaliser" ? flow * time : methane;
    }
    return undefined;
  }

  /** Two exports seldom begin and end together, so an hour at either end raises no question. */
  private isAtEdge(from: number, to: number): boolean {
    if (!this.ch4.series) return false;
    const { times, durations } = this.ch4.series;
    const end = times[times.length - 1] + durations[times.length - 1];
    return (to <= times[0] && from >= times[0] - HOUR) || (from >= end && to <= end + HOUR);
  }

  private get absoluteKpa(): number {
    const { value, measurement } = this.gasPressure;
    if ((measurement?.zero ?? "absolute") === "absolute") return value;
    return value + (this.barometer.value || (this.settings.ambientKPa ?? NaN));
  }

  private lackOfConditions(isActual: boolean): string | undefined {
    if (this.needsBarometer && Number.isNaN(this.barometer.value))
      return missing("barometricPressure");
    if (!isActual) return undefined;
    if (Number.isNaN(this.gasTemperature.value)) return missing("gasTemperature");
    if (Number.isNaN(this.gasPressure.value)) return missing("gasPressure");
    const { absoluteKpa } = this;
    if (Number.isNaN(absoluteKpa)) return missing("barometricPressure");
    return absoluteKpa < MIN_ABSOLUTE_KPA ? TOO_LOW : undefined;
  }

  /** Gives what brings the meter's volumes to the reference conditions. */
  private addConditions(time: number, isActual: boolean): number {
    const { sums, absoluteKpa: pressureKpa } = this;
    const temperatureC = this.gasTemperature.value;
    sums.gasTemperature.add(temperatureC, time);
    sums.barometric.add(this.barometer.value, time);
    if (pressureKpa >= MIN_ABSOLUTE_KPA) sums.gasPressure.add(pressureKpa, time);
    if (!isActual) return 1;
    const reference = {
      pressureKpa: NORMAL_CONDITIONS.pressureKpa,
      temperatureC: this.settings.referenceC ?? 0,
    };
    return convertVolume(1, { temperatureC, pressureKpa }, reference);
  }

  /** Option B.2 for a reading that qualifies. A missing analysis, or one of plain air, gives 0. */
  private efficiency(ch4: number): number {
    const [oxygen, slip] = [this.exhaustO2.value, this.exhaustCh4.value];
    if (!this.measured.methane || !(oxygen < OXYGEN_IN_AIR && slip >= 0)) return 0;
    const measured = measuredEfficiency({ ch4 }, oxygen, slip);
    const setup = { option: "B.2", lowHeight: this.settings.lowHeight } as const;
    return minuteEfficiency(setup, { flame: true, withinSpec: true, measured });
  }
}
