/** Reads a workbook's record, and finds where its cells stand today. */
import { InputError } from "../../src/errors";
import { isFormula, type Block, type Content } from "../description";
import { FORMAT_VERSION } from "../format";
import { Naming } from "../naming";
import type { Answers } from "../questions";
import type { Role } from "../roles";
import type { SheetSnapshot, Snapshot } from "../snapshot";
import { itemsOf } from "./items";
import type { CellKey } from "./keys";
import type { Band, SheetLayout, Slot } from "./layout";
import { BookMap, type Position, type SheetMap } from "./map";
import { placeOfName, sheetNamed } from "./names";
import { Prints } from "./prints";
import { referencesIn, type Reference } from "./references";
import {
  ANCHOR,
  COLUMNS,
  FIRST_ROW,
  fromPieces,
  piecesOf,
  RECORD_SHEET_NAME,
  type Notes,
  type StoredRecord,
  type StoredSheet,
} from "./stored";

export interface RecordedCell {
  readonly key: CellKey;
  readonly role: Role;
  /** For a calculated cell, false means that it was overwritten. */
  readonly isAsWritten: boolean;
}

export interface WorkbookRecord {
  readonly template: string;
  readonly format: number;
  readonly naming: Naming;
  readonly answers: Answers;
  readonly notes: Notes;
  /** The name of the hidden sheet. */
  readonly sheet: string;
  /** The template's defined names. */
  readonly names: readonly string[];
  readonly map: BookMap;
  readonly sheets: readonly SheetMap[];
  /** From the name that the template gave each sheet to the one that it has now. */
  readonly sheetNames: ReadonlyMap<string, string>;
  /** Undefined for a cell that is the user's own. */
  readonly cellAt: (sheet: string, row: number, column: number) => RecordedCell | undefined;
  readonly placeOf: (key: CellKey) => Position | undefined;
}

function columnOf(sheet: SheetSnapshot, column: number): Content[] {
  const cells: Content[] = [];
  for (let row = FIRST_ROW; (sheet.content(row, column) ?? "") !== ""; row++) {
    cells.push(sheet.content(row, column));
  }
  return cells;
}

/** Undefined for an anchor whose cells were deleted. */
function anchorsIn(sheet: SheetSnapshot): (Reference | undefined)[] {
  // A sheet's name may hold any text, so the cuts are made outside quotes only.
  const cuts = new RegExp(`'(?:[^']|'')*'|${ANCHOR.replace("(", "\\(")}`, "gi");
  return columnOf(sheet, COLUMNS.anchors).flatMap((content) =>
    (isFormula(content) ? content.formula : "")
      .replace(cuts, (text) => (text.startsWith("'") ? text : "\n"))
      .split("\n")
      .slice(1)
      .map((text) => (text.includes("#REF") ? undefined : referencesIn(text)[0])),
  );
}

function located(
  stored: StoredSheet,
  anchors: readonly (Reference | undefined)[],
  snapshot: Snapshot,
): SheetLayout | undefined {
  const sheet = sheetNamed(snapshot, anchors.find((anchor) => anchor)?.sheet);
  if (!sheet) return undefined;
  const corners = anchors.map((anchor) =>
    sheetNamed(snapshot, anchor?.sheet) === sheet ? anchor?.corners : undefined,
  );
  const columns = corners.slice(0, stored.columns).map((ends) => ends?.[0].column ?? -1);
  const bands = stored.bands.flatMap((one, index): Band[] => {
    const [row, last = row] = corners[stored.columns + index]?.map((end) => end.row) ?? [];
    if (row === undefined || last === undefined) return [];
    const prints = one.prints.split(" ");
    const slots = stored.slots[one.slots].flatMap(([key, column, role], at): Slot[] => {
      const known = prints[at] === "?" ? undefined : prints[at].split(",");
      return columns[column] < 0 ? [] : [{ key, column: columns[column], role, prints: known }];
    });
    const band = {
      key: one.key,
      kind: one.kind ?? "row",
      row,
      rows: last - row + 1,
      slots,
    } as const;
    return [{ ...band, items: itemsOf(one, band, sheet) }];
  });
  const { key, columnKeys } = stored;
  return { key, name: sheet.name, columns, columnKeys, bands: bands.sort((a, b) => a.row - b.row) };
}

