/** Decides which series are read for one device, and how each becomes readings. */
import { InputError } from "../../src/errors";
import { MIN_EXHAUST_TEMPERATURE_C } from "../../src/flare/hourlyEfficiency";
import { CHANNELS, ENERGIES, isMethaneAlone, needsFlame, type Unit } from "../channels";
import type { Channel, DecimalMark, LogSettings } from "../settings";
import { unitIn } from "../text/unitNames";
import {
  askAmbient,
  dryingFactor,
  isUncorrected,
  type PressureZero,
  pressureZeroOf,
  referenceFactor,
} from "./conditions";
import { Doubts, quoted } from "./doubts";
import { markOf, markQuestion, openNumerals } from "./marks";
import { type Brief, CERTAIN, isActual, type Need, Picker } from "./picker";
import { NO_COLUMN } from "./picking";
import type { SeriesSample } from "./seriesSample";
import type { Table } from "./table";
import { type Form, formOf, unitOf } from "./units";

interface Chosen {
  readonly series: SeriesSample;
  readonly channel: Channel;
  /** Undefined for a flag, and while it is an open question. */
  readonly unit?: Unit;
  readonly form: Form;
  /** It gives the device's gas. A totaliser that does not is a check. */
  isMeter?: boolean;
  /** Brings a volume to the reference conditions of the hours, and dries it if need be; 1 for any other reading. */
  factor: number;
  /** Its volumes are as they stand in the pipe. */
  isActual?: boolean;
  zero?: PressureZero;
}

/** One series of one table, as it is read. */
export interface Measurement extends Readonly<Chosen> {
  readonly mark?: DecimalMark;
  /** A value such as 9999 is a filler from here up, above the series' true readings. */
  readonly fillersFrom: number;
  readonly stepSeconds?: number;
}

export interface DevicePlan {
  readonly settings: LogSettings;
  readonly measurements: readonly Measurement[];
}

class Chooser {
  readonly chosen: Chosen[] = [];
  readonly picker: Picker;

  constructor(
    readonly brief: Brief,
    readonly doubts: Doubts,
  ) {
    this.picker = new Picker(brief, doubts);
  }

  choose(channel: Channel, usual: Need, from?: readonly Table[], fallback?: Unit): Chosen[] {
    const { brief, picker, doubts } = this;
    const need =
      channel !== "flame" && brief.settings.needs?.includes(channel) ? "required" : usual;
    const picked = from ? picker.pickFrom(from, channel, need) : picker.pick(channel, need);
    const chosen = picked.flatMap((series): Chosen[] => {
      const mayAsk =
        need !== "optional" || picker.isNamed(channel) || brief.fit(series, channel) >= CERTAIN;
      const inquiry = { series, channel, said: brief.said(series, channel), mayAsk, doubts };
      const hasUnits = CHANNELS[channel].units.length > 0;
      const unit = hasUnits ? unitOf(inquiry, brief.settings.kind, fallback) : undefined;
      const form = formOf(inquiry, unit);
      const isOpen = (hasUnits && !unit) || !form;
      return isOpen && !mayAsk ? [] : [{ series, channel, unit, form: form ?? "rate", factor: 1 }];
    });
    this.chosen.push(...chosen);
    return chosen;
  }
}

const METERS = ["flow", "totaliser", "methaneFlow", "methaneTotaliser"] as const;

/** What gives the gas in one table. A flow of methane alone needs no concentration. */
function meterIn(table: Table, { picker, brief }: Chooser): Channel | undefined {
  const has = (channel: Channel): boolean => picker.has(channel, [table]);
  const mayCount = brief.settings.kind !== "barometric" || picker.isNamed("totaliser");
  const isCheck = picker.has("flow") && !has("ch4");
  const mixed = has("flow")
    ? "flow"
    : has("totaliser") && mayCount && !isCheck
      ? "totaliser"
      : undefined;
  const pure = has("methaneFlow")
    ? "methaneFlow"
    : has("methaneTotaliser")
      ? "methaneTotaliser"
      : undefined;
  if (!pure || (pure === "methaneFlow" && picker.isNamed(pure))) return pure ?? mixed;
  if (mixed) return picker.has("ch4") ? mixed : pure;
  if (!has("ch4")) return pure === "methaneTotaliser" && picker.has("flow") ? undefined : pure;
  // Beside a concentration, "CH4 flow" often means the whole of the mine gas.
  const isSaid = table.series.some(
    (series) =>
      brief.fit(series, pure) >= (series.says("pure") || series.says("mass") ? 1 : CERTAIN),
  );
  return isSaid || picker.isNamed(pure) || brief.settings.columns?.flow === NO_COLUMN
    ? pure
    : undefined;
}

