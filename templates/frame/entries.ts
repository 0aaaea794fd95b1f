/** What the sheets of parameters and of yearly inputs have in common. */
import { f, joined, type Expression, type Kind, type Ref, type Refs, type Term } from "../kit";
import type { Equation, Input, Parameter } from "./part";
import type { Symbols } from "./symbols";

/** A printed default as it stands in the workbook. */
export interface PlacedDefault {
  readonly symbol: string;
  readonly value: number | string;
  readonly cells: Ref;
  readonly source: Ref;
}

export function isEquation(entry: Input | Parameter | Equation): entry is Equation {
  return "formula" in entry;
}

export function formulaOf(symbols: Symbols, { formula }: Equation, year?: number): Expression {
  return typeof formula === "string" ? symbols.formula(formula, year) : f`${formula(year ?? 0)}`;
}

/** How far under a table its overflow is looked for. */
const OVERFLOW_ROWS = 50;

/** How many numbers stand under the end of a table's column, as after pasting too many rows. */
export function countUnder(list: Ref): Expression {
  return f`COUNT(${list.rows(0, list.area.rows + OVERFLOW_ROWS).fixed})-COUNT(${list})`;
}

/**
 * How many cells hold an entry that their validation accepts. Pasting bypasses validation.
 * `conditions` are more pairs of range and criterion for an entry that has limits.
 */
export function countAccepted(
  cells: Ref,
  { accepts }: Kind,
  conditions: readonly Term[] = [],
): Expression {
  if (!accepts) return f`COUNT(${cells})`;
  const { rule } = accepts;
  if (rule.kind === "list") {
    const counts = rule.items.map((item) => f`COUNTIF(${cells},${item})`);
    return joined("+", counts);
  }
  const limits = [...conditions, cells, criterion(">=", rule.min)];
  if (rule.max !== undefined) limits.push(cells, criterion("<=", rule.max));
  return f`COUNTIFS(${limits})`;
}

/** How a count of missing entries is shown beside its label. */
export const LACKING: Kind = { numberFormat: "#,##0", align: "left" };

/**
 * The cells that the rows in use leave empty or fill wrongly; 1 if no row is in use. It reads whole
 * columns, so an inserted row needs no formula of its own.
 */
export function lackingIn<Key extends string>(
  columns: Refs<NoInfer<Key>>,
  kinds: Readonly<Record<Key, Kind>>,
): Expression {
  const keys = Object.keys(kinds) as Key[];
  const cells = keys.map((key) => columns[key]);
  const used = f`SUMPRODUCT(--(${joined("&", cells)}<>""))`;
  const accepted = keys.map((key) => countAccepted(columns[key], kinds[key]));
  const width = f`COLUMNS(${cells[0].to(cells[cells.length - 1])})`;
  return f`MAX(1,${width}*${used})-${joined("+", accepted)}`;
}

/** A decimal point inside a text would depend on the user's locale. */
function criterion(comparison: string, limit: number): Term {
  return Number.isInteger(limit) ? `${comparison}${limit}` : f`${comparison}&${limit}`;
}
