/** Numbers and flags as loggers and spreadsheets spell them. */
import type { DecimalMark } from "../settings";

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
/** Most cells, which can be read one way only. */
const USUAL = /^-?\d+(\.\d\d?)?$/;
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
  if (USUAL.test(cell)) {
    return { value: Number(cell), mark: cell.includes(".") ? "point" : undefined, suffix: "" };
  }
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
  const size = Math.abs(value);
  // Spelling a number is slow, and every filler's whole part ends in 99 or is 3276 at least.
  const whole = Math.floor(size);
  const isNear = whole % 100 === 99 || whole >= 3276;
  return value === -99 || (isNear && FILLER.test(String(size)));
}

const ON =
  /^(true|on|yes|y|lit|present|detected|run(ning)?|operating|ok|wahr|ja|ein|an|tak|prawda|s[ií]|verdadero|encendid[oa]|да|вкл|есть|истина|так|є|увімк|是|有|开|运行)\.?$/i;
const OFF =
  /^(false|off|no|n|out|unlit|absent|not detected|stop(ped)?|standby|idle|falsch|nein|aus|nie|fałsz|falso|apagad[oa]|нет|выкл|ложь|ні|немає|вимк|否|无|关|停止)\.?$/i;

/** 1 or 0 for a word that means on or off. */
export function flagIn(cell: string): number | undefined {
  if (ON.test(cell)) return 1;
  return OFF.test(cell) ? 0 : undefined;
}
