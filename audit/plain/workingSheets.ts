/** The sheets that hold the working of calls: a section for each call that needs one. */
import { FORMATS, NoNativeForm } from "../../functions/native";
import type { Captions, GridFormula, Step, Topic } from "../../functions/native/form";
import { VERDICTS } from "../../templates/roles";
import type { Area } from "../../xlsx/addresses";
import { MAX_COLUMNS, MAX_ROWS } from "../../xlsx/sheet";
import type { Workbook } from "../../xlsx/workbook";
import { freeName, type NewSheet } from "../../xlsx/write";
import { WORKING_SHEET } from "../addedSheets";
import { caption, captionRows } from "./headings";
import { Page, type Look } from "./page";

export interface Placed extends Area {
  readonly sheet: string;
}

/** The working of one call. */
export interface Section {
  /** The cell, or the defined name, that it is for. */
  readonly place: string;
  /** Where a link back leads, if it is a cell. */
  readonly link?: string;
  readonly name: string;
  /** What the user's sheet calls that cell. */
  readonly words?: () => { readonly row: string; readonly column: string } | undefined;
  readonly about?: string;
  /** Later calls have added columns to its tables. */
  isShared?: boolean;
}

interface Table {
  readonly page: Page;
  readonly section: Section;
  readonly row: number;
  readonly column: number;
  /** Column after column, in a form that can be compared. */
  readonly formulas: string[][];
}

/** The rows that a table needs besides its own: gaps, a section's title, a label, headings. */
const OVERHEAD = 10;
/** In characters. A topic's sheet has names in place of long labels, and more columns to print. */
const WIDTHS = { label: 40, figure: 16, topicLabel: 18, topicFigure: 13 };
const FIGURES_UNDER_A_NOTE = 8;
/** Beyond this many rows a table would bury the steps after it. */
const LONG = 100;
const MAIN: Topic = {
  name: "",
  note: "The steps that one cell cannot hold. Each section links back to its cell, and each cell to its working. An amber cell is a value, not a formula.",
};
const LONG_TABLES: Topic = { name: "long tables", note: "Steps that have a row for each reading." };

export const verdictOf = (condition: string, otherwise: string = VERDICTS.fail): string =>
  `IF(IFERROR(${condition},FALSE),"${VERDICTS.pass}","${otherwise}")`;

/** The same for $F$7:F7 and F7. */
const comparable = (formula: string): string =>
  formula.includes("$")
    ? formula.replaceAll("$", "").replace(/\b([A-Z]+\d+):\1\b/g, "$1")
    : formula;

const fitting = (captions: Captions | undefined, count: number): Captions | undefined =>
  captions?.cells.length === count ? captions : undefined;

export function titleOf({ place, name, words, isShared }: Section): string {
  const { row, column } = words?.() ?? {};
  const what = [row, !isShared && column].filter(Boolean).join(", ");
  const where = isShared ? `${place} and later cells` : place;
  return `${what && `${what.replace(/\s+/g, " ")}. `}${name ? `${where}: ${name}` : where}`;
}

export class WorkingSheets {
  /** Where each section starts, on each sheet that it has a part on. */
  readonly starts: { readonly section: Section; readonly page: Page; readonly row: number }[] = [];
  section: Section = { place: "", name: "" };
  topic = MAIN;
  private readonly pages: Page[] = [];
  private readonly lastPages = new Map<Topic, Page>();
  private readonly lastSections = new Map<Page, Section>();
  private readonly tableEnds = new Map<Page, number>();
  private readonly cells = new Map<string, Placed>();
  private readonly tables = new Map<string, Table[]>();
  /** The last table of single columns, while more may join it. */
  private open: { page: Page; top: number; rows: number; column: number; by?: string } | undefined;

  constructor(private readonly workbook: Workbook) {}

  /** Further steps go into that section, on the main sheet. Returns the way back. */
  enter(section: Section): () => void {
    const outer = { section: this.section, topic: this.topic };
    Object.assign(this, { section, topic: MAIN });
    return () => void Object.assign(this, outer);
  }

  has(name: string): boolean {
    return this.pages.some((page) => page.name === name);
  }

  /** One labelled formula, which is written once however many calls ask for it. */
  cell({ label, format }: Step, formula: string, look: Look, isArray = false): Placed {
    const key = `${label}\n${formula}`;
    const known = this.cells.get(key);
    if (known) return known;
    const [page, placed] = this.labelled(label);
    page.formula(placed.row, 1, formula, look, { format: format ?? FORMATS.any, isArray });
    this.cells.set(key, placed);
    return placed;
  }

  kept(label: string, value: number | string | boolean): Placed {
    const [page, placed] = this.labelled(`${label} (kept as a value)`);
    page.value(placed.row, 1, value, "kept", FORMATS.any);
    return placed;
  }

