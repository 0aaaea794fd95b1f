/** What a template produces: plain data that says what to add to a workbook. */
import type { SheetLayout } from "./record/layout";
import type { Role } from "./roles";

export interface Formula {
  /** With its leading "=", in English, as Excel's `formulas` property takes it. */
  readonly formula: string;
}

/** A string is always text, even if it starts with "=". Null leaves the cell empty. */
export type Content = Formula | string | number | boolean | null;

export function isFormula(content: Content | undefined): content is Formula {
  return typeof content === "object" && content !== null;
}

/** A rectangle of cells. `row` and `column` are those of its first cell, counted from 0. */
export interface Block {
  readonly row: number;
  readonly column: number;
  readonly cells: readonly (readonly Content[])[];
}

/** Later formats override earlier ones. Every `range` is an A1 address without a sheet. */
export interface Format {
  readonly range: string;
  readonly role?: Role;
  readonly numberFormat?: string;
  readonly align?: "left" | "center" | "right";
  readonly wrap?: boolean;
  readonly merge?: boolean;
}

export type ValidationRule =
  | { readonly kind: "list"; readonly items: readonly string[] }
  | { readonly kind: "decimal" | "whole"; readonly min: number; readonly max?: number };

export interface Validation {
  readonly range: string;
  readonly rule: ValidationRule;
  /** Shown when an entry is refused; 225 characters at most. */
  readonly message: string;
}

/** Colours the cells for which `formula`, written for the range's first cell, is true. */
export interface Highlight {
  readonly range: string;
  readonly formula: string;
  readonly tone: "good" | "warning" | "bad";
}

/** A chart of ranges on its own sheet. */
export interface Chart {
  readonly kind: "column" | "line" | "scatter";
  readonly title: string;
  /** The cells that the chart covers. */
  readonly range: string;
  readonly categories: string;
  readonly categoryTitle: string;
  readonly valueTitle: string;
  readonly series: readonly { readonly name: string; readonly values: string }[];
}

export interface SheetDescription {
  readonly name: string;
  readonly blocks: readonly Block[];
  readonly formats: readonly Format[];
  /** In characters, from column A on. */
  readonly columnWidths: readonly number[];
  /** In points, by row counted from 0. Excel does not fit the height of merged cells by itself. */
  readonly rowHeights?: Readonly<Record<number, number>>;
  /** Frozen rows and columns also repeat on each printed page. */
  readonly frozen?: { readonly rows: number; readonly columns: number };
  readonly orientation: "portrait" | "landscape";
  /** How many pages wide it prints. Default 1. */
  readonly pagesWide?: number;
  readonly validations: readonly Validation[];
  readonly highlights: readonly Highlight[];
  readonly charts: readonly Chart[];
  /** It has no tab until the user unhides it. */
  readonly hidden?: boolean;
}

export interface NameDescription {
  readonly name: string;
  readonly sheet: string;
  readonly range: string;
  readonly comment?: string;
}

/** The first sheet is the one that the user sees when the work is done. */
export interface WorkbookDescription {
  readonly sheets: readonly SheetDescription[];
  readonly names: readonly NameDescription[];
  /** The id of the template, if it is one. A host needs neither this nor the layout. */
  readonly template?: string;
  /** What each cell is, in the order of `sheets`. */
  readonly layout?: readonly SheetLayout[];
}
