/** Long ranges that stop short, overlap or are out of step, and gaps in the time beside them. */
import { HOURS_PER_DAY, isoDate } from "../../src/dates";
import { sum } from "../../src/series";
import { groupsOf, runsOf, type Run } from "../areas";
import { eachCell, holds, placeOf } from "../formulas/references";
import { cellAt, type Cell, type Sheet } from "../../xlsx/sheet";
import type { Note } from "./findings";
import { datesIn, isCalledSummary, isDate } from "./labels";
import { DIRECTIONS } from "./patterns";
import { patternOf } from "../formulas/pattern";
import { SUMS, type Argument, type Reading, type Survey } from "./survey";

/** A shorter range is a list of wells or years, of which a part may well be meant. */
const MIN_ROWS = HOURS_PER_DAY;
/** How far the rounding of a pasted total may move it. */
const ROUNDING = 1e-5;
/** The share of a range that a sum may miss by a slip. */
const MAX_SLIP = 0.25;
const SECOND = 1 / 3600;

const isLong = ({ rows, columns }: Pick<Reading, "rows" | "columns">): boolean =>
  rows >= MIN_ROWS && columns === 1;

/** The next row of the same data, and not a heading or a total. */
function continues(last: Cell | undefined, next: Cell | undefined): boolean {
  if (!last || typeof next?.value !== "number" || next.style !== last.style) return false;
  const isSpilled = (cell: Cell): boolean =>
    Boolean(cell.anchor) || (cell.formula?.area?.rows ?? 1) > 1;
  return (
    (isSpilled(last) && isSpilled(next)) || (!next.anchor && patternOf(next) === patternOf(last))
  );
}

/** A total that was typed or pasted: its label says so, or it is the sum or the mean of the run. */
function isTotal(sheet: Sheet, run: Run<Reading>, row: number): boolean {
  const cell = cellAt(sheet, row, run.column);
  if (cell && isCalledSummary(sheet, cell, DIRECTIONS[0])) return true;
  const numbers: number[] = [];
  eachCell({ ...run, sheet }, ({ value }) => typeof value === "number" && numbers.push(value));
  const value = Number(cell?.value);
  const isNear = (other: number): boolean => Math.abs(value / other - 1) < ROUNDING;
  const isLevel = numbers.every(isNear);
  return isNear(sum(numbers)) || (!isLevel && isNear(sum(numbers) / numbers.length));
}

/** The times of this row and the next, if a column before `column` has them at most a day apart. */
function timesAt(sheet: Sheet, column: number, upper: number): number[] | undefined {
  return sheet.rows[upper]?.cells
    .slice(0, column)
    .flatMap((cell) =>
      cell ? datesIn([cell.value, cellAt(sheet, upper + 1, cell.column)?.value]) : [],
    )
    .find(([first, second]) => second > first && second - first <= 1);
}

/** A log may well run on beyond a period that ends at midnight, or at the hour that starts its days. */
function endsDay([first, second]: readonly number[], taken: number, missed: number): boolean {
  const perDay = Math.round(1 / (second - first));
  const dayOf = (time: number): number => Math.floor(time + SECOND / HOURS_PER_DAY);
  return dayOf(first) < dayOf(second) || (taken % perDay === 0 && missed >= perDay);
}

/**
 * The rows from `row` on, between two periods, were not overlooked: one formula steps over them, or
 * another in that part of the table reads them, as for a day with its own correction.
 */
function isGapMeant({ calculator }: Survey, one: Reading, other: Reading, row: number): boolean {
  const [a, b] = [one.at, other.at];
  if (a.sheet !== b.sheet || (a.row !== b.row && a.column !== b.column)) return false;
  const [rows, columns] = [Math.abs(a.row - b.row), Math.abs(a.column - b.column)];
  let isMeant = rows + columns === 0;
  const table = {
    sheet: a.sheet,
    row: Math.min(a.row, b.row) - Math.sign(rows),
    column: Math.min(a.column, b.column),
    rows: rows + 1 + Math.sign(rows),
    columns: columns + 1,
  };
  eachCell(table, (cell) => {
    isMeant ||= calculator
      .regionsReadBy(a.sheet, cell)
      .some((read) => holds(read, { ...one, row }));
  });
  return isMeant;
}

