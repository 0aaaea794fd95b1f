/** What a template asks, and the answers that it takes. All answers are plain JSON. */

/** A date is yyyy-mm-dd. Null is a number or date that has not been given. */
export type Simple = string | number | boolean | null;

/** One row of a list, by the ids of its fields. */
export type Row = Readonly<Record<string, Simple>>;

export type Answer = Simple | readonly string[] | readonly Row[];
export type Answers = Readonly<Record<string, Answer>>;

export interface Choice {
  readonly value: string;
  readonly label: string;
}

interface Asked {
  readonly id: string;
  readonly label: string;
  readonly hint?: string;
  /** It is asked only when this holds. A list's field is given its own row as the answers. */
  readonly when?: (answers: Answers) => boolean;
}

/** A question with a single answer, which can also be asked in each row of a list. */
export type Field = Asked &
  (
    | { readonly kind: "one"; readonly choices: readonly Choice[]; readonly initial: string }
    | { readonly kind: "yesNo"; readonly initial: boolean }
    | { readonly kind: "date"; readonly initial: string | null }
    | { readonly kind: "text"; readonly maxLength: number; readonly initial: string }
    | {
        readonly kind: "number";
        readonly min: number;
        readonly max: number;
        readonly whole?: boolean;
        readonly initial: number | null;
      }
  );

export interface ListQuestion extends Asked {
  readonly kind: "rows";
  /** What one row is, in lower case: "device". */
  readonly item: string;
  readonly fields: readonly Field[];
  readonly maxRows: number;
  readonly initial: readonly Row[];
  /** What a row that the user adds starts with, beside its fields' initial answers. */
  readonly next?: (rows: readonly Row[], answers: Answers) => Row;
}

export type Question =
  | Field
  | ListQuestion
  | (Asked & {
      readonly kind: "several";
      readonly choices: readonly Choice[];
      readonly initial: readonly string[];
    });

const listOf = (answer: Answer | undefined): readonly (string | Row)[] =>
  Array.isArray(answer) ? answer : [];

/** The choices made for a question of the kind "several". */
export function chosen(answers: Answers, id: string): readonly string[] {
  return listOf(answers[id]).filter((choice) => typeof choice === "string");
}

/** A list's rows as they were given, which may leave fields out. */
export function givenRows(answer: Answer | undefined): Row[] {
  return listOf(answer).filter((row) => typeof row === "object");
}

/** A field that the row leaves out, or that is not asked of it, has its initial answer. */
export function settledRow({ fields }: ListQuestion, row: Row): Row {
  const settled: Record<string, Simple> = {};
  for (const { id, initial, when } of fields) {
    settled[id] = id in row && when?.(settled) !== false ? row[id] : initial;
  }
  return settled;
}

/** A list's rows, each with every field. */
export function rowsOf(question: ListQuestion, answers: Answers): Row[] {
  return givenRows(answers[question.id]).map((row) => settledRow(question, row));
}
