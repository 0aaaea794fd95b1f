/** A site has hundreds of checks. Each of its sheets sums up its own, and hands one to the workbook. */
import { cell, f, type Check, type Expression, type Ref, type Sheet, type Term } from "../kit";
import { VERDICTS } from "../roles";

const WORST_FIRST = ["fail", "incomplete", "warning"] as const;

/** The first of the worst verdicts in a column, with its row's entry of `subjects`. */
export function worstOf(verdicts: Ref, subjects?: Ref): Expression {
  return WORST_FIRST.reduceRight(
    (otherwise: Expression, verdict) => {
      const row = f`MATCH(${`${VERDICTS[verdict]}*`},${verdicts},0)`;
      const found = f`INDEX(${verdicts},${row})`;
      const named = subjects ? f`${found}&" ("&INDEX(${subjects},${row})&")"` : found;
      return f`IFERROR(${named},${otherwise})`;
    },
    f`${VERDICTS.pass}`,
  );
}

/** Repeats a verdict that stands on another sheet. */
export function relayed(label: string, verdict: Ref): Check {
  const findings = WORST_FIRST.map((one) => {
    const { length } = VERDICTS[one];
    return {
      when: f`LEFT(${verdict},${length})=${VERDICTS[one]}`,
      verdict: one,
      says: f`MID(${verdict},${length + ": ".length + 1},255)`,
    };
  });
  return { label: `${verdict.sheet}: ${label}`, findings };
}

/** A row at the head of a sheet that shows the worst of its verdicts. */
export function verdictRow(sheet: Sheet, label: string, worst: () => Term, span: number): Ref {
  sheet.makeRoom(sheet.cursor, 2);
  return sheet.row([cell("label", label, { span: 2 }), cell("check", f`${worst}`, { span })])[1]
    .fixed;
}

export function countIncomplete(verdicts: Ref): Expression {
  return f`COUNTIF(${verdicts},${`${VERDICTS.incomplete}*`})`;
}
