/** A sheet that the copy gains, written from the top down. */
import { sum } from "../../src/series";
import { ROLES, TONES, VERDICTS } from "../../templates/roles";
import { cellAddress, onSheet } from "../../xlsx/addresses";
import { DEFAULT_ROW_HEIGHT, POINTS_PER_DIGIT, type Style } from "../../xlsx/layout";
import type { Stored } from "../../xlsx/values";
import { NewSheet } from "../../xlsx/write";
import { pageBreaks, pagesWide } from "./pageBreaks";
import { storedFormula } from "./stored";

/** The indent keeps a text apart from its neighbour. */
const WORDS = { wrap: true, align: "Left", indent: 1 } as const;

const LOOKS = {
  title: ROLES.title,
  note: { ...ROLES.note, wrap: true },
  section: ROLES.section,
  step: { color: ROLES.section.color, bold: true },
  heading: { ...ROLES.heading, ...WORDS },
  figuresHeading: { ...ROLES.heading, ...WORDS, align: "Right" },
  label: { ...ROLES.label, ...WORDS },
  link: { ...ROLES.label, ...WORDS, color: "#0563C1", underline: true },
  formula: { ...ROLES.formula, align: "Right" },
  check: { ...ROLES.check, align: "Center" },
  kept: { ...TONES.warning, bold: true },
} as const satisfies Record<string, Style>;

export type Look = keyof typeof LOOKS;

interface FormulaOptions {
  readonly format?: string;
  readonly isArray?: boolean;
  /** The text that it gives today. */
  readonly words?: string;
}

const FONT_SIZE = 10;
/** In points. */
const [LINE, PADDING, TITLE_HEIGHT, MAX_HEIGHT] = [13, 2, 26, 409];
/** The widths of a capital and of a small letter or a space, in digits. */
const [CAPITAL, SMALL] = [1.2, 0.9];
/** Excel allows about 65,000 links on a sheet. */
export const MAX_LINKS = 10_000;

const styles = new Map<string, Style>();

function styleOf(look: Look, numberFormat?: string): Style {
  const key = `${look} ${numberFormat}`;
  const style = styles.get(key) ?? {
    size: FONT_SIZE,
    verticalAlign: "Top",
    ...LOOKS[look],
    numberFormat,
  };
  styles.set(key, style);
  return style;
}

/** The lines that a text takes when it wraps at `width` characters. */
function linesOf(text: string, width: number): number {
  let [lines, used] = [1, 0];
  // LibreOffice also breaks a formula after a sheet's name, and between a comma and a $.
  for (const word of text.split(/(?<=[\s!])|(?<=,)(?=\$)/)) {
    const count = (letters: RegExp): number => word.match(letters)?.length ?? 0;
    const length =
      word.length + (CAPITAL - 1) * count(/[A-Z=<>+]/g) + (SMALL - 1) * count(/[a-z ]/g);
    if (used > 0 && used + length > width) [lines, used] = [lines + 1, 0];
    used += length;
    for (; used > width; used -= width) lines++;
    if (word.endsWith("\n")) [lines, used] = [lines + 1, 0];
  }
  return lines;
}

export class Page {
  readonly sheet: NewSheet;
  /** The columns that are worth printing. */
  printedColumns: number;
  /** The tables' rows of headings. */
  readonly headingRows: number[] = [];
  /** At the end of the sheet they are not printed. */
  readonly spareRows = new Set<number>();
  private readonly bands = new Set<number>();
  /** The rows that one text fills. */
  private readonly banners = new Set<number>();

  /** `widths` are in characters, and the last serves all further columns. Notes span them all. */
  constructor(
    readonly name: string,
    private readonly widths: readonly number[],
  ) {
    this.sheet = new NewSheet(name);
    this.printedColumns = widths.length;
  }

  /** The count of rows in use. */
  get length(): number {
    return this.sheet.cells.length;
  }

  address(row: number, column: number): string {
    return onSheet(this.name, cellAddress(row, column));
  }

  value(row: number, column: number, value: Stored, look: Look, format?: string): void {
    const style = styleOf(look, format);
    this.sheet.set(row, column, { value }, style);
    if (style.size !== FONT_SIZE) this.sheet.layout.rowHeights.set(row, TITLE_HEIGHT);
    if (style.wrap && typeof value === "string") this.makeRoom(row, value, this.widthOf(column));
  }

