/** Equations over several series: row by row, or summed. */
import { leadOf, spill } from "../arguments";
import type { Formulas, Step } from "./form";
import { series, type Series } from "./series";
import { bracketed, text, times } from "./text";

/** Takes the formula of one value from each series. */
type RowFormula = (...values: string[]) => string;

/** The series that sets the common length and shape. */
export function lead(inputs: readonly Series[]): Series {
  const sized = inputs.map((input) => ({ ...input, values: new Float64Array(input.length) }));
  return inputs[sized.indexOf(leadOf(sized) as (typeof sized)[number])];
}

/** `formulas` in the shape of `like`, under `heading` if `like` had one. */
export function spillLike(heading: string, like: Series, formulas: readonly string[]): Formulas {
  like.working.describeResult(() => ({
    label: heading,
    down: like.runsDown ? like.captions() : undefined,
    across: like.across(),
  }));
  return spill(text(heading), like, formulas) as string[][];
}

function eachRow(inputs: readonly Series[], formula: RowFormula): string[] {
  return Array.from({ length: lead(inputs).length }, (_, index) =>
    formula(...inputs.map((input) => input.at(index))),
  );
}

/** A formula in each cell of the spill. */
export function rowByRow(
  heading: string,
  inputs: readonly Series[],
  formula: RowFormula,
): Formulas {
  return spillLike(heading, lead(inputs), eachRow(inputs, formula));
}

/** One step of a long equation, as a column of the working sheet, for the next step to use. */
export function step(shown: string | Step, inputs: readonly Series[], formula: RowFormula): Series {
  const like = lead(inputs);
  const formulas = eachRow(inputs, formula);
  const isBlock = like.rows > 1 && like.columns > 1;
  const [rows, columns] = isBlock ? [like.rows, like.columns] : [like.length, 1];
  const down = isBlock ? undefined : like.captions();
  const described = { down, ...(typeof shown === "string" ? { label: shown } : shown) };
  const cells = like.working.grid(described, rows, columns, (r, c) => formulas[r * columns + c]);
  return {
    ...series(cells),
    across: () => like.across(),
    rows: like.rows,
    columns: like.columns,
    headed: like.headed,
  };
}

/** Each series as a range of one size and direction, or as one value, to combine in SUMPRODUCT. */
function aligned(...inputs: readonly Series[]): string[] {
  const isColumn = inputs.some(({ runsDown }) => runsDown);
  return inputs.map((input) => (isColumn ? input.column() : input.range()));
}

/** Functions that work cell by cell inside SUMPRODUCT. IF, MIN, MAX, AND and OR do not. */
const CELL_BY_CELL = /\b(ABS|EXP|LN|PI|POWER|SQRT)\(/g;

/** Σ `term` over the rows: one SUMPRODUCT if it can be, else the sum of a working column. */
export function sumOver(label: string, inputs: readonly Series[], term: RowFormula): string {
  const { length } = lead(inputs);
  if (length === 1) return bracketed(term(...inputs.map((input) => input.at(0))));
  const pattern = term(...inputs.map((input) => (input.length > 1 ? "§" : input.at(0))));
  if (!pattern.includes("§")) return bracketed(times(length, pattern));
  const bare = term(...inputs.map(() => "§")).replace(CELL_BY_CELL, "");
  if (/[A-Z]\(/.test(bare)) return `SUM(${step(label, inputs, term).range()})`;
  const formula = term(...aligned(...inputs));
  return pattern === "§" ? `SUM(${formula})` : `SUMPRODUCT(${formula})`;
}

/** The sum of one series. */
export function total(input: Series): string {
  return input.length === 1 ? input.at(0) : `SUM(${input.range()})`;
}
