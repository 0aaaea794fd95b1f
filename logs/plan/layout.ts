/** Where a file's table lies: its separator, its headings and its first row of readings. */
import { InputError } from "../../src/errors";
import { namesQuantity } from "../text/headings";
import { flagIn, numeralIn } from "../text/numbers";
import { CLOCK, countedTimestampIn, timestampIn } from "../text/timestamps";
import { type Headings, headingsOf, isRowOfStatistics } from "./headingRows";

export interface Line {
  readonly line: number;
  readonly cells: readonly string[];
}

export interface Layout extends Headings {
  /** The rows of headings and units as they are written, to know them again further down. */
  readonly headRows: readonly (readonly string[])[];
  /** The lines above the headings. */
  readonly preamble: readonly string[];
  readonly firstDataLine: number;
  /** A row with fewer or more fields than these has lost or gained one, so its values have moved. */
  readonly minFields: number;
  readonly maxFields: number;
}

export const SEPARATORS: Readonly<Record<string, string>> = {
  "\t": "tabs",
  ";": "semicolons",
  "|": "bars",
  ",": "commas",
  " ": "spaces",
};

export class NoReadings extends InputError {
  constructor(name: string) {
    super(
      `${name} has no readings: no row holds both a date and a number. A log needs a date and ` +
        "time for each row, with commas, semicolons, tabs or spaces between its fields. " +
        "A day of the year, such as 2025-073, or a place after the time is not read: " +
        "export a date such as 2025-03-14 13:05.",
    );
  }
}

const isDate = (cell: string): boolean => timestampIn(cell)?.date !== undefined;
const isNumber = (cell: string): boolean => numeralIn(cell)?.suffix === "";
const widthOf = (cells: readonly string[]): number =>
  cells.reduce((width, cell, index) => (cell === "" ? width : index + 1), 0);

/** A year of four digits, with a month and a day before or after it, in cells of their own. */
const SPREAD_DATE = /(^|;)((19|20)\d\d;\d\d?;\d\d?|\d\d?;\d\d?;(19|20)\d\d);./;

function isDated({ cells }: Line): boolean {
  const timestamp = cells.findIndex((cell) => countedTimestampIn(cell) ?? isDate(cell));
  if (timestamp < 0) return SPREAD_DATE.test(cells.slice(0, 8).join(";"));
  return cells.some(
    (cell, index) => index !== timestamp && (numeralIn(cell) ?? flagIn(cell) !== undefined),
  );
}

/** Its date stands on an earlier row. */
const isTimed = ({ cells }: Line): boolean =>
  cells.some((cell) => CLOCK.test(cell) && timestampIn(cell)) && cells.some(isNumber);

export const isReading = (line: Line): boolean => isDated(line) || isTimed(line);

export function commonest<Value>(values: readonly Value[]): Value {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}

/** The separator that finds the most dates and numbers in rows of readings. */
export function separatorOf(split: (separator: string) => readonly Line[]): string {
  const separators = Object.keys(SEPARATORS).filter((separator) => separator !== " ");
  const scores = separators.map(
    (separator) =>
      split(separator)
        .filter(isReading)
        .flatMap(({ cells }) => cells.slice(0, 12))
        .filter((cell) => isNumber(cell) || timestampIn(cell)).length,
  );
  const best = Math.max(...scores);
  return best === 0 && split(" ").some(isReading) ? " " : separators[scores.indexOf(best)];
}

/** The first of three readings in a row, since a preamble may hold a line that looks like one. */
export function tableStart(lines: readonly Line[]): number {
  let [run, last, followsDate] = [0, -1, false];
  for (const [index, line] of lines.entries()) {
    const opens = run > 0 ? isReading(line) : isDated(line) || (followsDate && isTimed(line));
    run = opens ? run + 1 : 0;
    followsDate = widthOf(line.cells) === 1 && isDate(line.cells[0]);
    if (run > 0) last = index - run + 1;
    if (run === 3) break;
  }
  return last;
}

/** The row above the readings that spans them and names the most quantities; -1 for none. */
function headingIndex(above: readonly Line[], width: number): number {
  const scores = above.map(({ cells }, index) => {
    const words = cells.filter((cell) => cell !== "" && !isNumber(cell));
    const least = isRowOfStatistics(above[index + 1]?.cells) ? 1 : Math.max(2, width / 2);
    const isOwn = words.some(namesQuantity) || !isRowOfStatistics(cells);
    if (words.length < least || !isOwn || cells.some(isDate)) return 0;
    const spans = widthOf(cells) >= width ? 2 : 0;
    return words.filter(namesQuantity).length + spans + words.length / (cells.length + 1);
  });
  const best = scores.reduce((most, score) => Math.max(most, score), 0);
  if (best === 0) return -1;
  // A logger may write its headings again at each start, after only a row or two.
  const headings = above[scores.lastIndexOf(best)].cells.join();
  return above.findIndex(({ cells }) => cells.join() === headings);
}

/** `lines` ends with those from deep in a long file, whose first hours may hold no number. */
export function layoutOf(name: string, lines: readonly Line[], separator: string): Layout {
  const start = tableStart(lines);
  if (start < 0) throw new NoReadings(name);
  const readings = lines.slice(start, start + 30).filter(isReading);
  const width = commonest(readings.map(({ cells }) => widthOf(cells)));
  const usualCount = commonest(readings.map(({ cells }) => cells.length));
  const at = headingIndex(
    lines.slice(0, start).filter(({ line }) => line > 0),
    width,
  );
  const headingRow = lines[at]?.cells ?? [];
  const holdsValues = ({ cells }: Line): boolean => cells.some(at < 0 ? isDate : isValue);
  const first = lines.findIndex(
    (line, index) => index > at && (index === start || holdsValues(line)),
  );
  const over = at > 0 && widthOf(lines[at - 1].cells) > 0 ? lines[at - 1] : undefined;
  const isStacked = over?.line === lines[at]?.line - 1 && over.cells.length >= width;
  const upper = isStacked ? over.cells : [];
  const lower = at < 0 ? [] : lines.slice(at + 1, first).map(({ cells }) => cells);
  const named = at < 0 ? width : Math.max(...[headingRow, ...lower].map(widthOf));
  const spanned = Math.max(named, headingRow.length, upper.length);
  // Between commas, values beyond the headings are most likely numbers cut at their own commas.
  const isCut = separator === "," && width > Math.max(named, upper.length);
  return {
    ...headingsOf(headingRow, upper, lower, Math.max(width, named)),
    headRows: [headingRow, ...lower, upper],
    preamble: lines
      .slice(0, at < 0 ? first : at)
      .filter(
        ({ cells }) =>
          cells !== upper || cells.filter(Boolean).length < width / 2 || /:/.test(cells[0]),
      )
      .map(({ cells }) => cells.join(" ").trim()),
    firstDataLine: lines[first].line,
    minFields: Math.min(width, named),
    maxFields: isCut ? spanned : Math.max(spanned, usualCount),
  };
}

const isValue = (cell: string): boolean => isDate(cell) || (isNumber(cell) && cell !== "1");
