/** Turns blocks of cells into steps that write them. */
import { areaAddress, cellAddress } from "../../xlsx/addresses";
import type { Block, Content } from "../../templates/description";
import { copiedDown } from "./fillDown";
import { step, type Step } from "./steps";

/** As the `formulas` property takes it: null leaves a cell alone, and "" empties it. */
export type Entry = string | number | boolean | null;

export interface Entries {
  readonly row: number;
  readonly column: number;
  readonly cells: readonly (readonly Entry[])[];
}

/** Fewer rows than this cost less to send than to treat apart. */
const LONG_RUN = 32;
const PIECE_BYTES = 250_000;
const utf8 = new TextEncoder();

/** The apostrophe stops Excel from reading text as a formula, a number or a date. */
export const textEntry = (text: string): string => (text === "" ? "" : `'${text}`);

function entryOf(content: Content): Entry {
  if (typeof content === "string") return textEntry(content);
  if (typeof content === "number" && !Number.isFinite(content)) {
    // JSON would send it as null, and the cell would keep what it had.
    throw new RangeError(`A cell cannot hold ${content}.`);
  }
  return typeof content === "object" && content !== null ? content.formula : content;
}

/** `empty` stands for each null, and pads short rows. */
export function entriesOf({ row, column, cells }: Block, empty: "" | null): Entries {
  const length = cells.reduce((widest, line) => Math.max(widest, line.length), 0);
  const entries = (line: readonly Content[]): Entry[] =>
    Array.from({ length }, (_, index) => entryOf(line[index] ?? null) ?? empty);
  return { row, column, cells: length === 0 ? [] : cells.map(entries) };
}

function literalSteps(sheet: Excel.Worksheet, { row, column, cells }: Entries): Step[] {
  if (cells.every((line) => line.every((entry) => entry === null))) return [];
  const bytes = utf8.encode(JSON.stringify(cells)).length;
  if (bytes > PIECE_BYTES && cells.length > 1) {
    const half = Math.ceil(cells.length / 2);
    return [
      ...literalSteps(sheet, { row, column, cells: cells.slice(0, half) }),
      ...literalSteps(sheet, { row: row + half, column, cells: cells.slice(half) }),
    ];
  }
  const address = areaAddress({ row, column, rows: cells.length, columns: cells[0].length });
  const write = (): void => void (sheet.getRange(address).formulas = cells as Entry[][]);
  return [step(`the content of ${address}`, 2, write, bytes)];
}

const isFormula = (entry: Entry): entry is string =>
  typeof entry === "string" && entry.startsWith("=");

/** How many entries after `start` need not be sent: more nulls, or copies of its formula. */
function repeatsAfter(entries: readonly Entry[], start: number): number {
  const first = entries[start];
  if (first !== null && !isFormula(first)) return 0;
  const expected = first === null ? () => null : copiedDown(first);
  let count = 0;
  while (entries[start + count + 1] === expected(count + 1)) count++;
  return count;
}

function copyStep(sheet: Excel.Worksheet, row: number, column: number, rows: number): Step {
  const below = areaAddress({ row: row + 1, column, rows, columns: 1 });
  return step(`the content of ${below}`, 3, () =>
    sheet.getRange(below).copyFrom(sheet.getRange(cellAddress(row, column)), "Formulas"),
  );
}

function columnSteps(
  sheet: Excel.Worksheet,
  row: number,
  column: number,
  entries: readonly Entry[],
): Step[] {
  const steps: Step[] = [];
  let unsent = 0;
  const sendUpTo = (end: number): void => {
    const cells = entries.slice(unsent, end).map((entry) => [entry]);
    steps.push(...literalSteps(sheet, { row: row + unsent, column, cells }));
  };
  for (let index = 0; index < entries.length;) {
    const repeats = repeatsAfter(entries, index);
    if (repeats >= LONG_RUN) {
      sendUpTo(index + 1);
      if (entries[index] !== null) steps.push(copyStep(sheet, row + index, column, repeats));
      unsent = index + repeats + 1;
    }
    index += repeats + 1;
  }
  sendUpTo(entries.length);
  return steps;
}

export function contentSteps(sheet: Excel.Worksheet, entries: Entries): Step[] {
  const { row, column, cells } = entries;
  if (cells.length <= LONG_RUN) return literalSteps(sheet, entries);
  return cells[0].flatMap((_, offset) => {
    const down = cells.map((line) => line[offset]);
    return columnSteps(sheet, row, column + offset, down);
  });
}
