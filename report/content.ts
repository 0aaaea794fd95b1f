/** What a report says, apart from how Word shows it. */
import type { Stored } from "../xlsx/values";
import type { Picture } from "./pictures/picture";

/** Rows and columns count from 0. */
export interface Place {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
}

/** What one cell shows. The report holds no figure but these. */
export interface Figure extends Place {
  readonly value: Stored;
  readonly text: string;
}

export type Inline =
  | string
  | Figure
  | { readonly symbol: string }
  /** What only the consultant can write. */
  | { readonly placeholder: string }
  /** Says where figures stand in the workbook. citation.ts gives the forms. */
  | { readonly cells: string };

export type Line = readonly Inline[];

export type Notation =
  | { readonly kind: "symbol"; readonly symbol: string; readonly figure?: Figure }
  | { readonly kind: "figure"; readonly figure: Figure }
  | { readonly kind: "constant"; readonly value: number | string | boolean }
  /** An operator as a formula has it, or a function such as MIN or IF. */
  | { readonly kind: "operation"; readonly name: string; readonly operands: readonly Notation[] };

export interface Table {
  readonly kind: "table";
  readonly caption: Line;
  readonly headings: readonly Line[];
  readonly rows: readonly (readonly Line[])[];
  /** Relative. Left out, they follow the text. */
  readonly widths?: readonly number[];
  /** The rows to stress, counted from 0. */
  readonly totals?: readonly number[];
}

export type Block =
  | { readonly kind: "heading"; readonly level: 1 | 2 | 3; readonly line: Line }
  | {
      readonly kind: "paragraph";
      readonly line: Line;
      /** A lead stays on the page of what follows it. */
      readonly style?: "title" | "subtitle" | "notice" | "lead" | "legend" | "citation";
    }
  | { readonly kind: "equation"; readonly sides: readonly Notation[]; readonly unit?: string }
  | { readonly kind: "picture"; readonly picture: Picture; readonly caption: Line }
  | Table;

export interface Content {
  readonly title: string;
  /** At the foot of every page. */
  readonly footer: string;
  readonly blocks: readonly Block[];
}

export const heading = (level: 1 | 2 | 3, ...line: Line): Block => ({
  kind: "heading",
  level,
  line,
});
export const paragraph = (...line: Line): Block => ({ kind: "paragraph", line });
export const lead = (...line: Line): Block => ({ kind: "paragraph", style: "lead", line });

export const isFigure = (inline: Inline): inline is Figure =>
  typeof inline === "object" && "value" in inline;
