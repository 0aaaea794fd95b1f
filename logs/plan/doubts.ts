/** Gathers the questions and the assumptions that come up while files are looked over. */
import type { Assumption, Choice, Question, SettingName } from "../settings";

/** Whom it concerns, where that is not the whole log. */
export interface Subject {
  readonly series?: string;
  readonly device?: string;
}

export class Doubts {
  constructor(
    readonly questions: (Question & Subject)[] = [],
    readonly assumptions: (Assumption & Subject)[] = [],
    readonly device?: string,
  ) {}

  /** The same lists, to which whatever is added concerns this device. */
  ofDevice(device: string): Doubts {
    return new Doubts(this.questions, this.assumptions, device);
  }

  ask(setting: SettingName, text: string, choices: readonly Choice[], series?: string): void {
    this.questions.push({ setting, text, choices, series, device: this.device });
  }

  assume(setting: SettingName, text: string, series?: string): void {
    this.assumptions.push({ setting, text, series, device: this.device });
  }
}

/** The first of each kind. */
export function distinctBy<Item>(items: readonly Item[], kindOf: (item: Item) => unknown): Item[] {
  const seen = new Set<unknown>();
  return items.filter((item) => seen.size < seen.add(kindOf(item)).size);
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
