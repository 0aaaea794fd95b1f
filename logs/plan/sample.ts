/** A look at a file: its top, and rows from all through it. Enough to settle its form. */
import { InputError } from "../../src/errors";
import { MAX_COLUMNS } from "../limits";
import type { LogSource } from "../source";
import { checkIsText, encodingOf } from "../text/encoding";
import { type Row, RowScanner, utf8 } from "../text/rows";
import { spacedCells } from "./headingRows";
import {
  isReading,
  layoutOf,
  type Layout,
  type Line,
  NoReadings,
  separatorOf,
  tableStart,
} from "./layout";

const HEAD_BYTES = 256 * 1024;
/** In a long file, the headings must lie within this many lines of the top. */
const HEAD_LINES = 600;
const WINDOWS = 48;
const WINDOW_BYTES = 8192;
const ROWS_PER_WINDOW = 6;
const MAX_SAMPLED_ROWS = 500;
const LINES_FOR_SEPARATOR = 20;

export interface Sample extends Layout {
  /** The table's text. */
  readonly source: LogSource;
  /** The file that holds it, which is another source for a workbook's sheet. */
  readonly file: LogSource;
  readonly sheet?: string;
  readonly encoding: string;
  readonly isEncodingGuessed: boolean;
  readonly separator: string;
  /** The text of the file's first lines. */
  readonly top: string;
  /** Rows below the headings, in the file's order. Those from deep in a long file have line 0. */
  readonly rows: readonly Line[];
  readonly estimatedRows: number;
  /** The lines above the headings, and those before the first reading and after the last. */
  readonly notes: readonly string[];
}

function linesOf(name: string, text: string, separator: string, firstLine: number): Line[] {
  const lines: Line[] = [];
  new RowScanner(name, separator, firstLine).push(utf8(text), true, (row) => {
    if (row.width > MAX_COLUMNS) {
      throw new InputError(
        `${name} has over ${MAX_COLUMNS} columns, which is the limit. Export fewer of them.`,
      );
    }
    if (row.width > 0) lines.push({ line: row.line, cells: row.cells() });
  });
  return lines;
}

const LINE_END = /\r\n?|\n/;

/** Some whole lines of evenly spaced windows, the last of which ends with the file. */
async function windowsOf(
  source: LogSource,
  encoding: string,
): Promise<{ lines: string[]; linesPerByte: number }> {
  const lines: string[] = [];
  let lineEnds = 0;
  for (let window = 1; window <= WINDOWS; window++) {
    const end = Math.round((source.size * window) / WINDOWS);
    // UTF-16 must be entered at an even byte.
    const start = 2 * Math.floor(Math.max(0, end - WINDOW_BYTES) / 2);
    const parts = new TextDecoder(encoding).decode(await source.read(start, end)).split(LINE_END);
    const whole = parts.slice(1, window === WINDOWS ? undefined : -1).filter(Boolean);
    lineEnds += parts.filter(Boolean).length - 1;
    lines.push(...whole.slice(-ROWS_PER_WINDOW));
  }
  return { lines, linesPerByte: Math.max(0, lineEnds) / (WINDOWS * WINDOW_BYTES) };
}

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** The first, the last and others from all through, unevenly, so that no rhythm of rows hides. */
function thinned<Item>(items: readonly Item[]): readonly Item[] {
  if (items.length <= MAX_SAMPLED_ROWS) return items;
  const stride = (items.length - 1) / MAX_SAMPLED_ROWS;
  const places = Array.from({ length: MAX_SAMPLED_ROWS }, (_, index) =>
    Math.floor((index + ((index * GOLDEN_RATIO) % 1)) * stride),
  );
  return [...new Set([...places, items.length - 1])].map((place) => items[place]);
}

/** The lines with the most digits, which are readings rather than titles, notes or blank rows. */
function richest(lines: readonly string[]): string[] {
  return thinned(lines.filter((line) => /\d/.test(line)))
    .map((line) => ({ line, digits: line.replace(/\D+/g, "").length }))
    .sort((a, b) => b.digits - a.digits)
    .slice(0, LINES_FOR_SEPARATOR)
    .map(({ line }) => line);
}

