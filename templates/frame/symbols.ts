/** Turns the symbols in a part's formulas into cells. part.ts gives the notation. */
import { absolute, onSheet } from "../../xlsx/addresses";
import { Expression, f, Ref, type Term } from "../kit";

export const MAX_CREDITING_YEARS = 21;

const PLACEHOLDER = /\{([^{}]+)\}/;

/** A range whose first cell stays put when its formula is filled to the right. */
class GrowingRange extends Ref {
  constructor(
    private readonly first: Ref,
    private readonly last: Ref,
  ) {
    super(first.sheet, first.to(last).area);
  }

  override textOn(sheet: string): string {
    const address = `${absolute(this.first.address)}:${this.last.address}`;
    return sheet === this.sheet ? address : onSheet(this.sheet, address);
  }
}

/** The placeholders of a formula, each once and without its braces. */
export function placeholdersOf(formula: string): string[] {
  return [...new Set(formula.split(PLACEHOLDER).filter((_, index) => index % 2 === 1))];
}

export class Symbols {
  /** Inputs whose lack does not stop the calculation. A row that names one tests it first. */
  readonly forChecksOnly = new Set<string>();
  private readonly fixed = new Map<string, Ref>();
  private readonly readiness = new Map<string, Expression>();
  private readonly yearly = new Map<string, Ref>();

  constructor(private readonly columns: number) {}

  /** Every column of the row that starts at `first`. */
  allYears(first: Ref): Ref {
    return first.to(first.cell(first.area.rows - 1, this.columns - 1)).fixed;
  }

  /** A quantity that holds for all years. Without `isReady`, any number in it will do. */
  define(symbol: string, place: Ref, isReady?: Expression): void {
    if (isReady) this.readiness.set(symbol, isReady);
    this.fixed.set(this.fresh(symbol), place.fixed);
  }

  /** A quantity with a cell for each year, from `first` to the right. It may have several rows. */
  defineYearly(symbol: string, first: Ref): void {
    this.yearly.set(this.fresh(symbol), first);
  }

  /** The cell of a quantity that has been defined already. */
  place(symbol: string, year?: number): Ref {
    return this.resolve(symbol, year);
  }

  /** Symbols are looked up when the workbook is described, so they may be defined later. */
  formula(text: string, year?: number): Expression {
    const split = text.split(PLACEHOLDER);
    const terms = split.flatMap((placeholder, index): Term[] =>
      index % 2 === 1 ? [() => this.resolve(placeholder, year)] : [],
    );
    return new Expression(
      split.filter((_, index) => index % 2 === 0),
      terms,
    );
  }

  /** True when every cell that the formula names can be used. */
  isReady(text: string, year?: number): Expression {
    const isWholeRow = (placeholder: string): boolean => placeholder.startsWith("all ");
    const placeholders = placeholdersOf(text);
    const tests = placeholders
      .filter((each) => !isWholeRow(each))
      .map((placeholder): Term => () => {
        const place = this.resolve(placeholder, year);
        if (place.area.rows * place.area.columns > 1) return f`COUNT(${place})>0`;
        return this.readiness.get(placeholder) ?? f`ISNUMBER(${place})`;
      });
    const wholeRows = placeholders.filter(isWholeRow);
    if (wholeRows.length > 0) {
      tests.push(() => {
        const rows = wholeRows.map((placeholder) => this.resolve(placeholder, year));
        return f`COUNT(${rows})=${rows.length * rows[0].area.columns}`;
      });
    }
    if (tests.length === 0) return f`TRUE`;
    return tests.length === 1 ? f`${tests[0]}` : f`AND(${tests})`;
  }

  private fresh(symbol: string): string {
    if (this.fixed.has(symbol) || this.yearly.has(symbol)) {
      throw new Error(`${symbol} is defined twice.`);
    }
    return symbol;
  }

  private resolve(placeholder: string, year: number | undefined): Ref {
    const fixed = this.fixed.get(placeholder);
    if (fixed) return fixed;
    const [reach, list] = placeholder.includes(" ") ? placeholder.split(" ") : ["", placeholder];
    const rows = list.split(";").map((symbol) => this.row(symbol));
    const [first] = rows;
    if (reach === "all") return this.allYears(first);
    if (year === undefined) throw new Error(`{${placeholder}} needs a year.`);
    if (reach === "sofar") return new GrowingRange(first, first.cell(0, year));
    if (reach === "before") return new GrowingRange(first.cell(0, -1), first.cell(0, year - 1));
    if (reach === "previous") return first.cell(0, year - 1);
    const isRange = rows.every(
      ({ sheet, area }, index) => sheet === first.sheet && area.row === first.area.row + index,
    );
    if (reach || !isRange) throw new Error(`{${placeholder}} is no range.`);
    const last = rows[rows.length - 1];
    return first.cell(0, year).to(last.cell(last.area.rows - 1, year));
  }

  private row(symbol: string): Ref {
    const first = this.yearly.get(symbol);
    if (!first) throw new Error(`${symbol} is not defined.`);
    return first;
  }
}
