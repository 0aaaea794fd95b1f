/** The sheets that hold the working of calls: a section for each call that needs one. */
import { NoNativeForm, type GridFormula } from "../../functions/native/form";
import type { Area } from "../../xlsx/addresses";
import { VERDICTS } from "../../templates/roles";
import { MAX_COLUMNS, MAX_ROWS } from "../../xlsx/sheet";
import type { Workbook } from "../../xlsx/workbook";
import { AddedSheet, freeName } from "./addedSheet";
import type { Style } from "./styles";

export interface Placed extends Area {
  readonly sheet: string;
}

/** The rows that a block needs besides its own: a gap, a section's title, a label, numbers. */
const OVERHEAD = 4;

export const verdictOf = (condition: string, otherwise: string = VERDICTS.fail): string =>
  `IF(IFERROR(${condition},FALSE),"${VERDICTS.pass}","${otherwise}")`;

export class WorkingSheets {
  readonly sheets: AddedSheet[] = [];
  /** The title of the call that is being converted. */
  section = "";
  private writtenSection = "";
  /** The last block, while more columns may join it. */
  private open: { top: number; rows: number; column: number } | undefined;

  constructor(private readonly workbook: Workbook) {}

  /** One labelled cell. A string is a formula. */
  cell(
    label: string,
    content: string | { value: number | string | boolean },
    style: Style,
    isArray = false,
  ): Placed {
    const [sheet, row] = this.start(1);
    sheet.value(row, 0, label, "label");
    if (typeof content === "string") sheet.formula(row, 1, content, style, isArray);
    else sheet.value(row, 1, content.value, style);
    return { sheet: sheet.name, row, column: 1, rows: 1, columns: 1 };
  }

  grid(
    label: string,
    rows: number,
    columns: number,
    formula: GridFormula,
    isArray = false,
  ): Placed {
    if (rows * columns === 1)
      return this.cell(
        label,
        formula(0, 0, () => "0"),
        "formula",
        isArray,
      );
    // The place is taken first, as `formula` may itself lay something out.
    const place =
      columns === 1 ? this.takeColumn(label, rows) : this.takeBlock(label, rows, columns);
    const sheet = this.sheets[this.sheets.length - 1];
    const own = (row: number, column: number): string =>
      sheet.address(place.row + row, place.column + column);
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        const text = formula(row, column, own);
        sheet.formula(place.row + row, place.column + column, text, "formula", isArray);
      }
    }
    return { ...place, sheet: sheet.name, rows, columns };
  }

  private takeColumn(label: string, rows: number): { row: number; column: number } {
    const joins = this.open?.rows === rows && this.section === this.writtenSection;
    const open =
      joins && this.open ? this.open : { top: this.numberRows("Row", rows), rows, column: 0 };
    open.column++;
    this.sheets[this.sheets.length - 1].value(open.top, open.column, label, "heading");
    this.open = open.column + 1 < MAX_COLUMNS ? open : undefined;
    return { row: open.top + 1, column: open.column };
  }

  private takeBlock(label: string, rows: number, columns: number): { row: number; column: number } {
    if (columns >= MAX_COLUMNS) throw new NoNativeForm("its working is wider than a sheet");
    const top = this.numberRows(label, rows);
    for (let column = 1; column <= columns; column++) {
      this.sheets[this.sheets.length - 1].value(top, column, column, "heading");
    }
    return { row: top + 1, column: 1 };
  }

  /** Returns the row of the heading. */
  private numberRows(heading: string, rows: number): number {
    const [sheet, top] = this.start(rows);
    sheet.value(top, 0, heading, "heading");
    for (let row = 1; row <= rows; row++) sheet.value(top + row, 0, row, "label");
    return top;
  }

  /** The sheet and the first free row, under the section's title, with room for `rows`. */
  private start(rows: number): [AddedSheet, number] {
    if (rows + 2 * OVERHEAD > MAX_ROWS)
      throw new NoNativeForm("its working is longer than a sheet");
    const last = this.sheets.at(-1);
    const sheet = last && last.length + rows + OVERHEAD <= MAX_ROWS ? last : this.addSheet();
    if (sheet !== last || this.section !== this.writtenSection) {
      const row = sheet.length + 1;
      sheet.value(row, 0, this.section, "section");
      for (let column = 1; column < 8; column++) sheet.value(row, column, null, "section");
      this.writtenSection = this.section;
    }
    this.open = undefined;
    return [sheet, sheet.length];
  }

  private addSheet(): AddedSheet {
    const sheet = new AddedSheet(freeName(this.workbook, "Working", this.sheets), [52, 18]);
    sheet.value(0, 0, "Working", "title");
    sheet.value(
      1,
      0,
      "The steps that one cell cannot hold. An amber cell is a value, not a formula.",
      "note",
    );
    this.sheets.push(sheet);
    return sheet;
  }
}
