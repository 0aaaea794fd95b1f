/** A cell among its neighbours. */
import { cellAt, type Cell, type Sheet } from "../../xlsx/sheet";
import { patternOf } from "../formulas/pattern";

export type Place = Pick<Cell, "row" | "column">;
export type Direction = readonly [down: number, across: number];
export const DIRECTIONS: readonly Direction[] = [
  [1, 0],
  [0, 1],
];

export const crosswise = ([down, across]: Direction): Direction => [across, down];

const ONLY_NUMBERS = /^[\d.\s+*/()%-]+$/;

/** It holds a constant, or a formula of nothing but numbers. */
export const isTyped = ({ formula, value, anchor }: Cell): boolean =>
  formula ? ONLY_NUMBERS.test(formula.text) : value !== null && !anchor;

export function neighbour(
  sheet: Sheet,
  { row, column }: Place,
  [down, across]: Direction,
  step: number,
): Cell | undefined {
  return cellAt(sheet, row + step * down, column + step * across);
}

/** The one formula that the cells at these steps from `cell` all hold, if `cell` does not. */
export function patternAround(
  sheet: Sheet,
  cell: Cell,
  direction: Direction,
  steps: readonly number[],
): string | undefined {
  const at = (step: number): string | undefined =>
    patternOf(neighbour(sheet, cell, direction, step));
  const pattern = at(steps[0]);
  if (pattern === undefined || pattern === patternOf(cell) || ONLY_NUMBERS.test(pattern))
    return undefined;
  return steps.every((step) => at(step) === pattern) ? pattern : undefined;
}
