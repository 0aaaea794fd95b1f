/** A log as few enough points for a chart on a sheet. A stretch with no reading is a blank. */
import { HOURS_PER_DAY, isoDate, MINUTES_PER_HOUR } from "../../src/dates";
import { isoTime, type LogHour } from "../../logs";
import { sum } from "../../src/series";
import { monthName, monthsOf } from "../hours/period";
import { daysOf, hourNumber } from "./placement";
import { quantitiesIn, type Quantity } from "./quantities";

const MOST_DAYS_BY_HOUR = 3;
const MOST_DAYS_BY_DAY = 400;

export interface Trend {
  readonly step: "Hour" | "Day" | "Month";
  readonly quantity: Quantity;
  readonly points: readonly {
    readonly label: string;
    readonly hoursLogged: number;
    /** Over the time that was logged. */
    readonly mean: number | null;
  }[];
}

const from = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** The kind of step, the serial at which each starts, and how one is labelled. */
function stepsOf(hours: readonly LogHour[]): [Trend["step"], number[], (start: number) => string] {
  const days = daysOf(hours);
  const count = days.last - days.first + 1;
  if (count > MOST_DAYS_BY_DAY)
    return ["Month", monthsOf(days).map(({ first }) => first), monthName];
  if (count > MOST_DAYS_BY_HOUR) return ["Day", from(days.first, days.last), isoDate];
  const numbers = from(hourNumber(hours[0].start), hourNumber(hours[hours.length - 1].start));
  return ["Hour", numbers.map((number) => number / HOURS_PER_DAY), isoTime];
}

export function trendOf(hours: readonly LogHour[]): Trend {
  const [quantity] = quantitiesIn(hours);
  const [step, starts, labelOf] = stepsOf(hours);
  let next = 0;
  const points = starts.map((start, index) => {
    const [first, end] = [next, hourNumber(starts.at(index + 1) ?? Infinity)];
    while (next < hours.length && hourNumber(hours[next].start) < end) next++;
    const within = hours.slice(first, next);
    const shares = within.map(({ minutesRecorded }) => minutesRecorded / MINUTES_PER_HOUR);
    // An hour's flow is its volume, so it is weighted by the time logged already.
    const isVolume = quantity.unit === "m³/h";
    const values = within.map(
      (hour, at) => (hour[quantity.key] ?? 0) * (isVolume ? 1 : shares[at]),
    );
    const hoursLogged = sum(shares);
    return {
      label: labelOf(start),
      hoursLogged,
      mean: hoursLogged > 0 ? sum(values) / hoursLogged : null,
    };
  });
  return { step, quantity, points };
}
