import { bytesSource, reduceLog, withAnswer, type LogKind } from "../../../logs";
import { changeWorkbook, type Work } from "../../../taskpane/excel";
import { readWorkbookSite, sitePlaces } from "../../../taskpane/ui/logs/places";
import { planSiteImport } from "../../../templates/logs/sitePlan";
import { inspectImport, readImport } from "../../../templates/logs/siteReading";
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

const sourcesOf = (...texts: string[]) =>
  texts.map((text, at) => bytesSource(`made-up-${at + 1}.csv`, new TextEncoder().encode(text)));

/** Writes logs to the workbook's first template, by the pane's own steps. */
export async function importLogs(book: Book, texts: string[], answers = {}, more = {}, work = {}) {
  book.activate();
  const site = await readWorkbookSite((await sitePlaces())[0]);
  const log = await readImport(sourcesOf(...texts), answers, site.targets);
  const plan = planSiteImport({ log, answers, ...more }, site);
  await changeWorkbook(plan, work);
  return plan;
}

/** One device's log. If asked, it is the flare's or the oxidiser's; specifications were kept. */
export async function importInto(
  book: Book,
  text: string,
  kind: LogKind,
  given = {},
  more = {},
  work: Work = {},
) {
  book.activate();
  const { targets } = await readWorkbookSite((await sitePlaces())[0]);
  let answers = withAnswer(given, ["devices", "Flare", "specifications"], "declared");
  for (const { name } of (await inspectImport(sourcesOf(text), answers, targets)).unplaced) {
    answers = withAnswer(
      answers,
      ["series", name, "devices"],
      [kind === "vam" ? "Oxidiser" : "Flare"],
    );
  }
  return importLogs(book, [text], answers, more, work);
}
