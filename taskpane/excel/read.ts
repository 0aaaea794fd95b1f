/** Reads cells, in pieces that stay under Excel's size limit. */
import { areaAddress, type Area } from "../../xlsx/addresses";
import { InputError } from "../../src/errors";
import { run, type Work } from "./run";

/** An empty cell is "", and an error is its text, such as "#VALUE!". */
export type CellValue = string | number | boolean;

export interface Place {
  readonly sheet: string;
  readonly area: Area;
}

export interface PlacedValues extends Place {
  readonly values: CellValue[][];
}

export interface Cell {
  readonly value: CellValue;
  readonly formula?: string;
  readonly isError: boolean;
  /** Its value comes from the formula of another cell. */
  readonly isSpilledInto: boolean;
}

/** At 80 bytes a cell, an answer stays under the 5 MB of Excel on the web. */
const VALUES_PER_REQUEST = 50_000;
/** Formulas are longer than values, and come with them. */
export const CELLS_PER_REQUEST = 10_000;
export const MOST_CELLS = 5_000_000;
/** Asking for a range takes about 700 bytes, however small it is. */
const RANGES_PER_REQUEST = 1000;
const NOTHING_USED: Area = { row: 0, column: 0, rows: 0, columns: 0 };

/** Queues the loading of a range's place; call the result after the next sync. */
export function loadPlace(range: Excel.Range): () => Place {
  const { worksheet } = range;
  range.load("rowIndex,columnIndex,rowCount,columnCount");
  worksheet.load("name");
  return () => ({ sheet: worksheet.name, area: areaIn(range) });
}

export const areaIn = (range: Excel.Range): Area => ({
  row: range.rowIndex,
  column: range.columnIndex,
  rows: range.rowCount,
  columns: range.columnCount,
});

/** Queues the loading of the rectangles that some cells form; call the result after the next sync. */
export function loadAreas({ areas }: Excel.RangeAreas): () => Area[] {
  areas.load("items/rowIndex,items/columnIndex,items/rowCount,items/columnCount");
  return () => areas.items.map(areaIn);
}

export function rangeAt(context: Excel.RequestContext, { sheet, area }: Place): Excel.Range {
  return context.workbook.worksheets.getItem(sheet).getRange(areaAddress(area));
}

/** The cells in use on each sheet, in the order of the tabs. */
export function usedPlaces(): Promise<Place[]> {
  return run(async (context) => {
    const { worksheets } = context.workbook;
    worksheets.load("items/name");
    await context.sync();
    const used = worksheets.items.map((sheet) => ({
      sheet: sheet.name,
      range: sheet.getUsedRangeOrNullObject(true).load("rowIndex,columnIndex,rowCount,columnCount"),
    }));
    await context.sync();
    return used.map(({ sheet, range }) => ({
      sheet,
      area: range.isNullObject ? NOTHING_USED : areaIn(range),
    }));
  });
}

/** Queues the loading of a range's cells; call the result after the next sync. */
export function loadCells(range: Excel.Range): () => Cell[][] {
  range.load("values,formulas,valueTypes");
  return () => {
    const { values, formulas, valueTypes } = range;
    return values.map((line: CellValue[], row) =>
      line.map((value, column) => {
        const entry: CellValue = formulas[row][column];
        // Text that starts with "=" reads as a formula too, but is its own value.
        const isFormula = typeof entry === "string" && entry.startsWith("=") && entry !== value;
        const isError = valueTypes[row][column] === "Error";
        const isSpilledInto = entry === "" && value !== "";
        return { value, formula: isFormula ? entry : undefined, isError, isSpilledInto };
      }),
    );
  };
}

function loadValues(range: Excel.Range): () => CellValue[][] {
  range.load("values");
  return () => range.values;
}

export function readInPieces<T>(
  places: readonly Place[],
  load: (range: Excel.Range) => () => T[][],
  cellsPerRequest: number,
  { signal, onProgress }: Work,
): Promise<T[][][]> {
  const total = places.reduce((sum, { area }) => sum + area.rows * area.columns, 0);
  if (total > MOST_CELLS) {
    throw new InputError("That is more than five million cells. Choose a smaller range.");
  }
  return run(async (context) => {
    const pieces = places.map((): (() => T[][])[] => []);
    let [ranges, queued, read] = [0, 0, 0];
    const flush = async (): Promise<void> => {
      await context.sync();
      signal?.throwIfAborted();
      [ranges, queued, read] = [0, 0, read + queued];
      onProgress?.(read / total);
    };
    for (const [index, { sheet, area }] of places.entries()) {
      const height = Math.max(1, Math.floor(cellsPerRequest / area.columns));
      for (let done = 0; done < area.rows; done += height) {
        const piece = { ...area, row: area.row + done, rows: Math.min(height, area.rows - done) };
        const isFull = queued + piece.rows * piece.columns > cellsPerRequest;
        if (isFull || ranges === RANGES_PER_REQUEST) await flush();
        ranges++;
        pieces[index].push(load(rangeAt(context, { sheet, area: piece })));
        queued += piece.rows * piece.columns;
      }
    }
    if (queued > 0) await flush();
    return pieces.map((loaded) => loaded.flatMap((rows) => rows()));
  });
}

/** The values at each place, row by row. */
export async function readValues(
  places: readonly Place[],
  work: Work = {},
): Promise<CellValue[][][]> {
  return readInPieces(places, loadValues, VALUES_PER_REQUEST, work);
}

/** As `readValues`, with each cell's formula. */
export async function readCells(places: readonly Place[], work: Work = {}): Promise<Cell[][][]> {
  return readInPieces(places, loadCells, CELLS_PER_REQUEST, work);
}
