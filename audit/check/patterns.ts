/** A cell among its neighbours. */
import { cellAt, type Cell, type Sheet } from "../../xlsx/sheet";
import { patternOf } from "../formulas/pattern";

export type Direction = readonly [down: number, across: number];
export const DIRECTIONS: readonly Direction[] = [
  [1, 0],
  [0, 1],
];

const ONLY_NUMBERS = /^[\d.\s+*/()%-]+$/;

/** It holds a constant, or a formula of nothing but numbers. */
export const isTyped = ({ formula, value, anchor }: Cell): boolean =>
  formula ? ONLY_NUMBERS.test(formula.text) : value !== null && !anchor;

export function neighbour(
  sheet: Sheet,
  { row, column }: Cell,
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

/** Words, but not a time such as "Jan 2027". */
const NAME = /^(?!.*\b(19|20)\d\d\b).*\p{L}{2}/su;
/** How far back a row's name, or a column's heading, may stand. */
const MAX_TO_NAME = 60;

/** In a run that goes this way, its row or column has a name that a neighbour does not share. */
export function isNamedItem(sheet: Sheet, cell: Cell, along: Direction): boolean {
  for (let step = -1; step >= -MAX_TO_NAME; step--) {
    const label = neighbour(sheet, cell, [along[1], along[0]], step);
    if (typeof label?.value !== "string" || !NAME.test(label.value)) continue;
    if ([-1, 1].some((side) => neighbour(sheet, label, along, side)?.value !== label.value))
      return true;
  }
  return false;
}
