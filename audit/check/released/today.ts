/**
 * Today's template over the figures of a workbook of format 1. A symbol has the value that the
 * workbook stores; one that it lacks has today's default or formula.
 */
import { isoDate } from "../../../src/dates";
import { AS_PRINTED } from "../../../templates/frame/asPrinted";
import { isEquation } from "../../../templates/frame/entries";
import { REFERENCE_CONDITIONS } from "../../../templates/frame/hourly";
import { isMethodology } from "../../../templates/frame/methodology";
import { merged, present } from "../../../templates/frame/part";
import type { Equation, Parameter, Part, YearlyInput } from "../../../templates/frame/part";
import type { Project } from "../../../templates/frame/project";
import { UNITS } from "../../../templates/frame/units";
import type { Answers } from "../../../templates/questions";
import type { Cell } from "../../../xlsx/sheet";
import type { Stored } from "../../../xlsx/values";
import type { Calculator } from "../../formulas/calculator";
import { numberOf, type Figure, type ReleasedBook } from "./book";
import { inPerCent, shown } from "./words";

/** By the year's index: figures that today's template takes from sheets other than Calculation. */
export type Supplied = Readonly<
  Record<string, ((year: number, today: Figures) => Figure | undefined) | undefined>
>;

export type Figures = Pick<Today, "number">;

type Definition = Parameter | YearlyInput | Equation;

const PLACEHOLDER = /\{([^{}]+)\}/g;

/** "all MT_BL,y" and "MM_FL,y;MM_ELEC,y" name one symbol and two. */
export const symbolsIn = (placeholder: string): string[] =>
  placeholder.replace(/^\w+ /, "").split(";");

/** What format 1 never asked is answered in the workbook's favour, so that it raises no alarm. */
function answersOf({ found: { answers, open }, years }: ReleasedBook): Answers {
  return {
    ...answers,
    ...(open.includes("years") && { years: Math.max(1, years.length - 1) }),
    ...(answers.hourly !== true && { flareEfficiency: "measured" }),
    // Sheets of hours are slow to lay out, and have rules of their own here.
    hourly: false,
    example: false,
  };
}

export class Today {
  readonly parts: readonly Part[];
  /** The flare template has none. */
  readonly project: Project | undefined;
  private readonly definitions: ReadonlyMap<string, Definition>;
  private readonly worked = new Map<string, Figure>();

  constructor(
    readonly book: ReleasedBook,
    private readonly calculator: Calculator,
    private readonly supplied: Supplied,
  ) {
    const { template, naming } = book.found;
    const outline = isMethodology(template) ? template.outline(answersOf(book), naming) : undefined;
    this.project = outline?.project;
    this.parts = [...(outline?.parts ?? []), REFERENCE_CONDITIONS];
    const definitions = this.parts.flatMap(({ parameters, inputs, calculation, stakes }) => [
      ...merged<Definition>([parameters, inputs, calculation]).flatMap(([, entries]) => entries),
      ...present(stakes).map((stake) => ({ ...stake, unit: UNITS.tCO2e })),
    ]);
    this.definitions = new Map(definitions.map((one) => [one.symbol, one]));
  }

  figure(symbol: string, year = 0): Figure {
    const known = this.book.figure(symbol, year) ?? this.supplied[symbol]?.(year, this);
    if (known) return known;
    const key = `${symbol} ${year}`;
    const figure = this.worked.get(key) ?? { value: this.workOut(symbol, year) };
    this.worked.set(key, figure);
    return figure;
  }

  number(symbol: string, year = 0): number {
    return numberOf(this.figure(symbol, year));
  }

  /** Of a formula in the notation of a part. Undefined while a figure that it needs is lacking. */
  evaluate(formula: string, year: number): Stored {
    const literals = [...formula.matchAll(PLACEHOLDER)].map(([, one]) => this.literal(one, year));
    if (literals.includes(undefined)) return undefined;
    const text = formula.replace(PLACEHOLDER, () => `${literals.shift()}`);
    const at = { row: 0, column: 0 };
    const cell = { ...at, formula: { ...at, text } } as Cell;
    return this.calculator.single(this.calculator.termOf(this.book.workbook.sheets[0], cell));
  }

  /** Such as "TH_y is 40,000 GJ". A symbol that the workbook lacks is explained. */
  stated(symbol: string, year: number): string {
    const value = this.number(symbol, year);
    const { unit, description } = this.definitions.get(symbol) ?? {};
    const name = description && !this.book.figure(symbol) ? `${symbol} ("${description}")` : symbol;
    if (unit === UNITS.date) return `${name} is ${isoDate(value + this.book.workbook.dateOffset)}`;
    if (symbol === "days") return `the column has ${value} days`;
    const label = unit?.label ?? "";
    return `${name} is ${label === "%" ? inPerCent(value) : `${shown(value)} ${label}`.trim()}`;
  }

  private workOut(symbol: string, year: number): Figure["value"] {
    const definition = this.definitions.get(symbol);
    if (!definition) return undefined;
    if (!isEquation(definition)) return definition.default?.value;
    const { formula } = definition;
    const value = typeof formula === "string" ? this.evaluate(formula, year) : undefined;
    return typeof value === "number" ? value : undefined;
  }

  private literal(placeholder: string, year: number): string | undefined {
    const all = this.book.years.map((_, index) => index);
    const reaches: Readonly<Record<string, number[] | undefined>> = {
      all,
      sofar: all.slice(0, year + 1),
      before: all.slice(0, year),
      previous: all.slice(0, year).slice(-1),
    };
    const years = reaches[/^(\w+) /.exec(placeholder)?.[1] ?? ""] ?? [year];
    const values = symbolsIn(placeholder).flatMap((symbol) =>
      years.map((index) => this.figure(symbol, index).value),
    );
    if (placeholder === AS_PRINTED) return `"${values[0]}"`;
    if (!values.every(Number.isFinite)) return undefined;
    return values.length > 1 ? `{${values.join()}}` : `(${values[0] ?? 0})`;
  }
}
