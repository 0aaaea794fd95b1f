/** Checks of what the add-in passes. Each returns its value, or refuses it as Excel would. */
import type { Area } from "../../xlsx/addresses";
import type { Sheet } from "../workbook/sheet";
import { Refusal } from "../workbook/values";

/** The sheet, if it can be changed. */
export function unlocked(sheet: Sheet): Sheet {
  if (sheet.isProtected) throw new Refusal(`"${sheet.name}" is protected.`, "AccessDenied");
  return sheet;
}

export function oneOf<const T>(value: unknown, ...allowed: T[]): T {
  if (allowed.includes(value as T)) return value as T;
  throw new Refusal(`${JSON.stringify(value)} is not one of ${allowed.join(", ")}.`);
}

export const flag = (value: unknown): boolean => oneOf(value, true, false);

export function between(value: unknown, least: number, most: number): number {
  if (typeof value === "number" && value >= least && value <= most) return value;
  throw new Refusal(`${JSON.stringify(value)} is not a number from ${least} to ${most}.`);
}

export function text(value: unknown, longest: number): string {
  if (typeof value === "string" && value.length <= longest) return value;
  throw new Refusal(`${JSON.stringify(value)} is not a text of ${longest} characters at most.`);
}

export function colour(value: unknown): string {
  if (typeof value === "string" && /^#[\dA-F]{6}$/i.test(value)) return value.toUpperCase();
  throw new Refusal(`${JSON.stringify(value)} is not a colour of the form #RRGGBB.`);
}

/** An array must have the range's shape, or one cell for all. Gives the entry for each cell. */
export function grid(value: unknown, area: Area): (row: number, column: number) => unknown {
  const rows: unknown[] = Array.isArray(value) ? value : [[value]];
  const hasShape = (height: number, width: number): boolean =>
    rows.length === height && rows.every((row) => Array.isArray(row) && row.length === width);
  const cells = rows as unknown[][];
  if (hasShape(1, 1)) return () => cells[0][0];
  if (hasShape(area.rows, area.columns)) {
    return (row, column) => cells[row - area.row][column - area.column];
  }
  throw new Refusal(`The array does not have the range's ${area.rows} × ${area.columns} cells.`);
}

/** An object that can only be written to, with one function for each property. */
export function setters(writers: Record<string, (value: never) => unknown>): object {
  const entries = Object.entries(writers).map(([name, set]) => [name, { set }]);
  return Object.defineProperties({}, Object.fromEntries(entries));
}
