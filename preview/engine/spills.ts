/** Puts a formula's result into its cell, and into those that it spills over. */
import type { Area } from "../../xlsx/addresses";
import { eachCell, mapCells, overlap, SHEET_COLUMNS, SHEET_ROWS } from "../workbook/areas";
import type { Cell, Formula } from "../workbook/sheet";
import { ErrorValue, type Value } from "../workbook/values";
import type { Workbook } from "../workbook/workbook";

export const BLOCKED = new ErrorValue("#SPILL!", "The cells that the result needs are not empty.");

function change(workbook: Workbook, cell: Cell, value: Value): void {
  if (cell.value === value) return;
  cell.value = value;
  cell.changedAt = ++workbook.clock;
}

function isFree(formula: Formula, area: Area): boolean {
  const { sheet } = formula;
  if (area.row + area.rows > SHEET_ROWS || area.column + area.columns > SHEET_COLUMNS) return false;
  if (sheet.layout.merges.some((merge) => overlap(merge, area))) return false;
  return mapCells(area, (row, column) => sheet.cell(row, column))
    .flat()
    .every((cell) => !cell || cell.source === formula || (!cell.source && cell.value === null));
}

/** Empties the cells that the formula spilled into. */
export function withdraw(workbook: Workbook, formula: Formula): void {
  if (!formula.spill) return;
  eachCell(formula.spill, (row, column) => {
    const cell = formula.sheet.claim(row, column);
    if (cell.source !== formula || formula.sheet.formula(row, column)) return;
    cell.source = undefined;
    change(workbook, cell, null);
  });
  formula.spill = undefined;
}

/** True if the formula now fills other cells than before. */
export function place(workbook: Workbook, formula: Formula, result: Value[][]): boolean {
  const { sheet, row, column, spill: before } = formula;
  const area = { row, column, rows: result.length, columns: result[0].length };
  const isSingle = area.rows * area.columns === 1;
  if (!isSingle && !workbook.spills) return place(workbook, formula, [[result[0][0]]]);
  if (!isSingle && !isFree(formula, area)) return place(workbook, formula, [[BLOCKED]]);
  const hasMoved = area.rows !== (before?.rows ?? 1) || area.columns !== (before?.columns ?? 1);
  if (hasMoved) withdraw(workbook, formula);
  formula.spill = isSingle ? undefined : area;
  eachCell(area, (down, across) => {
    const cell = sheet.claim(down, across);
    cell.source = formula;
    change(workbook, cell, result[down - row][across - column] ?? 0);
  });
  return hasMoved;
}
