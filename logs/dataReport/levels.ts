/** Finds where a flow moves to quite another level and stays there, as when its unit changes. */
import type { LogHour } from "../results";

/** Past any burner's turndown, and short of m³/d for m³/h (24), or m³/min for 1000 m³/h (16.7). */
const LEAST_RATIO = 15;
/** Past m³/d for m³/s (86,400). The lower flow is then a meter's noise. */
const MOST_RATIO = 1e5;
/** Each level must last this many hours, within this factor. An intermittent flow has no level. */
const HOURS = 3;
const MOST_SPREAD = 1.5;
/** There and back. A flow that does it more often is the plant's own. */
const MOST_SHIFTS = 2;

export interface Shift {
  /** The start of the hour in which it first happens, as a serial. */
  readonly at: number;
  readonly ratio: number;
  /** The share of the gas that is at the higher level. */
  readonly share: number;
}

/** A meter at rest may creep, so an hour counts only if nothing says that the plant stood still. */
function isBurning(hour: LogHour): boolean {
  const isWhole = (minutes = hour.minutesRecorded): boolean => minutes >= hour.minutesRecorded;
  const hasOutput = (hour.energyMWh ?? hour.heatGJ) !== undefined;
  // A flare's flame may be its pilot's alone.
  return isWhole(hour.minutesRunning) && (hasOutput || isWhole(hour.minutesAbove500C));
}

export function shiftIn(all: readonly LogHour[]): Shift | undefined {
  const hours = all.filter((hour) => (hour.gasM3 ?? 0) > 0 && isBurning(hour));
  const flows = hours.map(({ gasM3 = 0, minutesRecorded }) => gasM3 / minutesRecorded);
  const shifts: { at: number; low: number; high: number }[] = [];
  // The hour at `at` may hold some of both levels.
  for (let at = HOURS; at < flows.length - HOURS; at++) {
    const change = flows[at + 1] / flows[at - 1];
    if (change < LEAST_RATIO && change > 1 / LEAST_RATIO) continue;
    const sides = [flows.slice(at - HOURS, at), flows.slice(at + 1, at + 1 + HOURS)];
    if (sides.some((side) => Math.max(...side) > MOST_SPREAD * Math.min(...side))) continue;
    const [lower, higher] = change > 1 ? sides : sides.reverse();
    const [low, high] = [Math.max(...lower), Math.min(...higher)];
    if (high < LEAST_RATIO * low || high > MOST_RATIO * low) continue;
    shifts.push({ at, low, high });
    at += HOURS - 1;
  }
  if (shifts.length === 0 || shifts.length > MOST_SHIFTS) return undefined;
  const [{ at, low, high }] = shifts;
  const gasAbove = (least: number): number =>
    hours.reduce((sum, { gasM3 = 0 }, hour) => sum + (flows[hour] > least ? gasM3 : 0), 0);
  const share = gasAbove(Math.sqrt(low * high)) / gasAbove(0);
  return { at: hours[at].start, ratio: high / low, share };
}
