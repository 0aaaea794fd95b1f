/** Where a log's hours can go, and what each place asks of the log. */
import { METHANE_DENSITY_0C } from "../../src/flare/emissions";
import { FLARE_QUESTIONS, FLARE_TEMPLATE } from "../flare";
import { flareSetup } from "../hours";
import { METERED, type Reading } from "../hours/readings";
import { flarePlant } from "../hours/streams";
import type { Answers, Template } from "../template";
import type { Needs, Target } from "./target";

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
  | { readonly kind: "existing"; readonly target: Target }
  /** New sheets of the flare template. The answers are to `FLARE_FOR_LOG`. */
  | { readonly kind: "flare"; readonly answers: Answers }
  | { readonly kind: "plain" };

/** The answers that give new flare sheets the same columns as a sheet that has these. */
export function answersLike(readings: readonly Reading[]): Answers {
  const has = (...keys: Reading[]): boolean => keys.some((key) => readings.includes(key));
  return {
    flareTool: has("flame_share", "limits_share") ? "v04" : "v01",
    flareType: has("minutes_flame", "flame_share") ? "open" : "enclosed",
    flareEfficiency: has("exhaust_o2", "measured") ? "measured" : "default",
  };
}

export function needsOf(destination: Destination): Needs {
  if (destination.kind === "existing") return destination.target;
  const readings =
    destination.kind === "flare"
      ? [...METERED, ...flarePlant(flareSetup(destination.answers)).stream.readings]
      : [];
  return { referenceC: 0, density: METHANE_DENSITY_0C, readings };
}
