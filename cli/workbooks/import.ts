import { createHash } from "node:crypto";
import {
  OpenSiteQuestions,
  siteAnswersIn,
  withAnswer,
  type LogSource,
  type SiteAnswers,
  type SiteLog,
} from "../../logs";
import { InputError } from "../../src/errors";
import { changeWorkbook } from "../../taskpane/excel";
import { readWorkbookSite, sitePlaces, type SitePlace } from "../../taskpane/ui/logs/places";
import type { FilledChoice } from "../../templates/logs/filling";
import { answersJson, answersListed } from "../../templates/logs/savedAnswers";
import { planSiteImport, type WorkbookSite } from "../../templates/logs/sitePlan";
import { asksLimits, limitsBasisOf, readImport } from "../../templates/logs/siteReading";
import { fileSources } from "../flareFiles";
import { listText, printable, tableText } from "../flareOutput";
import { savedAnswers, withSetting } from "../logs";
import { questionsText } from "../logsOutput";
import { checkIsNew, checkWorkbookTarget, writeWhole } from "../outputFile";
import { changeFile } from "./changeFile";

interface Options {
  readonly set?: readonly string[];
  readonly answers?: string;
  readonly saveAnswers?: string;
  readonly withinSpec?: boolean;
  readonly filled?: FilledChoice;
  readonly copy?: string;
  readonly force?: boolean;
}

async function chosenPlace({ copy }: Options): Promise<SitePlace> {
  const all = await sitePlaces();
  if (all.length === 0) {
    throw new InputError(
      "It has no sheet of readings. List the site's devices in a monitoring workbook, with `firedamp new` or `firedamp update`.",
    );
  }
  const place = copy === undefined && all.length === 1 ? all[0] : all[Number(copy) - 1];
  if (place) return place;
  const lines = all.map(({ label }, index) => `  --copy ${index + 1}  ${label}`);
  throw new InputError(["Say which of its templates to fill:", ...lines].join("\n"));
}

/** The workbook's, then the file's, then the flags'. */
function answersFor(site: WorkbookSite, given: SiteAnswers, options: Options): SiteAnswers {
  let answers = site.kept?.answers ?? {};
  for (const [path, value] of answersListed(given)) answers = withAnswer(answers, path, value);
  for (const { name } of options.withinSpec ? site.targets.filter(asksLimits) : []) {
    // Limits that were given are still checked.
    if (limitsBasisOf(answers, name) === "checked") continue;
    answers = withAnswer(answers, ["devices", name, "specifications"], "declared");
  }
  return siteAnswersIn(answersJson((options.set ?? []).reduce(withSetting, answers)), "--set");
}

async function logOf(
  sources: readonly LogSource[],
  answers: SiteAnswers,
  { targets }: WorkbookSite,
): Promise<SiteLog> {
  try {
    return await readImport(sources, answers, targets, {
      createSha256: () => createHash("sha256"),
    });
  } catch (error) {
    if (!(error instanceof OpenSiteQuestions)) throw error;
    const closing = "Nothing was written. The import saves the answers in the new workbook.";
    throw new InputError(questionsText(error.questions).replace(/.*$/, closing));
  }
}

async function fill(
  sources: readonly LogSource[],
  given: SiteAnswers,
  options: Options,
): Promise<{ answers: SiteAnswers; written: string; parts: string[] }> {
  const { filled } = options;
  const site = await readWorkbookSite(await chosenPlace(options));
  const answers = answersFor(site, given, options);
  const log = await logOf(sources, answers, site);
  const plan = planSiteImport({ log, answers, filled }, site);
  const clashes = plan.clashes.map(({ text }) => text);
  if (clashes.length > 0 && !filled) {
    const choices =
      "Nothing was written. Say what becomes of those readings: --filled keep, --filled replace, " +
      "or --filled fuller to replace the hours of which the log has more minutes.";
    throw new InputError(printable([...clashes, choices].join("\n")));
  }
  const { addedSheets } = await changeWorkbook(plan);
  const undeclared = site.targets
    .filter((one) => asksLimits(one) && !limitsBasisOf(answers, one.name))
    .filter((one) => log.devices.some(({ name }) => name === one.name))
    .map(
      ({ name }) =>
        `${name}: declare that it kept its specifications with --within-spec, or give them, as --set "devices/${name}/limits/minTemperatureC=850".`,
    );
  const keeping = site.kept
    ? "The answers are saved in the workbook."
    : "This workbook can keep the answers only after an update. Until then, use --save-answers.";
  const parts = [
    tableText(plan.devices, Infinity),
    ...listText("To look at", [...plan.warnings, ...undeclared]),
    ...listText(
      "Assumed",
      log.assumptions.map(({ text }) => text),
    ),
    `The data report is on the sheet "${addedSheets[0]}". ${keeping}`,
  ];
  return { answers, written: plan.written, parts };
}

export async function runImport(
  input: string,
  output: string,
  files: readonly string[],
  options: Options,
): Promise<void> {
  const { saveAnswers } = options;
  await checkWorkbookTarget(output, [input, ...files]);
  checkIsNew(output, options);
  if (saveAnswers !== undefined) {
    await checkWorkbookTarget(saveAnswers, [input, ...files], ".json");
  }
  const [sources, given] = [await fileSources(files), await savedAnswers(options.answers)];
  const { result, notes } = await changeFile(input, output, () => fill(sources, given, options));
  if (saveAnswers !== undefined) await writeWhole(saveAnswers, answersJson(result.answers));
  console.log(
    printable([`Wrote ${output}: ${result.written}.`, ...result.parts, ...notes].join("\n\n")),
  );
}
