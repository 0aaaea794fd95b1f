/** Looks over the files, and finds their series and the form of their timestamps. */
import { InputError } from "../../src/errors";
import { MAX_BYTES } from "../limits";
import type { Pace } from "../pace";
import type { FormSettings } from "../settings";
import type { LogSource } from "../source";
import type { DeviceName } from "../text/deviceNames";
import { says } from "../text/headings";
import { dateEvidence, dateOrderOf } from "./dateOrder";
import { type Doubts, listed, quoted } from "./doubts";
import { setNamesakesApart } from "./namesakes";
import type { Sample } from "./sample";
import type { Clock } from "./seriesSample";
import { openFile } from "./sheets";
import { type Table, tableOf } from "./table";
import { timeColumnsOf } from "./timeColumns";
import { type TimedColumns, zonesOf } from "./zones";

function checkSize(sources: readonly LogSource[]): void {
  if (sources.length === 0) throw new InputError("There is no file to read. Choose one.");
  const bytes = sources.reduce((total, { size }) => total + size, 0);
  if (bytes <= MAX_BYTES) return;
  throw new InputError(
    `The log is ${Math.ceil(bytes / 1e6)} MB, and the limit is ${MAX_BYTES / 1e6} MB. ` +
      "Read it in parts, such as a year or a month at a time.",
  );
}

function closesInterval(
  { sample, columns }: TimedColumns,
  { stamp }: FormSettings,
  doubts: Doubts,
): boolean {
  const heading = sample.headings[columns.timeColumn ?? columns.dateColumn];
  const [isStart, isEnd] = [says(heading, "start"), says(heading, "end")];
  if (isStart !== isEnd) {
    const verb = isEnd ? "closes" : "opens";
    doubts.assume("stamp", `Each timestamp ${verb} its interval, as ${quoted(heading)} says.`);
    return isEnd;
  }
  if (!stamp) {
    doubts.assume(
      "stamp",
      "Each timestamp opens its interval: a reading stands until the next one.",
    );
  }
  return stamp === "end";
}

async function clocksOf(
  samples: readonly Sample[],
  settings: FormSettings,
  doubts: Doubts,
  pace: Pace,
): Promise<Clock[][]> {
  const found = await pace.map(samples, (sample) =>
    timeColumnsOf(sample, samples, settings, doubts).map((columns) => ({ sample, columns })),
  );
  const timed = found.flat();
  const dates = await pace.map(timed, ({ sample, columns }) =>
    dateEvidence(sample, columns.dateColumn),
  );
  const zones = zonesOf(timed, settings, doubts);
  let at = -1;
  return found.map((own) =>
    own.map((one): Clock => {
      at++;
      return {
        ...one.columns,
        ...zones[at],
        order: dateOrderOf(dates[at], dates, settings.dateOrder, doubts),
        dateOffset: one.sample.source.grid?.dateOffset ?? 0,
        closes: closesInterval(one, settings, doubts),
      };
    }),
  );
}

export async function samplesOf(
  sources: readonly LogSource[],
  { encoding }: FormSettings,
  doubts: Doubts,
  pace: Pace,
): Promise<Sample[]> {
  checkSize(sources);
  const files = await pace.map(sources, (source) => openFile(source, encoding, pace.watcher));
  const passedOver = files.flatMap((file) => file.passedOver);
  if (passedOver.length > 0) {
    doubts.assume(
      "columns.date",
      `Not read, as no row holds a date and a number: ${listed(passedOver, "and")}.`,
    );
  }
  return files.flatMap(({ samples }) => samples);
}

/** `fileLabels` gives a sample the device that its file's name stands for. */
export async function tablesOf(
  samples: readonly Sample[],
  settings: FormSettings,
  doubts: Doubts,
  pace: Pace,
  fileLabels: readonly (DeviceName | undefined)[] = [],
): Promise<Table[]> {
  const clocks = await clocksOf(samples, settings, doubts, pace);
  const { goodStatus } = settings;
  const tables = await pace.map(samples, (sample, at) =>
    tableOf(sample, clocks[at], { goodStatus, fileLabel: fileLabels[at] }, pace),
  );
  setNamesakesApart(tables.flatMap(({ series }) => series));
  return tables;
}
