/** One worksheet's cells, each with its place in the XML. */
import type { Stored } from "./values";
import { parseArea, type Area } from "./addresses";
import { HOURS_PER_DAY, MINUTES_PER_HOUR, serialOfIso } from "../src/dates";
import type { Pace } from "./task";
import { damaged } from "./archive";
import { child, isTrue, treeParser, type Element, type Span } from "./xml";

/** A formula as it is written for the cell at `row` and `column`. Shared formulas share one. */
export interface Formula {
  text: string;
  row: number;
  column: number;
  /** The cells that an array formula fills. */
  area?: Area;
  readonly isShared?: boolean;
  /** A dynamic array's index in the workbook's metadata. Without one, `area` is fixed. */
  readonly metadata?: string;
}

export interface Cell extends Span {
  readonly row: number;
  readonly column: number;
  readonly style: number;
  value: Stored;
  readonly formula: Formula | undefined;
  /** The first cell of the array formula that fills this one. */
  anchor: Cell | undefined;
}

export interface Row extends Pick<Element, "name" | "prefix" | "start" | "contentStart" | "end"> {
  /** In points, if it was set by hand. 0 if the row is hidden. */
  readonly height?: number;
  /** By column, with holes. */
  readonly cells: readonly (Cell | undefined)[];
}

export interface Sheet {
  readonly name: string;
  readonly part: string;
  /** All of the XML but its rows. */
  readonly root: Element;
  /** By row, with holes. */
  readonly rows: readonly (Row | undefined)[];
  /** The cells that hold a formula, row after row. */
  readonly formulas: readonly Cell[];
  /** The results of what-if data tables. Their cells hold no formula. */
  readonly dataTables: readonly Area[];
}

const CHUNK = 1 << 18;

export const errorValue = (basicValue: string): Stored => ({ type: "Error", basicValue });
export const errorIn = (value: Stored): string | undefined =>
  typeof value === "object" ? value?.basicValue : undefined;

export function cellAt(sheet: Sheet, row: number, column: number): Cell | undefined {
  return sheet.rows[row]?.cells[column];
}

const unescaped = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** The text of a shared or inline string, without its phonetic guides. */
export function stringIn({ children }: Element): string {
  const runs = children.map((run) => (run.name === "r" ? child(run, "t") : run));
  return unescaped(runs.map((run) => (run?.name === "t" ? run.text : "")).join(""));
}

function serialIn(iso: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = iso
    .slice(11)
    .split(":", 3)
    .map((n) => parseFloat(n) || 0);
  const time = (hours + (minutes + seconds / 60) / MINUTES_PER_HOUR) / HOURS_PER_DAY;
  return (serialOfIso(iso.slice(0, 10)) ?? NaN) + time;
}

/** What the sheets of one workbook share. */
interface Shared {
  readonly strings: readonly string[];
  readonly dateOffset: number;
}

function valueIn(cell: Element, hasFormula: boolean, { strings, dateOffset }: Shared): Stored {
  const { t: type = "n" } = cell.attributes;
  const inline = type === "inlineStr" && child(cell, "is");
  if (inline) return stringIn(inline);
  const text = child(cell, "v")?.text;
  if (type === "str" && text !== undefined) return unescaped(text);
  if (!text) return hasFormula ? undefined : null;
  if (type === "s") {
    if (Number(text) in strings) return strings[Number(text)];
    throw damaged("a cell refers to a text that is missing");
  }
  if (type === "b") return text === "1" || text === "true";
  if (type === "e") return errorValue(text);
  const number = type === "d" ? serialIn(text) - dateOffset : Number(text);
  return Number.isFinite(number) ? number : errorValue("#NUM!");
}

class SheetReader {
  readonly rows: Row[] = [];
  readonly formulas: Cell[] = [];
  readonly dataTables: Area[] = [];
  private readonly shared = new Map<string, Formula>();
  private row = -1;

  constructor(
    private readonly name: string,
    private readonly workbook: Shared,
  ) {}

