/** The colours that cells take by themselves. */
import type { Highlight, Validation } from "../description";
import { VERDICTS } from "../roles";
import type { Ref } from "./formula";

export function verdictColours(checks: Ref): Highlight[] {
  const tones = [
    [VERDICTS.pass, "good"],
    [VERDICTS.warning, "warning"],
    [VERDICTS.incomplete, "warning"],
    [VERDICTS.fail, "bad"],
  ] as const;
  return tones.map(([word, tone]) => ({
    range: checks.address,
    formula: `=LEFT(${checks.cell(0).address},${word.length})="${word}"`,
    tone,
  }));
}

export function refusedColour({ range, rule }: Validation): Highlight[] {
  if (rule.kind === "list") return [];
  const [first] = range.split(":");
  const above = rule.max === undefined ? "" : `,${first}>${rule.max}`;
  const formula = `=IF(ISNUMBER(${first}),OR(${first}<${rule.min}${above}),${first}<>"")`;
  return [{ range, formula, tone: "bad" }];
}
