/** What a large site asks of Excel: twelve engines and two flares, by hour and by day. */
import { MAX_PAYLOAD_BYTES } from "../preview/engine/customFunctions";
import { HeadlessHost, METADATA } from "../scripts/headless";
import { sum } from "../src/series";
import { ACM0008_V08 } from "../templates/acm0008v08";
import type { WorkbookDescription } from "../templates/description";
import { CLAIM_NAME } from "../templates/frame";
import { describeBeside } from "../templates/template";
import { ms, onceMs, printTable, verdict } from "./measure";

const MOST_CALLS = 1000;
const MOST_CELLS = 10_000;
const FIRST_YEAR = 2027;
/** Calculating three years takes longer than all the rest. */
const CALCULATES_ALL = process.env.BENCH_ALL !== undefined;

const count = (number: number): string => number.toLocaleString("en");
const MB = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

interface Cost {
  readonly formulas: number;
  readonly calls: number;
  readonly bytes: number;
  readonly largestRequest: number;
  readonly writing: number;
  /** These two are known only once it is calculated. */
  readonly calculating?: number;
  readonly largestCall?: number;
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

async function calculated(host: HeadlessHost): Promise<Pick<Cost, "calculating" | "largestCall">> {
  const calculating = await onceMs(() => host.calculation.run());
  const [[claim]] = host.values(CLAIM_NAME);
  if (typeof claim !== "number") throw new Error(`The site claims ${claim}.`);
  return { calculating, largestCall: Math.max(...host.calls().map(({ cells }) => cells)) };
}

async function measure(years: number, grain: string): Promise<Cost> {
  const description = describeSite(years, grain);
  const formulas = description.sheets
    .flatMap(({ blocks }) => blocks.flatMap(({ cells }) => cells.flat()))
    .flatMap((cell) => (cell instanceof Object ? cell.formula : []));
  const ours = new Set(METADATA.functions.map(({ name }) => name));
  const host = await HeadlessHost.open();
  const writing = await onceMs(() => host.add(description));
  const requests = host.roundTrips.map(({ sent }) => sent);
  return {
    formulas: formulas.length,
    calls: formulas
      .flatMap((formula) => formula.match(/[A-Z][\w.]*(?=\()/g) ?? [])
      .filter((name) => ours.has(name)).length,
    bytes: sum(requests),
    largestRequest: Math.max(...requests),
    writing,
    ...((years === 1 || CALCULATES_ALL) && (await calculated(host))),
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
  ): string[] => {
    const [one = NaN, more, days = NaN] = [year, three, byDay].map((cost) => cost[key]);
    return [
      label,
      show(one) + (most ? ` (limit ${show(most)}, ${verdict(one <= most)})` : ""),
      ...(more === undefined ? ["not run", ""] : [show(more), (more / one).toFixed(1)]),
      show(days),
    ];
  };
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
