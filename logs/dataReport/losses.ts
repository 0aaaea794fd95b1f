/** Stops and asks where more than a small share of a device's rows or gas would be left out. */
import type { Join } from "../join/join";
import { type Doubts, quoted } from "../plan/doubts";
import type { Faults } from "../results";
import { MARKED_BAD, UNKNOWN_STATUS } from "../series/column";
import type { Series } from "../series/series";
import { DAY, HOUR } from "../time";
import type { Ledger } from "./ledger";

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
  const gas = join.gas + unpaired.gas + inGaps;
  const fault = firstFault(leftOut);
  const ofGas = `of the gas would be left out.`;
  return [
    [
      lean.readings > FEW_READINGS ? lean.gas / gas : 0,
      "of the gas has a hundredth of the usual methane, as if a column in per cent held a fraction " +
        "there. If so, split the file where it changes. Otherwise it is read as written.",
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

export function askOfLosses(
  losses: Losses,
  allowedPercent: number | undefined,
  doubts: Doubts,
): void {
  const shares = sharesOf(losses).filter(
    ([share]) => 100 * share > (allowedPercent ?? SMALL_PERCENT),
  );
  if (shares.length === 0) return;
  const texts = shares.map(([share, text]) => `${(100 * share).toFixed(1)}% ${text}`);
  const value = Math.ceil(100 * Math.max(...shares.map(([share]) => share)));
  const place = doubts.device ?? losses.leading.pieces[0].reader.table.sample.source.name;
  doubts.ask(
    "maxLeftOutPercent",
    `${place}: ${texts.join(" ")} Correct the files or the answers, or accept the loss. What share may be left out?`,
    [{ value, label: `up to ${value}%` }],
  );
}
