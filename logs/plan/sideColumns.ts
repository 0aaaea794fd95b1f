/** Columns that speak of the readings beside them: their status, and their unit. */
import { kindIn } from "../text/deviceNames";
import { namesQuantity, says, withoutWords } from "../text/headings";
import { flagIn } from "../text/numbers";
import { isBadStatus, isGoodStatus, OPC_GOOD, statusOf } from "../text/statuses";
import { isUnit, plainWords } from "../text/unitNames";
import { type Doubts, listed, quoted } from "./doubts";
import { type Sample, textsOf } from "./sample";

export type Verdict = "good" | "bad" | "unknown";

export interface StatusColumn {
  readonly index: number;
  readonly verdictOf: (cell: string) => Verdict;
  /** Asks which status is good, if none is known to be. */
  readonly settle: (doubts: Doubts) => void;
}

const MAX_STATUSES_NAMED = 6;
const MAX_MODES = 6;
const mostly = (texts: readonly string[], test: (text: string) => unknown): boolean =>
  texts.filter(test).length > texts.length / 2;

function isStatusColumn(heading: string, statuses: readonly string[]): boolean {
  const isOfPlant = ["engine", "boiler"].includes(kindIn(heading) ?? "");
  const isSignal =
    says(heading, "flame") ||
    (says(heading, "running") &&
      mostly(statuses, (one) => /^[01]$/.test(one) || flagIn(one) !== undefined)) ||
    (isOfPlant && mostly(statuses, (one) => one !== "ok" && flagIn(one) !== undefined));
  if (isSignal || says(heading, "elsewhere") || /valve|door|ventil\b|%/.test(plainWords(heading))) {
    return false;
  }
  // "Gas quality" may be a concentration.
  if (says(heading, "quality") || says(heading, "trouble")) {
    return !mostly(statuses, (one) => /^-?\d+[.,]\d+$/.test(one));
  }
  const isKnown = (one: string): boolean =>
    isBadStatus(one) || (isGoodStatus(one) && !/^(\d+|on)$/.test(one));
  if (says(heading, "value") || says(heading, "tag")) return false;
  // Under any heading, a few words among which one is "Calibration" are a status.
  const distinct = [...new Set(statuses)];
  const areModes = distinct.length <= MAX_MODES && !distinct.some(namesQuantity);
  return mostly(statuses, isKnown) || (areModes && distinct.some(isBadStatus));
}

function statusColumn(
  sample: Sample,
  index: number,
  statuses: readonly string[],
  said: string,
): StatusColumn {
  const heading = sample.headings[index];
  // Beside OPC's 192, its 0 is bad, whatever 0 means in another column.
  const isOpc = statuses.includes(OPC_GOOD);
  const accepted = said
    .split(",")
    .map(statusOf)
    .filter((one) => one && !(isOpc && one === "0"));
  const goodFlag = says(heading, "trouble") ? 0 : /valid|good/i.test(heading) ? 1 : NaN;
  const isGood = (status: string): boolean =>
    accepted.includes(status) ||
    (/^\d$/.test(status) ? Number(status) : flagIn(status)) === goodFlag ||
    (isGoodStatus(status) && !(goodFlag === 0 && status === "on"));
  const marksGood = statuses.some(isGood);
  const marksOnlyTrouble = statuses.length <= sample.rows.length / 2;
  const verdictOf = (cell: string): Verdict => {
    const status = statusOf(cell);
    if (status === "" ? !marksGood || goodFlag === 0 : isGood(status)) return "good";
    return isBadStatus(status) || (isOpc && status === "0") ? "bad" : "unknown";
  };
  const unknown = [...new Set(statuses)].filter((status) => verdictOf(status) === "unknown");
  const settle = (doubts: Doubts): void => {
    if (marksGood || unknown.length === 0 || marksOnlyTrouble) return;
    const names = listed(unknown.slice(0, MAX_STATUSES_NAMED).map(quoted), "and");
    doubts.ask(
      "goodStatus",
      `${sample.source.name}: the status ${quoted(heading)} holds ${names}, and none is known to ` +
        "be good. Which one marks a good reading?",
      unknown.map((label) => ({ value: said ? `${said},${label}` : label, label })),
    );
  };
  return { index, verdictOf, settle };
}

export function statusColumnsOf(
  sample: Sample,
  columns: readonly number[],
  said = "",
): StatusColumn[] {
  return columns.flatMap((index) => {
    const heading = sample.headings[index];
    const texts = textsOf(sample, index);
    const isNamed = says(heading, "quality") || says(heading, "trouble");
    if (!isNamed && texts.some((text) => /^-?\d/.test(text))) return [];
    const statuses = texts.map(statusOf);
    return isStatusColumn(heading, statuses) ? statusColumn(sample, index, statuses, said) : [];
  });
}

export function unitColumnsOf(sample: Sample, columns: readonly number[]): number[] {
  return columns.filter((index) => {
    const texts = textsOf(sample, index);
    const isHeaded = says(sample.headings[index], "unit");
    if (!isHeaded && texts.some((text) => /^[+-]?\d/.test(text))) return false;
    const distinct = [...new Set(texts)];
    // A lone C or F may name a device.
    const isSure = (text: string): boolean => isUnit(text) && !/^\p{L}$/u.test(text);
    return isHeaded ? distinct.some(isSure) || mostly(distinct, isUnit) : mostly(distinct, isSure);
  });
}

const wordsOf = (text: string): string[] => text.match(/[\p{L}\d]+/gu) ?? [];

/** The columns whose headings hold the rest of a side column's: "CH4 (%)" for "CH4 status". */
function namedBy({ headings, groups }: Sample, side: number, columns: readonly number[]): number[] {
  const rest = wordsOf(withoutWords(headings[side], "quality", "trouble", "unit"));
  const words = rest.filter((word) => !/^(code|word|text)$/.test(word));
  const own = columns.filter((index) => {
    const heading = plainWords(headings[index]);
    const holds = (word: string): boolean =>
      /\p{Script=Han}/u.test(word) ? heading.includes(word) : wordsOf(heading).includes(word);
    return groups[index] === groups[side] && words.every(holds);
  });
  return words.length > 0 ? own : [];
}

/** A lone status speaks for the whole row. One of several, for the columns back to the last. */
export function coveredByStatus(
  sample: Sample,
  statuses: readonly number[],
  columns: readonly number[],
): number[][] {
  const named = statuses.map((side) => namedBy(sample, side, columns));
  const general = statuses.filter((_, at) => named[at].length === 0);
  return statuses.map((side, at) => {
    if (named[at].length > 0) return named[at];
    const twins = general.filter((other) => sample.headings[other] === sample.headings[side]);
    if (twins.length === 1) return [...columns];
    const from = twins[twins.indexOf(side) - 1] ?? -1;
    return columns.filter((index) => index > from && index < side);
  });
}

/** A unit is that of the column that it names, or else of the one to its left. */
export function coveredByUnit(sample: Sample, side: number, columns: readonly number[]): number[] {
  const named = namedBy(sample, side, columns);
  return named.length === 1 ? named : columns.filter((index) => index < side).slice(-1);
}