  /** A table that is already there is used again, and widened if this one has more columns. */
  grid(step: Step, rows: number, columns: number, formula: GridFormula, isArray = false): Placed {
    const [down, across] = [fitting(step.down, rows), fitting(step.across, columns)];
    const first = formula(0, 0, () => "0");
    if (rows * columns === 1 && !across) return this.cell(step, first, "formula", isArray);
    if (columns >= MAX_COLUMNS) throw new NoNativeForm("its working is wider than a sheet");
    const isBlock = columns > 1 || across !== undefined;
    const key = [step.label, rows, isBlock, comparable(first)].join("\n");
    const columnOf = ({ page, row, column }: Table, index: number): string[] => {
      const own = (r: number, c: number): string => page.address(row + r, column + c);
      return Array.from({ length: rows }, (_, r) => formula(r, index, own));
    };
    const agrees = (table: Table): boolean =>
      table.formulas
        .slice(0, columns)
        .every((old, c) => columnOf(table, c).every((each, r) => comparable(each) === old[r]));
    const known = this.tables.get(key)?.find(agrees);
    // The place is taken first, as `formula` may itself lay something out.
    const table = known ?? {
      ...(isBlock ? this.takeBlock(step, rows, down) : this.takeColumn(step, rows, down)),
      section: this.section,
      formulas: [],
    };
    const { page, row, column, formulas } = table;
    if (known && columns > formulas.length) known.section.isShared = true;
    for (let index = formulas.length; index < columns; index++) {
      if (isBlock) caption(page, row - 1, column + index, across, index, "figuresHeading");
      const written = columnOf(table, index);
      const options = { format: step.formats?.[index] ?? step.format ?? FORMATS.any, isArray };
      written.forEach((each, r) => page.formula(row + r, column + index, each, "formula", options));
      formulas.push(written.map(comparable));
    }
    if (!known) {
      this.tables.set(key, [...(this.tables.get(key) ?? []), table]);
      this.tableEnds.set(page, row + rows);
    }
    page.printedColumns = Math.max(page.printedColumns, column + (step.inUse ?? columns));
    return { sheet: page.name, row, column, rows, columns };
  }

  finish(): NewSheet[] {
    for (const { section, page, row } of this.starts) page.band(titleOf(section), row);
    const byName = (a: Page, b: Page): number => a.name.localeCompare(b.name, "en");
    return [...this.pages].sort(byName).map((page) => page.finish());
  }

  private labelled(label: string): [Page, Placed] {
    const { open } = this;
    const isInSection = open && this.isOpenOn(open.page);
    const page = this.start(1);
    // Later columns still join the table above, so that its rows are listed once.
    if (isInSection) this.open = open;
    const row = page.length + Number(page.length === this.tableEnds.get(page));
    page.value(row, 0, label, "label");
    return [page, { sheet: page.name, row, column: 1, rows: 1, columns: 1 }];
  }

  private takeColumn(
    { label, how }: Step,
    rows: number,
    down?: Captions,
  ): Pick<Table, "page" | "row" | "column"> {
    const by = down?.cells[0];
    let { open } = this;
    const isHere = open && open.page === this.pageFor(rows) && this.isOpenOn(open.page);
    if (!open || !isHere || how || open.rows !== rows || (by && by !== open.by)) {
      const page = this.start(rows);
      if (how) page.note(how, page.length + 1);
      open = {
        page,
        top: captionRows(page, page.length + Number(!how), rows, down),
        rows,
        column: 0,
        by,
      };
    }
    open.page.value(open.top, ++open.column, label, "figuresHeading");
    this.open = open.column + 1 < MAX_COLUMNS ? open : undefined;
    return { page: open.page, row: open.top + 1, column: open.column };
  }

  private takeBlock(
    { label, how }: Step,
    rows: number,
    down?: Captions,
  ): Pick<Table, "page" | "row" | "column"> {
    const page = this.start(rows);
    page.value(page.length + 1, 0, label, "step");
    if (how) page.note(how);
    return { page, row: captionRows(page, page.length, rows, down) + 1, column: 1 };
  }

  private isOpenOn(page: Page): boolean {
    return this.lastSections.get(page) === this.section;
  }

  private topicFor(rows: number): Topic {
    return this.topic === MAIN && rows > LONG ? LONG_TABLES : this.topic;
  }

  private pageFor(rows: number): Page | undefined {
    return this.lastPages.get(this.topicFor(rows));
  }

  /** The sheet that has room for `rows`, with the section's title written on it. */
  private start(rows: number): Page {
    if (rows + 2 * OVERHEAD > MAX_ROWS)
      throw new NoNativeForm("its working is longer than a sheet");
    const last = this.pageFor(rows);
    const hasRoom = last && last.length + rows + OVERHEAD <= MAX_ROWS;
    const page = hasRoom ? last : this.addPage(this.topicFor(rows));
    const { section } = this;
    if (!this.isOpenOn(page)) {
      const row = page.length + 1;
      page.band("", row);
      if (section.about) page.note(section.about);
      if (section.link) page.link(page.length, 0, section.link, `Back to ${section.link}`);
      this.starts.push({ section, page, row });
      this.lastSections.set(page, section);
    }
    this.open = undefined;
    return page;
  }

  private addPage(topic: Topic): Page {
    const title = [WORKING_SHEET, topic.name].filter(Boolean).join(", ");
    const figure = [MAIN, LONG_TABLES].includes(topic) ? WIDTHS.figure : WIDTHS.topicFigure;
    const label = topic === MAIN ? WIDTHS.label : WIDTHS.topicLabel;
    const widths = [label, ...Array<number>(FIGURES_UNDER_A_NOTE).fill(figure)];
    const page = new Page(freeName(this.workbook, title, this.pages), widths);
    page.value(0, 0, title, "title");
    page.note(topic.note);
    this.pages.push(page);
    this.lastPages.set(topic, page);
    return page;
  }
}
