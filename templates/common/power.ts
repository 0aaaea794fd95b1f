/** Where the site's electricity comes from: the grid, a captive plant, or both. */
import { choicesOf, chosen } from "../frame";
import type { Answers, Question } from "../template";

export function replacesPower(answers: Answers): boolean {
  return chosen(answers, "displaced").some((energy) => ["power", "cooling"].includes(energy));
}

export function drawsPower(answers: Answers): boolean {
  return chosen(answers, "ownEnergy").includes("electricity");
}

export const POWER_QUESTION: Question = {
  id: "replacedPower",
  kind: "one",
  label: "The displaced electricity would have come from",
  choices: choicesOf({ grid: "The grid", captive: "A captive plant", both: "Both" }),
  initial: "grid",
  when: replacesPower,
};

/** Whether any electricity, displaced or used, is of this origin. */
function hasPowerFrom(origin: "grid" | "captive", answers: Answers): boolean {
  const isReplaced =
    replacesPower(answers) && [origin, "both"].includes(`${answers.replacedPower}`);
  return isReplaced || (drawsPower(answers) && (answers.ownPower ?? "grid") === origin);
}

export const needsGrid = (answers: Answers): boolean => hasPowerFrom("grid", answers);
export const needsCaptivePlant = (answers: Answers): boolean => hasPowerFrom("captive", answers);
