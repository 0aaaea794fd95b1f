/** Decides which of a file's columns are read, and how each becomes a reading. */
import { CHANNELS, needsFlame, type Unit } from "../channels";
import type { Channel, DecimalMark, LogSettings } from "../settings";
import { says } from "../text/headings";
import { unitIn } from "../text/unitNames";
import { ColumnPicker, isActual, type Need } from "./channelColumns";
import { ColumnSample } from "./columnSample";
import {
  askAmbient,
  isUncorrected,
  type PressureZero,
  pressureZeroOf,
  referenceFactor,
} from "./conditions";
import { Doubts, quoted } from "./doubts";
import { markOf, markQuestion, openNumerals } from "./marks";
import type { Sample } from "./sample";
import { unitOf } from "./units";

export interface Measurement {
  readonly channel: Channel;
  readonly index: number;
  readonly heading: string;
  /** Undefined for a flag, and while it is an open question. */
  readonly unit?: Unit;
  /** Brings a volume to the reference temperature of the hours; 1 for any other reading. */
  readonly factor: number;
  readonly mark?: DecimalMark;
  /** A value such as 9999 is a filler from here up, above the column's true readings. */
  readonly fillersFrom: number;
  /** The first column of quality marks to its right, where "Bad" voids the reading. */
  readonly qualityIndex?: number;
  /** A row earns nothing without it. */
  readonly isEssential: boolean;
}

export interface Measurements {
  readonly measurements: readonly Measurement[];
  /** Volumes are as they stand in the pipe. */
  readonly isUncorrected: boolean;
  readonly pressureZero: PressureZero;
}

interface Chosen {
  readonly channel: Channel;
  readonly column: ColumnSample;
  readonly unit?: Unit;
  readonly isEssential: boolean;
  factor: number;
}

class Chooser {
  readonly chosen: Chosen[] = [];

  constructor(
    readonly picker: ColumnPicker,
    readonly settings: LogSettings,
    readonly doubts: Doubts,
  ) {}

  choose(channel: Channel, usual: Need, isEssential = false, fallback?: Unit): Chosen | undefined {
    const isNeeded = channel !== "flame" && this.settings.needs?.includes(channel);
    const need = isNeeded ? "required" : usual;
    const column = this.picker.pick(channel, need);
    if (!column) return undefined;
    const mayAsk = need !== "optional" || this.picker.isNamed(channel);
    const hasUnits = CHANNELS[channel].units.length > 0;
    const unit = hasUnits
      ? unitOf(column, channel, this.settings, mayAsk, this.doubts, fallback)
      : undefined;
    if (hasUnits && !unit && !mayAsk) return undefined;
    this.chosen.push({ channel, column, unit, isEssential, factor: 1 });
    return this.chosen[this.chosen.length - 1];
  }
}

/** The flow, or the totaliser that stands in for it, and the methane. */
function chooseGas(chooser: Chooser): Chosen | undefined {
  const { picker, settings } = chooser;
  const need = settings.kind === "barometric" ? "wanted" : "required";
  const mayCount = need === "required" ? picker.has("totaliser") : picker.isNamed("totaliser");
  const byCounter = !picker.has("flow") && mayCount;
  const meter = chooser.choose(byCounter ? "totaliser" : "flow", need, true);
  const methane = chooser.choose("ch4", need, true);
  if (meter && methane && says(meter.column.heading, "methane")) {
    const text = `${quoted(meter.column.heading)} is all of the gas, not its methane alone.`;
    chooser.doubts.assume(`columns.${meter.channel}`, text);
  }
  return meter;
}

function chooseBurning(chooser: Chooser): void {
  const { kind, needs, limits } = chooser.settings;
  const usesFlame = needsFlame(chooser.settings);
  const isFlameless = usesFlame && !chooser.picker.has("flame");
  const isLimited = (limits?.minTemperatureC ?? limits?.maxTemperatureC) !== undefined;
  const usual = kind === "flare" && !needs ? "wanted" : "optional";
  chooser.choose("flame", usesFlame ? "wanted" : "optional");
  chooser.choose("temperature", isFlameless || isLimited ? "required" : usual);
  for (const channel of ["exhaustO2", "exhaustCh4", "power"] as const) {
    chooser.choose(channel, "optional");
  }
}

