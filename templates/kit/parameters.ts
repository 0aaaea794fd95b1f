/** Parameters in the columns that a design document lists them in. */
import { cell, roleOf, type Value } from "./cell";
import type { Ref } from "./formula";
import type { Kind } from "./kinds";
import type { Sheet } from "./sheet";

/** For a sheet of parameters: symbol, description, unit, value, source, monitoring. */
export const PARAMETER_WIDTHS: readonly number[] = [18, 64, 15, 16, 44, 21];

export interface Parameter {
  readonly symbol: string;
  readonly description: string;
  readonly unit: string;
  readonly kind: Kind;
  /** Null is an input still to be filled; a formula makes it a derived value. */
  readonly value: Value;
  /** "default" marks a value that a text prints; "optional" one that may stay empty. */
  readonly role?: "default" | "optional";
  /** Where a default or a derived value is from. For an input, what its source cell starts with. */
  readonly source?: string;
  readonly monitoring?: string;
  /** The base of a defined name for the value. */
  readonly name?: string;
}

export function parameterHeadings(sheet: Sheet): void {
  const value = cell("heading", "Value", { align: "center" });
  sheet.headings(["Symbol", "Description", "Unit", value, "Source", "Monitoring"]);
}

/** Writes the row, and hands back its value's cell: fixed, or by its defined name. */
export function parameter(sheet: Sheet, spec: Parameter): Ref {
  const { symbol, description, unit, kind, value, name, source, monitoring } = spec;
  const role = spec.role ?? (roleOf({}, value) === "formula" ? "formula" : "input");
  const sources = {
    input: cell("source", source ?? (sheet.book.isExample ? "Made up" : null)),
    optional: cell("optional", source ?? null),
    default: cell("label", source ? `Default: ${source}` : "Default"),
    formula: cell("label", source ?? "Calculated"),
  };
  const entry = cell(role, value, { ...kind, align: "center", name });
  const frequency = cell("label", monitoring ?? null);
  return sheet.row([symbol, description, unit, entry, sources[role], frequency])[3].fixed;
}
