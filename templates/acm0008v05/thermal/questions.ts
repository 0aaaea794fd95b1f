import { choicesOf } from "../../frame";
import type { Answers, Question } from "../../template";
import { hasDrainedGas } from "../sources";

const HISTORIES = {
  none: "There is none",
  monthly: "Five years of monthly records",
  daily: "Five years of daily records",
  throughput: "No such records: take the pipes' capacity",
} as const;
export type ThermalHistory = keyof typeof HISTORIES;

export function thermalHistoryOf(answers: Answers): ThermalHistory {
  const history = `${answers.thermalDemand}`;
  return hasDrainedGas(answers) && history in HISTORIES ? (history as ThermalHistory) : "none";
}

export function hasThermalLeakage(answers: Answers): boolean {
  return thermalHistoryOf(answers) !== "none" && answers.heatFirst !== true;
}

export const THERMAL_QUESTIONS: readonly Question[] = [
  {
    id: "thermalDemand",
    kind: "one",
    label: "Demand for the gas as a heating fuel before the project",
    hint: "On the site, or through a gas grid.",
    choices: choicesOf(HISTORIES),
    initial: "none",
    when: hasDrainedGas,
  },
  {
    id: "heatFirst",
    kind: "yesNo",
    label: "The law has that demand met before all other uses",
    hint: "Otherwise the leakage from unmet demand is worked out.",
    initial: false,
    when: (answers) => thermalHistoryOf(answers) !== "none",
  },
];
