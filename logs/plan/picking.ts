/** Finds the column that the user named, or asks for one. */
import { CHANNELS } from "../channels";
import type { Role } from "../settings";
import { plainWords } from "../text/unitNames";
import { type Doubts, listed, quoted } from "./doubts";
import type { Sample } from "./sample";

/** The user's word for "use no column". */
export const NO_COLUMN = "none";

/** A column, or a series within one. */
export interface Named {
  readonly name: string;
  readonly heading: string;
  readonly index: number;
}

export function labelOf(role: Role): string {
  return role === "date" ? "Date" : role === "time" ? "Time of day" : CHANNELS[role].label;
}

export const columnsOf = ({ headings }: Sample): Named[] =>
  headings.map((heading, index) => ({ name: heading, heading, index }));

export interface ColumnQuestion {
  readonly sample: Sample;
  readonly role: Role;
  readonly candidates: readonly Named[];
  /** Offered where there is no candidate. */
  readonly all: readonly Named[];
  readonly cause?: string;
  readonly mayLack?: boolean;
}

const ENCODINGS = [
  "windows-1250",
  "windows-1251",
  "windows-1253",
  "windows-1254",
  "gb18030",
  "big5",
  "shift_jis",
  "euc-kr",
];

export function askColumn(question: ColumnQuestion, doubts: Doubts): void {
  const { sample, role, candidates, all, cause, mayLack } = question;
  const what = labelOf(role).toLowerCase();
  const names = [...new Set(candidates.map(({ name }) => quoted(name)))];
  const found =
    names.length > 0
      ? `${listed(names, "or")} could be the ${what}`
      : `no heading plainly names the ${what}`;
  const offered = candidates.length > 0 ? candidates : all;
  const choices = offered.map(({ name, index }) =>
    columnsOf(sample).filter((other) => other.name === name).length > 1
      ? { value: String(index + 1), label: `${name}, column ${index + 1}` }
      : { value: name, label: name },
  );
  const lacking = mayLack ? [{ value: NO_COLUMN, label: "The log has none" }] : [];
  const distinct = new Map([...choices, ...lacking].map((choice) => [choice.value, choice]));
  const { name } = sample.source;
  const place = doubts.device === undefined ? name : doubts.device;
  doubts.ask(`columns.${role}`, `${place}: ${cause ?? found}. Which column holds it?`, [
    ...distinct.values(),
  ]);
  const garbled = sample.headings.find((heading) => /[^\p{ASCII}]{3}/u.test(heading));
  if (names.length > 0 || !sample.isEncodingGuessed || garbled === undefined) return;
  doubts.ask(
    "encoding",
    `${name}: its encoding is not marked, and a heading reads ${quoted(garbled)}. Which is it?`,
    [...new Set([sample.encoding, ...ENCODINGS])].map((value) => ({ value, label: value })),
  );
}

const squeezed = (text: string): string => plainWords(text).replaceAll(" ", "");
const withoutUnit = (heading: string): string => plainWords(heading).replace(/\s*[([,].*$/, "");

/** Those with this heading, with or without its unit, or with this column number from 1. */
export function matching<Item extends Named>(items: readonly Item[], wanted: string): Item[] {
  const tests: ((item: Item) => boolean)[] = [
    ({ name }) => name === wanted,
    ({ index }) => String(index + 1) === wanted,
    ({ name, heading }) => [name, heading].some((text) => squeezed(text) === squeezed(wanted)),
    ({ name, heading }) => [name, heading].some((text) => withoutUnit(text) === plainWords(wanted)),
  ];
  return tests.map((test) => items.filter(test)).find(({ length }) => length > 0) ?? [];
}

export const noSuchColumn = (role: Role, name: string): string =>
  `there is no column ${quoted(name)} for the ${labelOf(role).toLowerCase()}`;
