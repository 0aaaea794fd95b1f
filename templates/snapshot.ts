/** A workbook as Excel, the preview or a saved file shows it. Rows and columns count from 0. */
import type { Stored } from "../xlsx/values";
import type { Content } from "./description";

export interface SheetSnapshot {
  readonly name: string;
  /** From A1 to the last cell in use. Any cell beyond reads as empty. */
  readonly rows: number;
  readonly columns: number;
  /**
   * What was entered. A formula is as a user types it in English, such as "=ACM.RADIUS(A1#)". A cell
   * that another's formula spills into is null.
   */
  readonly content: (row: number, column: number) => Content;
  /** What it shows. */
  readonly value: (row: number, column: number) => Stored;
  /** Asked only of cells that the user added to a template's sheet. */
  readonly numberFormat?: (row: number, column: number) => string | undefined;
}

export interface NameSnapshot {
  readonly name: string;
  /** With its leading "=". */
  readonly formula: string;
  /** The sheet that it belongs to, if not the whole workbook. */
  readonly scope?: string;
}

export interface Snapshot {
  /** In the order of the tabs, hidden ones included. */
  readonly sheets: readonly SheetSnapshot[];
  readonly names: readonly NameSnapshot[];
}
