/** Finds sheets and named ranges in a snapshot. */
import type { Area } from "../../xlsx/addresses";
import type { Stored } from "../../xlsx/values";
import type { SheetSnapshot, Snapshot } from "../snapshot";
import { referencesIn } from "./references";

export interface NamedPlace extends Area {
  readonly sheet: SheetSnapshot;
}

export function sheetNamed({ sheets }: Snapshot, name = ""): SheetSnapshot | undefined {
  return sheets.find((sheet) => sheet.name.toLowerCase() === name.toLowerCase());
}

/** Undefined unless the whole workbook has the name, and its cells are still there. */
export function placeOfName(snapshot: Snapshot, wanted: string): NamedPlace | undefined {
  const found = snapshot.names.find(
    ({ name, scope }) => scope === undefined && name.toLowerCase() === wanted.toLowerCase(),
  );
  const [reference] = found && !found.formula.includes("#REF") ? referencesIn(found.formula) : [];
  const sheet = sheetNamed(snapshot, reference?.sheet);
  if (!sheet) return undefined;
  const [{ row = 0, column = 0 }, last = { row, column }] = reference.corners;
  const [rows, columns] = [(last.row ?? row) - row + 1, (last.column ?? column) - column + 1];
  return { sheet, row, column, rows, columns };
}

export function valuesOfName(snapshot: Snapshot, name: string): Stored[][] | undefined {
  const place = placeOfName(snapshot, name);
  if (!place) return undefined;
  return Array.from({ length: place.rows }, (_, down) =>
    Array.from({ length: place.columns }, (_, across) =>
      place.sheet.value(place.row + down, place.column + across),
    ),
  );
}