function chooseGas(chooser: Chooser): Chosen[] {
  const { picker, brief, doubts } = chooser;
  const { tables, settings, isOfSite } = brief;
  const need = settings.kind === "barometric" ? "wanted" : "required";
  const channels = tables.map((table) => meterIn(table, chooser));
  picker.meterTables = tables.filter((_, at) => channels[at]);
  const meters = METERS.flatMap((channel) => {
    const own = tables.filter((_, at) => channels[at] === channel);
    return own.length > 0 ? chooser.choose(channel, need, own) : [];
  });
  const hasMeter = picker.meterTables.length > 0;
  if (!hasMeter && isOfSite && !picker.has("methaneFlow")) return [];
  if (!hasMeter) chooser.choose("flow", need);
  picker.adopt(meters.map(({ series }) => series));
  const isPure = meters.length > 0 && meters.every(({ channel }) => isMethaneAlone(channel));
  // Until the meter is settled, its concentration cannot be.
  const methane = isPure || (hasMeter && meters.length === 0) ? [] : chooser.choose("ch4", need);
  for (const meter of meters) {
    const { series, channel, unit } = meter;
    const inquiry = { series, channel, said: brief.said(series, channel), mayAsk: true, doubts };
    meter.isMeter = true;
    meter.isActual = unit !== undefined && isUncorrected(inquiry, unit);
    if (unit && !meter.isActual) meter.factor = referenceFactor(inquiry, unit, settings);
    if (!isMethaneAlone(channel))
      meter.factor *= dryingFactor(
        inquiry,
        methane.map((one) => one.series),
      );
    if (isMethaneAlone(channel)) notePure(meter, chooser);
    else if (methane.length > 0 && series.says("methane")) {
      doubts.assume(
        `columns.${channel}`,
        `${quoted(series.name)} is all of the gas, not its methane alone.`,
      );
    }
  }
  return meters;
}

function notePure({ series, channel }: Chosen, { brief, doubts }: Chooser): void {
  const { limits, needs } = brief.settings;
  if (
    (limits?.minFlowM3PerHour ?? limits?.maxFlowM3PerHour) !== undefined ||
    needs?.includes("exhaustO2")
  ) {
    throw new InputError(
      `${series.about} is the methane alone. Limits of flow and a measured efficiency need the ` +
        "flow of all the gas, and its concentration. Export those too.",
    );
  }
  doubts.assume(
    `columns.${channel}`,
    `${quoted(series.name)} is the methane alone, and counts as gas of 100%.`,
  );
}

function chooseBurning(chooser: Chooser): void {
  const { brief, picker, doubts } = chooser;
  const { kind, needs, limits, flameAboveC = MIN_EXHAUST_TEMPERATURE_C } = brief.settings;
  const usesFlame = needsFlame(brief.settings);
  const isFlameless = usesFlame && !picker.has("flame");
  const isLimited = (limits?.minTemperatureC ?? limits?.maxTemperatureC) !== undefined;
  const usual = kind === "flare" && (!needs || brief.isOfSite) ? "wanted" : "optional";
  const flames = chooser.choose("flame", usesFlame || brief.isOfSite ? "wanted" : "optional");
  const temperatures = chooser.choose("temperature", isFlameless || isLimited ? "required" : usual);
  if ((usesFlame || usual === "wanted") && flames.length === 0 && temperatures.length > 0) {
    doubts.assume(
      "flameAboveC",
      `With no flame signal, a flame is a temperature above ${flameAboveC} °C.`,
    );
  }
  chooser.choose("exhaustO2", "optional");
  chooser.choose("exhaustCh4", "optional");
}

/** The gas's temperature and pressure, and the air's. */
function chooseConditions(chooser: Chooser, mustCorrect: boolean): void {
  const { picker, brief, doubts } = chooser;
  const { settings } = brief;
  const isBarometric = settings.kind === "barometric";
  if (isBarometric) chooser.choose("barometricPressure", "required");
  chooser.choose("gasTemperature", mustCorrect ? "required" : "optional");
  if (!mustCorrect && !picker.isNamed("gasPressure") && !settings.needs?.includes("gasPressure"))
    return;
  const pressures = chooser.choose("gasPressure", "required");
  for (const pressure of pressures) {
    const { series, channel, unit } = pressure;
    const inquiry = { series, channel, said: brief.said(series, channel), mayAsk: true, doubts };
    pressure.zero = unit && pressureZeroOf(inquiry, unit);
  }
  const gauge = pressures.find(({ zero = "absolute" }) => zero !== "absolute");
  if (!gauge || isBarometric) return;
  const isTold = settings.ambientKPa !== undefined;
  if (picker.has("barometricPressure"))
    chooser.choose("barometricPressure", isTold ? "optional" : "required");
  else if (!isTold) askAmbient(gauge.series, doubts);
}

