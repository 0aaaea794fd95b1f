import { Sources } from "../common";
import { declineQuestions } from "../decline";
import type { Question } from "../template";
import { wellQuestions } from "../wells";

const LABELS = {
  CMM: "Coal mine methane (CMM)",
  VAM: "Ventilation air methane (VAM)",
  CBM: "Coal bed methane (CBM), ahead of underground mining",
  openCast: "Methane drained ahead of open cast mining",
  AMM: "Abandoned mine methane (AMM)",
} as const;

export type Source = keyof typeof LABELS;

export const SOURCES = new Sources(LABELS);
export const WELLS: readonly Source[] = ["CBM", "openCast"];
export const DRAINED: readonly Source[] = ["CMM", ...WELLS, "AMM"];

export const SOURCE_QUESTIONS: readonly Question[] = [
  SOURCES.question,
  ...wellQuestions((answers) => SOURCES.has(answers, ...WELLS)),
  ...declineQuestions((answers) => SOURCES.has(answers, "AMM")),
];
