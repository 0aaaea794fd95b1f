/** Where the engine cannot calculate a formula of an opened file, the file's own result stands. */
import { mapCells } from "../workbook/areas";
import type { Filed, Formula } from "../workbook/sheet";
import { ErrorValue, plain, Uncalculated, type Value } from "../workbook/values";
import type { Place } from "../workbook/workbook";

const OUTDATED = new Uncalculated(
  "The preview cannot calculate this formula, and its inputs have changed. Excel will calculate it.",
);
const NOT_FILLED = new ErrorValue("#N/A");

const isError = (value: Value): boolean => value instanceof ErrorValue;

export const isKept = ({ filed }: Formula): boolean => typeof filed?.keptFor === "string";

export function inputsOf(reads: readonly Place[], own: Formula): Value[] {
  return reads.flatMap(({ sheet, area }) => {
    const cells = sheet.cells
      .slice(area.row, area.row + area.rows)
      .flatMap((row) => row.slice(area.column, area.column + area.columns));
    return cells.flatMap((cell) => (cell && cell.source !== own ? (cell.value ?? []) : []));
  });
}

/** A lone row or column is repeated, as in any array formula. */
function fitted(result: Value[][], { area }: Filed): Value[][] {
  return mapCells(area, (row, column) => {
    const cells = result[result.length === 1 ? 0 : row - area.row];
    const value = cells?.[cells.length === 1 ? 0 : column - area.column];
    return value === undefined ? NOT_FILLED : value;
  });
}

export interface Attempt {
  readonly result: Value[][];
  readonly reads: readonly Place[];
  /** It uses something that the engine lacks, or depends on its own result. */
  readonly isBeyondUs: boolean;
  /** An error from one of the add-in's functions is meant. */
  readonly callsAddIn: boolean;
}

/** What the cells of a formula from a file show. */
export function shownResult(formula: Formula, filed: Filed, attempt: Attempt): Value[][] {
  const { result, reads, isBeyondUs, callsAddIn } = attempt;
  const inputs = (): Value[] => inputsOf(reads, formula);
  const fingerprint = (): string => JSON.stringify(inputs().map(plain));
  // Excel takes the one cell of the range that is level with the formula.
  const intersects = filed.kind === "ordinary" && result.length * result[0].length > 1;
  if (filed.keptFor === undefined) {
    const failsAlone = (): boolean =>
      !callsAddIn &&
      isError(result[0][0]) &&
      !isError(filed.result?.[0][0] ?? null) &&
      !inputs().some(isError);
    filed.keptFor =
      filed.result && (isBeyondUs || intersects || failsAlone()) ? fingerprint() : null;
  }
  if (filed.result && filed.keptFor !== null) {
    if (filed.keptFor === fingerprint()) return filed.result;
    if (isBeyondUs || intersects || isError(result[0][0])) return fitted([[OUTDATED]], filed);
  }
  if (intersects) return [[OUTDATED]];
  return filed.kind === "fixed" ? fitted(result, filed) : result;
}
