/** Turns the text of a formula into a term. */
import { parseA1Ref, type AstExpression, type CallExpression } from "@borgar/fx/xlsx";
import { NoNativeForm } from "../../functions/native";
import { onSheet } from "../../xlsx/addresses";
import { errorValue, type Cell, type Formula, type Sheet } from "../../xlsx/sheet";
import { sameName, type DefinedName, type Workbook } from "../../xlsx/workbook";
import { levelWith, rangeTerm, spillOf, tableTerm, type Shift } from "./references";
import { bareName, functionId, parseFormula, wordsIn } from "./syntax";
import { constantTerm, unnamed, type Constant, type Term, type Position } from "./terms";

type Node = AstExpression | null;

interface Scope {
  readonly at: Position;
  readonly shift: Shift;
  /** The sheet whose own names come first. A name of the whole workbook has none. */
  readonly names: Sheet | undefined;
  /** What LET and LAMBDA have bound. */
  readonly bound: ReadonlyMap<string, Term>;
  readonly depth: number;
}

const MAX_NAME_DEPTH = 16;
const NOTHING_BOUND = new Map<string, Term>();
const RELATIVE = /^[A-Z]{1,3}\d+$/i;
const keyOf = (name: string): string => name.replace(/^_xlpm\./i, "").toLowerCase();

export class Resolver {
  private readonly trees = new WeakMap<Formula | DefinedName, AstExpression | undefined>();
  private readonly namedTerms = new Map<DefinedName, Term>();
  private readonly names = new Map<string, DefinedName[]>();

  constructor(private readonly workbook: Workbook) {
    for (const defined of workbook.names) {
      this.names.set(keyOf(defined.name), [...this.namesCalled(defined.name), defined]);
    }
  }

  /** Throws `NoNativeForm` for a formula that cannot be read. */
  cellTerm(sheet: Sheet, { row, column }: Pick<Cell, "row" | "column">, formula: Formula): Term {
    const shift = { rows: row - formula.row, columns: column - formula.column };
    const at = { sheet, row, column };
    const scope = { at, shift, names: sheet, bound: NOTHING_BOUND, depth: 0 };
    const isShared = shift.rows !== 0 || shift.columns !== 0;
    return this.term(isShared ? this.tree(formula) : readable(parseFormula(formula.text)), scope);
  }

  nameTerm(defined: DefinedName): Term {
    const at = { sheet: defined.sheet ?? this.workbook.sheets[0], row: 0, column: 0 };
    return this.defined(defined, { at, depth: 0 });
  }

  /** What the text of an INDIRECT stands for, if it is an address or a name. */
  indirect(text: string, at: Position): Term | undefined {
    const node = parseFormula(text);
    if (node?.type !== "ReferenceIdentifier") return undefined;
    const shift = { rows: 0, columns: 0 };
    return this.term(node, { at, shift, names: at.sheet, bound: NOTHING_BOUND, depth: 0 });
  }

  namesCalled(name: string): readonly DefinedName[] {
    return this.names.get(keyOf(name)) ?? [];
  }

