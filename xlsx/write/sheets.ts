/** New sheets, in a new workbook or in one that was read. */
import { Layout, type Style } from "../layout";
import { firstFree, type Package } from "../parts";
import { sameName, type Workbook } from "../workbook";
import { tag } from "../xml";
import { inherit, type Bequest } from "./bequest";
import type { CellContent, SheetContent } from "./cells";
import { addDrawing } from "./drawing";
import { namespaceOf } from "./markup";
import { Styles } from "./styles";
import { appendTabs, type TabEntry } from "./workbook";
import { worksheetContent } from "./worksheet";

export class NewSheet implements SheetContent {
  readonly cells: CellContent[][] = [];
  readonly layout = new Layout();

  constructor(readonly name: string) {}

  /** Cells that look alike should share one `style` object, which is then written once. */
  set(row: number, column: number, content: CellContent, style?: Style): void {
    (this.cells[row] ??= [])[column] = content;
    if (style) (this.layout.styles[row] ??= [])[column] = style;
  }
}

/** `base`, or `base` with the first number that no tab has. */
export function freeName(
  { tabs }: Workbook,
  base: string,
  added: readonly { readonly name: string }[] = [],
): string {
  return firstFree(
    (number) => (number === 1 ? base : `${base} ${number}`),
    (name) => [...tabs, ...added].some((other) => sameName(other.name, name)),
  );
}

/** Writes the sheet's parts. The workbook must still list the tab that it returns. */
export function writeSheet(
  { parts, part }: Package,
  styles: Styles,
  sheet: SheetContent,
  isActive = false,
  bequest?: Bequest,
): TabEntry {
  const relation = parts.add(part, "worksheet", (name) => {
    const { links = [], drawing, notes } = bequest ? inherit({ parts, part }, name, bequest) : {};
    return tag(
      "worksheet",
      { xmlns: namespaceOf(parts.tree(part)) },
      worksheetContent(sheet, styles, isActive, links),
      addDrawing(parts, name, sheet, sheet.layout, drawing?.part) ?? drawing?.element,
      notes,
    );
  });
  return { name: sheet.name, layout: sheet.layout, source: relation };
}

/** They go last, so that each name stays with its sheet. Call it once for a file. */
export function addSheets(file: Package, sheets: readonly SheetContent[]): void {
  const styles = new Styles(file);
  appendTabs(
    file,
    sheets.map((sheet) => writeSheet(file, styles, sheet)),
  );
  styles.finish();
}
