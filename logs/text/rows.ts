/**
 * Splits text into rows and fields. Papa Parse and uDSV make a string of every field, take one kind
 * of line end for a file and lose the line numbers; this marks where fields lie and copies nothing.
 */
import { InputError } from "../../src/errors";

export const MAX_LINE_LENGTH = 65_536;
/** A quote that is not closed within this is a stray one, and is read as text. */
const MAX_QUOTED_LENGTH = 4096;
/** No heading or reading is longer. Cutting a cell here bounds the work of every pattern. */
const MAX_CELL_LENGTH = 256;
const [LF, CR, SPACE, QUOTE] = [10, 13, 32, 34];

/** Quicker than startsWith, for a few letters. */
export function standsAt(text: string, position: number, part: string): boolean {
  for (let index = 0; index < part.length; index++) {
    if (text.charCodeAt(position + index) !== part.charCodeAt(index)) return false;
  }
  return true;
}

/** The current row. It is overwritten by the next. */
export class Row {
  text = "";
  line = 0;
  count = 0;
  readonly starts = new Int32Array(MAX_LINE_LENGTH + 1);
  readonly ends = new Int32Array(MAX_LINE_LENGTH + 1);

  cell(index: number): string {
    if (index >= this.count) return "";
    const start = this.starts[index];
    const end = Math.min(this.ends[index], start + MAX_CELL_LENGTH);
    const cell = this.text.slice(start, end).trim();
    return cell.includes('"') ? cell.replaceAll('""', '"') : cell;
  }

  /** Compares in place. */
  holds(index: number, text: string): boolean {
    const start = this.starts[index];
    return this.ends[index] - start === text.length && standsAt(this.text, start, text);
  }

  cells(): string[] {
    return Array.from({ length: this.count }, (_, index) => this.cell(index));
  }

  /** The number of fields up to the last one that holds anything. */
  get width(): number {
    let width = this.count;
    while (width > 0 && this.starts[width - 1] === this.ends[width - 1]) width--;
    return width;
  }
}

export class RowScanner {
  private readonly row = new Row();
  private readonly separator: number;
  private rest = "";

  constructor(
    private readonly name: string,
    separator: string,
    private line = 1,
  ) {
    this.separator = separator.charCodeAt(0);
  }

  /** Visits the rows that are surely complete, so that the cuts between pieces never matter. */
  push(piece: string, isLast: boolean, visit: (row: Row) => void): void {
    // Unlike +, join gives a flat string, whose characters are quicker to reach.
    const text = [this.rest, piece].join("");
    const stop = isLast ? text.length : text.length - MAX_LINE_LENGTH - MAX_QUOTED_LENGTH;
    let position = 0;
    this.row.text = text;
    while (position < stop) {
      position = this.scanRow(text, position);
      visit(this.row);
    }
    this.rest = text.slice(position);
  }

  private scanRow(text: string, from: number): number {
    const { row, separator } = this;
    const { starts, ends } = row;
    const limit = Math.min(text.length, from + MAX_LINE_LENGTH);
    row.line = this.line++;
    let count = 0;
    let position = from;
    let code: number;
    do {
      while (position < limit && text.charCodeAt(position) === SPACE) position++;
      let start = position;
      const isQuoted = position < limit && text.charCodeAt(position) === QUOTE;
      const close = isQuoted ? this.closingQuote(text, position) : -1;
      if (close >= 0) [start, position] = [start + 1, close];
      for (code = -1; position < limit; position++) {
        const next = text.charCodeAt(position);
        if (next === separator || (next <= CR && (next === LF || next === CR))) {
          code = next;
          break;
        }
      }
      let end = close >= 0 ? close : position;
      while (end > start && text.charCodeAt(end - 1) === SPACE) end--;
      starts[count] = start;
      ends[count++] = end;
      position++;
    } while (code === separator);
    if (code < 0 && limit < text.length) throw this.tooLong();
    row.count = count;
    return code === CR && text.charCodeAt(position) === LF ? position + 1 : position;
  }

  /** Where the field that opens at `open` closes, or -1. Counts the lines that it spans. */
  private closingQuote(text: string, open: number): number {
    const limit = Math.min(text.length, open + MAX_QUOTED_LENGTH);
    let lines = 0;
    for (let position = open + 1; position < limit; position++) {
      const code = text.charCodeAt(position);
      if (code > QUOTE) continue;
      if (code === LF || (code === CR && text.charCodeAt(position + 1) !== LF)) lines++;
      if (code !== QUOTE) continue;
      let after = position + 1;
      if (text.charCodeAt(after) === QUOTE) {
        position++;
        continue;
      }
      while (after < limit && text.charCodeAt(after) === SPACE) after++;
      const next = after < text.length ? text.charCodeAt(after) : LF;
      if (next !== this.separator && next !== LF && next !== CR) return -1;
      this.line += lines;
      return position;
    }
    return -1;
  }

  private tooLong(): InputError {
    return new InputError(
      `${this.name}, line ${this.row.line}: it is over ${MAX_LINE_LENGTH} characters long. ` +
        "Export the log as text with one reading to a line.",
    );
  }
}
