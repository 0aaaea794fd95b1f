/** Gathers the questions and the assumptions that come up while files are looked over. */
import type { Assumption, Choice, Question, SettingName } from "../settings";

export class Doubts {
  readonly questions: Question[] = [];
  readonly assumptions: Assumption[] = [];

  /** One answer serves every file, so each setting is asked about once. */
  ask(setting: SettingName, text: string, choices: readonly Choice[]): void {
    if (this.questions.some((question) => question.setting === setting)) return;
    this.questions.push({ setting, text, choices });
  }

  assume(setting: SettingName, text: string): void {
    if (this.assumptions.some((assumption) => assumption.text === text)) return;
    this.assumptions.push({ setting, text });
  }
}

/** A file's text as a message shows it: short, and with no control characters. */
export function excerpt(text: string): string {
  // Built from its letters, so that it does not keep the whole piece of the file in memory.
  const letters = [...text.slice(0, 60).replace(/\p{Cc}/gu, " ")];
  return letters.join("") + (text.length > 60 ? "…" : "");
}

export const quoted = (text: string): string => `"${excerpt(text)}"`;

export function listed(items: readonly string[], word: "and" | "or"): string {
  if (items.length < 2) return items.join("");
  return `${items.slice(0, -1).join(", ")} ${word} ${items[items.length - 1]}`;
}
