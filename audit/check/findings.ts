import { areaAddress, cellAddress } from "../../xlsx/addresses";
import { groupsOf, runsOf } from "../areas";
import type { Position } from "../formulas/terms";
import type { Sheet } from "../../xlsx/sheet";

/** Worst first. An error makes a figure wrong or missing; a warning may. A note only asks. */
const KINDS = {
  "error-cell": ["error", "Cell in error"],
  "failed-check": ["error", "Failed check"],
  "stopped-claim": ["error", "Claim cannot stand"],
  "overwritten-formula": ["error", "Formula typed over"],
  "missing-input": ["error", "Missing input"],
  "inherited-error": ["error", "Error passed on"],
  "overstated-claim": ["warning", "Claim is too high"],
  "doubtful-claim": ["warning", "Claim is in doubt"],
  "unread-record": ["warning", "Record cannot be read"],
  "mixed-gwp": ["warning", "Mixed GWPs"],
  "mixed-density": ["warning", "Mixed methane densities"],
  "percent-or-fraction": ["warning", "Per cent or fraction?"],
  "missed-hours": ["warning", "Range misses rows"],
  "repeated-hours": ["warning", "Rows counted twice"],
  "short-total": ["warning", "Total leaves an item out"],
  "double-total": ["warning", "Subtotal counted twice"],
  "circular-formula": ["warning", "Formula reads itself"],
  "shifted-ranges": ["warning", "Ranges out of step"],
  "time-gap": ["warning", "Hours missing or repeated"],
  "number-as-text": ["warning", "Number stored as text"],
  "hidden-error": ["warning", "Error hidden by a formula"],
  "stale-result": ["warning", "Result out of date"],
  "drifting-reference": ["warning", "Reference lacks its $"],
  "odd-cell": ["warning", "Unlike its neighbours"],
  "blank-input": ["warning", "Blank read as 0"],
  "blank-option": ["warning", "Blank for an optional argument"],
  "missing-source": ["warning", "Missing source"],
  "open-check": ["warning", "Check not passed"],
  "part-of-list": ["note", "Range takes a part"],
  "own-rule": ["note", "Rule of its own"],
  "open-question": ["note", "Never asked"],
} as const;

export type Kind = keyof typeof KINDS;

export interface Finding {
  readonly kind: Kind;
  readonly severity: "error" | "warning" | "note";
  readonly title: string;
  readonly sheet: string;
  /** The first cell, which `reason` describes. */
  readonly cell: string;
  readonly reason: string;
  readonly fix: string;
  /** The number of cells on this sheet with a like finding. */
  readonly count: number;
  /** Those cells as ranges: the first 50. */
  readonly cells: readonly string[];
}

/** What is wrong with one cell. */
export interface Note {
  readonly kind: Kind;
  readonly at: Position;
  readonly reason: string;
  readonly fix: string;
  /** Notes of one kind on one sheet become one finding, unless they differ in this. */
  readonly topic?: string;
}

export const COPY_NEIGHBOUR =
  "Copy the formula in from a neighbour, or note beside it why it differs.";

const MAX_RANGES = 50;

function findingOf(notes: readonly Note[]): Finding {
  const cells = new Map(notes.map((note) => [cellAddress(note.at.row, note.at.column), note]));
  const runs = runsOf(
    [...cells.values()].map((note) => ({ ...note.at, rows: 1, columns: 1 })),
    () => "",
  );
  const cell = cellAddress(runs[0].row, runs[0].column);
  const { kind, at, reason, fix } = cells.get(cell) ?? notes[0];
  const [severity, title] = KINDS[kind];
  const ranges = runs.slice(0, MAX_RANGES).map(areaAddress);
  return {
    kind,
    severity,
    title,
    sheet: at.sheet.name,
    cell,
    reason,
    fix,
    count: cells.size,
    cells: ranges,
  };
}

export function grouped(notes: readonly Note[], sheets: readonly Sheet[]): Finding[] {
  const groups = groupsOf(notes, ({ kind, at, topic }) => [kind, at.sheet.name, topic].join("\n"));
  const kinds = Object.keys(KINDS);
  const byOrder = ([a]: Note[], [b]: Note[]): number =>
    kinds.indexOf(a.kind) - kinds.indexOf(b.kind) ||
    sheets.indexOf(a.at.sheet) - sheets.indexOf(b.at.sheet);
  return groups.sort(byOrder).map(findingOf);
}
