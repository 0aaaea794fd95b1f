/** An equation in Word's own notation (OMML), broken into lines that fit the page. */
import { ImportedXmlComponent, type ParagraphChild } from "docx";
import { escaped, tag } from "../../xlsx/xml";
import type { Notation } from "../content";
import { isOperation, operation } from "../equations/notation";
import { STYLE } from "./styles";
import { partsOf } from "./text";

/** In characters. Word would break a longer line by itself, but LibreOffice would not. */
const LINE_WIDTH = 74;
const SCRIPT_SCALE = 0.75;

const SIGNS: Readonly<Record<string, readonly [sign: string, rank: number] | undefined>> = {
  "=": ["=", 1],
  "<>": ["≠", 1],
  "<": ["<", 1],
  ">": [">", 1],
  "<=": ["≤", 1],
  ">=": ["≥", 1],
  OR: [" or ", 0],
  AND: [" and ", 0.5],
  "+": ["+", 2],
  "-": ["−", 2],
  "*": ["×", 3],
  "/": ["÷", 3],
};
const ATOM = 9;

interface Piece {
  readonly xml: string;
  readonly width: number;
  /** A line may start with it. The lower the cost, the better the place. */
  readonly breakCost?: number;
}

const xmlOf = (pieces: readonly Piece[]): string => pieces.map(({ xml }) => xml).join("");
const widthOf = (pieces: readonly Piece[]): number =>
  pieces.reduce((sum, { width }) => sum + width, 0);
const part = (name: string, pieces: readonly Piece[]): string =>
  tag(`m:${name}`, {}, xmlOf(pieces));
const setting = (name: string, value: string): string => tag(`m:${name}`, { "m:val": value });

/** `isText` keeps it upright, and its commas and brackets from being read as mathematics. */
function run(text: string, isText = true, style?: string): Piece {
  const look = tag("w:rFonts", { "w:ascii": "Cambria Math", "w:hAnsi": "Cambria Math" });
  const xml =
    (isText ? tag("m:rPr", {}, tag("m:nor", {})) : "") +
    tag("w:rPr", {}, (style ? tag("w:rStyle", { "w:val": style }) : "") + look) +
    tag("m:t", { "xml:space": "preserve" }, escaped(text));
  return { xml: tag("m:r", {}, xml), width: text.length };
}

/** Where a line may start after a semicolon. A run of spaces alone would be dropped on import. */
const semicolon = (breakCost: number): Piece[] => [run("; "), { xml: "", width: 0, breakCost }];

function sign(text: string, breakCost: number): Piece {
  return { ...run(text, text.length > 1), width: text.length + 1.5, breakCost };
}

function scripted(base: readonly Piece[], side: "Sub" | "Sup", script: readonly Piece[]): Piece {
  const xml = tag(`m:s${side}`, {}, part("e", base) + part(side.toLowerCase(), script));
  return { xml, width: widthOf(base) + widthOf(script) * SCRIPT_SCALE };
}

function symbolPiece(symbol: string): Piece {
  const { base, below, above } = partsOf(symbol);
  const letters = { ...run(base), width: base.length * 1.25 };
  const lowered = below ? scripted([letters], "Sub", [run(below)]) : letters;
  return above ? scripted([lowered], "Sup", [run(above)]) : lowered;
}

function fenced(inside: string, open: string, close: string): string {
  const marks = tag("m:dPr", {}, setting("begChr", open) + setting("endChr", close));
  return tag("m:d", {}, marks + tag("m:e", {}, inside));
}

/** Brackets that grow cannot span lines, so a long run gets plain ones. */
function bracketed(pieces: readonly Piece[]): Piece[] {
  const width = widthOf(pieces) + 2;
  if (width < LINE_WIDTH / 2) return [{ xml: fenced(xmlOf(pieces), "(", ")"), width }];
  const deeper = pieces.map((piece) =>
    piece.breakCost === undefined ? piece : { ...piece, breakCost: piece.breakCost + 2 },
  );
  return [run("("), ...deeper, run(")")];
}

function rankOf(notation: Notation): number {
  if (notation.kind === "operation") {
    if (notation.name === "SUMOVER") return 2;
    return SIGNS[notation.name]?.[1] ?? ATOM;
  }
  const value = notation.kind === "figure" ? notation.figure.value : 0;
  return typeof value === "number" && value < 0 ? 1.5 : ATOM;
}

function operand(notation: Notation, leastRank: number): Piece[] {
  const pieces = piecesOf(notation);
  return rankOf(notation) < leastRank ? bracketed(pieces) : pieces;
}

