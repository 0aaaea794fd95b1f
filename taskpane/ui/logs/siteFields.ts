/** The pane's own questions about a site's logs, each with its place in the answers. */
import type { AnswerPath, SiteAnswers } from "../../../logs";
import { answersListed } from "../../../templates/logs/savedAnswers";
import { limitsBasisOf } from "../../../templates/logs/siteReading";
import type { Answer, Answers, Question } from "../../../templates/template";
import { LIMITS, LIMITS_BASIS, MORE_SETTINGS, problemOf, STAMP } from "./settings";

export interface SiteField {
  readonly question: Question;
  readonly path: AnswerPath;
  readonly answer: Answer;
  readonly problem?: string;
}

export const idOf = (path: AnswerPath): string => path.join("/");

export function answerAt(answers: SiteAnswers, path: AnswerPath): Answer | undefined {
  return answersListed(answers).find(([own]) => idOf(own) === idOf(path))?.[1] as Answer;
}

/** `questions` share a place, where each has its id for a key. */
function fieldsAt(
  answers: SiteAnswers,
  at: AnswerPath,
  questions: readonly Question[],
): SiteField[] {
  const given: Answers = Object.fromEntries(
    questions.map(({ id, initial }) => [id, answerAt(answers, [...at, id]) ?? initial]),
  );
  return questions.map((question) => ({
    question: { ...question, id: idOf([...at, question.id]) },
    path: [...at, question.id],
    answer: given[question.id],
    problem: problemOf(question, given),
  }));
}

function limitFields(answers: SiteAnswers, device: string): SiteField[] {
  const basis = limitsBasisOf(answers, device);
  const path = ["devices", device, "specifications"];
  const label = `${device}: the manufacturer's specifications`;
  return [
    {
      question: { ...LIMITS_BASIS, id: idOf(path), label },
      path,
      answer: basis ?? LIMITS_BASIS.initial,
      problem: basis ? undefined : "Choose one.",
    },
    ...fieldsAt(answers, ["devices", device, "limits"], basis === "checked" ? LIMITS : []),
  ];
}

/** What no file can tell. `flares` are those whose efficiency depends on their specifications. */
export const requiredFields = (answers: SiteAnswers, flares: readonly string[]): SiteField[] => [
  ...fieldsAt(answers, [], [STAMP]),
  ...flares.flatMap((flare) => limitFields(answers, flare)),
];

const settings = (...ids: string[]): Question[] =>
  MORE_SETTINGS.filter(({ id }) => ids.includes(id));

export const formFields = (answers: SiteAnswers): SiteField[] =>
  fieldsAt(
    answers,
    [],
    settings("dateOrder", "decimalMark", "encoding", "utcOffsetHours", "ambientKPa"),
  );

export const seriesFields = (answers: SiteAnswers, series: string): SiteField[] =>
  fieldsAt(
    answers,
    ["series", series],
    settings("flowBasis", "meterReferenceC", "meterReferenceKPa", "pressureBasis", "stepSeconds"),
  );

export const deviceFields = (answers: SiteAnswers, device: string): SiteField[] =>
  fieldsAt(answers, ["devices", device], settings("maxLeftOutPercent", "flameAboveC"));
