/** Reads a file of answers, by the same rules as the pane's form. */
import { readFile } from "node:fs/promises";
import { InputError } from "../../src/errors";
import { askedQuestions, problemWith } from "../../taskpane/ui/templates/answers";
import type { Answer, Answers, Question, Template } from "../../templates/template";
import { expected } from "./questions";

const MAX_QUOTED = 60;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function shown(value: unknown): string {
  const text = JSON.stringify(value);
  return text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text;
}

/** The form cannot give an answer of the wrong kind, so its own rules do not look for one. */
function fits(question: Question, answer: unknown): boolean {
  const isChoice = (value: unknown): boolean =>
    "choices" in question && question.choices.some((choice) => choice.value === value);
  switch (question.kind) {
    case "one":
      return isChoice(answer);
    case "several":
      return (
        Array.isArray(answer) && answer.every(isChoice) && new Set(answer).size === answer.length
      );
    case "yesNo":
      return typeof answer === "boolean";
    case "rows":
      return Array.isArray(answer) && answer.length <= question.maxRows && answer.every(isObject);
    default:
      return problemWith(question, answer as Answer) === undefined;
  }
}

function problemsIn(
  questions: readonly Question[],
  given: Record<string, unknown>,
  place = "",
): string[] {
  return Object.entries(given).flatMap(([id, answer]) => {
    const question = questions.find((each) => each.id === id);
    if (!question) {
      const ids = questions.map((each) => each.id).join(", ");
      return `${place}${shown(id)} is not a question. The questions are: ${ids}.`;
    }
    if (!fits(question, answer))
      return `${place}"${id}" is ${shown(answer)}. Give ${expected(question)}.`;
    if (question.kind !== "rows") return [];
    const inRows = (answer as Record<string, unknown>[]).flatMap((row, index) =>
      problemsIn(question.fields, row, `"${id}", ${question.item} ${index + 1}: `),
    );
    const problem = inRows.length === 0 && problemWith(question, answer as Answer);
    return problem ? `"${id}": ${problem}` : inRows;
  });
}

function alternativesTo(question: Question): Answer[] {
  if (question.kind === "yesNo") return [true, false];
  return question.kind === "one" ? question.choices.map(({ value }) => value) : [];
}

/** The form would not show such a question, and its answer would decide nothing. */
function unusedIn(template: Template, present: Answers, given: Answers): string[] {
  const answers = { ...present, ...given };
  const asked = askedQuestions(template, answers);
  const isNew = ({ id, initial }: Question): boolean =>
    id in given &&
    [initial, present[id]].every((old) => JSON.stringify(old) !== JSON.stringify(given[id]));
  return template.questions
    .filter((question) => isNew(question) && !asked.includes(question))
    .map((question) => {
      const [way] = asked.flatMap((other) =>
        alternativesTo(other)
          .filter((one) =>
            askedQuestions(template, { ...answers, [other.id]: one }).includes(question),
          )
          .map((one) => `, or add "${other.id}": ${shown(one)}`),
      );
      return `"${question.id}" is not asked with the other answers. Leave it out${way ?? ""}.`;
    });
}

async function readJson(file: string): Promise<unknown> {
  const bytes = await readFile(file).catch(() => {
    throw new InputError(`${file} cannot be read. Give the path of a JSON file of answers.`);
  });
  // Windows PowerShell writes UTF-16, and Notepad may add a byte order mark.
  const text = new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`${file} is not JSON: ${(error as Error).message}.`);
  }
}

/** The answers in the file, if one is given. `present` are those that they change. */
export async function readAnswers(
  file: string | undefined,
  template: Template,
  present: Answers,
): Promise<Answers> {
  if (file === undefined) return {};
  const given = await readJson(file);
  if (!isObject(given)) {
    throw new InputError(
      `${file} must map question ids to answers, such as {"end": "2028-06-30"}.`,
    );
  }
  const wrong = problemsIn(template.questions, given);
  const problems = wrong.length > 0 ? wrong : unusedIn(template, present, given as Answers);
  if (problems.length === 0) return given as Answers;
  throw new InputError(problems.map((line) => `${file}: ${line}`).join("\n"));
}
