/** Where the site's electricity comes from: the grid, a captive plant, or both. */
import { choicesOf, chosen } from "../frame";
import type { Answers, Question } from "../template";

const ORIGINS = { grid: "The grid", captive: "A captive plant", both: "Both" } as const;
export type Origin = keyof typeof ORIGINS;

function originOf(answer: Answers[string]): Origin {
  return answer === "captive" || answer === "both" ? answer : "grid";
}

/** Undefined if no electricity is displaced. */
export function replacedOrigin(answers: Answers): Origin | undefined {
  const isReplaced = chosen(answers, "displaced").some((one) => ["power", "cooling"].includes(one));
  return isReplaced ? originOf(answers.replacedPower) : undefined;
}

/** Undefined if the project uses no electricity. */
export function drawnOrigin(answers: Answers): Origin | undefined {
  const isDrawn = chosen(answers, "ownEnergy").includes("electricity");
  return isDrawn ? originOf(answers.ownPower) : undefined;
}

export const POWER_QUESTIONS: readonly Question[] = [
  {
    id: "replacedPower",
    kind: "one",
    label: "The displaced electricity would have come from",
    choices: choicesOf(ORIGINS),
    initial: "grid",
    when: (answers) => replacedOrigin(answers) !== undefined,
  },
  {
    id: "ownPower",
    kind: "one",
    label: "The project's own electricity comes from",
    choices: choicesOf(ORIGINS),
    initial: "grid",
    when: (answers) => drawnOrigin(answers) !== undefined,
  },
];

/** Whether any electricity, displaced or used, is of this origin. */
function hasPowerFrom(origin: Origin, answers: Answers): boolean {
  const origins = [replacedOrigin(answers), drawnOrigin(answers)];
  return origins.includes(origin) || origins.includes("both");
}

export const needsGrid = (answers: Answers): boolean => hasPowerFrom("grid", answers);
export const needsCaptivePlant = (answers: Answers): boolean => hasPowerFrom("captive", answers);

/** The formula of the emission factor, given the one for electricity from both. */
export function powerFactor(origin: Origin, ofBoth: string): string {
  return origin === "both" ? ofBoth : `{EF_${origin},y}`;
}

/** ACM0008 v05 eq. 32, AMS-III.W eq. 5 and seeps eq. 7. */
export const MIXED_FACTOR = "{s_grid}*{EF_grid,y}+{s_captive}*{EF_captive,y}";
