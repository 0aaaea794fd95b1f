/** What a file holds on and about the sheets that an update replaces, and the Excel API cannot reach. */
import type { Origin } from "../../preview/file/open";
import type { Host } from "../../preview/host";
import { isTemplateChart, type UpdatePlan } from "../../templates/update";
import { sameName } from "../../xlsx/workbook";
import { leftBehind, type Bequest } from "../../xlsx/write";
import { refuseLosses } from "./changeFile";

const isBroken = (formula: string): boolean => formula.includes("#REF!");

/** By the name of the new sheet. Refuses if anything of the user's has nowhere to go. */
function bequestsOf({ file }: Origin, plan: UpdatePlan): Map<string, Bequest> {
  const bequests = new Map<string, Bequest>();
  const losses = plan.replacedSheets.flatMap((name) => {
    const from = file.sheets.find((sheet) => sameName(sheet.name, name));
    if (!from) return [];
    const heir = plan.description.sheets.find((sheet) => sameName(sheet.name, name))?.name;
    const bequest: Bequest = {
      from,
      follow: (area) => {
        const place = plan.follow({ ...area, sheet: name });
        return place?.sheet === heir ? place : undefined;
      },
      isReplaced: ({ chart, title }) => chart !== undefined && isTemplateChart(title),
    };
    if (heir) bequests.set(heir, bequest);
    const left = leftBehind(file, bequest, heir !== undefined);
    return left.length > 0 ? `On ${name}: ${left.join(", ")}.` : [];
  });
  refuseLosses(losses);
  return bequests;
}

/** Runs `apply`, and makes the file's other parts follow. Returns what the user must correct. */
export async function replaceSheets(
  host: Host,
  plan: UpdatePlan,
  apply: () => Promise<readonly string[]>,
): Promise<string[]> {
  const [{ workbook }, origin] = [host, host.origin as Origin];
  const bequests = bequestsOf(origin, plan);
  // Set aside, or they would follow the old sheets out of the workbook.
  const carried = workbook.carried.splice(0);
  const warnings = new Set(await apply());
  for (const sheet of workbook.sheets) {
    const bequest = bequests.get(sheet.name);
    if (bequest) origin.bequests.set(sheet, bequest);
  }
  for (const each of carried) {
    const formula = plan.repoint(each.formula);
    const isOnOwnSheet = !each.sheet || workbook.sheets.includes(each.sheet);
    if (isOnOwnSheet && isBroken(formula) && !isBroken(each.formula)) {
      warnings.add(`Correct ${each.place}: it used cells that have no place any more.`);
    }
    workbook.carried.push(Object.assign(each, { formula }));
  }
  return [...warnings];
}
