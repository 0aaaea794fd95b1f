import { Command } from "commander";
import { checkCommand } from "./check";
import { flareCommand } from "./flare";
import { importCommand } from "./import";
import { logsCommand } from "./logs";
import { newCommand } from "./new";
import { plainCommand } from "./plain";
import { reportCommand } from "./report";
import { serveCommand } from "./serve";
import { siteCommand } from "./site";
import { updateCommand } from "./update";

export function program(): Command {
  return new Command("firedamp")
    .description("Mine-methane carbon credits. Not an official UNFCCC tool.")
    .version(FIREDAMP_VERSION)
    .addCommand(checkCommand())
    .addCommand(flareCommand())
    .addCommand(importCommand())
    .addCommand(logsCommand())
    .addCommand(newCommand())
    .addCommand(plainCommand())
    .addCommand(reportCommand())
    .addCommand(serveCommand())
    .addCommand(siteCommand())
    .addCommand(updateCommand());
}
