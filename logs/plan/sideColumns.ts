/** Finds the columns of units, and the readings that a unit or a status speaks for. */
import { numberedDeviceIn } from "../text/deviceNames";
import { says, withoutWords } from "../text/headings";
import { isUnit, plainWords } from "../text/unitNames";
import { type Sample, textsOf } from "./sample";

export const mostly = (texts: readonly string[], test: (text: string) => unknown): boolean =>
  texts.filter(test).length > texts.length / 2;

export function unitColumnsOf(sample: Sample, columns: readonly number[]): number[] {
  return columns.filter((index) => {
    const texts = textsOf(sample, index);
    const isHeaded = says(sample.headings[index], "unit");
    if (!isHeaded && texts.some((text) => /^[+-]?\d/.test(text))) return false;
    const distinct = [...new Set(texts)];
    // A lone C or F may name a device.
    const isSure = (text: string): boolean => isUnit(text) && !/^\p{L}$/u.test(text);
    return isHeaded ? distinct.some(isSure) || mostly(distinct, isUnit) : mostly(distinct, isSure);
  });
}

const wordsOf = (text: string): string[] => text.match(/[\p{L}\d]+/gu) ?? [];

/** A table's columns, or its tags. */
type Headed = Pick<Sample, "headings" | "groups">;

/** The columns whose headings hold the rest of a side column's: "CH4 (%)" for "CH4 status". */
export function namedBy(
  { headings, groups }: Headed,
  side: number,
  columns: readonly number[],
): number[] {
  const rest = wordsOf(withoutWords(headings[side], "quality", "trouble", "mode", "unit"));
  const words = rest.filter((word) => !/^(code|word|text)$/.test(word));
  const own = columns.filter((index) => {
    const heading = plainWords(headings[index]);
    const holds = (word: string): boolean =>
      /\p{Script=Han}/u.test(word) ? heading.includes(word) : wordsOf(heading).includes(word);
    return groups[index] === groups[side] && words.every(holds);
  });
  return words.length > 0 ? own : [];
}

/** "Engine 1 analyser fault" says nothing of Engine 2. Undefined if no other device is named. */
function ofSameDevice(
  { headings, groups }: Headed,
  side: number,
  columns: readonly number[],
): number[] | undefined {
  const deviceOf = (index: number): string | undefined =>
    (numberedDeviceIn(headings[index]) ?? numberedDeviceIn(groups[index] ?? ""))?.name;
  const device = deviceOf(side);
  if (device === undefined || columns.every((index) => (deviceOf(index) ?? device) === device))
    return undefined;
  return columns.filter((index) => deviceOf(index) === device);
}

/** A lone status speaks for the whole row. One of several, for the columns that it ends or opens. */
export function coveredByStatus(
  table: Headed,
  statuses: readonly number[],
  columns: readonly number[],
): number[][] {
  const named = statuses.map((side) => {
    const own = namedBy(table, side, columns);
    return own.length > 0 ? own : ofSameDevice(table, side, columns);
  });
  const general = statuses.filter((_, at) => !named[at]);
  return statuses.map((side, at) => {
    if (named[at]) return named[at];
    const twins = general.filter((other) => table.headings[other] === table.headings[side]);
    if (twins.length === 1) return [...columns];
    const place = twins.indexOf(side);
    const [from, to] =
      twins[0] < columns[0] ? [side, twins[place + 1] ?? Infinity] : [twins[place - 1] ?? -1, side];
    return columns.filter((index) => index > from && index < to);
  });
}

/** A unit is that of the column that it names, or else of the one to its left. */
export function coveredByUnit(sample: Sample, side: number, columns: readonly number[]): number[] {
  const named = namedBy(sample, side, columns);
  return named.length === 1 ? named : columns.filter((index) => index < side).slice(-1);
}
