/**
 * A native form writes a function's equation as spreadsheet formulas on the call's own input cells.
 *
 * A formula is a string without its "=", in English, using only what Excel 2016 and LibreOffice
 * both have. Every string that a form is handed is safe beside any operator, and what it returns is
 * put in brackets where needed. A form need not check input: a call that the add-in refuses on the
 * stored values never reaches it.
 */
import type { Area } from "../../xlsx/addresses";
import type { Stored } from "../../xlsx/values";
import type { Result } from "../registry";

/** One formula, or a formula for each cell of a spill. */
export type Formulas = string | readonly (readonly string[])[];

/** `inputs` has one entry for each of the function's parameters, given or not. */
export type NativeForm = (inputs: readonly Input[], working: Working) => Formulas;

export type { Stored };

/** One argument of a call. Read it with `series`, `constant`, `flags`, `choose` and the like. */
export interface Input {
  readonly name: string;
  readonly omitted: boolean;
  readonly rows: number;
  readonly columns: number;
  /** It is written in the formula as a constant, so no cell can change it. */
  readonly isLiteral: boolean;
  /** The whole argument as a range. What is no range is laid out on the working sheet first. */
  readonly reference: string;
  readonly working: Working;
  /** The formula for one cell as it stands: it may be blank, or hold text. */
  cell(row: number, column: number): string;
  stored(row: number, column: number): Stored;
  /** The cell holds a formula that gives "" for some inputs. */
  mayTurnBlank(row: number, column: number): boolean;
  /** A rectangle of it, counted from its first cell: one column of a table, say. */
  part(area: Area): Input;
}

/** `own` gives the address of another cell of the same grid, for a running total. */
export type GridFormula = (
  row: number,
  column: number,
  own: (row: number, column: number) => string,
) => string;

/** The added sheet, for working that one cell cannot hold. Each label should give its unit. */
export interface Working {
  /** One labelled step. Returns its address. */
  value(label: string, formula: string): string;
  /** A labelled block with numbered rows. Single columns of one length stand side by side. */
  grid(label: string, rows: number, columns: number, formula: GridFormula): Input;
  /** A number that no formula can find, marked and listed with `why`. Returns its address. */
  keep(label: string, value: number, why: string): string;
  /** A live test of a kept value, shown as OK or FAILED here and on the list of calls. */
  check(label: string, condition: string): void;
  /** The layout rests on this, as on a count of corners. If it stops holding, the result is #N/A. */
  assume(label: string, condition: string): void;
  /** The cells must go on holding no text, or only "". The list of calls has a live test of it. */
  expectNumbers(input: Input, allowsEmptyText: boolean): void;
  /** What the add-in gives for this call on the stored values. */
  result(): Result;
}

/** Thrown where a call cannot become formulas. Its cell keeps its value, with this as the reason. */
export class NoNativeForm extends Error {}
