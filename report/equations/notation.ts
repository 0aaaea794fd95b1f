/** Building and rewriting equations. Nothing here works out a number. */
import type { Figure, Notation } from "../content";

const RUNNING = "RUNNING";

export const constant = (value: number | string | boolean): Notation => ({
  kind: "constant",
  value,
});

const isConstant = (notation: Notation, value: number): boolean =>
  notation.kind === "constant" && notation.value === value;

/** Without the zeros of a sum and the ones of a product, which stand for what a project lacks. */
export function operation(name: string, operands: readonly Notation[]): Notation {
  const neutral = { "+": 0, "-": 0, "*": 1, "/": 1 }[name];
  if (neutral === undefined || (name === "-" && operands.length === 1)) {
    return { kind: "operation", name, operands };
  }
  const keepsFirst = name === "-" || name === "/";
  const kept = operands.filter(
    (operand, index) => (keepsFirst && index === 0) || !isConstant(operand, neutral),
  );
  return kept.length > 1
    ? { kind: "operation", name, operands: kept }
    : (kept[0] ?? constant(neutral));
}

/** A sum over the workbook's columns: under a sum sign in symbols, and term by term in numbers. */
export function runningSum(range: string, symbol: string, terms: readonly Notation[]): Notation {
  const general = operation("SUMOVER", [constant(range), { kind: "symbol", symbol }]);
  return operation(RUNNING, [general, operation("+", terms)]);
}

function rewritten(
  notation: Notation,
  form: 0 | 1,
  change: (leaf: Notation) => Notation,
): Notation {
  if (notation.kind !== "operation") return change(notation);
  const operands = notation.operands.map((operand) => rewritten(operand, form, change));
  return notation.name === RUNNING ? operands[form] : operation(notation.name, operands);
}

export function withNumbers(notation: Notation): Notation {
  return rewritten(notation, 1, (leaf) =>
    leaf.kind === "symbol" && leaf.figure ? { kind: "figure", figure: leaf.figure } : leaf,
  );
}

export function withoutNumbers(notation: Notation): Notation {
  return rewritten(notation, 0, (leaf) =>
    leaf.kind === "symbol" ? { kind: "symbol", symbol: leaf.symbol } : leaf,
  );
}

function partsIn(notation: Notation): Notation[] {
  return [notation, ...(notation.kind === "operation" ? notation.operands.flatMap(partsIn) : [])];
}

/** Whether any part of it, or the whole, is of the kind sought. */
export const holds = (notation: Notation, isSought: (part: Notation) => boolean): boolean =>
  partsIn(notation).some(isSought);

export const symbolsIn = (notation: Notation): (Notation & { kind: "symbol" })[] =>
  partsIn(notation).filter((part) => part.kind === "symbol");

export const isOperation = (
  notation: Notation,
  ...names: string[]
): notation is Notation & { kind: "operation" } =>
  notation.kind === "operation" && names.includes(notation.name);

/** "a / b if b > 0, otherwise 0" is plain "a / b" where b is one positive quantity, or a sum of such. */
export function withoutGuard(cases: Notation): Notation {
  if (!isOperation(cases, "IF") || cases.operands.length < 3) return cases;
  const [test, then, otherwise] = cases.operands;
  if (!isOperation(test, ">") || !isConstant(test.operands[1], 0) || !isConstant(otherwise, 0)) {
    return cases;
  }
  const [divisor] = test.operands;
  const isDivision = (part: Notation): boolean =>
    isOperation(part, "/") && JSON.stringify(part.operands[1]) === JSON.stringify(divisor);
  const isSum = divisor.kind === "symbol" || isOperation(divisor, RUNNING);
  const terms = isSum ? figuresIn(withNumbers(divisor)) : [];
  const isPositive = terms.length > 0 && terms.every(({ value }) => Number(value) > 0);
  return isPositive && holds(then, isDivision) ? then : cases;
}

/** In the order in which they are printed: a case stands before its condition. */
export function figuresIn(notation: Notation): Figure[] {
  if (notation.kind === "figure") return [notation.figure];
  if (notation.kind !== "operation") return [];
  const [first, second, ...rest] = notation.operands;
  return (notation.name === "IF" ? [second, first, ...rest] : notation.operands).flatMap(figuresIn);
}
