/** A whole site's logs: every device's hours from one pass over the files. */
import { CHANNELS } from "../channels";
import { Pace } from "../pace";
import { samplesOf, tablesOf } from "../plan";
import { type DevicePlan, planDevice } from "../plan/device";
import { distinctBy, Doubts, type Subject } from "../plan/doubts";
import { NO_COLUMN } from "../plan/picking";
import { refuseStrayStatuses } from "../plan/strayStatuses";
import type { Table } from "../plan/table";
import { reduceDevice } from "../reduceDevice";
import { fileReport, formatOf } from "../dataReport/files";
import { READING_SHARE, readTables, type ReduceOptions } from "../series/readTables";
import { type Choice, OpenQuestions, type SettingName } from "../settings";
import type { LogSource } from "../source";
import {
  type AnswerPath,
  entryOf,
  OpenSiteQuestions,
  type SiteAnswers,
  type SiteAssumption,
  type SiteQuestion,
} from "./answers";
import { checkAnswers } from "./checkAnswers";
import { devicesOf, fileLabelsOf, noteUses } from "./devices";
import type { DeviceLog, SiteDevice, SiteInspection, SiteLog, SiteSeries } from "./results";

const EXAMPLES = 3;

/** Where the answer to a doubt is kept. */
function pathOf({ setting, series, device }: Subject & { setting: SettingName }): AnswerPath {
  const [name, role] = setting.split(".");
  if (series !== undefined)
    return ["series", series, { units: "unit", columns: "devices" }[name] ?? name];
  if (name === "columns" && role in CHANNELS)
    return device === undefined ? ["series"] : ["devices", device, "series", role];
  if (device !== undefined && setting === "flameAboveC") return ["devices", device, name];
  if (device !== undefined && setting === "maxLeftOutPercent")
    return ["devices", device, "acceptedLoss"];
  return setting.split(".");
}

function questionsOf({ questions }: Doubts): SiteQuestion[] {
  const all = questions.map((one) => ({ path: pathOf(one), text: one.text, choices: one.choices }));
  return distinctBy(all, ({ path }) => JSON.stringify(path));
}

const assumptionsOf = ({ assumptions }: Doubts): SiteAssumption[] =>
  distinctBy(assumptions, ({ text }) => text).map((one) => ({ path: pathOf(one), text: one.text }));

interface SitePlan {
  readonly tables: readonly Table[];
  readonly devices: readonly (SiteDevice & { readonly plan: DevicePlan })[];
  readonly series: readonly SiteSeries[];
}

/** With no heading understood, the user says what each series is. */
function askOfSeries(series: readonly SiteSeries[], answers: SiteAnswers): SiteQuestion[] {
  const choices: Choice[] = Object.entries(CHANNELS).map(([value, { label }]) => ({
    value,
    label,
  }));
  const open = series.filter(
    ({ name, examples }) => examples.length > 0 && !answers.series?.[name]?.quantity,
  );
  return (open.length > 0 ? open : series).map(({ name, files }) => ({
    path: ["series", name, "quantity"],
    text: `${files[0]}: no heading names a gas flow or an energy. What does "${name}" measure?`,
    choices: [...choices, { value: NO_COLUMN, label: "Nothing that is needed" }],
  }));
}

