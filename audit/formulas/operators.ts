/** The few operations that arguments usually hold, on known values. Undefined is "not known". */
import type { Stored } from "../../functions/native/form";
import { sum } from "../../src/series";
import { errorIn, errorValue } from "../../xlsx/sheet";

export type Known = Exclude<Stored, undefined>;
export type Scalar = (...values: Stored[]) => Stored;
/** Each takes the known cells of each operand, row after row. */
export type OverRanges = Readonly<
  Record<string, ((...operands: (readonly Stored[])[]) => Stored) | undefined>
>;

/** Passes on the first value that is unknown or an error. */
function strict(compute: (...values: Known[]) => Stored): Scalar {
  return (...values) =>
    values.includes(undefined)
      ? undefined
      : (values.find(errorIn) ?? compute(...(values as Known[])));
}

const isWords = (value: Known): boolean =>
  typeof value === "string" && !/\p{N}|^(true|false)$/iu.test(value);

export function numeric(compute: (...values: number[]) => Stored): Scalar {
  return strict((...values) => {
    if (values.some(isWords)) return errorValue("#VALUE!");
    // How other text turns into a number depends on the locale.
    if (values.some((value) => typeof value === "string" && !/^\d+$/.test(value))) return undefined;
    const result = compute(...values.map(Number));
    return typeof result !== "number" || Number.isFinite(result) ? result : errorValue("#NUM!");
  });
}

/** Excel compares, rounds and prints a number by its first 15 digits. */
const toExcelDigits = (value: number): number =>
  Number.isInteger(value) ? value : Number(value.toPrecision(15));

/** Beyond these sizes, each program has its own way to write a number. */
const WRITTEN_PLAINLY = { from: 1e-4, below: 1e15 };

/** Undefined where the program would have a say. A locale may have a comma for the point. */
function textOf(value: Known): string | undefined {
  if (typeof value === "number") {
    const size = Math.abs(value) || 1;
    const isPlain = size >= WRITTEN_PLAINLY.from && size < WRITTEN_PLAINLY.below;
    return isPlain ? String(toExcelDigits(value)) : undefined;
  }
  return typeof value === "string" || value === null ? (value ?? "") : undefined;
}

/** Versions of Excel differ on whether an emoji is one character or two. */
function countable(value: Known): string | undefined {
  const text = textOf(value);
  return /[\u{10000}-\u{10FFFF}]/u.test(text ?? "") ? undefined : text;
}

function part(text: Known, start: Known, count: Known): Stored {
  if (typeof start !== "number" || typeof count !== "number") return undefined;
  if (start < 1 || count < 0) return errorValue("#VALUE!");
  return countable(text)
    ?.slice(start - 1)
    .slice(0, count);
}

const rounding = (round: (size: number) => number): Scalar =>
  numeric((value, digits = 0) => {
    const scale = 10 ** Math.trunc(digits);
    return (Math.sign(value) * round(toExcelDigits(Math.abs(value) * scale))) / scale;
  });

const ORDER_OF_TYPES = ["number", "string", "boolean"];

/** The order of other texts depends on the locale. */
const SORTS_PLAINLY = /^[a-z\d ]*$/;

function comparing(holds: (order: number) => boolean): Scalar {
  const comparable = (value: Known, other: Known): Known => {
    if (typeof value === "number") return toExcelDigits(value);
    if (value !== null) return typeof value === "string" ? value.toLowerCase() : value;
    return typeof other === "string" ? "" : typeof other === "boolean" ? false : 0;
  };
  return strict((left, right) => {
    // Rounding is slow, and matters only where the numbers are close.
    const areNumbers = typeof left === "number" && typeof right === "number";
    if (areNumbers && Math.abs(left - right) > 1e-13 * Math.abs(left)) return holds(left - right);
    const [a, b] = [comparable(left, right), comparable(right, left)] as number[];
    const byType = ORDER_OF_TYPES.indexOf(typeof a) - ORDER_OF_TYPES.indexOf(typeof b);
    const isOrdering = !byType && a !== b && holds(-1) !== holds(1);
    if (isOrdering && typeof a === "string" && !SORTS_PLAINLY.test(`${a}${b}`)) return undefined;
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
  "/": numeric((a, b) => (b === 0 ? errorValue("#DIV/0!") : a / b)),
  // Excel has no 0^0, and takes an odd root of a negative number.
  "^": numeric((a, b) => (a > 0 || (a < 0 ? Number.isInteger(b) : b > 0) ? a ** b : undefined)),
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
  SIGN: numeric(Math.sign),
  PI: () => Math.PI,
  INT: numeric((value) => Math.floor(toExcelDigits(value))),
  ROUND: rounding(Math.round),
  ROUNDDOWN: rounding(Math.floor),
  ROUNDUP: rounding(Math.ceil),
  LEFT: strict((text, count = 1) => part(text, 1, count)),
  MID: strict(part),
  TRIM: strict((text) => textOf(text)?.split(" ").filter(Boolean).join(" ")),
  LEN: strict((text) => countable(text)?.length),
  TRUE: () => true,
  FALSE: () => false,
  NOT: strict((value) => (typeof value === "string" ? undefined : !value)),
  N: strict((value) => (typeof value === "string" ? 0 : Number(value))),
  NA: () => errorValue("#N/A"),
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

export const numbersIn = (values: readonly Stored[]): number[] =>
  values.filter((value) => typeof value === "number");

/** Of flows at the end of each period. */
export const presentValue = (rate: number, flows: readonly number[]): number =>
  sum(flows.map((flow, index) => flow / (1 + rate) ** (index + 1)));

function overNumbers(compute: (numbers: number[]) => Stored): (values: Known[]) => Stored {
  return (values) => values.find(errorIn) ?? compute(numbersIn(values));
}

function median(numbers: number[]): Stored {
  const middle = (numbers.sort((a, b) => a - b).length - 1) / 2;
  if (middle < 0) return errorValue("#NUM!");
  return (numbers[Math.floor(middle)] + numbers[Math.ceil(middle)]) / 2;
}

function overLogicals(compute: (logicals: Known[]) => boolean): (values: Known[]) => Stored {
  return (values) => {
    const logicals = values.filter((value) => value !== null && typeof value !== "string");
    return values.find(errorIn) ?? (logicals.length > 0 ? compute(logicals) : undefined);
  };
}

/** Each takes every cell of every operand. */
export const REDUCERS: Readonly<Record<string, ((values: Known[]) => Stored) | undefined>> = {
  SUM: overNumbers(sum),
  AVERAGE: overNumbers((numbers) => SCALARS["/"]?.(sum(numbers), numbers.length)),
  MEDIAN: overNumbers(median),
  MAX: overNumbers((numbers) => numbers.reduce((a, b) => Math.max(a, b), numbers[0] ?? 0)),
  MIN: overNumbers((numbers) => numbers.reduce((a, b) => Math.min(a, b), numbers[0] ?? 0)),
  COUNT: (values) => numbersIn(values).length,
  COUNTBLANK: (values) => values.filter((value) => value === null || value === "").length,
  COUNTA: (values) => values.filter((value) => value !== null).length,
  AND: overLogicals((logicals) => logicals.every(Boolean)),
  OR: overLogicals((logicals) => logicals.some(Boolean)),
};
