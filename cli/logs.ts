/** `firedamp logs`: every device of a site, from one pass over its files. */
import { Command, InvalidArgumentError } from "commander";
import { createHash } from "node:crypto";
import { readFile, stat } from "node:fs/promises";
import { InputError } from "../src/errors";
import {
  inspectSite,
  OpenSiteQuestions,
  readSite,
  type SiteAnswers,
  siteAnswersIn,
  type SiteLog,
  withAnswer,
} from "../logs";
import { checkOutputFile, fileSources } from "./flareFiles";
import { jsonText } from "./flareOutput";
import { inspectionText, questionsText, siteCsv, siteJson, siteText } from "./logsOutput";
import { writeWhole } from "./outputFile";

interface Options {
  readonly answers?: string;
  readonly set?: readonly string[];
  readonly hours?: string;
  readonly inspect?: boolean;
  readonly json?: boolean;
}

const NUMBERS = /(C|KPa|Seconds|Hours|Percent|PerHour)$/;

/** "series/Flow/unit=m3/h". A name may hold slashes and equals signs itself. */
const SETTING =
  /^(?:(series)\/(.+)\/(\w+)|(devices)\/(.+?)\/(?:(series|limits)\/)?(\w+)|(?:(columns)\/)?(\w+))=([^]*)$/;

export function withSetting(answers: SiteAnswers, setting: string): SiteAnswers {
  const parts =
    SETTING.exec(setting)
      ?.slice(1)
      .filter((part) => part !== undefined) ?? [];
  const text = parts.pop() ?? "";
  const key = parts[parts.length - 1];
  const isNumber = NUMBERS.test(key) && /^-?\d+(\.\d+)?$/.test(text);
  const isList = parts.length === 3 && (key === "devices" || key === "needs");
  const flag = key === "lowHeight" ? { true: true, false: false }[text] : undefined;
  const value = isList
    ? text.split(",").map((item) => item.trim())
    : isNumber
      ? Number(text)
      : (flag ?? text);
  return withAnswer(answers, parts, text === "" ? undefined : value);
}

export function collect(setting: string, others: readonly string[] = []): string[] {
  if (SETTING.test(setting)) return [...others, setting];
  throw new InvalidArgumentError('Write it as dateOrder=dmy, or as "series/Flow/unit=m3/h".');
}

export async function savedAnswers(file?: string): Promise<SiteAnswers> {
  if (file === undefined) return {};
  const json = await readFile(file, "utf8").catch(() => undefined);
  if (json !== undefined) return siteAnswersIn(json, file);
  throw new InputError(`${file} cannot be read. Give --answers a file that firedamp logs saved.`);
}

/** Reads the site. Open questions become an error that says how to answer each. */
export async function siteOf(files: readonly string[], answers: SiteAnswers): Promise<SiteLog> {
  try {
    return await readSite(await fileSources(files), answers, {
      createSha256: () => createHash("sha256"),
    });
  } catch (error) {
    throw error instanceof OpenSiteQuestions
      ? new InputError(questionsText(error.questions))
      : error;
  }
}

/** The saved answers with the new ones, which are saved at once. */
async function answersOf(
  files: readonly string[],
  { answers: file, set = [] }: Options,
): Promise<SiteAnswers> {
  const isNew = file !== undefined && set.length > 0 && !(await stat(file).catch(() => undefined));
  const all = set.reduce(withSetting, isNew ? {} : await savedAnswers(file));
  const json = `${JSON.stringify(all, undefined, 2)}\n`;
  const answers = siteAnswersIn(json, "--set");
  if (file === undefined || set.length === 0) return answers;
  await checkOutputFile(file, files, "--answers");
  await writeWhole(file, json);
  return answers;
}

async function run(files: string[], options: Options): Promise<void> {
  const inputs = options.answers === undefined ? files : [...files, options.answers];
  if (options.hours !== undefined) await checkOutputFile(options.hours, inputs, "--hours");
  const answers = await answersOf(files, options);
  if (options.inspect) {
    const inspection = await inspectSite(await fileSources(files), answers);
    console.log(options.json ? jsonText(inspection) : inspectionText(inspection));
    return;
  }
  const site = await siteOf(files, answers);
  if (options.hours !== undefined) await writeWhole(options.hours, siteCsv(site, answers));
  console.log(options.json ? siteJson(site, answers) : siteText(site, answers));
}

export function logsCommand(): Command {
  return new Command("logs")
    .description("read a site's logger files, and print each device's methane, energy and coverage")
    .argument("<file...>", "text files or .xlsx workbooks, in any order")
    .option("--answers <site.json>", "the site's saved answers; --set adds to this file")
    .option("--set <answer>", "answer a question, as dateOrder=dmy; may be repeated", collect)
    .option("--json", "print the result and each device's whole report as JSON")
    .option("--hours <out.csv>", "write every device's hours; a file of this name is replaced")
    .option("--inspect", "only show the series, the devices and any open question")
    .action(run);
}
