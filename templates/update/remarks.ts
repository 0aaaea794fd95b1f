/** Makes room on the new sheets for the rows that the user added to the old ones. */
import type { Band } from "../record/layout";
import type { SheetMap } from "../record/map";
import type { Follower, Placed } from "./follow";
import type { Insertion } from "./insertRows";
import type { Held } from "./survey";
import { rowText } from "./wording";

/** A row of the user's that cannot stay between its neighbours. */
export interface MovedRow {
  /** Its first cell that holds anything. */
  readonly first: Held;
  /** The template's row above it. */
  readonly under: string;
}

export interface Remarks {
  readonly moved: readonly MovedRow[];
  readonly insertions: readonly Insertion[];
  /** By old sheet and row: the key of the new sheet, and the row there after the insertions. */
  readonly rows: ReadonlyMap<SheetMap, ReadonlyMap<number, { sheet: string; row: number }>>;
}

/** The user's rows between one band and the next. */
interface Run {
  readonly sheet: SheetMap;
  /** The index of the band above them, or of the table that they stand in. */
  readonly above: number;
  readonly rows: Set<number>;
  hasFigures: boolean;
}

interface Spot {
  readonly sheet: SheetMap;
  readonly at: number;
  /** The old row for each new one. */
  readonly rows: readonly number[];
  readonly isMoved?: boolean;
}

const endOf = (band: Band | undefined): number => (band ? band.row + band.rows : 0);

function runsOf(own: readonly Held[]): Run[] {
  const runs: Run[] = [];
  for (const { sheet, row, content } of own) {
    const above = sheet.indexAbove(row);
    const last = runs.at(-1);
    if (last?.sheet !== sheet || last.above !== above) {
      runs.push({ sheet, above, rows: new Set(), hasFigures: false });
    }
    const run = runs[runs.length - 1];
    run.rows.add(row);
    run.hasFigures ||= typeof content !== "string";
  }
  return runs;
}

function spotOf({ sheet, above, rows, hasFigures }: Run, follower: Follower): Spot | undefined {
  const { bands } = sheet.layout;
  const follow = (band: Band | undefined): Placed | undefined => band && follower.band(sheet, band);
  const anchor = bands
    .slice(0, above + 1)
    .map(follow)
    .filter(Boolean)
    .at(-1);
  const to = anchor?.sheet ?? follower.sheet(sheet);
  if (!to) return undefined;

  const end = endOf(bands[above]);
  const [inside, under] = [true, false].map((is) => [...rows].filter((row) => row < end === is));
  const span = under.length > 0 ? under[under.length - 1] + 1 - end : 0;
  const below = Array.from({ length: span }, (_, index) => end + index);
  const gap = (under[0] ?? end) - end;

  let at = endOf(anchor?.band);
  const next: Band | undefined = to.layout.bands[to.indexAbove(at - 1) + 1];
  const free = Math.min(gap, next ? next.row - at : Infinity);
  const hasSameNeighbours =
    inside.length === 0 &&
    anchor === follow(bands[above]) &&
    next === follow(bands[above + 1])?.band;
  // Between rows that are new to each other, a figure could fall into a range that is summed.
  if (inside.length > 0 || (hasFigures && !hasSameNeighbours && free === 0)) {
    const isMoved = inside.length > 0 || to.bandAt(at) !== undefined;
    while (to.bandAt(at)) at++;
    return { sheet: to, at, rows: [...inside, ...below.slice(gap)], isMoved };
  }
  return { sheet: to, at: at + free, rows: below.slice(free) };
}

function movedRow(first: Held): MovedRow {
  let row = first.row;
  while (row > 0 && !first.sheet.bandAt(row)) row--;
  return { first, under: rowText({ ...first, row, band: first.sheet.bandAt(row) }) };
}

export function placeRemarks(held: readonly Held[], follower: Follower): Remarks {
  const own = held.filter(({ band }) => !band);
  const spots = runsOf(own)
    .flatMap((run) => {
      const spot = spotOf(run, follower);
      return spot ? [{ ...spot, from: run.sheet }] : [];
    })
    .sort((a, b) => a.at - b.at);
  const rows = new Map<SheetMap, Map<number, { sheet: string; row: number }>>();
  const inserted = new Map<SheetMap, number>();
  for (const { sheet, at, from, rows: olds } of spots) {
    const earlier = inserted.get(sheet) ?? 0;
    const byRow = rows.get(from) ?? new Map();
    olds.forEach((old, index) => byRow.set(old, { sheet: sheet.key, row: at + earlier + index }));
    rows.set(from, byRow);
    inserted.set(sheet, earlier + olds.length);
  }
  // Under the last band nothing has to give way.
  const insertions = spots
    .filter(({ sheet, at }) => at < endOf(sheet.layout.bands.at(-1)))
    .map(({ sheet, at, rows }) => ({ sheet: sheet.name, at, count: rows.length }));
  const moved = spots
    .filter(({ isMoved }) => isMoved)
    .flatMap(({ from, rows: olds }) =>
      olds.flatMap((old) => own.find(({ sheet, row }) => sheet === from && row === old) ?? []),
    );
  return { insertions, rows, moved: moved.map(movedRow) };
}
