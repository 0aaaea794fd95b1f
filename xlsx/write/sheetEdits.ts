/** Puts new contents into a sheet's XML, and leaves every other cell as it is written. */
import { areaAddress, cellAddress, parseArea } from "../addresses";
import type { Link } from "../layout";
import type { Cell, Sheet } from "../sheet";
import type { Region } from "../workbook";
import {
  appending,
  child,
  descendants,
  inserting,
  parseXml,
  replacing,
  rewriting,
  tag,
  type Edit,
  type Element,
} from "../xml";
import { cellXml, type CellContent } from "./cells";
import { Sections } from "./markup";
import { linkElements, rowSize, WORKSHEET_ORDER } from "./worksheet";

export interface Change extends Region {
  readonly contents: readonly (readonly CellContent[])[];
}

export class SheetEdits {
  private readonly edits: Edit[] = [];
  /** The XML of cells that the sheet lacks, by row and column. */
  private readonly missing: string[][] = [];
  private readonly heights = new Map<number, number>();
  private readonly links = new Map<string, Link>();
  private readonly prefix: string;

  constructor(
    private readonly sheet: Sheet,
    private readonly xml: string,
  ) {
    this.prefix = sheet.root.prefix;
  }

  add({ row, column, contents }: Change): void {
    contents.forEach((cells, down) =>
      cells.forEach((content, across) => this.set(row + down, column + across, content)),
    );
  }

  /** Each cell once at most. It keeps its style unless the index of another is given. */
  set(row: number, column: number, content: CellContent, style?: number): void {
    const old = this.sheet.rows[row]?.cells[column];
    const xml = cellXml(this.prefix, { row, column, style: style ?? old?.style ?? 0 }, content);
    if (old) this.edits.push(replacing(old, xml));
    else (this.missing[row] ??= [])[column] = xml;
  }

  /** In points. */
  setHeight(index: number, height: number): void {
    const row = this.sheet.rows[index];
    if (!row) {
      this.heights.set(index, height);
      this.missing[index] ??= [];
      return;
    }
    const end = row.contentStart - (row.contentStart === row.end ? "/>" : ">").length;
    const { attributes } = parseXml(this.sheet.part, `${this.xml.slice(row.start, end)}/>`);
    const opening = tag(this.prefix + row.name, { ...attributes, ...rowSize(height) });
    this.edits.push({ start: row.start, end, text: opening.slice(0, -"/>".length) });
  }

  /** In place of `set`: takes out the stored result of a formula, or of a cell that one fills. */
  dropResult(cell: Cell): void {
    const bare = this.xml
      .slice(cell.start, cell.end)
      .replace(/<((?:\w+:)?(?:v|is))(?:\s[^>]*)?(?:\/>|>.*<\/\1>)/s, "")
      .replace(/^[^>]*/, (opening) => opening.replace(/\s(t|vm)=(["'])\w*\2/g, ""));
    this.edits.push(replacing(cell, bare));
  }

  /** A cell that has a link keeps it. */
  link(row: number, column: number, location: string, tooltip?: string): void {
    const address = cellAddress(row, column);
    if (!this.links.has(address)) this.links.set(address, { row, column, location, tooltip });
  }

  finish(): Edit[] {
    const { root } = this.sheet;
    for (const { attributes } of descendants(root, "hyperlink")) {
      this.links.delete(attributes.ref ?? "");
    }
    const sections = new Sections(this.xml, root, WORKSHEET_ORDER);
    sections.append("hyperlinks", linkElements([...this.links.values()]), false);
    return [...this.cellEdits(), ...sections.edits];
  }

  private cellEdits(): Edit[] {
    if (this.missing.length === 0) return this.edits;
    const { rows, root } = this.sheet;
    const data = child(root, "sheetData") as Element;
    let waiting = "";
    for (let index = 0; index < Math.max(this.missing.length, rows.length); index++) {
      const [row, cells] = [rows[index], this.missing[index]];
      if (row && waiting) this.edits.push(inserting(row.start, waiting));
      if (row) waiting = "";
      if (!cells) continue;
      const attributes = { r: index + 1, ...rowSize(this.heights.get(index)) };
      if (row) this.insertCells(index, cells);
      else waiting += tag(`${this.prefix}row`, attributes, cells.join(""));
    }
    if (waiting) this.edits.push(appending(this.xml, data, waiting));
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
