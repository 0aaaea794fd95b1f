/** What an update and its trial both do before they write. */
import type { UpdatePlan } from "../../../templates/update/plan";
import { probeHost } from "../probe";
import type { Work } from "../run";
import { among, freeName, refuseClashes, survey, type Survey } from "../survey";
import type { Renaming } from "./renamed";

/** A free name for each of `names`: the stem and a number. */
export function passingNames(
  names: readonly string[],
  stem: string,
  taken: readonly string[],
): Renaming {
  const chosen = new Map<string, string>();
  for (const name of names) {
    const free = freeName([...taken, ...chosen.values()], (number) => `${stem}${number}`);
    chosen.set(name.toLowerCase(), free);
  }
  return chosen;
}

/** Refuses an update that could not be finished. `changed` are further sheets that it writes to. */
export async function prepare(
  plan: UpdatePlan,
  changed: readonly string[],
  work: Work,
): Promise<Survey> {
  const edited = plan.cellEdits.map(({ sheet }) => sheet);
  const found = await survey([...plan.replacedSheets, ...edited, ...changed], true);
  const [isOldSheet, isOldName] = [among(plan.replacedSheets), among(plan.replacedNames)];
  refuseClashes(plan.description, {
    sheets: found.taken.sheets.filter((name) => !isOldSheet(name)),
    names: found.taken.names.filter((name) => !isOldName(name)),
  });
  await probeHost(found, work);
  return found;
}
