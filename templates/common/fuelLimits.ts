/** How far a fuel's figures can go: the ends of the IPCC's tables of 2006. */
import { fuelProperty } from "../../src/energy/fuels";
import { fuelFactor } from "../../src/methodologies/replacedFuels";
import type { Limits } from "../frame";

function most(fuel: string, by: string): Limits {
  return { max: fuelProperty(fuel, "CO2", "upper"), by: `IPCC 2006, ${by}` };
}

function asCarbon({ max = 0, by }: Limits): Limits {
  return { max: Math.ceil((10 * max) / fuelFactor(1)) / 10, by };
}

/** tCO2/GJ of a fuel that is displaced. */
export const MOST_CO2 = {
  solid: most("Lignite", "any coal"),
  vehicle: most("Gas/diesel oil", "any vehicle fuel"),
  gas: most("LPG", "any grid gas"),
} as const;

/** The same in tC/TJ. */
export const MOST_CARBON = {
  solid: asCarbon(MOST_CO2.solid),
  vehicle: asCarbon(MOST_CO2.vehicle),
  gas: asCarbon(MOST_CO2.gas),
} as const;

/** tCO2/GJ of a fuel that is burnt because of the project. */
export const LEAST_CO2: Limits = {
  min: fuelProperty("Coke oven gas", "CO2", "default"),
  by: "IPCC 2006, any fossil fuel",
};

/** The credit is divided by it, and even an open stove does better. */
export const LEAST_BOILER_EFFICIENCY: Limits = { min: 0.2, by: "any boiler or stove" };
