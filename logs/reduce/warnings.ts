/** The sentences at the head of the report: what to look at before the hours are used. */
import { CHANNELS } from "../channels";
import { MAX_LISTED } from "../limits";
import { listed } from "../plan/doubts";
import type { DataReport, LogHour } from "../results";
import type { LogSettings } from "../settings";
import { DAY, isoTime } from "../time";
import { CONFLICT } from "./order";
import type { Timeline } from "./timeline";

type Findings = Omit<DataReport, "warnings">;

/** Beyond what two sound instruments on one pipe differ by. */
const TOTALISER_TOLERANCE = 0.02;
/** The flare tool wants a wet flow corrected above this, °C. */
const WET_GAS_C = 60;
const SPIKE = 10;
const STEPS_NAMED = 4;

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;

function ofRows({ leftOut, incomplete, rowsUsed, gaps, stuck }: Findings): (string | false)[] {
  const conflicts = leftOut.byReason.find(({ reason }) => reason === CONFLICT)?.rows ?? 0;
  const gapHours = gaps.reduce((total, { from, to }) => total + (to - from) * 24, 0);
  const isCut = [gaps, leftOut.lines, incomplete.lines].some(({ length }) => length === MAX_LISTED);
  return [
    leftOut.rows > 0 &&
      `Left out: ${leftOut.rows.toLocaleString("en-US")} of ${counted(leftOut.rows + rowsUsed, "row")}.`,
    conflicts > 0 &&
      `Same stamp, other values: ${counted(conflicts, "row")}. Check for a change of clock, ` +
        "stamps that have lost their seconds, or two meters in one log.",
    incomplete.rows > 0 && `Used with a reading missing: ${counted(incomplete.rows, "row")}.`,
    gaps.length > 0 &&
      `Nothing is earned in ${counted(gaps.length, "gap")}, ${counted(+gapHours.toFixed(2), "hour")} in all.`,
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
  const steps = stepsSeconds.slice(0, STEPS_NAMED).map((step) => `${step} s`);
  if (stepsSeconds.length > STEPS_NAMED) steps.push("others");
  return (
    steps.length > 1 &&
    `The step changes, between ${listed(steps, "and")}. A reading stands for the step at its time.`
  );
}

/** Flows far above nine tenths of the others. They are used, since they may be true. */
function ofSpikes({ readings, order }: Timeline): string | false {
  const { flow } = readings.values;
  if (!flow) return false;
  const usual: number[] = [];
  let peak = -1;
  const stride = Math.ceil(order.length / 2000);
  for (let place = 0; place < order.length; place++) {
    const reading = order[place];
    if (!readings.usable[reading] || flow[reading] < 1) continue;
    if (place % stride === 0) usual.push(flow[reading]);
    if (peak < 0 || flow[reading] > flow[peak]) peak = reading;
  }
  const high = usual.sort((a, b) => a - b)[Math.floor((usual.length - 1) * 0.9)];
  return (
    flow[peak] > SPIKE * high &&
    `The flow reaches ${+flow[peak].toPrecision(6)} m³/h at ${isoTime(readings.times[peak] / DAY)}, ` +
      `over ${SPIKE} times its usual high, and is still used.`
  );
}

function ofChannels({ files }: Findings): string[] {
  const roles = new Set(files.flatMap(({ columns }) => columns.map(({ role }) => role)));
  return [...roles].flatMap((role) => {
    const without = files.filter(({ columns }) => !columns.some((use) => use.role === role));
    if (role === "date" || role === "time" || without.length === 0) return [];
    const names = without.map(({ name }) => name).join(", ");
    return `${CHANNELS[role].label} is read in some files, but not in ${names}.`;
  });
}

export function warningsOf(
  report: Findings,
  hours: readonly LogHour[],
  timeline: Timeline,
  settings: LogSettings,
  hasEndOfDay: boolean,
): string[] {
  const isCold = settings.kind === "flare" && hours.every((hour) => hour.minutesAbove500C === 0);
  const wet = hours.filter(({ gasTemperatureC = 0 }) => gasTemperatureC >= WET_GAS_C).length;
  return [
    ...ofRows(report),
    ofSteps(report),
    ...ofTotalisers(report),
    ...ofChannels(report),
    ofSpikes(timeline),
    isCold && "The temperature is never above 500 °C. Check that its column is the flare's own.",
    wet > 0 &&
      `The gas is at ${WET_GAS_C} °C or more in ${counted(wet, "hour")}, so it cannot be taken ` +
        "as dry. Its flow is not corrected for moisture here.",
    hasEndOfDay &&
      settings.stamp === undefined &&
      !timeline.stampCloses &&
      "The log has stamps of 24:00, which usually close their intervals.",
  ].filter((warning) => warning !== false);
}
