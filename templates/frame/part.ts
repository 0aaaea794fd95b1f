/**
 * A methodology's workbook is a list of parts: plain data that the frame lays out and links.
 *
 * Formulas are written without "=" and name quantities by their symbols, which have no spaces:
 *
 *   {CEF_CH4}         a parameter, or a yearly quantity in the formula's own column
 *   {MM_FL;MM_ELEC}   yearly quantities on adjacent rows, as one range
 *   {all ER_y}        every column
 *   {sofar AMM_y}     the first column to this one
 *   {before AMM_y}    the columns before this one; wrap it in SUM, as it starts with a cell of text
 *   {previous AMM_y}  the column before; wrap it in N, as it is text in the first
 *
 * A column is a calendar year, or a monitoring period's part of one. The frame supplies {First_day},
 * {Last_day} and {Year_count} (of columns), and by column {y} (calendar years, counted from 1), {year},
 * {from}, {to}, {days}, {share} (of the calendar year) and {inputs} ("OK" or "incomplete").
 */
import type { Check, Ref, Term } from "../kit";
import type { Unit } from "./units";

export type Total = "BE" | "PE" | "LE";

export interface Quantity {
  readonly symbol: string;
  readonly description: string;
  readonly unit: Unit;
  /** The defined name of a fixed quantity whose symbol is no valid name, such as r or η. */
  readonly name?: string;
  /** The frame adds this yearly quantity into BE_y, PE_y or LE_y. */
  readonly termOf?: Total;
}

/** How far a text lets an input go. An entry beyond it stops the claim, whatever its source. */
export interface Limits {
  readonly min?: number;
  readonly max?: number;
  /** What sets them, such as "flare tool, open flare". */
  readonly by: string;
  /** Another way out than correcting the entry. */
  readonly otherwise?: string;
}

export interface Input extends Quantity {
  /** A value that a text prints, and where. */
  readonly default?: { readonly value: number; readonly source: string };
  readonly limits?: Limits;
  /** How often it is monitored. A parameter without one is fixed in advance. */
  readonly frequency?: string;
  /** While it is missing, only the checks and rows that name it are incomplete. */
  readonly forChecksOnly?: boolean;
}

export interface Parameter extends Omit<Input, "default"> {
  readonly default?: { readonly value: number | string; readonly source: string };
  /** Needed unless there is a default. A date is a serial. */
  readonly example?: number | string;
  /** The user's answer to a question, which stands in an empty workbook too. */
  readonly given?: number;
}

export interface YearlyInput extends Input {
  /**
   * "metered": an amount. An estimate takes it per full year and pro-rates it; monitoring takes it
   * as measured. "annual": an amount always given per full year. "level": never pro-rated.
   * In formulas the symbol always stands for the amount in the year's own days.
   */
  readonly kind: "metered" | "annual" | "level";
  /** Per full year, by the year's index from 0. Needed unless there is a default. */
  readonly example?: number | ((year: number) => number);
}

/** The frame guards the formula, so that it reads "incomplete" while an input is missing. */
export interface Equation extends Quantity {
  /** Such as "Eq. 10" or "TOOL05 eq. 1". */
  readonly reference: string;
  /** A function of the year's index serves a row that refers to cells of a part's own sheet. */
  readonly formula: string | ((year: number) => Term);
  /** How a report shows a formula that is a function, in symbols. It is never calculated. */
  readonly written?: string;
  /** Explains the symbols of `written` that are no rows of the workbook. */
  readonly where?: string;
  readonly headline?: boolean;
}

/** The tCO2e by which a printed equation exceeds the lower figure, whichever of the two is claimed. */
export type Stake = Omit<Equation, "unit" | "termOf">;

/** A statement that holds when all is well. */
export interface Statement {
  readonly description: string;
  readonly reference?: string;
}

export interface Test extends Statement {
  /** A formula that is true when all is well. */
  readonly passes: string;
  /** What is wrong and the fix: words, or a formula that gives them. */
  readonly says: string | { readonly formula: string };
  /** A failure blocks the claim, and a warning does not. Default "fail". */
  readonly otherwise?: "fail" | "warning";
  /** `passes` is tested in each year's column, on a row of the calculation. */
  readonly yearly?: boolean;
}

