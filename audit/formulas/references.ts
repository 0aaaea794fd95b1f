/** The cells that an A1 or table reference stands for. */
import { parseA1Ref, parseStructRef, stringifyA1Ref, type RangeA1 } from "@borgar/fx/xlsx";
import { absolute, areaAddress, onSheet } from "../../xlsx/addresses";
import { cellAt, errorValue, MAX_COLUMNS, MAX_ROWS, type Cell, type Sheet } from "../../xlsx/sheet";
import { sameName, type Region, type Table, type Workbook } from "../../xlsx/workbook";
import { takesWhole } from "./excelFunctions";
import { constantTerm, unnamed, type Position, type Reference, type Term } from "./terms";

/** How far the cell is from the one that its formula was written for. */
export interface Shift {
  readonly rows: number;
  readonly columns: number;
}

export interface Placed {
  readonly sheet: Sheet;
  readonly cell: Cell;
}

/** The cells that a formula fills. */
export const filledBy = ({ sheet, cell }: Placed): Region => ({
  sheet,
  ...(cell.formula?.area ?? { row: cell.row, column: cell.column, rows: 1, columns: 1 }),
});

export const LOST = constantTerm(errorValue("#REF!"));

export const addressOf = (region: Region): string =>
  onSheet(region.sheet.name, absolute(areaAddress(region)));

/** "Sheet!B2:B9", or "Sheet!B2" for a position. */
export const placeOf = (place: Region | Position): string =>
  onSheet(place.sheet.name, areaAddress({ rows: 1, columns: 1, ...place }));

function referenceTo(region: Region): Reference {
  return { kind: "reference", region, text: placeOf(region) };
}

export function holds({ sheet, row, column, rows, columns }: Region, at: Position): boolean {
  const isBetween = (index: number, first: number, count: number): boolean =>
    index >= first && index < first + count;
  return (
    sheet === at.sheet && isBetween(at.row, row, rows) && isBetween(at.column, column, columns)
  );
}

function shifted(range: RangeA1, { rows, columns }: Shift): RangeA1 {
  type Edge = number | null | undefined;
  const move = (edge: Edge, isFixed: unknown, by: number, limit: number): Edge =>
    typeof edge === "number" && !isFixed ? (edge + by + limit) % limit : edge;
  return {
    ...range,
    top: move(range.top, range.$top, rows, MAX_ROWS),
    bottom: move(range.bottom, range.$bottom, rows, MAX_ROWS),
    left: move(range.left, range.$left, columns, MAX_COLUMNS),
    right: move(range.right, range.$right, columns, MAX_COLUMNS),
  } as RangeA1;
}

const extents = new WeakMap<Workbook, Shift>();

/** One extent for all sheets, so that whole columns of different sheets still pair. */
function extentOf(workbook: Workbook): Shift {
  const longest = (lists: readonly (readonly unknown[] | undefined)[]): number =>
    lists.reduce((most, list) => Math.max(most, list?.length ?? 0), 2);
  const extent = extents.get(workbook) ?? {
    rows: longest(workbook.sheets.map(({ rows }) => rows)),
    columns: longest(workbook.sheets.flatMap(({ rows }) => rows.map((row) => row?.cells))),
  };
  extents.set(workbook, extent);
  return extent;
}

export function rangeTerm(workbook: Workbook, text: string, at: Position, shift: Shift): Term {
  const parsed = parseA1Ref(text);
  if (!parsed || !("range" in parsed)) return { kind: "foreign", text, isSingle: false };
  const range = shifted(parsed.range, shift);
  const { sheetName = "", workbookName } = parsed;
  const sheet = sheetName
    ? workbook.sheets.find(({ name }) => sameName(name, sheetName))
    : at.sheet;
  const address = stringifyA1Ref({ range });
  if (!sheet || (workbookName && workbookName !== "0")) {
    const prefix = text.slice(0, text.lastIndexOf("!") + 1);
    const isSingle = !address.includes(":") && !sheetName.includes(":");
    return { kind: "foreign", text: prefix + address, isSingle };
  }
  const isWhole = range.top === null || range.left === null;
  const [top, bottom] = [range.top ?? 0, range.bottom ?? extentOf(workbook).rows - 1];
  const [left, right] = [range.left ?? 0, range.right ?? extentOf(workbook).columns - 1];
  const region = {
    sheet,
    row: Math.min(top, bottom),
    column: Math.min(left, right),
    rows: Math.abs(bottom - top) + 1,
    columns: Math.abs(right - left) + 1,
  };
  return { kind: "reference", region, isWhole, text: onSheet(sheet.name, address) };
}

