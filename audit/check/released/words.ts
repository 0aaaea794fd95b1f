/** How the findings on a workbook of format 1 are put. */
import type { Position } from "../../formulas/terms";
import type { Kind, Note } from "../findings";

export function shown(value: number): string {
  const digits = Math.abs(value) < 1000 ? { maximumSignificantDigits: 4 } : {};
  return value.toLocaleString("en", { maximumFractionDigits: 0, ...digits });
}

export const inPerCent = (share: number): string => `${shown(100 * share)}%`;

/** `remedy` is what to do after the update, and goes on from "Update the workbook". */
export function noteOf(
  kind: Kind,
  at: Position,
  topic: string,
  reason: string,
  remedy: string,
): Note {
  return { kind, at, topic, reason, fix: `Update the workbook, and ${remedy}.` };
}
