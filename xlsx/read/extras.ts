/** What a sheet holds beyond its cells and its `Layout`. It stays in the file while the sheet does. */
import type { Sheet } from "../sheet";
import type { Workbook } from "../workbook";
import { descendants, relationId, type Element } from "../xml";
import { readDrawing } from "./drawing";

/** By the relation that leads to each. */
const PARTS: Readonly<Record<string, string>> = {
  table: "table",
  pivotTable: "pivot table",
  slicer: "slicer",
  timeline: "timeline",
  oleObject: "embedded object",
  package: "embedded object",
  control: "form control",
  ctrlProp: "form control",
};

/** Each kind with its count: "2 comments". */
export function readExtras(workbook: Workbook, sheet: Sheet): string[] {
  const { parts } = workbook;
  const relations = parts.relations(sheet.part).filter(({ target }) => parts.has(target));
  const each = (root: Element, name: string, thing: string): string[] =>
    descendants(root, name).map(() => thing);
  const things = [
    ...relations.flatMap(({ kind, target }) =>
      kind === "comments" ? each(parts.tree(target), "comment", "comment") : (PARTS[kind] ?? []),
    ),
    ...readDrawing(workbook, sheet).flatMap(({ kind, chart }) => (chart ? [] : kind)),
    ...descendants(sheet.root, "hyperlink").flatMap((link) =>
      relationId(link) ? "outside link" : [],
    ),
    ...each(sheet.root, "sparkline", "sparkline"),
    ...["colorScale", "dataBar", "iconSet"].flatMap((name) =>
      each(sheet.root, name, "graded format"),
    ),
  ];
  return [...new Set(things)].map((thing) => {
    const count = things.filter((other) => other === thing).length;
    return `${count} ${thing}${count > 1 ? "s" : ""}`;
  });
}
