/**
 * A cell that breaks a run of one formula by a slip. Most breaks are meant: a subtotal, a row with a
 * rule of its own, a row of inputs, a 0 or 1 for "none" or "all". So only a break that looks like a slip is told.
 */
import { shown } from "../../functions/arguments";
import { copiedTo } from "../../xlsx/formulas";
import { cellAt, type Cell, type Sheet } from "../../xlsx/sheet";
import type { Stored } from "../../xlsx/values";
import type { Region } from "../../xlsx/workbook";
import { patternOf } from "../formulas/pattern";
import { holds, placeOf, regionsIn } from "../formulas/references";
import { asTyped } from "../formulas/syntax";
import type { Position, Term } from "../formulas/terms";
import { COPY_NEIGHBOUR, type Note } from "./findings";
import { hasRemark, runsThroughTime } from "./labels";
import { isCalculated } from "./looks";
import {
  crosswise,
  DIRECTIONS,
  isTyped,
  neighbour,
  patternAround,
  type Direction,
} from "./patterns";
import type { Survey } from "./survey";

const MAX_QUOTED = 80;
/** A number with more decimals was pasted, and one that is further off is another number. */
const [MAX_DECIMALS, MAX_ROUNDING] = [4, 0.01];
/** Nobody types more digits than these, and a pasted result differs by less than this share. */
const [MAX_TYPED_DIGITS, NOISE] = [6, 1e-12];
const REFERENCE = /\$?\[[^\]]*\]/g;
/** As `G$2` and `$G2` stand in a pattern. */
const [FIXED_ROW, FIXED_COLUMN] = [/,\$/, /^\$/];
const NUMBER_OR_SIGN = /(?<![\w.])\d+(\.\d+)?|[-+]/g;
/** The days and hours of a leap year. */
const LEAP_YEAR = /\b(366|8784)\b/g;
const ADDED_NUMBER = /^[-+*/][\d.]+%?$/;

type Slip = "number" | "reference";

const quoted = (formula: string): string =>
  `=${formula.length > MAX_QUOTED ? `${formula.slice(0, MAX_QUOTED)}…` : formula}`;

