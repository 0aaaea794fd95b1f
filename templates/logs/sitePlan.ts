/** What the import of a site's logs will do to the workbook, worked out before anything is written. */
import { InputError } from "../../src/errors";
import { sum } from "../../src/series";
import { KG_PER_TONNE } from "../../src/units";
import {
  CHANNELS,
  entryOf,
  reportTables,
  type DeviceLog,
  type ReportTable,
  type SiteAnswers,
  type SiteLog,
} from "../../logs";
import type { WorkbookDescription } from "../description";
import type { TakenNames } from "../naming";
import {
  fillingsOf,
  type Clash,
  type FilledChoice,
  type Filling,
  type SheetBlock,
} from "./filling";
import { earlyStartOf, findingsOf } from "./findings";
import { NOWHERE, sharesMeter } from "./mapping";
import { daysOf } from "./placement";
import { describeReport } from "./reportSheet";
import { totalOf } from "./rowReadings";
import { answerFacts, answersEdit, type Kept } from "./savedAnswers";
import { limitsBasisOf } from "./siteReading";
import type { Target } from "./target";
import { counted, daysText, massText, methaneKg, type Fact } from "./wording";

/** One copy of a template, as an import sees it. */
export interface WorkbookSite {
  readonly targets: readonly Target[];
  /** A workbook of format 1 keeps nothing. */
  readonly kept?: Kept;
}

export interface SiteRequest {
  readonly log: SiteLog;
  readonly answers: SiteAnswers;
  /** Until it is chosen, rows that hold other readings are kept. */
  readonly filled?: FilledChoice;
}

export interface SitePlan {
  /** "716.000 kg of methane to 2 devices, for 2027-01-01". */
  readonly written: string;
  /** What each of the workbook's devices gets. */
  readonly devices: ReportTable;
  /** The data report's other tables. */
  readonly tables: readonly ReportTable[];
  readonly warnings: readonly string[];
  readonly clashes: readonly Clash[];
  /** The data report's sheet. */
  readonly add: (taken: TakenNames) => WorkbookDescription;
  readonly replace: readonly SheetBlock[];
}

const quoted = (names: readonly string[]): string => names.map((name) => `"${name}"`).join(", ");

function fillingsFor({ log, answers, filled }: SiteRequest, targets: readonly Target[]): Filling[] {
  const fed = targets.flatMap((target) => {
    const own = log.devices.find(({ name }) => name === target.name);
    const limits = limitsBasisOf(answers, target.name) ?? "unknown";
    return own ? { target, log: own, limits } : [];
  });
  const lines = fed.map(({ target }) => fed.filter((one) => sharesMeter(one.target, target)));
  return lines.flatMap((line, at) => (line[0] === fed[at] ? fillingsOf(line, filled) : []));
}

/** What several devices have in common is said once. */
function byDevice(
  texts: readonly (readonly [device: string, texts: readonly string[]])[],
): string[] {
  const devices = new Map<string, string[]>();
  for (const [device, own] of texts) {
    for (const text of new Set(own)) devices.set(text, [...(devices.get(text) ?? []), device]);
  }
  return [...devices].map(([text, names]) => `${names.join(", ")}: ${text}`);
}

function mappingWarnings({ log, answers }: SiteRequest, unfed: readonly Target[]): string[] {
  const isLeftOut = (name: string): boolean => {
    const { devices = [], quantity } = entryOf(answers.series, name) ?? {};
    return quantity === NOWHERE || devices.includes(NOWHERE);
  };
  const lost = log.series
    .filter(({ devices, examples }) => devices.length === 0 && examples.length > 0)
    .flatMap(({ name }) => (isLeftOut(name) ? [] : name));
  return [
    lost.length > 0 &&
      `No device takes ${quoted(lost)}. If one should, say which, or update the workbook to add it.`,
    unfed.length > 0 &&
      `Nothing in these files is for ${unfed.map(({ name }) => name).join(", ")}.`,
  ].filter((text) => text !== false);
}

/** Devices behind one meter have the same gas, which counts once. */
function writtenKg({ target, written }: Filling, all: readonly Filling[]): number | undefined {
  const hasGas = (one: Filling): boolean => totalOf(one.written, "methaneM3") !== undefined;
  const first = all.find((one) => sharesMeter(one.target, target) && hasGas(one));
  return first?.target === target ? methaneKg(written, target.density) : undefined;
}

