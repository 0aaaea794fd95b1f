/** Turns one row of a file into a reading, or into the reason why it is none. */
import { InputError } from "../src/errors";
import { convertVolume, NORMAL_CONDITIONS, type Conditions } from "../src/gas/conditions";
import { CHANNELS, converted, isAlike, type Unit } from "./channels";
import type { FilePlan } from "./plan";
import { quoted } from "./plan/doubts";
import { markQuestion } from "./plan/marks";
import type { Measurement } from "./plan/measurements";
import { placeOf } from "./plan/sample";
import { type Channel, type DecimalMark, type LogSettings, OpenQuestions } from "./settings";
import {
  flagIn,
  isBadQuality,
  looksLikeFiller,
  numeralIn,
  quickNumber,
  valueOf,
} from "./text/numbers";
import type { Row } from "./text/rows";
import { StampReader } from "./text/stampReader";
import { unitIn } from "./text/unitNames";

export interface Fault {
  readonly reason: string;
  /** The column at fault; undefined for the row as a whole. */
  readonly column?: number;
}

/** No true reading lies below this in any unit but Pa, and fillers such as -999 do. */
const NEGATIVE_FILLERS_FROM = -99;
/** Below this, a gas pressure is not absolute: no drainage pump pulls such a vacuum. */
const MIN_ABSOLUTE_KPA = 20;

/** What it needs of the plan is copied into fields, as that is read for every cell. */
class CellReader {
  private readonly index: number;
  private readonly mark?: DecimalMark;
  private readonly unit: Unit;
  private readonly factor: number;
  private readonly fillersFrom: number;
  private readonly qualityIndex?: number;
  private readonly min: number;
  private readonly max: number;
  /** The last text after a number that proved to be the column's own unit. */
  private unitSuffix = "";
  /** The last cell that was no number, such as "ON" or "Bad": the next is likely the same. */
  private word = "";
  private wordValue = NaN;

  constructor(
    readonly measurement: Measurement,
    private readonly plan: FilePlan,
  ) {
    ({ index: this.index, mark: this.mark, factor: this.factor } = measurement);
    ({ min: this.min, max: this.max } = CHANNELS[measurement.channel]);
    const { name = "", scale = 1, offset } = measurement.unit ?? {};
    this.unit = { name, scale, offset };
    ({ fillersFrom: this.fillersFrom, qualityIndex: this.qualityIndex } = measurement);
  }

  /** The reading in its channel's own unit, or NaN. */
  read(row: Row): number {
    const written = this.written(row);
    if (this.isFiller(written) || this.isMarkedBad(row)) return NaN;
    const value = converted(written, this.unit) * this.factor;
    return value >= this.min && value <= this.max ? value : NaN;
  }

  faultIn(row: Row): Fault {
    const { channel, index } = this.measurement;
    if (this.isMarkedBad(row)) {
      return { reason: `${CHANNELS[channel].label}: marked as bad`, column: this.qualityIndex };
    }
    const written = this.written(row);
    const textCause = row.cell(index) === "" ? "blank" : "not a reading";
    const numberCause = this.isFiller(written) ? "a filler for no reading" : "out of range";
    const cause = Number.isNaN(written) ? textCause : numberCause;
    return { reason: `${CHANNELS[channel].label}: ${cause}`, column: index };
  }

  private isMarkedBad(row: Row): boolean {
    return this.qualityIndex !== undefined && isBadQuality(row.cell(this.qualityIndex));
  }

  private isFiller(written: number): boolean {
    const isFar = written >= this.fillersFrom || written <= NEGATIVE_FILLERS_FROM;
    return isFar && looksLikeFiller(written);
  }

  private written(row: Row): number {
    const { index, mark } = this;
    if (index >= row.count) return NaN;
    const quick = quickNumber(row.text, row.starts[index], row.ends[index], mark);
    if (!Number.isNaN(quick)) return quick;
    return row.holds(index, this.word) ? this.wordValue : this.spelt(row.cell(index), row.line);
  }

  private spelt(cell: string, line: number): number {
    const { channel, heading, mark, unit } = this.measurement;
    const numeral = numeralIn(cell);
    if (!numeral) {
      this.word = cell;
      return (this.wordValue = (channel === "flame" ? flagIn(cell) : undefined) ?? NaN);
    }
    if (numeral.suffix !== "" && numeral.suffix !== this.unitSuffix) {
      if (!unit || !isAlike(unit, unitIn(numeral.suffix, channel))) return NaN;
      this.unitSuffix = numeral.suffix;
    }
    const value = valueOf(numeral, mark);
    if (value !== undefined) return value;
    throw new OpenQuestions([markQuestion(this.plan.sample, heading, { ...numeral, cell, line })]);
  }
}

