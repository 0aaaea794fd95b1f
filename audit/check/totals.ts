/** A total in line with its list that leaves an item out, or takes one twice. */
import { cellAt, type Cell, type Sheet } from "../../xlsx/sheet";
import type { Region } from "../../xlsx/workbook";
import { patternOf } from "../formulas/pattern";
import { eachCell, holds, placeOf, regionsIn } from "../formulas/references";
import type { Note } from "./findings";
import { isCalledSummary, isCalledTotal } from "./labels";
import { crosswise, DIRECTIONS, neighbour, patternAround, type Direction } from "./patterns";
import type { Survey } from "./survey";

const PLAIN_SUM = /^\+?SUM\([$A-Z\d]+:[$A-Z\d]+\)$/i;
/** A further total, which takes what the first one leaves, stands within this many cells. */
const NEAR = 3;

interface Total {
  readonly sheet: Sheet;
  readonly cell: Cell;
  readonly range: Region;
  readonly along: Direction;
}

const counts = ({ value }: Cell): boolean => typeof value === "number" && value !== 0;

function totalIn({ calculator }: Survey, sheet: Sheet, cell: Cell): Total | undefined {
  const term = PLAIN_SUM.test(cell.formula?.text ?? "") && calculator.termOf(sheet, cell);
  const [range] = term ? regionsIn(term) : [];
  const [down, across] = DIRECTIONS;
  if (range?.columns === 1 && range.column === cell.column)
    return { sheet, cell, range, along: down };
  if (range?.rows === 1 && range.row === cell.row) return { sheet, cell, range, along: across };
  return undefined;
}

function cellsIn(range: Region): Cell[] {
  const cells: Cell[] = [];
  eachCell(range, (cell) => cells.push(cell));
  return cells;
}

/** What the totals on both sides of it take, and it does not. */
function takenBeside(survey: Survey, { sheet, cell, range, along }: Total): Cell[] {
  if (!patternAround(sheet, cell, crosswise(along), [-1, 1])) return [];
  const { formula } = neighbour(sheet, cell, crosswise(along), 1) ?? {};
  const usual = totalIn(survey, sheet, { ...cell, formula });
  const own = cellsIn(range);
  if (usual?.along !== along || !own.every((each) => holds(usual.range, { ...each, sheet })))
    return [];
  return cellsIn(usual.range).filter((each) => !holds(range, { ...each, sheet }));
}

/** A row that is inserted just above a total takes the format of the row before, but no place in the sum. */
function addedLater({ calculator }: Survey, { sheet, cell, range, along }: Total): Cell[] {
  const last = cellAt(sheet, range.row + range.rows - 1, range.column + range.columns - 1);
  const distance = last ? cell.row - last.row + cell.column - last.column : 0;
  if (!last || distance < 2 || distance > range.rows * range.columns) return [];
  if (!isCalledTotal(sheet, cell, along)) return [];
  const cellsFrom = (start: Cell, length: number): Cell[] =>
    Array.from({ length }, (_, index) => neighbour(sheet, start, along, index + 1) ?? []).flat();
  const between = cellsFrom(last, distance - 1).filter(({ value }) => value !== null);
  const readBelow = cellsFrom(cell, NEAR).flatMap((each) => {
    const term = calculator.termOf(sheet, each);
    return term ? regionsIn(term) : [];
  });
  const isItem = (each: Cell): boolean =>
    typeof each.value === "number" &&
    each.style === last.style &&
    patternOf(each) === patternOf(last) &&
    !isCalledSummary(sheet, each, along) &&
    !readBelow.some((region) => holds(region, { ...each, sheet }));
  return between.every(isItem) ? between : [];
}

/** A subtotal in its range whose own items are in that range too. */
function subtotalIn(survey: Survey, { sheet, cell, range }: Total): Cell | undefined {
  return cellsIn(range).find((each) => {
    const inner = each !== cell && counts(each) && totalIn(survey, sheet, each);
    return inner && cellsIn(inner.range).every((item) => holds(range, { ...item, sheet }));
  });
}

export function totalNote(survey: Survey, sheet: Sheet, cell: Cell): Omit<Note, "at"> | undefined {
  const total = totalIn(survey, sheet, cell);
  if (!total || survey.added.has(sheet) || survey.look(sheet, cell).role) return undefined;
  const place = ({ row, column }: Cell): string => placeOf({ sheet, row, column });
  const subtotal = subtotalIn(survey, total);
  if (subtotal) {
    return {
      kind: "double-total",
      reason: `It adds ${placeOf(total.range)}, which holds both the subtotal in ${place(subtotal)} and its items.`,
      fix: "Add either the subtotals or the items.",
    };
  }
  const missed = [...takenBeside(survey, total), ...addedLater(survey, total)].find(counts);
  if (!missed) return undefined;
  return {
    kind: "short-total",
    reason: `It adds ${placeOf(total.range)}, and leaves out ${place(missed)} of the same list.`,
    fix: "Extend the range, or say in the total's label what it leaves out.",
  };
}
