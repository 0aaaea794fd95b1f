/** The first page: what the report is of, its result, and how to read it. */
import { EXAMPLE_LABEL } from "../../templates/kit/sheet";
import { isBlank } from "../cells";
import { cited, citedTable } from "../citation";
import { paragraph, type Block, type Figure, type Line } from "../content";
import type { Scope } from "../scope";

export const DISCLAIMER = "Written by Firedamp from the project's workbook. Not an official form.";

export const isExample = ({ cells }: Scope): boolean => cells.record.answers.example === true;

export interface Fact {
  readonly label: string;
  readonly line: Line;
}

export function projectLine(name: Figure | undefined): Line {
  return name && !isBlank(name) ? cited(name) : [{ placeholder: "the project's name" }];
}

export function opening(
  scope: Scope,
  title: string,
  project: Line,
  facts: readonly Fact[],
): Block[] {
  return [
    { kind: "paragraph", style: "title", line: [title] },
    { kind: "paragraph", style: "subtitle", line: project },
    ...(isExample(scope)
      ? [{ kind: "paragraph", style: "notice", line: [EXAMPLE_LABEL] } as const]
      : []),
    citedTable({
      caption: ["In short"],
      headings: [["Item"], ["Value"]],
      rows: facts.map(({ label, line }) => [[label], line]),
      widths: [4, 4, 2.4],
    }),
    paragraph(
      "These are the calculation chapters, to be pasted into the programme's own form. They are " +
        "not an official form, and Firedamp is not an official UNFCCC tool.",
    ),
    paragraph(
      "Every figure is read from the workbook, and its cell is given in small grey print: after it, or by the letter " +
        "under a table's heading and the number beside its row. Figures " +
        "are rounded only for showing. Text that only the consultant can write is marked in yellow.",
    ),
  ];
}
