/** Formula text: finding our calls in it, parsing it, and writing it as a file stores it. */
import { parse, tokenize, translateFormulaToA1, translateFormulaToR1C1 } from "@borgar/fx/xlsx";
import type { AstExpression } from "@borgar/fx/xlsx";
import { FUNCTIONS } from "../../functions/registry";
import { cellAddress } from "../../xlsx/addresses";
import type { Cell, Formula } from "../../xlsx/sheet";

const STRING = /"(?:[^"]|"")*"/.source;
export const QUOTED_SHEET = /'(?:[^']|'')*'/.source;
const BRACKETED = /\[(?:'.|[^\]'])*\]/.source;
const WORD = /[\p{L}\p{N}_.\\]+/u.source;

/** Makes a replacer that passes over strings and the names of table columns. */
export function outsideText(
  pattern: string,
): (formula: string, change: (match: string) => string) => string {
  const search = new RegExp(`${STRING}|${BRACKETED}|(${pattern})|${QUOTED_SHEET}|${WORD}`, "giu");
  return (formula, change) =>
    formula.replace(search, (all, match?: string) => (match ? change(match) : all));
}

const replaceWords = outsideText(`${WORD}[(!]?`);

/** The names in a formula. A function's ends in "(" and a sheet's in "!". */
export function wordsIn(formula: string): string[] {
  const words: string[] = [];
  replaceWords(formula, (word) => (words.push(word), word));
  return words;
}

/** The id of the function, if it is one of ours, however the program that saved it spells it. */
export function functionId(callee: string): string | undefined {
  const id = callee
    .replace(/^(_xldudf_|_xll\.|_xludf\.)+|\($/gi, "")
    .replace(/^_/, "")
    .replace(".", "_")
    .toUpperCase();
  return Object.hasOwn(FUNCTIONS, id) ? id : undefined;
}

export const functionName = (id: string): string => id.replace("_", ".");

const MAY_CALL = /[._]\w+\(/;

/** The ids of our functions that a formula calls. */
export function callsIn(formula: string): string[] {
  if (!MAY_CALL.test(formula)) return [];
  return wordsIn(formula).flatMap((word) => (word.endsWith("(") && functionId(word)) || []);
}

/** "SINGLE" for "_xlfn.SINGLE". */
export const bareName = (callee: string): string =>
  callee.replace(/^(_xl[a-z]+\.)+/i, "").toUpperCase();

const replaceLostReferences = outsideText(`(?:${QUOTED_SHEET}|${WORD})!#REF!`);

/** With a COM add-in loaded, Excel may save a call as a link to it: `[1]!_xldudf_…`. */
const LINKED_CALL = new RegExp(`${STRING}|(?:\\[\\d+\\]|${QUOTED_SHEET})!(_xldudf_\\w+\\()`, "gi");

export function withoutCallLinks(formula: string): string {
  if (!/!_xldudf_/i.test(formula)) return formula;
  return formula.replace(LINKED_CALL, (all, callee?: string) =>
    callee && functionId(callee) ? callee : all,
  );
}

/** Undefined for a formula that the parser cannot read. */
export function parseFormula(formula: string): AstExpression | undefined {
  const text = formula.includes("!#REF!") ? replaceLostReferences(formula, () => "#REF!") : formula;
  try {
    return parse(tokenize(withoutCallLinks(text).trim()), { looseRefCalls: true }) as AstExpression;
  } catch {
    return undefined;
  }
}

/** Without the prefixes that a file gives to functions and Excel hides. */
export function asTyped(formula: string): string {
  return replaceWords(withoutCallLinks(formula), (word) => {
    const id = word.endsWith("(") && functionId(word);
    return id ? `${functionName(id)}(` : word.replace(/^(_xl[a-z]+\.)+/i, "");
  });
}

/** A shared formula as it reads in another of its cells. */
export function copiedTo({ text, row, column }: Formula, cell: Cell): string {
  const relative = translateFormulaToR1C1(text, cellAddress(row, column));
  return translateFormulaToA1(relative, cellAddress(cell.row, cell.column));
}

/** Excel 2010 to 2016 added these, and a file stores them with a prefix. */
const LATER =
  "AGGREGATE|CEILING\\.MATH|FLOOR\\.MATH|DAYS|IFNA|ISFORMULA|NUMBERVALUE|UNICHAR|UNICODE|XOR|" +
  "(?:STDEV|VAR|COVARIANCE)\\.[SP]|RANK\\.(?:EQ|AVG)|(?:PERCENTILE|QUARTILE)\\.(?:INC|EXC)|" +
  "(?:T|F|CHISQ|NORM|NORM\\.S)\\.(?:INV|DIST)(?:\\.2T|\\.RT)?|CONFIDENCE\\.(?:T|NORM)";
const MAY_BE_LATER = new RegExp(`(?:${LATER})\\(`);
const replaceLater = outsideText(`(?:${LATER})\\(`);

export function withPrefixes(formula: string): string {
  return MAY_BE_LATER.test(formula) ? replaceLater(formula, (name) => `_xlfn.${name}`) : formula;
}

const replaceSheets = outsideText(`(?:${QUOTED_SHEET}|(?:\\[\\d+\\])?${WORD}(?::${WORD})?)!`);

/** `prefix` is a sheet's name as `onSheet` writes it, with its "!". */
export function withoutSheet(formula: string, prefix: string): string {
  // Most formulas have no text, bracket or colon before a sheet in which the prefix could hide.
  if (prefix.startsWith("'") && !/["[]|''/.test(formula)) return formula.replaceAll(prefix, "");
  return replaceSheets(formula, (sheet) => (sheet === prefix ? "" : sheet));
}
