import { bytesSource, reduceLog, type LogKind } from "../../../logs";
import { changeWorkbook, type Work } from "../../../taskpane/excel";
import { needsOf } from "../../../templates/logs/destination";
import { planImport } from "../../../templates/logs/plan";
import { destinationOf, existingPlaces, placesFor } from "../../../taskpane/ui/logs/places";
import { settingsOf } from "../../../taskpane/ui/logs/settings";
import type { Book } from "../../support/host";

export const column = (book: Book, name: string, count?: number): any[] =>
  book.values(name).flat().slice(0, count);

/** Types readings into a stream's first hours. */
export function fill(book: Book, stream: string, hours: Record<string, any>[]): void {
  for (const key of new Set(hours.flatMap(Object.keys))) {
    book.set(
      `${stream}_${key}`,
      hours.map((hour) => [hour[key] ?? null]),
    );
  }
}

/** The verdicts on the flare template's first sheet. */
export const checksOf = (book: Book): string[] =>
  column(book, "Flare!E1:E80").filter((text) => /^(OK|warning|FAILED|incomplete:)/.test(text));

/** A made-up flare log of quarter hours from 2024-03-01 00:00. A null row is a gap. */
export function madeUpLog(rows: (unknown[] | null)[]): string {
  const lines = rows.flatMap((readings, index) => {
    const time = new Date(Date.UTC(2024, 2, 1, 0, 15 * index)).toISOString();
    return readings ? [`${time.slice(0, 10)} ${time.slice(11, 16)},${readings.join()}`] : [];
  });
  return ["Time,Gas flow (Nm3/h),CH4 (%),Flare temperature (°C)", ...lines].join("\n");
}

export const NOTHING_TAKEN = { sheets: [], names: [] };

export const read = (text: string, settings = {}, name = "made-up.csv") =>
  reduceLog([bytesSource(name, new TextEncoder().encode(text))], { kind: "flare", ...settings });

export const request = (log, destination, more = {}) =>
  ({ log, destination, answered: [], limits: "declared", ...more }) as any;

/** Writes a log to the first sheet of hours that takes its kind, by the pane's own steps. */
export async function importInto(
  book: Book,
  text: string,
  kind: LogKind,
  answers = {},
  more = {},
  work: Work = {},
) {
  book.activate();
  const [place] = placesFor(kind, await existingPlaces());
  const destination = await destinationOf(place, {}, {});
  const log = await read(text, settingsOf(kind, needsOf(destination), answers));
  const plan = planImport(request(log, destination, more));
  await changeWorkbook(plan, work);
  return plan;
}
