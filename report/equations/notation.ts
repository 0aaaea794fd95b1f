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

/** In the order in which they are printed: a case stands before its condition. */
export function figuresIn(notation: Notation): Figure[] {
  if (notation.kind === "figure") return [notation.figure];
  if (notation.kind !== "operation") return [];
  const [first, second, ...rest] = notation.operands;
  return (notation.name === "IF" ? [second, first, ...rest] : notation.operands).flatMap(figuresIn);
}
