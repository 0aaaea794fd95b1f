/** Where any cell of the old sheets stands on the new ones: the template's, the user's or a blank. */
import { sheetNamed } from "../record/names";
import type { SheetMap } from "../record/map";
import type { Corner } from "../record/references";
import type { Snapshot } from "../snapshot";
import { ownColumn, type Follower } from "./follow";
import type { Remarks } from "./remarks";

/** Several rows or columns, if the cell's days were split. */
export interface Destination {
  readonly sheet: SheetMap;
  readonly first: Corner;
  readonly last: Corner;
  /** False if it stands for other days than it did. */
  readonly isExact: boolean;
}

interface Rows {
  readonly sheet: SheetMap;
  readonly found: readonly (number | undefined)[];
  readonly isExact: boolean;
}

/** A longer range lies in one table of dates, whose rows keep their order. */
const MOST_ROWS_COMPARED = 500;

export class Places {
  private readonly moving = new Map<SheetMap, boolean>();

  constructor(
    private readonly snapshot: Snapshot,
    readonly follower: Follower,
    private readonly remarks: Remarks["rows"],
  ) {}

  of(from: SheetMap, { row, column }: Corner): Destination | undefined {
    const rows = this.rowsOf(from, row, column);
    if (!rows || rows.found.length === 0) return undefined;
    const columns =
      column === undefined ? undefined : this.columnsOf(from, rows.sheet, row, column);
    if (columns?.found.length === 0) return undefined;
    return {
      sheet: rows.sheet,
      first: { row: rows.found[0], column: columns?.found[0] },
      last: { row: rows.found.at(-1), column: columns?.found.at(-1) },
      isExact: rows.isExact && (columns?.isExact ?? true),
    };
  }

  /** Whether any of the template's cells on the sheet gets another address. */
  moves(sheet: SheetMap): boolean {
    const stays = (row: number, column: number): boolean => {
      const to = this.of(sheet, { row, column });
      return to?.sheet.name === sheet.name && to.first.row === row && to.first.column === column;
    };
    const moves =
      this.moving.get(sheet) ??
      !sheet.layout.bands.every(({ row, rows, slots }) =>
        slots.every(({ column }) => stays(row, column) && stays(row + rows - 1, column)),
      );
    this.moving.set(sheet, moves);
    return moves;
  }

  get movesAny(): boolean {
    return this.follower.old.sheets.some((sheet) => this.moves(sheet));
  }

  /** Whether each row and column of a range lies as far from its new first corner as from the old. */
  keepsOrder(sheet: SheetMap, [first, last]: readonly Corner[], to: Corner): boolean {
    if (!this.moves(sheet)) return true;
    return (["row", "column"] as const).every((axis) => {
      const [start, end] = [first[axis], last[axis]];
      if (start === undefined || end === undefined) return false;
      return Array.from({ length: Math.min(end - start, MOST_ROWS_COMPARED) }).every(
        (_, step) =>
          this.of(sheet, { ...first, [axis]: start + step })?.first[axis] ===
          (to[axis] ?? 0) + step,
      );
    });
  }

  private rowsOf(from: SheetMap, row: number | undefined, column?: number): Rows | undefined {
    const { follower } = this;
    const one = (sheet: SheetMap | undefined, found?: number): Rows | undefined =>
      sheet && { sheet, found: [found], isExact: true };
    if (row === undefined) return one(follower.sheet(from));
    const band = from.bandAt(row);
    if (band) {
      const to = follower.cell(
        from,
        band,
        band.slots.find((slot) => slot.column === column),
      );
      if (!to) return undefined;
      const matches = follower.rows(band, row, to);
      // A list loses only spare rows, so a range over all of it still ends on its last.
      const isSpare = band.kind === "list" && matches.found.length === 0;
      return isSpare
        ? one(to.sheet, to.band.row + to.band.rows - 1)
        : { ...matches, sheet: to.sheet };
    }
    const remark = this.remarks.get(from)?.get(row);
    if (remark) return one(follower.fresh.keyed(remark.sheet), remark.row);
    const above = from.layout.bands[from.indexAbove(row)];
    const to = above && follower.band(from, above);
    return to && one(to.sheet, to.band.row + to.band.rows + row - above.row - above.rows);
  }

  private columnsOf(
    from: SheetMap,
    sheet: SheetMap,
    row: number | undefined,
    column: number,
  ): { found: readonly number[]; isExact: boolean } {
    const { bands, columnKeys } = from.layout;
    const hasYears = Object.keys(columnKeys).length > 0;
    // A whole column is what the sheet's longest table has in it.
    const longest = (): (typeof bands)[number] | undefined =>
      bands.filter(({ kind }) => kind !== "row").sort((a, b) => b.rows - a.rows)[0];
    const band = row === undefined ? longest() : from.bandAt(row);
    const slot = band?.slots.find((one) => one.column === column);
    const to = band && this.follower.cell(from, band, slot);
    if (slot && to) {
      const { found, isExact } = this.follower.columns(slot, to);
      return { found: found.map((one) => one.column), isExact };
    }
    if (!band && !hasYears && row !== undefined && this.remarks.get(from)?.has(row)) {
      return { found: [column], isExact: true };
    }
    const used = sheetNamed(this.snapshot, from.name)?.columns ?? 0;
    const found = ownColumn(from, sheet, column, used);
    return { found: found === undefined ? [] : [found], isExact: true };
  }
}
