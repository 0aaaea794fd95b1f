/** The sentences at the head of the report: what to look at before the hours are used. */
import { CHANNELS } from "../channels";
import { MAX_LISTED } from "../limits";
import { listed, quoted } from "../plan/doubts";
import type { DataReport, LogHour } from "../results";
import { CAUSES, UNKNOWN_STATUS } from "../series/column";
import { quantileAbove } from "../series/points";
import type { Series } from "../series/series";
import type { Channel, LogSettings } from "../settings";
import { DAY, isoTime } from "../time";

export interface Evidence {
  readonly hours: readonly LogHour[];
  readonly leading: Series;
  readonly all: readonly Series[];
  /** The channels whose samples are too far apart to show a flame or a running plant. */
  readonly sparse: readonly Channel[];
  readonly conflicts: number;
  readonly settings: LogSettings;
}

type Findings = Omit<DataReport, "warnings">;

/** Beyond what two sound instruments on one pipe differ by. */
const TOTALISER_TOLERANCE = 0.02;
/** The flare tool wants a wet flow corrected above this, °C. */
const WET_GAS_C = 60;
const SPIKE = 10;
const MAX_NAMED = 4;

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;

function ofRows(
  { leftOut, incomplete, rowsUsed, gaps, stuck }: Findings,
  conflicts: number,
): (string | false)[] {
  const unknown = leftOut.lines.filter(({ reason }) => reason.endsWith(CAUSES[UNKNOWN_STATUS]));
  const statuses = [...new Set(unknown.map(({ example }) => quoted(example)))].slice(0, MAX_NAMED);
  const gapHours = gaps.reduce((total, { from, to }) => total + (to - from) * 24, 0);
  const isCut = [gaps, leftOut.lines, incomplete.lines].some(({ length }) => length === MAX_LISTED);
  return [
    leftOut.rows > 0 &&
      `Left out: ${leftOut.rows.toLocaleString("en-US")} of ${counted(leftOut.rows + rowsUsed, "row")}.`,
    conflicts > 0 &&
      `Same timestamp, other values: ${counted(conflicts, "row")}. Check for a change of clock, ` +
        "timestamps that have lost their seconds, or two meters in one log.",
    statuses.length > 0 &&
      `Not credited, as its status is not known to be good: ${listed(statuses, "and")}. If it is, give it as a good status.`,
    incomplete.rows > 0 && `Used with a reading missing: ${counted(incomplete.rows, "row")}.`,
    gaps.length > 0 &&
      `Nothing is credited in ${counted(gaps.length, "gap")}, ${counted(+gapHours.toFixed(2), "hour")} in all.`,
    stuck.length > 0 &&
      `A reading stays the same for hours in ${counted(stuck.length, "period")}, and is still used.`,
    isCut &&
      `A list stops at ${counted(MAX_LISTED, "line")}. The coverage and the counts of rows are complete.`,
  ];
}

function ofTotalisers({ totalisers }: Findings): string[] {
  return totalisers.flatMap(({ channel, summedM3, countedM3 }) => {
    const excess = (summedM3 - countedM3) / countedM3;
    if (!(Math.abs(excess) > TOTALISER_TOLERANCE)) return [];
    const what = CHANNELS[channel].label.toLowerCase();
    if (countedM3 === 0) return `The ${what} does not move, though gas flows.`;
    const side = excess > 0 ? "above" : "below";
    return `The summed readings are ${Math.abs(100 * excess).toFixed(1)}% ${side} the ${what}.`;
  });
}

function ofSteps({ stepsSeconds }: Findings): string | false {
  const steps = stepsSeconds.slice(0, MAX_NAMED).map((step) => `${step} s`);
  if (stepsSeconds.length > MAX_NAMED) steps.push("others");
  return (
    steps.length > 1 &&
    `The step changes, between ${listed(steps, "and")}. A reading stands for the step at its time.`
  );
}

function placeOfHighest(values: Float64Array): number {
  let peak = 0;
  let highest = -Infinity;
  for (let at = 0; at < values.length; at++) {
    if (values[at] > highest) highest = values[(peak = at)];
  }
  return peak;
}

/** Flows far above nine tenths of the others. They are used, since they may be true. */
function ofSpikes({ pieces, times, values }: Series): string | false {
  if (!pieces[0].measurement.isMeter) return false;
  const peak = placeOfHighest(values);
  const highest = values[peak];
  return (
    highest > SPIKE * quantileAbove(values, 1, 0.9) &&
    `The flow reaches ${+highest.toPrecision(6)} m³/h at ${isoTime(times[peak] / DAY)}, ` +
      `over ${SPIKE} times its usual high, and is still used.`
  );
}

function ofJumps({ pieces, counted: counts }: Series): string[] {
  const jumps = counts?.jumps ?? [];
  const { series, factor, unit } = pieces[0].measurement;
  const written = (count: number): number => +(count / factor / (unit?.scale ?? 1)).toPrecision(12);
  return jumps
    .slice(0, MAX_NAMED)
    .map(
      ({ time, from, to }) =>
        `${quoted(series.name)} jumps from ${written(from)} to ${written(to)} at ${isoTime(time / DAY)}, ` +
        "as when a meter is swapped. That interval is not counted.",
    );
}

/** A series that the meter's own files hold, but not all of them. */
function ofChannels({ leading, all }: Evidence): string[] {
  const readers = leading.pieces.map(({ reader }) => reader);
  return all.flatMap(({ pieces }) => {
    const without = readers.filter((reader) => !pieces.some((piece) => piece.reader === reader));
    if (without.length === 0 || pieces.some(({ reader }) => !readers.includes(reader))) return [];
    const names = without.map(({ table }) => table.sample.source.name).join(", ");
    return `${CHANNELS[pieces[0].measurement.channel].label} is read in some files, but not in ${names}.`;
  });
}

export function warningsOf(report: Findings, evidence: Evidence): string[] {
  const { hours, leading, all, sparse, settings } = evidence;
  const isCold =
    settings.kind === "flare" &&
    sparse.length === 0 &&
    hours.every((hour) => hour.minutesAbove500C === 0);
  const wet = hours.filter(({ gasTemperatureC = 0 }) => gasTemperatureC >= WET_GAS_C).length;
  return [
    ...ofRows(report, evidence.conflicts),
    ofSteps(report),
    ...(leading.pieces[0].measurement.isMeter ? sparse : []).map(
      (channel) =>
        `${CHANNELS[channel].label}: readings more than an hour apart do not show that the gas ` +
        "was burnt, so that time counts as cold and not running.",
    ),
    ...all.flatMap(ofJumps),
    ...ofTotalisers(report),
    ...ofChannels(evidence),
    ofSpikes(leading),
    isCold && "The temperature is never above 500 °C. Check that its column is the flare's own.",
    wet > 0 &&
      `The gas is at ${WET_GAS_C} °C or more in ${counted(wet, "hour")}, so it cannot be taken ` +
        "as dry. Check that the flow and the methane are both wet or both dry.",
    leading.pieces.some(({ reader }) => reader.hasEndOfDay) &&
      settings.stamp === undefined &&
      "The log has timestamps of 24:00, which usually close their intervals.",
  ].filter((warning) => warning !== false);
}