  readRow({ name, prefix, start, contentStart, end, attributes, children }: Element): void {
    const firstAddress = parseArea(children[0]?.attributes.r ?? "");
    this.row = attributes.r ? Number(attributes.r) - 1 : (firstAddress?.row ?? this.row + 1);
    if (!(this.row >= 0 && this.row < MAX_ROWS))
      throw damaged(`${this.name} has a row out of place`);
    const cells: Cell[] = [];
    let column = -1;
    for (const element of children) {
      if (element.name !== "c") continue;
      column = element.attributes.r ? columnOf(element.attributes.r) : column + 1;
      if (!(column >= 0 && column < MAX_COLUMNS))
        throw damaged(`${this.name} has a cell out of place`);
      cells[column] = this.readCell(element, column);
    }
    const { hidden, customHeight, ht } = attributes;
    const height = isTrue(hidden) ? 0 : isTrue(customHeight) && ht ? Number(ht) : undefined;
    this.rows[this.row] = { name, prefix, start, contentStart, end, height, cells };
  }

  private readCell(element: Element, column: number): Cell {
    const { start, end, attributes } = element;
    const formula = this.readFormula(element, column);
    const value = valueIn(element, formula !== undefined, this.workbook);
    const style = Number(attributes.s ?? 0);
    const cell = { row: this.row, column, start, end, style, value, formula, anchor: undefined };
    if (formula) this.formulas.push(cell);
    return cell;
  }

  private readFormula(cell: Element, column: number): Formula | undefined {
    const element = child(cell, "f");
    if (!element) return undefined;
    const { t: type, si = "", ref = "" } = element.attributes;
    const own = { text: element.text.replace(/^=/, ""), row: this.row, column };
    if (type === "shared") {
      const formula = this.shared.get(si) ?? { ...own, isShared: true };
      this.shared.set(si, formula);
      return own.text ? Object.assign(formula, own) : formula;
    }
    if (type !== "array" && type !== "dataTable") return own.text ? own : undefined;
    const area = parseArea(ref) ?? { row: this.row, column, rows: 1, columns: 1 };
    if (type === "dataTable") this.dataTables.push(area);
    if (type === "dataTable" || !own.text) return undefined;
    if (area.row !== this.row || area.column !== column) {
      throw damaged(`${this.name} has an array formula out of place`);
    }
    return { ...own, area, metadata: cell.attributes.cm };
  }
}

export const MAX_ROWS = 1_048_576;
export const MAX_COLUMNS = 16_384;

/** As `parseArea(address).column`, which is too slow for millions of cells. */
function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) > 64; at++)
    column = column * 26 + (address.charCodeAt(at) & 31);
  return column - 1;
}

/** Tells each cell of an array formula which cell fills it. */
export function linkArray(rows: Sheet["rows"], anchor: Cell): void {
  const area = anchor.formula?.area;
  if (!area) return;
  for (const row of rows.slice(area.row, area.row + area.rows)) {
    for (const cell of row?.cells.slice(area.column, area.column + area.columns) ?? []) {
      if (!cell || cell === anchor) continue;
      cell.anchor = anchor;
      if (cell.value === null && anchor.value === undefined) cell.value = undefined;
    }
  }
}

export async function readSheet(
  { name, part, xml }: { name: string; part: string; xml: string },
  workbook: Shared,
  pace: Pace,
): Promise<Sheet> {
  const reader = new SheetReader(name, workbook);
  const { parser, root } = treeParser(part, xml, (element, parent) => {
    if (parent.name !== "sheetData") return false;
    reader.readRow(element);
    return true;
  });
  for (let at = 0; at < xml.length; at += CHUNK) {
    parser.write(xml.slice(at, at + CHUNK));
    await pace(at / xml.length);
  }
  parser.close();
  for (const cell of reader.formulas) linkArray(reader.rows, cell);
  const { rows, formulas, dataTables } = reader;
  return { name, part, root: root(), rows, formulas, dataTables };
}
