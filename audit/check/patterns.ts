/** Formulas that are copies of each other. */
import { columnIndex } from "../../xlsx/addresses";
import { cellAt, type Cell, type Sheet } from "../../xlsx/sheet";

export type Direction = readonly [down: number, across: number];
export const DIRECTIONS: readonly Direction[] = [
  [1, 0],
  [0, 1],
];

const ADDRESS = /\b([A-Z]{1,3})(\$?)(\d+)\b(?![(!])/g;
const ONLY_NUMBERS = /^[\d.\s+*/()%-]+$/;

/** It holds a constant, or a formula of nothing but numbers. */
export const isTyped = ({ formula, value, anchor }: Cell): boolean =>
  formula ? ONLY_NUMBERS.test(formula.text) : value !== null && !anchor;

const patterns = new WeakMap<object, string>();

/** The same for a formula and for its copies in other cells. */
export function patternOf(cell: Cell | undefined): string | undefined {
  const formula = cell?.formula;
  if (!formula) return undefined;
  const relative = (
    _: string,
    letters: string,
    dollar: string,
    digits: string,
    at: number,
  ): string => {
    const column = formula.text[at - 1] === "$" ? letters : columnIndex(letters) - formula.column;
    return `[${column},${dollar ? `$${digits}` : Number(digits) - formula.row}]`;
  };
  const pattern = patterns.get(formula) ?? formula.text.replace(ADDRESS, relative);
  patterns.set(formula, pattern);
  return pattern;
}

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
