/** Finds the columns and the tags that hold a status, and what each of its values means. */
import { kindIn } from "../text/deviceNames";
import { namesQuantity, says } from "../text/headings";
import { flagIn } from "../text/numbers";
import {
  isBadStatus,
  isByHand,
  isGoodStatus,
  isUsualMode,
  OPC_GOOD,
  statusOf,
  tellsOfFault,
} from "../text/statuses";
import { hintsAtUnit, plainWords } from "../text/unitNames";
import { type Doubts, listed, quoted } from "./doubts";
import type { Line } from "./layout";
import { type Sample, textsOf } from "./sample";
import { mostly } from "./sideColumns";

export type Verdict = "good" | "bad" | "unknown";

export interface StatusColumn {
  readonly index: number;
  readonly heading: string;
  /** It holds a status that is not good, or may do so in rows that were not sampled. */
  readonly mayRuleOut: boolean;
  readonly verdictOf: (cell: string) => Verdict;
  /** Asks which status is good, if none is known to be. */
  readonly settle: (doubts: Doubts) => void;
}

/** In a table with a row for each tag, the rows of one tag that is a status. */
export interface StatusTag extends StatusColumn {
  readonly key: string;
}

const MAX_STATUSES_NAMED = 6;
const MAX_MODES = 6;

export const namesStatus = (heading: string): boolean =>
  says(heading, "quality") || says(heading, "trouble") || says(heading, "mode");

const isOfOtherPart = (heading: string): boolean =>
  says(heading, "elsewhere") || /valve|door|ventil\b|%/.test(plainWords(heading));

/** The per cent of an interval's samples that were good. "Gas quality (%)" may be the methane. */
function isShareOfGood({ headings }: Sample, heading: string, texts: readonly string[]): boolean {
  const words = plainWords(heading);
  if (!/qual|good|valid|calidad|jakosc|качеств/.test(words) || !/%|per ?cent|\bpct/.test(words))
    return false;
  if (texts.some((text) => /^100\b/.test(text))) return true;
  const isOfGas = says(heading, "supply") || says(heading, "methane");
  return !isOfGas && headings.some((other) => says(other, "methane"));
}

function isStatusColumn(heading: string, statuses: readonly string[]): boolean {
  const isOfPlant =
    ["engine", "boiler"].includes(kindIn(heading) ?? "") && !says(heading, "trouble");
  const isSignal =
    says(heading, "flame") ||
    (says(heading, "running") &&
      mostly(statuses, (one) => /^[01]$/.test(one) || flagIn(one) !== undefined)) ||
    (isOfPlant && mostly(statuses, (one) => one !== "ok" && flagIn(one) !== undefined));
  if (isSignal || isOfOtherPart(heading)) return false;
  // "Hours since maintenance" is no flag.
  const isCount = !says(heading, "quality") && !/code|^alarms?$/i.test(heading);
  if (isCount && mostly(statuses, (one) => /^\d\d/.test(one))) return false;
  // "Gas quality" may be a concentration.
  if (namesStatus(heading)) {
    return !mostly(statuses, (one) => /^-?\d+[.,]\d+$/.test(one));
  }
  const isKnown = (one: string): boolean =>
    isBadStatus(one) || (isGoodStatus(one) && !/^(\d+|on)$/.test(one));
  if (says(heading, "value") || says(heading, "tag")) return false;
  // Under any heading, a few words among which one is "Calibration" are a status.
  const distinct = [...new Set(statuses)];
  const areModes = distinct.length <= MAX_MODES && !distinct.some(namesQuantity);
  return (
    mostly(statuses, isKnown) ||
    (areModes && distinct.some((one) => isBadStatus(one) || isByHand(one)))
  );
}

interface StatusCells {
  readonly heading: string;
  readonly index: number;
  readonly rows: readonly Line[];
}

/** Undefined if the cells are no status. `said` lists the statuses that the user calls good. */
export function statusIn(
  sample: Sample,
  { heading, index, rows }: StatusCells,
  said = "",
): StatusColumn | undefined {
  const texts = rows.map(({ cells }) => cells[index]).filter(Boolean);
  // Q is a flow as often as a quality.
  const isCoded = /^(q|opc)$/i.test(heading) && mostly(texts, (text) => text === OPC_GOOD);
  const isShare = isShareOfGood(sample, heading, texts);
  const isSure = isCoded || isShare;
  if (!isSure && !namesStatus(heading) && texts.some((text) => /^-?\d/.test(text)))
    return undefined;
  const statuses = texts.map(statusOf);
  if (!isSure && !isStatusColumn(heading, statuses)) return undefined;
  // Beside OPC's 192, its 0 is bad, whatever 0 means in another column.
  const isOpc = statuses.includes(OPC_GOOD);
  const accepted = said
    .split(",")
    .map(statusOf)
    .filter((one) => one && !(isOpc && one === "0"));
  const goodFlag = says(heading, "trouble") ? 0 : /valid|good/i.test(heading) ? 1 : NaN;
  const isMode = !says(heading, "quality") && !says(heading, "trouble");
  const isGood = (status: string): boolean =>
    accepted.includes(status) ||
    (isShare && /^100([.,]0+)? ?%?$/.test(status)) ||
    (goodFlag === 0 && /^(none|-+|inactive|clear(ed)?)$/.test(status)) ||
    (isMode && isUsualMode(status)) ||
    // A plant that is off or on standby is still measured.
    (isMode && says(heading, "mode") && flagIn(status) !== undefined) ||
    (/^\d$/.test(status) ? Number(status) : flagIn(status)) === goodFlag ||
    (isGoodStatus(status) && !(goodFlag === 0 && status === "on"));
  const marksGood = statuses.some(isGood);
  const marksOnlyTrouble = statuses.length <= rows.length / 2;
  const verdictOf = (cell: string): Verdict => {
    const status = statusOf(cell);
    if (status === "" ? !marksGood || goodFlag === 0 || says(heading, "mode") : isGood(status))
      return "good";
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
  const mayRuleOut =
    sample.estimatedRows > sample.rows.length || texts.some((text) => verdictOf(text) !== "good");
  return { index, heading, mayRuleOut, verdictOf, settle };
}

/** A column of remarks or modes, whose rare "Sensor fault" the sample may have missed. */
export function remarksIn(sample: Sample, index: number, said = ""): StatusColumn | undefined {
  const heading = sample.headings[index];
  const texts = textsOf(sample, index);
  const isWord = (text: string): boolean => /^\p{L}/u.test(text) && flagIn(text) === undefined;
  const areModes =
    texts.length > 0 &&
    new Set(texts).size <= MAX_MODES &&
    texts.every(isWord) &&
    !namesQuantity(heading) &&
    !hintsAtUnit(heading) &&
    !says(heading, "value");
  if (!(says(heading, "remark") || areModes) || isOfOtherPart(heading)) return undefined;
  const accepted = said.split(",").map(statusOf);
  const verdictOf = (cell: string): Verdict => {
    const status = statusOf(cell);
    if (accepted.includes(status)) return "good";
    return tellsOfFault(status) ? "bad" : isByHand(status) ? "unknown" : "good";
  };
  const mayRuleOut = texts.some((text) => verdictOf(text) !== "good");
  return { index, heading, mayRuleOut, verdictOf, settle: () => undefined };
}
