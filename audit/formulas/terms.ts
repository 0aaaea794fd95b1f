/** A formula with its names, tables and relative references resolved for one cell. */
import type { Stored } from "../../functions/native/form";
import type { Sheet } from "../../xlsx/sheet";
import type { DefinedName, Region } from "../../xlsx/workbook";

export interface Position {
  readonly sheet: Sheet;
  readonly row: number;
  readonly column: number;
}

export type Grid = readonly (readonly Stored[])[];

export interface Constant {
  readonly kind: "constant";
  readonly cells: Grid;
}

export interface Reference {
  readonly kind: "reference";
  /** Whole rows and columns end where the workbook's cells do. */
  readonly region: Region;
  readonly isWhole?: boolean;
  /** It was written as `B5#`. */
  readonly isSpill?: boolean;
  /** As the user wrote it, but with its sheet, so that it means the same anywhere. */
  readonly text: string;
}

/** An operator, or one of Excel's own functions. */
export interface Operation {
  readonly kind: "operation";
  /** "+", "SUM"; without any prefix. */
  readonly name: string;
  /** A function's name as the file stores it. */
  readonly callee?: string;
  /** Where an INDIRECT stands, as its text may name no sheet. */
  readonly at?: Position;
  readonly operands: readonly (Term | null)[];
}

/** One of our functions. Null is an omitted argument. */
export interface Call {
  readonly kind: "call";
  readonly id: string;
  readonly operands: readonly (Term | null)[];
}

/** A defined name that means the same in every cell. */
export interface Named {
  readonly kind: "named";
  readonly definition: DefinedName;
  readonly text: string;
  readonly term: Term;
}

/** Something that cannot be looked into, such as a range in another workbook. */
export interface Foreign {
  readonly kind: "foreign";
  readonly text: string;
  readonly isSingle: boolean;
}

export type Term = Constant | Reference | Operation | Call | Named | Foreign;

export const constantTerm = (value: Stored): Constant => ({ kind: "constant", cells: [[value]] });

export function unnamed(term: Term): Exclude<Term, Named> {
  return term.kind === "named" ? unnamed(term.term) : term;
}

/** The term and all that stand in it, outermost first. Defined names are not entered. */
export function subterms(term: Term | null): Term[] {
  if (term === null) return [];
  return "operands" in term ? [term, ...term.operands.flatMap(subterms)] : [term];
}
