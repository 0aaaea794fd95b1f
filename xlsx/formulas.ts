/** The text of formulas. Patterns, not a parser: a sheet of hours has a hundred thousand. */
import { translateFormulaToA1, translateFormulaToR1C1 } from "@borgar/fx/xlsx";
import { cellAddress, onSheet } from "./addresses";
import type { Cell, Formula } from "./sheet";

const STRING = /"(?:[^"]|"")*"/.source;
const BRACKETED = /\[(?:'.|[^\]'])*\]/.source;
export const QUOTED_SHEET = /'(?:[^']|'')*'/.source;
export const WORD = /[\p{L}\p{N}_.\\]+/u.source;
/** A name or a cell, with its sheet if it has one. */
export const REFERENCE = `(?:(?:${QUOTED_SHEET}|${WORD})!)?[\\p{L}\\p{N}_.\\\\$]+`;

/** Makes a replacer that passes over strings and the names of table columns. */
export function outsideText(
  pattern: string,
): (formula: string, change: (match: string) => string) => string {
  const search = new RegExp(`${STRING}|(${pattern})|${BRACKETED}|${QUOTED_SHEET}|${WORD}`, "giu");
  return (formula, change) =>
    formula.replace(search, (all, match?: string) => (match ? change(match) : all));
}

const relativeForms = new WeakMap<Formula, string>();

/** The formula as it reads when it is copied to another cell. */
export function copiedTo(formula: Formula, { row, column }: Pick<Cell, "row" | "column">): string {
  if (formula.row === row && formula.column === column) return formula.text;
  const relative =
    relativeForms.get(formula) ??
    translateFormulaToR1C1(formula.text, cellAddress(formula.row, formula.column));
  relativeForms.set(formula, relative);
  return translateFormulaToA1(relative, cellAddress(row, column));
}

/** The cell's formula, with a shared one written out for it. */
export const formulaIn = (cell: Cell): string | undefined =>
  cell.formula && copiedTo(cell.formula, cell);

/** The id that a call would have in an add-in, however the program that saved it spells it. */
export const addInId = (callee: string): string =>
  callee
    .replace(/^(.*!)?(_xldudf_|_xll\.|_xludf\.)*/i, "")
    .replace(".", "_")
    .toUpperCase();

const replaceCalls = outsideText(`(?:\\[\\d+\\]!)?${WORD}\\(`);
const replaceSpills = outsideText(`ANCHORARRAY\\(${REFERENCE}\\)`);
const replaceLocals = outsideText("_xlpm\\.");

/** Without the prefixes that Excel hides, but for that of "@", which has no name to type. */
export const bareCallee = (callee: string): string =>
  callee.replace(/^(_xlfn\.|_xlws\.)+(?!SINGLE$)/i, "");

/** A stored formula as a user types it, with its "=". `typed` gives each function's name. */
export function typedFormula(stored: string, typed: (callee: string) => string): string {
  if (!/_xl|\.\w+\(/i.test(stored)) return `=${stored}`;
  const called = replaceCalls(stored, (call) => `${typed(call.slice(0, -1))}(`);
  const spilt = replaceSpills(called, (call) => `${call.slice("ANCHORARRAY(".length, -1)}#`);
  return `=${replaceLocals(spilt, () => "")}`;
}

const SHEETS = `(?:${QUOTED_SHEET}|(?:\\[\\d+\\])?${WORD}(?::${WORD})?)!`;
const replaceReferences = outsideText(
  `${SHEETS}(?:#REF!|[\\p{L}\\p{N}_.$]+(?::[$A-Z\\d]+(?![\\p{L}\\p{N}_.$!(]))?#?)?`,
);

/** The formula after a sheet got another name, or was deleted if there is none. */
export function withSheetRenamed(formula: string, from: string, to: string | undefined): string {
  const old = from.toLowerCase();
  if (!formula.toLowerCase().includes(old.replaceAll("'", "''"))) return formula;
  return replaceReferences(formula, (reference) => {
    const cut = reference.replace(/#REF!$/, "").lastIndexOf("!");
    // Two names are the ends of a run of sheets.
    const names = reference.slice(0, cut).replace(/^'|'$/g, "").replaceAll("''", "'").split(":");
    if (!names.some((name) => name.toLowerCase() === old)) return reference;
    if (to === undefined) return "#REF!";
    const renamed = names.map((name) => (name.toLowerCase() === old ? to : name));
    return onSheet(renamed.join(":"), reference.slice(cut + 1));
  });
}