/** Totalisers beside a flow are checks. They are at the flow's conditions unless their unit says. */
function chooseChecks(chooser: Chooser, meters: readonly Chosen[]): void {
  const { brief, picker, chosen } = chooser;
  const fallback = unitIn(meters[0].unit?.volume ?? "", "totaliser");
  const isPure = meters.some(({ channel }) => isMethaneAlone(channel));
  for (const channel of ["totaliser", "methaneTotaliser"] as const) {
    if (meters.some((meter) => meter.channel === channel) || (isPure && channel === "totaliser"))
      continue;
    for (const check of chooser.choose(channel, "optional", undefined, fallback)) {
      const { series, unit } = check;
      const meter = meters.find((one) => one.series.sample === series.sample) ?? meters[0];
      const isOwnStandard =
        unit?.volume !== meter.unit?.volume && /^Nm³|scf/.test(unit?.volume ?? "");
      const inquiry = {
        series,
        channel,
        said: brief.said(series, channel),
        mayAsk: false,
        doubts: new Doubts(),
      };
      check.factor =
        unit && isOwnStandard ? referenceFactor(inquiry, unit, brief.settings) : meter.factor;
      check.isActual = meter.isActual;
      const saysBasis = unit?.basis !== undefined || isActual(series, channel);
      const isOtherBasis = saysBasis && isActual(series, channel) !== meter.isActual;
      if (isOtherBasis && !picker.isNamed(channel)) chosen.splice(chosen.indexOf(check), 1);
    }
  }
}

/** The sample may miss a series' highest readings, though hardly by more than this. */
const FILLER_MARGIN = 1.2;
const LEAST_FILLER = 99;

function fillersFrom(values: readonly number[]): number {
  return values.length > 0 ? Math.max(LEAST_FILLER, FILLER_MARGIN * Math.max(...values)) : 9999;
}

function measurementOf(chosen: Chosen, { brief, doubts, chosen: all }: Chooser): Measurement {
  const { series, channel } = chosen;
  const fellows = all.filter((other) => other.series.sample === series.sample);
  const { series: others = [] } = brief.tables.find(({ sample }) => sample === series.sample) ?? {};
  const mark = markOf(series, fellows, others, brief.settings.decimalMark);
  const [open] = mark ? [] : openNumerals(series);
  if (open) {
    const { setting, text, choices } = markQuestion(series, open);
    doubts.ask(setting, text, choices);
  }
  for (const status of [...series.place.statuses, ...series.place.statusTags])
    status.settle(doubts);
  const { stepSeconds } = brief.said(series, channel);
  return { ...chosen, mark, fillersFrom: fillersFrom(series.values(mark)), stepSeconds };
}

/** A file of a single log that gives nothing has headings that were not understood. */
function askOfUnread({ brief, picker, chosen, doubts }: Chooser): void {
  for (const table of brief.tables) {
    const own = chosen.filter(({ series }) => series.sample === table.sample);
    const hasIdleMethane =
      picker.has("ch4", [table]) && !own.some((one) => one.isMeter || one.channel === "ch4");
    if (own.length > 0 && (!hasIdleMethane || picker.isNamed("ch4"))) continue;
    const isMeant = table.series.some(
      (series) => series.device?.isCertain !== true && series.numerals.length > 0,
    );
    const isOneOfSheets = table.sample.sheet !== undefined && !picker.has("ch4", [table]);
    if (isMeant && !isOneOfSheets && doubts.questions.length === 0)
      picker.ask("flow", [], undefined, table);
    else if (chosen.length > 0)
      doubts.assume("columns.flow", `Nothing is read from ${table.sample.source.name}.`);
  }
}

export function planDevice(brief: Brief, doubts: Doubts): DevicePlan {
  const chooser = new Chooser(brief, doubts);
  const meters = chooseGas(chooser);
  const hasGas = chooser.picker.meterTables.length > 0 || !brief.isOfSite;
  if (hasGas) chooseBurning(chooser);
  for (const channel of ENERGIES) chooser.choose(channel, brief.isOfSite ? "wanted" : "optional");
  if (hasGas)
    chooseConditions(
      chooser,
      meters.some((meter) => meter.isActual),
    );
  if (meters.length > 0 && meters.every(({ unit }) => unit)) chooseChecks(chooser, meters);
  if (!brief.isOfSite) askOfUnread(chooser);
  const measurements = chooser.chosen.map((chosen) => measurementOf(chosen, chooser));
  return { settings: brief.settings, measurements };
}
