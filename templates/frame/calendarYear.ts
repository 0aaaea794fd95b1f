/**
 * The texts count in calendar years, so a period that ends within one must not change its result.
 * A formula that is linear in its amounts cannot. These serve the others: a lesser-of, a floor, a limit.
 */
import type { Columns } from "./columns";
import type { Equation } from "./part";

function summed(formula: string, amounts: readonly string[], reach: "sofar" | "all"): string {
  return amounts.reduce(
    (text, amount) =>
      text.replaceAll(`{${amount}}`, `SUMIF({${reach} year},{year},{${reach} ${amount}})`),
    formula,
  );
}

/** The formula, with each of the amounts summed over its calendar year up to this column. */
export function inYearSoFar(
  { splitsYears }: Columns,
  formula: string,
  amounts: readonly string[],
): string {
  return splitsYears ? summed(formula, amounts, "sofar") : formula;
}

/** The formula, with each of the amounts summed over all the columns of its calendar year. */
export function inWholeYear(
  { splitsYears }: Columns,
  formula: string,
  amounts: readonly string[],
): string {
  return splitsYears ? summed(formula, amounts, "all") : formula;
}

/** To be put after a figure for the year so far: it takes off the row's earlier columns. */
export function lessEarlierInYear({ splitsYears }: Columns, symbol: string): string {
  return splitsYears ? `-SUMIF({before year},{year},{before ${symbol}})` : "";
}

/**
 * A row that gives the result of its calendar year so far, less what the year's earlier columns
 * gave. So no column depends on a later one, and a column may be negative.
 */
export function overYear<Row extends Pick<Equation, "symbol"> & { readonly formula: string }>(
  columns: Columns,
  row: Row,
  amounts: readonly string[],
): Row {
  const soFar = inYearSoFar(columns, row.formula, amounts);
  return { ...row, formula: soFar + lessEarlierInYear(columns, row.symbol) };
}
