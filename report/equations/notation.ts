/** Building and rewriting equations. Nothing here works out a number. */
import type { Figure, Notation } from "../content";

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

function mapLeaves(notation: Notation, change: (leaf: Notation) => Notation): Notation {
  if (notation.kind !== "operation") return change(notation);
  return { ...notation, operands: notation.operands.map((operand) => mapLeaves(operand, change)) };
}

export function withNumbers(notation: Notation): Notation {
  return mapLeaves(notation, (leaf) =>
    leaf.kind === "symbol" && leaf.figure ? { kind: "figure", figure: leaf.figure } : leaf,
  );
}

export function withoutNumbers(notation: Notation): Notation {
  return mapLeaves(notation, (leaf) =>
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
