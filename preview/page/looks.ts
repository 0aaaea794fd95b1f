/** Our sheets in the form in which Univer's grid shows them. */
import {
  BooleanNumber,
  BorderStyleTypes,
  CellValueType,
  HorizontalAlign,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/core";
import type { ICellData, IRange, IStyleData, IWorksheetData } from "@univerjs/core";
import type { Area } from "../../xlsx/addresses";
import { cellData } from "../engine/evaluator";
import {
  DEFAULT_COLUMN_WIDTH,
  DEFAULT_FONT,
  DEFAULT_ROW_HEIGHT,
  PIXELS_PER_POINT,
  type Style,
} from "../../xlsx/layout";
import type { Sheet } from "../workbook/sheet";
import { typed } from "../workbook/typing";
import type { Value } from "../workbook/values";

const SIDES = {
  Left: HorizontalAlign.LEFT,
  Center: HorizontalAlign.CENTER,
  Right: HorizontalAlign.RIGHT,
};
const LEVELS = {
  Top: VerticalAlign.TOP,
  Center: VerticalAlign.MIDDLE,
  Bottom: VerticalAlign.BOTTOM,
};
/** The grid ends this far past the last cell that is used. */
const SPARE = { rows: 1000, columns: 26 };

const HIDDEN = { hd: BooleanNumber.TRUE };

/** Carlito has Calibri's widths. */
export const FONT_FAMILY = `${DEFAULT_FONT.name}, Carlito, Arial`;

const known = new WeakMap<Style, IStyleData>();

function styleData(style: Style): IStyleData {
  const { color, fill, bold, italic, size, rule, align, verticalAlign, wrap, numberFormat } = style;
  const data = known.get(style) ?? {
    ...(color && { cl: { rgb: color } }),
    ...(fill && { bg: { rgb: fill } }),
    ...(bold && { bl: BooleanNumber.TRUE }),
    ...(italic && { it: BooleanNumber.TRUE }),
    ...(style.underline && { ul: { s: BooleanNumber.TRUE } }),
    ...(size && { fs: size }),
    ...(rule && { bd: { b: { s: BorderStyleTypes.THIN, cl: { rgb: rule } } } }),
    ...(align && { ht: SIDES[align] }),
    ...(verticalAlign && { vt: LEVELS[verticalAlign] }),
    ...(wrap && { tb: WrapStrategy.WRAP }),
    ...(numberFormat && { n: { pattern: numberFormat } }),
  };
  known.set(style, data);
  return data;
}

export function rangeOf({ row, column, rows, columns }: Area): IRange {
  return {
    startRow: row,
    startColumn: column,
    endRow: row + rows - 1,
    endColumn: column + columns - 1,
  };
}

/** The editor shows the apostrophe that keeps a text such as "007" a text. */
export function enteredValue(value: Value): ICellData | undefined {
  const needsApostrophe = typeof value === "string" && typed(value).content !== value;
  return needsApostrophe ? { v: value, t: CellValueType.FORCE_STRING } : cellData(value);
}

/** Each cell's style and what was entered in it. Results are not stored, but looked up to be drawn. */
export function enteredCells(sheet: Sheet): ICellData[][] {
  const cells = sheet.layout.styles.map((styles) =>
    styles.map((style): ICellData => ({ s: style && styleData(style) })),
  );
  sheet.eachFilled(({ value, source }, row, column) => {
    const cell = ((cells[row] ??= [])[column] ??= {});
    if (source) cell.f = sheet.formula(row, column)?.text;
    else Object.assign(cell, enteredValue(value));
  });
  return cells;
}

export function gridSize({ cells, layout }: Sheet): { rowCount: number; columnCount: number } {
  const widest = [...cells, ...layout.styles].reduce(
    (most, row) => Math.max(most, row?.length ?? 0),
    0,
  );
  return {
    rowCount: Math.max(cells.length, layout.styles.length) + SPARE.rows,
    columnCount: widest + SPARE.columns,
  };
}

/** All but the cells. */
export function sheetData(sheet: Sheet): Partial<IWorksheetData> {
  const { columnWidths, rowHeights, merges, frozen, showGridlines } = sheet.layout;
  const sizes = (points: Map<number, number>, entry: (pixels: number) => object): never =>
    Object.fromEntries(
      [...points].map(([at, size]) => [at, entry(size * PIXELS_PER_POINT)]),
    ) as never;
  return {
    id: sheet.id,
    name: sheet.name,
    tabColor: sheet.layout.tabColor,
    ...gridSize(sheet),
    defaultColumnWidth: DEFAULT_COLUMN_WIDTH * PIXELS_PER_POINT,
    defaultRowHeight: DEFAULT_ROW_HEIGHT * PIXELS_PER_POINT,
    defaultStyle: { ff: FONT_FAMILY, fs: DEFAULT_FONT.size },
    columnData: sizes(columnWidths, (w) => (w > 0 ? { w } : HIDDEN)),
    rowData: sizes(rowHeights, (h) => (h > 0 ? { h, ia: BooleanNumber.FALSE } : HIDDEN)),
    mergeData: merges.map(rangeOf),
    showGridlines: showGridlines ? BooleanNumber.TRUE : BooleanNumber.FALSE,
    freeze: {
      xSplit: frozen.columns,
      ySplit: frozen.rows,
      startColumn: frozen.columns || -1,
      startRow: frozen.rows || -1,
    },
  };
}
