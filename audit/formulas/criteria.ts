/** The functions that take several ranges side by side. Undefined is "not known". */
import { sum } from "../../src/series";
import { errorIn, errorValue } from "../../xlsx/sheet";
import type { Stored } from "../../xlsx/values";
import { numbersIn, presentValue, SCALARS, type OverRanges } from "./operators";

type Cells = readonly Stored[];
type Test = (value: Stored) => boolean | undefined;

const CRITERION = /^(<>|<=|>=|[<>=]?)(.*)$/s;
const PLAIN_NUMBER = /^-?\d+(\.\d+)?$/;
const WORDS_OF_NUMBERS = /\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*|[ap]m\b|\de/gi;
const LOGICAL_OR_ERROR = /^(true$|false$|#)/i;
/** More would take the search for a pattern too long. */
const MAX_STARS = 3;

/** Some locale may read it as a number, a date or a time. */
const mayBeNumber = (text: string): boolean =>
  /\d/.test(text) && !/[\p{L}*?]/u.test(text.replace(WORDS_OF_NUMBERS, ""));

/** Whether a text fits the pattern, in which * is any text, ? is one character and ~ escapes. */
export function fitting(pattern: string): Test {
  if (pattern.split("*").length > MAX_STARS + 1 || /~(?![*?~])/.test(pattern.replaceAll("~~", "")))
    return () => undefined;
  const source = pattern.replace(/~?[^]/g, (sign) =>
    sign === "*" ? ".*" : sign === "?" ? "." : sign.slice(-1).replace(/[^\w\s]/, "\\$&"),
  );
  const search = new RegExp(`^${source}$`, "is");
  return (value) => typeof value === "string" && search.test(value);
}

const comparedWith =
  (sign: string, wanted: number): Test =>
  (value) =>
    typeof value === "number" && SCALARS[sign]?.(value, wanted) === true;

function equalTo(text: string, number: number | undefined): Test {
  const fits = fitting(text);
  if (number === undefined && !mayBeNumber(text)) return fits;
  const isEqual = number === undefined ? undefined : comparedWith("=", number);
  return (value) => {
    if (typeof value === "number") return isEqual?.(value);
    if (typeof value !== "string" || !mayBeNumber(value)) return false;
    // Excel and LibreOffice differ on a number stored as text.
    return isEqual && PLAIN_NUMBER.test(value) && Number(value) !== number ? false : undefined;
  };
}

function testOf(criterion: Stored): Test | undefined {
  if (criterion === null) return equalTo("0", 0);
  if (typeof criterion !== "number" && typeof criterion !== "string") return undefined;
  const [, sign, text] = CRITERION.exec(String(criterion)) ?? [];
  if (text === "" && sign === "") return (value) => value === null || value === "";
  if (text === "" && sign === "<>") return (value) => value !== null;
  if (text === "" || LOGICAL_OR_ERROR.test(text)) return undefined;
  const number = typeof criterion === "number" || PLAIN_NUMBER.test(text) ? +text : undefined;
  if (!["", "=", "<>"].includes(sign))
    return number === undefined ? undefined : comparedWith(sign, number);
  const isEqual = equalTo(text, number);
  if (sign !== "<>") return isEqual;
  return (value) => {
    const result = isEqual(value);
    return result === undefined ? undefined : !result;
  };
}

/** For each cell, whether it meets every pair of a range and its criterion. */
function matches(pairs: readonly Cells[]): boolean[] | undefined {
  const met = pairs[0].map(() => true);
  for (let at = 0; at < pairs.length; at += 2) {
    const test = pairs[at + 1]?.length === 1 && testOf(pairs[at + 1][0]);
    if (!test || pairs[at].length !== met.length) return undefined;
    const results = pairs[at].map(test);
    if (results.includes(undefined)) return undefined;
    results.forEach((result, index) => (met[index] &&= result === true));
  }
  return met;
}

function countIfs(...pairs: Cells[]): Stored {
  return matches(pairs)?.filter(Boolean).length;
}

const overMatches =
  (compute: (numbers: number[]) => Stored) =>
  (amounts: Cells, ...pairs: Cells[]): Stored => {
    const met = pairs.length > 0 ? matches(pairs) : undefined;
    if (met?.length !== amounts.length) return undefined;
    const taken = amounts.filter((_, index) => met[index]);
    return taken.find(errorIn) ?? compute(numbersIn(taken));
  };

const sumIfs = overMatches(sum);

function sumProduct(...factors: Cells[]): Stored {
  // LibreOffice counts TRUE as 1 here, and Excel as 0.
  const isUnclear = (cells: Cells): boolean =>
    cells.length !== factors[0].length || cells.some((value) => typeof value === "boolean");
  if (factors.some(isUnclear)) return undefined;
  const products = factors[0].map((_, index) =>
    factors.reduce<number>((product, { [index]: value }) => {
      return typeof value === "number" ? product * value : 0;
    }, 1),
  );
  return factors.flat().find(errorIn) ?? sum(products);
}

function large(cells: Cells, [rank]: Cells = []): Stored {
  if (typeof rank !== "number" || !Number.isInteger(rank)) return undefined;
  return (
    cells.find(errorIn) ?? numbersIn(cells).sort((a, b) => b - a)[rank - 1] ?? errorValue("#NUM!")
  );
}

function npv([rate, ...more]: Cells, ...flows: Cells[]): Stored {
  const isPlain = typeof rate === "number" && more.length === 0 && !flows.flat().some(errorIn);
  return isPlain ? presentValue(rate, numbersIn(flows.flat())) : undefined;
}

export const OVER_RANGES: OverRanges = {
  AVERAGEIFS: overMatches((numbers) => SCALARS["/"]?.(sum(numbers), numbers.length)),
  COUNTIF: countIfs,
  COUNTIFS: countIfs,
  LARGE: large,
  NPV: npv,
  SUMIF: (range, criterion = [], amounts = range) => sumIfs(amounts, range, criterion),
  SUMIFS: sumIfs,
  SUMPRODUCT: sumProduct,
};
