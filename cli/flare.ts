import { Command } from "commander";
import { createHash } from "node:crypto";
import { InputError } from "../src/errors";
import { FLARE_V01_GWP } from "../src/flare/emissions";
import {
  type DataReport,
  flareHours,
  inspectLog,
  type LogSettings,
  type LogSource,
  OpenQuestions,
  type ReducedLog,
  reduceLog,
  v04StepWarning,
} from "../logs";
import { checkOutputFile, fileSources } from "./flareFiles";
import { addFlareOptions, checkRules, type FlareOptions, settingsOf } from "./flareOptions";
import {
  hoursCsv,
  inspectionText,
  jsonText,
  questionsText,
  resultJson,
  resultText,
} from "./flareOutput";
import { writeWhole } from "./outputFile";

async function reduced(sources: LogSource[], settings: LogSettings): Promise<ReducedLog> {
  try {
    return await reduceLog(sources, settings, { createSha256: () => createHash("sha256") });
  } catch (error) {
    throw error instanceof OpenQuestions ? new InputError(questionsText(error.questions)) : error;
  }
}

function ruleWarnings(options: FlareOptions, settings: LogSettings, report: DataReport): string[] {
  const { tool, type, measured, withinSpec } = options;
  return [
    tool === "v04" && v04StepWarning(report),
    tool === "v01" &&
      type === "enclosed" &&
      !(measured || withinSpec || settings.limits) &&
      "No hour gets more than 50%, as nothing shows that the manufacturer's specifications were kept. Give " +
        "them with --min-temperature and the like, or declare it with --within-spec.",
  ].filter((warning) => warning !== false);
}

async function run(files: string[], options: FlareOptions): Promise<void> {
  const settings = settingsOf(options);
  const sources = await fileSources(files);
  if (options.inspect) {
    const inspection = await inspectLog(sources, settings);
    console.log(options.json ? jsonText(inspection) : inspectionText(inspection));
    return;
  }
  checkRules(options);
  if (options.hours !== undefined) await checkOutputFile(options.hours, files, "--hours");
  const { hours, report } = await reduced(sources, settings);
  const warnings = [...ruleWarnings(options, settings, report), ...report.warnings];
  const result = {
    rules: options,
    gwp: options.gwp ?? FLARE_V01_GWP,
    hours: flareHours(hours, options),
    report: { ...report, warnings },
  };
  if (options.hours !== undefined) await writeWhole(options.hours, hoursCsv(result));
  console.log(options.json ? resultJson(result) : resultText(result));
}

export function flareCommand(): Command {
  return addFlareOptions(new Command("flare"))
    .description("reduce a flare's logger files to hours, and print PE_flare and the data report")
    .argument("<file...>", "the logger's text files or .xlsx workbooks, in any order")
    .action(run);
}
