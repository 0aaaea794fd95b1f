/** The few operations that arguments usually hold, on known values. Undefined is "not known". */
import type { Stored } from "../../functions/native/form";
import { sum } from "../../src/series";
import { errorIn, errorValue } from "../../xlsx/sheet";

export type Known = Exclude<Stored, undefined>;
type Scalar = (...values: Stored[]) => Stored;

/** Passes on the first value that is unknown or an error. */
function strict(compute: (...values: Known[]) => Stored): Scalar {
  return (...values) =>
    values.includes(undefined)
      ? undefined
      : (values.find(errorIn) ?? compute(...(values as Known[])));
}

function numeric(compute: (...values: number[]) => number): Scalar {
  return strict((...values) => {
    if (values.includes("")) return errorValue("#VALUE!");
    // How other text turns into a number depends on the locale.
    if (values.some((value) => typeof value === "string" && !/^\d+$/.test(value))) return undefined;
    const result = compute(...values.map(Number));
    return Number.isFinite(result) ? result : errorValue("#NUM!");
  });
}

/** Excel compares, rounds and prints a number by its first 15 digits. */
const toExcelDigits = (value: number): number =>
  Number.isInteger(value) ? value : Number(value.toPrecision(15));

/** Undefined where the locale or the program would have a say. */
function textOf(value: Known): string | undefined {
  if (typeof value === "number") return Number.isSafeInteger(value) ? String(value) : undefined;
  return typeof value === "string" || value === null ? (value ?? "") : undefined;
}

const rounding = (round: (size: number) => number): Scalar =>
  numeric((value, digits = 0) => {
    const scale = 10 ** Math.trunc(digits);
    return (Math.sign(value) * round(toExcelDigits(Math.abs(value) * scale))) / scale;
  });

const ORDER_OF_TYPES = ["number", "string", "boolean"];

function comparing(holds: (order: number) => boolean): Scalar {
  const comparable = (value: Known, other: Known): Known => {
    if (typeof value === "number") return toExcelDigits(value);
    if (value !== null) return typeof value === "string" ? value.toLowerCase() : value;
    return typeof other === "string" ? "" : typeof other === "boolean" ? false : 0;
  };
  return strict((left, right) => {
    const [a, b] = [comparable(left, right), comparable(right, left)] as number[];
    const byType = ORDER_OF_TYPES.indexOf(typeof a) - ORDER_OF_TYPES.indexOf(typeof b);
    return holds(byType || (a < b ? -1 : Number(a > b)));
  });
}

const testing =
  (test: (value: Known) => boolean): Scalar =>
  (value) =>
    value === undefined ? undefined : test(value);

export const SCALARS: Readonly<Record<string, Scalar | undefined>> = {
  "+": (...values) => (values.length === 1 ? values[0] : numeric((a, b) => a + b)(...values)),
  "-": numeric((a, b) => (b === undefined ? -a : a - b)),
  "*": numeric((a, b) => a * b),
  "/": numeric((a, b) => a / b),
  "^": numeric((a, b) => a ** b),
  "%": numeric((a) => a / 100),
  "&": strict((...values) => {
    const texts = values.map(textOf);
    return texts.includes(undefined) ? undefined : texts.join("");
  }),
  "=": comparing((order) => order === 0),
  "<>": comparing((order) => order !== 0),
  "<": comparing((order) => order < 0),
  ">": comparing((order) => order > 0),
  "<=": comparing((order) => order <= 0),
  ">=": comparing((order) => order >= 0),
  ABS: numeric(Math.abs),
  EXP: numeric(Math.exp),
  LN: numeric(Math.log),
  SQRT: numeric(Math.sqrt),
  PI: () => Math.PI,
  INT: numeric((value) => Math.floor(toExcelDigits(value))),
  ROUND: rounding(Math.round),
  ROUNDDOWN: rounding(Math.floor),
  ROUNDUP: rounding(Math.ceil),
  LEFT: strict((text, count = 1) => textOf(text)?.slice(0, Number(count))),
  LEN: strict((text) => textOf(text)?.length),
  TRUE: () => true,
  FALSE: () => false,
  NOT: strict((value) => !value),
  N: strict((value) => (typeof value === "string" ? 0 : Number(value))),
  ISBLANK: testing((value) => value === null),
  ISERROR: testing((value) => errorIn(value) !== undefined),
  ISNUMBER: testing((value) => typeof value === "number"),
  ISTEXT: testing((value) => typeof value === "string"),
  IFERROR: (value, otherwise) => (errorIn(value) ? otherwise : value),
  IF: (condition, ...branches) =>
    strict((holds) => {
      if (typeof holds === "string") return undefined;
      return holds ? branches[0] : branches.length > 1 ? branches[1] : false;
    })(condition),
};

function overNumbers(compute: (numbers: number[]) => number): (values: Known[]) => Stored {
  return (values) =>
    values.find(errorIn) ?? compute(values.filter((value) => typeof value === "number"));
}

const isLogical = (value: Known): boolean => value !== null && typeof value !== "string";

/** Each takes every cell of every operand. */
export const REDUCERS: Readonly<Record<string, ((values: Known[]) => Stored) | undefined>> = {
  SUM: overNumbers(sum),
  AVERAGE: overNumbers((numbers) => sum(numbers) / numbers.length),
  MAX: overNumbers((numbers) => numbers.reduce((a, b) => Math.max(a, b), numbers[0] ?? 0)),
  MIN: overNumbers((numbers) => numbers.reduce((a, b) => Math.min(a, b), numbers[0] ?? 0)),
  COUNT: (values) => values.filter((value) => typeof value === "number").length,
  COUNTBLANK: (values) => values.filter((value) => value === null || value === "").length,
  COUNTA: (values) => values.filter((value) => value !== null).length,
  AND: (values) => values.find(errorIn) ?? values.filter(isLogical).every(Boolean),
  OR: (values) => values.find(errorIn) ?? values.filter(isLogical).some(Boolean),
};
