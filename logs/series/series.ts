/** Makes one series of a quantity's pieces: in order of time, each reading with its own interval. */
import type { Pace } from "../pace";
import type { Ledger } from "../dataReport/ledger";
import type { Channel } from "../settings";
import { DAY, HOUR, SECOND } from "../time";
import { BLANK, EMPTY_ROW } from "./column";
import { type Counted, ratesOf } from "./counters";
import { inOrder } from "./order";
import { chained, type Intervals, type Points, taken } from "./points";
import { fixedTiming, isOneStep, ownTiming, type Timing } from "./steps";
import type { Piece } from "./tableReader";

/** Rates, or values, that stand from `times` for `durations`. No two intervals overlap. */
export interface Series extends Intervals {
  readonly pieces: readonly Piece[];
  /** In ms, the commonest first. */
  readonly steps: readonly number[];
  /** It is logged on change, and the user said how long a reading stands. */
  readonly isHeld: boolean;
  readonly counted?: Counted;
  /** Readings that are cut short by another file's, of the same step and a very different value. */
  readonly interleaved: number;
}

/** Pieces whose step is found together. */
interface Run {
  readonly points: Points;
  readonly first: Piece;
  readonly timing: Timing;
}

export interface Draft {
  readonly pieces: readonly Piece[];
  readonly runs: readonly Run[];
}

/** A higher reading of these claims less. */
const SAFER_HIGH: readonly Channel[] = [
  "exhaustO2",
  "exhaustCh4",
  "gasTemperature",
  "importedPower",
];
const LEAST_FOR_A_STEP = 3;

/** A few blanks are lost readings. Many, or a rhythm of them, are the rows of other series. */
function hasOwnRhythm(causes: Uint8Array, count: number): boolean {
  let [blanks, lone] = [0, 0];
  for (let at = 0; at < count; at++) {
    if (causes[at] === BLANK) blanks++;
    else lone = causes[at - 1] === BLANK && causes[at + 1] === BLANK ? lone + 1 : 0;
    if (lone > 1) return true;
  }
  return blanks > Math.max(1, count / 4);
}

function pointsOf({ track, column, measurement }: Piece, part: number): Points {
  const { times, lines, count } = track;
  const { values, causes } = column;
  const parts = part > 0 ? new Uint16Array(count).fill(part) : track.zeros;
  const points = { times, lines, values, parts };
  const isHeld = measurement.stepSeconds !== undefined;
  if (!causes || !(isHeld || hasOwnRhythm(causes, count))) return points;
  const kept = new Uint32Array(count);
  let length = 0;
  for (let at = 0; at < count; at++) {
    if (causes[at] !== BLANK && !(isHeld && causes[at] === EMPTY_ROW)) kept[length++] = at;
  }
  // A meter that gave nothing at all still has rows to account for.
  return length > 0 ? taken(points, kept.subarray(0, length)) : points;
}

const isCounter = ({ measurement }: Piece): boolean => measurement.form === "count";
const closes = (piece: Piece): boolean => piece.track.clock.closes && !isCounter(piece);

function ordered<Own extends Points>(
  points: Own,
  pieces: readonly Piece[],
  ledger: Ledger,
  pace: Pace,
): Promise<Own> {
  const sign = SAFER_HIGH.includes(pieces[0].measurement.channel) ? -1 : 1;
  return inOrder(points, sign, pace, (at, clash) =>
    ledger.noteClash(pieces[points.parts[at]], points.lines[at], points.times[at], clash),
  );
}

/** Each file has its own step. A counter's files are one run, as an interval spans their joint. */
export async function draftOf(
  pieces: readonly Piece[],
  ledger: Ledger,
  pace: Pace,
): Promise<Draft> {
  const groups = new Map<number | string, { first: Piece; all: Points[] }>();
  pieces.forEach((piece, part) => {
    const points = pointsOf(piece, part);
    const isShort = points.times.length < LEAST_FOR_A_STEP;
    const key = isCounter(piece)
      ? "count"
      : isShort
        ? `${piece.measurement.form} ${closes(piece)}`
        : part;
    const group = groups.get(key) ?? { first: piece, all: [] };
    group.all.push(points);
    if (points.times.length > 0) groups.set(key, group);
  });
  const runs = await pace.map([...groups.values()], async ({ first, all }) => {
    const points = await ordered(chained(all), pieces, ledger, pace);
    return { points, first, timing: ownTiming(points.times, closes(first)) };
  });
  return { pieces, runs };
}

