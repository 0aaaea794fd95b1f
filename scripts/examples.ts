/** Writes each made-up example to dist/examples, with its verifier's copy and its report, and the walk-through's files. */
import "./buildConstants";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { plainCopy, summaryOf } from "../audit";
import { writeReport } from "../report";
import { EXAMPLES, type Example } from "./exampleList";
import { walkthroughFiles } from "./exampleLogs";
import { openExample } from "./headless";

const FOLDER = path.join(__dirname, "../dist/examples");
/** Excel on the web hangs on mass recalculation of an add-in's functions. */
const MAX_CALLS = 1000;

async function writeExample({ name, template }: Example): Promise<string> {
  const host = await openExample(template);
  const [error] = host.errors();
  if (error) throw new Error(`${name}: ${error.code} in ${error.address}. ${error.message}`);
  const calls = host.calls().length;
  if (calls > MAX_CALLS) throw new Error(`${name} makes ${calls} add-in calls.`);

  const xlsx = host.xlsx();
  const copy = await plainCopy(xlsx);
  const lost = copy.calls.find(({ outcome }) => outcome === "error" || outcome === "left");
  if (lost) throw new Error(`${name}: ${lost.place} was not converted. ${lost.note}`);
  writeFileSync(path.join(FOLDER, `${name}.xlsx`), xlsx);
  writeFileSync(path.join(FOLDER, `${name}.plain.xlsx`), copy.bytes);
  writeFileSync(path.join(FOLDER, `${name}.docx`), (await writeReport(xlsx)).docx);
  return `${name}.xlsx makes ${calls} add-in calls. In its copy, ${summaryOf(copy.calls)}`;
}

async function main(): Promise<void> {
  mkdirSync(FOLDER, { recursive: true });
  for (const [name, text] of Object.entries(walkthroughFiles())) {
    writeFileSync(path.join(FOLDER, name), text);
  }
  for (const example of EXAMPLES) console.log(await writeExample(example));
}

void main();
