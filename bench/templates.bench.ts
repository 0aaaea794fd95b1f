/** What adding each template's example asks of Excel, beside sending all its cells as they are. */
import { HeadlessHost } from "../scripts/headless";
import { TEMPLATES } from "../templates";
import type { Content, WorkbookDescription } from "../templates/description";
import { describeBeside, type Template } from "../templates/template";
import { MAX_PAYLOAD_BYTES } from "../preview/engine/customFunctions";
import { ms, printTable, verdict } from "./measure";

const count = (number: number): string => number.toLocaleString("en");
const kB = (bytes: number): string => `${count(Math.round(bytes / 1000))} kB`;

/** Each block as one array of values and formulas, with no format at all. */
function bareBytes({ sheets }: WorkbookDescription): number {
  const entry = (cell: Content): unknown => (cell instanceof Object ? cell.formula : cell);
  const arrays = sheets.flatMap(({ blocks }) =>
    blocks.map(({ cells }) => cells.map((row) => row.map(entry))),
  );
  return Buffer.byteLength(JSON.stringify(arrays));
}

async function measure(template: Template): Promise<(string | number)[]> {
  const description = describeBeside(template, { ...template.showcase, example: true });
  const host = await HeadlessHost.open();
  const start = performance.now();
  await host.add(description);
  host.calculation.run();
  const time = performance.now() - start;

  const requests = host.roundTrips.map(({ sent }) => sent);
  const [largest, calls] = [Math.max(...requests), host.calls()];
  return [
    template.id,
    requests.length,
    kB(requests.reduce((sum, bytes) => sum + bytes, 0)),
    kB(bareBytes(description)),
    `${kB(largest)}, ${verdict(largest < MAX_PAYLOAD_BYTES)}`,
    calls.length,
    count(Math.max(0, ...calls.map(({ cells }) => cells))),
    ms(time),
  ];
}

async function main(): Promise<void> {
  const rows = [];
  for (const template of TEMPLATES) rows.push(await measure(template));
  printTable(
    "Adding a template with its example",
    [
      "Template",
      "Round trips",
      "Sent, formats included",
      "Bare cells as JSON",
      "Largest request (limit 5 MB)",
      "Add-in calls",
      "Cells in the largest",
      "Written and calculated in the preview",
    ],
    rows,
  );
}

void main();
