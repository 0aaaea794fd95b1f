/** A formula as Excel stores it, which is not quite as it is typed. */
import { parse, parseA1Ref, tokenize, tokenTypes } from "@borgar/fx";
import type { AstExpression, Token } from "@borgar/fx";
import { NEW_EXCEL_FUNCTIONS } from "@univerjs/engine-formula";
import { outsideText, REFERENCE, WORD } from "../../xlsx/formulas";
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

const replaceCalls = outsideText(`${WORD}\\(`);
const replaceSpills = outsideText(`${REFERENCE}#`);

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
    /** How the opened file spells each function that it calls, by its name in capitals. */
    private readonly spellings: ReadonlyMap<string, string> = new Map(),
  ) {
    this.addInNames = new Map(functions.map(({ name, id }) => [name, `_xldudf_${id}`]));
  }

  /** Without its "=", and with the prefixes that Excel hides from the user. */
  text(formula: string): string {
    const spilt = formula.includes("#")
      ? replaceSpills(formula, (spill) => `_xlfn.ANCHORARRAY(${spill.slice(0, -1)})`)
      : formula;
    const local = /\b(LET|LAMBDA)\(/i.test(spilt) ? this.withLocalNames(spilt) : spilt;
    return replaceCalls(local, (call) => `${this.functionName(call.slice(0, -1))}(`).slice(1);
  }

  /** Excel stores as a dynamic array each formula that calls an add-in or works on arrays. */
  isDynamic(pattern: Pattern): boolean {
    const isDynamic =
      this.dynamic.get(pattern) ??
      (pattern.unsupported !== undefined ||
        pattern.calls.some((name) => this.addInNames.has(name)) ||
        needsArray(parse(tokenize(pattern.text)), "value"));
    this.dynamic.set(pattern, isDynamic);
    return isDynamic;
  }

  private withLocalNames(formula: string): string {
    const tokens = tokenize(formula);
    const declared = new Set(
      tokens
        .filter(({ type, value }) => type === tokenTypes.REF_NAMED && !value.includes("!"))
        .map(({ value }) => value.toLowerCase()),
    );
    for (const { name } of [...this.workbook.allNames(), ...this.workbook.tables]) {
      declared.delete(name.toLowerCase());
    }
    const stored = ({ value }: Token): string =>
      declared.has(value.toLowerCase()) ? `_xlpm.${value}` : value;
    return tokens.map(stored).join("");
  }

  private functionName(typed: string): string {
    const name = typed.toUpperCase();
    if (name === "FILTER" || name === "SORT") return `_xlfn._xlws.${name}`;
    const known = this.addInNames.get(name) ?? this.spellings.get(name);
    if (known) return known;
    if (name.startsWith("_XL")) return typed;
    return PREFIXED.has(name) ? `_xlfn.${name}` : name;
  }
}
