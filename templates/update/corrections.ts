/** Why the same entries may give a lower claim than they did. */
import type { Answers } from "../questions";

interface Correction {
  /** The last format that lacks it. */
  readonly after: number;
  readonly templates: readonly string[];
  readonly when?: (answers: Answers) => boolean;
  readonly text: string;
}

const CORRECTIONS: readonly Correction[] = [];

export function correctionsSince(format: number, template: string, answers: Answers): string[] {
  return CORRECTIONS.filter(
    ({ after, templates, when }) =>
      format <= after && templates.includes(template) && when?.(answers) !== false,
  ).map(({ text }) => text);
}
