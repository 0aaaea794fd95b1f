/** What a log can measure, in which units, and what each kind of log needs. */
import { METHANE_DENSITY_0C } from "../src/flare/emissions";
import { GJ_PER_MWH, KG_PER_TONNE, MG_PER_KG, ZERO_CELSIUS_K } from "../src/units";
import type { Channel, LogKind, LogSettings } from "./settings";

/** In the channel's own unit, a reading is (value + offset) × scale. */
export interface Unit {
  readonly name: string;
  readonly scale: number;
  readonly offset?: number;
  /** What the unit itself says of a volume's conditions, or of a pressure's zero. */
  readonly basis?: "normal" | "standard" | "actual" | "mass" | "gauge" | "absolute";
  /** For a volume or a flow, the name of its unit of volume. */
  readonly volume?: string;
  /** A volume or an energy, not a rate: a counter's, or that of each reading's interval. */
  readonly isAmount?: boolean;
}

export interface ChannelFacts {
  readonly label: string;
  /** The unit of its readings once converted; "" for a fraction or a flag. */
  readonly unit: string;
  readonly units: readonly Unit[];
  /** A reading outside these is a fault. */
  readonly min: number;
  readonly max: number;
}

const M3_PER_FT3 = 0.028316846592;
const KPA_PER_PSI = 6.894757293168;

function volume(name: string, scale: number, basis?: Unit["basis"]): Unit {
  return { name, scale, basis, volume: name, isAmount: true };
}

const CUBIC_METRES = [
  volume("m³", 1),
  volume("Nm³", 1, "normal"),
  volume("Sm³", 1, "standard"),
  volume("Am³", 1, "actual"),
];
const CUBIC_FEET = [
  volume("scf", M3_PER_FT3, "standard"),
  volume("acf", M3_PER_FT3, "actual"),
  volume("cf", M3_PER_FT3),
  volume("Mscf", 1000 * M3_PER_FT3, "standard"),
  volume("MMscf", 1e6 * M3_PER_FT3, "standard"),
];
const LITRES = volume("l", 0.001);

function flows(volumes: readonly Unit[], perHour: Record<string, number>): Unit[] {
  return volumes.flatMap((unit) =>
    Object.entries(perHour).map(([suffix, times]) => ({
      ...unit,
      name: unit.name + suffix,
      scale: unit.scale * times,
      isAmount: false,
    })),
  );
}

const FLOWS = [
  ...flows(CUBIC_METRES, { "/h": 1, "/min": 60, "/s": 3600, "/d": 1 / 24 }),
  ...flows(CUBIC_FEET.slice(0, 3), { m: 60, h: 1, d: 1 / 24 }),
  ...flows(CUBIC_FEET.slice(3), { h: 1, d: 1 / 24 }),
  ...flows([LITRES], { "/s": 3600, "/min": 60 }),
];
const VOLUMES = [...CUBIC_METRES, ...CUBIC_FEET];
/** A mass of methane is the volume that it has at 0 °C. */
const METHANE_MASS_FLOWS = flows(
  Object.entries({ kg: 1, t: KG_PER_TONNE }).map(([name, kg]) =>
    volume(name, kg / METHANE_DENSITY_0C, "mass"),
  ),
  { "/h": 1, "/min": 60, "/s": 3600, "/d": 1 / 24 },
);

export function isRate(unit?: Unit): boolean {
  return unit !== undefined && !unit.isAmount;
}

/** Both give the same reading from the same number, whatever they say of its conditions. */
export function isAlike(one: Unit, other?: Unit): boolean {
  return one.scale === other?.scale && one.offset === other.offset && isRate(one) === isRate(other);
}

