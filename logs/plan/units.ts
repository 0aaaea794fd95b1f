/** Settles a column's unit: the user's, the file's, the only one that fits, or a question. */
import { CHANNELS, isAlike, isRate, type Unit } from "../channels";
import type { Channel, LogSettings } from "../settings";
import { hintsAtUnit, isQualified, unitIn } from "../text/unitNames";
import type { ColumnSample } from "./columnSample";
import { type Doubts, quoted } from "./doubts";
import { commonest } from "./layout";

function writtenUnit(column: ColumnSample, channel: Channel): Unit | undefined {
  const suffixes = column.numerals.map(({ suffix }) => suffix);
  const inCells = suffixes.length > 0 ? commonest(suffixes) : "";
  const texts = [inCells, ...column.under.slice(0, 2), column.heading];
  if (texts.some(isQualified)) return undefined;
  return texts.map((text) => unitIn(text, channel)).find(Boolean);
}

function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** Under a heading in per cent, readings that all stay below this look like fractions. */
function fractionCeiling(channel: Channel, { kind }: LogSettings): number {
  if (channel === "exhaustO2") return 0.25;
  if (channel !== "ch4") return 0;
  return kind === "vam" ? 0.02 : 1;
}

/** Why the unit that the file gives cannot be taken at its word. */
function misgiving(
  column: ColumnSample,
  channel: Channel,
  unit: Unit,
  settings: LogSettings,
): string | undefined {
  if (channel === "flow" && !isRate(unit)) return `is in ${unit.name}, which names no time`;
  const values = column.values().filter((value) => value > 0);
  if (values.length === 0) return undefined;
  if (unit.name === "fraction" && median(values) > 1) return "is a fraction, but mostly above 1";
  const most = Math.max(...values);
  const hasSigns = column.numerals.some(({ suffix }) => suffix !== "");
  if (unit.name !== "%" || hasSigns || most > fractionCeiling(channel, settings)) return undefined;
  return `is in per cent, but never above ${most}, as if it held fractions`;
}

/** A share with no unit whose readings are mostly above 1 can only be in per cent. */
function onlyUnit(column: ColumnSample, channel: Channel, settings: LogSettings): Unit | undefined {
  // Lean gas could be in ppm as well.
  if (fractionCeiling(channel, settings) < 0.25) return undefined;
  const usual = median(column.values().filter((value) => value > 0));
  return usual > 1 && usual <= 100 ? unitIn("%", channel) : undefined;
}

function askUnit(column: ColumnSample, channel: Channel, cause: string, doubts: Doubts): void {
  const choices = CHANNELS[channel].units.map((unit) => ({
    value: unit.name,
    label: channel === "flow" && !isRate(unit) ? `${unit.name} in each interval` : unit.name,
  }));
  const text = `${column.sample.source.name}: ${quoted(column.heading)} ${cause}. What is its unit?`;
  doubts.ask(`units.${channel}`, text, choices);
}

function statedUnit(
  column: ColumnSample,
  channel: Channel,
  name: string,
  doubts: Doubts,
): Unit | undefined {
  const unit = unitIn(name, channel);
  if (!unit) {
    askUnit(column, channel, `cannot be read in ${quoted(name)}`, doubts);
    return undefined;
  }
  if (channel === "flow" && !isRate(unit) && column.couldBeCounter && column.moves.along > 9) {
    askUnit(column, channel, "mounts up like a totaliser, not a flow", doubts);
    return undefined;
  }
  const written = writtenUnit(column, channel);
  if (!written) return unit;
  // "m³/h" from the user does not undo the "Nm³/h" or "psig" of the file.
  if (isAlike(unit, written)) return unit.basis ? unit : written;
  const text = `${quoted(column.heading)} is read in ${unit.name}, though the file says ${written.name}.`;
  doubts.assume(`units.${channel}`, text);
  return unit;
}

/** With `mayAsk` false, a column whose unit is in doubt is left unread, and that is stated. */
export function unitOf(
  column: ColumnSample,
  channel: Channel,
  settings: LogSettings,
  mayAsk: boolean,
  doubts: Doubts,
  fallback?: Unit,
): Unit | undefined {
  const stated = settings.units?.[channel];
  if (stated !== undefined) return statedUnit(column, channel, stated, doubts);
  const written = writtenUnit(column, channel);
  const cause = written ? misgiving(column, channel, written, settings) : "names no known unit";
  if (cause === undefined) return written;
  const isBare = !written && ![column.heading, ...column.under].some(hintsAtUnit);
  const only = isBare ? (fallback ?? onlyUnit(column, channel, settings)) : undefined;
  const heading = quoted(column.heading);
  if (only)
    doubts.assume(`units.${channel}`, `${heading} names no unit, and is read in ${only.name}.`);
  else if (mayAsk) askUnit(column, channel, cause, doubts);
  else doubts.assume(`units.${channel}`, `${heading} is not read: it ${cause}.`);
  return only;
}
