/** Which cell of a template's sheets is what. Rows and columns count from 0. */
import type { Role } from "../roles";

/** One cell of a row, or one column of a table. */
export interface Slot {
  readonly key: string;
  readonly column: number;
  readonly role: Role;
  /** Fingerprints of what the template wrote there, if they are known. */
  readonly prints?: readonly string[];
  /** See `Style.isRate`. */
  readonly isRate?: boolean;
  /** Of a table's column. */
  readonly heading?: string;
}

/** One row, or the body of a table. */
export interface Band {
  readonly key: string;
  readonly row: number;
  readonly rows: number;
  /** A list is a table whose rows are the user's to add. */
  readonly kind: "row" | "table" | "list";
  /** What each row of a table stands for, with a gap for a row that the user put in. */
  readonly items?: readonly (string | undefined)[];
  readonly slots: readonly Slot[];
}

export interface SheetLayout {
  readonly key: string;
  readonly name: string;
  /** Where each of the template's columns stands; -1 for one that was deleted. */
  readonly columns: readonly number[];
  /** By index into `columns`: what a whole column stands for, such as a year. */
  readonly columnKeys: Readonly<Record<number, string>>;
  /** From the top down. */
  readonly bands: readonly Band[];
}

/** The key of the cell in which the user names a source. A default's is a label until they do. */
export const SOURCE = "source";

const ENTERED: readonly Role[] = ["input", "optional", "default", "source"];
const CALCULATED: readonly Role[] = ["formula", "total", "check"];

export function isEntry({ key, role }: Pick<Slot, "key" | "role">): boolean {
  return key === SOURCE || ENTERED.includes(role);
}

export function isCalculated({ role }: Pick<Slot, "role">): boolean {
  return CALCULATED.includes(role);
}

/** The template's own value or wording, which is the user's entry only once they change it. */
export function isPreset({ key, role }: Slot): boolean {
  return role === "default" || (key === SOURCE && role === "label");
}

/** Hands out keys: a second "Total" becomes "Total (its section)", and a third gets a number too. */
export class UniqueKeys {
  private readonly counts = new Map<string, number>();

  next(key: string, section = ""): string {
    const wanted = section && this.counts.has(key) ? `${key} (${section})` : key;
    const count = (this.counts.get(wanted) ?? 0) + 1;
    this.counts.set(wanted, count);
    return count === 1 ? wanted : `${wanted} #${count}`;
  }
}

/** What a cell of a plain row is called, before it is numbered within the row. */
export function nounOf(role: Role): string {
  if (role === "source") return SOURCE;
  return ENTERED.includes(role) || CALCULATED.includes(role) ? "value" : "text";
}
