/** What stays the same in a cell of format 1 under any dates, copy's suffix or number of rows. */
import { isFormula, type Content } from "../../description";
import { hashOf, normalised } from "../../record/prints";

/** A longer formula lists cells by the dozen, in more ways than could be recorded. */
const LONGEST_SHAPE = 120;

function shapeOf(formula: string): string {
  const shape = normalised(formula, () => "R")
    .replace(/"(?:[^"]|"")*"/g, "T")
    .replace(/[\w.]+\(?/g, (word) => {
      if (word.endsWith("(") || /^(\d*\.\d+|[012])$/.test(word)) return word;
      return /^\d/.test(word) ? "9" : "R";
    });
  const isList = shape.length > LONGEST_SHAPE || shape.includes("COUNT");
  if (!isList) return shape.replace(/([+,]R)\1+/g, "$1");
  return [...new Set(shape.match(/[A-Z][\w.]*\(|[*/^]/g))].sort().join("");
}

export function signatureOf(sheetKey: string, content: Exclude<Content, null>): string {
  const text = isFormula(content)
    ? shapeOf(content.formula)
    : `${content}`.replace(/ \(\d+\)|\d{4}(-\d\d-\d\d)?|\r/g, "");
  return hashOf(`${sheetKey}|${text}`);
}
