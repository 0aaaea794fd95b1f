/** The functions that take several ranges side by side. Undefined is "not known". */
import { sum } from "../../src/series";
import { errorIn } from "../../xlsx/sheet";
import type { Stored } from "../../xlsx/values";
import { SCALARS } from "./operators";

type Cells = readonly Stored[];
type Test = (value: Stored) => Stored;

const CRITERION = /^(<>|<=|>=|[<>=]?)(.*)$/s;
const PLAIN_NUMBER = /^-?\d+(\.\d+)?$/;
/** Text that no locale reads as a number, a date, a logical value or a pattern. */
const PLAIN_TEXT = /^(?!true$|false$)\p{L}[^*?~\d]*$/iu;

function testOf(criterion: Stored): Test | undefined {
  if (typeof criterion !== "number" && typeof criterion !== "string") return undefined;
  const [, sign, text] = CRITERION.exec(String(criterion)) ?? [];
  if (sign === "<>" && text === "") return (value) => value !== null;
  const isEquality = ["", "=", "<>"].includes(sign);
  const isNumber = typeof criterion === "number" || PLAIN_NUMBER.test(text);
  if (!isNumber && !(isEquality && PLAIN_TEXT.test(text))) return undefined;
  const wanted = isNumber ? Number(text) : text;
  return (value) => {
    if (typeof value === typeof wanted) return SCALARS[sign || "="]?.(value, wanted);
    // Excel and LibreOffice differ on a number stored as text.
    if (isNumber && isEquality && typeof value === "string" && /\d/.test(value)) return undefined;
    return sign === "<>";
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

function sumIfs(amounts: Cells, ...pairs: Cells[]): Stored {
  const met = pairs.length > 0 ? matches(pairs) : undefined;
  if (met?.length !== amounts.length) return undefined;
  const taken = amounts.filter((_, index) => met[index]);
  return taken.find(errorIn) ?? sum(taken.filter((value) => typeof value === "number"));
}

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

/** Each takes the known cells of each operand, row after row. */
export const OVER_RANGES: Readonly<Record<string, ((...operands: Cells[]) => Stored) | undefined>> =
  {
    COUNTIF: countIfs,
    COUNTIFS: countIfs,
    SUMIF: (range, criterion = [], amounts = range) => sumIfs(amounts, range, criterion),
    SUMIFS: sumIfs,
    SUMPRODUCT: sumProduct,
  };
