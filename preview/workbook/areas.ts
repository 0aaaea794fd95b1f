import type { Area } from "../../xlsx/addresses";

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

export function cellArea(row: number, column: number): Area {
  return { row, column, rows: 1, columns: 1 };
}

export function overlap(a: Area, b: Area): Area | undefined {
  const [row, column] = [Math.max(a.row, b.row), Math.max(a.column, b.column)];
  const rows = Math.min(a.row + a.rows, b.row + b.rows) - row;
  const columns = Math.min(a.column + a.columns, b.column + b.columns) - column;
  return rows > 0 && columns > 0 ? { row, column, rows, columns } : undefined;
}

export function eachCell(area: Area, visit: (row: number, column: number) => void): void {
  for (let row = area.row; row < area.row + area.rows; row++) {
    for (let column = area.column; column < area.column + area.columns; column++) {
      visit(row, column);
    }
  }
}

export function mapCells<T>(area: Area, read: (row: number, column: number) => T): T[][] {
  const grid: T[][] = [];
  eachCell(area, (row, column) => (grid[row - area.row] ??= []).push(read(row, column)));
  return grid;
}
