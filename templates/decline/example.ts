/** A made-up abandoned mine, whose flow follows a known curve and the weather. */
import { addMonths, DAYS_PER_YEAR, HOURS_PER_DAY } from "../../src/dates";
import { declineFlow, type DeclineCurve } from "../../src/decline/curve";
import type { DeclineOptions } from "./options";

export const EXAMPLE_CURVE: DeclineCurve = { initialM3PerDay: 24_000, b: 2.1, diPerYear: 1.3 };
export const EXAMPLE_PRESSURE_KPA = 99.6;
/** The share by which the flow falls for each kPa. */
const BREATHING = 0.07;
const CAMPAIGN_MONTHS = [2, 8, 15, 24, 32];
const CAMPAIGN_DAYS = 3;
const UNBROKEN = { campaigns: 5, days: 18 };

export interface ExampleMine {
  readonly closure: number;
  readonly campaigns: readonly (readonly [first: number, last: number])[];
}

export function exampleMine(firstDay: number, { isRecent }: DeclineOptions): ExampleMine {
  const days = isRecent ? UNBROKEN.days : CAMPAIGN_DAYS;
  const closure = isRecent ? firstDay - UNBROKEN.campaigns * days : addMonths(firstDay, -36);
  const starts = isRecent
    ? Array.from({ length: UNBROKEN.campaigns }, (_, index) => closure + index * days)
    : CAMPAIGN_MONTHS.map((months) => addMonths(closure, months));
  return { closure, campaigns: starts.map((first) => [first, first + days - 1]) };
}

/** Time, pressure in kPa and flow in m³/day, for each hour of each campaign. */
export function exampleReadings({ closure, campaigns }: ExampleMine): number[][] {
  return campaigns.flatMap(([first, last], campaign) =>
    Array.from({ length: (last - first + 1) * HOURS_PER_DAY }, (_, hour) => {
      const time = first + hour / HOURS_PER_DAY;
      const weather = 0.3 * Math.cos(2.4 * campaign) + 0.9 * Math.sin(hour / 12.7 + campaign);
      const scatter = 0.012 * Math.sin(hour * hour) + 0.008 * Math.sin(4.1 * campaign + 1);
      const trend = declineFlow(EXAMPLE_CURVE, (time - closure) / DAYS_PER_YEAR);
      const pressure = Number((EXAMPLE_PRESSURE_KPA + weather).toFixed(2));
      return [time, pressure, Math.round(trend * (1 - BREATHING * weather + scatter))];
    }),
  );
}

/** The example's captured AMM in a full year, tCH4: at first less than the curve, then more. */
export function exampleAmm(year: number): number {
  return [1500, 2300, 1900].at(year) ?? Math.round(1750 * 0.96 ** year);
}