/** The first row and the count of rows of a table's sections. */
function tableRows(table: Table, sections: readonly string[], at: Position): [number, number] {
  const { area, headerRows, totalRows } = table;
  if (sections.includes("this row")) return [at.row, 1];
  const has = (section: string): boolean =>
    sections.includes(section) || sections.includes("all") || (section === "data" && !sections[0]);
  const dataRows = area.rows - headerRows - totalRows;
  const skipped = has("headers") ? 0 : headerRows + (has("data") ? 0 : dataRows);
  const counts = Object.entries({ headers: headerRows, data: dataRows, totals: totalRows });
  return [
    area.row + skipped,
    counts.reduce((sum, [name, rows]) => sum + (has(name) ? rows : 0), 0),
  ];
}

/** Undefined if the workbook has no such table. */
export function tableTerm(workbook: Workbook, text: string, at: Position): Term | undefined {
  const parsed = text.includes("[") ? parseStructRef(text) : { table: text };
  const { table: name, columns = [], sections = [] } = { columns: [], sections: [], ...parsed };
  const table = workbook.tables.find((candidate) =>
    name
      ? sameName(candidate.name, name)
      : holds({ ...candidate.area, sheet: candidate.sheet }, at),
  );
  if (!table) return undefined;
  const indices = columns.map((wanted) => table.columns.findIndex((own) => sameName(own, wanted)));
  const [row, rows] = tableRows(table, sections, at);
  if (indices.includes(-1) || rows === 0) return LOST;
  const [first, last] =
    indices.length > 0 ? [Math.min(...indices), Math.max(...indices)] : [0, table.area.columns - 1];
  const region = {
    sheet: table.sheet,
    row,
    rows,
    column: table.area.column + first,
    columns: last - first + 1,
  };
  const isMovable = name && !sections.includes("this row") && !text.includes("'");
  return isMovable ? { kind: "reference", region, text } : referenceTo(region);
}

/** The cells that the formula in `region`'s first cell spills into. */
export function spillOf({ sheet, row, column }: Region): Reference {
  const area = cellAt(sheet, row, column)?.formula?.area ?? { row, column, rows: 1, columns: 1 };
  const region = { ...area, sheet };
  return { kind: "reference", region, isSpill: true, text: addressOf(region) };
}

/** The empty cells into which a spill would grow first. */
export function cellsBeyond({ sheet, row, column, rows, columns }: Region): Position[] {
  const below = rows >= columns || rows > 1 ? [{ sheet, row: row + rows, column }] : [];
  const beside = columns >= rows || columns > 1 ? [{ sheet, row, column: column + columns }] : [];
  return [...below, ...beside].filter((at) => {
    const cell = cellAt(sheet, at.row, at.column);
    return at.row < MAX_ROWS && at.column < MAX_COLUMNS && (!cell || cell.value === null);
  });
}

/** Implicit intersection: the cell of a row or column that is level with `at`. */
export function levelWith(region: Region, at: Position): Term {
  const row = region.rows > 1 ? at.row : region.row;
  const column = region.columns > 1 ? at.column : region.column;
  const cell = { sheet: region.sheet, row, column, rows: 1, columns: 1 };
  return holds(region, cell) ? referenceTo(cell) : constantTerm(errorValue("#VALUE!"));
}

/** Before dynamic arrays, a range in place of one value meant its cell beside the formula. */
export function intersected(term: Term, at: Position): Term {
  const inner = unnamed(term);
  if (inner.kind === "reference" && inner.region.rows * inner.region.columns > 1)
    return levelWith(inner.region, at);
  if (term.kind !== "operation") return term;
  const operands = term.operands.map((operand, index) =>
    operand && !takesWhole(term, index) ? intersected(operand, at) : operand,
  );
  return { ...term, operands };
}

/** Calls `visit` for each cell that the file has in the region. */
export function eachCell(region: Region, visit: (cell: Cell) => void): void {
  for (let row = region.row; row < region.row + region.rows; row++) {
    const cells = region.sheet.rows[row]?.cells ?? [];
    const end = Math.min(cells.length, region.column + region.columns);
    for (let column = region.column; column < end; column++) {
      const cell = cells[column];
      if (cell) visit(cell);
    }
  }
}

/** Through defined names too. */
export function referencesIn(term: Term | null): Reference[] {
  const references: Reference[] = [];
  const visit = (part: Term | null): void => {
    if (part?.kind === "reference") references.push(part);
    else if (part?.kind === "named") visit(part.term);
    else if (part && "operands" in part) part.operands.forEach(visit);
  };
  visit(term);
  return references;
}

export const regionsIn = (term: Term): Region[] => referencesIn(term).map(({ region }) => region);

export const cellsReadBy = (term: Term): number =>
  regionsIn(term).reduce((sum, { rows, columns }) => sum + rows * columns, 0);
