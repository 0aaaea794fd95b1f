/** Formulas are written as f`${flow}*${density}` and get their addresses when a sheet is described. */
import { absolute, areaAddress, onSheet, type Area } from "../../xlsx/addresses";

/** A cell or a range. In a formula it names its sheet only where that is another one. */
export class Ref {
  constructor(
    readonly sheet: string,
    readonly area: Area,
    readonly isFixed: boolean = false,
    /** A defined name, which formulas then use in place of the address. */
    readonly name?: string,
  ) {}

  /** Without sheet or dollar signs, as formats and charts take it. */
  get address(): string {
    return areaAddress(this.area);
  }

  /** With dollar signs, so that it stays put when a user fills the formula down or across. */
  get fixed(): Ref {
    return new Ref(this.sheet, this.area, true, this.name);
  }

  /** One cell, counted from this range's first. It may lie outside: (-1, 0) is the cell above. */
  cell(row: number, column = 0): Ref {
    const { area } = this;
    const place = { row: area.row + row, column: area.column + column, rows: 1, columns: 1 };
    return new Ref(this.sheet, place);
  }

  /** `count` of this range's rows, from the one at index `first`. */
  rows(first: number, count: number): Ref {
    return new Ref(this.sheet, { ...this.area, row: this.area.row + first, rows: count });
  }

  /** The range from this one's first cell to the last cell of `end`. */
  to({ area: end }: Ref): Ref {
    const { row, column } = this.area;
    const [rows, columns] = [end.row + end.rows - row, end.column + end.columns - column];
    return new Ref(this.sheet, { row, column, rows, columns }, this.isFixed);
  }

  textOn(sheet: string): string {
    if (this.name) return this.name;
    const address = this.isFixed ? absolute(this.address) : this.address;
    return sheet === this.sheet ? address : onSheet(this.sheet, address);
  }
}

/** A string becomes a quoted text, a list becomes arguments, and a function is called at the end. */
export type Term = Ref | Expression | string | number | boolean | readonly Term[] | (() => Term);

/** A formula, or a part of one, without the leading "=". */
export class Expression {
  constructor(
    private readonly pieces: readonly string[],
    private readonly terms: readonly Term[],
  ) {}

  textOn(sheet: string): string {
    let text = this.pieces[0];
    for (let index = 0; index < this.terms.length; index++) {
      const [term, after] = [this.terms[index], this.pieces[index + 1]];
      const inner = termText(term, sheet);
      const isCompound = term instanceof Expression || typeof term === "function";
      text += (isCompound && needsBrackets(text, inner, after) ? `(${inner})` : inner) + after;
    }
    return text;
  }
}

/** A line break and the indent after it are dropped. A nested part gets the brackets it needs. */
export function f(pieces: TemplateStringsArray, ...terms: readonly Term[]): Expression {
  return new Expression(
    pieces.map((piece) => (piece.includes("\n") ? piece.replace(/\n\s*/g, "") : piece)),
    terms,
  );
}

/** The terms with an operator between them; 0 if there are none. */
export function joined(operator: "+" | "*" | "&", terms: readonly Term[]): Expression {
  if (terms.length === 0) return f`0`;
  return new Expression(["", ...terms.slice(1).map(() => operator), ""], terms);
}

/** Nested IFs: the result of the first condition that holds. */
export function firstOf(
  cases: readonly (readonly [condition: Term, result: Term])[],
  otherwise: Term,
): Expression {
  return cases.reduceRight(
    (rest: Expression, [condition, result]) => f`IF(${condition},${result},${rest})`,
    f`${otherwise}`,
  );
}

function termText(term: Term, sheet: string): string {
  if (term instanceof Ref || term instanceof Expression) return term.textOn(sheet);
  if (typeof term === "function") return termText(term(), sheet);
  if (typeof term === "string") return `"${term.replaceAll('"', '""')}"`;
  if (typeof term === "object") return term.map((item) => termText(item, sheet)).join(",");
  return String(term).toUpperCase();
}

/** Excel's operators by how tightly they bind. */
const BINDING: Readonly<Record<string, number | undefined>> = {
  "=": 1,
  "<": 1,
  ">": 1,
  "&": 2,
  "+": 3,
  "-": 3,
  "*": 4,
  "/": 4,
  "^": 5,
};

function needsBrackets(before: string, inner: string, after: string): boolean {
  const previous = before.slice(-1);
  const [left, right] = [BINDING[previous] ?? 0, BINDING[after.charAt(0)] ?? 0];
  if (left + right === 0) return false;
  const loosest = loosestBinding(inner);
  return loosest < Math.max(left, right) || (loosest === left && !"+*&".includes(previous));
}

function loosestBinding(text: string): number {
  let [loosest, depth] = [Infinity, 0];
  for (const char of text.replace(/"[^"]*"|'[^']*'/g, "")) {
    if (char === "(" || char === ")") depth += char === "(" ? 1 : -1;
    else if (depth === 0) loosest = Math.min(loosest, BINDING[char] ?? Infinity);
  }
  return loosest;
}
