/** A sheet that the copy gains. */
import { cellAddress, onSheet } from "../../xlsx/addresses";
import { POINTS_PER_DIGIT } from "../../xlsx/layout";
import { NewSheet, type CellContent } from "../../xlsx/write";
import { storedFormula } from "./cellXml";
import { STYLES, type Style } from "./styles";

export { addSheets, freeName } from "../../xlsx/write";

export class AddedSheet extends NewSheet {
  /** In digits. The last of the `widths` serves all further columns. */
  constructor(
    name: string,
    private readonly widths: readonly number[],
  ) {
    super(name);
    const fitToPages = { wide: 1, tall: 0 };
    Object.assign(this.layout, { showGridlines: false, orientation: "Landscape", fitToPages });
    this.widen(widths.length - 1);
  }

  /** The count of rows in use. */
  get length(): number {
    return this.cells.length;
  }

  address(row: number, column: number): string {
    return onSheet(this.name, cellAddress(row, column));
  }

  value(row: number, column: number, value: CellContent["value"], style: Style): void {
    this.set(row, column, { value }, STYLES[style]);
    this.widen(column);
  }

  formula(row: number, column: number, formula: string, style: Style, isArray = false): void {
    const array = isArray ? { row, column, rows: 1, columns: 1 } : undefined;
    this.set(row, column, { formula: storedFormula(formula, this.name), array }, STYLES[style]);
    this.widen(column);
  }

  link(row: number, column: number, location: string): void {
    this.layout.links.push({ row, column, location });
  }

  private widen(last: number): void {
    const { columnWidths } = this.layout;
    for (let column = columnWidths.size; column <= last; column++) {
      const digits = this.widths[Math.min(column, this.widths.length - 1)];
      columnWidths.set(column, digits * POINTS_PER_DIGIT);
    }
  }
}
