/** Puts new contents into a sheet's XML, and leaves every other cell as it is written. */
import { areaAddress, parseArea } from "../../xlsx/addresses";
import type { Sheet } from "../../xlsx/sheet";
import type { Region } from "../../xlsx/workbook";
import {
  appending,
  child,
  inserting,
  replacing,
  rewriting,
  tag,
  type Edit,
  type Element,
} from "../../xlsx/xml";
import { cellXml, type CellContent } from "./cellXml";

export interface Change extends Region {
  readonly contents: readonly (readonly CellContent[])[];
}

export class SheetEdits {
  private readonly edits: Edit[] = [];
  /** The XML of cells that the sheet lacks, by row and column. */
  private readonly missing: string[][] = [];
  private readonly prefix: string;

  constructor(
    private readonly sheet: Sheet,
    private readonly xml: string,
  ) {
    this.prefix = sheet.root.prefix;
  }

  add({ row: top, column: left, contents }: Change): void {
    contents.forEach((cells, r) =>
      cells.forEach((content, c) => {
        const [row, column] = [top + r, left + c];
        const old = this.sheet.rows[row]?.cells[column];
        const xml = cellXml(this.prefix, { row, column, style: old?.style ?? 0 }, content);
        if (old) this.edits.push(replacing(old, xml));
        else (this.missing[row] ??= [])[column] = xml;
      }),
    );
  }

  finish(): Edit[] {
    if (this.missing.length === 0) return this.edits;
    const { rows, root } = this.sheet;
    const data = child(root, "sheetData") as Element;
    // A spill runs down from a row that exists, so a new row always has one before it.
    let end = data.contentStart;
    for (let index = 0; index < this.missing.length; index++) {
      const [row, cells] = [rows[index], this.missing[index]];
      end = row?.end ?? end;
      if (cells && row) this.insertCells(index, cells);
      else if (cells)
        this.edits.push(inserting(end, tag(`${this.prefix}row`, { r: index + 1 }, cells.join(""))));
    }
    return [...this.edits, ...this.widenedDimension()];
  }

  private insertCells(index: number, added: readonly string[]): void {
    const row = this.sheet.rows[index];
    if (!row) return;
    let waiting = "";
    for (let column = 0; column < Math.max(added.length, row.cells.length); column++) {
      const old = row.cells[column];
      waiting += added[column] ?? "";
      if (!old || !waiting) continue;
      this.edits.push(inserting(old.start, waiting));
      waiting = "";
    }
    if (waiting) this.edits.push(appending(this.xml, row, waiting));
  }

  /** Some readers take no cell beyond the stated dimension. */
  private widenedDimension(): Edit[] {
    const dimension = child(this.sheet.root, "dimension");
    const old = parseArea(dimension?.attributes.ref ?? "");
    if (!dimension || !old) return [];
    const rows = Math.max(old.row + old.rows, this.missing.length);
    const columns = this.missing.reduce(
      (most, cells) => Math.max(most, cells.length),
      old.column + old.columns,
    );
    return [
      rewriting(this.xml, dimension, { ref: areaAddress({ row: 0, column: 0, rows, columns }) }),
    ];
  }
}
