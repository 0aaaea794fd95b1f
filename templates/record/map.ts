/** Looks cells up in a layout: from a place to its key, and back. */
import type { CellKey } from "./keys";
import type { Band, SheetLayout, Slot } from "./layout";

export interface Position {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
}

/** What a row of a band stands for. Undefined for a row that the user put into a table. */
export function itemAt({ kind, items, row: first }: Band, row: number): string | undefined {
  if (kind === "row") return "";
  return items ? items[row - first] : String(row - first + 1);
}

export class SheetMap {
  readonly key: string;
  readonly name: string;
  private readonly byKey: Map<string, Band>;
  private readonly rowsByItem = new Map<Band, Map<string | undefined, number>>();

  constructor(readonly layout: SheetLayout) {
    ({ key: this.key, name: this.name } = layout);
    this.byKey = new Map(layout.bands.map((band) => [band.key, band]));
  }

  /** The first column to the right of the template's. */
  get width(): number {
    return Math.max(-1, ...this.layout.columns) + 1;
  }

  band(key: string): Band | undefined {
    return this.byKey.get(key);
  }

  /** The index of the last band that starts at the row or above it; -1 if there is none. */
  indexAbove(row: number): number {
    const { bands } = this.layout;
    let [low, high] = [0, bands.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (bands[middle].row <= row) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }

  /** Undefined for a row that is not the template's. */
  bandAt(row: number): Band | undefined {
    const band: Band | undefined = this.layout.bands[this.indexAbove(row)];
    if (!band || row >= band.row + band.rows) return undefined;
    return band.items && band.items[row - band.row] === undefined ? undefined : band;
  }

  rowOf(band: Band, item = ""): number | undefined {
    if (band.kind === "row") return item === "" ? band.row : undefined;
    if (!band.items) {
      const position = Number(item);
      return position >= 1 && position <= band.rows ? band.row + position - 1 : undefined;
    }
    const rows =
      this.rowsByItem.get(band) ?? new Map(band.items.map((key, at) => [key, band.row + at]));
    this.rowsByItem.set(band, rows);
    return rows.get(item);
  }

  keyOf(band: Band, row: number, slot: Slot): CellKey {
    const item = itemAt(band, row);
    return { sheet: this.key, row: band.key, ...(item && { item }), column: slot.key };
  }
}

export class BookMap {
  readonly sheets: readonly SheetMap[];
  private readonly byName: Map<string, SheetMap>;

  constructor(layouts: readonly SheetLayout[]) {
    this.sheets = layouts.map((layout) => new SheetMap(layout));
    this.byName = new Map(this.sheets.map((sheet) => [sheet.name.toLowerCase(), sheet]));
  }

  named(name: string): SheetMap | undefined {
    return this.byName.get(name.toLowerCase());
  }

  keyed(key: string): SheetMap | undefined {
    return this.sheets.find((sheet) => sheet.key === key);
  }

  /** Undefined for a cell that is not the template's. */
  cellAt({
    sheet: name,
    row,
    column,
  }: Position): { sheet: SheetMap; band: Band; slot: Slot } | undefined {
    const sheet = this.named(name);
    const band = sheet?.bandAt(row);
    const slot = band?.slots.find((one) => one.column === column);
    return sheet && band && slot && { sheet, band, slot };
  }

  keyAt(position: Position): CellKey | undefined {
    const cell = this.cellAt(position);
    return cell?.sheet.keyOf(cell.band, position.row, cell.slot);
  }

  placeOf(key: CellKey): Position | undefined {
    const sheet = this.keyed(key.sheet);
    const band = sheet?.band(key.row);
    const slot = band?.slots.find((one) => one.key === key.column);
    if (!sheet || !band || !slot) return undefined;
    const row = sheet.rowOf(band, key.item);
    return row === undefined ? undefined : { sheet: sheet.name, row, column: slot.column };
  }
}
