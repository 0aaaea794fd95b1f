/** Lays a function's cases out on a sheet, one under another, as users might have typed them. */
import fc from "fast-check";
import { printConstant, printValue } from "../../../audit/plain/print";
import { evaluate } from "../../../functions/registry";
import { areaAddress, cellAddress, onSheet } from "../../../xlsx/addresses";
import { InputError } from "../../../src/errors";
import { spilling, type Cells } from "../../audit/book";
import type { Argument, Cases, Cell } from "./cases";

const CASES_PER_FUNCTION = Number(process.env.CASES ?? 40);

export interface Trial {
  readonly formula: string;
  readonly args: Argument[];
  /** Where the result stands. */
  readonly reference: string;
  readonly expected: unknown[][];
  /** Other numbers for some input cells, and what the add-in then gives, if it accepts them. */
  readonly changed?: { cells: Record<string, number>; expected: unknown[][] };
}

function resultOf(id: string, args: Argument[]): unknown[][] | undefined {
  try {
    const result = evaluate(id, args);
    return Array.isArray(result) ? result : [[result]];
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The same value in another form that the add-in accepts. */
function disguised(cell: Cell, place: number): Cell {
  if (cell === null) return place % 2 === 0 ? "" : null;
  if (typeof cell !== "number" || place % 3 !== 0 || /e|\.\d{3}$/.test(String(cell))) return cell;
  return place % 2 === 0 ? String(cell) : ` ${String(cell).replace(".", ",")}`;
}

const mapCells = (grid: Cell[][], change: (cell: Cell, row: number, column: number) => Cell) =>
  grid.map((cells, row) => cells.map((cell, column) => change(cell, row, column)));

/** One case in four is disguised, and one in four is written as constants in the formula. */
function layOutCase(id: string, given: Argument[], index: number, top: number, cells: Cells) {
  let left = 0;
  let height = 1;
  const changes: Record<string, number> = {};
  const placed = given.map((argument, position) => {
    if (argument === undefined) return { text: "" };
    const plain = Array.isArray(argument) ? argument : [[argument]];
    const grid = mapCells(plain, (cell, r, c) =>
      index % 4 === 1 ? disguised(cell, position + r + c) : cell,
    );
    if (index % 4 === 2 && !grid.flat().includes(null) && grid.flat().length < 40) {
      const text = Array.isArray(argument) ? printConstant(grid) : printValue(argument);
      return { text, grid, changed: grid };
    }
    const area = { row: top, column: left, rows: grid.length, columns: grid[0].length };
    cells[cellAddress(top, left)] = grid;
    [left, height] = [left + area.columns + 1, Math.max(height, area.rows)];
    // Whole numbers are often years, counts or labels, which do not bear scaling.
    const changed = mapCells(grid, (cell, r, c) => {
      if (typeof cell !== "number" || Number.isInteger(cell)) return cell;
      return (changes[onSheet(id, cellAddress(top + r, area.column + c))] = cell * 0.97);
    });
    return { text: areaAddress(area), grid, changed };
  });
  const args = placed.map(({ grid }) => grid);
  const expected = resultOf(id, args) ?? [["#VALUE!"]];
  const area = { row: top, column: left, rows: expected.length, columns: expected[0].length };
  const formula = `_xldudf_${id}(${placed
    .map(({ text }) => text)
    .join(",")
    .replace(/,+$/, "")})`;
  cells[cellAddress(top, left)] = spilling(formula, areaAddress(area));
  const after =
    resultOf(id, args) &&
    resultOf(
      id,
      placed.map(({ changed }) => changed),
    );
  const changed = after && { cells: changes, expected: after };
  const trial: Trial = {
    formula,
    args,
    reference: onSheet(id, areaAddress(area)),
    expected,
    changed,
  };
  return { trial, height: Math.max(height, area.rows) };
}

export function layOut(id: string, cases: Cases): { cells: Cells; trials: Trial[] } {
  const cells: Cells = {};
  let top = 0;
  const trials = fc.sample(cases, CASES_PER_FUNCTION).map((args, index) => {
    const { trial, height } = layOutCase(id, args, index, top, cells);
    top += height + 1;
    return trial;
  });
  return { cells, trials };
}
