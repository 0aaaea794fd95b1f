/** What an update will do. A host applies all of it or none. */
import type { Area } from "../../xlsx/addresses";
import type { WorkbookDescription } from "../description";
import type { NameSnapshot } from "../snapshot";

export interface Place extends Area {
  readonly sheet: string;
}

/** A formula on one of the user's own sheets that referred to a template's cell. */
export interface CellEdit {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
  readonly formula: string;
}

/** One line of the summary of changes. */
export interface Change {
  readonly kind: "answer" | "correction" | "sheet" | "entry" | "kept" | "reference";
  readonly text: string;
  /** The user has something to look at or to enter afterwards. */
  readonly needsAttention?: boolean;
}

/** The figures that an update is judged by. A text, such as "incomplete", stands for no figure. */
export interface Claims {
  /** What the figures are, with their unit. */
  readonly label: string;
  readonly years: readonly { readonly year: number; readonly figure: number | string }[];
  readonly totalLabel: string;
  readonly total: number | string;
  readonly verdict: string;
}

export interface UpdatePlan {
  /** The sheets that go, by their present names. */
  readonly replacedSheets: readonly string[];
  /** The workbook's names that go. Most come again in `description`. */
  readonly replacedNames: readonly string[];
  /** The sheets and names that take their place, with every entry in them. Most share a name. */
  readonly description: WorkbookDescription;
  /**
   * Every formula of the user's own sheets that refers to a replaced sheet, even if its text stays
   * the same: Excel rewrites or breaks it when that sheet is renamed or deleted.
   */
  readonly cellEdits: readonly CellEdit[];
  /** Likewise for the user's own names. */
  readonly nameEdits: readonly NameSnapshot[];
  readonly changes: readonly Change[];
  readonly before: Claims;
  /** Where cells of a replaced sheet will be: for comments, links and pictures. */
  readonly follow: (place: Place) => Place | undefined;
  /** For the formula of a chart, validation or format. What has no place becomes #REF!. */
  readonly repoint: (formula: string) => string;
}
