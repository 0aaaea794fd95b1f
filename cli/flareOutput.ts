/** What `firedamp flare` prints and writes: text, JSON and the hours as CSV. */
import { isoDate } from "../src/dates";
import {
  type Assumption,
  byMonth,
  CHANNELS,
  type Choice,
  type DataReport,
  type FileInspection,
  type FlareHour,
  type FlareRules,
  flareTotals,
  type FlareTotals,
  type Inspection,
  isoTime,
  labelOf,
  type Question,
  reportTables,
  type ReportTable,
} from "../logs";
import { flagOf } from "./flareOptions";

export interface FlareResult {
  readonly rules: FlareRules;
  readonly gwp: number;
  readonly hours: readonly FlareHour[];
  readonly report: DataReport;
}

/** Rows of one table of the report in a terminal. The JSON has them all. */
const MAX_ROWS_SHOWN = 40;
const MAX_CHOICES_SHOWN = 30;

/** A file's text must not steer the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, " ");
const monthName = (serial: number): string => isoDate(serial).slice(0, 7);

export function tableText(
  { title, headings, rows }: ReportTable,
  maxRows = MAX_ROWS_SHOWN,
): string {
  const shown = [headings, ...rows.slice(0, maxRows)].map((cells) => cells.map(String));
  const padders = headings.map((_, column) => {
    const width = Math.max(...shown.map((cells) => cells[column].length));
    const isNumeric = shown.slice(1).every((cells) => /^-?[\d.]*$/.test(cells[column]));
    return (cell: string) => (isNumeric ? cell.padStart(width) : cell.padEnd(width));
  });
  const lines = shown.map((cells) => cells.map((cell, column) => padders[column](cell)).join("  "));
  if (rows.length > maxRows) lines.push(`and ${rows.length - maxRows} more: see --json`);
  return [title, ...lines.map((line) => `  ${line}`.trimEnd())].join("\n");
}

export function listText(title: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [[title, ...lines.map((line) => `  ${line}`)].join("\n")];
}

const assumptionsText = (assumptions: readonly Assumption[]): string[] =>
  listText(
    "Assumed, with the flag that changes it",
    assumptions.map(({ setting, text }) => `${text} (${flagOf(setting)})`),
  );

export function choicesText(choices: readonly Choice[], areUnits: boolean): string {
  const shown = choices.slice(0, MAX_CHOICES_SHOWN).map(({ value, label }) => {
    const typed = areUnits ? `${value}`.replace("³", "3") : `${value}`;
    const word = /^[\w./%°-]+$/.test(typed) ? typed : `"${typed}"`;
    return label === `${value}` || areUnits ? word : `${word} (${label})`;
  });
  return shown.join(", ") + (choices.length > shown.length ? ", …" : "");
}

export function questionsText(questions: readonly Question[]): string {
  const lines = questions.map(
    ({ setting, text, choices }) =>
      `${text}\n  Answer with ${flagOf(setting)}: ${choicesText(choices, setting.startsWith("units."))}`,
  );
  return printable(lines.join("\n"));
}

function monthsOf({ hours, gwp }: FlareResult): (FlareTotals & { month: string })[] {
  return [...byMonth(hours)].map(([first, own]) => ({
    month: monthName(first),
    ...flareTotals(own, gwp),
  }));
}

function reasonsOf({ hours }: FlareResult): { reason: string; hours: number }[] {
  return [...new Set(hours.map(({ reason }) => reason))].map((reason) => ({
    reason,
    hours: hours.filter((hour) => hour.reason === reason).length,
  }));
}

export function resultText(result: FlareResult): string {
  const { rules, gwp, hours, report } = result;
  const months = [...monthsOf(result), { month: "Total", ...flareTotals(hours, gwp) }];
  const totals = {
    title: `Flare tool ${rules.tool}, ${rules.type} flare, GWP ${gwp}`,
    headings: ["Month", "Hours recorded", "Sent (tCH4)", "Destroyed (tCH4)", "PE_flare (tCO2e)"],
    rows: months.map(({ month, hoursRecorded, methaneTonnes, destroyedTonnes, peFlare }) => [
      month,
      hoursRecorded.toFixed(2),
      ...[methaneTonnes, destroyedTonnes, peFlare].map((tonnes) => tonnes.toFixed(6)),
    ]),
  };
  const reasons = {
    title: "Efficiency",
    headings: ["Hours", "Reason"],
    rows: reasonsOf(result).map(({ reason, hours: count }) => [count, reason]),
  };
  const parts = [
    tableText(totals, Infinity),
    tableText(reasons),
    ...listText("Warnings", report.warnings),
    ...assumptionsText(report.assumptions),
    ...reportTables(report).map((table) => tableText(table)),
  ];
  return printable(parts.join("\n\n"));
}

function firstRowsTable({ name, format, columns, firstRows }: FileInspection): ReportTable {
  const channels = columns.flatMap(({ role }) => (role === "date" || role === "time" ? [] : role));
  const unitOf = (unit: string): string => (unit ? ` (${unit})` : "");
  return {
    title: `${name}: ${format}`,
    headings: ["Line", "Time", ...channels.map((one) => labelOf(one) + unitOf(CHANNELS[one].unit))],
    rows: firstRows.map(({ line, time, values }) => [
      line,
      time === undefined ? "" : isoTime(time),
      ...channels
        .map((channel) => Number(values[channel]?.toPrecision(8) ?? NaN))
        .map((value) => (Number.isNaN(value) ? "" : value)),
    ]),
  };
}

export function inspectionText({ files, questions, assumptions }: Inspection): string {
  const tables = files.flatMap((file) => {
    const rows = file.headings.map((heading, index) => {
      const use = file.columns.find(
        (column) => column.index === index && column.heading === heading,
      );
      return [index + 1, heading, use ? labelOf(use.role) : "", use?.unit ?? ""];
    });
    for (const name of file.series.filter((one) => !file.headings.includes(one))) {
      const use = file.columns.find(({ heading }) => heading === name);
      rows.push(["", name, use ? labelOf(use.role) : "", use?.unit ?? ""]);
    }
    const headings = ["Column", "Heading", "Read as", "Unit"];
    return [firstRowsTable(file), { title: "Columns", headings, rows }];
  });
  const open = questions.length > 0 ? questionsText(questions).split("\n") : [];
  const parts = tables.map((table) => tableText(table, Infinity));
  return printable(
    [...parts, ...assumptionsText(assumptions), ...listText("Open", open)].join("\n\n"),
  );
}

/** Times become text, and each setting gains the flag that changes it. */
export function jsonText(value: object): string {
  const replacer = (key: string, item: unknown): unknown => {
    if (typeof item === "number" && ["from", "to", "time"].includes(key)) return isoTime(item);
    if (typeof item === "number" && key === "month") return monthName(item);
    if (typeof item !== "object" || item === null || !("setting" in item)) return item;
    const { setting, ...rest } = item as Assumption;
    return { flag: flagOf(setting), ...rest };
  };
  return JSON.stringify(value, replacer, 2);
}