/** The rows of data next to the runs, in order, of one reader in one column. */
function missedNotes(survey: Survey, sheet: Sheet, runs: readonly Run<Reading>[]): Note[] {
  return runs.flatMap((run, index) => {
    const { column, items } = run;
    return [-1, 1].flatMap((step): Note[] => {
      const other = runs[index + step] as Run<Reading> | undefined;
      const isTaken = (row: number): boolean =>
        other !== undefined && row >= other.row && row < other.row + other.rows;
      const edge = step < 0 ? run.row : run.row + run.rows - 1;
      let end = edge;
      while (
        !isTaken(end + step) &&
        continues(cellAt(sheet, end, column), cellAt(sheet, end + step, column))
      )
        end += step;
      if (end !== edge && isTotal(sheet, run, edge + step)) return [];
      if (end !== edge && isTotal(sheet, run, end)) end -= step;
      // A gap between two runs is told once, by the run above it.
      if (end === edge || (step < 0 && isTaken(end + step))) return [];
      const reading =
        items.find(({ row, rows }) => (step < 0 ? row : row + rows - 1) === edge) ?? items[0];
      if (other && isTaken(end + step) && isGapMeant(survey, reading, other.items[0], end))
        return [];
      const rows = Math.abs(end - edge);
      // A sum that leaves out much, or that is short itself, takes one block of a table on purpose.
      const isBlock = !isLong(reading) || rows > MAX_SLIP * run.rows;
      const times = timesAt(sheet, column, Math.min(edge, edge + step));
      if (reading.reader === SUMS && (isBlock || !times)) return [];
      const isPeriod =
        !other && times && endsDay(times, run.rows, rows) && !survey.lookAt(reading.at).role;
      const missed = placeOf({ sheet, row: Math.min(edge + step, end), column, rows, columns: 1 });
      const reason = `${placeOf(reading)} is read by ${reading.reader}, but ${missed} beside it holds ${rows} more ${rows === 1 ? "row" : "rows"} of data.`;
      return [
        {
          kind: isPeriod ? "part-of-list" : "missed-hours",
          at: reading.at,
          reason,
          fix: "Extend the range, unless those rows lie outside the period.",
        },
      ];
    });
  });
}

/** Each period and the next, without the wholes that hold them, as a year holds its months. */
function successive(readings: readonly Reading[]): Reading[][] {
  const periods = [...readings]
    .sort((a, b) => a.row - b.row || b.rows - a.rows)
    .filter(({ row, rows }, index, all) => {
      const next = all.at(index + 1);
      return !next || next.row + next.rows > row + rows;
    });
  return periods.slice(1).map((later, index) => [periods[index], later]);
}

/** Two periods that share their ends, or leave a few rows between them. A moving mean shares more. */
function seamNotes(survey: Survey, [earlier, later]: readonly Reading[]): Note[] {
  const { sheet, column } = later;
  const end = earlier.row + earlier.rows;
  const shared = end - later.row;
  const shorter = Math.min(earlier.rows, later.rows);
  const fix = "Start each range in the row after the one before ends.";
  if (shared > 0 && 2 * shared < shorter) {
    const reason = `${placeOf(later)} shares ${shared === 1 ? "a row" : `${shared} rows`} with ${placeOf(earlier)}, which ${placeOf(earlier.at)} reads.`;
    return [{ kind: "repeated-hours", at: later.at, reason, fix }];
  }
  if (shared >= 0 || -shared > MAX_SLIP * shorter) return [];
  const isData = continues(cellAt(sheet, end - 1, column), cellAt(sheet, end, column));
  if (!isData || !timesAt(sheet, column, end - 1) || isGapMeant(survey, earlier, later, end))
    return [];
  const missed = placeOf({ sheet, row: end, column, rows: -shared, columns: 1 });
  const reason = `${missed} lies between ${placeOf(earlier)} and ${placeOf(later)}, so neither period takes it.`;
  return [{ kind: "missed-hours", at: later.at, reason, fix }];
}

