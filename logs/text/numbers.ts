/** Numbers and flags as loggers and spreadsheets spell them. */
import type { DecimalMark } from "../settings";

const [MINUS, POINT, COMMA, ZERO] = [45, 46, 44, 48];
/** Up to this many digits, the digits and their power of ten are exact, so their quotient is right. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/** The usual spelling, read in place. NaN sends the cell on to `numeralIn`. */
export function quickNumber(text: string, start: number, end: number, mark?: DecimalMark): number {
  if (start === end || end - start > EXACT_DIGITS) return NaN;
  const first = text.charCodeAt(start) === MINUS ? start + 1 : start;
  let digits = 0;
  let markAt = -1;
  for (let position = first; position < end; position++) {
    const code = text.charCodeAt(position);
    if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
    else if (markAt < 0 && (code === POINT || code === COMMA)) markAt = position;
    else return NaN;
  }
  const decimals = markAt < 0 ? 0 : end - markAt - 1;
  if (first === end || markAt === end - 1) return NaN;
  if (decimals === 3 && mark !== (text.charCodeAt(markAt) === POINT ? "point" : "comma"))
    return NaN;
  const value = digits / POWERS_OF_TEN[decimals];
  return first > start ? 0 - value : value;
}

export interface Numeral {
  readonly value: number;
  /** The decimal mark with which it has that value, if it shows or implies one. */
  readonly mark?: DecimalMark;
  /** For a spelling such as 1,234: its value if the mark parts thousands. */
  readonly asThousands?: number;
  /** What follows the digits, such as a unit. */
  readonly suffix: string;
}

const NUMERAL = /^([+-]?[.,]?\d[\d.,' ]*?)(e[+-]?\d+)?\s*([%°\p{L}].*)?$/iu;
const PLAIN = /^[+-]?\d*(?:([.,])\d*)?$/;
const THOUSANDS_OR_DECIMAL = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
/** In threes, or in twos before the last three as in India. */
const GROUPED =
  /^([+-]?[1-9]\d{0,2}([.,' ])(?:(?:\d{3}\2)*|(?<=,)(?:\d\d,)+)\d{3})(?:(?!\2)([.,])(\d+))?$/;
const MAX_NUMERAL_LENGTH = 64;
const MARKS: Record<string, DecimalMark> = { ".": "point", ",": "comma" };
const OTHER_MARKS: Record<string, DecimalMark> = { ".": "comma", ",": "point" };

export function numeralIn(cell: string): Numeral | undefined {
  if (cell.length > MAX_NUMERAL_LENGTH) return undefined;
  const parts = NUMERAL.exec(cell.normalize("NFKC").replace("−", "-").replaceAll("’", "'"));
  if (!parts) return undefined;
  const [, digits, exponent = "", suffix = ""] = parts;
  const plain = PLAIN.exec(digits);
  if (plain) {
    const value = Number(digits.replace(",", ".") + exponent);
    const isOpen = !exponent && THOUSANDS_OR_DECIMAL.test(digits);
    const asThousands = isOpen ? Number(digits.replace(/[.,]/, "")) : undefined;
    return { value, mark: MARKS[plain[1]], asThousands, suffix };
  }
  const grouped = exponent ? null : GROUPED.exec(digits);
  if (!grouped) return undefined;
  const [, whole, separator, mark, decimals = "0"] = grouped;
  const value = Number(`${whole.replaceAll(separator, "")}.${decimals}`);
  return { value, mark: MARKS[mark] ?? OTHER_MARKS[separator], suffix };
}

/** Undefined where the value turns on a decimal mark that is not known. */
export function valueOf(numeral: Numeral, mark?: DecimalMark): number | undefined {
  if (numeral.asThousands === undefined || numeral.mark === mark) return numeral.value;
  return mark && numeral.asThousands;
}

/** What loggers write for "no reading": runs of nines, and the ends of their integer types. */
const FILLER = /^(9{3,}(\.9+)?|99\.9+|[67]999|3276[78]|3276\.[78]|6553\.?5)$/;

/** A positive one may be a true reading too, so the caller judges it by the rest of its column. */
export function looksLikeFiller(value: number): boolean {
  return value === -99 || FILLER.test(String(Math.abs(value)));
}

const ON =
  /^(true|on|yes|y|lit|present|detected|run(ning)?|ok|wahr|ja|ein|an|tak|prawda|s[ií]|verdadero|encendid[oa]|да|вкл|есть|истина|так|є|увімк|是|有|开|运行)\.?$/i;
const OFF =
  /^(false|off|no|n|out|unlit|absent|not detected|stop(ped)?|falsch|nein|aus|nie|fałsz|falso|apagad[oa]|нет|выкл|ложь|ні|немає|вимк|否|无|关|停止)\.?$/i;

/** 1 or 0 for a word that means on or off. */
export function flagIn(cell: string): number | undefined {
  if (ON.test(cell)) return 1;
  return OFF.test(cell) ? 0 : undefined;
}

/** OPC's words for a value that is not to be trusted, such as "Bad: comm failure". */
export const isBadQuality = (cell: string): boolean => /^(bad|uncertain|invalid)/i.test(cell);
