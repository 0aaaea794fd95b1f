import { Command, InvalidArgumentError } from "commander";
import type { ReportChoice } from "../report";
import { checkIsNew, checkWorkbookTarget, writeWhole } from "./outputFile";
import { withWorkbookFile } from "./workbookFile";

function parseNumber(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number, counted from 1.");
}

async function write(
  input: string,
  output: string,
  { force, ...choice }: ReportChoice & { force?: boolean },
): Promise<void> {
  await checkWorkbookTarget(output, [input], ".docx");
  checkIsNew(output, { force });
  const { writeReport } = await import("../report");
  const { subject, docx } = await withWorkbookFile(input, (xlsx) => writeReport(xlsx, choice));
  await writeWhole(output, docx);
  console.log(`Wrote ${output}, for ${subject}. Its yellow marks show what is yours to write.`);
}

export function reportCommand(): Command {
  return new Command("report")
    .description("write the calculation chapters of a monitoring report or PDD as a Word document")
    .argument("<in.xlsx>", "the workbook; it is not changed")
    .argument("<out.docx>", "the report; it must not exist yet")
    .option("--period <number>", "the monitoring period; by default the latest", parseNumber)
    .option("--copy <number>", "which template, if the workbook holds several", parseNumber)
    .option("--force", "replace a file that has the report's name")
    .action(write);
}
