import { InputError } from "../../src/errors";
import { addTemplate } from "../../taskpane/excel";
import { settledAnswers } from "../../taskpane/ui/templates/answers";
import { TEMPLATES } from "../../templates";
import { initialAnswers, type Template } from "../../templates/template";
import { checkIsNew, checkWorkbookTarget, writeWhole } from "../outputFile";
import { readAnswers } from "./answersFile";
import { startHost } from "./host";
import { printQuestions, type Listing } from "./questions";

interface Options extends Listing {
  readonly answers?: string;
  readonly force?: boolean;
}

function templateWithId(id: string): Template {
  const template = TEMPLATES.find((each) => each.id === id.toLowerCase());
  if (template) return template;
  const ids = TEMPLATES.map((each) => each.id).join(", ");
  throw new InputError(`There is no template "${id}". The templates are: ${ids}.`);
}

export async function runNew(
  id: string | undefined,
  output: string | undefined,
  options: Options,
): Promise<void> {
  if (id === undefined) {
    const width = Math.max(...TEMPLATES.map((each) => each.id.length));
    for (const each of TEMPLATES) console.log(`${each.id.padEnd(width)}  ${each.title}`);
    return;
  }
  const template = templateWithId(id);
  const initial = initialAnswers(template);
  const given = await readAnswers(options.answers, template, initial);
  const answers = settledAnswers(template, { ...initial, ...given });
  if (output === undefined || options.questions) return printQuestions(template, answers, options);

  await checkWorkbookTarget(output, options.answers ? [options.answers] : []);
  checkIsNew(output, options);
  const host = await startHost();
  const [empty] = host.workbook.sheets;
  await addTemplate(template, answers);
  host.workbook.deleteSheet(empty);
  await writeWhole(output, host.xlsx());
  console.log(`Wrote ${output}: ${template.title}.`);
}
