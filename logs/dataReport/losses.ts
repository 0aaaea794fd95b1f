/** Stops and asks where more than a small share of a device's rows or gas would be left out. */
import { isoDate } from "../../src/dates";
import type { Join } from "../join/join";
import { type Doubts, quoted } from "../plan/doubts";
import type { Faults } from "../results";
import { MARKED_BAD, UNKNOWN_STATUS } from "../series/column";
import type { Series } from "../series/series";
import { DAY, HOUR, isoTime } from "../time";
import type { Ledger } from "./ledger";
import { shiftIn } from "./levels";

const SMALL_PERCENT = 5;
/** So few readings are never worth a question, however short the log. */
const FEW_READINGS = 2;

export interface Losses {
  readonly leading: Series;
  readonly ch4?: Series;
  readonly join: Join;
  readonly ledger: Ledger;
  readonly leftOut: Faults;
}

/** "flare.csv, line 4: Gas flow: blank", for the commonest fault. */
export function firstFault({ byReason, lines }: Faults): string {
  const faults = byReason.map(({ reason }) => lines.find((line) => line.reason === reason));
  const first =
    faults.find((fault) => fault && !/^(Duplicate|Repeated|An event)/.test(fault.reason)) ??
    lines[0];
  return first
    ? `${first.file}, line ${first.firstLine}: ${first.reason} (${quoted(first.example)}).`
    : "";
}

/** What a status rules out is the file's own word. That stands unasked for up to a day. */
function excusedTime(series?: Series): number {
  const isMarked = (cause: number): boolean => cause === MARKED_BAD || cause === UNKNOWN_STATUS;
  const marked = series?.pieces.reduce(
    (sum, { column }) => sum + (column.causes?.filter(isMarked).length ?? 0),
    0,
  );
  const time = (marked ?? 0) * (series?.steps[0] ?? 0);
  return time <= DAY ? time : 0;
}

/** A counter that starts after idling makes such a step too, and its gas is proved. */
function ofShift(leading: Series, join: Join): [share: number, text: string][] {
  const shift = leading.counted ? undefined : shiftIn(join.hours);
  if (!shift) return [];
  const text =
    `of the gas flows at about ${+shift.ratio.toPrecision(2)} times the rate of the rest, as if the ` +
    `unit changed near ${isoTime(shift.at)}. If so, split the file there and head each part with ` +
    "its unit. Otherwise it is read as written.";
  return [[shift.share, text]];
}

function sharesOf({
  leading,
  ch4,
  join,
  ledger,
  leftOut,
}: Losses): [share: number, text: string][] {
  const rows = [...new Set(leading.pieces.map(({ group }) => group))].reduce(
    (sum, group) => sum + group.rows,
    0,
  );
  const { lost, marked } = ledger.counts;
  const lostRows = lost + (marked * leading.steps[0] > DAY ? marked : 0);
  const { unpaired, lean } = join;
  const unexcused =
    unpaired.readings > FEW_READINGS ? Math.max(0, 1 - excusedTime(ch4) / unpaired.time) : 0;
  const { amount = 0, steps = 0 } = (join.measured.gas && leading.counted?.inGaps) || {};
  const inGaps = steps > FEW_READINGS ? amount * HOUR : 0;
  const afterRest = ((join.measured.gas && leading.counted?.afterRest) || 0) * HOUR;
  const gas = join.gas + unpaired.gas + inGaps + afterRest;
  const fault = firstFault(leftOut);
  const ofGas = `of the gas would be left out.`;
  return [
    ...ofShift(leading, join),
    [
      lean.readings > FEW_READINGS ? lean.gas / gas : 0,
      "of the gas has a hundredth of the usual methane, as if a column in per cent held a fraction " +
        "there. If so, split the file where it changes. Otherwise it is read as written.",
    ],
    [
      leading.interleaved > FEW_READINGS ? leading.interleaved / rows : 0,
      "of the rows are cut short by another file's, with other flows, as if the files were of two meters.",
    ],
    [
      afterRest / gas,
      `${ofGas} The totaliser stands still and then jumps, as if it had been frozen or swapped.`,
    ],
    [
      lostRows > FEW_READINGS ? Math.min(1, lostRows / rows) : 0,
      `of the rows would be left out. ${fault}`,
    ],
    [
      (unexcused * unpaired.gas + inGaps) / gas,
      inGaps > unpaired.gas
        ? `${ofGas} The totaliser counted it during gaps in the log. If its readings are far apart on purpose, give a longer step.`
        : `${ofGas} ${fault}`,
    ],
  ];
}

export const ACCEPTED_LOSS = /^(\d+(?:\.\d+)?)% (from \d{4}-\d\d-\d\d to \d{4}-\d\d-\d\d)$/;

function daysOf({ times }: Series): string {
  const [first, last] = [times[0], times[times.length - 1]].map((time) =>
    isoDate(Math.floor(time / DAY)),
  );
  return `from ${first} to ${last}`;
}

/** A site's answers are saved, so a loss that is accepted there holds for the same days only. */
export function askOfLosses(
  losses: Losses,
  { standing = SMALL_PERCENT, accepted = "" }: { standing?: number; accepted?: string },
  doubts: Doubts,
): void {
  const days = daysOf(losses.leading);
  const [, percent, acceptedDays] = ACCEPTED_LOSS.exec(accepted) ?? [];
  const allowed = Math.max(standing, acceptedDays === days ? Number(percent) : 0);
  const shares = sharesOf(losses).filter(([share]) => 100 * share > allowed);
  if (shares.length === 0) return;
  const texts = shares.map(([share, text]) => `${(100 * share).toFixed(1)}% ${text}`);
  const value = Math.ceil(100 * Math.max(...shares.map(([share]) => share)));
  const place = doubts.device ?? losses.leading.pieces[0].reader.table.sample.source.name;
  doubts.ask(
    "maxLeftOutPercent",
    `${place}: ${texts.join(" ")} Correct the files or the answers, or accept the loss. What share may be left out?`,
    [
      doubts.device === undefined
        ? { value, label: `up to ${value}%` }
        : { value: `${value}% ${days}`, label: `up to ${value}%, in this log only` },
    ],
  );
}
