/** The mass flow of methane in a wet or dry stream. TOOL08 v01, with the constants that it prints. */
import { InputError } from "../errors";
import { MG_PER_KG, PA_PER_KPA, ZERO_CELSIUS_K } from "../units";
import {
  COMPOSITION_TOLERANCE,
  gasDensity,
  NORMAL_CONDITIONS,
  type Conditions,
} from "./conditions";

/** kg/kmol. */
export const TOOL08_MOLAR_MASS = { ch4: 16, co2: 44, n2: 28, water: 18 };
/** Pa·m³/(kmol·K). */
export const TOOL08_GAS_CONSTANT = 8314;
/** A stream is dry up to this moisture, mg per m³ of dry gas. */
const DRY_MOISTURE_LIMIT = 12_900;

/** "wet flow": the flow includes the vapour, but the analyser reads a dried sample. */
export const BASES = ["dry", "wet", "wet flow"] as const;
export type Basis = (typeof BASES)[number];

export interface Stream {
  readonly basis: Basis;
  /** By volume. */
  readonly ch4: number;
  /** By volume, on the same basis as `ch4`. The rest of the dry gas counts as nitrogen. */
  readonly co2?: number;
  /** mg of water per m³ of dry gas at normal conditions. */
  readonly moistureMgPerM3: number;
}

/** Water vapour at normal conditions, mg/m³. */
export const VAPOUR_DENSITY =
  gasDensity(TOOL08_MOLAR_MASS.water, NORMAL_CONDITIONS, TOOL08_GAS_CONSTANT) * MG_PER_KG;

/** Hyland and Wexler's coefficients of 1/T, 1, T, T², T³ and ln T (ASHRAE Fundamentals, ch. 1). */
export const VAPOUR_COEFFICIENTS = [
  -5800.2206, 1.3914993, -0.048640239, 4.1764768e-5, -1.4452093e-8, 6.5459673,
] as const;

/** The saturation pressure over liquid water, Pa. */
export function vapourPressure(temperatureC: number): number {
  const t = temperatureC + ZERO_CELSIUS_K;
  const [a, b, c, d, e, f] = VAPOUR_COEFFICIENTS;
  return Math.exp(a / t + b + c * t + d * t ** 2 + e * t ** 3 + f * Math.log(t));
}

/** Eq. 10 with eq. 6 and 8: the moisture of saturated gas, mg per m³ of dry gas. */
export function saturatedMoisture({ temperatureC, pressureKpa }: Conditions): number {
  const dryPerVapour = (pressureKpa * PA_PER_KPA) / vapourPressure(temperatureC) - 1;
  if (dryPerVapour <= 0) {
    throw new InputError("water boils at this temperature and pressure. Measure the moisture.");
  }
  return VAPOUR_DENSITY / dryPerVapour;
}

/** Volume fractions of the stream as the flow meter sees it. Eq. 3, 4, 6 and 8. */
function meteredFractions({ basis, ch4, co2 = 0, moistureMgPerM3 }: Stream): {
  ch4: number;
  co2: number;
  water: number;
} {
  if (basis === "dry" && moistureMgPerM3 > DRY_MOISTURE_LIMIT) {
    throw new InputError(
      'gas with over 12,900 mg/m³ of water is not dry. Use "wet" or "wet flow".',
    );
  }
  const water = basis === "dry" ? 0 : moistureMgPerM3 / (moistureMgPerM3 + VAPOUR_DENSITY);
  const dilution = basis === "wet flow" ? 1 - water : 1;
  return { ch4: ch4 * dilution, co2: co2 * dilution, water };
}

/** Eq. 1 to 3 and 11 to 13: kg/h of methane from a flow in m³/h at `conditions`. */
export function methaneByVolume(flowM3PerHour: number, stream: Stream, at: Conditions): number {
  const density = gasDensity(TOOL08_MOLAR_MASS.ch4, at, TOOL08_GAS_CONSTANT);
  return flowM3PerHour * meteredFractions(stream).ch4 * density;
}

/** Eq. 14 to 19: kg/h of methane from a flow in kg/h. Pressure and temperature cancel. */
export function methaneByMass(flowKgPerHour: number, stream: Stream): number {
  const { ch4, co2, water } = meteredFractions(stream);
  const n2 = 1 - ch4 - co2 - water;
  if (n2 < -COMPOSITION_TOLERANCE) {
    throw new InputError("methane, CO2 and water add up to over 100%. Check the analysis.");
  }
  const mass = TOOL08_MOLAR_MASS;
  const molarMass = ch4 * mass.ch4 + co2 * mass.co2 + water * mass.water + n2 * mass.n2;
  return (flowKgPerHour * ch4 * mass.ch4) / molarMass;
}
