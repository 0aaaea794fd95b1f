/** What the labels beside a row, or the headings above a column, say about it. */
import type { Cell, Sheet } from "../../xlsx/sheet";
import type { Stored } from "../../xlsx/values";
import { isYear } from "../years";
import { crosswise, neighbour, type Direction } from "./patterns";

const WORDS = /\p{L}{2}/u;
const MONTH = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec";
const PERIOD = new RegExp(
  `^\\W*((\\d+\\W*)?(${MONTH})(uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?(?!\\p{L})` +
    `|(19|20)\\d\\d(?!\\d)|\\d+[./-]\\d+[./-]\\d|\\dQ|([FC]?Y|Q|year|month|week|day|hour)\\W*\\d)`,
  "iu",
);
const TOTAL = /total|итог|всего|[合总總小][计計]|razem|gesamt/i;
const SUMMARY = /\bsum|average|\bmean\b|\ball\b/i;
const IN_PART = /\b(excl|ex\b|except|without|w\/o|before|less\b|only|of which|memo)/i;

/** The date serials of 1990 to 2100. */
const [FIRST_DAY, LAST_DAY] = [32_874, 73_051];
/** Months differ in length by this many days. */
const MONTHS_DIFFER = 3;
const MAX_YEARS_APART = 10;

export const isDate = (value: unknown): value is number =>
  typeof value === "number" && value >= FIRST_DAY && value < LAST_DAY;

/** The cells before `cell` that could label it in a run that goes this way, nearest first. */
function cellsBefore(sheet: Sheet, cell: Cell, along: Direction): Cell[] {
  const length = along[0] ? cell.column : cell.row;
  return Array.from({ length }, (_, index) =>
    neighbour(sheet, cell, crosswise(along), -1 - index),
  ).filter((label) => label !== undefined);
}

const areNames = (labels: readonly Stored[]): boolean =>
  labels.every((label) => typeof label === "string" && WORDS.test(label));

const areNumbered = (labels: readonly Stored[]): boolean =>
  labels.every((label, index) => Number.isInteger(label) && label === Number(labels[0]) + index);

function areTimes(labels: readonly Stored[]): boolean {
  if (labels.every((label) => PERIOD.test(typeof label === "string" ? label : ""))) return true;
  const [first, second, third] = labels.map(Number);
  const [before, after] = [second - first, third - second];
  if (!(before > 0 && after > 0)) return false;
  const isEven = Math.abs(after - before) <= Math.min(MONTHS_DIFFER, before / 8);
  return (
    (labels.every(isYear) && before + after <= 2 * MAX_YEARS_APART) ||
    (labels.every(isDate) && isEven)
  );
}

/** The run goes through hours, days or years, or is only numbered. It is no list of named things. */
export function runsThroughTime(sheet: Sheet, cell: Cell, along: Direction): boolean {
  const lines = cellsBefore(sheet, cell, along)
    .map((label) => [-1, 0, 1].map((step) => neighbour(sheet, label, along, step)?.value))
    .filter((labels) => new Set(labels).size === labels.length);
  const nearest = lines.find((labels) => areTimes(labels) || areNames(labels));
  return nearest ? areTimes(nearest) : lines.some(areNumbered);
}

/** All the texts before it in its row, or the nearest one above it in its column. */
function labelOf(sheet: Sheet, cell: Cell, along: Direction): string {
  const texts = cellsBefore(sheet, cell, along).flatMap(({ value }) =>
    typeof value === "string" && WORDS.test(value) ? value : [],
  );
  return (along[0] ? texts : texts.slice(0, 1)).join(" ");
}

/** It is called a total, and not one of a part, as in "Total excluding flares". */
export function isCalledTotal(sheet: Sheet, cell: Cell, along: Direction): boolean {
  const label = labelOf(sheet, cell, along);
  return TOTAL.test(label) && !IN_PART.test(label);
}

/** It is called a total, a mean or an aside: no item of its list. */
export function isCalledSummary(sheet: Sheet, cell: Cell, along: Direction): boolean {
  const label = labelOf(sheet, cell, along);
  return [TOTAL, SUMMARY, IN_PART].some((words) => words.test(label));
}