function recordOn(sheet: SheetSnapshot, naming: Naming, snapshot: Snapshot): WorkbookRecord {
  const damaged = new InputError(
    `The hidden sheet ${sheet.name} was changed, so the workbook's record cannot be read. ` +
      "Undo that change, or go back to a saved copy.",
  );
  const parsed = (column: number): unknown => {
    try {
      return fromPieces(columnOf(sheet, column).map(String));
    } catch {
      throw damaged;
    }
  };
  const stored = parsed(COLUMNS.layout) as StoredRecord;
  if (stored.format > FORMAT_VERSION) throw tooNew(stored.format);
  const anchors = anchorsIn(sheet);
  const counts = stored.sheets.map(({ columns, bands }) => columns + bands.length);
  if (anchors.length !== counts.reduce((all, count) => all + count, 0)) throw damaged;
  const sheetNames = new Map<string, string>();
  const layouts = stored.sheets.flatMap((one, index) => {
    const layout = located(one, anchors.splice(0, counts[index]), snapshot);
    if (layout) sheetNames.set(one.name, layout.name);
    return layout ?? [];
  });
  const map = new BookMap(layouts);
  const prints = new Prints(map);
  const cells = new Map(map.sheets.map((one) => [one, sheetNamed(snapshot, one.name)]));
  const { template, format, answers, names } = stored;
  return {
    ...{ template, format, answers, names, naming, map, sheetNames },
    sheet: sheet.name,
    sheets: map.sheets,
    notes: parsed(COLUMNS.notes) as Notes,
    placeOf: (key) => map.placeOf(key),
    cellAt: (name, row, column) => {
      const cell = map.cellAt({ sheet: name, row, column });
      if (!cell) return undefined;
      const { sheet: on, band, slot } = cell;
      const content = cells.get(on)?.content(row, column) ?? null;
      const isAsWritten = prints.isAsWritten(content, { sheet: name, row, column }, band, slot);
      return { key: on.keyOf(band, row, slot), role: slot.role, isAsWritten };
    },
  };
}

export function tooNew(format: number): InputError {
  return new InputError(
    `This workbook has format ${format}, and this Firedamp knows formats up to ${FORMAT_VERSION}. Use a later Firedamp.`,
  );
}

/** The record of one copy of a template. Throws an `InputError` if it is damaged. */
export function readRecord(snapshot: Snapshot, naming: Naming): WorkbookRecord | undefined {
  const place = placeOfName(snapshot, naming.name(RECORD_SHEET_NAME));
  return place && recordOn(place.sheet, naming, snapshot);
}

/** One for each copy of a template. A workbook of format 1 has none. */
export function readRecords(snapshot: Snapshot): WorkbookRecord[] {
  return snapshot.names.flatMap(({ name, scope }) => {
    const naming = scope === undefined ? Naming.of(name, RECORD_SHEET_NAME) : undefined;
    return (naming && readRecord(snapshot, naming)) ?? [];
  });
}

/** What to write so that the record holds `notes` in place of those that it has. */
export function notesEdit(
  record: Pick<WorkbookRecord, "sheet" | "notes">,
  notes: Notes,
): { sheet: string; block: Block } {
  const pieces = piecesOf(notes);
  const length = Math.max(pieces.length, piecesOf(record.notes).length);
  const cells = Array.from({ length }, (_, index) => [pieces[index] ?? null]);
  return { sheet: record.sheet, block: { row: FIRST_ROW, column: COLUMNS.notes, cells } };
}
