/**
 * Splits UTF-8 bytes into rows and fields, and reads plain numbers on the way. Papa Parse and uDSV
 * make a string of every field, take one kind of line end for a file and lose the line numbers.
 */
import { InputError } from "../../src/errors";

export const MAX_LINE_LENGTH = 65_536;
/** A quote that is not closed within this is a stray one, and is read as text. */
const MAX_QUOTED_LENGTH = 4096;
/** No heading or reading is longer. Cutting a cell here bounds the work of every pattern. */
const MAX_CELL_LENGTH = 256;
const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const COMMA = 44;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const NINE = 57;
/** Up to 15 digits a number is exact; up to this many, it is right to 15 of them. */
const MAX_DIGITS = 22;
const POWERS_OF_TEN = Float64Array.from({ length: MAX_DIGITS + 1 }, (_, n) => Number(`1e${n}`));

export const MARK_CODES = { point: POINT, comma: COMMA } as const;

const decoder = new TextDecoder();
export const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

export function standsAt(bytes: Uint8Array, position: number, part: Uint8Array): boolean {
  for (let index = 0; index < part.length; index++) {
    if (bytes[position + index] !== part[index]) return false;
  }
  return true;
}

/** The current row. It is overwritten by the next. */
export class Row {
  bytes = new Uint8Array(0);
  line = 0;
  count = 0;
  readonly starts = new Int32Array(MAX_LINE_LENGTH + 1);
  readonly ends = new Int32Array(MAX_LINE_LENGTH + 1);
  /** A field of digits with one decimal mark at most; NaN for any other. */
  readonly numbers = new Float64Array(MAX_LINE_LENGTH + 1);
  /** The mark in a number such as 1,234, where it could part thousands too; otherwise 0. */
  readonly openMarks = new Uint8Array(MAX_LINE_LENGTH + 1);

  cell(index: number): string {
    if (this.isBlank(index)) return "";
    const start = this.starts[index];
    const end = Math.min(this.ends[index], start + 4 * MAX_CELL_LENGTH);
    let cell = "";
    for (let at = start; at < end; at++) {
      if (this.bytes[at] < 0x80) cell += String.fromCharCode(this.bytes[at]);
      else [cell, at] = [cell + decoder.decode(this.bytes.subarray(at, end)), end];
    }
    cell = cell.slice(0, MAX_CELL_LENGTH).trim();
    return cell.includes('"') ? cell.replaceAll('""', '"') : cell;
  }

