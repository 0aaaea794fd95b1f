/** How an import speaks of hours, days and masses. */
import { isoDate } from "../../src/dates";
import type { LogHour } from "../../logs";
import { sum } from "../../src/series";
import { KG_PER_TONNE } from "../../src/units";
import type { Period } from "../hours";

/** One line of a report. */
export type Fact = readonly [label: string, text: string];

const TONNES_FROM_KG = 10_000;

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

export function daysText({ first, last }: Period): string {
  return first === last ? isoDate(first) : `${isoDate(first)} to ${isoDate(last)}`;
}

export function massText(kg: number): string {
  const [value, unit] = kg < TONNES_FROM_KG ? [kg, "kg"] : [kg / KG_PER_TONNE, "t"];
  const digits = { minimumFractionDigits: 3, maximumFractionDigits: 3 };
  return `${value.toLocaleString("en", digits)} ${unit}`;
}

export function methaneKg(hours: readonly LogHour[], density: number): number {
  return sum(hours.map(({ methaneM3 = 0 }) => methaneM3)) * density;
}

/** "12 hours with 738.006 kg of methane". */
export function amountText(hours: readonly LogHour[], density: number): string {
  const count = counted(hours.length, "hour");
  if (hours.every(({ methaneM3 }) => methaneM3 === undefined)) return count;
  return `${count} with ${massText(methaneKg(hours, density))} of methane`;
}

export const absentText = (heading: string): string =>
  `The log gives nothing for the column "${heading}". Where it is blank, what needs it is not credited.`;
