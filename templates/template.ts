/** A template asks questions, and turns the answers into a description of sheets. */
import type { WorkbookDescription } from "./description";
import { Naming, type TakenNames } from "./naming";
import type { Answers, Question } from "./questions";

export type * from "./questions";

/** Raise it only together with a migration of older workbooks. */
export const FORMAT_VERSION = 1;

/**
 * Each scaffolded template has this defined name (with its copy's suffix) over two cells, one above
 * the other: the template's id and the format version.
 */
export const RECORD_NAME = "Firedamp_template";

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
    const description = template.describe(complete, naming);
    const clashes =
      description.sheets.some(({ name }) => sheets.has(name.toLowerCase())) ||
      description.names.some(({ name }) => names.has(name.toLowerCase()));
    if (!clashes) return description;
  }
}
