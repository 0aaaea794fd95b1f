/**
 * Stored results that the stored inputs do not give. Each formula is worked out from the cells that
 * it reads directly, so a changed input shows at the first formula that was not recalculated.
 */
import { cellAt, errorIn, type Cell, type Sheet } from "../../xlsx/sheet";
import type { Pace } from "../../xlsx/task";
import type { Stored } from "../../xlsx/values";
import type { Workbook } from "../../xlsx/workbook";
import { child, isTrue } from "../../xlsx/xml";
import { isKnownFunction, NOT_CALCULATED, sizeOfGrid, type Calculator } from "./calculator";
import { cellsReadBy, intersected } from "./references";
import { isLarger } from "./spills";
import { bareName, callsIn, wordsIn } from "./syntax";
import type { Position, Term } from "./terms";

export interface StaleResult {
  readonly at: Position;
  /** The cell that holds the formula, which may spill into `at`. */
  readonly source: Cell;
  readonly stored: Stored;
  readonly fresh: Stored;
}

/** Files keep 15 digits, and a difference of two large numbers far fewer. */
const TOLERANCE = { call: 1e-9, native: 1e-6, ofLargestTerm: 1e-13 };
/** Thousands of sums over long ranges would take minutes. Beyond this, only short ones are tried. */
export const CELLS_READ = { inAll: 20_000_000, short: 100 };

const settingsOf = ({ parts, part }: Workbook): Readonly<Record<string, string | undefined>> =>
  child(parts.tree(part), "calcPr")?.attributes ?? {};

/** Any result may then be out of date, even one that cannot be worked out here. */
export const isCalculatedByHand = (workbook: Workbook): boolean =>
  settingsOf(workbook).calcMode === "manual";

export const roundsAsShown = (workbook: Workbook): boolean =>
  !isTrue(settingsOf(workbook).fullPrecision ?? "1");

/** Rounding to the digits shown, or going round a circle, gives results of its own. */
const followsItsFormulas = (workbook: Workbook): boolean =>
  !roundsAsShown(workbook) && !isTrue(settingsOf(workbook).iterate);

/** A number in a text has the locale's decimal sign, and last digits that are noise. */
const roughly = (text: string): string =>
  text.replace(/\d+([.,]\d+)?/g, (digits, decimals?: string) =>
    decimals ? String(Number(Number(digits.replace(",", ".")).toPrecision(7))) : digits,
  );

function differs(stored: Stored, fresh: Stored, hasCalls: boolean): boolean {
  if (stored === undefined || fresh === undefined) return false;
  if (errorIn(stored)) return !errorIn(fresh) && NOT_CALCULATED.includes(errorIn(stored) ?? "");
  if (errorIn(fresh)) return hasCalls;
  // Programs differ on how they store an empty or a logical result.
  const isVague = (value: Stored): boolean => value === null || typeof value === "boolean";
  if (isVague(fresh) || isVague(stored) || (!fresh && !stored)) return false;
  if (typeof stored === "string" && typeof fresh === "string")
    return roughly(stored) !== roughly(fresh);
  if (typeof stored !== "number" || typeof fresh !== "number") return stored !== fresh;
  const tolerance = hasCalls ? TOLERANCE.call : TOLERANCE.native;
  return Math.abs(stored - fresh) > tolerance * Math.max(1, Math.abs(fresh));
}

/** Large terms that cancel, as in a fitted polynomial, leave the rounding of the largest. */
function largestTerm(calculator: Calculator, term: Term | null): number {
  if (term?.kind === "operation" && ["+", "-"].includes(term.name))
    return Math.max(...term.operands.map((operand) => largestTerm(calculator, operand)));
  return Math.abs(Number(calculator.single(term))) || 0;
}

function firstDifference(
  calculator: Calculator,
  sheet: Sheet,
  source: Cell,
  written: Term,
  hasCalls: boolean,
): StaleResult[] {
  const area = source.formula?.area;
  const term = area ? written : intersected(written, { ...source, sheet });
  const grid = calculator.gridOf(term);
  if (!grid?.[0] || (!area && isLarger(sizeOfGrid(grid), { rows: 1, columns: 1 }))) return [];
  for (const [down, values] of grid.entries()) {
    for (const [across, fresh] of values.entries()) {
      const at = { sheet, row: source.row + down, column: source.column + across };
      const cell = cellAt(sheet, at.row, at.column);
      const stored = cell === source || cell?.anchor === source ? cell.value : undefined;
      if (!differs(stored, fresh, hasCalls)) continue;
      const gap = typeof stored === "number" ? Math.abs(stored - Number(fresh)) : NaN;
      const isRounding = gap < TOLERANCE.ofLargestTerm * largestTerm(calculator, term);
      if (!isRounding) return [{ at, source, stored, fresh }];
    }
  }
  return [];
}

/** One for each formula whose result is out of date, or was saved before the add-in had run. */
export async function staleResults(
  workbook: Workbook,
  calculator: Calculator,
  pace: Pace,
  confirmed?: ReadonlySet<Cell>,
): Promise<StaleResult[]> {
  const triesNative = followsItsFormulas(workbook);
  const isKnown = (word: string): boolean =>
    !word.endsWith("(") || isKnownFunction(bareName(word.slice(0, -1)));
  const found: StaleResult[] = [];
  let cellsRead = 0;
  for (const [index, sheet] of workbook.sheets.entries()) {
    for (const cell of sheet.formulas) {
      const text = cell.formula?.text ?? "";
      if (cell.value === undefined || confirmed?.has(cell)) continue;
      const hasCalls = callsIn(text).length > 0;
      if (!hasCalls && !(triesNative && wordsIn(text).every(isKnown))) continue;
      const term = calculator.termOf(sheet, cell);
      if (!term) continue;
      const size = cellsReadBy(term);
      if (!hasCalls && size > CELLS_READ.short && (cellsRead += size) > CELLS_READ.inAll) continue;
      found.push(...firstDifference(calculator, sheet, cell, term, hasCalls));
      const rest = pace(index / workbook.sheets.length);
      if (rest) await rest;
    }
  }
  return found;
}
