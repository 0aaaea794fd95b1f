/** A template's questions, as the commands list them. */
import { askedQuestions } from "../../taskpane/ui/templates/answers";
import type { Answers, Question, Template } from "../../templates/template";

export interface Listing {
  readonly questions?: boolean;
  readonly json?: boolean;
}

const quoted = (values: readonly { readonly value: string }[]): string =>
  values.map(({ value }) => JSON.stringify(value)).join(", ");

/** What an answer must be, in words that follow "Give". */
export function expected(question: Question): string {
  switch (question.kind) {
    case "one":
      return `one of ${quoted(question.choices)}`;
    case "several":
      return `a list, in [ ], of any of ${quoted(question.choices)}`;
    case "yesNo":
      return "true or false";
    case "date":
      return 'a date such as "2028-06-30"';
    case "text":
      return `a text of ${question.maxLength} characters at most`;
    case "number":
      return `a ${question.whole ? "whole " : ""}number from ${question.min} to ${question.max}`;
    case "rows":
      return `a list, in [ ], of ${question.maxRows} objects at most, one for each ${question.item}`;
  }
}

function linesOf(question: Question, answer: unknown, remark = ""): string[] {
  const choices = "choices" in question ? question.choices : [];
  const fields = question.kind === "rows" ? question.fields : [];
  const details = [
    question.label,
    ...(question.hint ? [question.hint] : []),
    `Give ${expected(question)}${choices.length + fields.length > 0 ? ":" : "."}`,
    ...choices.map(({ value, label }) => `  ${JSON.stringify(value)}  ${label}`),
    ...fields.flatMap((field) => linesOf(field, field.initial)).map((line) => `  ${line}`),
  ];
  return [
    `${question.id} = ${JSON.stringify(answer)}${remark}`,
    ...details.map((line) => `    ${line}`),
  ];
}

/** `open` are the ids of those that must still be answered. */
export function printQuestions(
  template: Template,
  answers: Answers,
  { json }: Listing,
  open: readonly string[] = [],
): void {
  const asked = askedQuestions(template, answers);
  const questions = template.questions.map((question) => ({
    ...question,
    answer: answers[question.id],
    isAsked: asked.includes(question),
    isOpen: open.includes(question.id),
  }));
  if (json) return console.log(JSON.stringify({ template: template.id, questions }, null, 2));
  console.log(`${template.title}\n`);
  for (const question of questions) {
    const remark = question.isOpen
      ? "  (must be answered)"
      : question.isAsked
        ? ""
        : "  (not asked with these answers)";
    console.log(linesOf(question, question.answer, remark).join("\n"));
  }
}
