import { InputError } from "../../src/errors";
import { choicesOf, chosen } from "../frame";
import type { Answers, Question } from "../template";

/** The sources of methane that a methodology knows, with their labels. The first is the usual one. */
export class Sources<Source extends string> {
  constructor(private readonly labels: Readonly<Record<Source, string>>) {}

  get question(): Question {
    const choices = choicesOf(this.labels);
    const initial = [choices[0].value];
    return { id: "sources", kind: "several", label: "Sources of methane", choices, initial };
  }

  /** Whether any of these was chosen. */
  has(answers: Answers, ...sources: readonly Source[]): boolean {
    return sources.some((source) => chosen(answers, "sources").includes(source));
  }

  /** Those that were chosen, in the order of the labels. */
  of(answers: Answers): Source[] {
    const all = Object.keys(this.labels) as Source[];
    const sources = all.filter((source) => this.has(answers, source));
    if (sources.length === 0) throw new InputError("Choose at least one source of methane.");
    return sources;
  }
}
