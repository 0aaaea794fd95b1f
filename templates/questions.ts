/** What a template asks, and the answers that it takes. */

/** A date is yyyy-mm-dd. Null is a number or date that has not been given. */
export type Answer = string | number | boolean | readonly string[] | null;
export type Answers = Readonly<Record<string, Answer>>;

export interface Choice {
  readonly value: string;
  readonly label: string;
}

export type Question = {
  readonly id: string;
  readonly label: string;
  readonly hint?: string;
  /** The question is asked only when this holds. */
  readonly when?: (answers: Answers) => boolean;
} & (
  | { readonly kind: "one"; readonly choices: readonly Choice[]; readonly initial: string }
  | {
      readonly kind: "several";
      readonly choices: readonly Choice[];
      readonly initial: readonly string[];
    }
  | { readonly kind: "yesNo"; readonly initial: boolean }
  | { readonly kind: "date"; readonly initial: string | null }
  | {
      readonly kind: "number";
      readonly min: number;
      readonly max: number;
      readonly whole?: boolean;
      readonly initial: number | null;
    }
);
