import { Command } from "commander";

export function newCommand(): Command {
  return new Command("new")
    .description("make a workbook from a template; without arguments, list the templates")
    .argument("[template]", "the template's id; alone, it lists the template's questions")
    .argument("[out.xlsx]", "the workbook; it must not exist yet")
    .option("--answers <file.json>", 'answers by question id, such as {"end": "2028-06-30"}')
    .option("--questions", "list the questions and write nothing")
    .option("--json", "list the questions as JSON")
    .option("--force", "replace a file that has the workbook's name")
    .action(async (id, output, options) => {
      // The templates and the engine are large, so only the commands that use them load them.
      const { runNew } = await import("./workbooks/new");
      await runNew(id, output, options);
    });
}