  /** The name means something else in each cell, or is a function. */
  isFloating(defined: DefinedName, depth = 0): boolean {
    const { formula } = defined;
    if (
      depth > MAX_NAME_DEPTH ||
      /LAMBDA\(|#This Row|\[@|SINGLE\(|(ROW|COLUMN)\(\)/i.test(formula)
    ) {
      return true;
    }
    const isRelative = /[!:][A-Z]{1,3}(\$\d|:)|\$[A-Z]{1,3}\d/i.test(formula);
    const inner = (word: string): boolean =>
      RELATIVE.test(word) ||
      this.namesCalled(word.replace(/\($/, "")).some(
        (other) => other !== defined && this.isFloating(other, depth + 1),
      );
    return isRelative || wordsIn(formula).some(inner);
  }

  private tree(source: Formula | DefinedName): AstExpression {
    if (!this.trees.has(source)) {
      this.trees.set(source, parseFormula("text" in source ? source.text : source.formula));
    }
    return readable(this.trees.get(source));
  }

  private term(node: AstExpression, scope: Scope): Term {
    switch (node.type) {
      case "Literal":
        return constantTerm(node.value);
      case "ErrorLiteral":
        return constantTerm(errorValue(node.value));
      case "ArrayExpression": {
        const valueOf = (cell: AstExpression): Constant => this.term(cell, scope) as Constant;
        const cells = node.elements.map((row) => row.map((cell) => valueOf(cell).cells[0][0]));
        return { kind: "constant", cells };
      }
      case "ReferenceIdentifier":
        if (node.kind === "name") return this.name(node.value, scope);
        if (node.kind !== "table")
          return rangeTerm(this.workbook, node.value, scope.at, scope.shift);
        return tableTerm(this.workbook, node.value, scope.at) ?? foreign(node.value);
      case "UnaryExpression":
      case "BinaryExpression":
        return operation(node.operator, undefined, this.terms(node.arguments, scope), scope.at);
      case "CallExpression":
        return this.call(node, scope);
      case "LetExpression": {
        const pairs = node.declarations.flatMap(({ id, init }) => [id, init]);
        return this.let([...pairs, node.body] as Node[], scope);
      }
      default:
        throw new NoNativeForm("it is built on LAMBDA, which Excel 2016 does not have");
    }
  }

  private terms(nodes: readonly Node[], scope: Scope): (Term | null)[] {
    return nodes.map((node) => node && this.term(node, scope));
  }

  private call(node: CallExpression, scope: Scope): Term {
    const callee = node.callee as { name?: string };
    if (callee.name === undefined)
      return this.apply(node.callee as unknown as Node, node, scope, scope);
    const name = bareName(callee.name);
    if (name === "LET") return this.let(node.arguments, scope);
    if (name === "LAMBDA")
      throw new NoNativeForm("it is built on LAMBDA, which Excel 2016 does not have");
    const id = functionId(callee.name);
    if (id) return { kind: "call", id, operands: this.terms(node.arguments, scope) };
    const defined = this.lookUp(callee.name, scope.names);
    if (defined && /^(_xlfn\.)?LAMBDA\(/i.test(defined.formula)) {
      return this.apply(this.tree(defined), node, scope, inside(defined, scope));
    }
    return operation(name, callee.name, this.terms(node.arguments, scope), scope.at);
  }

  /** Excel 2016 has no LET: each value is written where its name is used. */
  private let(nodes: readonly Node[], scope: Scope): Term {
    const bound = new Map(scope.bound);
    for (let at = 0; at + 2 < nodes.length; at += 2) {
      bound.set(boundName(nodes[at]), this.term(readable(nodes[at + 1]), { ...scope, bound }));
    }
    return this.term(readable(nodes.at(-1)), { ...scope, bound });
  }

  private apply(lambda: Node, call: CallExpression, outer: Scope, inner: Scope): Term {
    let parts: readonly Node[] = [];
    if (lambda?.type === "LambdaExpression") parts = [...lambda.params, lambda.body] as Node[];
    if (lambda?.type === "CallExpression") parts = lambda.arguments;
    const bound = new Map(inner.bound);
    parts.slice(0, -1).forEach((parameter, index) => {
      bound.set(boundName(parameter), this.term(readable(call.arguments[index]), outer));
    });
    return this.term(readable(parts.at(-1)), { ...inner, bound });
  }

  private lookUp(name: string, sheet: Sheet | undefined): DefinedName | undefined {
    const candidates = this.namesCalled(name);
    return candidates.find((own) => own.sheet === sheet) ?? candidates.find((own) => !own.sheet);
  }

  private name(text: string, scope: Scope): Term {
    const bound = scope.bound.get(keyOf(text));
    if (bound) return bound;
    const parsed = text.includes("!") ? parseA1Ref(text) : { name: text };
    const {
      name = text,
      sheetName,
      workbookName,
    } = { sheetName: "", workbookName: "", name: text, ...parsed };
    if (workbookName && workbookName !== "0") return foreign(text);
    const owner = this.workbook.sheets.find((sheet) => sameName(sheet.name, sheetName));
    const defined = this.lookUp(name, workbookName ? undefined : (owner ?? scope.names));
    if (defined) return this.defined(defined, scope);
    return tableTerm(this.workbook, name, scope.at) ?? constantTerm(errorValue("#NAME?"));
  }

  private defined(definition: DefinedName, scope: Pick<Scope, "at" | "depth">): Term {
    const known = this.namedTerms.get(definition);
    if (known) return known;
    const term = this.term(this.tree(definition), inside(definition, scope));
    if (this.isFloating(definition)) return term;
    const { name, sheet } = definition;
    const text = sheet ? onSheet(sheet.name, name) : name;
    const named = { kind: "named", definition, text, term } as const;
    this.namedTerms.set(definition, named);
    return named;
  }
}

/** A name's relative references are written for A1. */
function inside({ name, sheet }: DefinedName, { at, depth }: Pick<Scope, "at" | "depth">): Scope {
  if (depth > MAX_NAME_DEPTH) throw new NoNativeForm(`the name ${name} refers to itself`);
  const shift = { rows: at.row, columns: at.column };
  return { at, shift, names: sheet, bound: NOTHING_BOUND, depth: depth + 1 };
}

function readable(node: Node | undefined): AstExpression {
  if (!node) throw new NoNativeForm("its formula could not be read");
  return node;
}

const foreign = (text: string): Term => ({ kind: "foreign", text, isSingle: false });

function boundName(node: Node): string {
  const { name, value } = node as { name?: string; value?: string };
  return keyOf(name ?? String(value));
}

/** Settles what depends on where the formula stands, or needs a later Excel. */
function operation(
  name: string,
  callee: string | undefined,
  operands: (Term | null)[],
  at: Position,
): Term {
  const [first] = operands;
  if (!first && name === "ROW") return constantTerm(at.row + 1);
  if (!first && name === "COLUMN") return constantTerm(at.column + 1);
  const inner = first && unnamed(first);
  if (inner?.kind === "reference" && (name === "ANCHORARRAY" || name === "#")) {
    return spillOf(inner.region);
  }
  if (first && (name === "SINGLE" || name === "@")) {
    if (inner?.kind === "reference") return levelWith(inner.region, at);
    return { kind: "operation", name: "SINGLE", callee: "_xlfn.SINGLE", operands };
  }
  return { kind: "operation", name, callee, operands, at: name === "INDIRECT" ? at : undefined };
}
