/** Cells as a sheet's XML stores them. */
import { areaAddress, cellAddress, type Area } from "../addresses";
import type { Layout } from "../layout";
import type { Stored } from "../values";
import { escaped, tag } from "../xml";

export const MAX_FORMULA_LENGTH = 8192;

export interface CellContent {
  /** As the file stores it: without "=", and with prefixes such as "_xlfn.". */
  readonly formula?: string;
  /** The cells that the formula fills, if it must be entered as an array. */
  readonly array?: Area;
  /** What `dynamicArrayMark` gives, if the formula spills. */
  readonly metadata?: string;
  readonly value?: Stored;
  /** The value is a result of another cell's array formula. */
  readonly isFilled?: boolean;
}

export interface SheetContent {
  readonly name: string;
  readonly layout: Layout;
  /** By row and column, with holes. */
  readonly cells: readonly (readonly (CellContent | undefined)[] | undefined)[];
}

/** Text that looks like a spelt control character has its own first character spelt. */
const textXml = (text: string): string => escaped(text.replace(/_(?=x[\dA-F]{4}_)/gi, "_x005F_"));

function typed(value: Stored): [type: string | undefined, text: string] {
  if (value === undefined || value === null) return [undefined, ""];
  if (typeof value === "number") return [undefined, String(value)];
  if (typeof value === "boolean") return ["b", value ? "1" : "0"];
  return typeof value === "string" ? ["str", textXml(value)] : ["e", value.basicValue];
}

/** `prefix` is the sheet's namespace prefix. */
export function cellXml(
  prefix: string,
  { row, column, style }: { row: number; column: number; style: number },
  { formula, array, metadata, value, isFilled }: CellContent,
): string {
  const [r, s] = [cellAddress(row, column), style || undefined];
  const [t, text] = typed(value);
  // Most cells of a large sheet are plain numbers.
  if (typeof value === "number" && formula === undefined && !prefix) {
    return `<c r="${r}"${s ? ` s="${s}"` : ""}><v>${text}</v></c>`;
  }
  if (formula === undefined && !isFilled && t === "str") {
    const inline = tag(`${prefix}is`, {}, tag(`${prefix}t`, { "xml:space": "preserve" }, text));
    return tag(`${prefix}c`, { r, s, t: "inlineStr" }, inline);
  }
  const kind = array ? { t: "array", ref: areaAddress(array) } : {};
  const f = formula === undefined ? "" : tag(`${prefix}f`, kind, escaped(formula));
  const v = t || text ? `<${prefix}v>${text}</${prefix}v>` : "";
  return tag(`${prefix}c`, { r, s, t, cm: metadata }, f + v);
}
