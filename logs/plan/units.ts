/** Settles a series's unit: the file's, the user's, the only one that fits, or a question. */
import { CHANNELS, isAlike, isEnergy, isRate, type Unit } from "../channels";
import type { Channel, LogKind, SeriesSettings } from "../settings";
import { hasScale, hintsAtUnit, isQualified, unitIn } from "../text/unitNames";
import type { SeriesSample } from "./seriesSample";
import { type Doubts, quoted } from "./doubts";
import { commonest } from "./layout";

/** A series that is being settled as a channel. */
export interface Inquiry {
  readonly series: SeriesSample;
  readonly channel: Channel;
  readonly said: SeriesSettings;
  /** If not, a series that is in doubt is left unread, and that is stated. */
  readonly mayAsk: boolean;
  readonly doubts: Doubts;
}

export function writtenUnit(series: SeriesSample, channel: Channel): Unit | undefined {
  const suffixes = series.numerals.map(({ suffix }) => suffix);
  const inCells = suffixes.length > 0 ? commonest(suffixes) : "";
  const texts = [inCells, ...series.under.slice(0, 2), series.heading];
  if (texts.some(isQualified)) return undefined;
  return texts.map((text) => unitIn(text, channel)).find(Boolean);
}

function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** Under a heading in per cent, readings that all stay below this look like fractions. */
function fractionCeiling(channel: Channel, kind: LogKind): number {
  if (channel === "exhaustO2") return 0.25;
  if (channel !== "ch4") return 0;
  return kind === "vam" ? 0.02 : 1;
}

/** Why the unit that the file gives cannot be taken at its word. */
function misgiving({ series, channel }: Inquiry, unit: Unit, kind: LogKind): string | undefined {
  if (channel === "flow" && !isRate(unit)) return `is in ${unit.name}, which names no time`;
  const [headed, under] = [series.heading, series.under[0] ?? ""].map((text) =>
    unitIn(text, channel),
  );
  if (headed && under && headed.name !== "fraction" && !isAlike(headed, under))
    return `is in ${headed.name} by its heading, but in ${under.name} by its unit`;
  const values = series.values().filter((value) => value > 0);
  if (values.length === 0) return undefined;
  if (unit.name === "fraction" && median(values) > 1) return "is a fraction, but mostly above 1";
  const most = Math.max(...values);
  const hasSigns = series.numerals.some(({ suffix }) => suffix !== "");
  if (unit.name !== "%" || hasSigns || most > fractionCeiling(channel, kind)) return undefined;
  return `is in per cent, but never above ${most}, as if it held fractions`;
}

/** A share with no unit whose readings are mostly above 1 can only be in per cent. */
function onlyUnit({ series, channel }: Inquiry, kind: LogKind): Unit | undefined {
  // Lean gas could be in ppm as well.
  if (fractionCeiling(channel, kind) < 0.25) return undefined;
  const usual = median(series.values().filter((value) => value > 0));
  return usual > 1 && usual <= 100 ? unitIn("%", channel) : undefined;
}

function doubtUnit({ series, channel, mayAsk, doubts }: Inquiry, cause: string): undefined {
  const choices = CHANNELS[channel].units.map((unit) => ({
    value: unit.name,
    label: channel === "flow" && !isRate(unit) ? `${unit.name} in each interval` : unit.name,
  }));
  const setting = `units.${channel}` as const;
  if (mayAsk)
    doubts.ask(setting, `${series.about} ${cause}. What is its unit?`, choices, series.name);
  else doubts.assume(setting, `${quoted(series.name)} is not read: it ${cause}.`, series.name);
  return undefined;
}

const SCALE_WORDS = /thousands|\bscal(e|ed|ing)\b|multipl(y|ied|ier)|\bfa[ck]tor\b|[x×] ?10+\b/i;

/** A line such as "All flows in thousands", under which a heading's unit may not hold. */
function scaleInNotes({ series, channel }: Inquiry): string | undefined {
  if (CHANNELS[channel].unit !== "m³/h" && CHANNELS[channel].unit !== "m³") return undefined;
  const isScaled = hasScale(series.heading) || series.under.some(hasScale);
  const line = series.sample.notes.find(
    (text) =>
      (SCALE_WORDS.test(text) && !/full.scale|power factor|emission factor/i.test(text)) ||
      (hasScale(text) && !isScaled && !/capacity|range|design|rated/i.test(text)),
  );
  return line && `may have a scale, as the file says ${quoted(line)}`;
}

export function unitOf(inquiry: Inquiry, kind: LogKind, fallback?: Unit): Unit | undefined {
  const { series, channel, said, doubts } = inquiry;
  const assume = (text: string): void =>
    doubts.assume(`units.${channel}`, `${quoted(series.name)} ${text}.`, series.name);
  const written = writtenUnit(series, channel);
  const cause = written
    ? (misgiving(inquiry, written, kind) ?? scaleInNotes(inquiry))
    : "names no known unit";
  if (said.unit === undefined) {
    if (cause === undefined) return written;
    const isBare = !written && ![series.heading, ...series.under].some(hintsAtUnit);
    const only = isBare ? (fallback ?? onlyUnit(inquiry, kind)) : undefined;
    if (only) assume(`names no unit, and is read in ${only.name}`);
    return only ?? doubtUnit(inquiry, cause);
  }
  const unit = unitIn(said.unit, channel);
  if (!unit)
    return doubtUnit({ ...inquiry, mayAsk: true }, `cannot be read in ${quoted(said.unit)}`);
  if (written && cause === undefined && !isAlike(unit, written)) {
    assume(`is read in ${written.name}, as the file says, and not in ${unit.name}`);
    return written;
  }
  if (channel === "flow" && !isRate(unit) && series.couldBeCounter && series.moves.along > 9) {
    return doubtUnit(inquiry, "mounts up like a totaliser, not a flow");
  }
  if (written && !isAlike(unit, written))
    assume(`is read in ${unit.name}, though the file says ${written.name}`);
  // "m³/h" from the user does not undo the "Nm³" or "psig" of the file.
  if (!written?.basis) return unit;
  return isAlike(unit, written)
    ? written
    : { ...unit, basis: written.basis, volume: written.volume };
}

/** A value at its time, a counter's count, or the amount in the reading's interval. */
export type Form = "rate" | "count" | "amount";

/** Undefined where an energy could be either a count or an amount. */
export function formOf(
  { series, channel, said, mayAsk, doubts }: Inquiry,
  unit?: Unit,
): Form | undefined {
  if (channel === "totaliser" || channel === "methaneTotaliser") return "count";
  if (!unit?.isAmount) return "rate";
  if (!isEnergy(channel)) return "amount";
  if (said.energyForm) return said.energyForm === "counter" ? "count" : "amount";
  const { along, against } = series.moves;
  const isTotal = series.says("total");
  if (isTotal ? along === 0 || series.couldBeCounter : along >= 3 && against <= along / 20)
    return "count";
  if (!isTotal && along > 0 && !series.couldBeCounter) return "amount";
  const cause = "could be a counter, or each interval's own energy";
  const choices = [
    { value: "counter", label: "a counter, which mounts up" },
    { value: "interval", label: "the energy of each interval" },
  ];
  if (mayAsk)
    doubts.ask("energyForm", `${series.about} ${cause}. Which is it?`, choices, series.name);
  else doubts.assume("energyForm", `${quoted(series.name)} is not read: it ${cause}.`, series.name);
  return undefined;
}
