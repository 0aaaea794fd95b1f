/** From files to hours and the data report. */
import { InputError } from "../../src/errors";
import { isRate } from "../channels";
import { MAX_READINGS } from "../limits";
import { columnsOf, type FilePlan, formatOf, planOf } from "../plan";
import { quoted } from "../plan/doubts";
import type { Faults, FileReport, ReducedLog, TotaliserCheck } from "../results";
import { type Channel, type LogSettings, OpenQuestions } from "../settings";
import type { LogSource } from "../source";
import { HOUR, spanOf } from "../time";
import { coverageOf, fileSpan, gapsOf, overlapsOf, stuckIn } from "./findings";
import { hoursOf } from "./hours";
import { Pace, type Watcher } from "../pace";
import { type FileFacts, readFile, type Sha256 } from "./readFile";
import { type Column, Readings, tooManyReadings } from "./readings";
import { type Timeline, timelineOf } from "./timeline";
import { checkAgainst, flowFromCounter } from "./totalisers";
import { warningsOf } from "./warnings";

export interface ReduceOptions extends Watcher {
  /** A faster SHA-256 than the built-in one, where the platform has it. */
  readonly createSha256?: () => Sha256;
}

/** The share of the time that goes to reading the files. */
const READING_SHARE = 0.9;
/** The count of rows is estimated from a sample. */
const ESTIMATE_MARGIN = 1.05;

const channelsOf = ({ measurements }: FilePlan): Channel[] =>
  measurements.map(({ channel }) => channel);

function emptyReadings(files: readonly FilePlan[]): Readings {
  const rows = files.reduce((total, { sample }) => total + sample.estimatedRows, 0);
  // A log nearer to the limit than this is refused when the reading gets there.
  if (rows > ESTIMATE_MARGIN * MAX_READINGS) throw tooManyReadings();
  const columns = new Set<Column>(files.flatMap(channelsOf));
  const hasCounter = columns.has("totaliser") || columns.has("methaneTotaliser");
  if (hasCounter && files.some((file) => file.isUncorrected)) columns.add("correction");
  return new Readings([...columns], Math.ceil(Math.min(MAX_READINGS, ESTIMATE_MARGIN * rows)));
}

/** Flow from one file and none from the next would count the second's time and lose its gas. */
function checkAlike(files: readonly FilePlan[]): void {
  for (const channel of ["flow", "ch4"] as const) {
    const [has, lacks] = [true, false].map((wanted) =>
      files.find((file) => channelsOf(file).includes(channel) === wanted),
    );
    if (!has || !lacks) continue;
    throw new InputError(
      `${has.sample.source.name} has a ${channel === "flow" ? "flow" : "methane"} column, but ` +
        `${lacks.sample.source.name} has none. Read them apart.`,
    );
  }
}

/** Makes every reading's flow a rate, and sets it beside each totaliser, even its own source. */
function settleFlow(timeline: Timeline, files: readonly FilePlan[]): TotaliserCheck[] {
  const { flow, totaliser } = timeline.readings.values;
  const unit = files[0].measurements.find(({ channel }) => channel === "flow")?.unit;
  if (flow && !isRate(unit)) {
    timeline.order.forEach((reading, place) => (flow[reading] *= HOUR / timeline.durations[place]));
  }
  if (!flow && totaliser) flowFromCounter(timeline, totaliser);
  return [...checkAgainst(timeline, "totaliser"), ...checkAgainst(timeline, "methaneTotaliser")];
}

function nothingUsable({ byReason, lines }: Faults): InputError {
  const first = lines.find(({ reason }) => reason === byReason[0].reason) ?? lines[0];
  return new InputError(
    `No row can be used. ${first.file}, line ${first.firstLine}: ${first.reason} ` +
      `(${quoted(first.example)}). Check the columns and their units.`,
  );
}

function fileReport(plan: FilePlan, facts: FileFacts, span: FileReport["span"]): FileReport {
  const { name, size } = plan.sample.source;
  const { sha256, rows } = facts;
  return {
    name,
    bytes: size,
    sha256,
    format: formatOf(plan),
    columns: columnsOf(plan),
    rows,
    span,
  };
}

/** Rejects with `OpenQuestions` while one is open, and with the signal's reason when cancelled. */
export async function reduceLog(
  sources: readonly LogSource[],
  settings: LogSettings,
  options: ReduceOptions = {},
): Promise<ReducedLog> {
  const pace = new Pace(options);
  const { files: plans, stamp, doubts } = await planOf(sources, settings, pace);
  if (doubts.questions.length > 0) throw new OpenQuestions(doubts.questions);
  checkAlike(plans);

  const readings = emptyReadings(plans);
  const names = sources.map(({ name }) => name);
  const size = sources.reduce((total, source) => total + source.size, 0);
  let done = 0;
  const onPiece = (bytes: number): Promise<void> =>
    pace.rest((READING_SHARE * (done += bytes)) / size);
  const facts: FileFacts[] = [];
  for (const plan of plans) {
    facts.push(await readFile(plan, settings, readings, onPiece, options.createSha256));
  }
  if (!readings.usable.includes(1)) throw nothingUsable(readings.leftOut.summary(names));

  const timeline = await timelineOf(readings, stamp === "end", settings, pace);
  const totalisers = settleFlow(timeline, plans);
  const hours = await hoursOf(timeline, settings, pace);
  const leftOut = readings.leftOut.summary(names);
  if (hours.length === 0) throw nothingUsable(leftOut);

  const files = plans.map((plan, file) => fileReport(plan, facts[file], fileSpan(readings, file)));
  const findings = {
    files,
    assumptions: doubts.assumptions,
    span: spanOf(timeline.startOf(0), timeline.endOf(timeline.order.length - 1)),
    rowsUsed: files.reduce((total, { rows }) => total + rows, 0) - leftOut.rows,
    stepsSeconds: timeline.stepsSeconds,
    coverage: coverageOf(hours),
    gaps: gapsOf(timeline),
    overlaps: overlapsOf(readings, files),
    leftOut,
    incomplete: readings.incomplete.summary(names),
    stuck: [...new Set(plans.flatMap(channelsOf))].flatMap((channel) => stuckIn(timeline, channel)),
    totalisers,
  };
  const hasEndOfDay = facts.some((file) => file.hasEndOfDay);
  const warnings = warningsOf(findings, hours, timeline, settings, hasEndOfDay);
  await pace.rest(1);
  return { hours, report: { ...findings, warnings } };
}
