/** Writes the workbook as Excel would save it. An opened file keeps every part that did not change. */
import { Layout } from "../../xlsx/layout";
import type { Package } from "../../xlsx/parts";
import { readLayout } from "../../xlsx/read/layout";
import { readStyles } from "../../xlsx/read/styles";
import type { Sheet as FileSheet } from "../../xlsx/sheet";
import type { Tab } from "../../xlsx/workbook";
import {
  bindAddIn,
  dynamicArrayMark,
  emptyPackage,
  layoutEdits,
  recalculateOnOpening,
  replaceTabs,
  SheetEdits,
  Styles,
  writeSheet,
  type NameEntry,
  type TabEntry,
} from "../../xlsx/write";
import type { Calculation } from "../engine/calculation";
import type { Metadata } from "../engine/customFunctions";
import type { Sheet } from "../workbook/sheet";
import type { Workbook } from "../workbook/workbook";
import { editCells, StoredCells } from "./cells";
import { StoredFormulas } from "./formulas";
import { isOnOtherTab, type Origin } from "./open";

export interface Savable {
  readonly workbook: Workbook;
  readonly calculation: Calculation;
  readonly metadata: Metadata;
  readonly origin: Origin | undefined;
}

class Saving {
  private readonly file: Package;
  private readonly styles: Styles;
  private readonly formulas: StoredFormulas;
  private readonly cells: StoredCells;

  constructor(private readonly host: Savable) {
    const { workbook, calculation, metadata, origin } = host;
    this.file = origin ? { ...origin.file, parts: origin.file.parts.unchanged() } : emptyPackage();
    this.styles = new Styles(this.file);
    this.formulas = new StoredFormulas(workbook, metadata, origin?.spellings);
    this.cells = new StoredCells(calculation, this.formulas, dynamicArrayMark(this.file));
  }

  bytes(): Uint8Array {
    const { file, host } = this;
    const order = this.order();
    const tabs = order.map((tab) =>
      "element" in tab ? { name: tab.name, source: tab.element } : this.write(tab),
    );
    replaceTabs(file, tabs, this.names(order), order.indexOf(host.workbook.selection.sheet));
    this.styles.finish();
    bindAddIn(file, [...this.formulas.addInNames.values()]);
    if (host.origin) this.finishOpened(host.origin);
    return file.parts.saveAtOnce();
  }

  /** The sheets, with each tab that is no worksheet back at its position. */
  private order(): (Sheet | Tab)[] {
    const order: (Sheet | Tab)[] = [...this.host.workbook.sheets];
    this.host.origin?.file.tabs.forEach((tab, index) => !tab.sheet && order.splice(index, 0, tab));
    return order;
  }

  private write(sheet: Sheet): TabEntry {
    const { file, styles, host } = this;
    const highlights = sheet.layout.highlights.map((rule) => ({
      ...rule,
      formula: rule.formula && this.formulas.text(rule.formula),
    }));
    const layout: Layout = Object.assign(new Layout(), sheet.layout, { highlights });
    const now = { name: sheet.name, layout, cells: this.cells.of(sheet) };
    const isActive = sheet === host.workbook.selection.sheet;
    const filed = host.origin?.sheets.get(sheet);
    if (!host.origin || !filed)
      return writeSheet(file, styles, now, isActive, host.origin?.bequests.get(sheet));

    const before = readLayout(host.origin.file, filed, readStyles(file));
    const edits = new SheetEdits(filed, file.parts.text(filed.part));
    editCells(edits, styles, { sheet: filed, layout: before }, now);
    const others = layoutEdits(file, styles, { sheet: filed, before, now }, isActive);
    file.parts.edit(filed.part, [...edits.finish(), ...others]);
    return { name: sheet.name, layout, source: tabOf(host.origin, filed).element };
  }

  private names(order: readonly (Sheet | Tab)[]): NameEntry[] {
    const { workbook, origin } = this.host;
    const own = workbook.allNames().map((entry) => ({
      name: entry.name,
      formula: this.formulas.text(entry.formula),
      tab: entry.scope && order.indexOf(entry.scope),
      comment: entry.comment,
      isHidden: entry.isHidden,
      attributes: origin?.names.get(entry)?.element.attributes,
    }));
    const others = (origin?.file.names ?? [])
      .filter(isOnOtherTab)
      .flatMap(({ name, formula, element }) => {
        const { attributes } = element;
        const tab = order.indexOf(origin?.file.tabs[Number(attributes.localSheetId)] as Tab);
        return tab < 0 ? [] : { name, formula, tab, attributes };
      });
    return [...own, ...others];
  }

  private finishOpened(origin: Origin): void {
    const { parts } = this.file;
    for (const [sheet, filed] of origin.sheets) {
      const { relation } = tabOf(origin, filed);
      if (relation && !this.host.workbook.sheets.includes(sheet)) parts.remove(relation);
    }
    for (const [{ formula }, reference] of origin.references) {
      const stored = formula.slice(1);
      if (stored !== reference.formula) parts.edit(reference.part, [reference.edit(stored)]);
    }
    // A signature holds only for the bytes that were signed.
    for (const signatures of parts.relations("", "origin")) parts.remove(signatures);
    recalculateOnOpening(this.file);
  }
}

const tabOf = ({ file }: Origin, filed: FileSheet): Tab =>
  file.tabs.find(({ sheet }) => sheet === filed) as Tab;

export function saveFile(host: Savable): Uint8Array {
  host.calculation.run();
  return new Saving(host).bytes();
}
