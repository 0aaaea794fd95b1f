/** The data report as titled tables of plain cells, for a terminal or a sheet. */
import { isoDate } from "../../src/dates";
import { CHANNELS } from "../channels";
import { labelOf } from "../plan/picking";
import type { DataReport, Faults, Span } from "../results";
import { isoTime } from "../time";

/** Text may come from a file and start with "=": write it as text. */
export interface ReportTable {
  readonly title: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly (string | number)[])[];
}

const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));
const hoursIn = ({ from, to }: Span): number => rounded((to - from) * 24, 3);
const spanCells = (span: Span): (string | number)[] => [
  isoTime(span.from),
  isoTime(span.to),
  hoursIn(span),
];
const SPAN_HEADINGS = ["From", "To", "Hours"];
const clockNote = (isClockChange: boolean): string => (isClockChange ? "Daylight saving?" : "");

function faultTable(title: string, { lines }: Faults): ReportTable {
  return {
    title,
    headings: ["File", "First line", "Last line", "Reason", "First one"],
    rows: lines.map((at) => [at.file, at.firstLine, at.lastLine, at.reason, at.example]),
  };
}

function sourceTables({ files }: DataReport): ReportTable[] {
  const uses = files.flatMap(({ columns }) =>
    columns.map(({ role, heading, unit }) => [labelOf(role), heading, unit ?? ""]),
  );
  return [
    {
      title: "Files",
      headings: ["File", "Rows", "First timestamp", "Last timestamp", "Form", "SHA-256"],
      rows: files.map(({ name, rows, span, format, sha256 }) => [
        name,
        rows,
        span ? isoTime(span.from) : "",
        span ? isoTime(span.to) : "",
        format,
        sha256 ?? "",
      ]),
    },
    {
      title: "Columns",
      headings: ["Read as", "Heading", "Unit"],
      rows: [...new Map(uses.map((cells) => [cells.join("\n"), cells])).values()],
    },
  ];
}

function timeTables({ coverage, gaps, overlaps, stepsSeconds, series }: DataReport): ReportTable[] {
  const differ = series.some((one) => one.stepsSeconds.join() !== stepsSeconds.join());
  return [
    {
      title: "Steps of the series",
      headings: ["Read as", "Series", "Steps (s)"],
      rows: differ
        ? series.map((one) => [labelOf(one.channel), one.name, one.stepsSeconds.join(", ")])
        : [],
    },
    {
      title: `Coverage, at a ${stepsSeconds.length > 1 ? "usual " : ""}step of ${stepsSeconds[0]} s`,
      headings: ["Month", "Hours in month", "Hours recorded", "Recorded (%)"],
      rows: coverage.map(({ month, hoursInMonth, hoursRecorded }) => [
        isoDate(month).slice(0, 7),
        hoursInMonth,
        rounded(hoursRecorded, 3),
        // Rounded down, so that 100 means all.
        Math.floor((1000 * hoursRecorded) / hoursInMonth + 1e-9) / 10,
      ]),
    },
    {
      title: "Gaps",
      headings: [...SPAN_HEADINGS, "Note"],
      rows: gaps.map((gap) => [...spanCells(gap), clockNote(gap.isClockChange)]),
    },
    {
      title: "Overlaps",
      headings: [...SPAN_HEADINGS, "Files", "Note"],
      rows: overlaps.map((at) => [
        ...spanCells(at),
        at.files.join(", "),
        clockNote(at.isClockChange),
      ]),
    },
  ];
}

function readingTables({ totalisers, stuck }: DataReport): ReportTable[] {
  return [
    {
      title: "Summed readings against the totalisers",
      headings: ["Totaliser", "Summed (m³)", "Counted (m³)", "Difference (%)", "Resets"],
      rows: totalisers.map(({ channel, summedM3, countedM3, resets }) => [
        CHANNELS[channel].label,
        rounded(summedM3, 2),
        rounded(countedM3, 2),
        countedM3 > 0 ? rounded(100 * (summedM3 / countedM3 - 1), 2) : "",
        resets,
      ]),
    },
    {
      title: "Stuck readings",
      headings: [...SPAN_HEADINGS, "Reading", "Value", "Unit"],
      rows: stuck.map((at) => {
        const { label, unit } = CHANNELS[at.channel];
        return [...spanCells(at), label, rounded(at.value, 6), unit || "fraction"];
      }),
    },
  ];
}

/** Every table that has a row. The report's warnings and assumptions are sentences, and not here. */
export function reportTables(report: DataReport): ReportTable[] {
  return [
    ...sourceTables(report),
    ...timeTables(report),
    ...readingTables(report),
    faultTable("Rows left out", report.leftOut),
    faultTable("Rows used with a reading missing", report.incomplete),
  ].filter(({ rows }) => rows.length > 0);
}
