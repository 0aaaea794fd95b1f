/** What an hour of a log can hold, as a sheet or a plot labels it. */
import type { LogHour } from "../../logs";

export interface Quantity {
  readonly key: Exclude<keyof LogHour, "start">;
  readonly label: string;
  /** "%" is held as a fraction. */
  readonly unit: string;
  readonly decimals: number;
}

const QUANTITIES: readonly Quantity[] = [
  { key: "methaneM3", label: "Methane flow", unit: "m³/h", decimals: 2 },
  { key: "gasM3", label: "Gas flow", unit: "m³/h", decimals: 1 },
  { key: "ch4Fraction", label: "Methane by volume", unit: "%", decimals: 2 },
  { key: "qualifyingMethaneM3", label: "Methane flow while burning", unit: "m³/h", decimals: 2 },
  { key: "barometricKPa", label: "Barometric pressure", unit: "kPa", decimals: 2 },
  { key: "gasPressureKPa", label: "Absolute gas pressure", unit: "kPa", decimals: 2 },
  { key: "gasTemperatureC", label: "Gas temperature", unit: "°C", decimals: 1 },
  { key: "temperatureC", label: "Combustion temperature", unit: "°C", decimals: 0 },
  { key: "minutesAbove500C", label: "Above 500 °C", unit: "min", decimals: 0 },
  { key: "minutesWithFlame", label: "With flame, or running", unit: "min", decimals: 0 },
  { key: "exhaustO2", label: "Exhaust oxygen", unit: "%", decimals: 1 },
  { key: "exhaustCh4MgPerM3", label: "Exhaust methane", unit: "mg/m³", decimals: 1 },
  { key: "energyMWh", label: "Energy", unit: "MWh", decimals: 3 },
  { key: "exportedMWh", label: "Exported", unit: "MWh", decimals: 3 },
  { key: "importedMWh", label: "Imported", unit: "MWh", decimals: 3 },
  { key: "heatGJ", label: "Heat", unit: "GJ", decimals: 2 },
  { key: "minutesRecorded", label: "Logged", unit: "min", decimals: 0 },
];

/** What the log measures, the most telling first. */
export function quantitiesIn(hours: readonly LogHour[]): Quantity[] {
  return QUANTITIES.filter(({ key }) => hours.some((hour) => hour[key] !== undefined));
}
