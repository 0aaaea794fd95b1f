/** Writes each template's made-up example to dist/examples, with its verifier's copy. */
import "./buildConstants";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { plainCopy, summaryOf } from "../audit";
import { TEMPLATES } from "../templates";
import type { Template } from "../templates/template";
import { openExample } from "./headless";

const FOLDER = path.join(__dirname, "../dist/examples");
/** Excel on the web hangs on mass recalculation of an add-in's functions. */
const MAX_CALLS = 1000;

async function writeExample(template: Template): Promise<string> {
  const host = await openExample(template);
  const [error] = host.errors();
  if (error) throw new Error(`${template.id}: ${error.code} in ${error.address}. ${error.message}`);
  const calls = host.calls().length;
  if (calls > MAX_CALLS) throw new Error(`${template.id} makes ${calls} add-in calls.`);

  const xlsx = host.xlsx();
  const copy = await plainCopy(xlsx);
  const lost = copy.calls.find(({ outcome }) => outcome === "error" || outcome === "left");
  if (lost) throw new Error(`${template.id}: ${lost.place} was not converted. ${lost.note}`);
  writeFileSync(path.join(FOLDER, `${template.id}.xlsx`), xlsx);
  writeFileSync(path.join(FOLDER, `${template.id}.plain.xlsx`), copy.bytes);
  return `${template.id}.xlsx makes ${calls} add-in calls. In its copy, ${summaryOf(copy.calls)}`;
}

async function main(): Promise<void> {
  mkdirSync(FOLDER, { recursive: true });
  for (const template of TEMPLATES) console.log(await writeExample(template));
}

void main();