  isBlank(index: number): boolean {
    return index >= this.count || this.starts[index] === this.ends[index];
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

const MAX_REMEMBERED = 8192;

/** What the few different texts of a column mean, found from their bytes with no string made. */
export class CellMemo<Meaning> {
  private readonly known = new Map<number, { bytes: Uint8Array; meaning: Meaning }>();

  constructor(
    private readonly index: number,
    private readonly meaningOf: (cell: string) => Meaning,
  ) {}

  at(row: Row): Meaning {
    const { bytes } = row;
    const start = row.starts[this.index];
    const end = this.index < row.count ? row.ends[this.index] : start;
    let hash = 0;
    for (let at = start; at < end; at++) hash = (Math.imul(hash, 131) + bytes[at]) & 0x3fffffff;
    const entry = this.known.get(hash);
    if (entry?.bytes.length === end - start && standsAt(bytes, start, entry.bytes)) {
      return entry.meaning;
    }
    const meaning = this.meaningOf(row.cell(this.index));
    if (this.known.size < MAX_REMEMBERED && end - start <= MAX_CELL_LENGTH) {
      this.known.set(hash, { bytes: bytes.slice(start, end), meaning });
    }
    return meaning;
  }
}

export class RowScanner {
  private readonly row = new Row();
  private readonly separator: number;
  /** The bytes in `row.bytes` that are still to be scanned. A line end stands guard after them. */
  private length = 0;

  /** A space as the separator stands for any run of spaces. */
  constructor(
    private readonly name: string,
    separator: string,
    private line = 1,
  ) {
    this.separator = separator.charCodeAt(0);
  }

  /** Visits the rows that are surely complete, so that the cuts between pieces never matter. */
  push(piece: Uint8Array, isLast: boolean, visit: (row: Row) => void): void {
    const { row } = this;
    const length = this.length + piece.length;
    if (row.bytes.length < length + 2) {
      const larger = new Uint8Array(length + 2 + (isLast ? 0 : 2 * MAX_LINE_LENGTH));
      larger.set(row.bytes.subarray(0, this.length));
      row.bytes = larger;
    }
    row.bytes.set(piece, this.length);
    row.bytes[(this.length = length)] = LF;
    const stop = isLast ? length : length - MAX_LINE_LENGTH - MAX_QUOTED_LENGTH;
    let position = 0;
    while (position < stop) {
      position = this.scanRow(position);
      visit(row);
    }
    row.bytes.copyWithin(0, position, length);
    this.length = Math.max(0, length - position);
  }

  /** Each field is first taken for a number, so that most bytes are looked at once. */
  private scanRow(from: number): number {
    const { row, separator } = this;
    const { bytes, starts, ends, numbers, openMarks } = row;
    row.line = this.line++;
    let count = 0;
    let position = from;
    let code: number;
    do {
      code = bytes[position];
      while (code === SPACE) code = bytes[++position];
      const isQuoted = code === QUOTE;
      if (isQuoted) code = bytes[++position];
      const start = position;
      const isNegative = code === MINUS;
      if (isNegative) code = bytes[++position];
      let digits = 0;
      let decimals = 0;
      let mark = 0;
      for (; code >= ZERO && code <= NINE; code = bytes[++position]) {
        digits = digits * 10 + (code - ZERO);
      }
      if (code === POINT || (code === COMMA && (isQuoted || separator !== COMMA))) {
        mark = code;
        for (code = bytes[++position]; code >= ZERO && code <= NINE; code = bytes[++position]) {
          digits = digits * 10 + (code - ZERO);
          decimals++;
        }
      }
      const end = position;
      const isClosed = isQuoted && code === QUOTE;
      if (isClosed) code = bytes[++position];
      while (code === SPACE && separator !== SPACE) code = bytes[++position];
      if (isQuoted === isClosed && (code === separator || code === LF || code === CR)) {
        const isNumber = end > start && end - start <= MAX_DIGITS && bytes[end - 1] >= ZERO;
        starts[count] = start;
        ends[count] = end;
        // Not one expression: the engine would allocate every number that could have been NaN.
        if (isNumber) numbers[count] = (isNegative ? 0 - digits : digits) / POWERS_OF_TEN[decimals];
        else numbers[count] = NaN;
        openMarks[count] = decimals === 3 ? mark : 0;
      } else {
        position = this.scanText(count, isQuoted ? start - 1 : start);
        code = bytes[position];
      }
      count++;
      if (++position - from > MAX_LINE_LENGTH) throw this.tooLong();
    } while (code === separator);
    row.count = count;
    return code === CR && bytes[position] === LF ? position + 1 : position;
  }

  /** Marks the field that opens at `start`, and gives the place of what ends it. */
  private scanText(field: number, start: number): number {
    const { row, separator } = this;
    const { bytes } = row;
    const close = bytes[start] === QUOTE ? this.closingQuote(start) : -1;
    let position = close >= 0 ? close : start;
    for (let code = bytes[position]; code !== separator; code = bytes[++position]) {
      if (code <= CR && (code === LF || code === CR)) break;
    }
    let end = close >= 0 ? close : position;
    while (end > start && bytes[end - 1] === SPACE) end--;
    row.starts[field] = close >= 0 ? start + 1 : start;
    row.ends[field] = end;
    row.numbers[field] = NaN;
    return position;
  }

  /** Where the field that opens at `open` closes, or -1. Counts the lines that it spans. */
  private closingQuote(open: number): number {
    const { separator } = this;
    const { bytes } = this.row;
    const limit = Math.min(this.length, open + MAX_QUOTED_LENGTH);
    let lines = 0;
    for (let position = open + 1; position < limit; position++) {
      const code = bytes[position];
      if (code > QUOTE) continue;
      if (code === LF || (code === CR && bytes[position + 1] !== LF)) lines++;
      if (code !== QUOTE) continue;
      let after = position + 1;
      if (bytes[after] === QUOTE) {
        position++;
        continue;
      }
      while (bytes[after] === SPACE && separator !== SPACE) after++;
      if (bytes[after] !== separator && bytes[after] !== LF && bytes[after] !== CR) return -1;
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
