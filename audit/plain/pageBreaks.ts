/** Where a printed page should end, so that a table stays under its headings. */
import { sum } from "../../src/series";

/** A4 on its side, within the margins, in points. */
const PAPER = { width: 741, height: 487 };
/** Programs differ a little on a column's width, and so on the scale. */
const FILL = 0.93;

/**
 * The rows that start a page, on a sheet of `width` points that is shrunk to the paper's width.
 * `tables` and `sections` are the first rows of what should stay whole, in order.
 */
export function pageBreaks(
  rowHeights: readonly number[],
  tables: readonly number[],
  sections: readonly number[],
  width: number,
): number[] {
  const room = FILL * PAPER.height * Math.max(1, width / PAPER.width);
  const breaks: number[] = [];
  const heightsOf = (starts: readonly number[]): Map<number, number> =>
    new Map(starts.map((row, index) => [row, sum(rowHeights.slice(row, starts[index + 1]))]));
  const ofSections = heightsOf(sections);
  let used = sum(rowHeights.slice(0, tables[0]));
  for (const [row, height] of heightsOf(tables)) {
    // What is longer than a page is cut wherever it starts.
    const whole = [ofSections.get(row) ?? Infinity, height].find((each) => each <= room) ?? 0;
    if (used + whole > room) {
      breaks.push(row);
      used = 0;
    }
    used = (used + height) % room;
  }
  return breaks;
}
