/** The columns that a user, or an import, fills for each hour. */
import { MINUTES_PER_HOUR } from "../../src/dates";
import { amount, between, percent, YES_NO, type Kind } from "../kit";

export const MINUTES = between(
  0,
  MINUTES_PER_HOUR,
  "0",
  "Enter the minutes within the hour, 0 to 60.",
);

/**
 * A column's defined name is its stream's name and its key, as in Flare_flow. Imports and pictures
 * find the columns by these names, so the keys are part of the workbook format.
 */
export const READINGS = {
  minutes_logged: { heading: "Logged\n(min)", ...MINUTES },
  flow: { heading: "Gas flow\n(m³/h)", ...amount(1) },
  ch4: { heading: "Methane\n(by volume)", ...percent(2) },
  minutes_flame: { heading: "With flame\n(min)", ...MINUTES },
  minutes_hot: { heading: "Above 500 °C\n(min)", ...MINUTES },
  within_limits: { heading: "Within specifications all hour", ...YES_NO },
  exhaust_o2: { heading: "Exhaust O₂\n(by volume)", ...percent(1) },
  exhaust_ch4: { heading: "Exhaust CH₄\n(mg/m³)", ...amount(1) },
  flame_share: { heading: "Share of methane sent with flame", ...percent(1) },
  limits_share: { heading: "Share with flame and in specifications", ...percent(1) },
  measured: { heading: "Measured efficiency of that share", ...percent(2) },
  exhaust_share: { heading: "Exhaust CH₄\n(by volume)", ...percent(4) },
} as const satisfies Record<string, Kind & { heading: string }>;

export type Reading = keyof typeof READINGS;
export type Readings = Readonly<Partial<Record<Reading, number | string>>>;

/** Every stream has these. */
export const METERED = ["minutes_logged", "flow", "ch4"] as const;

/** Single cells: the reference temperature (°C), the one at import, and the density (kg/m³). */
type Condition = "reference" | "imported" | "density";

/** The base of a defined name. */
export function hourlyName(
  prefix: string,
  column: Reading | "hour" | "methane" | "efficiency" | "reason" | Condition,
): string {
  return `${prefix}_${column}`;
}
