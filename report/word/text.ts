/** A line of the report as runs of text. */
import { TextRun, type IRunOptions } from "docx";
import { isFigure, type Inline, type Line } from "../content";
import { STYLE } from "./styles";

const NOT_IN_XML = /(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;

/** Such as First_day: two words, which a subscript would run together. */
const NAME = /^(?!Eff_)[A-Z][a-z]+_[a-z]{3,}$/;

/** "BE_MR,y" is BE with the subscript MR,y, and "d_k^max" has a superscript too. */
export function partsOf(symbol: string): { base: string; below?: string; above?: string } {
  if (NAME.test(symbol)) return { base: symbol };
  const [stem, above] = symbol.split("^");
  const [base, ...below] = stem.split("_");
  return { base, below: below.join(" ") || undefined, above };
}

function runs(text: string, look: IRunOptions = {}): TextRun[] {
  return text
    .replace(NOT_IN_XML, "\uFFFD")
    .split(/\r\n?|\n/)
    .map((piece, index) => new TextRun({ ...look, text: piece, break: index > 0 ? 1 : 0 }));
}

function runsOfInline(inline: Inline): TextRun[] {
  if (typeof inline === "string") return runs(inline);
  if (isFigure(inline)) return runs(inline.text, { style: STYLE.figure });
  if ("cells" in inline) return runs(inline.cells, { style: STYLE.cells });
  if ("placeholder" in inline) {
    return runs(`[To write: ${inline.placeholder}]`, { style: STYLE.placeholder });
  }
  const { base, below, above } = partsOf(inline.symbol);
  return [
    ...runs(base),
    ...(below ? runs(below, { subScript: true }) : []),
    ...(above ? runs(above, { superScript: true }) : []),
  ];
}

export const runsOf = (line: Line): TextRun[] => line.flatMap(runsOfInline);
