/** A total in line with its list that leaves an item out, or takes one twice. */
import { cellAt, type Cell, type Sheet } from "../../xlsx/sheet";
import type { Region } from "../../xlsx/workbook";
import { patternOf } from "../formulas/pattern";
import { eachCell, holds, placeOf } from "../formulas/references";
import { COPY_NEIGHBOUR, type Note } from "./findings";
import { isCalledPart, isCalledSummary, isCalledTotal } from "./labels";
import { crosswise, DIRECTIONS, neighbour, type Direction } from "./patterns";
import type { Survey } from "./survey";

/** `SUM(B1:B4)`, `SUBTOTAL(9,B1:B4)`, `SUM(B5,B9)` or `B5+B9`. */
const PLAIN_SUM = /^\+?((SUM\(|SUBTOTAL\((10)?9,)[$A-Z\d:,]+\)|[$A-Z]+\$?\d+(\+[$A-Z]+\$?\d+)+)$/i;
const SUBTOTAL = /^\+?SUBTOTAL/i;
/** The totals that belong with one, beside it or after it, stand within this many cells. */
const NEAR = 3;

interface Total {
  readonly sheet: Sheet;
  readonly cell: Cell;
  readonly ranges: readonly Region[];
  readonly along: Direction;
}

type Fault = Omit<Note, "at">;

const counts = ({ value }: Cell): boolean => typeof value === "number" && value !== 0;

const isSubtotal = ({ formula }: Cell): boolean => SUBTOTAL.test(formula?.text ?? "");

const takes = ({ sheet, ranges }: Total, { row, column }: Cell): boolean =>
  ranges.some((range) => holds(range, { sheet, row, column }));

const placeIn = ({ sheet }: Total, { row, column }: Cell): string =>
  placeOf({ sheet, row, column });

const adds = ({ ranges }: Total): string =>
  `It adds ${ranges.length > NEAR ? `${ranges.length} cells or ranges` : ranges.map(placeOf).join(", ")}`;

function totalIn({ calculator }: Survey, sheet: Sheet, cell: Cell): Total | undefined {
  if (!PLAIN_SUM.test(cell.formula?.text ?? "")) return undefined;
  const ranges = calculator.regionsReadBy(sheet, cell);
  if (ranges.length === 0) return undefined;
  const along = DIRECTIONS.find(([down]) =>
    ranges.every(({ row, column, rows, columns }) =>
      down ? columns === 1 && column === cell.column : rows === 1 && row === cell.row,
    ),
  );
  return along && { sheet, cell, ranges, along };
}

function itemsOf({ ranges }: Total): Cell[] {
  const cells: Cell[] = [];
  for (const range of ranges) eachCell(range, (cell) => cells.push(cell));
  return cells;
}

/** A subtotal among its items whose own items it takes too. SUBTOTAL passes over its like. */
function doubleFault(survey: Survey, total: Total): Fault | undefined {
  const subtotal = itemsOf(total).find((each) => {
    if (each === total.cell || !counts(each) || [each, total.cell].every(isSubtotal)) return false;
    const inner = totalIn(survey, total.sheet, each);
    return inner && itemsOf(inner).every((item) => takes(total, item));
  });
  return (
    subtotal && {
      kind: "double-total",
      reason: `${adds(total)}, which holds both the subtotal in ${placeIn(total, subtotal)} and its items.`,
      fix: "Add either the subtotals or the items.",
    }
  );
}

/** The total that it would be with the formula of the two nearest totals beside it, if they agree on another. */
function usualFor(survey: Survey, { sheet, cell, along }: Total): Total | undefined {
  const [before, after] = [-1, 1].map((side) =>
    Array.from({ length: NEAR }, (_, index) =>
      neighbour(sheet, cell, crosswise(along), side * (index + 1)),
    ).filter((other) => other?.formula && PLAIN_SUM.test(other.formula.text)),
  );
  const [one, other] = before[0] && after[0] ? [before[0], after[0]] : [...before, ...after];
  if (!one || patternOf(one) !== patternOf(other) || patternOf(one) === patternOf(cell))
    return undefined;
  const usual = totalIn(survey, sheet, { ...cell, formula: one.formula });
  return usual?.along === along ? usual : undefined;
}

/** Unless it surely stands for the whole list, it may be the sum of one group. */
function shortFault(total: Total, missed: Cell, isWhole: boolean): Fault {
  const isOfPart = isCalledPart(total.sheet, total.cell, crosswise(total.along));
  return {
    kind: isWhole && !isOfPart ? "short-total" : "part-of-list",
    reason: `${adds(total)}, and leaves out ${placeIn(total, missed)} of the same list.`,
    fix: "Extend the range, or say in the total's label what it leaves out.",
  };
}

/** It takes only some of what the totals beside it take, or all of that and more. */
function unlikeFault(survey: Survey, total: Total): Fault | undefined {
  const usual = usualFor(survey, total);
  if (!usual) return undefined;
  const missed = itemsOf(usual).find((each) => counts(each) && !takes(total, each));
  const extra = itemsOf(total).find((each) => counts(each) && !takes(usual, each));
  // Single cells are picked by hand, and a total that takes itself has a finding of its own.
  const areRanges = total.ranges.length === 1 && usual.ranges.length === 1;
  if (missed) return extra ? undefined : shortFault(total, missed, areRanges);
  if (!extra || !areRanges || takes(total, total.cell)) return undefined;
  // Where the lists beside it hold nothing there, its own list is simply longer.
  const beside = [-1, 1].map((step) => neighbour(total.sheet, extra, crosswise(total.along), step));
  if (!beside.some((each) => each && counts(each))) return undefined;
  return {
    kind: "odd-cell",
    topic: "total",
    reason: `${adds(total)}, and so takes ${placeIn(total, extra)}, which the totals beside it would not.`,
    fix: COPY_NEIGHBOUR,
  };
}

/** A row that is inserted just above a total takes the format of the row before, but no place in the sum. */
function insertedFault({ calculator }: Survey, total: Total): Fault | undefined {
  const { sheet, cell, ranges, along } = total;
  const [{ row, column, rows, columns }] = ranges;
  const last = cellAt(sheet, row + rows - 1, column + columns - 1);
  const distance = last ? cell.row - last.row + cell.column - last.column : 0;
  if (!last || ranges.length > 1 || distance < 2 || distance > rows * columns) return undefined;
  const cellsAfter = (start: Cell, length: number): Cell[] =>
    Array.from({ length }, (_, index) => neighbour(sheet, start, along, index + 1) ?? []).flat();
  const between = cellsAfter(last, distance - 1).filter(({ value }) => value !== null);
  const isItem = (each: Cell): boolean =>
    typeof each.value === "number" &&
    each.style === last.style &&
    patternOf(each) === patternOf(last) &&
    !isCalledSummary(sheet, each, along);
  const missed = between.every(isItem) && between.find(counts);
  if (!missed || isCalledPart(sheet, cell, along)) return undefined;
  const isTakenLater = cellsAfter(cell, NEAR).some(
    (each) =>
      !isSubtotal(each) &&
      takes({ ...total, ranges: calculator.regionsReadBy(sheet, each) }, missed),
  );
  if (isTakenLater) return undefined;
  return shortFault(total, missed, isCalledTotal(sheet, cell, along));
}

export function totalNote(survey: Survey, sheet: Sheet, cell: Cell): Fault | undefined {
  const total = totalIn(survey, sheet, cell);
  if (!total || survey.added.has(sheet) || survey.look(sheet, cell).role) return undefined;
  return doubleFault(survey, total) ?? unlikeFault(survey, total) ?? insertedFault(survey, total);
}