function devicesTable(fillings: readonly Filling[], targets: readonly Target[]): ReportTable {
  const shown = (value?: number): number | string =>
    value === undefined ? "" : Number(value.toFixed(3));
  const rows = targets.map((target) => {
    const filling = fillings.find((one) => one.target === target);
    if (!filling?.written.length) return [target.name, 0, "", "", "", ""];
    const { written } = filling;
    const { columns, kind } = target;
    const kg = writtenKg(filling, fillings);
    const power =
      kind === "export" ? "exportedMWh" : kind === "import" ? "importedMWh" : "energyMWh";
    return [
      target.name,
      written.length,
      shown(kg && kg / KG_PER_TONNE),
      shown(columns.has("kwh") || columns.has("mwh") ? totalOf(written, power) : undefined),
      shown(columns.has("heat") ? totalOf(written, "heatGJ") : undefined),
      daysText(daysOf(written)),
    ];
  });
  const headings = ["Device", "Hours", "tCH4", "MWh", "GJ", "Days"];
  return { title: "Written, as metered", headings, rows };
}

function reportOf(log: SiteLog, logs: readonly DeviceLog[]): ReportTable[] {
  const [files] = reportTables({ ...logs[0].report, files: log.files });
  const series: ReportTable = {
    title: "Series",
    headings: ["Series", "Read as", "Unit", "Goes to"],
    rows: log.series.map(({ name, quantity, unit = "", devices }) => [
      name,
      quantity ? CHANNELS[quantity].label : "",
      unit,
      devices.join(", ") || "Nowhere",
    ]),
  };
  const findings = logs.map(({ report }) => findingsOf(report).slice(1, -1));
  const quality: ReportTable = {
    title: "Findings",
    headings: ["Device", ...findings[0].map(([label]) => label)],
    rows: logs.map(({ name }, at) => [name, ...findings[at].map(([, text]) => text)]),
  };
  const own = logs.flatMap(({ name, report }) =>
    reportTables({ ...report, files: [] }).map((one) => ({
      ...one,
      title: `${name}: ${one.title}`,
    })),
  );
  return [files, series, quality, ...own];
}

function writtenText(fillings: readonly Filling[]): string {
  const fed = fillings.filter(({ written }) => written.length > 0);
  if (fed.length === 0) return "no readings";
  const days = fed.map(({ written }) => daysOf(written));
  const first = Math.min(...days.map((one) => one.first));
  const last = Math.max(...days.map((one) => one.last));
  const kg = sum(fed.map((one) => writtenKg(one, fed) ?? 0));
  const place = fed.length > 1 ? counted(fed.length, "device") : `"${fed[0].target.sheet}"`;
  const what = kg > 0 ? `${massText(kg)} of methane` : "readings";
  return `${what} to ${place}, for ${daysText({ first, last })}`;
}

export function planSiteImport(request: SiteRequest, { targets, kept }: WorkbookSite): SitePlan {
  const { log, answers } = request;
  const fillings = fillingsFor(request, targets);
  const logs = fillings.flatMap(({ target }) =>
    log.devices.filter(({ name }) => name === target.name),
  );
  const own = byDevice(
    fillings.map(({ target, warnings }, at) => [
      target.name,
      [...earlyStartOf(logs[at].report), ...warnings, ...logs[at].report.warnings],
    ]),
  );
  if (!fillings.some(({ fits }) => fits)) {
    const reasons = own.filter((text) => text.includes("Not written"));
    throw new InputError(
      ["Nothing can be written.", ...(reasons.length > 0 ? reasons : own)].join("\n"),
    );
  }
  const unfed = targets.filter((target) => fillings.every((one) => one.target !== target));
  const warnings = [...mappingWarnings(request, unfed), ...own];
  const clashes = [
    ...new Map(
      fillings.flatMap(({ clash, target }) => (clash ? [[target.sheet, clash]] : [])),
    ).values(),
  ];
  const [written, devices] = [writtenText(fillings), devicesTable(fillings, targets)];
  const tables = reportOf(log, logs);
  const facts: Fact[] = [["Written", written]];
  const add = (taken: TakenNames): WorkbookDescription =>
    describeReport(taken, {
      facts,
      summary: devices,
      warnings: [
        ...clashes.map(
          ({ text, rows, replaced }) =>
            `${text} Replaced: ${replaced}. Kept as they were: ${rows - replaced}.`,
        ),
        ...warnings,
      ],
      answered: answerFacts(answers),
      assumed: log.assumptions.map(({ text }) => text),
      tables,
      plotted: logs.length === 1 ? logs[0].hours : undefined,
    });
  // The shared columns of one sheet come once from each of its devices.
  const blocks = new Map(
    fillings
      .flatMap(({ replace }) => replace)
      .map((block) => [[block.row, block.column, block.sheet].join(), block]),
  );
  const replace = [...blocks.values(), ...(kept ? [answersEdit(kept, answers)] : [])];
  return { written, devices, tables, warnings, clashes, add, replace };
}