/** Between spaces, the lines above the table are split again, to fit its columns. */
function withSpacedHeadings(lines: readonly Line[], texts: readonly string[]): Line[] {
  const start = tableStart(lines);
  return lines.map(({ line, cells }, index) => ({
    line,
    cells: index < start && line > 0 ? spacedCells(texts[line - 1], lines[start].cells) : cells,
  }));
}

const MAX_NOTES = 20;

/** The lines of a table before its first reading and after its last. */
function notesAround(rows: readonly Line[]): string[] {
  const [first, last] = [rows.slice(0, MAX_NOTES), rows.slice(-MAX_NOTES)];
  return [
    ...first.slice(0, Math.max(0, first.findIndex(isReading))),
    ...last.slice(last.map(isReading).lastIndexOf(true) + 1),
  ].map(({ cells }) => cells.join(" ").trim());
}

export async function sampleOf(source: LogSource, statedEncoding?: string): Promise<Sample> {
  const { name, size, grid } = source;
  const head = await source.read(0, Math.min(size, HEAD_BYTES));
  const encoding = grid ? "utf-8" : encodingOf(name, head, statedEncoding);
  const text = new TextDecoder(encoding).decode(head);
  if (grid && text.trim() === "") throw new NoReadings(name);
  if (!grid) checkIsText(name, text);

  const headLines = text.split(LINE_END);
  const windows = size > HEAD_BYTES ? await windowsOf(source, encoding) : undefined;
  // The head of a long file stops in mid-line.
  const top = windows ? headLines.slice(0, -1).slice(0, HEAD_LINES) : headLines;
  const deep = windows?.lines ?? [];
  const split = (lines: readonly string[], separator: string): Line[] =>
    linesOf(name, lines.join("\n"), separator, grid?.firstRow ?? 1);
  const separator = grid ? "\t" : separatorOf((mark) => split(richest([...top, ...deep]), mark));
  const lines = [
    ...split(top, separator),
    ...split(deep, separator).map(({ cells }) => ({ line: 0, cells })),
  ];
  const layout = layoutOf(
    name,
    separator === " " ? withSpacedHeadings(lines, top) : lines,
    separator,
  );
  const rows = lines.filter(({ line }) => line === 0 || line >= layout.firstDataLine);
  return {
    ...layout,
    source,
    file: source,
    encoding,
    isEncodingGuessed: statedEncoding === undefined && !encoding.startsWith("utf"),
    separator,
    top: top.slice(0, HEAD_LINES).join("\n"),
    rows: thinned(rows),
    notes: [...layout.preamble, ...notesAround(rows)],
    estimatedRows: windows ? Math.ceil(windows.linesPerByte * size) : rows.length,
  };
}

/** "flare.csv, line 12", to open a message. */
export function placeOf({ source }: Sample, line = 0): string {
  return line > 0 ? `${source.name}, ${source.grid ? "row" : "line"} ${line}` : source.name;
}

/** A column's sampled cells, blanks apart. */
export const textsOf = ({ rows }: Sample, column: number): string[] =>
  rows.map(({ cells }) => cells[column]).filter(Boolean);

const PIECE_BYTES = 1 << 19;

/** Visits every row below the headings that is not empty, and hands on each piece of the bytes. */
export async function scanRows(
  { source, encoding, separator, firstDataLine }: Sample,
  visit: (row: Row) => void,
  onPiece: (bytes: Uint8Array) => Promise<void>,
): Promise<void> {
  const decoder = encoding === "utf-8" ? undefined : new TextDecoder(encoding);
  const scanner = new RowScanner(source.name, separator, source.grid?.firstRow);
  const visitData = (row: Row): void => {
    if (row.line >= firstDataLine && row.width > 0) visit(row);
  };
  const room = new Uint8Array(Math.min(source.size, PIECE_BYTES));
  for (let start = 0; start < source.size; start += PIECE_BYTES) {
    const end = Math.min(source.size, start + PIECE_BYTES);
    const bytes = await source.read(start, end, room.subarray(0, end - start));
    const isLast = end === source.size;
    scanner.push(
      decoder ? utf8(decoder.decode(bytes, { stream: !isLast })) : bytes,
      isLast,
      visitData,
    );
    await onPiece(bytes);
  }
}
