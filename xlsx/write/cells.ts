/** Cells as a sheet's XML stores them. */
import { NoNativeForm, type Stored } from "../../functions/native/form";
import { areaAddress, cellAddress, onSheet, type Area } from "../../xlsx/addresses";
import { withoutSheet, withPrefixes } from "../formulas/syntax";
import { escaped, tag } from "../../xlsx/xml";

export const MAX_FORMULA_LENGTH = 8192;

export interface CellContent {
  readonly formula?: string;
  /** The cells that the formula fills, if it must be entered as an array. */
  readonly array?: Area;
  readonly metadata?: string;
  readonly value?: Stored;
}

/** The formula as the file stores it on that sheet. */
export function storedFormula(formula: string, sheet: string): string {
  const stored = withPrefixes(withoutSheet(formula, onSheet(sheet, "")));
  if (stored.length <= MAX_FORMULA_LENGTH) return stored;
  throw new NoNativeForm("its native formula would be longer than Excel allows");
}

/** XML cannot hold control characters, so the format spells them, and text that looks so spelt. */
function textXml(text: string): string {
  const spelt = (char: string): string =>
    `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return escaped(text.replace(/_(?=x[\dA-F]{4}_)|(?![\t\n])\p{Cc}/giu, spelt));
}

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
  { formula, array, metadata, value }: CellContent,
): string {
  const [r, s] = [cellAddress(row, column), style || undefined];
  const [t, text] = typed(value);
  if (formula === undefined && t === "str") {
    const inline = tag(`${prefix}is`, {}, tag(`${prefix}t`, { "xml:space": "preserve" }, text));
    return tag(`${prefix}c`, { r, s, t: "inlineStr" }, inline);
  }
  const kind = array ? { t: "array", ref: areaAddress(array) } : {};
  const f = formula === undefined ? "" : tag(`${prefix}f`, kind, escaped(formula));
  const v = t || text ? `<${prefix}v>${text}</${prefix}v>` : "";
  return tag(`${prefix}c`, { r, s, t, cm: metadata }, f + v);
}
