/**
 * Finds and rewrites the references in a formula. It is one pattern rather than a tokenizer, which
 * would take many seconds over the formulas of some years of hours.
 */
import { columnIndex, columnLetters, onSheet } from "../../xlsx/addresses";

/** A whole column has no row, and a whole row no column. */
export interface Corner {
  readonly row?: number;
  readonly column?: number;
}

export interface Reference {
  /** As it is written, without quotes. Another workbook's keeps its brackets. */
  readonly sheet: string | undefined;
  /** One for a cell, two for a range. */
  readonly corners: readonly Corner[];
  readonly address: string;
}

const WORD = String.raw`[\p{L}\p{N}_.\\]+`;
const [COLUMN, ROW] = [String.raw`\$?[A-Za-z]{1,3}`, String.raw`\$?\d+`];
const SHEET = String.raw`'(?:[^']|'')+'|(?:\[[^\]]*\])?${WORD}(?::${WORD})?`;
const ADDRESS = `${COLUMN}${ROW}(?::${COLUMN}${ROW})?|${COLUMN}:${COLUMN}|${ROW}:${ROW}`;
const TOKEN = new RegExp(
  [
    `"(?:[^"]|"")*"`,
    String.raw`(?:(${SHEET})!)?(${ADDRESS})(?![\p{L}\p{N}_.([!])`,
    `(?:${SHEET})!`,
    String.raw`\[(?:'.|[^[\]'])*\]`,
    WORD,
  ].join("|"),
  "gu",
);
const CORNER = /^(\$?)([A-Za-z]*)(\$?)(\d*)$/;

function cornerOf(text: string): Corner {
  const [, , letters, , digits] = CORNER.exec(text) ?? [];
  return {
    row: digits ? Number(digits) - 1 : undefined,
    column: letters ? columnIndex(letters) : undefined,
  };
}

/** `other` is given each text in quotes, name and number. Undefined leaves a part as it is. */
export function rewritten(
  formula: string,
  change: (reference: Reference) => string | undefined,
  other?: (token: string) => string | undefined,
): string {
  return formula.replace(TOKEN, (token, prefix?: string, address?: string) => {
    if (!address) return other?.(token) ?? token;
    const sheet = prefix?.startsWith("'") ? prefix.slice(1, -1).replaceAll("''", "'") : prefix;
    return change({ sheet, address, corners: address.split(":").map(cornerOf) }) ?? token;
  });
}

export function referencesIn(formula: string): Reference[] {
  const found: Reference[] = [];
  rewritten(formula, (reference) => void found.push(reference));
  return found;
}

/** The reference at other corners, with its dollar signs as they were. */
export function moved({ address }: Reference, corners: readonly Corner[], sheet?: string): string {
  const texts = address.split(":").map((text, index) => {
    const [, before, , between] = CORNER.exec(text) ?? [];
    const { row, column } = corners[index];
    const letters = column === undefined ? "" : columnLetters(column);
    return `${before}${letters}${between}${row === undefined ? "" : row + 1}`;
  });
  return sheet === undefined ? texts.join(":") : onSheet(sheet, texts.join(":"));
}
