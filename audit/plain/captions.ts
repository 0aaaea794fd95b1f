/** What the user's own sheet calls the rows and columns of a range: wells' names, years, hours. */
import { SPARE, text, type Captions } from "../../functions/native";
import type { Style } from "../../xlsx/layout";
import { readStyles } from "../../xlsx/read/styles";
import { cellAt } from "../../xlsx/sheet";
import type { Stored } from "../../xlsx/values";
import type { Region, Workbook } from "../../xlsx/workbook";
import type { Calculator } from "../formulas/calculator";
import { placeOf } from "../formulas/references";
import type { Position } from "../formulas/terms";
import { isYear } from "../years";

/** How far from a range its captions may stand, and how many of them are looked at. */
const [MAX_ROWS_ABOVE, MAX_COLUMNS, SAMPLE] = [200, 30, 30];
const isBlank = (value: Stored): boolean => value === null || value === "" || value === undefined;
const inWords = (value: Stored): string =>
  typeof value === "string" || isYear(value) ? String(value as string) : "";

export class CaptionFinder {
  private readonly styles: readonly (Style | undefined)[];

  constructor(
    workbook: Workbook,
    private readonly calculator: Calculator,
  ) {
    this.styles = readStyles(workbook).cells;
  }

  /** The first column to the left that tells the rows apart. */
  down({ sheet, row, column, rows }: Region): Captions | undefined {
    for (let left = 0; left < Math.min(column, MAX_COLUMNS); left++) {
      const at = (index: number): Position => ({ sheet, row: row + index, column: left });
      if (!this.areCaptions(at, rows)) continue;
      const title = row > 0 && this.valueAt(at(-1));
      return this.captions(typeof title === "string" && rows > 1 ? title : "", at, rows);
    }
    return undefined;
  }

  /** The nearest heading above that tells the columns apart. */
  across({ sheet, row, column, columns }: Region): Captions | undefined {
    const at = this.headingAbove({ sheet, row, column }, columns);
    return at && this.captions("", at, columns);
  }

  /** A cell's row and column in words, such as "CBM_e, 2027". */
  wordsFor({ sheet, row, column, rows, columns }: Region): { row: string; column: string } {
    const words = (at: Position | undefined): string => inWords(at && this.valueAt(at));
    const label = rows > 1 || column === 0 ? "" : words({ sheet, row, column: 0 });
    const heading = columns > 1 ? "" : words(this.headingAbove({ sheet, row, column }, 1)?.(0));
    // Above a row that has a label of its own, any heading but a year may be another table's.
    return { row: label, column: !label || /\d{4}/.test(heading) ? heading : "" };
  }

  private headingAbove(first: Position, count: number): ((index: number) => Position) | undefined {
    const rowAt =
      (row: number) =>
      (index: number): Position => ({ sheet: first.sheet, row, column: first.column + index });
    for (let row = first.row - 1; row >= Math.max(0, first.row - MAX_ROWS_ABOVE); row--) {
      const { bold, fill } = this.styleAt(rowAt(row)(0));
      const isHeading = (bold && fill) || row === 0;
      if (isHeading && this.areCaptions(rowAt(row), count)) return rowAt(row);
    }
    return first.row > 0 && count > 1 && this.areCaptions(rowAt(first.row - 1), count)
      ? rowAt(first.row - 1)
      : undefined;
  }

  private areCaptions(at: (index: number) => Position, count: number): boolean {
    const sample = Array.from({ length: Math.min(count, SAMPLE) }, (_, index) => at(index));
    const filled = sample.filter((each) => !isBlank(this.valueAt(each)));
    const values = filled.map((each) => this.valueAt(each));
    const isCaption = (value: Stored, index: number): boolean => {
      const format = this.styleAt(filled[index]).numberFormat ?? "";
      const isDate = /[dy]/i.test(format.replace(/"[^"]*"|\[[^\]]*\]|\\./g, ""));
      return typeof value === "string" || isDate || (isYear(value) && !format.includes(","));
    };
    // Two monitoring periods may fall in one year.
    const areApart = new Set(values).size === values.length || values.every(isYear);
    return filled[0] === sample[0] && areApart && values.every(isCaption);
  }

  private captions(title: string, at: (index: number) => Position, count: number): Captions {
    const cells = Array.from({ length: count }, (_, index) => {
      const cell = placeOf(at(index));
      return isBlank(this.valueAt(at(index))) ? `IF(${cell}="",${text(SPARE)},${cell})` : cell;
    });
    const words = cells.map((_, index) => inWords(this.valueAt(at(index))));
    return { title, cells, words, format: this.styleAt(at(0)).numberFormat };
  }

  private valueAt({ sheet, row, column }: Position): Stored {
    return this.calculator.valueAt(sheet, row, column);
  }

  private styleAt({ sheet, row, column }: Position): Style {
    return this.styles[cellAt(sheet, row, column)?.style ?? 0] ?? {};
  }
}
