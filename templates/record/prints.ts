/**
 * Fingerprints of what a template wrote, by which a later release knows that a cell was changed.
 * They stay the same when rows or columns are inserted, a sheet is renamed, or another program
 * saves the file in its own spelling.
 */
import { isFormula, type Content } from "../description";
import { isCalculated, isEntry, type Band, type Slot } from "./layout";
import type { BookMap, Position, SheetMap } from "./map";
import { rewritten, type Reference } from "./references";

/** FNV-1a, cut to five characters: one change in 60 million goes unseen. */
export function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return ((hash >>> 0) % 36 ** 5).toString(36);
}

const digitsOf = (number: number): string => String(Number(number.toPrecision(13)));

export function constantPrint(content: string | number | boolean | null): string {
  if (content === null || content === "") return "";
  return hashOf(typeof content === "number" ? digitsOf(content) : `${content}`.replace(/\r/g, ""));
}

/** A formula in one spelling, with `name` for each of its references. */
export function normalised(formula: string, name: (reference: Reference) => string): string {
  const spelt = (token: string): string =>
    /^[\d.]+$/.test(token) ? digitsOf(Number(token)) : token.toUpperCase();
  const decimal = formula.replace(/\b\d+(\.\d+)?E[+-]?\d+\b/gi, (text) => Number(text).toFixed(20));
  return rewritten(decimal, name, spelt).replace(/[\s@]|_XLFN\.|(TRUE|FALSE)\(\)/g, "$1");
}

export class Prints {
  /** The last formula of each column of a table: the next row's is nearly always the same. */
  private readonly last = new Map<Slot, { pattern: string; print: string }>();

  constructor(private readonly map: BookMap) {}

  of(content: Content, at: Position, band: Band, slot: Slot): string {
    if (!isFormula(content)) return constantPrint(content);
    if (band.kind === "row") return this.ofFormula(content.formula, at.sheet, true);
    const pattern = content.formula.replaceAll(String(at.row + 1), "\n");
    const last = this.last.get(slot);
    if (last?.pattern === pattern) return last.print;
    const print = this.ofFormula(content.formula, at.sheet, false);
    this.last.set(slot, { pattern, print });
    return print;
  }

  /** Whether the cell still holds what the template wrote. */
  isAsWritten(content: Content, at: Position, band: Band, slot: Slot): boolean {
    if (slot.prints) return slot.prints.includes(this.of(content, at, band, slot));
    if (isEntry(slot) && slot.role !== "label") return content === null;
    return !isCalculated(slot) || content === null || isFormula(content);
  }

  /** A range's far corner counts by the band at or above it, since empty rows may be deleted. */
  private ofFormula(formula: string, own: string, withRows: boolean): string {
    const describe = (sheet: SheetMap | undefined, { corners }: Reference): string => {
      const [first, last = first] = corners;
      const bands = withRows
        ? [sheet?.bandAt(first.row ?? -1), sheet?.layout.bands[sheet.indexAbove(last.row ?? -1)]]
        : [];
      const columns = [first, last].map(({ column = -2 }) => sheet?.layout.columns.indexOf(column));
      return hashOf([sheet?.key, ...bands.map((band) => band?.key), ...columns].join());
    };
    return hashOf(normalised(formula, (one) => describe(this.map.named(one.sheet ?? own), one)));
  }
}