const SHARES: Unit[] = [
  { name: "%", scale: 0.01 },
  { name: "fraction", scale: 1 },
  { name: "ppm", scale: 1e-6 },
  { name: "ppb", scale: 1e-9 },
];
const EXHAUST_METHANE: Unit[] = [
  { name: "mg/m³", scale: 1 },
  ...SHARES.map(({ name, scale }) => ({ name, scale: scale * METHANE_DENSITY_0C * MG_PER_KG })),
];
const TEMPERATURES: Unit[] = [
  { name: "°C", scale: 1 },
  { name: "°F", scale: 5 / 9, offset: -32 },
  { name: "K", scale: 1, offset: -ZERO_CELSIUS_K },
];
const PRESSURES: Unit[] = [
  ...Object.entries({ kPa: 1, mbar: 0.1, bar: 100, psi: KPA_PER_PSI }).flatMap(
    ([name, scale]): Unit[] => [
      { name, scale },
      { name: `${name}g`, scale, basis: "gauge" },
      { name: `${name}a`, scale, basis: "absolute" },
    ],
  ),
  ...Object.entries({
    Pa: 0.001,
    hPa: 0.1,
    MPa: 1000,
    mmHg: 0.133322387415,
    inHg: 3.386388640341,
    mmH2O: 0.00980665,
    inH2O: 0.24908891,
  }).map(([name, scale]) => ({ name, scale })),
];
const POWERS: Unit[] = [
  { name: "kW", scale: 1 },
  { name: "MW", scale: 1000 },
  { name: "kWh", scale: 1, isAmount: true },
  { name: "MWh", scale: 1000, isAmount: true },
];
const HEATS: Unit[] = [
  ...POWERS,
  ...Object.entries({ GJ: 1, MJ: 0.001, Gcal: 4.1868, MMBtu: 1.05505585262 }).flatMap(
    ([name, gigajoules]) => {
      const scale = (1000 * gigajoules) / GJ_PER_MWH;
      return [
        { name: `${name}/h`, scale },
        { name, scale, isAmount: true },
      ];
    },
  ),
];

function facts(
  label: string,
  unit: string,
  units: readonly Unit[],
  min: number,
  max: number,
): ChannelFacts {
  return { label, unit, units, min, max };
}

export const CHANNELS: Readonly<Record<Channel, ChannelFacts>> = {
  // The largest mine fans move about 4 million m³/h.
  flow: facts("Gas flow", "m³/h", [...FLOWS, ...VOLUMES], 0, 1e7),
  ch4: facts("Methane", "", SHARES, 0, 1),
  // Methane's flame is no hotter than this; a broken thermocouple often reads more.
  temperature: facts("Combustion temperature", "°C", TEMPERATURES, -60, 2000),
  flame: facts("Flame or running signal", "", [], 0, 1),
  totaliser: facts("Gas totaliser", "m³", VOLUMES, 0, 1e13),
  methaneTotaliser: facts("Methane totaliser", "m³", VOLUMES, 0, 1e13),
  gasTemperature: facts("Gas temperature", "°C", TEMPERATURES, -60, 300),
  gasPressure: facts("Gas pressure", "kPa", PRESSURES, -100, 10_000),
  barometricPressure: facts("Barometric pressure", "kPa", PRESSURES, 50, 115),
  exhaustO2: facts("Exhaust oxygen", "", SHARES, 0, 0.25),
  exhaustCh4: facts("Exhaust methane", "mg/m³", EXHAUST_METHANE, 0, METHANE_DENSITY_0C * MG_PER_KG),
  power: facts("Power", "kW", POWERS, 0, 1e6),
  exportedPower: facts("Electricity exported", "kW", POWERS, 0, 1e6),
  importedPower: facts("Electricity imported", "kW", POWERS, 0, 1e6),
  heat: facts("Heat", "kW", HEATS, 0, 1e6),
  methaneFlow: facts("Methane flow", "m³/h", [...FLOWS, ...METHANE_MASS_FLOWS], 0, 1e7),
};

const METERING: Channel[] = ["totaliser", "gasTemperature", "gasPressure", "barometricPressure"];
const METHANE_ALONE: Channel[] = ["methaneFlow", "methaneTotaliser"];
const BURNING: Channel[] = ["flow", "ch4", "temperature", "flame", ...METHANE_ALONE, ...METERING];
export const isMethaneAlone = (channel: Channel): boolean => METHANE_ALONE.includes(channel);
/** "power" is last, as a heading that says no more than kW is taken for it. */
export const ENERGIES = ["exportedPower", "importedPower", "heat", "power"] as const;
export const isEnergy = (channel: Channel): boolean => ENERGIES.some((one) => one === channel);

/** The channels that each kind of log may have. */
export const CHANNELS_OF: Readonly<Record<LogKind, readonly Channel[]>> = {
  flare: [...BURNING, "exhaustO2", "exhaustCh4"],
  engine: [...BURNING, "power"],
  boiler: [...BURNING, "power"],
  vam: [...BURNING, "exhaustCh4"],
  barometric: ["flow", "ch4", ...METERING],
  flow: ["flow", ...METERING],
};

export const needsFlame = ({ needs, kind }: LogSettings): boolean =>
  needs?.includes("flame") ?? kind === "flare";

/** A reading in the channel's own unit. A temperature is rounded, so that 932 °F is 500 °C exactly. */
export function converted(value: number, { scale, offset }: Unit): number {
  return offset === undefined ? value * scale : Math.round((value + offset) * scale * 1e9) / 1e9;
}
