import type { Role } from "../roles";
import type { Expression, Ref } from "./formula";
import type { Kind } from "./kinds";

/** A string is always text. A function is called at the end, so it can refer to later cells. */
export type Value = Expression | Ref | string | number | boolean | null | (() => Value);

export interface Style extends Kind {
  /** Without one, a formula has the role "formula" and anything else "label". */
  readonly role?: Role;
  /** An entry that holds for any days of its year, as a factor or an amount per full year does. */
  readonly isRate?: boolean;
}

export interface Cell extends Style {
  readonly value: Value;
  /** The number of columns that it is merged over. */
  readonly span?: number;
  /** The base of a defined name for it. */
  readonly name?: string;
  /** Its key within the row, where its order among the row's figures depends on the answers. */
  readonly key?: string;
}

/** A cell of the given role: `cell("input", 0.9, percent(1))`. */
export function cell(role: Role, value: Value, more: Omit<Cell, "value" | "role"> = {}): Cell {
  return { ...more, role, value };
}

export function asCell(entry: Cell | Value): Cell {
  return typeof entry === "object" && entry !== null && "value" in entry ? entry : { value: entry };
}

export function roleOf({ role }: Style, value: Value): Role {
  const isFormula = typeof value === "function" || (typeof value === "object" && value !== null);
  return role ?? (isFormula ? "formula" : "label");
}
