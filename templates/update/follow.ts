/** From a cell of the old sheets to the cell that means the same on the new ones. */
import { daysIn, type Days } from "../record/keys";
import type { Band, Slot } from "../record/layout";
import { itemAt, type BookMap, type Position, type SheetMap } from "../record/map";
import { keysToTry } from "./moves";
import type { Renames } from "./renames";

export interface Placed {
  readonly sheet: SheetMap;
  readonly band: Band;
}

/** Rows or columns of the new sheet. Unless exact, they only share some days with the old one. */
export interface Matches<T> {
  readonly found: readonly T[];
  readonly isExact: boolean;
}

const overlap = (a: Days | undefined, b: Days | undefined): boolean =>
  a !== undefined && b !== undefined && a.from <= b.to && b.from <= a.to;

/** Whether two keys are the same, or name some of the same days. */
export function meet(a: string, b: string): boolean {
  return a === b || overlap(daysIn(a), daysIn(b));
}

export class Follower {
  private readonly bands = new Map<Band, Placed | undefined>();
  private readonly slots = new Map<Slot, Matches<Slot>>();
  private readonly days = new Map<Band, (Days | undefined)[]>();
  private readonly named = new Map<Slot, Placed>();

  /** `pairs` are the old and the new place of each single cell that has a defined name. */
  constructor(
    readonly old: BookMap,
    readonly fresh: BookMap,
    private readonly renames: Renames,
    pairs: readonly (readonly [Position, Position])[] = [],
  ) {
    for (const pair of pairs) {
      const [from, to] = [old.cellAt(pair[0]), fresh.cellAt(pair[1])];
      if (from?.band.kind !== "row" || to?.band.kind !== "row") continue;
      this.named.set(from.slot, to);
      this.slots.set(from.slot, { found: [to.slot], isExact: true });
    }
  }

  /** Where a cell goes: with its defined name if it has one, and otherwise with its band. */
  cell(sheet: SheetMap, band: Band, slot: Slot | undefined): Placed | undefined {
    return (slot && this.named.get(slot)) ?? this.band(sheet, band);
  }

  band(sheet: SheetMap, band: Band): Placed | undefined {
    if (!this.bands.has(band)) {
      const own = { sheet: sheet.key, row: band.key };
      const places = keysToTry(own, this.renames).flatMap((key) => {
        const on = this.fresh.keyed(key.sheet);
        const found = on?.band(key.row);
        return on && found ? [{ sheet: on, band: found }] : [];
      });
      this.bands.set(band, places[0]);
    }
    return this.bands.get(band);
  }

  rows(band: Band, row: number, to: Placed): Matches<number> {
    const item = itemAt(band, row) ?? "";
    const exact = to.sheet.rowOf(to.band, item) ?? to.sheet.rowOf(to.band, this.renames.key(item));
    if (exact !== undefined) return { found: [exact], isExact: true };
    const wanted = daysIn(item);
    const days = this.days.get(to.band) ?? to.band.items?.map((key) => daysIn(key ?? "")) ?? [];
    this.days.set(to.band, days);
    const found = wanted
      ? days.flatMap((some, index) => (overlap(some, wanted) ? to.band.row + index : []))
      : [];
    return { found, isExact: false };
  }

  columns(slot: Slot, { sheet, band }: Placed): Matches<Slot> {
    const known = this.slots.get(slot);
    if (known) return known;
    // Format 1's calculated columns, and their totals, have no key but their heading.
    const table = sheet.band(band.key.replace(/ total$/, ""));
    const key = table?.slots.find(({ heading }) => heading === slot.key)?.key;
    const [exact] = [slot.key, this.renames.key(slot.key), key].flatMap((wanted) =>
      band.slots.filter((one) => one.key === wanted),
    );
    const matches = exact
      ? { found: [exact], isExact: true }
      : { found: band.slots.filter(({ key }) => meet(key, slot.key)), isExact: false };
    this.slots.set(slot, matches);
    return matches;
  }

  /** The sheet that takes an old one's place, even if under another key. */
  sheet(sheet: SheetMap): SheetMap | undefined {
    const moved = (): Placed | undefined =>
      sheet.layout.bands.map((band) => this.band(sheet, band)).find(Boolean);
    return this.fresh.keyed(sheet.key) ?? moved()?.sheet;
  }
}

/**
 * The new column for a cell that is not the template's. It stays under its year; beside the
 * template's columns it stays beside them. `used` counts the columns in use on the old sheet.
 */
export function ownColumn(
  from: SheetMap,
  to: SheetMap,
  column: number,
  used: number,
): number | undefined {
  const { columns, columnKeys } = from.layout;
  const index = columns.indexOf(column);
  if (column >= from.width) return to.width + column - from.width;
  if (index < 0) {
    const earlier = column - columns.filter((one) => one >= 0 && one < column).length;
    return to.width + Math.max(0, used - from.width) + earlier;
  }
  if (index in columnKeys) {
    const same = Object.entries(to.layout.columnKeys).find(([, key]) =>
      meet(key, columnKeys[index]),
    );
    return same && Number(same[0]);
  }
  return index in to.layout.columnKeys ? undefined : index;
}
