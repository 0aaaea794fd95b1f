/**
 * The record as its hidden sheet holds it, under a row of headings:
 *
 *   A  the answers and the layout, as JSON cut into pieces
 *   B  anchors: references to every column and band, which the spreadsheet itself keeps true
 *   C  notes that other features keep in the workbook, as JSON cut into pieces
 */
import { isoDate, serialOfIso } from "../../src/dates";
import type { Answers } from "../questions";
import type { Role } from "../roles";
import { daysIn } from "./keys";

/** The defined name over the sheet's first cell. */
export const RECORD_SHEET_NAME = "Firedamp_record";
export const RECORD_SHEET = "Firedamp record";
export const COLUMNS = { layout: 0, anchors: 1, notes: 2 } as const;
export const FIRST_ROW = 2;
export const ANCHOR = "ISREF(";

export type Notes = Readonly<Record<string, unknown>>;

export type StoredSlot = readonly [key: string, column: number, role: Role];
/** An item, or an item and how many follow on from it. */
export type StoredItem = string | readonly [first: string, count: number];

export interface StoredBand {
  readonly key: string;
  /** The index of its slots among the sheet's: most rows have the same as some other. */
  readonly slots: number;
  /** A space between slots, and a comma between one slot's prints. "?" is for none known. */
  readonly prints: string;
  readonly kind?: "table" | "list";
  readonly rows?: number;
  readonly items?: readonly StoredItem[];
}

/** Its anchors follow the last sheet's: one for each column, then one for each band. */
export interface StoredSheet {
  readonly key: string;
  /** As the template named it. */
  readonly name: string;
  readonly columns: number;
  readonly columnKeys: Readonly<Record<number, string>>;
  readonly slots: readonly (readonly StoredSlot[])[];
  readonly bands: readonly StoredBand[];
}

export interface StoredRecord {
  readonly format: number;
  readonly template: string;
  readonly answers: Answers;
  readonly names: readonly string[];
  readonly sheets: readonly StoredSheet[];
}

const PIECE = 8000;

/** Plain ASCII between bars, which no program trims, converts or takes for a formula or an escape. */
export function piecesOf(data: unknown): string[] {
  const escaped = (char: string): string =>
    `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const text = JSON.stringify(data).replace(/[^ -~]|_(?=x)/g, escaped);
  return Array.from(
    { length: Math.ceil(text.length / PIECE) },
    (_, index) => `|${text.slice(index * PIECE, (index + 1) * PIECE)}|`,
  );
}

export function fromPieces(pieces: readonly string[]): unknown {
  return JSON.parse(pieces.map((piece) => piece.slice(1, -1)).join(""));
}

/** The next hour after an hour, and the next day after a single day. */
function following(item: string): string | undefined {
  if (/^h\d+$/.test(item)) return `h${Number(item.slice(1)) + 1}`;
  const days = daysIn(item);
  if (!days || days.from !== days.to) return undefined;
  const next = isoDate((serialOfIso(item.slice(0, 10)) ?? 0) + 1);
  return `${next}/${next}`;
}

export function packed(items: readonly (string | undefined)[]): StoredItem[] {
  const runs: [string, number][] = [];
  let expected: string | undefined;
  for (const item of items) {
    if (item === undefined) continue;
    if (item === expected) runs[runs.length - 1][1]++;
    else runs.push([item, 1]);
    expected = following(item);
  }
  return runs.map((run) => (run[1] === 1 ? run[0] : run));
}

export function unpacked(stored: readonly StoredItem[]): string[] {
  return stored.flatMap((run) => {
    if (typeof run === "string") return [run];
    const items = [run[0]];
    while (items.length < run[1]) items.push(following(items[items.length - 1]) ?? "");
    return items;
  });
}
