/** Reads a site's files as the workbook's devices: under their names, kinds and conditions. */
import { InputError } from "../../src/errors";
import {
  entryOf,
  inspectSite,
  OpenSiteQuestions,
  readSite,
  withAnswer,
  type DeviceAnswers,
  type LogSource,
  type ReduceOptions,
  type SiteAnswers,
  type SiteInspection,
  type SiteLog,
  type SiteQuestion,
  type SiteSeries,
} from "../../logs";
import {
  checkCountedOnce,
  LOG_KIND,
  mappingOf,
  METER_READS,
  NOWHERE,
  type Mapping,
} from "./mapping";
import { channelsFor, needsLimits, readingsAmong, type LimitsBasis } from "./readingsOfLog";
import type { Target } from "./target";

export const asksLimits = ({ columns }: Target): boolean =>
  needsLimits(readingsAmong(columns.keys()));

/** Undefined until the user has said. */
export function limitsBasisOf(answers: SiteAnswers, device: string): LimitsBasis | undefined {
  const { specifications, limits } = entryOf(answers.devices, device) ?? {};
  return specifications ?? (limits && "checked");
}

function deviceAnswers(target: Target, answers: SiteAnswers): DeviceAnswers {
  const said = entryOf(answers.devices, target.name) ?? {};
  const isChecked = asksLimits(target) && limitsBasisOf(answers, target.name) === "checked";
  return {
    ...said,
    kind: LOG_KIND[target.kind],
    referenceC: target.referenceC,
    needs: channelsFor(readingsAmong(target.columns.keys())),
    limits: isChecked ? said.limits : undefined,
    // The sheet takes a low flare's ten points off by itself.
    lowHeight: undefined,
  };
}

/** The answers with each series' place. A place among the electricity meters settles its quantity too. */
function withPlaces(
  answers: SiteAnswers,
  log: SiteInspection,
  { places, open }: Mapping,
): SiteAnswers {
  let all = answers;
  for (const series of log.series) {
    const devices = open.includes(series) ? [] : places.get(series.name);
    if (!devices) continue;
    const path = ["series", series.name];
    const names = devices.map(({ name }) => name);
    const isPower = /^(power|..portedPower)$/.test(series.quantity ?? "");
    const ofPlace = devices.length > 0 && (METER_READS[devices[0].kind] ?? "power");
    const isMeters = !series.quantity && ofPlace !== "power" && /\b[km]wh?\b/i.test(series.name);
    const quantity = ofPlace ? (isPower || isMeters) && ofPlace : NOWHERE;
    all = withAnswer(all, [...path, "devices"], names);
    if (quantity) all = withAnswer(all, [...path, "quantity"], quantity);
  }
  return all;
}

function withDevices(answers: SiteAnswers, targets: readonly Target[]): SiteAnswers {
  const devices = targets.map((target) => [target.name, deviceAnswers(target, answers)]);
  return { ...answers, devices: { ...answers.devices, ...Object.fromEntries(devices) } };
}

/** "Air flow" is a gas flow only at an oxidiser, so a log with no other is tried as the oxidiser's. */
async function firstLook(
  sources: readonly LogSource[],
  said: SiteAnswers,
  targets: readonly Target[],
): Promise<[SiteInspection, SiteAnswers]> {
  const answers = withDevices(said, targets);
  const log = await inspectSite(sources, answers);
  const oxidisers = targets.filter(({ kind }) => kind === "oxidiser").map(({ name }) => name);
  if (log.devices.length > 0 || oxidisers.length !== 1) return [log, answers];
  const tried = log.series
    .filter(({ name }) => !entryOf(said.series, name)?.devices)
    .reduce((all, { name }) => withAnswer(all, ["series", name, "devices"], oxidisers), answers);
  const asOxidiser = await inspectSite(sources, tried);
  return asOxidiser.devices.length > 0 ? [asOxidiser, tried] : [log, answers];
}

function placeQuestion({ name, files }: SiteSeries, targets: readonly Target[]): SiteQuestion {
  return {
    path: ["series", name, "devices"],
    text: `${files[0]}: which of the workbook's devices does "${name}" belong to?`,
    choices: [
      ...targets.map((one) => ({ value: one.name, label: one.name })),
      { value: NOWHERE, label: "None: leave it out" },
    ],
  };
}

export interface ImportInspection extends SiteInspection {
  /** The series whose device is to be asked, each with the reader's name for that device. */
  readonly unplaced: readonly SiteSeries[];
  /** What the reader is given. */
  readonly answers: SiteAnswers;
}

/** Call it after each answer. A series' `devices` are the workbook's. */
export async function inspectImport(
  sources: readonly LogSource[],
  said: SiteAnswers,
  targets: readonly Target[],
): Promise<ImportInspection> {
  const [alone, given] = await firstLook(sources, said, targets);
  const mapping = mappingOf(alone, targets, given);
  const answers = withPlaces(given, alone, mapping);
  const placed = await inspectSite(sources, answers);
  const isUnderstood = alone.devices.length > 0;
  const questions = [
    ...mapping.open.map((series) => placeQuestion(series, targets)),
    // The reader would ask for what has no place yet, or what each series is if all are left out.
    ...(mapping.open.length > 0 || (isUnderstood && placed.devices.length === 0)
      ? []
      : placed.questions),
  ];
  const series = placed.series.map((one) => ({
    ...one,
    quantity: one.quantity ?? alone.series.find(({ name }) => name === one.name)?.quantity,
    devices: one.devices.filter((device) => targets.some(({ name }) => name === device)),
  }));
  return { ...placed, series, questions, unplaced: mapping.open, answers };
}

/** Rejects with `OpenSiteQuestions` while one is open. */
export async function readImport(
  sources: readonly LogSource[],
  said: SiteAnswers,
  targets: readonly Target[],
  options?: ReduceOptions,
): Promise<SiteLog> {
  const { questions, answers, series } = await inspectImport(sources, said, targets);
  for (const one of series) checkCountedOnce(one, targets);
  if (questions.length > 0) throw new OpenSiteQuestions(questions);
  if (series.every(({ devices }) => devices.length === 0)) {
    const names = targets.map(({ name }) => name).join(", ");
    throw new InputError(
      `No series goes to a device of the workbook, which has ${names}. Say which series belongs to which, or update the workbook to add the devices.`,
    );
  }
  for (const { name } of targets.filter(asksLimits)) {
    const limits = Object.values(entryOf(answers.devices, name)?.limits ?? {});
    if (limitsBasisOf(said, name) !== "checked" || limits.some((one) => one !== undefined))
      continue;
    throw new InputError(`${name}: give one limit at least of the manufacturer's specifications.`);
  }
  return { ...(await readSite(sources, answers, options)), series };
}
