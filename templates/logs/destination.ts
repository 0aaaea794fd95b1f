/** The new sheets that a single log can go to, and what each asks of the log. */
import { METHANE_DENSITY_0C } from "../../src/flare/emissions";
import { FLARE_QUESTIONS, FLARE_TEMPLATE } from "../flare";
import { flareSetup } from "../hours";
import { METERED, type Reading } from "../hours/readings";
import { flarePlant } from "../hours/streams";
import type { Answers, Template } from "../template";

export interface Needs {
  readonly referenceC: number;
  /** Of methane at that temperature, kg/m³. */
  readonly density: number;
  readonly readings: readonly Reading[];
}

/** The flare template as it is asked for when a log sets its period. */
export const FLARE_FOR_LOG: Template = {
  ...FLARE_TEMPLATE,
  questions: [
    ...FLARE_QUESTIONS,
    {
      id: "cover",
      label: "The sheets cover",
      kind: "one",
      choices: [
        { value: "days", label: "The log's days" },
        { value: "year", label: "The rest of its last year too, for later logs" },
      ],
      initial: "days",
    },
  ],
};

export type Destination =
  /** New sheets of the flare template. The answers are to `FLARE_FOR_LOG`. */
  { readonly kind: "flare"; readonly answers: Answers } | { readonly kind: "plain" };

export function needsOf(destination: Destination): Needs {
  const readings =
    destination.kind === "flare"
      ? [...METERED, ...flarePlant(flareSetup(destination.answers)).stream.readings]
      : [];
  return { referenceC: 0, density: METHANE_DENSITY_0C, readings };
}
