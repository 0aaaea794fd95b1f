/** A table whose headings repeat on each page, and whose rows are never cut in two. */
import { Paragraph, Table as WordTable, TableCell, TableRow } from "docx";
import { isFigure, type Inline, type Line, type Table } from "../content";
import { PALE_GREEN, RULE, STYLE, TEXT_WIDTH } from "./styles";
import { runsOf } from "./text";

const LINE = { style: "single", size: 4, color: RULE } as const;
/** A table of no more rows than this stays on one page. */
const KEPT_ROWS = 8;
/** In characters: a cell's margins, the narrowest column, and a text that may as well wrap. */
const [PADDING, SHORT, LONG] = [2.4, 4, 60];
/** The characters that fit across the page, in the usual print. */
const PAGE_CHARACTERS = 96;
/** The widths of bold and of small print, relative to the usual. */
const [BOLD, SMALL] = [1.08, 0.82];

function plain(inline: Inline): string {
  if (typeof inline === "string") return inline;
  if (isFigure(inline)) return inline.text;
  if ("cells" in inline) return inline.cells;
  return "symbol" in inline ? inline.symbol : inline.placeholder;
}

const sum = (numbers: readonly number[]): number => numbers.reduce((all, one) => all + one, 0);

/** The room for each column's longest word, and how much more would keep its text on one line. */
function needsOf({ headings, rows }: Table): { least: number; more: number }[] {
  const longest = (texts: string[]): number => Math.max(0, ...texts.map(({ length }) => length));
  const longestWord = (texts: string[]): number =>
    longest(texts.flatMap((text) => text.split(/\s/)));
  return headings.map((heading, column) => {
    const texts = rows.map((row) => row[column].map(plain).join(""));
    const word = Math.max(longestWord(texts), BOLD * longestWord([heading.map(plain).join("")]));
    const least = Math.min(Math.max(word, SHORT), LONG / 2) + PADDING;
    return { least, more: Math.max(1, Math.min(longest(texts), LONG) + PADDING - least) };
  });
}

function layoutOf(table: Table): { shares: readonly number[]; isSmall: boolean } {
  if (table.widths) return { shares: table.widths, isSmall: false };
  const needs = needsOf(table);
  const [least, more] = [sum(needs.map((need) => need.least)), sum(needs.map((need) => need.more))];
  const isSmall = least + Math.min(more, PAGE_CHARACTERS / 8) > PAGE_CHARACTERS;
  const spare = Math.max(0, PAGE_CHARACTERS / (isSmall ? SMALL : 1) - least);
  return { shares: needs.map((need) => need.least + (spare * need.more) / more), isSmall };
}

const isNumber = ([first, ...rest]: Line): boolean =>
  first !== undefined && rest.length === 0 && isFigure(first) && typeof first.value === "number";

export function wordTable(table: Table): WordTable {
  const { headings, rows, totals = [] } = table;
  const { shares, isSmall } = layoutOf(table);
  const widths = shares.map((share) => Math.floor((TEXT_WIDTH * share) / sum(shares)));
  const [usual, bold] = isSmall
    ? [STYLE.smallText, STYLE.smallHeading]
    : [STYLE.tableText, STYLE.tableHeading];
  const holdsNumbers = headings.map(
    (_, column) => column > 0 && rows.some((row) => isNumber(row[column])),
  );
  const wordRow = (lines: readonly Line[], index: number): TableRow => {
    const isHeading = index < 0;
    const cells = lines.map((line, column) => {
      const text = new Paragraph({
        style: isHeading || totals.includes(index) ? bold : usual,
        alignment: holdsNumbers[column] ? "right" : undefined,
        keepNext: isHeading || (rows.length <= KEPT_ROWS && index < rows.length - 1),
        children: runsOf(line),
      });
      return new TableCell({
        width: { type: "dxa", size: widths[column] },
        shading: isHeading ? { type: "clear", color: "auto", fill: PALE_GREEN } : undefined,
        verticalAlign: isHeading ? "bottom" : undefined,
        children: [text],
      });
    });
    return new TableRow({ tableHeader: isHeading || undefined, cantSplit: true, children: cells });
  };
  return new WordTable({
    layout: "fixed",
    width: { type: "dxa", size: TEXT_WIDTH },
    columnWidths: widths,
    margins: { top: 40, bottom: 40, left: 80, right: 80 },
    borders: {
      top: LINE,
      bottom: LINE,
      left: LINE,
      right: LINE,
      insideHorizontal: LINE,
      insideVertical: LINE,
    },
    rows: [wordRow(headings, -1), ...rows.map(wordRow)],
  });
}
