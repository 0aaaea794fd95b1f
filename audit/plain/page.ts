/** A sheet that the copy gains, written from the top down. */
import { sum } from "../../src/series";
import { ROLES, TONES, VERDICTS } from "../../templates/roles";
import { cellAddress, onSheet } from "../../xlsx/addresses";
import { DEFAULT_ROW_HEIGHT, POINTS_PER_DIGIT, type Style } from "../../xlsx/layout";
import type { Stored } from "../../xlsx/values";
import { NewSheet } from "../../xlsx/write";
import { pageBreaks } from "./pageBreaks";
import { storedFormula } from "./stored";

const LOOKS = {
  title: ROLES.title,
  note: { ...ROLES.note, wrap: true },
  section: ROLES.section,
  step: { color: ROLES.section.color, bold: true },
  heading: { ...ROLES.heading, wrap: true, align: "Left" },
  figuresHeading: { ...ROLES.heading, wrap: true, align: "Right" },
  label: { ...ROLES.label, wrap: true, align: "Left" },
  link: { ...ROLES.label, color: "#0563C1", underline: true },
  formula: { ...ROLES.formula, align: "Right" },
  check: { ...ROLES.check, align: "Center" },
  kept: { ...TONES.warning, bold: true },
} as const satisfies Record<string, Style>;

export type Look = keyof typeof LOOKS;

const FONT_SIZE = 10;
/** In points. */
const [LINE, PADDING, TITLE_HEIGHT, MAX_HEIGHT] = [13, 3, 26, 409];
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
  for (const word of text.split(/(?<=\s)/)) {
    if (used > 0 && used + word.length > width) [lines, used] = [lines + 1, 0];
    used += word.length;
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

  formula(
    row: number,
    column: number,
    formula: string,
    look: Look,
    { format, isArray }: { readonly format?: string; readonly isArray?: boolean } = {},
  ): void {
    const array = isArray ? { row, column, rows: 1, columns: 1 } : undefined;
    const content = { formula: storedFormula(formula, this.name), array };
    this.sheet.set(row, column, content, styleOf(look, format));
  }

  link(row: number, column: number, location: string, text = location): void {
    const { links } = this.sheet.layout;
    this.value(row, column, text, links.length < MAX_LINKS ? "link" : "label");
    if (links.length < MAX_LINKS) links.push({ row, column, location });
  }

  /** A paragraph across the page. */
  note(text: string, row = this.length): void {
    const width = sum(this.widths);
    this.sheet.set(row, 0, { value: text }, styleOf("note"));
    this.sheet.layout.merges.push({ row, column: 0, rows: 1, columns: this.widths.length });
    this.makeRoom(row, text, width);
  }

  /** A section's title across the page. */
  band(title: string, row: number): void {
    this.bands.add(row);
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
    layout.fitToPages = { wide: 1, tall: 0 };
    layout.printArea = { row: 0, column: 0, rows, columns };
    if (this.headingRows.length === 1)
      layout.titleRows = { row: this.headingRows[0], column: 0, rows: 1, columns };
    const heights = Array.from(
      { length: rows },
      (_, row) => layout.rowHeights.get(row) ?? DEFAULT_ROW_HEIGHT,
    );
    const width = sum(Array.from({ length: columns }, (_, column) => this.widthOf(column)));
    const breaks = pageBreaks(heights, this.openings(), [...this.bands], width * POINTS_PER_DIGIT);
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
      hasFigures ||= cells[row]?.length > 1 && !this.bands.has(row);
    }
    return openings;
  }

  private widthOf(column: number): number {
    return this.widths[Math.min(column, this.widths.length - 1)];
  }

  /** No program fits a row to a merged cell, and LibreOffice none to a row with a link. */
  private makeRoom(row: number, text: string, width: number): void {
    const { rowHeights } = this.sheet.layout;
    const lines = linesOf(text, width);
    const height = Math.min(MAX_HEIGHT, lines * LINE + PADDING);
    if (height > (rowHeights.get(row) ?? 0)) rowHeights.set(row, height);
  }
}
