/** Hours as whole numbers, and the days that they fall on. */
import { HOURS_PER_DAY } from "../../src/dates";
import type { LogHour } from "../../logs";
import type { Period } from "../hours";

/** Whole hours since the serial 0, which compare exactly where serials may not. */
export const hourNumber = (serial: number): number => Math.round(serial * HOURS_PER_DAY);

export const dayOfHour = (number: number): number => Math.floor(number / HOURS_PER_DAY);

/** From the day of the first hour to that of the last. */
export function daysOf(hours: readonly LogHour[]): Period {
  const dayOf = ({ start }: LogHour): number => dayOfHour(hourNumber(start));
  return { first: dayOf(hours[0]), last: dayOf(hours[hours.length - 1]) };
}