export class RowReader {
  /** The last row's readings, in the order of the plan's measurements; NaN where unusable. */
  readonly values: Float64Array;
  /** NaN where the row has no usable stamp. */
  time = NaN;
  /** What brings the row's volumes from the pipe's conditions to the reference ones. */
  correction = 1;
  /** Why the row earns nothing. */
  fault?: Fault;
  /** A lesser reading that the row lacks. */
  lack?: Fault;
  readonly stamps?: StampReader;
  private readonly cells: readonly CellReader[];
  private readonly slots: Readonly<Partial<Record<Channel, number>>>;
  private readonly reference: Conditions;
  private readonly minFields: number;
  private readonly maxFields: number;

  constructor(
    private readonly plan: FilePlan,
    private readonly settings: LogSettings,
  ) {
    const { measurements, stamps } = plan;
    this.stamps = stamps && new StampReader(stamps);
    this.cells = measurements.map((measurement) => new CellReader(measurement, plan));
    this.slots = Object.fromEntries(measurements.map(({ channel }, slot) => [channel, slot]));
    this.values = new Float64Array(measurements.length);
    ({ minFields: this.minFields, maxFields: this.maxFields } = plan.sample);
    this.reference = { ...NORMAL_CONDITIONS, temperatureC: settings.referenceC ?? 0 };
  }

  read(row: Row): void {
    this.time = this.stamps ? this.stamps.read(row) : NaN;
    this.lack = undefined;
    this.fault = Number.isNaN(this.time) ? this.stampless(row) : this.misshapen(row);
    if (this.fault) this.values.fill(NaN);
    else this.readValues(row);
  }

  readValues(row: Row): void {
    const { cells, values } = this;
    for (let slot = 0; slot < cells.length; slot++) {
      values[slot] = cells[slot].read(row);
      if (!Number.isNaN(values[slot])) continue;
      if (cells[slot].measurement.isEssential) this.fault ??= cells[slot].faultIn(row);
      else this.lack ??= cells[slot].faultIn(row);
    }
    if (this.slots.gasPressure !== undefined) this.correct(this.slots.gasPressure);
  }

  /** Makes the gas's pressure absolute, and brings an actual flow to reference conditions. */
  private correct(pressureSlot: number): void {
    const { values, slots, plan } = this;
    const at = (slot?: number): number => (slot === undefined ? NaN : values[slot]);
    if (plan.pressureZero !== "absolute") {
      const gauge = values[pressureSlot];
      const air = this.settings.ambientKPa ?? at(slots.barometricPressure);
      values[pressureSlot] = air + (plan.pressureZero === "vacuum" ? -Math.abs(gauge) : gauge);
    }
    if (values[pressureSlot] < MIN_ABSOLUTE_KPA) {
      values[pressureSlot] = NaN;
      const column = plan.measurements[pressureSlot].index;
      const fault = { reason: "Gas pressure: too low for an absolute pressure", column };
      if (plan.isUncorrected) this.fault ??= fault;
      else this.lack ??= fault;
    }
    if (!plan.isUncorrected) return;
    const pipe = { temperatureC: at(slots.gasTemperature), pressureKpa: values[pressureSlot] };
    this.correction = convertVolume(1, pipe, this.reference);
    if (slots.flow !== undefined) values[slots.flow] *= this.correction;
  }

  private misshapen(row: Row): Fault | undefined {
    const { minFields, maxFields } = this;
    if (row.count < minFields) return { reason: "Fewer fields than the other rows" };
    if (row.count <= maxFields || row.width <= minFields) return undefined;
    return { reason: "More fields than headings" };
  }

  private stampless(row: Row): Fault {
    const { headingRow, unitRows } = this.plan.sample;
    const cells = row.cells();
    const isOwn = (known: readonly string[]): boolean =>
      this.plan.measurements.every(({ index }) => cells[index] === known[index]) &&
      this.plan.measurements.some(({ index }) => cells[index]);
    if ([headingRow, ...unitRows].some(isOwn)) return { reason: "Repeated headings" };
    const shared = cells.filter((cell) => cell !== "" && headingRow.includes(cell)).length;
    if (shared >= 2 || (cells.length >= headingRow.length && this.changesUnit(cells))) {
      throw new InputError(
        `${placeOf(this.plan.sample, row.line)}: the headings change, to ` +
          `${quoted(cells.join(", "))}. Split the file there, and read the parts together.`,
      );
    }
    return { reason: "No usable date and time" };
  }

  private changesUnit(cells: readonly string[]): boolean {
    return this.plan.measurements.some(({ channel, index, unit }) => {
      const cell = cells[index] ?? "";
      const named = cell === "" || numeralIn(cell) ? undefined : unitIn(cell, channel);
      return named !== undefined && !isAlike(named, unit);
    });
  }
}
