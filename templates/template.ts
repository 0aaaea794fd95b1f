/** A template asks questions, and turns the answers into a description of sheets. */
import type { WorkbookDescription } from "./description";
import { RECORD_NAME } from "./format";
import { Naming, type TakenNames } from "./naming";
import type { Answers, Question } from "./questions";
import { recorded } from "./record/write";

export { FORMAT_VERSION, RECORD_NAME } from "./format";
export type * from "./questions";

export interface Template {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  /** Every template has the yes-or-no question "example": fill it with made-up data. */
  readonly questions: readonly Question[];
  /** The answers of the example workbook that is published, where they differ from the initial. */
  readonly showcase?: Answers;
  /** Pure. Throws an `InputError` for answers that cannot go together. */
  readonly describe: (answers: Answers, naming: Naming) => WorkbookDescription;
}

export function initialAnswers(template: Template): Answers {
  return Object.fromEntries(template.questions.map(({ id, initial }) => [id, initial]));
}

/** Describes the first copy of the template whose sheet and range names are all free. */
export function describeBeside(
  template: Template,
  answers: Answers,
  taken: TakenNames = { sheets: [], names: [] },
): WorkbookDescription {
  const lowered = (names: readonly string[]): Set<string> =>
    new Set(names.map((name) => name.toLowerCase()));
  const [sheets, names] = [lowered(taken.sheets), lowered(taken.names)];
  const complete = { ...initialAnswers(template), ...answers };
  for (let copy = 1; ; copy++) {
    const naming = new Naming(copy);
    if (names.has(naming.name(RECORD_NAME).toLowerCase())) continue;
    const description = recorded(template.describe(complete, naming), naming, complete);
    const clashes =
      description.sheets.some(({ name }) => sheets.has(name.toLowerCase())) ||
      description.names.some(({ name }) => names.has(name.toLowerCase()));
    if (!clashes) return description;
  }
}
