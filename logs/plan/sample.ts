/** A look at a file: its top, and rows from all through it. Enough to settle its form. */
import { InputError } from "../../src/errors";
import { MAX_COLUMNS } from "../limits";
import type { LogSource } from "../source";
import { checkIsText, encodingOf } from "../text/encoding";
import { RowScanner } from "../text/rows";
import { layoutOf, type Layout, type Line, separatorOf } from "./layout";

const HEAD_BYTES = 256 * 1024;
/** In a long file, the headings must lie within this many lines of the top. */
const HEAD_LINES = 600;
const WINDOWS = 48;
const WINDOW_BYTES = 8192;
const ROWS_PER_WINDOW = 6;
const MAX_SAMPLED_ROWS = 500;
const LINES_FOR_SEPARATOR = 20;

export interface Sample extends Layout {
  readonly source: LogSource;
  readonly encoding: string;
  readonly separator: string;
  /** The text of the file's first lines. */
  readonly top: string;
  /** Rows below the headings, in the file's order. Those from deep in a long file have line 0. */
  readonly rows: readonly Line[];
  readonly estimatedRows: number;
}

function linesOf(name: string, text: string, separator: string, firstLine: number): Line[] {
  const lines: Line[] = [];
  new RowScanner(name, separator, firstLine).push(text, true, (row) => {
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

export async function sampleOf(source: LogSource, statedEncoding?: string): Promise<Sample> {
  const { name, size, grid } = source;
  const head = await source.read(0, Math.min(size, HEAD_BYTES));
  const encoding = grid ? "utf-8" : encodingOf(name, head, statedEncoding);
  const text = new TextDecoder(encoding).decode(head);
  checkIsText(name, text);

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
  const layout = layoutOf(name, lines, separator);
  const rows = lines.filter(({ line }) => line === 0 || line >= layout.firstDataLine);
  return {
    ...layout,
    source,
    encoding,
    separator,
    top: top.slice(0, HEAD_LINES).join("\n"),
    rows: thinned(rows),
    estimatedRows: windows ? Math.ceil(windows.linesPerByte * size) : rows.length,
  };
}

/** "flare.csv, line 12", to open a message. */
export function placeOf({ source }: Sample, line = 0): string {
  return line > 0 ? `${source.name}, ${source.grid ? "row" : "line"} ${line}` : source.name;
}
