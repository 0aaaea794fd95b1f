/** A cell's own formula as an equation in symbols, so that what is printed is what was calculated. */
import type { AstExpression, CallExpression } from "@borgar/fx/xlsx";
import { bareName, functionId, parseFormula } from "../../audit/formulas/syntax";
import { VERDICTS } from "../../templates/roles";
import type { Area } from "../../xlsx/addresses";
import type { Stored } from "../../xlsx/values";
import type { Block, Notation, Place } from "../content";
import { expanded, type Argument } from "./expand";
import { constant, operation, runningSum, withoutGuard } from "./notation";

/** What a formula's references mean. */
export interface Meanings {
  readonly locate: (reference: string) => { sheet: string; area: Area } | undefined;
  readonly value: (place: Place) => Stored;
  /** Undefined for a cell that has no symbol. */
  readonly symbol: (place: Place) => Notation | undefined;
  /** For a range along a yearly quantity's row: its symbol, and which columns i it takes. */
  readonly span: (reference: string) => { symbol: string; reach: string } | undefined;
}

/** The formula reads a table, or does what has no plain notation. */
class NoNotation extends Error {}

const MOST_TERMS = 8;
/** A comparison with less than this only keeps a formula from dividing by 0. */
const TINY = 1e-5;
const OPERATORS = ["+", "-", "*", "/", "^", "=", "<>", "<", ">", "<=", ">="];
const LISTING = ["MIN", "MAX", "AND", "OR"];
const ELEMENTWISE = ["IF", "ABS", "EXP", "LN", "SQRT", "NOT"];

const literal = (node: AstExpression | undefined): Stored =>
  node?.type === "Literal" ? node.value : undefined;

/** Applies an operation to lists term by term. A list of one serves every term. */
function termByTerm(name: string, lists: readonly Notation[][]): Notation[] {
  const length = Math.max(...lists.map((list) => list.length));
  if (lists.some((list) => list.length !== 1 && list.length !== length)) throw new NoNotation();
  return Array.from({ length }, (_, index) =>
    operation(
      name,
      lists.map((list) => list[index] ?? list[0]),
    ),
  );
}

class Reader {
  constructor(private readonly meanings: Meanings) {}

  formula(text: string | undefined): Notation[] {
    const tree = text === undefined ? undefined : parseFormula(text);
    if (!tree) throw new NoNotation();
    return this.terms(tree);
  }

  /** One notation for each cell of a range, or else just one. */
  private terms(node: AstExpression): Notation[] {
    switch (node.type) {
      case "Literal":
        return [constant(node.value)];
      case "ReferenceIdentifier":
        return this.places(node.value).map((place) => this.cell(place));
      case "CallExpression":
        return this.call(node);
      case "UnaryExpression":
      case "BinaryExpression":
        if (!OPERATORS.includes(node.operator)) throw new NoNotation();
        return termByTerm(
          node.operator,
          node.arguments.map((operand) => this.terms(operand)),
        );
      default:
        throw new NoNotation();
    }
  }

  private places(reference: string, most = MOST_TERMS): Place[] {
    const found = this.meanings.locate(reference);
    if (!found || found.area.rows * found.area.columns > most) throw new NoNotation();
    const { sheet, area } = found;
    return Array.from({ length: area.rows * area.columns }, (_, index) => ({
      sheet,
      row: area.row + Math.floor(index / area.columns),
      column: area.column + (index % area.columns),
    }));
  }

  /** The first year's "year before" is a cell of text, and counts as 0, as does an inserted blank. */
  private cell(place: Place): Notation {
    const symbol = this.meanings.symbol(place);
    if (!symbol && typeof (this.meanings.value(place) ?? "") !== "string") throw new NoNotation();
    return symbol ?? constant(0);
  }

  private call({ callee, arguments: given }: CallExpression): Notation[] {
    const id = functionId(callee.name);
    if (id)
      return this.formula(
        expanded(
          id,
          given.map((node) => this.argument(node)),
        ),
      );
    const name = bareName(callee.name);
    const branch = name === "IF" ? this.settledBranch(given) : undefined;
    if (branch || name === "N" || name === "IFERROR") return this.terms(branch ?? given[0]);
    const running = name === "SUM" || name === "SUMIF" ? this.overColumns(name, given) : undefined;
    if (running) return [running];
    const lists = given.map((node) => this.terms(node));
    if (name === "SUM") return [operation("+", lists.flat())];
    if (name === "SUMPRODUCT") return [operation("+", termByTerm("*", lists))];
    if (name === "SUMOVER" || LISTING.includes(name)) {
      return lists.flat().length > 1 ? [operation(name, lists.flat())] : lists.flat();
    }
    if (ELEMENTWISE.includes(name)) return termByTerm(name, lists).map(withoutGuard);
    throw new NoNotation();
  }

