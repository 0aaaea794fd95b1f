import { translateFormulaToA1, translateFormulaToR1C1 } from "@borgar/fx";
import { areaAddress, cellAddress, onSheet } from "../../../xlsx/addresses";
import type { WorkbookDescription } from "../../../templates/description";
import { CLAIM_NAME, RESULTS_NAME, VERDICT_NAME } from "../../../templates/frame";
import { describeBeside, type Answers, type Template } from "../../../templates/template";
import { openBook, type Book } from "../../support/host";
import { cellsOf, type DescribedCell } from "./cells";

const VALUE_COLUMN = 3;
const FIRST_YEAR_COLUMN = 5;

type Entry = number | string | null;

/** A formula as it reads after being copied from one cell to another. */
export function copied(formula: string, from: string, to: string): string {
  return translateFormulaToA1(translateFormulaToR1C1(formula, from), to);
}

/** A methodology's workbook in the formula engine, used as a consultant would: by symbol. */
export class Scaffold {
  private readonly cells: Map<string, DescribedCell[]>;

  constructor(
    readonly description: WorkbookDescription,
    readonly book: Book,
  ) {
    this.cells = new Map(description.sheets.map((sheet) => [sheet.name, cellsOf(sheet)]));
  }

  /** A yearly input takes one entry for each year, or one for all. */
  type(entries: Record<string, Entry | readonly Entry[]>): this {
    for (const [symbol, entry] of Object.entries(entries)) {
      const row = this.rowOf("Inputs", symbol);
      if (row === undefined) this.book.set(this.parameterCell(symbol), entry as Entry);
      else {
        const years = Array.isArray(entry) ? entry : Array(this.yearCount("Inputs")).fill(entry);
        this.book.set(onSheet("Inputs", cellAddress(row, FIRST_YEAR_COLUMN)), [years]);
      }
    }
    return this;
  }

  /** Says yes to each condition, and names a source for each input. */
  confirmAll(): this {
    for (const [sheet, cells] of this.cells) {
      for (const { address, role } of cells) {
        if (role === "source") this.book.set(address, "A test");
        if (role === "input" && sheet === "Applicability") this.book.set(address, "yes");
      }
    }
    return this;
  }

  parameter(symbol: string): any {
    return this.book.value(this.parameterCell(symbol));
  }

  /** A row of the calculation, or else of the inputs. */
  years(symbol: string): any[] {
    const sheet = this.rowOf("Calculation", symbol) === undefined ? "Inputs" : "Calculation";
    return this.yearsOf(sheet, this.find(sheet, symbol));
  }

  total(symbol: string): any {
    const row = this.find("Calculation", symbol);
    return this.book.value(onSheet("Calculation", cellAddress(row, VALUE_COLUMN)));
  }

  /** The cells after the first label on a sheet that matches. */
  beside(sheet: string, label: RegExp): any[] {
    const cells = this.cells.get(sheet)!;
    const found = cells.find(({ content }) => typeof content === "string" && label.test(content));
    if (!found) throw new Error(`${sheet} has no ${label}.`);
    const rest = cells.filter(({ row, column }) => row === found.row && column > found.column);
    return rest.map(({ address }) => this.book.value(address)).filter((value) => value !== null);
  }

  /** The verdict of the check, or of the condition, whose words match. */
  check(label: RegExp, sheet: "Checks" | "Applicability" = "Checks"): string {
    return this.beside(sheet, label).at(-1);
  }

  /** Each check that does not pass, in words. */
  findings(): string[] {
    const verdicts = this.cells.get("Checks")!.filter(({ role }) => role === "check");
    const texts = verdicts.slice(0, -1).map(({ address }) => this.book.value(address));
    return texts.filter((text) => text !== "OK");
  }

  get verdict(): string {
    return this.book.value(VERDICT_NAME);
  }

  get claim(): number | string {
    return this.book.value(CLAIM_NAME);
  }

  /** The summary's rows: year, days, BE, PE, LE, ER, and in monitoring the estimate and change. */
  get results(): any[][] {
    return this.book.values(RESULTS_NAME).slice(0, -1);
  }

  private firstHeading(sheet: string): DescribedCell {
    return this.cells.get(sheet)!.find(({ role, formula }) => role === "heading" && formula)!;
  }

  private yearCount(sheet: string): number {
    return this.yearsOf(sheet, this.firstHeading(sheet).row).length;
  }

  private yearsOf(sheet: string, row: number): any[] {
    const { column } = this.firstHeading(sheet);
    const { columnWidths } = this.description.sheets.find(({ name }) => name === sheet)!;
    const area = { row, column, rows: 1, columns: columnWidths.length - column };
    return this.book.values(onSheet(sheet, areaAddress(area)))[0].filter((value) => value !== null);
  }

  private parameterCell(symbol: string): string {
    return onSheet("Parameters", cellAddress(this.find("Parameters", symbol), VALUE_COLUMN));
  }

  private find(sheet: string, symbol: string): number {
    const row = this.rowOf(sheet, symbol);
    if (row === undefined) throw new Error(`${sheet} has no row for ${symbol}.`);
    return row;
  }

  private rowOf(sheet: string, symbol: string): number | undefined {
    return this.cells.get(sheet)!.find(({ column, content }) => column === 0 && content === symbol)
      ?.row;
  }
}

export async function opened(description: WorkbookDescription): Promise<Scaffold> {
  return new Scaffold(description, await openBook(description));
}

export async function scaffold(template: Template, answers: Answers): Promise<Scaffold> {
  return opened(describeBeside(template, answers));
}

/** Matches a list of numbers to a number of decimals. */
export const near = (values: readonly number[], digits = 3) =>
  values.map((value) => expect.closeTo(value, digits));
