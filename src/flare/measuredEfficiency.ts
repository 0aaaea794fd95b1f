/** Efficiency from the exhaust's oxygen and methane. Flare tool (TOOL06) v01, steps 1 to 6. */
import { InputError } from "../errors";
import {
  COMPOSITION_TOLERANCE,
  gasDensity,
  MOLAR_MASS,
  NORMAL_CONDITIONS,
} from "../gas/conditions";
import { MG_PER_KG } from "../units";
import { methaneMassFlow } from "./emissions";

/** m³/kmol at normal conditions. */
export const MOLAR_VOLUME = 22.414;
export const OXYGEN_IN_AIR = 0.21;

/** Volume fractions of the dry gas sent to the flare. The rest is nitrogen. */
export interface ResidualGas {
  readonly ch4: number;
  readonly co2?: number;
  readonly o2?: number;
  readonly co?: number;
  readonly h2?: number;
}

export interface Combustion {
  /** MM_RG, kg/kmol. */
  readonly molarMass: number;
  /** ρ_RG, kg/m³. */
  readonly density: number;
  /** F, kmol of O2 that burns one kg of the gas. */
  readonly oxygenDemand: number;
  /** n_O2, kmol of O2 in the exhaust per kg of the gas. */
  readonly exhaustOxygen: number;
  /** V_FG, m³ of dry exhaust per kg of the gas. */
  readonly exhaustVolume: number;
}

/** Eq. 2 to 11. `exhaustO2` is a volume fraction. */
export function combustion(gas: ResidualGas, exhaustO2: number): Combustion {
  const { ch4, co2 = 0, o2 = 0, co = 0, h2 = 0 } = gas;
  const n2 = 1 - (ch4 + co2 + o2 + co + h2);
  if (n2 < -COMPOSITION_TOLERANCE) {
    throw new InputError(
      "ch4_fraction, co2, o2, co and h2 add up to over 100%. Check the analysis.",
    );
  }
  if (exhaustO2 >= OXYGEN_IN_AIR) {
    throw new InputError("exhaust_o2 is 21% or more, which is plain air. Check the analyser.");
  }
  const molarMass =
    ch4 * MOLAR_MASS.ch4 +
    co2 * MOLAR_MASS.co2 +
    o2 * MOLAR_MASS.o2 +
    co * MOLAR_MASS.co +
    h2 * MOLAR_MASS.h2 +
    n2 * MOLAR_MASS.n2;
  const density = gasDensity(molarMass, NORMAL_CONDITIONS);

  // Eq. 4 multiplies by each atomic mass and eq. 8 to 11 divide by it: these are kmol per kg.
  const carbon = (ch4 + co2 + co) / molarMass;
  const hydrogen = (4 * ch4 + 2 * h2) / molarMass;
  const oxygen = (2 * co2 + 2 * o2 + co) / molarMass;
  const nitrogen = (2 * n2) / molarMass;

  const nitrogenPerOxygen = (1 - OXYGEN_IN_AIR) / OXYGEN_IN_AIR;
  const oxygenDemand = carbon + hydrogen / 4 - oxygen / 2;
  // Eq. 8 prints 200·AM_N; only 2·AM_N, as in eq. 10, closes the oxygen balance.
  const withoutExcessAir = carbon + nitrogen / 2 + nitrogenPerOxygen * oxygenDemand;
  const exhaustOxygen = (exhaustO2 / (1 - exhaustO2 / OXYGEN_IN_AIR)) * withoutExcessAir;
  const exhaustVolume = MOLAR_VOLUME * (withoutExcessAir + exhaustOxygen / OXYGEN_IN_AIR);
  return { molarMass, density, oxygenDemand, exhaustOxygen, exhaustVolume };
}

/** Eq. 14: η = 1 − TM_FG / TM_RG, in which the flow cancels. An hour with no methane gives 0. */
export function measuredEfficiency(
  gas: ResidualGas,
  exhaustO2: number,
  exhaustCh4MgPerM3: number,
): number {
  // An idle flare's analyser reads plain air, which is no fault.
  if (gas.ch4 === 0) return 0;
  const { density, exhaustVolume } = combustion(gas, exhaustO2);
  // A blank arrives as 0, and is a missing measurement, not a perfect burn or an undiluted exhaust.
  if (exhaustO2 === 0 || exhaustCh4MgPerM3 === 0) return 0;
  if (exhaustVolume <= 0) {
    throw new InputError("o2 is so high that the exhaust has no volume. Check the analysis.");
  }
  const escapedKgPerM3 = (density * exhaustVolume * exhaustCh4MgPerM3) / MG_PER_KG;
  return Math.max(0, 1 - escapedKgPerM3 / methaneMassFlow(1, gas.ch4));
}
