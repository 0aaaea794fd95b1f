/** What a picture is of, and how it reads the workbook. */
import { cellAddress, onSheet, type Area } from "../../xlsx/addresses";
import { InputError } from "../../src/errors";
import type { Drawing } from "./picture";

export interface PlacedValues {
  readonly sheet: string;
  readonly area: Area;
  /** An empty cell is "", and an error is its text. */
  readonly values: readonly (readonly (string | number | boolean)[])[];
}

/** A range by its defined name, without the suffix of its template's copy. */
export type Ranges = (name: string) => PlacedValues;

export interface Subject {
  readonly title: string;
  readonly summary: string;
  /** A template that has this defined name can be drawn. */
  readonly key: string;
  /** The other names that it reads, and those that it reads if the template has them. */
  readonly names: readonly string[];
  readonly optionalNames?: readonly string[];
  /** The years to choose from, if it shows one at a time. */
  readonly years?: (ranges: Ranges) => number[];
  /** Pure. Throws an `InputError` that names the cell which stops it. */
  readonly draw: (ranges: Ranges, year: number) => Drawing;
}

export const isNumber = (value: unknown): value is number => typeof value === "number";

export function addressIn({ sheet, area }: PlacedValues, row = 0, column = 0): string {
  return onSheet(sheet, cellAddress(area.row + row, area.column + column));
}

/** Nothing is drawn from a cell that should hold a number and does not. */
export function numberAt(range: PlacedValues, what: string, row = 0, column = 0): number {
  const value = range.values[row][column];
  if (isNumber(value)) return value;
  const state = value === "" ? "is empty" : `shows "${value}"`;
  throw new InputError(
    `The picture needs ${what}, but ${addressIn(range, row, column)} ${state}. ` +
      "Fill or correct that cell, or those that it is calculated from.",
  );
}

/** Columns that are read side by side part company when cells are inserted in only one. */
export function assertSameHeight(first: PlacedValues, ...others: readonly PlacedValues[]): void {
  const other = others.find(({ values }) => values.length !== first.values.length);
  if (!other) return;
  const rows = (range: PlacedValues): string =>
    `${range.values.length} rows from ${addressIn(range)}`;
  throw new InputError(
    `There are ${rows(first)}, but ${rows(other)}. Insert or delete rows until they match.`,
  );
}
