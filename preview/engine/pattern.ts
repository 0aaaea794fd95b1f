/** A formula made ready for the engine. All the copies of a filled-down formula share one. */
import {
  isFunction,
  isRange,
  parse,
  parseA1Ref,
  stringifyA1Ref,
  tokenize,
  tokenTypes,
} from "@borgar/fx";
import type { RangeA1, ReferenceA1, Token } from "@borgar/fx";
import { absolute, areaAddress } from "../../xlsx/addresses";
import type { Formula, Sheet } from "../workbook/sheet";
import { ErrorValue, Refusal } from "../workbook/values";
import { areaOf, type Place, type Workbook } from "../workbook/workbook";

export interface Pattern {
  /** The copy that `text` and `references` are written for. */
  readonly origin: Formula;
  /** With addresses for names, and ids for the names of sheets. */
  readonly text: string;
  readonly references: readonly { readonly sheet: Sheet; readonly range: RangeA1 }[];
  /** The name in each call, in capitals. */
  readonly calls: readonly string[];
  /** Why the preview cannot calculate it. */
  readonly unsupported?: ErrorValue;
}

const MAX_FORMULA_LENGTH = 8192;
const MAX_TEXT_LENGTH = 255;

/** Which cells these read cannot be told from the formula, and so neither can the order. */
const UNSUPPORTED = /^(OFFSET|INDIRECT|#)$/i;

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

export function readPattern(origin: Formula, workbook: Workbook): Pattern {
  checkSyntax(origin.text);
  const references: Pattern["references"][number][] = [];

  const refer = (sheet: Sheet | undefined, address: string): string => {
    if (!sheet || !workbook.sheets.includes(sheet)) return "#REF!";
    const { range } = parseA1Ref(address) as ReferenceA1;
    references.push({ sheet, range });
    return `${sheet.id}!${stringifyA1Ref({ range })}`;
  };
  const resolve = (token: Token): string => {
    if (isRange(token)) {
      const [name] = parseA1Ref(token.value)?.context ?? [];
      return refer(name ? workbook.findSheet(name) : origin.sheet, token.value);
    }
    const named =
      token.type === tokenTypes.REF_NAMED && workbook.names.get(token.value.toLowerCase());
    return named ? refer(named.sheet, absolute(areaAddress(named.area))) : token.value;
  };

  const tokens = tokenize(origin.text);
  const text = tokens.map(resolve).join("");
  const lacking = tokens.find(
    ({ type, value }) => type !== tokenTypes.REF_NAMED && UNSUPPORTED.test(value),
  );
  const unsupported = lacking && new ErrorValue("#NAME?", `The preview lacks ${lacking.value}.`);
  const calls = tokens.filter(isFunction).map(({ value }) => value.toUpperCase());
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
