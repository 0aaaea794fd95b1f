import { Command, Option } from "commander";
import { collect } from "./logs";

export function importCommand(): Command {
  return new Command("import")
    .description("fill a workbook's devices from the site's logger files")
    .argument("<in.xlsx>", "the workbook; it is not changed")
    .argument("<out.xlsx>", "the filled workbook; it must not exist yet")
    .argument("<file...>", "text files or .xlsx workbooks, in any order")
    .option("--set <answer>", "answer a question, as dateOrder=dmy; may be repeated", collect)
    .option("--answers <site.json>", "answers from a file, which win over the workbook's")
    .option("--save-answers <site.json>", "write all of the answers to a file too")
    .option("--within-spec", "declare that each flare kept its manufacturer's specifications")
    .addOption(
      new Option("--filled <choice>", "what becomes of rows that hold other readings").choices([
        "keep",
        "fuller",
        "replace",
      ]),
    )
    .option("--copy <number>", "which template to fill, if the workbook holds several")
    .option("--force", "replace a file that has the new workbook's name")
    .action(async (input, output, files, options) => {
      const { runImport } = await import("./workbooks/import");
      await runImport(input, output, files, options);
    });
}
