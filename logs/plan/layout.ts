/** Where a file's table lies: its separator, its headings and its first row of readings. */
import { InputError } from "../../src/errors";
import { namesQuantity } from "../text/headings";
import { numeralIn } from "../text/numbers";
import { countedStampIn, stampIn } from "../text/stamps";

export interface Line {
  readonly line: number;
  readonly cells: readonly string[];
}

export interface Layout {
  /** One for each column; "Column 3" where the file has none. */
  readonly headings: readonly string[];
  /** The cells of the row of headings as they are written, to know it again further down. */
  readonly headingRow: readonly string[];
  /** The rows around the headings that may hold units. */
  readonly unitRows: readonly (readonly string[])[];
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
};

const isDate = (cell: string): boolean => stampIn(cell)?.date !== undefined;
const isNumber = (cell: string): boolean => numeralIn(cell)?.suffix === "";
const widthOf = (cells: readonly string[]): number =>
  cells.reduce((width, cell, index) => (cell === "" ? width : index + 1), 0);

function isReading({ cells }: Line): boolean {
  const stamp = cells.findIndex((cell) => countedStampIn(cell) ?? isDate(cell));
  return stamp >= 0 && cells.some((cell, index) => index !== stamp && numeralIn(cell));
}

export function commonest<Value>(values: readonly Value[]): Value {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}

/** The separator that finds the most dates and numbers in rows of readings. */
export function separatorOf(split: (separator: string) => readonly Line[]): string {
  const separators = Object.keys(SEPARATORS);
  const scores = separators.map(
    (separator) =>
      split(separator)
        .filter(isReading)
        .flatMap(({ cells }) => cells.slice(0, 12))
        .filter((cell) => isNumber(cell) || stampIn(cell)).length,
  );
  return separators[scores.indexOf(Math.max(...scores))];
}

/** The first of three readings in a row, since a preamble may hold a line that looks like one. */
function tableStart(lines: readonly Line[]): number {
  let [run, last] = [0, -1];
  for (const [index, line] of lines.entries()) {
    run = isReading(line) ? run + 1 : 0;
    if (run > 0) last = index - run + 1;
    if (run === 3) break;
  }
  return last;
}

/** The row above the readings that spans them and names the most quantities; -1 for none. */
function headingIndex(above: readonly Line[], width: number): number {
  const scores = above.map(({ cells }) => {
    const words = cells.filter((cell) => cell !== "" && !isNumber(cell));
    if (words.length < Math.max(2, width / 2) || cells.some(isDate)) return 0;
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
  if (start < 0) {
    throw new InputError(
      `${name} has no readings: no row holds both a date and a number. A log needs a date and ` +
        "time on each row, with commas, semicolons or tabs between its fields.",
    );
  }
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
  const named = at < 0 ? width : widthOf(headingRow);
  const spanned = Math.max(named, headingRow.length, upper.length);
  // Between commas, values beyond the headings are most likely numbers cut at their own commas.
  const isCut = separator === "," && width > Math.max(named, upper.length);
  return {
    headings: Array.from({ length: Math.max(width, named) }, (_, index) => {
      const heading = (headingRow[index] || upper[index] || "").replace(/^#\s*/, "");
      return heading.replace(/\s+/g, " ") || `Column ${index + 1}`;
    }),
    headingRow,
    unitRows: at < 0 ? [] : [...lines.slice(at + 1, first).map(({ cells }) => cells), upper],
    firstDataLine: lines[first].line,
    minFields: Math.min(width, named),
    maxFields: isCut ? spanned : Math.max(spanned, usualCount),
  };
}

const isValue = (cell: string): boolean => isDate(cell) || (isNumber(cell) && cell !== "1");
