/** A formula made ready for the engine. All the copies of a filled-down formula share one. */
import {
  isFunction,
  isRange,
  parse,
  parseA1Ref,
  stringifyA1Ref,
  tokenize,
  tokenTypes,
  translateFormulaToA1,
  translateFormulaToR1C1,
} from "@borgar/fx";
import type { RangeA1, Token } from "@borgar/fx";
import { cellAddress, columnIndex } from "../../xlsx/addresses";
import type { Formula, Sheet } from "../workbook/sheet";
import { Refusal, Uncalculated } from "../workbook/values";
import { areaOf, type Place, type Workbook } from "../workbook/workbook";
import { tablePart } from "./tables";

export interface Pattern {
  /** The copy that `text` and `references` are written for. */
  readonly origin: Formula;
  /** With addresses for names, and ids for the names of sheets. */
  readonly text: string;
  readonly references: readonly { readonly sheet: Sheet; readonly range: RangeA1 }[];
  /** The name in each call, in capitals. */
  readonly calls: readonly string[];
  /** Why the preview cannot calculate it. */
  readonly unsupported?: Uncalculated;
}

const MAX_FORMULA_LENGTH = 8192;
const MAX_TEXT_LENGTH = 255;

/** Which cells these read cannot be told from the formula, and so neither can the order. */
const UNSUPPORTED = /^(OFFSET|INDIRECT|CELL|INFO|GETPIVOTDATA|#|\[\d+\])$/i;

/** Refuses what Excel does not let into a cell. */
export function checkSyntax(formula: string): void {
  const refuse = (why: string): never => {
    throw new Refusal(`The formula ${formula.slice(0, 200)} ${why}.`);
  };
  if (formula.length > MAX_FORMULA_LENGTH) refuse(`is over ${MAX_FORMULA_LENGTH} characters long`);
  const tokens = tokenize(formula);
  const texts = tokens.filter(({ type }) => type === tokenTypes.STRING);
  if (texts.some(({ value }) => value.replaceAll('""', '"').length > MAX_TEXT_LENGTH + 2)) {
    refuse(`holds a text of over ${MAX_TEXT_LENGTH} characters`);
  }
  try {
    parse(tokens);
  } catch (error) {
    refuse(`cannot be read: ${(error as Error).message}`);
  }
}

const CELLS =
  /"[^"]*"|'[^']*'|(?<![\p{L}\p{N}_.\\$])(\$?)([A-Z]{1,3})(\$?)([1-9]\d{0,5})(?![\p{L}\p{N}_.\\?(!])/gu;
/** What `CELLS` would misread: a table's column, a whole row or column, a cell in small letters. */
const IRREGULAR =
  /\[|:\$?(?:[A-Za-z]+|\d+)(?![\w$])|(?<![\w$])\$?(?:[a-z]{1,3}|[A-Z][a-z]{1,2}|[X-Z][A-Z]{2})\$?\d+(?![\w!(])|\d{7}/;

/** The same for all the copies of a formula. A parser takes ten times as long. */
export function relativeForm(text: string, row: number, column: number): string {
  if (IRREGULAR.test(text)) return translateFormulaToR1C1(text, cellAddress(row, column));
  return text.replace(CELLS, (all, fixesColumn, letters: string | undefined, fixesRow, digits) => {
    if (letters === undefined) return all;
    const across = fixesColumn ? `$${letters}` : columnIndex(letters) - column;
    return `<${across}|${fixesRow ? `$${digits}` : digits - row}>`;
  });
}

/** Names hold names, but not without end. */
const MAX_NAME_DEPTH = 32;

export function readPattern(origin: Formula, workbook: Workbook): Pattern {
  try {
    checkSyntax(origin.text);
  } catch (error) {
    if (!origin.filed) throw error;
    const unsupported = new Uncalculated("The preview cannot read this formula.");
    return { origin, text: "=0", references: [], calls: [], unsupported };
  }
  const references: Pattern["references"][number][] = [];
  const calls: string[] = [];
  let lacking: string | undefined;

  const refer = (sheet: Sheet | undefined, range: RangeA1): string => {
    if (!sheet || !workbook.sheets.includes(sheet)) return "#REF!";
    references.push({ sheet, range });
    return `${sheet.id}!${stringifyA1Ref({ range })}`;
  };
  const expand = (formula: string, depth: number): string => {
    // A name's relative references are written for A1.
    const address = cellAddress(origin.row, origin.column);
    const text = resolveAll(
      translateFormulaToA1(translateFormulaToR1C1(formula, "A1"), address),
      depth,
    );
    return /^[\w!$:]+$/.test(text) ? text : `(${text})`;
  };
  const resolve = (token: Token, depth: number): string => {
    const { type, value } = token;
    if (isFunction(token)) calls.push(value.toUpperCase());
    if (type !== tokenTypes.REF_NAMED && UNSUPPORTED.test(value)) lacking ??= value;
    if (type === tokenTypes.REF_STRUCT) {
      const part = tablePart(workbook, value, origin);
      if (!part) lacking ??= value;
      return part ? refer(part.sheet, part.range) : value;
    }
    const parsed = isRange(token) || type === tokenTypes.REF_NAMED ? parseA1Ref(value) : undefined;
    if (!parsed) return value;
    const [name, ...more] = parsed.context ?? [];
    if (more.length > 0 || /[[:]/.test(name ?? ""))
      lacking ??= "references to other workbooks, or to a run of sheets";
    const sheet = name ? workbook.findSheet(name) : origin.sheet;
    if ("range" in parsed) return refer(sheet, parsed.range);
    const named = depth < MAX_NAME_DEPTH && workbook.findName(parsed.name, sheet);
    if (named) return expand(named.formula, depth + 1);
    const table = tablePart(workbook, `${parsed.name}[]`, origin);
    return table ? refer(table.sheet, table.range) : value;
  };
  const resolveAll = (formula: string, depth: number): string =>
    tokenize(formula)
      .map((token) => resolve(token, depth))
      .join("")
      .slice(1);

  const text = `=${resolveAll(origin.text, 0)}`;
  const unsupported = lacking ? new Uncalculated(`The preview lacks ${lacking}.`) : undefined;
  return { origin, text, references, calls, unsupported };
}

/** The ranges that one copy of the pattern reads. */
export function precedents({ origin, references }: Pattern, copy: Formula): Place[] {
  const [down, across] = [copy.row - origin.row, copy.column - origin.column];
  const move = (
    side: number | null | undefined,
    isFixed: boolean | null | undefined,
    by: number,
  ): number | null => (typeof side === "number" ? side + (isFixed ? 0 : by) : null);
  return references.map(({ sheet, range }) => ({
    sheet,
    area: areaOf({
      top: move(range.top, range.$top, down),
      bottom: move(range.bottom, range.$bottom, down),
      left: move(range.left, range.$left, across),
      right: move(range.right, range.$right, across),
    }),
  }));
}
