/** The defined names by which imports, pictures and reports find a site's devices and figures. */

/** One row for each device: its name, kind, grain, flow meter, analyser and prefix. */
export const DEVICES_NAME = "Site_devices";
export const METERS_NAME = "Site_meters";

export const KINDS = {
  engine: "Engine",
  flare: "Flare",
  boiler: "Boiler",
  oxidiser: "Oxidiser of ventilation air",
  offtake: "Gas offtake",
  export: "Meter of electricity exported",
  import: "Meter of electricity imported",
} as const;
export type DeviceKind = keyof typeof KINDS;

export type Grain = "hours" | "days" | "months" | "years";

export interface ListedDevice {
  readonly name: string;
  readonly kind: DeviceKind;
  readonly grain: Grain;
  /** Empty if it has none. Devices that name the same one share it. */
  readonly flowMeter: string;
  readonly analyser: string;
  /** What its defined names start with. */
  readonly prefix: string;
}

export const LISTED = ["name", "kind", "grain", "flowMeter", "analyser", "prefix"] as const;

/** From the values of `DEVICES_NAME`. */
export function listedDevices(rows: readonly (readonly unknown[])[]): ListedDevice[] {
  return rows.flatMap((row) => {
    const [name, kind, grain, flowMeter, analyser, prefix] = LISTED.map((_, column) =>
      String(row[column] ?? ""),
    );
    const device = { name, kind, grain, flowMeter, analyser, prefix };
    return kind in KINDS ? [device as ListedDevice] : [];
  });
}

export function deviceName(prefix: string, key: string): string {
  return `${prefix}_${key}`;
}

export type MonthColumn =
  | "device"
  | "kind"
  | "from"
  | "to"
  | "hours"
  | "covered"
  | "metered"
  | "late"
  | "sent"
  | "destroyed"
  | "power"
  | "heat"
  | "status";

/** A column of the table that has a row for each device and month. */
export function monthsName(column: MonthColumn): string {
  return `Site_months_${column}`;
}

/** With less than this share of hours with readings, a month is coloured as a fault. */
export const POOR_COVERAGE = 0.9;

/** Letters outside ASCII become a short code, which every spreadsheet takes in a defined name. */
export function prefixOf(name: string): string {
  const words: string[] = name.match(/[A-Za-z0-9]+/g) ?? [];
  if (/[^ -~]/.test(name)) {
    const hash = [...name].reduce((all, char) => (all * 31 + char.charCodeAt(0)) % 36 ** 4, 0);
    words.push(hash.toString(36));
  }
  const prefix = words.join("_");
  return /^[A-Za-z]/.test(prefix) ? prefix : `Device_${prefix}`;
}
