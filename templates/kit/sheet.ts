/** A sheet that is written from the top down. Each method fills rows and moves the cursor on. */
import { areaAddress, type Area } from "../../xlsx/addresses";
import { blocksOf } from "../blocks";
import type { Chart, Format, Highlight, SheetDescription, Validation } from "../description";
import type { Naming } from "../naming";
import type { SheetLayout } from "../record/layout";
import type { Role } from "../roles";
import { asCell, cell, roleOf, type Cell, type Style, type Value } from "./cell";
import { f, Ref, type Expression } from "./formula";
import { refusedColour, verdictColours } from "./highlights";
import { Keys } from "./keys";
import { contentOf, linesOf, Patches } from "./layout";

export const EXAMPLE_LABEL = "Made-up example: these figures describe no real project.";

const LINE_POINTS = 15;
const TITLE_POINTS = 26;
const CLOSING_POINTS = 5;
/** The characters that fit across a page before its print gets too small to read. */
const PAGE_WIDTHS = { portrait: 190, landscape: 260 } as const;
const TYPED_ROLES: readonly Role[] = ["input", "optional", "default"];

export interface SheetOptions {
  /** Default: its name. A sheet that is named after something the user can rename needs one. */
  readonly key?: string;
  /** In characters, from column A on. Titles, notes and sections run across all of them. */
  readonly widths: readonly number[];
  readonly orientation?: SheetDescription["orientation"];
  /** Merges them over this many columns only, so that a user can copy a later column whole. */
  readonly mergedColumns?: number;
  /** Colours red the numbers that validation would have refused, had they not been pasted. */
  readonly marksRefused?: boolean;
}

/** What a sheet needs of the book that it belongs to. */
export interface Owner {
  readonly naming: Naming;
  readonly isExample: boolean;
  readonly name: (base: string, range: Ref, comment?: string) => Ref;
}

export interface ChartOptions extends Pick<
  Chart,
  "kind" | "title" | "categoryTitle" | "valueTitle"
> {
  /** All ranges are on the chart's own sheet. */
  readonly categories: Ref;
  readonly series: readonly { readonly name: string; readonly values: Ref }[];
}

export class Sheet {
  /** The next row to be written, counted from 0. */
  cursor = 0;
  readonly keys = new Keys();
  private readonly grid: Value[][] = [];
  private readonly formats = new Patches<Omit<Format, "range">>();
  private readonly merges: Format[] = [];
  private readonly validations = new Patches<Omit<Validation, "range">>();
  private readonly roles = new Patches<{ role: Role }>();
  private readonly highlights: Highlight[] = [];
  private readonly charts: Chart[] = [];
  private readonly rowHeights: Record<number, number> = {};
  private frozen: SheetDescription["frozen"];

  constructor(
    readonly book: Owner,
    readonly name: string,
    private readonly options: SheetOptions & { readonly key: string },
  ) {}

  /** In an example workbook, the label that says so follows the title. */
  title(text: string): void {
    this.rowHeights[this.cursor] = TITLE_POINTS;
    this.across("title", text);
    if (!this.book.isExample && !this.book.naming.earlier?.isExample) return;
    this.keys.keyRow(this.cursor, "example");
    this.highlight(this.note(EXAMPLE_LABEL), f`TRUE`, "warning");
  }

  note(text: Value): Ref {
    return this.across("note", text);
  }

  /** A band with a heading, after an empty row. */
  section(text: string): void {
    this.skip();
    this.keys.startSection(this.cursor, text);
    this.across("section", text);
  }

  /** A row in which the user says where the sheet's data come from. */
  sourceRow(labelSpan = 1): void {
    const span = (this.options.mergedColumns ?? this.columns) - labelSpan;
    const source = cell("source", this.book.isExample ? "Made up" : null, { span });
    this.row([cell("label", "Source of the data", { span: labelSpan }), source]);
  }

  headings(entries: readonly (Cell | Value)[], key?: string): Ref[] {
    return this.row(
      entries.map((entry) => ({ ...asCell(entry), role: "heading" })),
      key,
    );
  }

  /** Says what a whole column stands for, such as a year. */
  keyColumn(column: number, key: string): void {
    this.keys.keyColumn(column, key);
  }

  /**
   * One row from column A on. Hands back a reference for each entry; a bare null is left alone.
   * Without a `key`, an update knows the row by its defined name, or else by its first text.
   */
  row(entries: readonly (Cell | Value)[], key?: string): Ref[] {
    const row = this.cursor++;
    if (key) this.keys.keyRow(row, key);
    let column = 0;
    return entries.map((entry) => {
      const placed = entry === null ? this.ref(row, column) : this.put(row, column, asCell(entry));
      column += asCell(entry).span ?? 1;
      return placed;
    });
  }

  skip(rows = 1): void {
    this.cursor += rows;
  }

