import type { Origin } from "../../preview/file/open";
import type { PagelessHost } from "../../preview/headless";
import { InputError } from "../../src/errors";
import { applyUpdate, readSnapshot } from "../../taskpane/excel";
import { snapshotOf } from "../../templates/fileSnapshot";
import type { Snapshot } from "../../templates/snapshot";
import {
  changeLines,
  claimsIn,
  failuresIn,
  findWorkbooks,
  ownFormatting,
  planUpdate,
  updateQuestions,
  type Found,
} from "../../templates/update";
import { readWorkbook } from "../../xlsx/workbook";
import { checkIsNew, checkWorkbookTarget } from "../outputFile";
import { withWorkbookFile } from "../workbookFile";
import { readAnswers } from "./answersFile";
import { changeFile } from "./changeFile";
import { printQuestions, type Listing } from "./questions";
import { replaceSheets } from "./replacement";

interface Options extends Listing {
  readonly answers?: string;
  readonly copy?: string;
  readonly force?: boolean;
}

function chosenIn(snapshot: Snapshot, { copy }: Options): Found {
  const all = findWorkbooks(snapshot);
  if (all.length === 0) {
    throw new InputError("It holds no Firedamp template. Make one with `firedamp new`.");
  }
  const found = copy === undefined && all.length === 1 ? all[0] : all[Number(copy) - 1];
  if (found) return found;
  const lines = all.map(({ title }, index) => `  --copy ${index + 1}  ${title}`);
  throw new InputError(["Say which of its templates to update:", ...lines].join("\n"));
}

async function listQuestions(input: string, options: Options): Promise<void> {
  const found = await withWorkbookFile(input, async (bytes) =>
    chosenIn(snapshotOf(await readWorkbook(bytes)), options),
  );
  const [template, { answers, open }] = [updateQuestions(found), found];
  const given = await readAnswers(options.answers, template, answers);
  const unanswered = open.filter((id) => !(id in given));
  printQuestions(template, { ...answers, ...given }, options, unanswered);
}

async function update(host: PagelessHost, options: Options): Promise<string[]> {
  const snapshot = await readSnapshot();
  const found = chosenIn(snapshot, options);
  const answers = await readAnswers(options.answers, updateQuestions(found), found.answers);
  const plan = planUpdate(snapshot, found, answers);
  const formatting = ownFormatting((host.origin as Origin).file, plan);
  const warnings = await replaceSheets(host, plan, async () => (await applyUpdate(plan)).warnings);
  const after = await readSnapshot();
  return [
    ...[...formatting, ...warnings].map((text) => `! ${text}`),
    ...changeLines(plan, claimsIn(after, found), failuresIn(after, plan.description)),
  ];
}

export async function runUpdate(
  input: string,
  output: string | undefined,
  options: Options,
): Promise<void> {
  if (options.questions) return listQuestions(input, options);
  if (output === undefined) {
    throw new InputError("Give a name for the updated workbook, or --questions to list them.");
  }
  await checkWorkbookTarget(output, [input]);
  checkIsNew(output, options);
  const { result, notes } = await changeFile(input, output, (host) => update(host, options));
  console.log([`Wrote ${output}.`, ...result, ...notes].join("\n"));
}
