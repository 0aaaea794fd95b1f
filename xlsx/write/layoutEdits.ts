/** Changes to the layout of a sheet that the file has already. */
import type { Layout } from "../layout";
import type { Package } from "../parts";
import { MAX_COLUMNS, type Sheet } from "../sheet";
import { child, descendants, isTrue, rewriting, tag, type Attributes, type Edit } from "../xml";
import type { SheetContent } from "./cells";
import { addDrawing } from "./drawing";
import { group, Sections } from "./markup";
import type { Styles } from "./styles";
import {
  columnSize,
  highlightElements,
  mergeElement,
  validationElement,
  view,
  WORKSHEET_ORDER,
} from "./worksheet";

/** Each column keeps its style and its place in an outline. */
function columns({ root }: Sheet, widths: readonly (readonly [number, number])[]): string {
  const all: object[] = [];
  const own = descendants(root, "col").map(({ attributes }): Attributes => attributes);
  for (const each of own) {
    const last = Math.min(Number(each.max), MAX_COLUMNS);
    for (let number = Number(each.min); number <= last; number++) all[number] = each;
  }
  for (const [at, points] of widths) all[at + 1] = { ...all[at + 1], ...columnSize(points) };
  const runs: string[] = [];
  let min = 0;
  all.forEach((each, max) => {
    if (each !== all[max - 1]) min = max;
    if (each !== all[max + 1]) runs.push(tag("col", { ...each, min, max }));
  });
  return group("cols", runs);
}

/** Writes what `now` has gained since `before`, but for cells' styles and rows' heights. */
export function layoutEdits(
  { parts }: Package,
  styles: Styles,
  { sheet, before, now }: { sheet: Sheet; before: Layout; now: SheetContent },
  isActive: boolean,
): Edit[] {
  const [xml, { root }, { layout }] = [parts.text(sheet.part), sheet, now];
  const sections = new Sections(xml, root, WORKSHEET_ORDER);
  // The lists grow at one end only: highlights at the front, since the newest rule comes first.
  const gained = <Key extends "merges" | "validations" | "charts" | "pictures">(
    key: Key,
  ): Layout[Key] => layout[key].slice(before[key].length) as Layout[Key];

  const [own] = descendants(child(root, "sheetViews"), "sheetView");
  if (view(layout, false) !== view(before, false)) {
    sections.replace("sheetViews", view(layout, isActive));
  } else if (own && isTrue(own.attributes.tabSelected) !== isActive) {
    // With two selected tabs, Excel would enter what the user types on both.
    sections.edits.push(rewriting(xml, own, { tabSelected: isActive ? "1" : undefined }));
  }
  const widths = [...layout.columnWidths].filter(
    ([at, size]) => before.columnWidths.get(at) !== size,
  );
  if (widths.length > 0) sections.replace("cols", columns(sheet, widths));
  sections.append("mergeCells", gained("merges").map(mergeElement));
  const highlights = layout.highlights.slice(
    0,
    layout.highlights.length - before.highlights.length,
  );
  sections.insert(
    "conditionalFormatting",
    highlightElements(highlights, styles, descendants(root, "cfRule").length),
  );
  sections.append("dataValidations", gained("validations").map(validationElement));
  const drawn = { charts: gained("charts"), pictures: gained("pictures") };
  sections.insert("drawing", addDrawing(parts, sheet.part, now, drawn));
  return sections.edits;
}
