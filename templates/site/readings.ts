/** The columns that a user, or an import, fills for a device. Their keys are part of the format. */
import { UNITS } from "../frame/units";
import { MINUTES, READINGS } from "../hours/readings";
import {
  amount,
  between,
  f,
  percent,
  type Expression,
  type Kind,
  type Ref,
  type Refs,
} from "../kit";
import type { Device, Output } from "./devices";

export const KWH_PER_MWH = 1000;

export const DEVICE_READINGS = {
  minutes_logged: READINGS.minutes_logged,
  hours_logged: { heading: "Logged, if not\nall (h)", ...amount(1) },
  flow: READINGS.flow,
  volume: { heading: "Gas\n(m³)", ...amount(0) },
  tonnes: { ...UNITS.tCH4, heading: "Methane\n(tCH4)", numberFormat: "#,##0.000" },
  ch4: READINGS.ch4,
  temperature: {
    heading: "Temperature\n(°C)",
    ...between(-40, 150, "0.0", "Enter the gas's temperature in °C."),
  },
  pressure: {
    heading: "Absolute pressure (kPa)",
    ...between(30, 2000, "0.0", "Enter the absolute pressure in kPa: about 101 in the open air."),
  },
  moisture: {
    heading: "Moisture\n(mg/m³)",
    ...between(
      100,
      1e6,
      "#,##0",
      "Enter mg of water in a m³ of dry gas. GAS.SATURATED gives the most.",
    ),
  },
  minutes_run: { heading: "Running\n(min)", ...MINUTES },
  hours_run: { heading: "Running\n(h)", ...amount(1) },
  kwh: { heading: "Electricity\n(kWh)", ...amount(1) },
  mwh: { heading: "Electricity\n(MWh)", ...amount(3) },
  heat: { heading: "Heat\n(GJ)", ...amount(2) },
  share_destroyed: { heading: "Share destroyed", ...percent(1) },
  exhaust_share: READINGS.exhaust_share,
} as const satisfies Record<string, Kind & { heading: string }>;

export type DeviceReading = keyof typeof DEVICE_READINGS;

const isHourly = ({ grain }: Device): boolean => grain === "hours";

/** The time that a row's amounts were measured over. Left blank, it is the whole row. */
export const loggedReading = (device: Device): DeviceReading =>
  isHourly(device) ? "minutes_logged" : "hours_logged";

export const runReading = (device: Device): DeviceReading =>
  isHourly(device) ? "minutes_run" : "hours_run";

export function outputReading(device: Device, output: Output): DeviceReading {
  if (output === "heat") return "heat";
  return isHourly(device) ? "kwh" : "mwh";
}

/** What the mass-flow tool needs beside the volume and the concentration. */
export function conditionReadings({ gas, basis }: Device): DeviceReading[] {
  return [
    ...(gas === "actual" ? (["temperature", "pressure"] as const) : []),
    ...(basis === "wet flow" ? (["moisture"] as const) : []),
  ];
}

/** What gives the methane, starting with its amount. */
export function gasReadings(device: Device): DeviceReading[] {
  if (!device.gas) return [];
  if (device.gas === "tonnes") return ["tonnes"];
  return [isHourly(device) ? "flow" : "volume", "ch4", ...conditionReadings(device)];
}

/** Where a flare or an oxidiser has no hours, from which its efficiency would follow. */
export function efficiencyReadings({ kind }: Device): DeviceReading[] {
  if (kind === "flare") return ["share_destroyed"];
  return kind === "oxidiser" ? ["exhaust_share"] : [];
}

/** The last part of a column's defined name. No import may take a raw volume for a converted one. */
export function nameKey(device: Device, reading: DeviceReading): string {
  const isRaw = conditionReadings(device).length > 0 && reading === gasReadings(device)[0];
  return isRaw ? `raw_${reading}` : reading;
}

/** The call that gives each row's kg of methane by TOOL08. */
export function massCall(
  device: Device,
  rows: Refs<string>,
  referenceC: Ref,
  standardKpa: Ref,
): Expression {
  const {
    temperature = referenceC,
    pressure = standardKpa,
    moisture,
  }: Partial<Refs<string>> = rows;
  const gas = [rows[gasReadings(device)[0]], rows.ch4, temperature, pressure];
  return f`GAS.BYVOLUME(${[device.basis, ...gas, ...(moisture ? [moisture] : [])]})`;
}
