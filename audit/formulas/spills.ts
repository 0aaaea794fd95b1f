/** Spills whose size is not the one that the file states. */
import type { Area } from "../../xlsx/addresses";
import { cellAt, errorIn, linkArray, MAX_COLUMNS, MAX_ROWS } from "../../xlsx/sheet";
import type { Cell, Sheet } from "../../xlsx/sheet";
import type { Workbook } from "../../xlsx/workbook";
import { Calculator, gridOf, NOT_CALCULATED, sizeOfGrid, type Size } from "./calculator";
import { callsIn } from "./syntax";

export const isLarger = (size: Size, than: Size): boolean =>
  size.rows > than.rows || size.columns > than.columns;

export const isUncalculated = ({ value }: Cell): boolean =>
  value === undefined || NOT_CALCULATED.includes(errorIn(value) ?? "");

/** The spill that fills `area` could grow to `size`, and cover no cell of the user's. */
export function hasRoom(sheet: Sheet, area: Area, size: Size): boolean {
  if (area.row + size.rows > MAX_ROWS || area.column + size.columns > MAX_COLUMNS) return false;
  const isFree = (row: number, column: number): boolean => {
    const other = cellAt(sheet, area.row + row, area.column + column);
    const isOwn = row < area.rows && column < area.columns;
    return isOwn || !other || (other.value === null && !other.anchor);
  };
  return gridOf(size, isFree).every((cells) => cells.every(Boolean));
}

/** Returns whether it grew. */
function spread(calculator: Calculator, sheet: Sheet, cell: Cell): boolean {
  const { formula } = cell;
  if (!formula?.area || !formula.metadata || !isUncalculated(cell)) return false;
  const grid = callsIn(formula.text).length > 0 && calculator.calculate(sheet, cell);
  const size = grid && sizeOfGrid(grid);
  if (!size || !isLarger(size, formula.area) || !hasRoom(sheet, formula.area, size)) return false;
  const { rows, columns } = formula.area;
  formula.area = {
    ...formula.area,
    rows: Math.max(rows, size.rows),
    columns: Math.max(columns, size.columns),
  };
  cell.value = undefined;
  linkArray(sheet.rows, cell);
  return true;
}

/**
 * A file saved before the add-in had run shows each spill as one cell. This gives them their size,
 * so that what reads them reads all of them. One spill may set the size of the next.
 */
export function withSpillsSpread(workbook: Workbook): Calculator {
  const calculator = new Calculator(workbook);
  const grown = workbook.sheets.flatMap((sheet) =>
    sheet.formulas.filter((cell) => spread(calculator, sheet, cell)),
  );
  return grown.length > 0 ? withSpillsSpread(workbook) : calculator;
}
