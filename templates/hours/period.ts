/** The days that a sheet of hours covers: one row for each clock hour, with no clock changes. */
import { calendarDate, HOURS_PER_DAY, isoDate, serialOf } from "../../src/dates";
import { InputError } from "../../src/errors";
import { f, type Expression } from "../kit";

/** Ten years from any day touch eleven calendar years. That is 96,432 rows at most. */
export const MAX_HOURS_YEARS = 11;

/** Serials of whole days, both included. */
export interface Period {
  readonly first: number;
  readonly last: number;
}

/** The part of a period that lies in one month or year. */
export interface Stretch extends Period {
  /** The index of its first hour among the period's. */
  readonly offset: number;
  readonly hours: number;
}

export function hoursIn({ first, last }: Period): number {
  return (last - first + 1) * HOURS_PER_DAY;
}

export function yearsAfter(day: number, years: number): number {
  const date = calendarDate(day);
  return serialOf(date.year + years, date.month, date.day);
}

export function checkHoursPeriod({ first, last }: Period): void {
  if (last < first) {
    throw new InputError(
      `The last day, ${isoDate(last)}, is before the first. Choose a later one.`,
    );
  }
  const limit = yearsAfter(first, MAX_HOURS_YEARS);
  if (last >= limit) {
    throw new InputError(
      `A sheet of hours holds ${MAX_HOURS_YEARS} years at most. End the period by ` +
        `${isoDate(limit - 1)}, or give a site's data by day.`,
    );
  }
}

function split(period: Period, nextStart: (day: number) => number): Stretch[] {
  const stretches: Stretch[] = [];
  for (let first = period.first; first <= period.last; first = nextStart(first)) {
    const days = { first, last: Math.min(period.last, nextStart(first) - 1) };
    stretches.push({
      ...days,
      offset: (first - period.first) * HOURS_PER_DAY,
      hours: hoursIn(days),
    });
  }
  return stretches;
}

export function monthsOf(period: Period): Stretch[] {
  return split(period, (day) => serialOf(calendarDate(day).year, calendarDate(day).month + 1, 1));
}

export function calendarYearsOf(period: Period): Stretch[] {
  return split(period, (day) => serialOf(calendarDate(day).year + 1, 1, 1));
}

/** Twelve months at a time, from the period's first day. */
export function monitoringYearsOf(period: Period): Stretch[] {
  return split(period, (day) => yearsAfter(day, 1));
}

const MONTH_NAME = new Intl.DateTimeFormat("en", {
  month: "short",
  year: "numeric",
  timeZone: "UTC",
});

/** As text, since a chart may show a date as its serial. */
export const monthName = (day: number): string => MONTH_NAME.format(new Date(isoDate(day)));

/** A day in a formula, as a reader can tell it. */
export function dateFormula(serial: number): Expression {
  const { year, month, day } = calendarDate(serial);
  return f`DATE(${[year, month, day]})`;
}
