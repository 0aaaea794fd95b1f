/** A workbook's devices and their sheets of readings, found by their defined names. */
import { HOURS_PER_DAY } from "../../src/dates";
import { InputError } from "../../src/errors";
import { METHANE_DENSITY_0C } from "../../src/flare/emissions";
import type { Area } from "../../xlsx/addresses";
import { READINGS } from "../hours/readings";
import type { Naming } from "../naming";
import { deviceName, type ListedDevice } from "../site/names";
import { DEVICE_READINGS } from "../site/readings";
import { hourNumber } from "./placement";

export interface NamedRange {
  readonly sheet: string;
  readonly area: Area;
  /** An empty cell is "". */
  readonly values: readonly (readonly unknown[])[];
}

const COLUMNS = {
  ...READINGS,
  ...DEVICE_READINGS,
  raw_flow: READINGS.flow,
  raw_volume: DEVICE_READINGS.volume,
};
export type ColumnKey = keyof typeof COLUMNS;
const KEYS = Object.keys(COLUMNS) as ColumnKey[];

/** A device that takes gas has one of these. */
export const AMOUNTS = ["flow", "volume", "raw_flow", "raw_volume", "tonnes"] as const;

export const headingOf = (key: ColumnKey): string => COLUMNS[key].heading.replace("\n", " ");

/** The hours that a row stands for, by their `hourNumber`: from the first, up to but not the end. */
export interface RowSpan {
  readonly first: number;
  readonly end: number;
}

export interface Target extends ListedDevice {
  readonly sheet: string;
  readonly rows: readonly RowSpan[];
  readonly columns: ReadonlyMap<ColumnKey, NamedRange>;
  readonly referenceC: number;
  /** Of methane at that temperature, kg/m³. */
  readonly density: number;
  /** The cell that records the reference temperature of imported volumes. */
  readonly imported?: NamedRange;
  /** Its sheet credits all the gas of a row that has any running time. */
  readonly shutOff: boolean;
}

/** What the flare template and a workbook of format 1 may have. They list no devices. */
export const USUAL_DEVICES: readonly ListedDevice[] = (
  [
    ["Flare", "flare"],
    ["Oxidiser", "oxidiser"],
  ] as const
).map(([name, kind]) => ({
  name,
  kind,
  prefix: name,
  grain: "hours",
  flowMeter: "",
  analyser: "",
}));

export const takesGas = ({ kind }: ListedDevice): boolean => kind !== "export" && kind !== "import";

export function namesOfTarget({ prefix }: ListedDevice, naming: Naming): string[] {
  const keys = ["hour", "from", "to", "reference", "density", "imported", ...KEYS];
  return keys.map((key) => naming.name(deviceName(prefix, key)));
}

/** A row that the user put in, which has no time, takes no hour. */
function spansOf(starts: NamedRange, lastDays?: NamedRange): RowSpan[] {
  const numberAt = ({ values }: NamedRange, row: number): number =>
    typeof values[row][0] === "number" ? hourNumber(values[row][0]) : NaN;
  return starts.values.map((_, row) => {
    const first = numberAt(starts, row);
    return { first, end: lastDays ? numberAt(lastDays, row) + HOURS_PER_DAY : first + 1 };
  });
}

/** `found` holds the ranges of `namesOfTarget`, of which a sheet has only some. */
export function targetOf(
  device: ListedDevice,
  naming: Naming,
  found: ReadonlyMap<string, NamedRange>,
  shutOff = false,
): Target {
  const nameOf = (key: string): string => naming.name(deviceName(device.prefix, key));
  const has = (key: string): boolean => found.has(nameOf(key));
  const required = (key: string): NamedRange => {
    const range = found.get(nameOf(key));
    if (range) return range;
    throw new InputError(
      `The name ${nameOf(key)} or its cells were deleted. Undo that, or update the workbook.`,
    );
  };
  const numberIn = (key: string): number => {
    const { sheet, values } = required(key);
    if (typeof values[0][0] === "number") return values[0][0];
    throw new InputError(
      `"${sheet}" shows no reference temperature or density. Enter them among the inputs, then import the log.`,
    );
  };
  const isHourly = device.grain === "hours";
  const timeKey = isHourly ? "hour" : "from";
  const times = required(timeKey);
  const inLine = (key: string): NamedRange => {
    const range = required(key);
    if (range.area.row === times.area.row && range.area.rows === times.area.rows) return range;
    throw new InputError(
      `${nameOf(key)} no longer lines up with ${nameOf(timeKey)}, as cells were inserted or ` +
        "deleted. Undo that, or update the workbook.",
    );
  };
  const readsVolume = takesGas(device) && !has("tonnes");
  const amount = AMOUNTS.find(has) ?? (isHourly ? "flow" : "volume");
  const keys = KEYS.filter((key) => has(key) || (readsVolume && [amount, "ch4"].includes(key)));
  return {
    ...device,
    sheet: times.sheet,
    columns: new Map(keys.map((key) => [key, inLine(key)])),
    rows: spansOf(times, isHourly ? undefined : inLine("to")),
    referenceC: readsVolume ? numberIn("reference") : 0,
    density: readsVolume ? numberIn("density") : METHANE_DENSITY_0C,
    imported: found.get(nameOf("imported")),
    shutOff,
  };
}