  /** A thin empty row. Ranges that end on it grow when a user inserts a row above it. */
  closingRow(): void {
    this.keys.keyRow(this.cursor, "closing");
    this.rowHeights[this.cursor++] = CLOSING_POINTS;
  }

  /** Freezes the rows written so far, and some columns. */
  freeze(columns = 0, rows = this.cursor): void {
    this.frozen = { rows, columns };
  }

  /** `formula` is written for the range's first cell. */
  highlight(range: Ref, formula: Expression, tone: Highlight["tone"]): void {
    this.highlights.push({ range: range.address, formula: `=${formula.textOn(this.name)}`, tone });
  }

  /** Covers `rows` rows from the cursor, across the sheet unless `area` says where. */
  chart({ categories, series, ...titles }: ChartOptions, area: Partial<Area> = {}): void {
    const covered = { row: this.cursor, column: 0, rows: 16, columns: this.columns, ...area };
    this.charts.push({
      ...titles,
      range: areaAddress(covered),
      categories: categories.address,
      series: series.map(({ name, values }) => ({ name, values: values.address })),
    });
    this.cursor = Math.max(this.cursor, covered.row + covered.rows);
  }

  get key(): string {
    return this.options.key;
  }

  get columns(): number {
    return this.options.widths.length;
  }

  ref(row: number, column: number, rows = 1, columns = 1): Ref {
    return new Ref(this.name, { row, column, rows, columns });
  }

  /** One cell anywhere; the cursor stays. */
  put(row: number, column: number, entry: Cell): Ref {
    const { value, span = 1, name } = entry;
    const [first, whole] = [this.ref(row, column), this.ref(row, column, 1, span)];
    const role = roleOf(entry, value);
    this.write(first, value, span);
    this.keys.mark(first.area, { ...entry, role });
    this.paint(whole, { ...entry, role }, typeof value === "string");
    if (span > 1) this.merges.push({ range: whole.address, merge: true });
    return name ? this.book.name(name, first) : first;
  }

  /** A value with no style of its own. The row grows to hold a text that wraps. */
  write({ area: { row, column } }: Ref, value: Value, span = 1): void {
    (this.grid[row] ??= [])[column] = value;
    if (typeof value !== "string") return;
    this.makeRoom(row, linesOf(value, this.widthOf(column, span)));
  }

  /** In characters. */
  widthOf(column: number, span = 1): number {
    return this.options.widths.slice(column, column + span).reduce((a, b) => a + b, 0);
  }

  /** For the text of a formula, whose length the builder cannot see. */
  makeRoom(row: number, lines: number): void {
    if (lines < 2) return;
    this.rowHeights[row] = Math.max(this.rowHeights[row] ?? 0, lines * LINE_POINTS + 2);
  }

  style(range: Ref, style: Style & { role: Role }, holdsText: boolean): void {
    this.keys.mark(range.area, { role: style.role, isRate: style.isRate });
    this.paint(range, style, holdsText);
  }

  private paint(range: Ref, style: Style & { role: Role }, holdsText: boolean): void {
    const { role, numberFormat, align, accepts } = style;
    const wraps = holdsText || ["source", "check", "note"].includes(role);
    this.formats.add(range.area, {
      role,
      ...(numberFormat && { numberFormat }),
      ...(align && { align }),
      ...(wraps && { wrap: true }),
    });
    this.roles.add(range.area, { role });
    if (accepts && TYPED_ROLES.includes(role)) this.validations.add(range.area, accepts);
  }

  /** The ranges written so far that have a role. */
  rangesOf(role: Role): Ref[] {
    return this.roles
      .areas()
      .filter(({ setting }) => setting.role === role)
      .map(({ area }) => new Ref(this.name, area));
  }

  describe(): SheetDescription {
    const { orientation = "landscape" } = this.options;
    const validations = this.validations.ranges();
    return {
      name: this.name,
      blocks: blocksOf(this.grid, (value) => contentOf(value, this.name)),
      formats: [...this.formats.ranges(), ...this.merges],
      columnWidths: this.options.widths,
      rowHeights: this.rowHeights,
      frozen: this.frozen,
      orientation,
      pagesWide: Math.ceil(this.widthOf(0, this.columns) / PAGE_WIDTHS[orientation]),
      validations,
      highlights: [
        ...this.highlights,
        ...this.rangesOf("check").flatMap(verdictColours),
        ...(this.options.marksRefused ? validations.flatMap(refusedColour) : []),
      ],
      charts: this.charts,
    };
  }

  layout(): SheetLayout {
    return { key: this.key, name: this.name, ...this.keys.layout(this.grid, this.columns) };
  }

  private across(role: Role, text: Value): Ref {
    const span = this.options.mergedColumns ?? this.columns;
    const rest = Array.from({ length: this.columns - span }, () =>
      role === "section" ? cell(role, null) : null,
    );
    return this.row([cell(role, text, { span }), ...rest])[0];
  }
}
