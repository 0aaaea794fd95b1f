/** What a sheet holds beyond its cells and its `Layout`. It stays in the file while the sheet does. */
import type { Package } from "../parts";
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
  image: "background picture",
  ctrlProp: "form control",
};

/** One word for each thing: "comment", "comment", "table". */
export function extrasOf(workbook: Workbook, sheet: Sheet): string[] {
  const { parts } = workbook;
  const relations = parts.relations(sheet.part).filter(({ target }) => parts.has(target));
  const each = (name: string, thing: string): string[] =>
    descendants(sheet.root, name).map(() => thing);
  return [
    ...commentsOf(workbook, sheet).map(() => "comment"),
    ...relations.flatMap(({ kind }) => PARTS[kind] ?? []),
    ...readDrawing(workbook, sheet).flatMap(({ kind, chart }) => (chart ? [] : kind)),
    ...outsideLinksOf(sheet).map(() => "outside link"),
    ...each("legacyDrawingHF", "header picture"),
    ...each("sparkline", "sparkline"),
    ...["colorScale", "dataBar", "iconSet"].flatMap((name) => each(name, "graded format")),
  ];
}

export const readExtras = (workbook: Workbook, sheet: Sheet): string[] =>
  tallied(extrasOf(workbook, sheet));

export const outsideLinksOf = ({ root }: Sheet): Element[] =>
  descendants(root, "hyperlink").filter(relationId);

/** A threaded comment has a plain one beside it, for older programs. */
export const commentsOf = ({ parts }: Package, { part }: Sheet): Element[] =>
  parts
    .relations(part, "comments")
    .flatMap(({ target }) => (parts.has(target) ? descendants(parts.tree(target), "comment") : []));

/** Each kind with its count: "2 comments". */
export function tallied(things: readonly string[]): string[] {
  return [...new Set(things)].map((thing) => {
    const count = things.filter((other) => other === thing).length;
    return `${count} ${thing}${count > 1 ? "s" : ""}`;
  });
}
