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
  /** What the user's sheet calls its rows or its columns, if that can be told. */
  captions(direction: "down" | "across"): Captions | undefined;
}

/** The names of a table's rows or columns. */
export interface Captions {
  /** What they are, such as "Well". */
  readonly title: string;
  /** A formula for each. */
  readonly cells: readonly string[];
  /** What those formulas give today, to make room for it. */
  readonly words?: readonly string[];
  /** How many are printed, where the rest are spare. */
  readonly inUse?: number;
  readonly format?: string;
}

/** How one step of a working is shown. */
export interface Step {
  /** With its unit. */
  readonly label: string;
  /** The rule or the equation, in words. */
  readonly how?: string;
  readonly format?: string;
  /** One for each column, where they differ. */
  readonly formats?: readonly string[];
  readonly down?: Captions;
  /** With these, even a single column is a table of its own, which later calls may widen. */
  readonly across?: Captions;
  /** The columns that are printed, where the rest are spare. */
  readonly inUse?: number;
}

/** Working that is long enough for a sheet of its own. */
export interface Topic {
  readonly name: string;
  readonly note: string;
}

/** `own` gives the address of another cell of the same grid, for a running total. */
export type GridFormula = (
  row: number,
  column: number,
  own: (row: number, column: number) => string,
) => string;

/** The added sheets, for working that one cell cannot hold. A step that is there is used again. */
export interface Working {
  /** One labelled step. Returns its address. */
  value(step: string | Step, formula: string): string;
  /** A labelled table. Single columns of one length stand side by side. */
  grid(step: string | Step, rows: number, columns: number, formula: GridFormula): Input;
  /** The call's further steps go on that topic's sheet. */
  turnTo(topic: Topic): void;
  /** How the call's result is shown, should it have to be laid out too. */
  describeResult(step: () => Step): void;
  /** A number that no formula can find, marked and listed with `why`. Returns its address. */
  keep(label: string, value: number, why: string): string;
  /** The layout or a kept value rests on this. If it stops holding, the result is #N/A. */
  assume(label: string, condition: string): void;
  /** The cells must go on holding no text, or only "". The list of calls has a live test of it. */
  expectNumbers(input: Input, allowsEmptyText: boolean): void;
  /** What the add-in gives for this call on the stored values. */
  result(): Result;
}

/** Thrown where a call cannot become formulas. Its cell keeps its value, with this as the reason. */
export class NoNativeForm extends Error {}