/** The gas's temperature and pressure, and the air's. */
function chooseConditions(chooser: Chooser, mustCorrect: boolean): PressureZero {
  const { picker, settings, doubts } = chooser;
  const isBarometric = settings.kind === "barometric";
  if (isBarometric) chooser.choose("barometricPressure", "required", true);
  chooser.choose("gasTemperature", mustCorrect ? "required" : "optional", mustCorrect);
  const usesPressure =
    mustCorrect || picker.isNamed("gasPressure") || settings.needs?.includes("gasPressure");
  const pressure = usesPressure
    ? chooser.choose("gasPressure", "required", mustCorrect)
    : undefined;
  if (!pressure?.unit) return "absolute";
  const zero = pressureZeroOf(pressure.column, pressure.unit, settings, doubts);
  if (zero === "absolute" || isBarometric || settings.ambientKPa !== undefined) return zero;
  if (picker.has("barometricPressure")) {
    chooser.choose("barometricPressure", "required", mustCorrect);
  } else askAmbient(pressure.column, doubts);
  return zero;
}

/** Totalisers beside a flow are checks. They are at the flow's conditions unless their unit says. */
function chooseChecks(chooser: Chooser, meter: Chosen, mustCorrect: boolean): void {
  const fallback = unitIn(meter.unit?.volume ?? "", "totaliser");
  const channels = ["totaliser", "methaneTotaliser"] as const;
  for (const channel of channels.filter((other) => other !== meter.channel)) {
    const check = chooser.choose(channel, "optional", false, fallback);
    if (!check) continue;
    const { column, unit } = check;
    const isOwnStandard = unit?.volume !== meter.unit?.volume && /^Nm³|scf/.test(unit?.name ?? "");
    check.factor =
      unit && isOwnStandard
        ? referenceFactor(column, unit, chooser.settings, new Doubts())
        : meter.factor;
    const saysBasis = check.unit?.basis !== undefined || isActual(check.column, channel);
    const isOtherBasis = saysBasis && isActual(check.column, channel) !== mustCorrect;
    if (isOtherBasis && !chooser.picker.isNamed(channel)) chooser.chosen.pop();
  }
}

/** The sample may miss a column's highest readings, though hardly by more than this. */
const FILLER_MARGIN = 1.2;

function fillersFrom(values: readonly number[]): number {
  return values.length > 0 ? FILLER_MARGIN * Math.max(...values) : 9999;
}

export function measurementsOf(
  sample: Sample,
  timeColumns: readonly number[],
  settings: LogSettings,
  doubts: Doubts,
): Measurements {
  const columns = sample.headings.map((_, index) => new ColumnSample(sample, index));
  const picker = new ColumnPicker(sample, columns, timeColumns, settings, doubts);
  const chooser = new Chooser(picker, settings, doubts);
  const meter = chooseGas(chooser);
  const mustCorrect = !!meter?.unit && isUncorrected(meter.column, meter.unit, settings, doubts);
  if (meter?.unit && !mustCorrect) {
    meter.factor = referenceFactor(meter.column, meter.unit, settings, doubts);
  }
  chooseBurning(chooser);
  const pressureZero = chooseConditions(chooser, mustCorrect);
  if (meter?.unit) chooseChecks(chooser, meter, mustCorrect);

  const others = columns.filter(({ index }) => !timeColumns.includes(index));
  const qualities = others.filter((column) => column.holdsQuality);
  const measurements = chooser.chosen.map(({ column, ...chosen }): Measurement => {
    const { index, heading } = column;
    const mark = settings.decimalMark ?? markOf(column, chooser.chosen, others);
    const [open] = mark ? [] : openNumerals(column);
    if (open) {
      const { setting, text, choices } = markQuestion(sample, heading, open);
      doubts.ask(setting, text, choices);
    }
    const qualityIndex = qualities.find((other) => other.index > index)?.index;
    const fillers = fillersFrom(column.values(mark));
    return { ...chosen, index, heading, mark, fillersFrom: fillers, qualityIndex };
  });
  return { measurements, isUncorrected: mustCorrect, pressureZero };
}
