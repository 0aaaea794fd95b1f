/** Sorts a device's hours into the rows of its sheet, and says which of them cannot be written. */
import type { LogHour, ReducedLog } from "../../logs";
import type { Period } from "../hours";
import { dayOfHour, daysOf, hourNumber } from "./placement";
import { totalOf, type LoggedRow } from "./rowReadings";
import type { RowSpan, Target } from "./target";
import { amountText, counted, daysText } from "./wording";

export interface Sorted {
  readonly rows: readonly LoggedRow[];
  readonly warnings: readonly string[];
}

function daysOn({ rows }: Target): Period {
  const timed = rows.filter(({ first, end }) => first < end);
  return { first: dayOfHour(timed[0].first), last: dayOfHour(timed[timed.length - 1].end - 1) };
}

/** Why the sheet can take nothing of this log. */
function refusalOf({ kind, grain, columns }: Target, hours: readonly LogHour[]): string | false {
  if (grain !== "hours" && (kind === "flare" || kind === "oxidiser")) {
    return `its efficiency holds hour by hour, and its sheet is by ${grain.slice(0, -1)}. Update the workbook to keep it by hour`;
  }
  const isCorrected =
    totalOf(hours, "gasM3") !== undefined && totalOf(hours, "gasPressureKPa") === undefined;
  return (
    columns.has("temperature") &&
    isCorrected &&
    "its sheet takes volumes as they are in the pipe, and the log's are corrected. Update the workbook to add it again, at reference conditions, from the day when the meter changed"
  );
}

function grouped(spans: readonly RowSpan[], hours: readonly LogHour[]): Map<number, LogHour[]> {
  const indexes = new Map<number, number>();
  for (const [index, { first, end }] of spans.entries()) {
    for (let hour = first; hour < end; hour++) indexes.set(hour, index);
  }
  const groups = new Map<number, LogHour[]>();
  for (const hour of hours) {
    const index = indexes.get(hourNumber(hour.start)) ?? -1;
    if (!groups.get(index)?.push(hour)) groups.set(index, [hour]);
  }
  return groups;
}

/** A row of days is never added to, so it is written only from a log that runs through it. */
function wholeRows(target: Target, rows: readonly LoggedRow[], { report }: ReducedLog): Sorted {
  const [from, to] = [hourNumber(report.span.from), hourNumber(report.span.to)];
  // Exports often stop a reading short of midnight.
  const isWhole = ({ index }: LoggedRow): boolean =>
    from <= target.rows[index].first + 1 && to >= target.rows[index].end - 1;
  return {
    rows: rows.filter(isWhole),
    warnings: rows
      .filter((row) => !isWhole(row))
      .map(
        ({ hours }) =>
          `Not written: ${amountText(hours, target.density)} (${daysText(daysOf(hours))}), as the ` +
          "log covers only a part of that row. Import all of its days together.",
      ),
  };
}

/** A running signal can stick, so an engine that gave nothing for an hour did not run in it. */
const byItsOutput = (hour: LogHour): LogHour =>
  hour.energyMWh === 0 && hour.minutesRunning
    ? { ...hour, minutesRunning: 0, runningMethaneM3: 0 }
    : hour;

export function loggedRows(target: Target, log: ReducedLog): Sorted {
  const refusal = refusalOf(target, log.hours);
  if (refusal) return { rows: [], warnings: [`Not written, as ${refusal}.`] };
  const hours = log.hours
    .filter(({ minutesRecorded }) => minutesRecorded > 0)
    .map((hour) => (target.kind === "engine" ? byItsOutput(hour) : hour));
  const groups = grouped(target.rows, hours);
  const outside = groups.get(-1) ?? [];
  const inside = [...groups].flatMap(([index, own]) => (index < 0 ? [] : { index, hours: own }));
  const days = daysOn(target);
  const sides = [
    outside.filter(({ start }) => start < days.first),
    outside.filter(({ start }) => start >= days.first),
  ].filter((side) => side.length > 0);
  const gasless = log.hours.length - hours.length;
  const { rows, warnings } =
    target.grain === "hours" ? { rows: inside, warnings: [] } : wholeRows(target, inside, log);
  return {
    rows,
    warnings: [
      ...sides.map(
        (side) =>
          `Not written: ${amountText(side, target.density)} (${daysText(daysOf(side))}), as "${target.sheet}" ` +
          `covers ${daysText(days)}. Update the workbook to take in those days, then import again.`,
      ),
      ...(gasless > 0
        ? [`Not written: the energy of ${counted(gasless, "hour")} with no reading of gas.`]
        : []),
      ...warnings,
    ],
  };
}
