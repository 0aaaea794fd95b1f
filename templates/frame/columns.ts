/** The frame has a column for each part of a monitoring period that lies in one calendar year. */
import { calendarDate, serialOf } from "../../src/dates";
import type { Days } from "../record/keys";

export type { Days };

/** One column. Where a monitoring period ends within a year, two neighbours share that year. */
export interface Period extends Days {
  readonly year: number;
  /** Of the calendar year. */
  readonly share: number;
  /** The index of its monitoring period, from 0. */
  readonly monitoringPeriod: number;
}

export interface Columns {
  /** Consecutive. An estimate has one: the crediting period. */
  readonly monitoringPeriods: readonly Days[];
  /** The columns. Wherever a part takes a `year`, it is an index into this list. */
  readonly periods: readonly Period[];
  /** Whether any calendar year has more than one column. */
  readonly splitsYears: boolean;
}

export function columnsOf(monitoringPeriods: readonly Days[]): Columns {
  const periods = monitoringPeriods.flatMap((days, monitoringPeriod) => {
    const [first, last] = [calendarDate(days.from).year, calendarDate(days.to).year];
    return Array.from({ length: last - first + 1 }, (_, index): Period => {
      const year = first + index;
      const [start, next] = [serialOf(year, 1, 1), serialOf(year + 1, 1, 1)];
      const [from, to] = [Math.max(days.from, start), Math.min(days.to, next - 1)];
      return { year, from, to, share: (to - from + 1) / (next - start), monitoringPeriod };
    });
  });
  const splitsYears = periods.some(({ year }, index) => year === periods[index - 1]?.year);
  return { monitoringPeriods, periods, splitsYears };
}

/** The index of the column that holds a day or an hour; −1 if none does. */
export function columnOf({ periods }: Columns, day: number): number {
  return periods.findIndex(({ from, to }) => day >= from && day < to + 1);
}

/** The parts of some days that lie in one column each. Days outside all columns are left out. */
export function cutAtColumns({ periods }: Columns, days: Days): Days[] {
  return periods
    .map(({ from, to }) => ({ from: Math.max(from, days.from), to: Math.min(to, days.to) }))
    .filter(({ from, to }) => from <= to);
}
