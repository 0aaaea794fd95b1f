/** The link to the add-in's file that a call stored as `[1]!_xldudf_…` leaves in a workbook. */
import type { Workbook } from "../../xlsx/workbook";
import { child, relationId, replacing } from "../../xlsx/xml";
import { withoutCallLinks } from "../formulas/syntax";

/** Excel would ask the verifier to update it. Links go by their number, so only the last can go. */
export function removeCallLink({ parts, part, sheets, names }: Workbook): void {
  const list = child(parts.tree(part), "externalReferences");
  const last = list?.children.at(-1);
  if (!list || !last) return;
  const mark = `[${list.children.length}]`;
  const users = [
    ...sheets.flatMap(({ formulas }) => formulas.map(({ formula }) => formula?.text ?? "")),
    ...names.map(({ formula }) => formula),
  ].filter((formula) => formula.includes(mark));
  if (users.length === 0 || users.some((each) => withoutCallLinks(each).includes(mark))) return;
  const relation = parts.relations(part).find(({ id }) => id === relationId(last));
  if (relation) parts.remove(relation);
  parts.edit(part, [replacing(list.children.length === 1 ? list : last)]);
}
