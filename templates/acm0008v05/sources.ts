import { Sources } from "../common";
import type { Answers } from "../template";

const LABELS = {
  CMM: "Coal mine methane, drained before mining (CMM)",
  PMM: "Methane drained after mining (PMM)",
  CBM: "Coal bed methane, from surface wells (CBM)",
  VAM: "Ventilation air methane (VAM)",
} as const;

export type Source = keyof typeof LABELS;

export const SOURCES = new Sources(LABELS);

export function hasDrainedGas(answers: Answers): boolean {
  return SOURCES.has(answers, "CMM", "PMM", "CBM");
}
