/** Decides for each of the user's cells where it goes, or why it has no place. */
import { parseArea } from "../../xlsx/addresses";
import type { Content, WorkbookDescription } from "../description";
import { isEntry, type Band, type Slot } from "../record/layout";
import { itemAt, type Position } from "../record/map";
import { meet } from "./follow";
import type { Places } from "./places";
import type { Held } from "./survey";

export interface Carried {
  readonly from: Held;
  readonly to: Position;
  /** A factor or a rate that now stands for other days. */
  readonly isStretched?: boolean;
}

export const REASONS = {
  gone: "The workbook no longer has this place",
  otherDays: "It was entered for other days: enter the figure for the new ones",
  calculated: "This figure is now calculated",
  overwritten: "It was typed over the template's own cell",
} as const;

export interface Kept {
  readonly from: Held;
  readonly reason: keyof typeof REASONS;
}

type Outcome = readonly Carried[] | Kept["reason"];

/** Whether the old cells that share days with a new one all hold the same. */
function areAlike(from: Held, band: Band, item: string, slot: Slot): boolean {
  const rows =
    band.items?.flatMap((key, at) => (key && meet(key, item) ? band.row + at : [])) ?? [];
  const columns = band.slots.filter(({ key }) => meet(key, slot.key)).map(({ column }) => column);
  const isSame = (other: Content): boolean =>
    other === null || JSON.stringify(other) === JSON.stringify(from.content);
  return rows.concat(from.row).every((row) => {
    return columns.every((column) => isSame(from.cells.content(row, column)));
  });
}

function entryOutcome(from: Held, band: Band, slot: Slot, { follower }: Places): Outcome {
  const to = follower.cell(from.sheet, band, slot);
  if (!to) return "gone";
  const [rows, columns] = [follower.rows(band, from.row, to), follower.columns(slot, to)];
  if (rows.found.length === 0 || columns.found.length === 0) return "gone";
  if (!columns.found.every(isEntry)) return "calculated";
  const sheet = to.sheet.name;
  if (rows.isExact && columns.isExact) {
    return [{ from, to: { sheet, row: rows.found[0], column: columns.found[0].column } }];
  }
  const targets = rows.found.flatMap((row) => columns.found.map((one) => ({ row, one })));
  const holds = ({ row, one }: (typeof targets)[number]): boolean =>
    one.isRate === true && areAlike(from, band, itemAt(to.band, row) ?? "", one);
  if (!targets.every(holds)) return "otherDays";
  return targets.map(({ row, one }) => ({
    from,
    to: { sheet, row, column: one.column },
    isStretched: true,
  }));
}

export function carry(
  held: readonly Held[],
  places: Places,
  description: WorkbookDescription,
): { carried: Carried[]; kept: Kept[] } {
  const merges = description.sheets.flatMap(({ name, formats }) =>
    formats.flatMap(({ merge, range }) => (merge ? [{ name, area: parseArea(range) }] : [])),
  );
  const taken = new Set<string>();
  const isFree = (at: Position): boolean => {
    const isMerged = merges.some(({ name, area }) => {
      if (name !== at.sheet || area?.row !== at.row) return false;
      return at.column >= area.column && at.column < area.column + area.columns;
    });
    const id = JSON.stringify(at);
    return !isMerged && !places.follower.fresh.keyAt(at) && !taken.has(id) && !!taken.add(id);
  };
  const ownOutcome = (from: Held): Outcome => {
    const place = places.of(from.sheet, from);
    const { row, column } = place?.first ?? {};
    if (!place || row === undefined || column === undefined) return "gone";
    const to = { sheet: place.sheet.name, row, column };
    if (isFree(to)) return [{ from, to }];
    return from.band && places.follower.fresh.keyAt(to) ? "overwritten" : "gone";
  };

  const [carried, kept]: [Carried[], Kept[]] = [[], []];
  for (const from of held) {
    const { band, slot } = from;
    let outcome: Outcome = "overwritten";
    if (!band || !slot) outcome = ownOutcome(from);
    else if (isEntry(slot)) outcome = entryOutcome(from, band, slot, places);
    if (typeof outcome !== "string") carried.push(...outcome);
    else if (from.content !== null) kept.push({ from, reason: outcome });
  }
  return { carried, kept };
}
