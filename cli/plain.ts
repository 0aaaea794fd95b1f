import { Command } from "commander";
import { stat } from "node:fs/promises";
import path from "node:path";
import { plainCopy, staleSummary, summaryOf } from "../audit";
import { InputError } from "../src/errors";
import { isSameFile, writeWhole } from "./outputFile";
import { withWorkbookFile } from "./workbookFile";

const MAX_SHOWN = 20;

async function checkTarget(input: string, output: string): Promise<void> {
  if (await isSameFile(input, output)) {
    throw new InputError(
      `${output} is the original, which is never changed. Give the copy another name.`,
    );
  }
  const [target, folder] = await Promise.all(
    [output, path.dirname(output)].map((file) => stat(file).catch(() => undefined)),
  );
  if (!/\.xlsx$/i.test(output) || (target && !target.isFile())) {
    throw new InputError(`${output} cannot be the copy. Give a file name that ends in .xlsx.`);
  }
  if (!folder?.isDirectory()) {
    throw new InputError(`The folder ${path.dirname(output)} does not exist. Create it first.`);
  }
}

async function writeCopy(input: string, output: string): Promise<void> {
  await checkTarget(input, output);
  const { bytes, calls, listSheet, staleResults } = await withWorkbookFile(input, plainCopy);
  await writeWhole(output, bytes);
  console.log(`Wrote ${output}. ${summaryOf(calls)}`);
  if (staleResults > 0) console.log(staleSummary(staleResults));
  const notable = calls.filter(({ outcome }) => outcome !== "converted");
  for (const { place, name, outcome, note } of notable.slice(0, MAX_SHOWN)) {
    console.log(`  ${place}, ${name} (${outcome}): ${note}`);
  }
  console.log(`The sheet "${listSheet}" has the full list.`);
}

export function plainCommand(): Command {
  return new Command("plain")
    .description("write the verifier's copy of a workbook, which recalculates without the add-in")
    .argument("<in.xlsx>", "the workbook; it is not changed")
    .argument("<out.xlsx>", "the copy; a file of this name is replaced")
    .action(writeCopy);
}
