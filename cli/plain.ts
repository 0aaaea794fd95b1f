import { Command } from "commander";
import { checkWorkbookTarget, writeWhole } from "./outputFile";
import { withWorkbookFile } from "./workbookFile";

const MAX_SHOWN = 20;

async function writeCopy(input: string, output: string): Promise<void> {
  await checkWorkbookTarget(output, [input]);
  const { plainCopy, resultsSummary, summaryOf } = await import("../audit");
  const copy = await withWorkbookFile(input, plainCopy);
  const { bytes, calls, listSheet } = copy;
  await writeWhole(output, bytes);
  console.log(`Wrote ${output}. ${summaryOf(calls)}`);
  const results = resultsSummary(copy);
  if (results) console.log(results);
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
