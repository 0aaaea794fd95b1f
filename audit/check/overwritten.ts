/** A template's formulas that were typed over, cleared or changed. */
import { shown } from "../../functions/arguments";
import type { Cell, Sheet } from "../../xlsx/sheet";
import type { Note } from "./findings";
import { isCalculated } from "./looks";
import { DIRECTIONS, isTyped, patternAround } from "./patterns";
import type { Survey } from "./survey";

const RESTORE = "Undo it, or copy the formula from a neighbouring cell or a fresh template.";

export function overwrittenNote(
  survey: Survey,
  sheet: Sheet,
  cell: Cell,
): Omit<Note, "at"> | undefined {
  const { formula, value, anchor } = cell;
  const look = survey.look(sheet, cell);
  if (anchor || !isCalculated(look) || look.isChanged === false) return undefined;
  const note = (fault: string, topic?: string): Omit<Note, "at"> => {
    const reason = `The template calculates this cell, but ${fault}.`;
    return { kind: "overwritten-formula", topic, reason, fix: RESTORE };
  };
  if (isTyped(cell)) {
    const content = typeof value === "number" ? `the number ${shown(value)}` : "a constant";
    return note(`it holds ${content}, which follows no input`);
  }
  if (formula) return look.isChanged ? note("with another formula", "changed") : undefined;
  const isCleared =
    look.isChanged ?? DIRECTIONS.some((along) => patternAround(sheet, cell, along, [-1, 1]));
  return isCleared ? note("it is empty", "empty") : undefined;
}
