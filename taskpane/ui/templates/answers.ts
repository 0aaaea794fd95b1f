/** The rules of a template's form. */
import { serialOfIso } from "../../../src/dates";
import {
  givenRows,
  settledRow,
  type Answer,
  type Answers,
  type Field,
  type ListQuestion,
  type Question,
  type Row,
} from "../../../templates/questions";
import type { Template } from "../../../templates/template";

/** A question that is no longer asked loses its answer, so that it decides nothing unseen. */
export function settledAnswers({ questions }: Template, answers: Answers): Answers {
  return questions.reduce(
    (settled, { id, when, initial }) =>
      when?.(settled) === false ? { ...settled, [id]: initial } : settled,
    answers,
  );
}

export function askedQuestions(template: Template, answers: Answers): Question[] {
  const settled = settledAnswers(template, answers);
  return template.questions.filter(({ when }) => when?.(settled) !== false);
}

export function askedFields(question: ListQuestion, row: Row): Field[] {
  const settled = settledRow(question, row);
  return question.fields.filter(({ when }) => when?.(settled) !== false);
}

/** What the user typed for a number. Text that is not one is kept, to be refused. */
export function numberAnswer(text: string): Answer {
  const typed = text.trim();
  if (typed === "") return null;
  // A comma before three digits could separate thousands, so it is not read.
  return /^-?\d+(\.\d+|,\d{1,2})?$/.test(typed) ? Number(typed.replace(",", ".")) : typed;
}

/** A question that starts empty may stay so: its template says whether it needs the answer. */
export function problemWith(question: Question, answer: Answer): string | undefined {
  if (answer === null && question.initial === null) return undefined;
  if (question.kind === "rows") return problemInRows(question, givenRows(answer));
  if (question.kind === "text") {
    const fits = typeof answer === "string" && answer.length <= question.maxLength;
    return fits ? undefined : `Enter ${question.maxLength} characters at most.`;
  }
  if (question.kind === "date") {
    const isDate = typeof answer === "string" && serialOfIso(answer) !== undefined;
    return isDate ? undefined : "Enter a day, a month and a four-digit year.";
  }
  if (question.kind !== "number") return undefined;
  const { min, max, whole } = question;
  const fits = typeof answer === "number" && answer >= min && answer <= max;
  if (fits && (!whole || Number.isInteger(answer))) return undefined;
  return `Enter a ${whole ? "whole " : ""}number from ${min} to ${max}.`;
}

function problemInRows(question: ListQuestion, rows: readonly Row[]): string | undefined {
  const { item, maxRows } = question;
  if (rows.length > maxRows) return `List ${maxRows} at most.`;
  const problems = rows.flatMap((row, index) =>
    askedFields(question, row).flatMap((field) => {
      const problem = problemWith(field, settledRow(question, row)[field.id]);
      return problem ? [`In ${item} ${index + 1}, "${field.label}": ${problem}`] : [];
    }),
  );
  return problems[0];
}
