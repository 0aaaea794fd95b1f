/** A formula as Excel stores it, which is not quite as it is typed. */
import { isFunction, parse, parseA1Ref, tokenize, tokenTypes } from "@borgar/fx";
import type { AstExpression, Token } from "@borgar/fx";
import { NEW_EXCEL_FUNCTIONS } from "@univerjs/engine-formula";
import type { Metadata } from "../engine/customFunctions";
import type { Pattern } from "../engine/pattern";
import { areaOf, type Workbook } from "../workbook/workbook";

/** These work on arrays in an ordinary formula too, except through IF and its like. */
const TAKES_ARRAYS = /^(SUMPRODUCT|SUMX\w+|MMULT|LOOKUP|INDEX|SLOPE|INTERCEPT|RSQ|CORREL)$/i;
const CHOOSES = /^(IF|IFERROR|IFNA|CHOOSE)$/i;
const TAKES_RANGES =
  /^((SUM|COUNT|AVERAGE|STDEV|MIN|MAX)[\w.]*|[HV]LOOKUP|MATCH|MEDIAN|LARGE|SMALL|RANK|PRODUCT|AND|OR|ROWS|COLUMNS|NPV|IRR)$/i;

/** Those that came after Excel 2007. Univer's list lacks a few. */
const PREFIXED = new Set([...NEW_EXCEL_FUNCTIONS, "CONCAT", "LAMBDA", "LET"]);

/** What a place in a formula accepts without the formula being an array formula. */
type Accepts = "value" | "range" | "array";

function needsArray(node: AstExpression | null, accepts: Accepts): boolean {
  if (!node) return false;
  if (node.type === "ReferenceIdentifier") {
    const reference = parseA1Ref(node.value);
    const area = reference && "range" in reference ? areaOf(reference.range) : undefined;
    return accepts === "value" && area !== undefined && area.rows * area.columns > 1;
  }
  if (!("arguments" in node)) return false;
  const name = "callee" in node && "name" in node.callee ? node.callee.name : "";
  const inner = (): Accepts => {
    if (TAKES_ARRAYS.test(name) || (accepts === "array" && !CHOOSES.test(name))) return "array";
    return TAKES_RANGES.test(name) || ("operator" in node && node.operator === ":")
      ? "range"
      : "value";
  };
  return node.arguments.some((argument) => needsArray(argument, inner()));
}

export class StoredFormulas {
  /** The stored name of each of the add-in's functions. */
  readonly addInNames: ReadonlyMap<string, string>;
  private readonly dynamic = new Map<Pattern, boolean>();

  constructor(
    private readonly workbook: Workbook,
    { functions }: Metadata,
  ) {
    this.addInNames = new Map(functions.map(({ name, id }) => [name, `_xldudf_${id}`]));
  }

  /** Without its "=", and with the prefixes that Excel hides from the user. */
  text(formula: string): string {
    const declaresNames = /\b(LET|LAMBDA)\(/i.test(formula);
    const stored = (token: Token): string => {
      if (isFunction(token)) return this.functionName(token.value.toUpperCase());
      const isLocal =
        declaresNames &&
        token.type === tokenTypes.REF_NAMED &&
        !this.workbook.names.has(token.value.toLowerCase());
      return isLocal ? `_xlpm.${token.value}` : token.value;
    };
    return tokenize(formula).map(stored).join("").slice(1);
  }

  /** Excel stores as a dynamic array each formula that calls an add-in or works on arrays. */
  isDynamic(pattern: Pattern): boolean {
    const isDynamic =
      this.dynamic.get(pattern) ??
      (pattern.calls.some((name) => this.addInNames.has(name)) ||
        needsArray(parse(tokenize(pattern.text)), "value"));
    this.dynamic.set(pattern, isDynamic);
    return isDynamic;
  }

  private functionName(name: string): string {
    if (name === "FILTER" || name === "SORT") return `_xlfn._xlws.${name}`;
    return this.addInNames.get(name) ?? (PREFIXED.has(name) ? `_xlfn.${name}` : name);
  }
}
