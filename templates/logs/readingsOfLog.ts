/** Turns a log's hours into the readings that a sheet of hours takes. */
import { MINUTES_PER_HOUR } from "../../src/dates";
import { METHANE_DENSITY_0C } from "../../src/flare/emissions";
import { OXYGEN_IN_AIR } from "../../src/flare/measuredEfficiency";
import { v04StepWarning, type Channel, type LogHour, type ReducedLog } from "../../logs";
import { MG_PER_KG } from "../../src/units";
import { READINGS, type Reading, type Readings } from "../hours/readings";
import { absentText, counted } from "./wording";

/** How it is known that a flare kept its manufacturer's specifications. Unknown counts as not kept. */
export type LimitsBasis = "checked" | "declared" | "unknown";

export interface Conversion {
  readonly readings: readonly Reading[];
  readonly limits?: LimitsBasis;
}

export const readingsAmong = (keys: Iterable<string>): Reading[] =>
  [...keys].filter((key): key is Reading => key in READINGS);

export function needsLimits(readings: readonly Reading[]): boolean {
  return readings.includes("within_limits") || readings.includes("limits_share");
}

const SOURCES: Partial<Record<Reading, readonly Channel[]>> = {
  minutes_flame: ["flame"],
  minutes_hot: ["temperature"],
  exhaust_o2: ["exhaustO2"],
  exhaust_ch4: ["exhaustCh4"],
  flame_share: ["flame"],
  limits_share: ["flame"],
  measured: ["exhaustO2", "exhaustCh4"],
  exhaust_share: ["exhaustCh4"],
};

/** What a log must measure to give the readings, beyond flow and methane. */
export function channelsFor(readings: readonly Reading[]): Channel[] {
  return readings.flatMap((key) => SOURCES[key] ?? []);
}

function ratio(part: number | undefined, whole: number | undefined): number | undefined {
  if (part === undefined || whole === undefined) return undefined;
  return whole > 0 ? Math.min(1, part / whole) : 0;
}

const qualifying = (hour: LogHour): number | undefined =>
  ratio(hour.qualifyingMethaneM3, hour.methaneM3);

/** A cold flare's analyser reads air, which says nothing of combustion. */
const readsAir = ({ exhaustO2 = 0 }: LogHour): boolean => exhaustO2 >= OXYGEN_IN_AIR;

const FROM_LOG: Record<
  Reading,
  (hour: LogHour, conversion: Conversion) => number | string | undefined
> = {
  minutes_logged: (hour) => hour.minutesRecorded,
  flow: (hour) => hour.gasM3,
  ch4: (hour) => hour.ch4Fraction,
  minutes_flame: (hour) => hour.minutesWithFlame,
  minutes_hot: (hour) => hour.minutesAbove500C,
  within_limits: (hour, { limits }) =>
    limits === "declared" || (limits === "checked" && hour.minutesWithinLimits === MINUTES_PER_HOUR)
      ? "yes"
      : "no",
  exhaust_o2: (hour) => (readsAir(hour) ? undefined : hour.exhaustO2),
  exhaust_ch4: (hour) => hour.exhaustCh4MgPerM3,
  flame_share: qualifying,
  limits_share: (hour, { limits }) =>
    limits === "declared" || limits === "checked" ? qualifying(hour) : 0,
  measured: (hour) => ratio(hour.destroyedMethaneM3, hour.qualifyingMethaneM3),
  exhaust_share: ({ exhaustCh4MgPerM3: mg }) => mg && mg / MG_PER_KG / METHANE_DENSITY_0C,
};

export function readingsOfHour(hour: LogHour, conversion: Conversion): Readings {
  return Object.fromEntries(
    conversion.readings.map((key) => [key, FROM_LOG[key](hour, conversion)]),
  );
}

/** Where the sheet will hold less than the log seems to promise. */
export function conversionWarnings(
  { hours, report }: ReducedLog,
  conversion: Conversion,
): string[] {
  const { readings, limits } = conversion;
  const absent = readings.filter((key) =>
    hours.every((hour) => FROM_LOG[key](hour, conversion) === undefined),
  );
  const inAir = readings.includes("exhaust_o2") ? hours.filter(readsAir).length : 0;
  const has = (...keys: Reading[]): boolean => keys.some((key) => readings.includes(key));
  const partial = hours.filter(({ minutesRecorded }) => minutesRecorded < MINUTES_PER_HOUR).length;
  return [
    ...absent.map((key) => absentText(READINGS[key].heading.replace("\n", " "))),
    needsLimits(readings) &&
      limits === "unknown" &&
      "The manufacturer's specifications count as not kept in every hour.",
    has("minutes_flame", "minutes_hot") &&
      partial > 0 &&
      `Logged only in part: ${counted(partial, "hour")}. Minutes with no reading count as cold ` +
        "and without flame, which can take the hour's efficiency to 0%.",
    has("flame_share", "limits_share") && v04StepWarning(report),
    inAir > 0 &&
      `In ${inAir} of the hours the exhaust's oxygen reads as air. It stays blank there.`,
  ].filter((warning) => warning !== false);
}
