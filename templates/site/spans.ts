/** The days that each row of a device stands for. No row lies across the end of a monitoring period. */
import { serialOfIso } from "../../src/dates";
import { InputError } from "../../src/errors";
import { cutAtColumns } from "../frame/columns";
import type { Project } from "../frame/project";
import { hoursIn, monthsOf, type Period } from "../hours/period";
import { daysKey } from "../kit";
import { rowsOf } from "../questions";
import type { Line } from "./devices";
import type { Grain } from "./names";
import { SPLITS } from "./questions";

/** Rows of hours on all sheets: 14 devices for four years. docs/site.md says what that costs. */
const MAX_SITE_HOURS = 500_000;

export const keyOf = ({ first, last }: Period): string => daysKey({ from: first, to: last });

export const isWithin = (inner: Period, outer: Period): boolean =>
  inner.first >= outer.first && inner.last <= outer.last;

/** What is summed together: months, or whole columns of the calculation for data by year. */
export function stretchesOf(project: Project, grain: Grain, days: Period): Period[] {
  return (grain === "years" ? [days] : monthsOf(days))
    .flatMap(({ first, last }) => cutAtColumns(project, { from: first, to: last }))
    .map(({ from, to }) => ({ first: from, last: to }));
}

function splitDays({ answers }: Project): number[] {
  return rowsOf(SPLITS, answers).map(({ day }, index) => {
    const serial = serialOfIso(String(day));
    if (serial === undefined) throw new InputError(`Give further day ${index + 1} as a date.`);
    return serial;
  });
}

/** The days of each row; for data by hour, of each 24 rows. */
export function spansOf(project: Project, grain: Grain, days: Period): Period[] {
  if (grain === "hours" || grain === "days") {
    const count = days.last - days.first + 1;
    return Array.from({ length: count }, (_, day) => ({
      first: days.first + day,
      last: days.first + day,
    }));
  }
  const starts = stretchesOf(project, grain, days).map(({ first }) => first);
  const further = splitDays(project).filter((day) => day > days.first && day <= days.last);
  return [...new Set([...starts, ...further])]
    .sort((a, b) => a - b)
    .map((first, index, all) => ({ first, last: (all[index + 1] ?? days.last + 1) - 1 }));
}

export function checkSize(lines: readonly Line[]): void {
  const hours = lines.reduce(
    (all, [{ grain, service }]) => all + (grain === "hours" ? hoursIn(service) : 0),
    0,
  );
  if (hours <= MAX_SITE_HOURS) return;
  throw new InputError(
    `This site needs ${hours.toLocaleString("en")} rows of hours, and a workbook holds ` +
      `${MAX_SITE_HOURS.toLocaleString("en")}. Give the engines' and meters' data by day instead ` +
      "of by hour, which takes a 24th of the rows.",
  );
}
