/** What a large site asks of Excel: twelve engines and two flares, by hour and by day. */
import { MAX_PAYLOAD_BYTES } from "../preview/engine/customFunctions";
import { HeadlessHost } from "../scripts/headless";
import { ACM0008_V08 } from "../templates/acm0008v08";
import type { WorkbookDescription } from "../templates/description";
import { CLAIM_NAME } from "../templates/frame";
import { describeBeside } from "../templates/template";
import { ms, onceMs, printTable, verdict } from "./measure";

const MOST_CALLS = 1000;
const MOST_CELLS = 10_000;
const FIRST_YEAR = 2027;

const count = (number: number): string => number.toLocaleString("en");
const MB = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

interface Cost {
  readonly formulas: number;
  readonly calls: number;
  readonly largestCall: number;
  readonly bytes: number;
  readonly largestRequest: number;
  readonly writing: number;
  readonly calculating: number;
}

/** The flares stay by hour, as the flare tool needs. */
function describeSite(years: number, grain: string): WorkbookDescription {
  const numbered = (kind: string, length: number, more = {}): Record<string, string>[] =>
    Array.from({ length }, (_, index) => ({ name: `${kind} ${index + 1}`, kind, ...more }));
  return describeBeside(ACM0008_V08, {
    purpose: "monitoring",
    example: true,
    start: `${FIRST_YEAR}-01-01`,
    end: `${FIRST_YEAR + years - 1}-12-31`,
    devices: [...numbered("engine", 12, { grain }), ...numbered("flare", 2)],
  });
}

async function measure(years: number, grain: string): Promise<Cost> {
  const description = describeSite(years, grain);
  const rows = description.sheets.flatMap(({ blocks }) => blocks.flatMap(({ cells }) => cells));
  const host = await HeadlessHost.open();
  const writing = await onceMs(() => host.add(description));
  const calculating = await onceMs(() => host.calculation.run());
  const [[claim]] = host.values(CLAIM_NAME);
  if (typeof claim !== "number") throw new Error(`The site claims ${claim}.`);
  const [requests, calls] = [host.roundTrips.map(({ sent }) => sent), host.calls()];
  return {
    formulas: rows.reduce(
      (all, row) => all + row.filter((cell) => cell instanceof Object).length,
      0,
    ),
    calls: calls.length,
    largestCall: Math.max(...calls.map(({ cells }) => cells)),
    bytes: requests.reduce((all, bytes) => all + bytes, 0),
    largestRequest: Math.max(...requests),
    writing,
    calculating,
  };
}

function refusal(years: number): string {
  try {
    describeSite(years, "hours");
    return "MISSED: accepted";
  } catch (error) {
    return (error as Error).message;
  }
}

async function main(): Promise<void> {
  const byDay = await measure(1, "days");
  const year = await measure(1, "hours");
  const three = await measure(3, "hours");
  const row = (
    label: string,
    key: keyof Cost,
    show: (value: number) => string,
    most?: number,
  ): string[] => [
    label,
    show(year[key]) + (most ? ` (limit ${show(most)}, ${verdict(year[key] <= most)})` : ""),
    show(three[key]),
    (three[key] / year[key]).toFixed(1),
    show(byDay[key]),
  ];
  printTable(
    "Twelve engines and two flares, with made-up readings",
    ["", "A year of hours", "Three years", "Three to one", "A year, engines by day"],
    [
      row("Formulas", "formulas", count),
      row("Add-in calls", "calls", count, MOST_CALLS),
      row("Cells in the largest call", "largestCall", count, MOST_CELLS),
      row("Sent to Excel", "bytes", MB),
      row("Largest request", "largestRequest", MB, MAX_PAYLOAD_BYTES),
      row("Written in the preview", "writing", ms),
      row("Calculated in the preview", "calculating", ms),
    ],
  );
  console.log(`\nFive years of hours: ${refusal(5)}`);
}

void main();
