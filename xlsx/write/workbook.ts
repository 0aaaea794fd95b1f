/** Takes out what ties the file to Firedamp, and what the new formulas make stale. */
import { functionId } from "../formulas/syntax";
import type { Parts, Relation } from "../../xlsx/parts";
import type { Workbook } from "../../xlsx/workbook";
import {
  child,
  descendants,
  inserting,
  relationId,
  replacing,
  rewriting,
  tag,
} from "../../xlsx/xml";

/** The id in manifest.xml. */
export const ADD_IN_ID = "8d062d29-07a0-4f01-acb0-c1e5ea62c8e2";

/** A consultancy that hosts the add-in may give it another id, so its functions count too. */
function isOurs(parts: Parts, { target }: Relation): boolean {
  if (!parts.has(target)) return false;
  const root = parts.tree(target);
  const hasId = descendants(root, "reference").some(({ attributes }) =>
    attributes.id?.toLowerCase().includes(ADD_IN_ID),
  );
  return (
    hasId || descendants(root, "customFunctionIds").some(({ text }) => functionId(text.trim()))
  );
}

export function removeBinding({ parts, part }: Workbook): void {
  for (const source of ["", part]) {
    for (const panes of parts.relations(source, "webextensiontaskpanes")) {
      const extensions = parts.relations(panes.target, "webextension");
      const ours = extensions.filter((extension) => isOurs(parts, extension));
      if (ours.length === 0) continue;
      for (const extension of ours) parts.remove(extension);
      const ourPanes = parts
        .tree(panes.target)
        .children.filter((pane) =>
          descendants(pane, "webextensionref").some((ref) =>
            ours.some(({ id }) => id === relationId(ref)),
          ),
        );
      if (ours.length === extensions.length) parts.remove(panes);
      else
        parts.edit(
          panes.target,
          ourPanes.map((pane) => replacing(pane)),
        );
    }
  }
}

/** The elements of a workbook that come before `calcPr`. */
const BEFORE_CALCULATION = ["sheets", "functionGroups", "externalReferences", "definedNames"];

/**
 * Excel rebuilds the chain of calculation, and fills the added sheets, as it opens the copy.
 * Manual calculation ends, or a changed input would leave the results as they were.
 */
export function recalculateOnOpening({ parts, part }: Workbook): void {
  for (const chain of parts.relations(part, "calcChain")) parts.remove(chain);
  const root = parts.tree(part);
  const [settings, wanted] = [child(root, "calcPr"), { calcMode: undefined, fullCalcOnLoad: "1" }];
  const end = Math.max(...BEFORE_CALCULATION.map((name) => child(root, name)?.end ?? 0));
  const edit = settings
    ? rewriting(parts.text(part), settings, wanted)
    : inserting(end, tag(`${root.prefix}calcPr`, wanted));
  parts.edit(part, [edit]);
}
