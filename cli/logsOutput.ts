/** What `firedamp logs` prints and writes: text, JSON and the hours as CSV. */
import { MINUTES_PER_HOUR } from "../src/dates";
import { methaneMassFlow } from "../src/flare/emissions";
import { convertVolume, NORMAL_CONDITIONS } from "../src/gas/conditions";
import { KG_PER_TONNE } from "../src/units";
import {
  byMonth,
  type DeviceLog,
  entryOf,
  isoTime,
  labelOf,
  type LogHour,
  type SiteAnswers,
  type SiteAssumption,
  type SiteInspection,
  type SiteLog,
  type SiteQuestion,
  type SiteSeries,
} from "../logs";
import { choicesText, jsonText, listText, printable, tableText } from "./flareOutput";

type Totals = Record<keyof typeof TOTALS, number | undefined>;

type Figure = (hour: LogHour) => number | undefined;

/** Each total's heading, and the figure of the hours that it sums. */
const TOTALS = {
  hoursRecorded: ["Hours recorded", (hour) => hour.minutesRecorded],
  hoursRunning: ["Hours running", (hour) => hour.minutesRunning],
  gasM3: ["Gas (m³)", (hour) => hour.gasM3],
  methaneTonnes: ["Methane (t)", (hour) => hour.methaneM3],
  runningMethaneTonnes: ["While running (t)", (hour) => hour.runningMethaneM3],
  generatedMWh: ["Generated (MWh)", (hour) => hour.energyMWh],
  exportedMWh: ["Exported (MWh)", (hour) => hour.exportedMWh],
  importedMWh: ["Imported (MWh)", (hour) => hour.importedMWh],
  heatGJ: ["Heat (GJ)", (hour) => hour.heatGJ],
} as const satisfies Record<string, readonly [string, Figure]>;
const NAMES = Object.keys(TOTALS) as (keyof Totals)[];

/** At the reference temperature of the device's hours. */
function tonnesPerM3({ name }: DeviceLog, answers: SiteAnswers): number {
  const temperatureC = entryOf(answers.devices, name)?.referenceC ?? answers.referenceC ?? 0;
  const normalM3 = convertVolume(1, { ...NORMAL_CONDITIONS, temperatureC }, NORMAL_CONDITIONS);
  return methaneMassFlow(normalM3, 1) / KG_PER_TONNE;
}

/** Undefined where none has the figure. */
function sumOf<Item>(
  items: readonly Item[],
  figure: (item: Item) => number | undefined,
): number | undefined {
  let sum = 0;
  let count = 0;
  for (let at = 0; at < items.length; at++) {
    const value = figure(items[at]);
    if (value === undefined) continue;
    sum += value;
    count++;
  }
  return count > 0 ? sum : undefined;
}

function totalsOf(hours: readonly LogHour[], density: number): Totals {
  const totals = NAMES.map((name) => {
    const sum = sumOf(hours, TOTALS[name][1]);
    const scale = name.endsWith("Tonnes")
      ? density
      : name.startsWith("hours")
        ? 1 / MINUTES_PER_HOUR
        : 1;
    return [name, sum && sum * scale];
  });
  return Object.fromEntries(totals);
}

export function siteJson(
  { devices, series, files, assumptions }: SiteLog,
  answers: SiteAnswers,
): string {
  const summaries = devices.map((device) => {
    const { name, kind, hours, report } = device;
    const density = tonnesPerM3(device, answers);
    const months = [...byMonth(hours)].map(([month, own]) => ({
      month,
      ...totalsOf(own, density),
    }));
    const totals = Object.fromEntries(
      NAMES.map((total) => [total, sumOf(months, (month) => month[total])]),
    );
    // The site's own lists hold these, with the answers that change them.
    const findings = { ...report, files: undefined, assumptions: undefined };
    return {
      name,
      kind,
      ...totals,
      methaneTonnes: totals.methaneTonnes ?? 0,
      months,
      report: findings,
    };
  });
  return jsonText({ devices: summaries, series, files, assumptions });
}

const assumptionsText = (assumptions: readonly SiteAssumption[]): string[] =>
  listText(
    "Assumed, with the answer that changes it",
    assumptions.map(({ path, text }) => `${text} (${path.join("/")})`),
  );

