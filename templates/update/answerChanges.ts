/** The part of the summary that follows from the answers and the format alone. */
import { FORMAT_VERSION } from "../format";
import {
  chosen,
  givenRows,
  rowsOf,
  type Answers,
  type ListQuestion,
  type Question,
} from "../questions";
import type { Row } from "../questions";
import { correctionsSince } from "./corrections";
import type { Found } from "./found";
import type { Change } from "./plan";
import { listed } from "./wording";

function answerText(question: Question, answers: Answers): string {
  const answer = answers[question.id];
  if (question.kind === "yesNo") return answer ? "yes" : "no";
  if (question.kind !== "one" && question.kind !== "several") return `${answer ?? ""}` || "none";
  const values = question.kind === "one" ? [answer] : chosen(answers, question.id);
  const made = question.choices.filter(({ value }) => values.includes(value));
  return made.map(({ label }) => label).join(", ") || "none";
}

function changeOf(question: Question, old: Answers | undefined, answers: Answers): string[] {
  if (question.when?.(answers) === false) return [];
  const is = answerText(question, answers);
  if (!old || question.when?.(old) === false) return [`${question.label}: ${is}.`];
  const was = answerText(question, old);
  return was === is ? [] : [`${question.label}: ${is} (was ${was}).`];
}

/** A row goes by its first answer that is always given: a device's name, or a period's last day. */
function listChanges(question: ListQuestion, old: Answers, answers: Answers): string[] {
  const [before, after] = [old, answers].map((all) =>
    question.when?.(all) === false ? [] : rowsOf(question, all),
  );
  const { fields, label } = question;
  const naming = fields.find(({ id }) => [...before, ...after].every((row) => row[id]));
  const nameOf = (row: Row): string => `${row[(naming ?? fields[0]).id]}`;
  const twinIn = (rows: readonly Row[], row: Row): Row | undefined =>
    rows.find((one) => nameOf(one) === nameOf(row));
  const lacking = (rows: readonly Row[], others: readonly Row[], words: string): string[] => {
    const names = rows.filter((row) => !twinIn(others, row)).map(nameOf);
    return names.length > 0 ? [`${label}, ${words}: ${listed(names)}.`] : [];
  };
  const edits = before.flatMap((was) => {
    const is = twinIn(after, was);
    const texts = is ? fields.flatMap((field) => changeOf(field, was, is)) : [];
    return texts.length > 0 ? `${nameOf(was)}. ${texts.join(" ")}` : [];
  });
  return [...lacking(after, before, "added"), ...lacking(before, after, "removed"), ...edits];
}

function assumptions({ template, assumed, answers: old }: Found, answers: Answers): Change[] {
  const texts = template.questions
    .filter(({ id, kind }) => assumed.includes(id) && kind !== "rows")
    .filter(
      ({ id, when }) =>
        answers[id] === old[id] && answers[id] !== null && when?.(answers) !== false,
    )
    .flatMap((question) => changeOf(question, undefined, answers));
  const text = `The workbook had no answer to these, so check them. ${texts.join(" ")}`;
  return texts.length > 0 ? [{ kind: "answer", text, needsAttention: true }] : [];
}

/** `renamed` gives the new name of a device by its earlier one. */
export function answerChanges(
  found: Found,
  answers: Answers,
  renamed: ReadonlyMap<string, string>,
): Change[] {
  const { template, format, open } = found;
  const devices = givenRows(found.answers.devices).map((row) => ({
    ...row,
    name: renamed.get(`${row.name}`.trim()) ?? row.name,
  }));
  const old = { ...found.answers, devices };
  const renamings = [...renamed].map(([was, is]) => `${was} is now called ${is}.`);
  const changed = template.questions.flatMap((question) =>
    question.kind === "rows"
      ? listChanges(question, old, answers)
      : changeOf(question, open.includes(question.id) ? undefined : old, answers),
  );
  const migration = `The workbook goes from format ${format} to ${FORMAT_VERSION}, with today's formulas and checks. If you edited a formula only to read other cells, that may go unnoticed, so compare the figures.`;
  return [
    ...[...renamings, ...changed].map((text): Change => ({ kind: "answer", text })),
    ...assumptions(found, answers),
    ...(format < FORMAT_VERSION ? [{ kind: "sheet", text: migration } as const] : []),
    ...correctionsSince(format, template.id, answers).map((text): Change => ({
      kind: "correction",
      text,
    })),
  ];
}