/** A bare reference, a sum or a mean is pointed by hand at whatever its row needs, or given up for a number. */
const isPointed = (pattern: string): boolean =>
  /^\+?(('[^']*'|[^-+*/(]*)!?§|(SUM|AVERAGE)\([^()]*\))$/.test(pattern.replace(REFERENCE, "§"));

/** What alone tells a formula from its neighbours': a number or sign that differs or is added, or one reference. */
function slipOf(own: string, usual: string, [down]: Direction): Slip | undefined {
  if (own.startsWith(usual) && ADDED_NUMBER.test(own.slice(usual.length))) return "number";
  const [ownPlaces, usualPlaces] = [own, usual].map((each) => each.match(REFERENCE) ?? []);
  const [ownRest, usualRest] = [own, usual].map((each) => each.replace(REFERENCE, "§"));
  const moved = ownPlaces.flatMap((place, index) => (place === usualPlaces[index] ? [] : index));
  const isFixed = (place = ""): boolean => (down ? FIXED_ROW : FIXED_COLUMN).test(place);
  if (ownRest === usualRest) {
    // One fixed cell for another is a choice of parameter, such as another fuel's factor.
    const isChosen = isFixed(ownPlaces[moved[0]]) && isFixed(usualPlaces[moved[0]]);
    return moved.length === 1 && !isPointed(usual) && !isChosen ? "reference" : undefined;
  }
  const [ownYear, usualYear] = [own, usual].map((each) =>
    each.replace(LEAP_YEAR, (length) => (length === "366" ? "365" : "8760")),
  );
  if (ownYear === usualYear) return undefined;
  // Where no cell of its row is read, the number is that row's input.
  if (moved.length > 0 || ownPlaces.every(isFixed)) return undefined;
  return ownRest.replace(NUMBER_OR_SIGN, "#") === usualRest.replace(NUMBER_OR_SIGN, "#")
    ? "number"
    : undefined;
}

const reads = ({ calculator }: Survey, sheet: Sheet, cell: Cell, at: Position): boolean =>
  calculator.regionsReadBy(sheet, cell).some((region) => holds(region, at));

/** The cells that a formula reads are worked out from `at`, so there it would go round a circle. */
function readsBack(survey: Survey, term: Term, at: Position): boolean {
  return regionsIn(term).some(({ sheet, row, column }) => {
    const read = cellAt(sheet, row, column);
    return read && reads(survey, sheet, read, at);
  });
}

/** `typed` is `exact` to fewer digits, as a data sheet gives it. */
function isRoundingOf(typed: number, exact: Stored): boolean {
  const decimals = String(typed).split(".")[1]?.length ?? 0;
  const gap = Math.abs(Number(exact) - typed);
  return (
    gap > 0 &&
    gap <= Math.min(0.5 / 10 ** decimals, MAX_ROUNDING * Math.abs(typed)) &&
    decimals <= MAX_DECIMALS
  );
}

/** The neighbours' formula would work here: it has numbers to read. */
function wouldServe(survey: Survey, sheet: Sheet, cell: Cell, next: Cell): boolean {
  const { calculator } = survey;
  const here = calculator.termOf(sheet, { ...cell, formula: next.formula });
  if (!here || typeof next.value === "string") return false;
  const at = { sheet, row: cell.row, column: cell.column };
  if (readsBack(survey, here, at) || isRoundingOf(Number(cell.value), calculator.single(here)))
    return false;
  const hasNumbers = regionsIn(here).every(({ sheet, row, column, rows, columns }) => {
    const value = calculator.valueAt(sheet, row, column);
    return rows * columns > 1 || typeof value === "number" || typeof value === "boolean";
  });
  return hasNumbers && regionsIn(here).length > 0 && typeof calculator.single(here) !== "object";
}

/** The range that the run's formula would read here, and the one that the cell reads in its place. */
function movedRange({ calculator }: Survey, sheet: Sheet, cell: Cell, next: Cell): Region[] {
  const [usual, own] = [next.formula, cell.formula].map((formula) =>
    calculator.regionsReadBy(sheet, { ...cell, formula }),
  );
  const index = usual.findIndex((each, at) => own[at] && placeOf(each) !== placeOf(own[at]));
  return index < 0 ? [] : [usual[index], own[index]];
}

/** Where the run reads a cell of the same row, it reads that column in another row. Likewise across. */
function readsAnotherRow(
  at: Position,
  [usual, own]: readonly Region[],
  [down]: Direction,
): boolean {
  const [line, side] = down ? (["row", "column"] as const) : (["column", "row"] as const);
  return usual?.sheet === at.sheet && usual[line] === at[line] && own[side] === usual[side];
}

/** It was pointed at a figure because the usual place has none. */
function avoidsBlank({ calculator }: Survey, moved: readonly Region[]): boolean {
  const [usual, own] = moved.map(({ sheet, row, column }) =>
    calculator.valueAt(sheet, row, column),
  );
  return usual === null && typeof own === "number";
}

/** Its number is, to the last digit, what the formula of `next` would give here. */
function isOwnResult({ calculator }: Survey, sheet: Sheet, cell: Cell, next: Cell): boolean {
  const here = calculator.termOf(sheet, { ...cell, formula: next.formula });
  return Math.abs(Number(calculator.single(here)) / Number(cell.value) - 1) < NOISE;
}

function oddAlong(
  survey: Survey,
  sheet: Sheet,
  cell: Cell,
  along: Direction,
): Omit<Note, "at"> | undefined {
  const around = (...steps: number[]): string | undefined =>
    patternAround(sheet, cell, along, steps);
  const typed = isTyped(cell);
  const usual = around(-1, 1, 2) ?? around(-1, 1, -2);
  const next = usual && neighbour(sheet, cell, along, 1);
  if (!usual || !next || !next.formula) return undefined;
  const own = patternOf(cell);
  const isLikeIt = (other: Cell | undefined): boolean =>
    typed ? typeof other?.value === "number" && isTyped(other) : patternOf(other) === own;
  const isUsualBeside = (step: number): boolean => {
    const other = neighbour(sheet, cell, crosswise(along), step);
    const twin = neighbour(sheet, next, crosswise(along), step);
    return isLikeIt(other) && !(typed && isLikeIt(twin));
  };
  // Its whole row or column has a rule of its own.
  if (isUsualBeside(-1) || isUsualBeside(1)) return undefined;
  // Typing over a formula keeps its format, so a number in a format of its own was marked as such.
  const isMarked = [next, neighbour(sheet, cell, along, -1)].every(
    (other) => other?.style !== cell.style,
  );
  if (typed && (isMarked || isPointed(usual) || !wouldServe(survey, sheet, cell, next)))
    return undefined;
  const slip = typed ? "number" : slipOf(own ?? "", usual, along);
  // Near the end of a short run, another number may as well be an input.
  const mayBeInput = !typed && !around(-1, -2, 2);
  // Where each value is worked out from the one before, a step or a rate in it is an input too.
  if (slip === "number" && (mayBeInput || reads(survey, sheet, next, { ...cell, sheet })))
    return undefined;
  const text = asTyped(copiedTo(next.formula, cell));
  const written = cell.formula && asTyped(copiedTo(cell.formula, cell));
  // A $ more or less reads the same cells.
  if (!slip || text.replaceAll("$", "") === written?.replaceAll("$", "")) return undefined;
  const moved = slip === "reference" ? movedRange(survey, sheet, cell, next) : [];
  const isCrossed = readsAnotherRow({ ...cell, sheet }, moved, along);
  if (!isCrossed && avoidsBlank(survey, moved)) return undefined;
  const fault = typed
    ? `The number ${shown(Number(cell.value))} is typed in a run of one formula`
    : "Its formula differs slightly from the one on both sides of it";
  const reason = `${fault}, which here would be ${quoted(text)}.`;
  // Hours and years follow one rule. In a list of fuels or plants, a rule of its own is mostly meant.
  const isLikely = isCrossed || runsThroughTime(sheet, cell, along);
  // Nobody types a factor by accident: it is a meter's correction, or a share of a month.
  const isCorrected = own?.startsWith(`${usual}*`) && slip === "number";
  // Across a sheet, an actual year is often typed as it was reported.
  const isActual = typed && !along[0] && isOwnResult(survey, sheet, cell, next);
  const isMeant = isCorrected || isActual || (slip === "number" && hasRemark(sheet, cell));
  const kind = isLikely && !isMeant ? "odd-cell" : "own-rule";
  return { kind, topic: typed ? "constant" : undefined, reason, fix: COPY_NEIGHBOUR };
}

/** A number that is, to its last digit, what the run above or below it would give. A block of them is told by its ends. */
function pastedNote(survey: Survey, sheet: Sheet, cell: Cell): Omit<Note, "at"> | undefined {
  const value = Number(cell.value);
  if (cell.formula || value === Number(value.toPrecision(MAX_TYPED_DIGITS))) return undefined;
  // Across a sheet, the actual years are often pasted beside the forecast.
  const [down] = DIRECTIONS;
  const step = [-1, 1].find((step) => patternAround(sheet, cell, down, [step, 2 * step]));
  const next = step && neighbour(sheet, cell, down, step);
  if (!next || !next.formula || next.style !== cell.style) return undefined;
  if (reads(survey, sheet, { ...cell, formula: next.formula }, { ...cell, sheet }))
    return undefined;
  if (!isOwnResult(survey, sheet, cell, next) || !runsThroughTime(sheet, next, down))
    return undefined;
  const reason = `The result of ${quoted(asTyped(copiedTo(next.formula, cell)))} is pasted here as a value, so it no longer follows its inputs.`;
  return { kind: "odd-cell", topic: "constant", reason, fix: COPY_NEIGHBOUR };
}

export function oddCellNote(
  survey: Survey,
  sheet: Sheet,
  cell: Cell,
): Omit<Note, "at"> | undefined {
  const { formula, value, anchor } = cell;
  const isTypedNumber = typeof value === "number" && value !== 0 && value !== 1;
  if (anchor || (isTyped(cell) ? !isTypedNumber : !formula) || survey.added.has(sheet))
    return undefined;
  // A formula that gives a label changes no figure.
  if (typeof value === "string" && value !== "") return undefined;
  const look = survey.look(sheet, cell);
  // Colours alone do not tell that a template's formula was changed to another.
  const mayBeChanged = isCalculated(look) && look.isChanged === undefined && !isTyped(cell);
  if (look.role && (!mayBeChanged || look.role === "check")) return undefined;
  for (const along of DIRECTIONS) {
    const note = oddAlong(survey, sheet, cell, along);
    if (note) return note;
  }
  return pastedNote(survey, sheet, cell);
}
