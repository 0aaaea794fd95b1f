/** What a row of a device's sheet holds, from the log's hours in it. It never credits more than they. */
import { MINUTES_PER_HOUR } from "../../src/dates";
import { convertVolume } from "../../src/gas/conditions";
import { sum } from "../../src/series";
import { KG_PER_TONNE, STANDARD_PRESSURE_KPA } from "../../src/units";
import type { LogHour } from "../../logs";
import { KWH_PER_MWH } from "../site/readings";
import { readingsAmong, readingsOfHour, type LimitsBasis } from "./readingsOfLog";
import type { ColumnKey, Target } from "./target";

export type RowReadings = Readonly<Partial<Record<ColumnKey, number | string>>>;

export interface LoggedRow {
  /** Among the sheet's rows, from 0. */
  readonly index: number;
  readonly hours: readonly LogHour[];
}

/** Undefined if no hour has it. */
export function totalOf(hours: readonly LogHour[], key: keyof LogHour): number | undefined {
  const values = hours.flatMap((hour) => hour[key] ?? []);
  return values.length > 0 ? sum(values) : undefined;
}

const times = (value: number | undefined, factor: number): number | undefined =>
  value && value * factor;

/** Weighted by the gas, where any flowed. */
function meanOf(hours: readonly LogHour[], key: keyof LogHour): number | undefined {
  const known = hours.filter((hour) => hour[key] !== undefined);
  const gas = totalOf(known, "gasM3");
  if (!gas) return times(totalOf(known, key), 1 / known.length);
  return sum(known.map((hour) => (hour[key] ?? 0) * (hour.gasM3 ?? 0))) / gas;
}

/** The share of the methane that flowed while the device ran. */
export function runningShare(hours: readonly LogHour[]): number {
  const methane = totalOf(hours, "methaneM3");
  return methane ? Math.min(1, (totalOf(hours, "runningMethaneM3") ?? methane) / methane) : 1;
}

/** The minutes by which the sheet divides a row's running time. */
export const minutesOf = ({ hours }: LoggedRow): number => totalOf(hours, "minutesRecorded") ?? 0;

function timeLogged(row: LoggedRow): RowReadings {
  return { minutes_logged: minutesOf(row), hours_logged: minutesOf(row) / MINUTES_PER_HOUR };
}

/** The sheet credits gas in proportion to this, so it is cut where more gas flowed at a standstill. */
export function minutesRun(target: Target, row: LoggedRow): number | undefined {
  const minutes = totalOf(row.hours, "minutesRunning");
  if (minutes === undefined || target.shutOff) return minutes;
  return Math.min(minutes, minutesOf(row) * runningShare(row.hours));
}

function gasReadings(target: Target, hours: readonly LogHour[], kept: number): RowReadings {
  const [gas, methane] = [totalOf(hours, "gasM3"), totalOf(hours, "methaneM3")];
  if (gas === undefined) return {};
  const volume = gas * kept;
  const [temperature, pressure] = [
    meanOf(hours, "gasTemperatureC"),
    meanOf(hours, "gasPressureKPa"),
  ];
  // The volume that has the logged mass at the row's mean conditions.
  const actual =
    temperature === undefined || pressure === undefined
      ? undefined
      : convertVolume(
          volume,
          { temperatureC: target.referenceC, pressureKpa: STANDARD_PRESSURE_KPA },
          { temperatureC: temperature, pressureKpa: pressure },
        );
  const raw = target.columns.has("temperature") ? actual : volume;
  return {
    flow: volume,
    volume,
    raw_flow: raw,
    raw_volume: raw,
    temperature,
    pressure,
    ch4: methane && Math.min(1, methane / gas),
    tonnes: times(methane, (kept * target.density) / KG_PER_TONNE),
  };
}

function energyReadings({ kind, grain }: Target, hours: readonly LogHour[]): RowReadings {
  if (kind === "export" || kind === "import") {
    const mwh = totalOf(hours, kind === "export" ? "exportedMWh" : "importedMWh");
    return { mwh, kwh: times(mwh, KWH_PER_MWH) };
  }
  // A sheet of hours counts energy only beside its gas. A longer row cannot tell, so it is done here.
  const counts = ({ methaneM3, minutesRunning }: LogHour): boolean =>
    grain === "hours" || (methaneM3 !== 0 && minutesRunning !== 0);
  const counted = (key: keyof LogHour): number | undefined =>
    totalOf(hours, key) === undefined ? undefined : (totalOf(hours.filter(counts), key) ?? 0);
  const mwh = counted("energyMWh");
  return { mwh, kwh: times(mwh, KWH_PER_MWH), heat: counted("heatGJ") };
}

/** `kept` is the share of the gas to write: below 1 only where a valve should have stopped the rest. */
export function readingsOfRow(
  target: Target,
  row: LoggedRow,
  kept: number,
  limits?: LimitsBasis,
): RowReadings {
  const { hours } = row;
  const run = minutesRun(target, row);
  const isBurner = target.kind === "flare" || target.kind === "oxidiser";
  const readings = isBurner ? readingsAmong(target.columns.keys()) : [];
  return {
    ...readingsOfHour(hours[0], { readings, limits }),
    ...timeLogged(row),
    ...gasReadings(target, hours, kept),
    ...energyReadings(target, hours),
    minutes_run: run,
    hours_run: run && run / MINUTES_PER_HOUR,
  };
}
