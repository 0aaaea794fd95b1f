import { Command } from "commander";

export function updateCommand(): Command {
  return new Command("update")
    .description("write a workbook again with other answers or the latest corrections")
    .argument("<in.xlsx>", "the workbook; it is not changed")
    .argument("[out.xlsx]", "the updated workbook; it must not exist yet")
    .option("--answers <file.json>", 'the answers that change, such as {"end": "2028-06-30"}')
    .option("--questions", "list the questions with the workbook's answers, and write nothing")
    .option("--json", "list the questions as JSON")
    .option("--copy <number>", "which template to update, if the workbook holds several")
    .option("--force", "replace a file that has the new workbook's name")
    .action(async (input, output, options) => {
      const { runUpdate } = await import("./workbooks/update");
      await runUpdate(input, output, options);
    });
}