/** Sums that are not listed down one column or along one row need not be periods of one table. */
function tablesIn({ items }: Run<Reading>): Reading[][] {
  if (items[0].reader !== SUMS) return [items];
  return (["column", "row"] as const).flatMap((line) =>
    groupsOf(items, ({ at }) => `${at[line]} ${at.sheet.name}`),
  );
}

/** The hours at which a run's rows are timestamped, by row, if a column before it holds such. */
function timestamps(
  sheet: Sheet,
  run: Run<Reading>,
  dateOffset: number,
): { column: number; hours: number[] } | undefined {
  for (let column = 0; column < run.column; column++) {
    const hourAt = (index: number): number => {
      const value = cellAt(sheet, run.row + index, column)?.value;
      const serial = typeof value === "number" ? value + dateOffset : NaN;
      return isDate(serial) ? serial * HOURS_PER_DAY : NaN;
    };
    const sample = Array.from(
      { length: MIN_ROWS - 1 },
      (_, index) => hourAt(index + 1) - hourAt(index),
    );
    if (2 * sample.filter((step) => Math.abs(step - 1) < SECOND).length > sample.length) {
      return { column, hours: Array.from({ length: run.rows }, (_, index) => hourAt(index)) };
    }
  }
  return undefined;
}

function timeNotes(sheet: Sheet, run: Run<Reading>, dateOffset: number): Note[] {
  const { column = 0, hours = [] } = timestamps(sheet, run, dateOffset) ?? {};
  return hours.flatMap((hour, index): Note[] => {
    const step = hour - hours[index - 1];
    if (!(Math.abs(step - 1) > 0.5)) return [];
    const day = isoDate(hour / HOURS_PER_DAY + SECOND / HOURS_PER_DAY);
    const missing = Math.round(step - 1);
    const reason =
      step > 1
        ? `${missing === 1 ? "An hour is" : `${missing} hours are`} missing before this row, on ${day}.`
        : `The time stands still or goes back in this row, on ${day}.`;
    const fix =
      step > 1
        ? "Add the rows, or report the gap."
        : "Remove the repeated rows, unless the clocks changed.";
    return [
      {
        kind: "time-gap",
        at: { sheet, row: run.row + index, column },
        reason,
        fix,
        topic: String(step > 1),
      },
    ];
  });
}

/** Columns of one sheet that a call pairs row by row, but that end in different rows. */
function shiftedNotes(all: readonly Argument[]): Note[] {
  const firsts = new Map<Argument["call"], Argument>();
  return all.flatMap((argument): Note[] => {
    const { call, region, at, name } = argument;
    if (!region || !isLong(region)) return [];
    const first = firsts.get(call)?.region;
    if (!first) firsts.set(call, argument);
    if (first?.sheet !== region.sheet || Math.abs(first.rows - region.rows) > 1) return [];
    const shift = Math.abs(first.row + first.rows - region.row - region.rows);
    if (shift === 0 || shift >= MIN_ROWS || first.column === region.column) return [];
    const reason = `${name} pairs ${placeOf(first)} with ${placeOf(region)}, so each row meets another row's value.`;
    return [{ kind: "shifted-ranges", at, reason, fix: "Give both ranges the same rows." }];
  });
}

export function hourNotes(survey: Survey): Note[] {
  const inRuns = survey.workbook.sheets.flatMap((sheet) => {
    const readings = survey.readings.filter(
      (reading) => reading.sheet === sheet && reading.columns === 1 && reading.rows > 1,
    );
    const keyOf = ({ reader, column }: Reading): string => `${reader} ${column}`;
    const byReader = groupsOf(readings, keyOf).map((each) => runsOf(each, keyOf).filter(isLong));
    const runs = byReader.flat();
    const ours = runs.filter(({ items }) => items[0].reader !== SUMS);
    return [
      ...byReader.flatMap((each) => missedNotes(survey, sheet, each)),
      ...runs
        .flatMap(tablesIn)
        .flatMap(successive)
        .flatMap((pair) => seamNotes(survey, pair)),
      ...ours.flatMap((run) => timeNotes(sheet, run, survey.workbook.dateOffset)),
    ];
  });
  return [...inRuns, ...shiftedNotes(survey.arguments)];
}
