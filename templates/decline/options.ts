import type { Answers, Question } from "../template";

export interface DeclineOptions {
  /** Option I; or option II, from the IPCC's table or from another publication. */
  readonly basis: "measured" | "rank" | "published";
  /** Para 97 then asks for one unbroken record. */
  readonly isRecent: boolean;
  /** AMM_s is typed in, and not found by the fit. */
  readonly hasInitialFlow: boolean;
}

/** The defined names by which the picture of the fit finds its data. */
export const DECLINE_NAMES = {
  initial: "AMM_s",
  b: "Decline_b",
  di: "Decline_Di",
  years: "Decline_years",
  flows: "Decline_flows",
  /** Years since closure on the first and after the last day of crediting. */
  from: "Decline_from",
  to: "Decline_to",
  /** A row for each point of the curve. Its first column is the time, its last two the low and high flow. */
  band: "Decline_band",
  /** tCH4 over the whole period: by the fit, and the ends of its range. */
  baseline: "Decline_baseline",
  low: "Decline_low",
  high: "Decline_high",
} as const;

export function declineQuestions(when: (answers: Answers) => boolean): Question[] {
  const isMeasured = (answers: Answers): boolean =>
    when(answers) && declineOptions(answers).basis === "measured";
  return [
    {
      id: "decline",
      kind: "one",
      label: "Decline curve of the abandoned mine",
      choices: [
        { value: "measured", label: "Option I: fit it to measurements" },
        { value: "published", label: "Option II: published for the coal basin or country" },
        { value: "rank", label: "Option II: the IPCC's, by coal rank" },
      ],
      initial: "measured",
      when,
    },
    {
      id: "recentClosure",
      kind: "yesNo",
      label: "The project starts within a year of the mine's closure",
      hint: "It then needs hourly readings for all the time between.",
      initial: false,
      when: isMeasured,
    },
    {
      id: "initialFlow",
      kind: "yesNo",
      label: "The flow at closure is known",
      hint: "The curve then starts there, which helps if the measurements began years later.",
      initial: false,
      when: isMeasured,
    },
  ];
}

export function declineOptions({ decline, recentClosure, initialFlow }: Answers): DeclineOptions {
  const basis = decline === "rank" || decline === "published" ? decline : "measured";
  const isMeasured = basis === "measured";
  return {
    basis,
    isRecent: isMeasured && recentClosure === true,
    hasInitialFlow: !isMeasured || initialFlow === true,
  };
}
