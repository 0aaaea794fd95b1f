/** Checks as live formulas, and the one verdict that gathers them. */
import { VERDICTS } from "../roles";
import { cell } from "./cell";
import { f, firstOf, joined, type Expression, type Ref, type Term } from "./formula";
import { linesOf } from "./layout";
import type { Sheet } from "./sheet";

export interface Finding {
  readonly when: Term;
  readonly verdict: "warning" | "fail" | "incomplete";
  /** What is wrong and the fix. A text in a formula holds 255 characters at most. */
  readonly says: string | Expression;
}

export interface Check {
  readonly label: string;
  /** The first that holds is shown; with none, the check passes. */
  readonly findings: readonly Finding[];
}

/** The formula for a cell with the role "check", which gets its colours by itself. */
export function verdictOf(findings: readonly Finding[]): Expression {
  const cases = findings.map(({ when, verdict, says }) => {
    const start = `${VERDICTS[verdict]}: `;
    return [when, typeof says === "string" ? start + says : f`${start}&${says}`] as const;
  });
  const inError = `${VERDICTS.fail}: a cell that this check reads holds an error`;
  return f`IFERROR(${firstOf(cases, VERDICTS.pass)},${inError})`;
}

/** The lines that the longest verdict takes in a column's width; two at least. */
function verdictLines(findings: readonly Finding[], width: number): number {
  const texts = findings.flatMap(({ verdict, says }) =>
    typeof says === "string" ? [`${VERDICTS[verdict]}: ${says}`] : [],
  );
  return Math.max(2, ...texts.map((text) => linesOf(text, width)));
}

/** One row for each check. Hands back the range of verdicts. */
export function checkRows(
  sheet: Sheet,
  checks: readonly Check[],
  [labelSpan, verdictSpan]: readonly [number, number] = [1, 1],
): Ref {
  const verdicts = checks.map(({ label, findings }) => {
    sheet.makeRoom(sheet.cursor, verdictLines(findings, sheet.widthOf(labelSpan, verdictSpan)));
    return sheet.row([
      cell("label", label, { span: labelSpan }),
      cell("check", verdictOf(findings), { span: verdictSpan }),
    ])[1];
  });
  return verdicts[0].to(verdicts[verdicts.length - 1]).fixed;
}

/** How many cells of the ranges show a verdict. */
export function countOf(verdict: keyof typeof VERDICTS, ranges: readonly Ref[]): Expression {
  const word = VERDICTS[verdict];
  return joined(
    "+",
    ranges.map((range) => f`SUMPRODUCT(--(LEFT(${range},${word.length})=${word}))`),
  );
}

/** How many cells of the ranges are empty: `blanksIn(book.required("input"))`. */
export function blanksIn(ranges: readonly Ref[]): Expression {
  return joined(
    "+",
    ranges.map((range) => f`COUNTBLANK(${range})`),
  );
}

/** The figure, or the word "incomplete" while `isIncomplete` holds. */
export function unlessIncomplete(isIncomplete: Term, figure: Term): Expression {
  return f`IF(${isIncomplete},${VERDICTS.incomplete},${figure})`;
}
