/** The data report in a few lines, which also say what was looked for and not found. */
import { HOURS_PER_DAY, isoDate } from "../../src/dates";
import { CHANNELS, isoTime, type DataReport, type Span } from "../../logs";
import { sum } from "../../src/series";
import { counted, type Fact } from "./wording";

const NONE = "None";

function spansText(spans: readonly Span[]): string {
  if (spans.length === 0) return NONE;
  const hours = sum(spans.map(({ from, to }) => to - from)) * HOURS_PER_DAY;
  return `${spans.length.toLocaleString("en")}, of ${counted(+hours.toFixed(2), "hour")} in all`;
}

function totaliserText(check: DataReport["totalisers"][number]): string {
  const name = CHANNELS[check.channel].label.toLowerCase();
  if (check.countedM3 === 0) return `not counted by the ${name}`;
  const excess = 100 * (check.summedM3 / check.countedM3 - 1);
  return `${Math.abs(excess).toFixed(2)}% ${excess < 0 ? "below" : "above"} the ${name}`;
}

export function findingsOf(report: DataReport): Fact[] {
  const { span, rowsUsed, leftOut, gaps, overlaps, stuck, totalisers } = report;
  const reasons = leftOut.byReason.map(({ reason, rows }) => `${reason} (${counted(rows, "row")})`);
  return [
    ["Period", `${isoTime(span.from)} to ${isoTime(span.to)}`],
    ["Rows used", rowsUsed.toLocaleString("en")],
    ["Left out", reasons.join("; ") || NONE],
    ["Gaps", spansText(gaps)],
    ["Overlaps", spansText(overlaps)],
    ["Stuck", stuck.length > 0 ? counted(stuck.length, "period") : NONE],
    [
      "Totalisers",
      totalisers.length > 0
        ? `The readings are ${totalisers.map(totaliserText).join(" and ")}`
        : NONE,
    ],
  ];
}

/** Why a log that seems to start on one day has gas on the day before. */
export function earlyStartOf({ files, span }: DataReport): string[] {
  const first = Math.min(...files.map((file) => file.span?.from ?? Infinity));
  if (Math.floor(span.from) >= Math.floor(first)) return [];
  return [
    `The first row has the timestamp ${isoTime(first)} and closes its interval, so it counts in the ` +
      `last hour of ${isoDate(span.from)}.`,
  ];
}