  /** A text from that column to the edge of the page. */
  across(row: number, column: number, text: string, look: Look): void {
    const end = this.widths.length;
    if (column === 0) this.banners.add(row);
    for (let at = column; at < end; at++)
      this.sheet.set(row, at, { value: at === column ? text : null }, styleOf(look));
    this.sheet.layout.merges.push({ row, column, rows: 1, columns: end - column });
    this.makeRoom(row, text, sum(this.widths.slice(column)));
  }

  formula(
    row: number,
    column: number,
    formula: string,
    look: Look,
    { format, isArray, words }: FormulaOptions = {},
  ): void {
    const array = isArray ? { row, column, rows: 1, columns: 1 } : undefined;
    const content = { formula: storedFormula(formula, this.name), array };
    this.sheet.set(row, column, content, styleOf(look, format));
    if (words) this.makeRoom(row, words, this.widthOf(column));
  }

  link(row: number, column: number, location: string, sentence?: string): void {
    const { links } = this.sheet.layout;
    const look = links.length < MAX_LINKS ? "link" : "label";
    if (sentence) this.across(row, column, sentence, look);
    else this.value(row, column, location, look);
    if (look === "link") links.push({ row, column, location });
  }

  /** A paragraph across the page. */
  note(text: string, row = this.length): void {
    this.across(row, 0, text, "note");
  }

  /** A section's title across the page. */
  band(title: string, row: number): void {
    this.bands.add(row);
    this.banners.add(row);
    this.widths.forEach((_, column) => this.value(row, column, column ? null : title, "section"));
  }

  finish(): NewSheet {
    const { layout, cells } = this.sheet;
    const columns = cells.reduce((most, row) => Math.max(most, row.length), this.widths.length);
    for (let column = 0; column < columns; column++)
      layout.columnWidths.set(column, this.widthOf(column) * POINTS_PER_DIGIT);
    layout.showGridlines = false;
    this.setUpPrinting();
    return this.sheet;
  }

  /** A verdict in that column turns red once it is not OK. */
  showFailures(column: number, first: number, last: number): void {
    const cell = cellAddress(first, column);
    this.sheet.layout.highlights.push({
      area: { row: first, column, rows: last - first + 1, columns: 1 },
      formula: `AND(${cell}<>"",${cell}<>"${VERDICTS.pass}")`,
      ...TONES.bad,
    });
  }

  private setUpPrinting(): void {
    const { layout } = this.sheet;
    let rows = this.length;
    while (this.spareRows.has(rows - 1)) rows--;
    const columns = this.printedColumns;
    layout.orientation = "Landscape";
    const width =
      POINTS_PER_DIGIT * sum(Array.from({ length: columns }, (_, at) => this.widthOf(at)));
    layout.fitToPages = { wide: pagesWide(width), tall: 0 };
    if (layout.fitToPages.wide > 1) layout.titleColumns = { row: 0, column: 0, rows, columns: 1 };
    layout.printsPlaces = true;
    layout.printArea = { row: 0, column: 0, rows, columns };
    if (this.headingRows.length === 1)
      layout.titleRows = { row: this.headingRows[0], column: 0, rows: 1, columns };
    const heights = Array.from(
      { length: rows },
      (_, row) => layout.rowHeights.get(row) ?? DEFAULT_ROW_HEIGHT,
    );
    const breaks = pageBreaks(heights, this.openings(), [...this.bands], width);
    for (const row of breaks) layout.pageBreaks.push(row);
  }

  /** Each row after a gap, but a section's title and its first table stay together. */
  private openings(): number[] {
    const { cells } = this.sheet;
    const openings: number[] = [];
    let hasFigures = false;
    for (let row = 0; row < cells.length; row++) {
      if (cells[row] && !cells[row - 1] && hasFigures) {
        openings.push(row);
        hasFigures = false;
      }
      hasFigures ||= cells[row]?.length > 1 && !this.banners.has(row);
    }
    return openings;
  }

  private widthOf(column: number): number {
    return this.widths[Math.min(column, this.widths.length - 1)];
  }

  /** No program fits a row to a merged cell, and LibreOffice none to a link or a formula. */
  private makeRoom(row: number, text: string, width: number): void {
    const { rowHeights } = this.sheet.layout;
    const lines = linesOf(text, width - WORDS.indent);
    const height = Math.min(MAX_HEIGHT, lines * LINE + PADDING);
    if (height > (rowHeights.get(row) ?? 0)) rowHeights.set(row, height);
  }
}
