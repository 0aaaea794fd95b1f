/** Refuses a number among the settings that cannot be meant. */
import { InputError } from "../../src/errors";
import type { LogSettings } from "../settings";

type Range = readonly [
  what: string,
  value: number | undefined,
  min: number,
  max: number,
  unit: string,
];

export function checkSettings(settings: Partial<LogSettings>): void {
  const { minTemperatureC, maxTemperatureC, minFlowM3PerHour, maxFlowM3PerHour } =
    settings.limits ?? {};
  const ranges: Range[] = [
    ["The step", settings.stepSeconds, 0.001, 86_400, "seconds"],
    ["The meter's reference temperature", settings.meterReferenceC, 0, 30, "°C"],
    ["The meter's reference pressure", settings.meterReferenceKPa, 90, 110, "kPa"],
    ["The water vapour in the flow", settings.waterPercent, 0, 50, "per cent"],
    ["The clock's offset from UTC", settings.utcOffsetHours, -12, 14, "hours"],
    ["The share that may be left out", settings.maxLeftOutPercent, 0, 100, "per cent"],
    ["The reference temperature", settings.referenceC, 0, 30, "°C"],
    ["The air's pressure", settings.ambientKPa, 50, 115, "kPa"],
    ["The temperature that shows a flame", settings.flameAboveC, 50, 2000, "°C"],
    ["The manufacturer's lowest temperature", minTemperatureC, 0, 2000, "°C"],
    ["The manufacturer's highest temperature", maxTemperatureC, minTemperatureC ?? 0, 2000, "°C"],
    ["The manufacturer's lowest flow", minFlowM3PerHour, 0, 1e7, "m³/h"],
    ["The manufacturer's highest flow", maxFlowM3PerHour, minFlowM3PerHour ?? 0, 1e7, "m³/h"],
  ];
  for (const [what, value, min, max, unit] of ranges) {
    if (value === undefined || (value >= min && value <= max)) continue;
    throw new InputError(`${what} is ${value}. Give it in ${unit}, from ${min} to ${max}.`);
  }
}
