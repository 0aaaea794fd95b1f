/** A sheet of hours that is already in the workbook, found by its defined names. */
import type { Area } from "../../xlsx/addresses";
import { InputError } from "../../src/errors";
import type { LogKind } from "../../logs";
import { hourlyName, READINGS, type Reading, type StreamName } from "../hours/readings";
import type { Naming } from "../naming";

/** Which stream's sheet takes which kind of log. The other kinds go on a plain sheet. */
export const STREAM_OF: Readonly<Partial<Record<LogKind, StreamName>>> = {
  flare: "Flare",
  vam: "Oxidiser",
};

export interface NamedRange {
  readonly sheet: string;
  readonly area: Area;
  /** An empty cell is "". */
  readonly values: readonly (readonly unknown[])[];
}

/** What a place for hours asks of a log. */
export interface Needs {
  readonly referenceC: number;
  /** Of methane at that temperature, kg/m³. */
  readonly density: number;
  readonly readings: readonly Reading[];
}

export interface Target extends Needs {
  readonly hours: NamedRange;
  readonly columns: ReadonlyMap<Reading, NamedRange>;
  /** The cell that records the reference temperature of imported volumes. */
  readonly imported?: NamedRange;
}

const KEYS = Object.keys(READINGS) as Reading[];

export function namesOfTarget(stream: StreamName, naming: Naming): string[] {
  const keys = ["hour", "reference", "density", "imported", ...KEYS] as const;
  return keys.map((key) => naming.name(hourlyName(stream, key)));
}

/** `found` holds the ranges of `namesOfTarget`, of which a sheet has only some. */
export function targetOf(
  stream: StreamName,
  naming: Naming,
  found: ReadonlyMap<string, NamedRange>,
): Target {
  const nameOf = (key: Parameters<typeof hourlyName>[1]): string =>
    naming.name(hourlyName(stream, key));
  const required = (key: Parameters<typeof hourlyName>[1]): NamedRange => {
    const range = found.get(nameOf(key));
    if (range) return range;
    throw new InputError(
      `The name ${nameOf(key)} or its cells were deleted. Undo that, or add the template again.`,
    );
  };
  const numberIn = (key: "reference" | "density"): number => {
    const { sheet, values } = required(key);
    if (typeof values[0][0] === "number") return values[0][0];
    throw new InputError(
      `"${sheet}" shows no reference temperature or density. Enter them among the inputs, then import the log.`,
    );
  };
  const hours = required("hour");
  const readings = KEYS.filter((key) => key === "flow" || key === "ch4" || found.has(nameOf(key)));
  const columns = new Map(readings.map((key) => [key, required(key)]));
  for (const [key, { area }] of columns) {
    if (area.row === hours.area.row && area.rows === hours.area.rows) continue;
    throw new InputError(
      `${nameOf(key)} no longer lines up with ${nameOf("hour")}, as cells were inserted or ` +
        "deleted. Undo that, or add the template again.",
    );
  }
  return {
    referenceC: numberIn("reference"),
    density: numberIn("density"),
    readings,
    hours,
    columns,
    imported: found.get(nameOf("imported")),
  };
}
