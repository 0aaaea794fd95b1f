/** A sheet that the copy gains. */
import { cellAddress, onSheet } from "../../xlsx/addresses";
import { sameName, type Workbook } from "../../xlsx/workbook";
import { appending, child, descendants, tag, type Element } from "../../xlsx/xml";
import { cellXml, storedFormula, type CellContent } from "./cellXml";
import { addStyles, type Style } from "./styles";

/** Excel allows about 65,000 links on a sheet. */
const MAX_LINKS = 10_000;

const tabsOf = ({ parts, part }: Workbook): Element[] =>
  descendants(child(parts.tree(part), "sheets"), "sheet");

/** `base`, or `base` with the first number that no tab has. */
export function freeName(
  workbook: Workbook,
  base: string,
  added: readonly AddedSheet[] = [],
): string {
  const taken = [
    ...tabsOf(workbook).map((tab) => tab.attributes.name ?? ""),
    ...added.map(({ name }) => name),
  ];
  for (let number = 1; ; number++) {
    const name = number === 1 ? base : `${base} ${number}`;
    if (!taken.some((other) => sameName(other, name))) return name;
  }
}

export class AddedSheet {
  private readonly rows: (CellContent & { style: Style })[][] = [];
  private readonly links: string[] = [];

  /** The last of the `widths` serves all further columns. */
  constructor(
    readonly name: string,
    private readonly widths: readonly number[],
  ) {}

  /** The count of rows in use. */
  get length(): number {
    return this.rows.length;
  }

  address(row: number, column: number): string {
    return onSheet(this.name, cellAddress(row, column));
  }

  value(row: number, column: number, value: CellContent["value"], style: Style): void {
    (this.rows[row] ??= [])[column] = { value, style };
  }

  formula(row: number, column: number, formula: string, style: Style, isArray = false): void {
    const array = isArray ? { row, column, rows: 1, columns: 1 } : undefined;
    (this.rows[row] ??= [])[column] = { formula: storedFormula(formula, this.name), array, style };
  }

  link(row: number, column: number, location: string): void {
    if (this.links.length >= MAX_LINKS) return;
    this.links.push(tag("hyperlink", { ref: cellAddress(row, column), location }));
  }

  xml(xmlns: string, indexOf: (style: Style) => number): string {
    const width = this.rows.reduce(
      (most, cells) => Math.max(most, cells.length),
      this.widths.length,
    );
    const columns = this.widths.map((each, index) => {
      const max = index + 1 === this.widths.length ? width : index + 1;
      return tag("col", { min: index + 1, max, width: each, customWidth: 1 });
    });
    const rows = this.rows.map((cells, row) => {
      const xml = cells.map((cell, column) =>
        cellXml("", { row, column, style: indexOf(cell.style) }, cell),
      );
      return `<row r="${row + 1}">${xml.join("")}</row>`;
    });
    const content =
      '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>' +
      '<sheetViews><sheetView showGridLines="0" workbookViewId="0"/></sheetViews>' +
      `<cols>${columns.join("")}</cols><sheetData>${rows.join("")}</sheetData>` +
      (this.links.length > 0 ? tag("hyperlinks", {}, this.links.join("")) : "") +
      '<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/>';
    return `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${tag("worksheet", { xmlns }, content)}`;
  }
}

/** They go last, so that each name stays with its sheet. */
export function addSheets(workbook: Workbook, sheets: readonly AddedSheet[]): void {
  const { parts, part } = workbook;
  const root = parts.tree(part);
  const xmlns = root.attributes[root.prefix ? `xmlns:${root.prefix.slice(0, -1)}` : "xmlns"] ?? "";
  const indexOf = addStyles(workbook, xmlns);
  const tabs = tabsOf(workbook);
  const lastId = Math.max(...tabs.map(({ attributes }) => Number(attributes.sheetId) || 0));
  const [like] = parts.relations(part, "worksheet");
  const relationships = like.element.attributes.Type?.replace(/\/[^/]*$/, "");
  const added = sheets.map((sheet, index) => {
    const id = parts.add(like, "worksheet", "worksheets/sheet", sheet.xml(xmlns, indexOf));
    const attributes = { name: sheet.name, sheetId: lastId + index + 1, "r:id": id };
    const declaration = root.attributes["xmlns:r"] ? {} : { "xmlns:r": relationships };
    return tag(`${root.prefix}sheet`, { ...declaration, ...attributes });
  });
  parts.edit(part, [appending(parts.text(part), child(root, "sheets") as Element, added.join(""))]);
}
