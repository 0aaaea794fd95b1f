/** Which row of a sheet each of a log's hours belongs in. */
import { HOURS_PER_DAY } from "../../src/dates";
import type { LogHour } from "../../logs";
import type { Block } from "../description";
import type { Period } from "../hours";
import { readingsOfHour, type Conversion } from "./readingsOfLog";
import type { Target } from "./target";

export type SheetBlock = Block & { readonly sheet: string };

export interface Placed {
  readonly hour: LogHour;
  /** Among the sheet's hours, from 0. */
  readonly index: number;
}

export interface Placement {
  readonly intoEmpty: readonly Placed[];
  readonly intoFilled: readonly Placed[];
  readonly outside: readonly LogHour[];
}

/** Whole hours since the serial 0, which compare exactly where serials may not. */
export const hourNumber = (serial: number): number => Math.round(serial * HOURS_PER_DAY);

/** From the day of the first hour to that of the last. */
export function daysOf(hours: readonly LogHour[]): Period {
  const dayOf = ({ start }: LogHour): number => Math.floor(hourNumber(start) / HOURS_PER_DAY);
  return { first: dayOf(hours[0]), last: dayOf(hours[hours.length - 1]) };
}

export function placementOf(hours: readonly LogHour[], target: Target): Placement {
  const indexes = new Map(
    target.hours.values.map(([start], index) => [hourNumber(Number(start)), index]),
  );
  const columns = [...target.columns.values()];
  const [intoEmpty, intoFilled, outside]: [Placed[], Placed[], LogHour[]] = [[], [], []];
  for (const hour of hours) {
    const index = indexes.get(hourNumber(hour.start));
    if (index === undefined) outside.push(hour);
    else if (columns.some(({ values }) => values[index][0] !== ""))
      intoFilled.push({ hour, index });
    else intoEmpty.push({ hour, index });
  }
  return { intoEmpty, intoFilled, outside };
}

function runsOf(placed: readonly Placed[]): Placed[][] {
  const runs: Placed[][] = [];
  let next = NaN;
  for (const entry of [...placed].sort((a, b) => a.index - b.index)) {
    if (entry.index === next) runs[runs.length - 1].push(entry);
    else runs.push([entry]);
    next = entry.index + 1;
  }
  return runs;
}

/** A block for each column of each unbroken run of hours, so that a gap's cells stay untouched. */
export function blocksFor(
  placed: readonly Placed[],
  target: Target,
  conversion: Conversion,
): SheetBlock[] {
  return runsOf(placed).flatMap((run) => {
    const readings = run.map(({ hour }) => readingsOfHour(hour, conversion));
    return [...target.columns].map(([key, { sheet, area }]) => ({
      sheet,
      row: area.row + run[0].index,
      column: area.column,
      cells: readings.map((values) => [values[key] ?? null]),
    }));
  });
}
