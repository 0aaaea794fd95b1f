/** What a verifier will ask about: the open warnings, and how the texts were interpreted. */
import { callsIn, functionName } from "../../audit/formulas/syntax";
import { interpretationsFor } from "../../audit/interpretations";
import { cited, citedTable } from "../citation";
import { heading, lead, paragraph, type Block } from "../content";
import type { Scope } from "../scope";
import { warns, type Verdict } from "../soundness";
import { aroundNames, withSymbols } from "./exhibits";

/** Every row of a table has the formulas of its first. */
function functionsUsed({ cells }: Scope): Set<string> {
  const formulas = cells.record.sheets.flatMap(({ name, layout }) =>
    layout.bands.flatMap(({ row, slots }) =>
      slots.map(({ column }) => cells.formula({ sheet: name, row, column }) ?? ""),
    ),
  );
  return new Set(formulas.flatMap(callsIn).map(functionName));
}

/** The checks are made once for the whole workbook. */
function reachOf({ cells, days }: Scope): Block[] {
  const [first, last] = ["First_day", "Last_day"].map((name) => cells.first(name));
  if (!first || !last || (first.value === days.from && last.value === days.to)) return [];
  return [
    lead(
      ...cited(
        "A warning may concern another monitoring period, as the checks cover all the workbook's days, ",
        first,
        " to ",
        last,
        ".",
      ),
    ),
  ];
}

export function warningsChapter(scope: Scope, checks: readonly Verdict[]): Block[] {
  const rows = checks
    .filter(({ verdict }) => warns(verdict))
    .map(({ cells: [label], verdict }) => [
      aroundNames(scope, label.text),
      [verdict],
      [{ placeholder: "the explanation" }],
    ]);
  const headings = [["Check"], ["The workbook says"], ["Explanation"]];
  return [
    heading(1, "Open warnings"),
    ...(rows.length > 0 ? reachOf(scope) : []),
    rows.length > 0
      ? citedTable({
          caption: ["Warnings of the checks"],
          headings,
          rows,
          widths: [3, 3.4, 2.6, 0.6],
        })
      : paragraph("Every check of the workbook passes."),
  ];
}

export function interpretationsChapter(scope: Scope): Block[] {
  const { snapshot, record } = scope.cells;
  const texts = interpretationsFor(snapshot, [record], functionsUsed(scope));
  return [
    heading(1, "Interpretations of the texts"),
    lead(
      "Where a text is faulty, silent or open to two meanings, the workbook interprets it as follows.",
    ),
    ...texts.map(({ text, interpretations }): Block => ({
      kind: "table",
      caption: [`Interpretations: ${text}`],
      headings: [["Place"], ["The text"], ["The workbook"]],
      rows: interpretations.map(({ place, printed, applied }) =>
        [place, printed, applied].map(withSymbols),
      ),
      widths: [2, 5, 6],
    })),
  ];
}