async function planOf(
  sources: readonly LogSource[],
  answers: SiteAnswers,
  doubts: Doubts,
  pace: Pace,
): Promise<SitePlan> {
  checkAnswers(answers, "The site's answers");
  const samples = await samplesOf(sources, answers, doubts, pace);
  const tables = await tablesOf(samples, answers, doubts, pace, fileLabelsOf(samples, doubts));
  const planned = await pace.map(devicesOf(tables, answers), ({ name, kind, brief }) => ({
    name,
    kind,
    plan: planDevice(brief, doubts.ofDevice(name)),
  }));
  const isAsked = (name: string): boolean => doubts.questions.some(({ device }) => device === name);
  const devices = planned.filter(({ name, plan }) => plan.measurements.length > 0 || isAsked(name));
  const reads = devices.flatMap(({ name, plan }) =>
    plan.measurements.map((one) => ({ ...one, device: name })),
  );
  refuseStrayStatuses(tables, reads, doubts);
  const all = tables.flatMap(({ series }) => series);
  const usersOf = (name: string): string[] => [
    ...new Set(reads.filter((one) => one.series.name === name).map(({ device }) => device)),
  ];
  const firsts = distinctBy(all, ({ name }) => name);
  noteUses(new Map(firsts.map((one) => [one, usersOf(one.name)])), answers, doubts);
  const series = firsts.map(({ name, cells }): SiteSeries => {
    const read = reads.find((one) => one.series.name === name);
    const files = [
      ...new Set(all.filter((one) => one.name === name).map(({ sample }) => sample.source.name)),
    ];
    return {
      name,
      files,
      quantity: read?.channel,
      devices: usersOf(name),
      unit: read?.unit?.name,
      examples: cells.slice(0, EXAMPLES),
    };
  });
  return { tables, devices, series };
}

const openIn = (
  { devices, series }: SitePlan,
  answers: SiteAnswers,
  doubts: Doubts,
): SiteQuestion[] => [
  ...questionsOf(doubts),
  ...(devices.length === 0 ? askOfSeries(series, answers) : []),
];

/** Finds the series and the devices, and what is still to be asked. Call it after each answer. */
export async function inspectSite(
  sources: readonly LogSource[],
  answers: SiteAnswers = {},
): Promise<SiteInspection> {
  const doubts = new Doubts();
  const site = await planOf(sources, answers, doubts, new Pace({}));
  const measurements = site.devices.flatMap(({ plan }) => plan.measurements);
  return {
    files: site.tables.map((table) => ({
      name: table.sample.source.name,
      format: formatOf(table, measurements),
    })),
    series: site.series,
    devices: site.devices.map(({ name, kind }) => ({ name, kind })),
    questions: openIn(site, answers, doubts),
    assumptions: assumptionsOf(doubts),
  };
}

/** Rejects with `OpenSiteQuestions` while one is open, and with the signal's reason when cancelled. */
export async function readSite(
  sources: readonly LogSource[],
  answers: SiteAnswers = {},
  options: ReduceOptions = {},
): Promise<SiteLog> {
  const [pace, doubts] = [new Pace(options), new Doubts()];
  const site = await planOf(sources, answers, doubts, pace);
  const open = openIn(site, answers, doubts);
  if (open.length > 0 || site.devices.length === 0) throw new OpenSiteQuestions(open);
  const plans = site.devices.map(({ plan }) => plan);
  const read = await readTables(site.tables, plans, options, pace).catch((error: unknown) => {
    throw error instanceof OpenQuestions
      ? new OpenSiteQuestions(questionsOf(new Doubts([...error.questions])))
      : error;
  });
  const devices: DeviceLog[] = [];
  for (const [at, { name, kind, plan }] of site.devices.entries()) {
    const own = doubts.assumptions.filter(({ device = name }) => device === name);
    const assumptions = distinctBy(own, ({ text }) => text).map(({ setting, text }) => ({
      setting,
      text,
    }));
    const log = await reduceDevice(
      {
        plan,
        pieces: read.pieces[at],
        assumptions,
        acceptedLoss: entryOf(answers.devices, name)?.acceptedLoss,
      },
      read,
      doubts.ofDevice(name),
      pace,
    );
    if (log) devices.push({ name, kind, ...log });
    await pace.rest(READING_SHARE + ((1 - READING_SHARE) * (at + 1)) / plans.length);
  }
  if (doubts.questions.length > 0) throw new OpenSiteQuestions(questionsOf(doubts));
  const files = read.readers.map((reader) => fileReport(reader, read.pieces.flat(), read));
  return { devices, series: site.series, files, assumptions: assumptionsOf(doubts) };
}
