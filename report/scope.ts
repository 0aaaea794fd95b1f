/** What one report covers: a monitoring period, or the whole of an ex ante estimate. */
import type { Days } from "../templates/record/keys";
import type { Cells } from "./cells";
import type { Figure } from "./content";

export interface Scope {
  readonly cells: Cells;
  readonly isMonitoring: boolean;
  /** The monitoring period, counted from 0. */
  readonly period: number;
  readonly days: Days;
  /** The calculation's columns that lie in it. */
  readonly columns: readonly {
    readonly index: number;
    readonly year: number;
    readonly share: number;
  }[];
}

/** Whether the days of two cells reach into the report's. An empty last day is still open. */
export function overlaps({ days }: Scope, first: Figure, last: Figure): boolean {
  const [from, to] = [first.value, last.value].map((day) =>
    typeof day === "number" ? day : undefined,
  );
  return (from ?? -Infinity) < days.to + 1 && (to ?? Infinity) >= days.from;
}
