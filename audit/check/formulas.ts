/** Formulas that were typed over, cleared or changed. */
import { shown } from "../../functions/arguments";
import { columnIndex } from "../../xlsx/addresses";
import { cellAt, type Cell, type Sheet } from "../../xlsx/sheet";
import type { Note } from "./findings";
import { isCalculated } from "./looks";
import type { Survey } from "./survey";

const ADDRESS = /\b([A-Z]{1,3})(\$?)(\d+)\b(?![(!])/g;
const ONLY_A_NUMBER = /^[\d.\s+*/()%-]+$/;
const DIRECTIONS = [
  [1, 0],
  [0, 1],
] as const;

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

/** The one formula that the `reach` cells on both sides hold, in a column or else in a row. */
function surrounding(
  sheet: Sheet,
  { row, column }: Cell,
  reach: number,
  own?: string,
): string | undefined {
  for (const [down, across] of DIRECTIONS) {
    const at = (step: number): string | undefined =>
      patternOf(cellAt(sheet, row + step * down, column + step * across));
    const pattern = at(-1);
    if (pattern === undefined) continue;
    if (pattern === own) return undefined;
    if (at(1) === pattern && (reach === 1 || (at(-2) === pattern && at(2) === pattern)))
      return pattern;
  }
  return undefined;
}

const RESTORE = "Undo it, or copy the formula from a neighbouring cell or a fresh template.";

export function formulaNote(
  survey: Survey,
  sheet: Sheet,
  cell: Cell,
): Omit<Note, "at"> | undefined {
  const { formula, value, anchor } = cell;
  if (anchor) return undefined;
  const look = survey.look(cell);
  const isTyped = formula ? ONLY_A_NUMBER.test(formula.text) : value !== null;
  if (isTyped && isCalculated(look)) {
    const content = typeof value === "number" ? `the number ${shown(value)}` : "a constant";
    const reason = `The template calculates this cell, but it holds ${content}, which follows no input.`;
    return { kind: "overwritten-formula", reason, mend: RESTORE };
  }
  if (isCalculated(look) && !formula && surrounding(sheet, cell, 1)) {
    const reason = "The template calculates this cell, but it is empty.";
    return { kind: "overwritten-formula", topic: "empty", reason, mend: RESTORE };
  }
  if (look.role && !isCalculated(look)) return undefined;
  const mend = "Copy the formula in from a neighbour, or note beside it why it differs.";
  if (isTyped && typeof value === "number" && surrounding(sheet, cell, 1, patternOf(cell))) {
    const reason = `The number ${shown(value)} is typed between two cells that hold the same formula.`;
    return { kind: "odd-cell", topic: "constant", reason, mend };
  }
  // In a column of checks, any one may have a test of its own.
  if (
    formula &&
    !isTyped &&
    look.role !== "check" &&
    surrounding(sheet, cell, 2, patternOf(cell))
  ) {
    return {
      kind: "odd-cell",
      reason: "Its formula differs from the one on both sides of it.",
      mend,
    };
  }
  return undefined;
}
