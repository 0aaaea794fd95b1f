/** What a cell is, whichever row and column it stands in. */
import { HOURS_PER_DAY, isoDate, serialOfIso } from "../../src/dates";

export interface CellKey {
  /** The sheet's name as the template gives it, without a copy's suffix. */
  readonly sheet: string;
  /** A symbol or a label. For a table, its own key. */
  readonly row: string;
  /** The row within a table: an hour, some days, a label, or a list's position from "1". */
  readonly item?: string;
  readonly column: string;
}

/** Serials of whole days, both included. */
export interface Days {
  readonly from: number;
  readonly to: number;
}

/** What is typed under this key is carried over only to the very same days. */
export function daysKey({ from, to }: Days): string {
  return `${isoDate(from)}/${isoDate(to)}`;
}

export function isDaysKey(key: string): boolean {
  return /^\d{4}-\d\d-\d\d\/\d{4}-\d\d-\d\d$/.test(key);
}

/** The days of a key that `daysKey` made, or of a calendar year such as "2027". */
export function daysIn(key: string): Days | undefined {
  const days = /^\d{4}$/.test(key) ? [`${key}-01-01`, `${key}-12-31`] : key.split("/");
  if (days.length !== 2) return undefined;
  const [from, to] = days.map(serialOfIso);
  return from === undefined || to === undefined ? undefined : { from, to };
}

/** For the hour that starts at a serial. Counted in hours, since a sheet may have 96,000. */
export function hourKey(serial: number): string {
  return `h${Math.round(serial * HOURS_PER_DAY)}`;
}

/** The serial of a key that `hourKey` made. */
export function hourIn(key: string): number | undefined {
  return /^h\d+$/.test(key) ? Number(key.slice(1)) / HOURS_PER_DAY : undefined;
}
