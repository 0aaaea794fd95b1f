/** Where a printed page should end, so that it can be read and a table stays under its headings. */
import { sum } from "../../src/series";

/** A4 on its side, within the margins, in points. */
const PAPER = { width: 741, height: 487 };
/** Programs differ a little on a column's width, and so on the scale. */
const FILL = 0.96;
/** Ten points still print as 6.5. */
const LEAST_SCALE = 0.65;
/** The share of a page that a table or a section which is longer than one needs for its first rows. */
const FIRST_ROWS = 0.8;

/** The count of pages across a sheet of `width` points. */
export const pagesWide = (width: number): number => Math.ceil((width * LEAST_SCALE) / PAPER.width);

/**
 * The rows that start a page, on a sheet of `width` points that is shrunk to its pages' width.
 * `tables` and `sections` are the first rows of what should stay whole, in order.
 */
export function pageBreaks(
  rowHeights: readonly number[],
  tables: readonly number[],
  sections: readonly number[],
  width: number,
): number[] {
  const room = FILL * PAPER.height * Math.max(1, width / pagesWide(width) / PAPER.width);
  const breaks: number[] = [];
  const heightsOf = (starts: readonly number[]): Map<number, number> =>
    new Map(starts.map((row, index) => [row, sum(rowHeights.slice(row, starts[index + 1]))]));
  const ofSections = heightsOf(sections);
  let used = sum(rowHeights.slice(0, tables[0]));
  for (const [row, height] of heightsOf(tables)) {
    const whole = ofSections.get(row) ?? height;
    if (used + (whole <= room ? whole : FIRST_ROWS * room) > room) {
      breaks.push(row);
      used = 0;
    }
    used = (used + height) % room;
  }
  return breaks;
}