function seriesText(series: readonly SiteSeries[]): string {
  const rows = series.map(({ name, quantity, unit, devices }) => [
    name,
    quantity ? labelOf(quantity) : "",
    unit ?? "",
    devices.join(", "),
  ]);
  return tableText(
    { title: "Series", headings: ["Name", "Read as", "Unit", "Devices"], rows },
    Infinity,
  );
}

export function siteText(
  { devices, series, files, assumptions }: SiteLog,
  answers: SiteAnswers,
): string {
  const totals = devices.map((device) => totalsOf(device.hours, tonnesPerM3(device, answers)));
  const shown = NAMES.filter((name) => totals.some((own) => own[name] !== undefined));
  const digits = (name: string): number =>
    name === "gasM3" ? 0 : name.startsWith("hours") ? 2 : 3;
  const rows = devices.map(({ name }, at) => [
    name,
    ...shown.map((one) => totals[at][one]?.toFixed(digits(one)) ?? ""),
  ]);
  const checksums = files.map(({ name, rows: count, format, sha256 }) => [
    name,
    count,
    format,
    sha256 ?? "",
  ]);
  const parts = [
    tableText(
      { title: "Devices", headings: ["Device", ...shown.map((name) => TOTALS[name][0])], rows },
      Infinity,
    ),
    ...listText(
      "Warnings",
      devices.flatMap(({ name, report }) => report.warnings.map((text) => `${name}: ${text}`)),
    ),
    ...assumptionsText(assumptions),
    seriesText(series),
    tableText({ title: "Files", headings: ["File", "Rows", "Form", "SHA-256"], rows: checksums }),
  ];
  return printable(parts.join("\n\n"));
}

export function questionsText(questions: readonly SiteQuestion[]): string {
  const lines = questions.map(
    ({ path, text, choices }) =>
      `${text}\n  Answer with --set "${path.join("/")}=…": ${choicesText(choices, path.at(-1) === "unit")}`,
  );
  return printable(
    [...lines, "With --answers site.json, the answers are saved for the next import."].join("\n"),
  );
}

export function inspectionText({ files, series, questions, assumptions }: SiteInspection): string {
  const parts = [
    ...listText(
      "Files",
      files.map(({ name, format }) => `${name}: ${format}`),
    ),
    seriesText(series),
    ...assumptionsText(assumptions),
    ...listText("Open", questions.length > 0 ? questionsText(questions).split("\n") : []),
  ];
  return printable(parts.join("\n\n"));
}

const CSV_COLUMNS: Readonly<Record<string, keyof LogHour>> = {
  minutes_recorded: "minutesRecorded",
  minutes_running: "minutesRunning",
  gas_m3: "gasM3",
  ch4_fraction: "ch4Fraction",
  minutes_above_500c: "minutesAbove500C",
  minutes_with_flame: "minutesWithFlame",
  generated_mwh: "energyMWh",
  exported_mwh: "exportedMWh",
  imported_mwh: "importedMWh",
  heat_gj: "heatGJ",
};

/** A device's name comes from a file, and must not turn into a formula. */
const csvText = (text: string): string =>
  `"${text.replace(/^[=+@\t\r-]/, "'$&").replaceAll('"', '""')}"`;

export function siteCsv({ devices }: SiteLog, answers: SiteAnswers): string {
  const rows = devices.flatMap((device) => {
    const density = tonnesPerM3(device, answers);
    return device.hours.map((hour) => [
      csvText(device.name),
      isoTime(hour.start),
      ...Object.values(CSV_COLUMNS).map((key) => hour[key] ?? ""),
      ...[hour.methaneM3, hour.runningMethaneM3].map((m3) =>
        m3 === undefined ? "" : m3 * density,
      ),
    ]);
  });
  const headings = [
    "device",
    "hour_start",
    ...Object.keys(CSV_COLUMNS),
    "methane_t",
    "running_methane_t",
  ];
  // The byte-order mark tells Excel that this is UTF-8.
  return `\ufeff${[headings, ...rows].map((cells) => `${cells.join(",")}\r\n`).join("")}`;
}
