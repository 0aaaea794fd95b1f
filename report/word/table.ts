/** A table whose headings repeat on each page, and whose rows are never cut in two. */
import { Paragraph, Table as WordTable, TableCell, TableRow } from "docx";
import { citationText } from "../citation";
import { isFigure, type Inline, type Line, type Table } from "../content";
import { PALE_GREEN, RULE, STYLE, TEXT_WIDTH } from "./styles";
import { runsOf } from "./text";

const LINE = { style: "single", size: 4, color: RULE } as const;
/** A table of no more rows than this stays on one page. */
const KEPT_ROWS = 12;
/** In characters: a cell's margins, and the length beyond which a text may as well wrap. */
const [PADDING, LONG] = [2.5, 60];
/** The characters that fit across the page. */
const PAGE_CHARACTERS = 100;
const CITATION_SCALE = 0.8;

function plain(inline: Inline): string {
  if (typeof inline === "string") return inline;
  if (isFigure(inline)) return inline.text;
  if ("cites" in inline) return citationText(inline.cites);
  return "symbol" in inline ? inline.symbol : inline.placeholder;
}

/** Each column gets room for its longest word, and a share of the rest by how much it would wrap. */
function widthsOf({ headings, rows }: Table): number[] {
  const columns = headings.map((heading, column) => {
    const texts = rows.map((row) => row[column].map(plain).join(""));
    const isCitation = rows.every(
      ({ [column]: [first] }) => typeof first === "object" && "cites" in first,
    );
    const longest = (all: string[]): number => Math.max(0, ...all.map(({ length }) => length));
    const words = [heading.map(plain).join(""), ...texts].flatMap((text) => text.split(/\s/));
    const scale = isCitation ? CITATION_SCALE : 1;
    const least = Math.min(longest(words), LONG / 2) * scale + PADDING;
    return { least, wanted: Math.max(1, Math.min(longest(texts), LONG) * scale + PADDING - least) };
  });
  const spare = Math.max(0, PAGE_CHARACTERS - columns.reduce((sum, { least }) => sum + least, 0));
  const allWanted = columns.reduce((sum, { wanted }) => sum + wanted, 0);
  return columns.map(({ least, wanted }) => least + (spare * wanted) / allWanted);
}

const isNumber = ([first, ...rest]: Line): boolean =>
  first !== undefined && rest.length === 0 && isFigure(first) && typeof first.value === "number";

export function wordTable(table: Table): WordTable {
  const { headings, rows, totals = [], widths: shares = widthsOf(table) } = table;
  const whole = shares.reduce((sum, share) => sum + share, 0);
  const widths = shares.map((share) => Math.floor((TEXT_WIDTH * share) / whole));
  const holdsNumbers = headings.map(
    (_, column) => column > 0 && rows.some((row) => isNumber(row[column])),
  );
  const wordRow = (lines: readonly Line[], index: number): TableRow => {
    const isHeading = index < 0;
    const cells = lines.map((line, column) => {
      const text = new Paragraph({
        style: isHeading || totals.includes(index) ? STYLE.tableHeading : STYLE.tableText,
        alignment: holdsNumbers[column] ? "right" : undefined,
        keepNext: isHeading || (rows.length <= KEPT_ROWS && index < rows.length - 1),
        children: runsOf(line),
      });
      return new TableCell({
        width: { type: "dxa", size: widths[column] },
        shading: isHeading ? { type: "clear", color: "auto", fill: PALE_GREEN } : undefined,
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
