/** Finds every cell of the old sheets that holds something of the user's. */
import { isFormula, type Content } from "../description";
import { isEntry, isPreset, type Band, type Slot } from "../record/layout";
import type { SheetMap } from "../record/map";
import { sheetNamed } from "../record/names";
import { Prints } from "../record/prints";
import type { SheetSnapshot, Snapshot } from "../snapshot";
import { recogniser } from "./format1";
import type { Found } from "./found";

export interface Held {
  readonly sheet: SheetMap;
  readonly cells: SheetSnapshot;
  readonly row: number;
  readonly column: number;
  /** Null only for a default that was cleared. */
  readonly content: Content;
  /** Absent in a row of the user's own. */
  readonly band?: Band;
  /** Absent in a cell of the user's own. Unless it is an entry, the user overwrote the cell. */
  readonly slot?: Slot;
}

export function survey(snapshot: Snapshot, { map, format }: Found): Held[] {
  const prints = new Prints(map);
  const isOfFormat1 = format === 1 ? recogniser() : undefined;
  const held: Held[] = [];
  const isUsers = ({ sheet, row, column, content, band, slot }: Held): boolean => {
    if (!band || !slot)
      return content !== null && !(band && isOfFormat1?.(sheet.key, content, row));
    if (isEntry(slot) && !isPreset(slot)) return content !== null;
    if (content === null && !isEntry(slot)) return false;
    // The template's own formula, broken by a deleted row or sheet, is simply written again.
    if (!isEntry(slot) && isFormula(content) && content.formula.includes("#REF!")) return false;
    if (isOfFormat1 && slot.role === "formula")
      return !isFormula(content) || !isOfFormat1(sheet.key, content, row);
    return !prints.isAsWritten(content, { sheet: sheet.name, row, column }, band, slot);
  };
  for (const sheet of map.sheets) {
    const cells = sheetNamed(snapshot, sheet.name);
    if (!cells) continue;
    const columns = Math.max(cells.columns, sheet.width);
    let [last, slots]: [Band | undefined, Map<number, Slot>] = [undefined, new Map()];
    for (let row = 0; row < cells.rows; row++) {
      const band = sheet.bandAt(row);
      if (band !== last) slots = new Map(band?.slots.map((slot) => [slot.column, slot]));
      last = band;
      for (let column = 0; column < columns; column++) {
        const entered = cells.content(row, column);
        const content = entered === "" ? null : entered;
        const cell = { sheet, cells, row, column, content, band, slot: slots.get(column) };
        if (isUsers(cell)) held.push(cell);
      }
    }
  }
  return held;
}
