/** What an update cannot carry or point anew. The file shows all of it, and the API does not. */
import { isTemplateChart } from "../../../templates/update/charts";
import { ownFormatting } from "../../../templates/update/ownFormatting";
import type { UpdatePlan } from "../../../templates/update/plan";
import { readDrawing } from "../../../xlsx/read/drawing";
import { extrasOf, tallied } from "../../../xlsx/read/extras";
import { readReferences, type Reference } from "../../../xlsx/read/references";
import type { Sheet } from "../../../xlsx/sheet";
import { readWorkbook, type Workbook } from "../../../xlsx/workbook";
import type { Work } from "../run";
import { among } from "../survey";
import { canFollowCharts } from "./dependents";
import { sheetsIn } from "./renamed";

function lostWith(workbook: Workbook, sheet: Sheet): string[] {
  const charts = readDrawing(workbook, sheet).filter(
    ({ chart, title }) => chart && !isTemplateChart(title),
  );
  const things = tallied([...extrasOf(workbook, sheet), ...charts.map(({ kind }) => kind)]);
  if (things.length === 0) return [];
  return [
    `Only the earlier workbook will keep these from "${sheet.name}": ${things.join(", ")}. To ` +
      'keep them, first move them to a sheet of your own. The command "firedamp update" carries ' +
      "comments, pictures and charts over.",
  ];
}

function isFollowed({ place, sheet, formula }: Reference, plan: UpdatePlan): boolean {
  // A link is text: it neither follows its sheet nor breaks with it.
  if (place.startsWith("a link")) return plan.repoint(`=${formula}`) === `=${formula}`;
  // The API reaches no chart that is a sheet of its own.
  if (place.startsWith("a chart")) return sheet !== undefined && canFollowCharts();
  return /^a (validation|conditional format|table)/.test(place);
}

/** A sentence for each, to show before the user confirms. */
export async function leftBehind(
  xlsx: Uint8Array,
  plan: UpdatePlan,
  work?: Work,
): Promise<string[]> {
  const workbook = await readWorkbook(xlsx, work);
  const isOld = among(plan.replacedSheets);
  const stranded = readReferences(workbook)
    .filter(({ sheet }) => !sheet || !isOld(sheet.name))
    .filter((one) => sheetsIn(`=${one.formula}`).some(isOld) && !isFollowed(one, plan))
    .map(({ place }) => `After the update, choose again the cells that ${place} refers to.`);
  const old = workbook.sheets.filter(({ name }) => isOld(name));
  return [
    ...old.flatMap((sheet) => lostWith(workbook, sheet)),
    ...ownFormatting(workbook, plan),
    ...new Set(stranded),
  ];
}