const stepOfOthers = ({ runs }: Draft, run: Run): number | undefined =>
  run.points.times.length < LEAST_FOR_A_STEP
    ? runs.find((other) => other.points.times.length >= LEAST_FOR_A_STEP && !other.timing.doubt)
        ?.timing.steps[0]?.[0]
    : undefined;

/** Why the files do not show how long a reading stands. A count holds for any interval. */
export function stepDoubt(draft: Draft): { piece: Piece; doubt: string } | undefined {
  const run = draft.runs.find(
    (one) => one.timing.doubt && !isCounter(one.first) && !stepOfOthers(draft, one),
  );
  return run && { piece: run.first, doubt: run.timing.doubt ?? "" };
}

/** `isCapOnly`: the user's step answers for another series, so it may not lengthen this one's. */
function timingOf(draft: Draft, run: Run, isCapOnly: boolean): Timing {
  const { points, first, timing } = run;
  const fixed = (step: number): Timing =>
    fixedTiming(points.times, closes(first), step, timing.doubt !== undefined);
  const said = first.measurement.stepSeconds;
  if (said === undefined) {
    const step = stepOfOthers(draft, run) ?? (timing.doubt && isCounter(first) ? DAY : undefined);
    return step ? fixed(step) : timing;
  }
  const step = Math.round(said * SECOND);
  return isCapOnly && !timing.doubt && timing.steps.every(([own]) => own <= step)
    ? timing
    : fixed(step);
}

function intervalsOf({ points, first }: Run, { durations }: Timing): Intervals {
  const { times, values } = points;
  const isAmount = first.measurement.form === "amount";
  return {
    ...points,
    durations,
    times: closes(first) ? times.map((time, at) => time - durations[at]) : times,
    values: isAmount ? values.map((amount, at) => (amount * HOUR) / durations[at]) : values,
  };
}

/** Where files meet or overlap, a reading stands until the next, as it does within a file. */
function clipped(intervals: Intervals): Intervals {
  const { times } = intervals;
  const durations = intervals.durations.slice();
  for (let at = 0; at < times.length - 1; at++) {
    const interval = times[at + 1] - times[at];
    const isJoint = intervals.parts[at] !== intervals.parts[at + 1];
    if (interval < durations[at] || (isJoint && isOneStep(interval, durations[at])))
      durations[at] = interval;
  }
  return { ...intervals, durations };
}

/** Two exports of one meter agree within this share, though their timestamps differ. */
const SAME_METER = 0.05;

function interleavedIn({ times, durations, values, parts }: Intervals): number {
  let count = 0;
  for (let at = 1; at < times.length; at++) {
    if (parts[at] === parts[at - 1] || durations[at] !== durations[at - 1]) continue;
    const differs = Math.abs(values[at] - values[at - 1]) > SAME_METER * values[at];
    if (differs && times[at] < times[at - 1] + durations[at - 1]) count++;
  }
  return count;
}

export async function seriesOf(
  draft: Draft,
  isCapOnly: boolean,
  ledger: Ledger,
  pace: Pace,
): Promise<Series | undefined> {
  const { pieces, runs } = draft;
  const tally = new Map<number, number>();
  let counted: Counted | undefined;
  const all = runs.map((run) => {
    const timing = timingOf(draft, run, isCapOnly);
    for (const [step, count] of timing.steps) tally.set(step, (tally.get(step) ?? 0) + count);
    const intervals = intervalsOf(run, timing);
    if (!isCounter(run.first)) return intervals;
    counted = ratesOf(intervals, run.first.track.clock.closes);
    ledger.noteCounts(pieces, intervals, counted.rates);
    return counted.rates;
  });
  if (all.length === 0) return undefined;
  const merged = all.length === 1 ? undefined : await ordered(chained(all), pieces, ledger, pace);
  const intervals = merged ? clipped(merged) : all[0];
  const steps = [...tally].sort((a, b) => b[1] - a[1]).map(([step]) => step);
  const isHeld = stepDoubt(draft) !== undefined;
  return {
    ...intervals,
    pieces,
    steps,
    isHeld,
    counted,
    interleaved: merged ? interleavedIn(merged) : 0,
  };
}