/** The inputs that a part's own sheet lacks. While there are any, no year is calculated. */
export interface Missing {
  readonly sheet: string;
  /** By the year's index. It must not depend on {inputs} or on any `Equation`. */
  readonly count: (year: number) => Term;
  /** Counts those that only a check needs, which do not stop the calculation. */
  readonly aside?: Term;
  /** A column of numbers in the sheet's table. One that stands under its end is not passed over. */
  readonly list?: Ref;
  /** Whether the list grows by inserting rows. Otherwise an answer gives its length. */
  readonly takesRows?: boolean;
}

/** False stands for what the project lacks. */
export type Optional<T> = readonly (T | false)[];

/** Entries by section title. Sections of one title merge, in the order of the parts. */
export type Sections<T, Title extends string = string> = Readonly<
  Partial<Record<Title, Optional<T>>>
>;

/** The sections of the calculation, in the order in which they stand. */
export const STEPS = [
  "Yearly amounts for each year's own days",
  "Other hydrocarbons",
  "Eligible methane",
  "Methane used in the baseline",
  "Emission factors of energy",
  "Baseline emissions",
  "Project emissions",
  "Leakage and reductions",
  "What the printed equations give beyond the lower figures",
] as const;

/** Energy that is sold or saves money, for the investment analysis. */
export interface Sale {
  /** A yearly quantity. */
  readonly symbol: string;
  readonly label: string;
  readonly unit: Unit;
  readonly examplePrice: number;
}

/**
 * A part may also add sheets of its own to `project.book`, and read and define symbols through
 * `project.symbols`.
 */
export interface Part {
  /** A condition with no formula is answered by the user, with evidence. */
  readonly conditions?: Optional<Test | Statement>;
  /** For the checklist: what the text asks for and no number decides. They hold back no claim. */
  readonly requirements?: Optional<Statement>;
  /** What holds for all years: typed in, or worked out from other parameters. */
  readonly parameters?: Sections<Parameter | Equation>;
  /** What is given by year: typed in, or taken from another sheet. */
  readonly inputs?: Sections<YearlyInput | Equation>;
  readonly calculation?: Sections<Equation, (typeof STEPS)[number]>;
  readonly checks?: Optional<Test | Check>;
  readonly missing?: Optional<Missing>;
  /** One for each use of `lowerOrPrinted`. With any, the workbook gets the switch {As_printed}. */
  readonly stakes?: Optional<Stake>;
  /** Parts that come with this one, and follow it. */
  readonly parts?: Optional<Part>;
  readonly sales?: Optional<Sale>;
  /** The methane that the example burns in a full year, to which its estimate and costs are scaled. */
  readonly exampleTonnes?: (year: number) => number;
}

export function present<T>(entries: Optional<T> = []): T[] {
  return entries.filter((entry): entry is T => entry !== false);
}

/** A formula for the sum of the quantities, without brackets; 0 if there are none. */
export function sumOf(symbols: Optional<string>): string {
  const terms = present(symbols).map((symbol) => `{${symbol}}`);
  return terms.join("+") || "0";
}

/** A formula for the day that many years after the date that `symbol` names. */
export function yearsAfter(symbol: string, years: number): string {
  return `DATE(YEAR({${symbol}})+${years},MONTH({${symbol}}),DAY({${symbol}}))`;
}

/** A formula for the range of yearly quantities that stand on adjacent rows. */
export function rangeOf(symbols: Optional<string>): string {
  return `{${present(symbols).join(";")}}`;
}

/** The sections that have entries, merged by title. */
export function merged<T>(sections: readonly (Sections<T> | undefined)[]): [string, T[]][] {
  const byTitle = new Map<string, T[]>();
  for (const [title, entries] of sections.flatMap((some) => Object.entries(some ?? {}))) {
    byTitle.set(title, [...(byTitle.get(title) ?? []), ...present(entries)]);
  }
  return [...byTitle].filter(([, entries]) => entries.length > 0);
}

export function flattened(parts: Optional<Part> = []): Part[] {
  return present(parts).flatMap((part) => [part, ...flattened(part.parts)]);
}