  /** The templates' SUMIF over columns picks those of the formula's own calendar year. */
  private overColumns(name: string, given: readonly AstExpression[]): Notation | undefined {
    const references = given.flatMap((node) =>
      node.type === "ReferenceIdentifier" ? node.value : [],
    );
    const span = this.meanings.span(references.at(-1) ?? "");
    if (!span || given.length !== (name === "SUM" ? 1 : 3) || references.length < given.length) {
      return undefined;
    }
    const places = references.map((reference) => this.places(reference, Infinity));
    const [years, [year] = []] = places.map((some) => some.map(this.meanings.value));
    const terms = places[places.length - 1]
      .filter((_, index) => name === "SUM" || years[index] === year)
      .map((place) => this.cell(place));
    const range = name === "SUM" ? span.reach : `${span.reach} in year`;
    return runningSum(range, span.symbol, terms);
  }

  /** A guard against missing inputs, and a choice that a word makes, are no part of the equation. */
  private settledBranch([test, then, otherwise]: readonly AstExpression[]):
    AstExpression | undefined {
    const isGuard = (node?: AstExpression): boolean =>
      node?.type === "ErrorLiteral" || literal(node) === VERDICTS.incomplete;
    if (isGuard(otherwise)) return then;
    if (isGuard(then)) return otherwise;
    if (test.type !== "BinaryExpression") return undefined;
    const limit = literal(test.arguments[1]);
    if (test.operator === "<" && typeof limit === "number" && limit > 0 && limit < TINY) {
      const [tested] = this.terms(test.arguments[0]);
      const value = tested.kind === "symbol" ? tested.figure?.value : undefined;
      if (typeof value === "number") return value < limit ? then : otherwise;
    }
    if (test.operator !== "=") return undefined;
    const [word, wanted] = test.arguments.map((node) =>
      node.type === "ReferenceIdentifier"
        ? this.meanings.value(this.places(node.value)[0])
        : literal(node),
    );
    if (typeof word !== "string" || typeof wanted !== "string") return undefined;
    return word.toLowerCase() === wanted.toLowerCase() ? then : otherwise;
  }

  private argument(node: AstExpression | null): Argument | undefined {
    if (!node) return undefined;
    const found = node.type === "ReferenceIdentifier" && this.meanings.locate(node.value);
    if (!found) return { formula: this.textOf(node), constant: literal(node) };
    return {
      ...found,
      valueAt: (row, column) => this.meanings.value({ sheet: found.sheet, row, column }),
    };
  }

  private textOf(node: AstExpression): string {
    if (node.type === "Literal") return node.raw;
    if (node.type === "ReferenceIdentifier") return node.value;
    if (!("arguments" in node)) throw new NoNotation();
    const operands = node.arguments.map((operand) => this.textOf(operand));
    if (node.type === "CallExpression") return `${node.callee.name}(${operands.join()})`;
    return `(${operands.length === 1 ? node.operator : ""}${operands.join(node.operator)})`;
  }
}

/** Undefined for a formula that cannot be printed as an equation. */
export function notationOf(formula: string, meanings: Meanings): Notation | undefined {
  try {
    const terms = new Reader(meanings).formula(formula);
    return terms.length === 1 ? terms[0] : undefined;
  } catch (error) {
    if (error instanceof NoNotation) return undefined;
    throw error;
  }
}

/** An equation as its text writes it, in the templates' notation. Its symbols need not be cells. */
export function writtenNotation(written: string): Notation | undefined {
  const symbols: string[] = [];
  const formula = written.replace(
    /\{([^{}]+)\}/g,
    (_, symbol: string) => `A${symbols.push(symbol)}`,
  );
  return notationOf(formula, {
    locate: (reference) => ({
      sheet: "",
      area: { row: Number(reference.slice(1)) - 1, column: 0, rows: 1, columns: 1 },
    }),
    value: () => undefined,
    span: () => undefined,
    symbol: ({ row }) => ({ kind: "symbol", symbol: symbols[row] }),
  });
}

/** "a = b = c", each side in the templates' notation. */
export function equation(...sides: string[]): Block {
  return { kind: "equation", sides: sides.flatMap((side) => writtenNotation(side) ?? []) };
}
