/** What the labels beside a row, or the headings above a column, say about it. */
import { HOURS_PER_DAY, MINUTES_PER_HOUR, serialOf } from "../../src/dates";
import type { Cell, Sheet } from "../../xlsx/sheet";
import type { Stored } from "../../xlsx/values";
import { isYear } from "../years";
import { crosswise, DIRECTIONS, neighbour, type Direction, type Place } from "./patterns";

const WORDS = /\p{L}{2}/u;
const MONTHS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec";
const MONTH = `(${MONTHS})(uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?(?![a-z])`;
const PERIOD = new RegExp(
  `^\\W*(${MONTH}(?!\\p{L})` +
    `|(19|20)\\d\\d(?!\\d)|\\d+[Q月]|([FC]?Y|Q|year|month|week|day|hour)\\W*\\d)`,
  "iu",
);
/** Three numbers in any order, and perhaps a time of day. */
const TEXT_DATE = /^\W*(\d+)[ ./年-]+(\d+)[ ./月-]+(\d+)(?:\D+(\d+):(\d+))?/;
const DAY_AND_MONTH = new RegExp(`(?<=^\\d\\d?)\\W*(${MONTHS})[a-z]*`, "i");
const TOTAL = /total|^sum(a|me)?\W*$|итог|всего|[合总總小][计計]|razem|ogółem|gesamt/i;
const MEAN = /\bsum\b|average|\bmean\b|\ball\b|средн|平均|średni|mittel/i;
const IN_PART =
  /\b(excl|except|memo|(ex|without|w\/o|before|less|only|of which|bez|w tym|ohne|davon)\b)|без |кроме|в т\.ч|в том числе|其中|不含/i;
/** "Total in the monitoring period", "Total 2008-2012" or "Engine 5, from March". */
const SPAN = new RegExp(
  `period|период|期|okres|(19|20)\\d\\d\\D.*(19|20)\\d\\d|\\b(from|since|until|up to) (\\d|${MONTH})`,
  "i",
);

/** The date serials of 1990 to 2100. */
const [FIRST_DAY, LAST_DAY] = [32_874, 73_051];
/** Months differ in length by this many days. */
const MONTHS_DIFFER = 3;
const MAX_YEARS_APART = 10;

export const isDate = (value: unknown): value is number =>
  typeof value === "number" && value >= FIRST_DAY && value < LAST_DAY;

/** The cells before `cell` that could label it in a run that goes this way, nearest first. */
function cellsBefore(sheet: Sheet, cell: Place, along: Direction): Cell[] {
  const length = along[0] ? cell.column : cell.row;
  return Array.from({ length }, (_, index) =>
    neighbour(sheet, cell, crosswise(along), -1 - index),
  ).filter((label) => label !== undefined);
}

const isName = (label: Stored | undefined): boolean =>
  typeof label === "string" && WORDS.test(label);

const areNumbered = (labels: readonly Stored[]): boolean =>
  labels.every((label, index) => Number.isInteger(label) && label === Number(labels[0]) + index);

function serialIn(label: Stored, isDayFirst: boolean): number {
  if (typeof label !== "string") return Number(label);
  const text = label.replace(
    DAY_AND_MONTH,
    (_, month: string) => `.${MONTHS.split("|").indexOf(month.toLowerCase()) + 1}`,
  );
  const [, a, b, c, hour, minute] = TEXT_DATE.exec(text)?.map(Number) ?? [];
  const [year, month, day] = isYear(a) ? [a, b, c] : isDayFirst ? [c, b, a] : [c, a, b];
  const time = (hour + minute / MINUTES_PER_HOUR) / HOURS_PER_DAY || 0;
  return serialOf(year < 100 ? 2000 + year : year, month, day) + time;
}

/** The labels as serials, if all are dates. Text is read both ways: with the day first, and with the month. */
export const datesIn = (labels: readonly Stored[]): number[][] =>
  [true, false]
    .map((isDayFirst) => labels.map((label) => serialIn(label, isDayFirst)))
    .filter((serials) => serials.every(isDate));

/** Three serials, forwards or backwards, an hour, a day, a month or the like apart. */
function areEvenlyDated([first, second, third]: readonly number[]): boolean {
  const [before, after] = [second - first, third - second];
  return Math.abs(after - before) < Math.min(MONTHS_DIFFER + 1, Math.abs(before) / 8);
}

function areTimes(labels: readonly Stored[]): boolean {
  const dates = datesIn(labels);
  if (dates.length > 0) return dates.some(areEvenlyDated);
  if (labels.every((label) => typeof label === "string" && PERIOD.test(label))) return true;
  const [first, second, third] = labels.map(Number);
  const isRising = first < second && second < third;
  return labels.every(isYear) && isRising && third - first <= 2 * MAX_YEARS_APART;
}

/** The run goes through hours, days or years, or is only numbered. It is no list of named things. */
export function runsThroughTime(sheet: Sheet, cell: Place, along: Direction): boolean {
  const lines = cellsBefore(sheet, cell, along)
    .map((label) => [-1, 0, 1].map((step) => neighbour(sheet, label, along, step)?.value))
    .filter((labels) => new Set(labels).size === labels.length);
  const nearest = lines.find((labels) => areTimes(labels) || labels.every(isName));
  return nearest ? areTimes(nearest) : lines.some(areNumbered);
}

/** By column. Every row of a long log may ask for its heading, which is too far to walk. */
const headings = new WeakMap<Sheet, string[][]>();

/** For each row, the nearest name above it in this column. */
function headingsIn(sheet: Sheet, column: number): string[] {
  const columns = headings.get(sheet) ?? [];
  headings.set(sheet, columns);
  let nearest = "";
  return (columns[column] ??= Array.from(sheet.rows, (row) => {
    const [above, value] = [nearest, row?.cells[column]?.value];
    if (isName(value)) nearest = String(value);
    return above;
  }));
}

/** All the names before it in its row, or the nearest one above it in its column. */
function labelOf(sheet: Sheet, cell: Cell, along: Direction): string {
  if (!along[0]) return headingsIn(sheet, cell.column)[cell.row];
  const values = cellsBefore(sheet, cell, along).map(({ value }) => value);
  return values.filter(isName).join(" ");
}

/** Words follow it in its row, where the rows above and below have none. */
export const hasRemark = (sheet: Sheet, { row, column }: Cell): boolean =>
  (sheet.rows[row]?.cells.slice(column + 1) ?? []).some(
    (other) =>
      other &&
      isName(other.value) &&
      [-1, 1].every((step) => !neighbour(sheet, other, DIRECTIONS[0], step)?.value),
  );

export const isCalledTotal = (sheet: Sheet, cell: Cell, along: Direction): boolean =>
  TOTAL.test(labelOf(sheet, cell, along));

/** Its label says that it takes a part, as in "Total excluding flares". */
export const isCalledPart = (sheet: Sheet, cell: Cell, along: Direction): boolean =>
  [IN_PART, SPAN].some((words) => words.test(labelOf(sheet, cell, along)));

/** It is called a total, a mean or an aside: no item of its list. */
export const isCalledSummary = (sheet: Sheet, cell: Cell, along: Direction): boolean =>
  [TOTAL, MEAN, IN_PART].some((words) => words.test(labelOf(sheet, cell, along)));