export function resultJson(result: FlareResult): string {
  const { rules, gwp, hours, report } = result;
  return jsonText({
    tool: rules.tool,
    type: rules.type,
    gwp,
    ...flareTotals(hours, gwp),
    months: monthsOf(result),
    reasons: reasonsOf(result),
    report,
  });
}

const CSV_COLUMNS: Readonly<Record<string, keyof FlareHour>> = {
  minutes_recorded: "minutesRecorded",
  flow_nm3_h: "gasM3",
  ch4_fraction: "ch4Fraction",
  methane_kg: "methaneKg",
  minutes_above_500c: "minutesAbove500C",
  minutes_with_flame: "minutesWithFlame",
  minutes_within_limits: "minutesWithinLimits",
  exhaust_o2_fraction: "exhaustO2",
  exhaust_ch4_mg_m3: "exhaustCh4MgPerM3",
  efficiency: "efficiency",
  reason: "reason",
};

/** No text of a logger's file enters it, so nothing in it can turn into a formula. */
export function hoursCsv({ hours, gwp }: FlareResult): string {
  const rows = hours.map((hour) => [
    isoTime(hour.start),
    ...Object.values(CSV_COLUMNS).map((key) => hour[key] ?? ""),
    flareTotals([hour], gwp).peFlare,
  ]);
  const headings = ["hour_start", ...Object.keys(CSV_COLUMNS), "pe_flare_tco2e"];
  // The byte-order mark tells Excel that this is UTF-8.
  return `\ufeff${[headings, ...rows].map((cells) => `${cells.join(",")}\r\n`).join("")}`;
}
