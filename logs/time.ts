/** Times inside the reader are whole ms since serial 0, so that sums of them are exact. */
import { isoDate } from "../src/dates";
import type { Span } from "./results";

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export function spanOf(from: number, to: number): Span {
  return { from: from / DAY, to: to / DAY };
}

/** A serial as "2024-01-31 10:15", with its seconds if it has any. */
export function isoTime(serial: number): string {
  const time = Math.round((serial * DAY) / SECOND) * SECOND;
  const clock = new Date(time % DAY).toISOString().slice(11, 19);
  return `${isoDate(time / DAY)} ${clock.replace(/:00$/, "")}`;
}
