import { InputError } from "../../../src/errors";
import {
  describeBeside,
  initialAnswers,
  type Answer,
  type Answers,
  type Question,
  type Template,
} from "../../../templates/template";

/** One thing that can vary. Each choice of a "several" question is an option of its own. */
interface Option {
  readonly question: Question;
  readonly values: readonly Answer[];
  readonly choice?: string;
}

/** `values` gives the dates and numbers to try; a question that it leaves out keeps its initial. */
function optionsOf({ questions }: Template, values: Record<string, Answer[]>): Option[] {
  return questions.flatMap((question): Option[] => {
    if (question.kind === "several") {
      return question.choices.map(({ value }) => ({
        question,
        choice: value,
        values: [false, true],
      }));
    }
    if (question.kind === "one")
      return [{ question, values: values[question.id] ?? question.choices.map((c) => c.value) }];
    if (question.kind === "yesNo") return [{ question, values: [false, true] }];
    return [{ question, values: values[question.id] ?? [question.initial] }];
  });
}

function answersOf(template: Template, options: Option[], picks: number[]): Answers {
  const answers: Record<string, any> = { ...initialAnswers(template) };
  for (const { question, choice } of options) if (choice) answers[question.id] = [];
  options.forEach(({ question, choice, values }, index) => {
    if (!choice) answers[question.id] = values[picks[index]];
    else if (picks[index]) answers[question.id].push(choice);
  });
  return answers;
}

function isAccepted(template: Template, answers: Answers): boolean {
  try {
    describeBeside(template, answers);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/**
 * Few sets of answers in which every two options that the pane can ask together meet in all their
 * values. They are picked greedily from a seeded pool, which is large enough to hold every pair.
 */
export function pairwise(template: Template, values: Record<string, Answer[]> = {}): Answers[] {
  const options = optionsOf(template, values);
  let seed = 1;
  const random = (below: number) => (seed = (seed * 48271) % 2147483647) % below;
  let pool = Array.from({ length: 1200 }, () => {
    const picks = options.map((option) => random(option.values.length));
    const answers = answersOf(template, options, picks);
    const asked = options.flatMap(({ question }, index) =>
      (question.when?.(answers) ?? true) ? [index * 8 + picks[index]] : [],
    );
    const pairs = asked.flatMap((a, index) => asked.slice(index + 1).map((b) => a * 1024 + b));
    return { answers, pairs };
  });
  const covering: Answers[] = [];
  while (pool.length > 0) {
    const best = pool.reduce((a, b) => (b.pairs.length > a.pairs.length ? b : a));
    const met = new Set(isAccepted(template, best.answers) ? best.pairs : []);
    if (met.size > 0) covering.push(best.answers);
    for (const candidate of pool) candidate.pairs = candidate.pairs.filter((p) => !met.has(p));
    pool = pool.filter((candidate) => candidate !== best && candidate.pairs.length > 0);
  }
  return covering;
}
