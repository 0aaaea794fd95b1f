/** What the running times of a sheet's devices leave of its gas. A shared meter has a row for each. */
import { sum } from "../../src/series";
import { minutesOf, minutesRun, runningShare, totalOf, type LoggedRow } from "./rowReadings";
import type { Target } from "./target";
import { massText, methaneKg } from "./wording";

/** Less than this, in kg, is rounding. */
const LEAST_KG = 0.5;

function greatest(
  rows: readonly LoggedRow[],
  valueOf: (row: LoggedRow) => number,
): Map<number, number> {
  const values = new Map<number, number>();
  for (const row of rows) values.set(row.index, Math.max(values.get(row.index) ?? 0, valueOf(row)));
  return values;
}

/** By row: the share of its methane that flowed while the busiest of the devices ran. */
export function runningShares(rows: readonly LoggedRow[]): Map<number, number> {
  return greatest(rows, ({ hours }) => runningShare(hours));
}

export function runningWarnings(target: Target, rows: readonly LoggedRow[]): string[] {
  const { columns, density, shutOff } = target;
  const isTimed = rows.some(({ hours }) => totalOf(hours, "minutesRunning") !== undefined);
  if (!isTimed || !(columns.has("minutes_run") || columns.has("hours_run"))) return [];
  const metered = greatest(rows, ({ hours }) => methaneKg(hours, density));
  const kgOf = (shares: ReadonlyMap<number, number>): number =>
    sum([...metered].map(([index, kg]) => kg * (shares.get(index) ?? 0)));
  const running = kgOf(runningShares(rows));
  const credited = kgOf(greatest(rows, (row) => (minutesRun(target, row) ?? 0) / minutesOf(row)));
  const [idle, lost] = [sum([...metered.values()]) - running, running - credited];
  const when =
    rows.length > metered.size
      ? "outside the longest of their running times"
      : "while it did not run";
  const fate = shutOff ? "left out, though a valve should shut it off" : "not credited";
  return [
    idle > LEAST_KG && `${massText(idle)} of methane flowed ${when}, and is ${fate}.`,
    !shutOff &&
      lost > LEAST_KG &&
      `${massText(lost)} of methane flowed while it ran and is not credited, as the sheet counts ` +
        "a row's gas in proportion to its running time. If a valve shuts the gas off, update the workbook to say so.",
  ].filter((text) => text !== false);
}
