/** Settles a role's column: the one that the user named, the one candidate, or a question. */
import { CHANNELS } from "../channels";
import type { Choice, Role } from "../settings";
import { plainWords } from "../text/unitNames";
import { type Doubts, listed, quoted } from "./doubts";
import type { Sample } from "./sample";

/** The user's word for "use no column". */
export const NO_COLUMN = "none";

export function labelOf(role: Role): string {
  return role === "date" ? "Date" : role === "time" ? "Time of day" : CHANNELS[role].label;
}

function choicesOf({ headings }: Sample, indexes: readonly number[]): Choice[] {
  return indexes.map((index) => {
    const heading = headings[index];
    const isUnique = headings.indexOf(heading) === headings.lastIndexOf(heading);
    return isUnique
      ? { value: heading, label: heading }
      : { value: String(index + 1), label: `${heading}, column ${index + 1}` };
  });
}

/** Asks for a role's column: among the candidates, or among all where there are none. */
export function askColumn(
  sample: Sample,
  role: Role,
  candidates: readonly number[],
  doubts: Doubts,
  cause?: string,
): void {
  const what = labelOf(role).toLowerCase();
  const names = candidates.map((index) => quoted(sample.headings[index]));
  const found =
    names.length > 0
      ? `${listed(names, "or")} could be the ${what}`
      : `no heading plainly names the ${what}`;
  doubts.ask(
    `columns.${role}`,
    `${sample.source.name}: ${cause ?? found}. Which column holds it?`,
    choicesOf(sample, candidates.length > 0 ? candidates : [...sample.headings.keys()]),
  );
}

const withoutUnit = (heading: string): string => plainWords(heading).replace(/\s*[([,].*$/, "");

/** The column of a heading, with or without its unit, or of a number from 1. Otherwise asks. */
export function namedColumn(
  sample: Sample,
  role: Role,
  name: string,
  doubts: Doubts,
): number | undefined {
  const { headings } = sample;
  const where = (test: (heading: string, index: number) => boolean): number[] =>
    [...headings.keys()].filter((index) => test(headings[index], index));
  const squeezed = (text: string): string => plainWords(text).replaceAll(" ", "");
  const matches = [
    where((heading) => heading === name),
    where((_, index) => String(index + 1) === name),
    where((heading) => squeezed(heading) === squeezed(name)),
    where((heading) => withoutUnit(heading) === plainWords(name)),
  ].find((indexes) => indexes.length > 0);
  if (matches?.length === 1) return matches[0];
  const missing = `there is no column ${quoted(name)} for the ${labelOf(role).toLowerCase()}`;
  askColumn(sample, role, matches ?? [], doubts, matches ? undefined : missing);
  return undefined;
}
