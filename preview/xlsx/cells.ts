/** A worksheet's cells, and the tables that all sheets share. */
import { areaAddress, cellAddress } from "../../xlsx/addresses";
import type { Host } from "../host";
import type { Sheet } from "../workbook/sheet";
import { ErrorValue, type Value } from "../workbook/values";
import { StoredFormulas } from "./formulas";
import { Styles } from "./styles";
import { element, escaped, group, NAMESPACES, Table } from "./xml";

/** Newer errors are stored as #VALUE!, with their own kind in a part that we do not write. */
const NEWER_ERRORS = ["#SPILL!", "#CALC!"];

/** The positions that any of the lists has, in order. */
function positions(...lists: readonly (readonly unknown[] | undefined)[]): number[] {
  const taken: number[] = [];
  for (const list of lists) list?.forEach((_, index) => (taken[index] = index));
  return Object.values(taken);
}

export class CellWriter {
  readonly styles = new Styles();
  readonly formulas: StoredFormulas;
  private readonly strings = new Table();

  constructor(private readonly host: Host) {
    this.formulas = new StoredFormulas(host.workbook, host.metadata);
  }

  sheetData(sheet: Sheet): string {
    const { styles, rowHeights } = sheet.layout;
    const sized: number[] = [];
    for (const row of rowHeights.keys()) sized[row] = row;
    const rows = positions(sheet.cells, styles, sized).map((row) =>
      element(
        "row",
        { r: row + 1, ht: rowHeights.get(row), customHeight: rowHeights.has(row) || undefined },
        positions(sheet.cells[row], styles[row]).map((column) => this.cell(sheet, row, column)),
      ),
    );
    return group("sheetData", rows);
  }

  sharedStrings(): string {
    const items = this.strings.items.map((text) =>
      group("si", element("t", { "xml:space": "preserve" }, escaped(text))),
    );
    return element("sst", { xmlns: NAMESPACES.sheet, uniqueCount: items.length }, items);
  }

  private cell(sheet: Sheet, row: number, column: number): string {
    const r = cellAddress(row, column);
    const style = sheet.layout.styles[row]?.[column];
    const s = style && this.styles.indexOf(style);
    const { value = null, source } = sheet.cell(row, column) ?? {};
    if (value === null) return s ? element("c", { r, s }) : "";
    const [t, stored] = this.value(value, source !== undefined);
    const formula = sheet.formula(row, column);
    if (!formula) return element("c", { r, s, t }, group("v", stored));
    const isArray =
      formula.spill || this.formulas.isDynamic(this.host.calculation.patternOf(formula));
    const extent = isArray
      ? { t: "array", ref: formula.spill ? areaAddress(formula.spill) : r }
      : {};
    return element(
      "c",
      // The first entry of metadata.xml marks a dynamic array.
      { r, s, t, cm: isArray ? 1 : undefined },
      element("f", extent, escaped(this.formulas.text(formula.text))),
      group("v", stored),
    );
  }

  private value(value: Value, isResult: boolean): [type: string | undefined, stored: string] {
    if (typeof value === "boolean") return ["b", value ? "1" : "0"];
    if (value instanceof ErrorValue) {
      return ["e", NEWER_ERRORS.includes(value.code) ? "#VALUE!" : value.code];
    }
    if (typeof value !== "string") return [undefined, String(value)];
    return isResult ? ["str", escaped(value)] : ["s", String(this.strings.indexOf(value))];
  }
}
