/** Formula text: finding our calls in it, parsing it, and writing it as a file stores it. */
import { parse, tokenize } from "@borgar/fx/xlsx";
import type { AstExpression } from "@borgar/fx/xlsx";
import { FUNCTIONS } from "../../functions/registry";
import { addInId, outsideText, QUOTED_SHEET, WORD } from "../../xlsx/formulas";

const replaceWords = outsideText(`${WORD}[(!]?`);

/** The names in a formula. A function's ends in "(" and a sheet's in "!". */
export function wordsIn(formula: string): string[] {
  const words: string[] = [];
  replaceWords(formula, (word) => (words.push(word), word));
  return words;
}

/** The id of the function, if it is one of ours, however the program that saved it spells it. */
export function functionId(callee: string): string | undefined {
  const id = addInId(callee.replace(/\($/, "")).replace(/^_/, "");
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
const replaceLinkedCalls = outsideText(`(?:\\[\\d+\\]|${QUOTED_SHEET})!_xldudf_\\w+\\(`);

export function withoutCallLinks(formula: string): string {
  if (!/!_xldudf_/i.test(formula)) return formula;
  return replaceLinkedCalls(formula, (call) =>
    functionId(call) ? call.slice(call.lastIndexOf("!") + 1) : call,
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