function infix(name: string, operands: readonly Notation[]): Piece[] {
  const [text, rank] = SIGNS[name] as readonly [string, number];
  if (operands.length === 1) return [run(text, false), ...operand(operands[0], 3)];
  const laterRank = name === "-" || name === "/" ? rank + 0.5 : rank;
  return operands.flatMap((each, index) =>
    index === 0 ? operand(each, rank) : [sign(text, rank), ...operand(each, laterRank)],
  );
}

function fraction(operands: readonly Notation[]): Piece[] {
  const [dividend, divisor] = operands;
  // With two bars of one length, a / b / c could be read as a / (b / c).
  if (isOperation(dividend, "/")) {
    const [top, first] = dividend.operands;
    return fraction([top, operation("*", [first, divisor])]);
  }
  const [above, below] = operands.map(piecesOf);
  const width = Math.max(widthOf(above), widthOf(below));
  if (width > LINE_WIDTH * 0.75) return infix("/", operands);
  return [{ xml: tag("m:f", {}, part("num", above) + part("den", below)), width }];
}

function cases(operands: readonly Notation[]): Piece[] {
  const [condition, then, otherwise = [run("0")]] = operands.map(piecesOf);
  const lines = [
    [...then, sign("  if ", 1), ...condition],
    [...otherwise, run("  otherwise")],
  ];
  const width = Math.max(...lines.map(widthOf)) + 2;
  if (width > LINE_WIDTH * 0.8) return bracketed([...lines[0], ...semicolon(0), ...lines[1]]);
  const rows = tag("m:eqArr", {}, lines.map((line) => part("e", line)).join(""));
  return [{ xml: fenced(rows, "{", ""), width }];
}

function sigma([index, term]: readonly Notation[]): Piece[] {
  const body = operand(term, 3);
  const marks = setting("chr", "∑") + setting("limLoc", "undOvr") + setting("supHide", "1");
  const parts = part("sub", piecesOf(index)) + part("sup", []) + part("e", body);
  return [{ xml: tag("m:nary", {}, tag("m:naryPr", {}, marks) + parts), width: widthOf(body) + 4 }];
}

function piecesOf(notation: Notation): Piece[] {
  if (notation.kind === "symbol") return [symbolPiece(notation.symbol)];
  if (notation.kind === "figure") return [run(notation.figure.text, true, STYLE.figure)];
  if (notation.kind === "constant") return [run(String(notation.value))];
  const { name, operands } = notation;
  if (name === "/") return fraction(operands);
  if (name === "^") return [scripted(operand(operands[0], ATOM), "Sup", piecesOf(operands[1]))];
  if (name === "IF") return cases(operands);
  if (name === "SUMOVER") return sigma(operands);
  if (SIGNS[name]) return infix(name, operands);
  // A comma would read as part of a number.
  const list = operands.flatMap((each, index) => [
    ...(index > 0 ? semicolon(1) : []),
    ...piecesOf(each),
  ]);
  return [run(name.toLowerCase()), ...bracketed(list)];
}

/** Breaks at the cheapest sign in the later part of each line that is too long. */
function linesOf(pieces: readonly Piece[]): Piece[][] {
  if (widthOf(pieces) <= LINE_WIDTH) return [[...pieces]];
  let [width, cut, cost] = [0, 0, Infinity];
  for (const [index, { breakCost = Infinity, width: own }] of pieces.entries()) {
    if (width > LINE_WIDTH && cut > 0) break;
    const here = breakCost + (width < LINE_WIDTH / 3 ? ATOM : 0);
    if (index > 0 && here < Infinity && here <= cost) [cut, cost] = [index, here];
    width += own;
  }
  return cut === 0 ? [[...pieces]] : [pieces.slice(0, cut), ...linesOf(pieces.slice(cut))];
}

/** One component for each line of "a = b = c". */
export function wordEquation(sides: readonly Notation[], unit?: string): ParagraphChild[] {
  const pieces = sides.flatMap((side, index) => [
    ...(index > 0 ? [sign("=", 0)] : []),
    ...piecesOf(side),
  ]);
  return linesOf(unit ? [...pieces, run(` ${unit}`)] : pieces).map((line, index) => {
    // A line that starts with a sign needs something before it, or LibreOffice shows an error.
    const equation = part("oMath", index > 0 ? [run(""), ...line] : line);
    const left = tag("m:oMathParaPr", {}, setting("jc", "left"));
    return ImportedXmlComponent.fromXmlString(
      tag("m:oMathPara", {}, left + equation),
    ) as unknown as ParagraphChild;
  });
}
