/** Looks over the files and plans how each is read. What it cannot settle, it asks. */
import { InputError } from "../../src/errors";
import { MIN_EXHAUST_TEMPERATURE_C } from "../../src/flare/hourlyEfficiency";
import { needsFlame } from "../channels";
import { MAX_BYTES } from "../limits";
import type { Pace } from "../pace";
import type { ColumnUse } from "../results";
import type { LogSettings } from "../settings";
import type { LogSource } from "../source";
import { says } from "../text/headings";
import type { StampFormat } from "../text/stampReader";
import { checkSettings } from "./checkSettings";
import { dateEvidence, dateOrderOf, ORDER_NAMES } from "./dateOrder";
import { Doubts, quoted } from "./doubts";
import { SEPARATORS } from "./layout";
import { measurementsOf, type Measurements } from "./measurements";
import { type Sample, sampleOf } from "./sample";
import { timeColumnsOf } from "./timeColumns";
import { zonesOf } from "./zones";

export interface FilePlan extends Measurements {
  readonly sample: Sample;
  /** Undefined while a time column is an open question. */
  readonly stamps?: StampFormat;
}

export interface Plan {
  readonly files: readonly FilePlan[];
  readonly stamp: "start" | "end";
  readonly doubts: Doubts;
}

function checkSize(sources: readonly LogSource[]): void {
  if (sources.length === 0) throw new InputError("There is no file to read. Choose one.");
  const bytes = sources.reduce((total, { size }) => total + size, 0);
  if (bytes <= MAX_BYTES) return;
  throw new InputError(
    `The log is ${Math.ceil(bytes / 1e6)} MB, and the limit is ${MAX_BYTES / 1e6} MB. ` +
      "Read it in parts, such as a year or a month at a time.",
  );
}

function stampOf(files: readonly FilePlan[], settings: LogSettings, doubts: Doubts): Plan["stamp"] {
  if (settings.stamp) return settings.stamp;
  const headings = files.map(
    ({ sample, stamps }) => sample.headings[stamps?.timeColumn ?? stamps?.dateColumn ?? -1] ?? "",
  );
  if (headings.every((heading) => says(heading, "end"))) {
    doubts.assume("stamp", `Each stamp closes its interval, as ${quoted(headings[0])} says.`);
    return "end";
  }
  doubts.assume("stamp", "Each stamp opens its interval: a reading stands until the next one.");
  return "start";
}

function noteFlame(files: readonly FilePlan[], settings: LogSettings, doubts: Doubts): void {
  const channels = files.flatMap((file) => file.measurements.map(({ channel }) => channel));
  if (!needsFlame(settings) || channels.includes("flame") || !channels.includes("temperature"))
    return;
  const celsius = settings.flameAboveC ?? MIN_EXHAUST_TEMPERATURE_C;
  doubts.assume(
    "flameAboveC",
    `With no flame signal, a flame is a temperature above ${celsius} °C.`,
  );
}

export async function planOf(
  sources: readonly LogSource[],
  settings: LogSettings,
  pace: Pace,
): Promise<Plan> {
  checkSize(sources);
  checkSettings(settings);
  const doubts = new Doubts();
  const samples = await pace.map(sources, (source) => sampleOf(source, settings.encoding));
  const times = await pace.map(samples, (sample) => timeColumnsOf(sample, settings, doubts));
  const dates = await pace.map(samples, (sample, file) =>
    dateEvidence(sample, times[file]?.dateColumn ?? -1),
  );
  const zones = zonesOf(samples, times, settings, doubts);
  const headings = samples.map((sample) => sample.headings.join());
  const files = await pace.map(samples, (sample, file): FilePlan => {
    const columns = times[file];
    const siblings = dates.filter((_, other) => headings[other] === headings[file]);
    const order = dateOrderOf(dates[file], siblings, settings.dateOrder, doubts);
    const dateOffset = sample.source.grid?.dateOffset ?? 0;
    const taken = [columns?.dateColumn ?? -1, columns?.timeColumn ?? -1];
    return {
      sample,
      stamps: columns && { ...columns, order, dateOffset, zone: zones[file] },
      ...measurementsOf(sample, taken, settings, doubts),
    };
  });
  noteFlame(files, settings, doubts);
  return { files, stamp: stampOf(files, settings, doubts), doubts };
}

export function formatOf({ sample, stamps, measurements }: FilePlan): string {
  const text = `${sample.encoding.toUpperCase()}, separated by ${SEPARATORS[sample.separator]}`;
  const marks = new Set(measurements.flatMap(({ mark }) => (mark ? `decimal ${mark}` : [])));
  const order = stamps?.order ? [ORDER_NAMES[stamps.order]] : [];
  return [sample.source.grid ? "Cells" : text, ...marks, ...order].join(", ");
}

export function columnsOf({ sample, stamps, measurements }: FilePlan): ColumnUse[] {
  const times = [["date", stamps?.dateColumn] as const, ["time", stamps?.timeColumn] as const];
  return [
    ...times.flatMap(([role, index]) =>
      index === undefined ? [] : { role, index, heading: sample.headings[index] },
    ),
    ...measurements.map(({ channel, index, heading, unit }) => ({
      role: channel,
      index,
      heading,
      unit: unit?.name,
    })),
  ];
}
