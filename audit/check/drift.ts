/** A parameter that lacks its $, so that each copy of the formula reads the next cell of the parameters' table. */
import { cellAt, type Cell, type Sheet } from "../../xlsx/sheet";
import type { Region } from "../../xlsx/workbook";
import { patternOf } from "../formulas/pattern";
import { placeOf } from "../formulas/references";
import type { Note } from "./findings";
import { runsThroughTime } from "./labels";
import { DIRECTIONS, neighbour, type Direction } from "./patterns";
import type { Survey } from "./survey";

/** A shorter run tells too little. */
const MIN_RUN = 4;

/** The cells of one formula that start at `first`, or none if it only continues them. */
function runFrom(sheet: Sheet, first: Cell, along: Direction): Cell[] {
  const pattern = patternOf(first);
  if (patternOf(neighbour(sheet, first, along, -1)) === pattern) return [];
  const run: Cell[] = [];
  let cell: Cell | undefined = first;
  for (; cell && patternOf(cell) === pattern; cell = neighbour(sheet, cell, along, 1))
    run.push(cell);
  return run;
}

const valueIn = ({ sheet, row, column }: Region): unknown =>
  cellAt(sheet, row, column)?.value ?? null;

export function driftNote(survey: Survey, sheet: Sheet, cell: Cell): Omit<Note, "at"> | undefined {
  if (!cell.formula?.text.includes("*") || survey.added.has(sheet)) return undefined;
  for (const along of DIRECTIONS) {
    const run = runFrom(sheet, cell, along);
    if (run.length < MIN_RUN || survey.look(sheet, cell).role) continue;
    const [first, second, middle, last] = [
      run[0],
      run[1],
      run[run.length >> 1],
      run[run.length - 1],
    ].map((each) => survey.calculator.regionsReadBy(sheet, each));
    const line = along[0] ? "row" : "column";
    // It starts at a number and soon runs into blanks, in a table that does not go through time as the run does.
    const index = first.findIndex(
      (read, index) =>
        read.rows * read.columns === 1 &&
        (read.sheet !== sheet || Math.abs(read[line] - cell[line]) > 1) &&
        typeof valueIn(read) === "number" &&
        [middle[index], last[index]].every((later) => later && valueIn(later) === null) &&
        !runsThroughTime(read.sheet, second[index], along),
    );
    if (index < 0 || !runsThroughTime(sheet, run[1], along)) continue;
    return {
      kind: "drifting-reference",
      reason: `It reads ${placeOf(first[index])} without a $, so its copies read other cells, and the last reads the empty ${placeOf(last[index])}.`,
      fix: "Fix the reference with $, and copy the formula again.",
    };
  }
  return undefined;
}
