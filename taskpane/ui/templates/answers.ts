/** The rules of a template's form. */
import { serialOfIso } from "../../../src/dates";
import type { Answer, Answers, Question, Template } from "../../../templates/template";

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
