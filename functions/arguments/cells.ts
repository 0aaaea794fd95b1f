/** What one cell means, in each form in which Excel may hand it over. */
import { InputError } from "../../src/errors";

/** A cell that cannot be used. Its reader adds the argument's name and the row. */
export class CellError extends InputError {}

export type PlainCell = number | string | boolean | null;

/** Unwraps a rich value, trims text, turns every kind of blank into null and refuses errors. */
export function plainCell(cell: unknown): PlainCell {
  if (typeof cell === "number" || typeof cell === "boolean") return cell;
  if (typeof cell === "string") return cell.trim() || null;
  if (cell === null || cell === undefined) return null;
  const { type, basicValue, code } = cell as Record<string, unknown>;
  if (type === "Empty") return null;
  // Entities and images carry "#VALUE!" as their basic value.
  const isError = type === "Error" || basicValue === undefined || basicValue === "#VALUE!";
  if (!isError && typeof basicValue !== "object") return plainCell(basicValue);
  const error = [basicValue, code].find((name) => typeof name === "string") ?? "an error";
  throw new CellError(`the cell holds ${String(error)}. Correct that cell first.`);
}

export function quoted(text: string): string {
  return `"${text.length > 30 ? `${text.slice(0, 30)}…` : text}"`;
}

const NUMERAL = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
const THOUSANDS_OR_DECIMAL = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
/** Two marks of one kind, both kinds, or spaces: the grouping cannot be a decimal mark. */
const GROUPED = /^([+-]?[1-9]\d{0,2}([.,'’\s])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;

function numberInText(text: string): number {
  const isPercent = text.endsWith("%");
  const digits = isPercent ? text.slice(0, -1).trimEnd() : text;
  if (THOUSANDS_OR_DECIMAL.test(digits)) {
    throw new CellError(
      `the text ${quoted(text)} could hold a decimal or a thousands mark. Enter it as a number.`,
    );
  }
  const grouped = GROUPED.exec(digits);
  const numeral = grouped ? `${grouped[1].replaceAll(grouped[2], "")}.${grouped[3] ?? 0}` : digits;
  const value = NUMERAL.test(numeral) ? Number(numeral.replace(",", ".")) : NaN;
  if (!Number.isFinite(value)) {
    throw new CellError(`${quoted(text)} is not a number. Enter a number, or clear the cell.`);
  }
  return isPercent ? value / 100 : value;
}

/** A blank is 0, because desktop Excel sends it so. */
export function numberIn(cell: unknown): number {
  const plain = plainCell(cell);
  if (plain === null) return 0;
  if (typeof plain === "string") return numberInText(plain);
  if (typeof plain === "number" && Number.isFinite(plain)) return plain;
  throw new CellError(`${String(plain).toUpperCase()} is not a number. Enter a number.`);
}

const FLAGS = new Map([
  ...["true", "yes", "1"].map((word) => [word, 1] as const),
  ...["false", "no", "0", "null"].map((word) => [word, 0] as const),
]);

/** 1 for yes; 0 for no or blank. */
export function flagIn(cell: unknown): number {
  const text = String(plainCell(cell));
  const flag = FLAGS.get(text.toLowerCase());
  if (flag !== undefined) return flag;
  throw new CellError(`${quoted(text)} is neither yes nor no. Enter TRUE or FALSE, or 1 or 0.`);
}

/** What loggers and people write for a missing reading. */
const FILLER = /^(n\.?\/?a\.?|n\.?\/?d\.?|nan|null|nil|none|err(or)?|bad|off|missing|no data)$/i;
/** Not "12 kg", "<0.1", "#N/A" or "--", which are faulty readings. */
const STARTS_AS_WORDS = /^[[(%°\s]*\p{L}|^%$|^(19|20)\d\d\s+\p{L}/u;

/** True for text that can only be a title, and never a reading gone wrong. */
export function isHeading(cell: unknown): boolean {
  const text = typeof cell === "object" && cell ? (cell as PlainHolder).basicValue : cell;
  if (typeof text !== "string") return false;
  const words = text.trim();
  return STARTS_AS_WORDS.test(words) && !FILLER.test(words) && !FLAGS.has(words.toLowerCase());
}

interface PlainHolder {
  readonly basicValue?: unknown;
}
