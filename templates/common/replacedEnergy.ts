/** The emission factors of displaced power, heat and vehicle fuel, from each fuel's carbon. */
import { FUEL_CARBON_LIMITS } from "../../src/methodologies/replacedFuels";
import { levelIn, lowerOrPrinted, present, UNITS } from "../frame";
import type { EnergySymbols, Limits, Part, Project, Unit } from "../frame";
import type { Credits } from "./baselineEnergy";
import { LEAST_BOILER_EFFICIENCY, MOST_CARBON } from "./fuelLimits";
import { drawnOrigin, MIXED_FACTOR, needsCaptivePlant, powerFactor, replacedOrigin } from "./power";

export const CARBON: Unit = levelIn("tC/TJ", 1, FUEL_CARBON_LIMITS.min, FUEL_CARBON_LIMITS.max);

export interface ReplacedSpec {
  readonly references: Readonly<{ captive: string; mix: string; heat: string; vehicle?: string }>;
  /** Where the text allows a boiler efficiency of 100%, if it does. */
  readonly perfectBoiler?: string;
  /** Whether the project's own electricity takes the weighted factor too. */
  readonly mixesOwnPower: boolean;
}

/** The part gives EF_ELEC,y, EF_HEAT,y, EF_V,y and EF_captive,y, where the project needs them. */
export function replacedEnergy({ answers, displaced }: Project, spec: ReplacedSpec): Part[] {
  const { references, perfectBoiler, mixesOwnPower } = spec;
  const origin = replacedOrigin(answers);
  const isMixed = origin === "both" || (mixesOwnPower && drawnOrigin(answers) === "both");
  return present([
    needsCaptivePlant(answers) && captivePlant(references.captive),
    isMixed && gridShare(references.mix),
    origin !== undefined && displacedPower(powerFactor(origin, MIXED_FACTOR), references.mix),
    displaced.includes("heat") && plant("heat", references.heat, perfectBoiler),
    displaced.includes("vehicle") && vehicles(references.vehicle ?? ""),
  ]);
}

const FACTORS: EnergySymbols = {
  power: "EF_ELEC,y",
  heat: "EF_HEAT,y",
  gas: "EF_GAS,y",
  vehicle: "EF_V,y",
};

/** Amount × factor for each displaced energy. Cooling has a row of its own. */
export function creditsOf(
  { displaced }: Project,
  amounts: EnergySymbols,
  factors: EnergySymbols = FACTORS,
): Credits & { readonly total: string } {
  const formulas = displaced.map((energy) =>
    energy === "cooling" ? "{BE_ABS,y}" : `{${amounts[energy]}}*{${factors[energy]}}`,
  );
  return {
    amounts,
    formulas: Object.fromEntries(displaced.map((energy, index) => [energy, formulas[index]])),
    total: formulas.join("+"),
  };
}

interface Plant {
  readonly symbol: string;
  readonly name: string;
  readonly output: string;
  readonly call: string;
  readonly unit: Unit;
  readonly limits: { readonly carbon: Limits; readonly efficiency?: Limits };
  readonly example: { readonly carbon: number; readonly efficiency: number };
}

const PLANTS: Readonly<Record<"captive" | "heat" | "V", Plant>> = {
  captive: {
    symbol: "EF_captive,y",
    name: "the captive power plant",
    output: "captive power",
    call: "ACMV5.EFPOWER",
    unit: UNITS.perMWh,
    limits: {
      carbon: MOST_CARBON.solid,
      efficiency: { min: 0.1, max: 0.65, by: "any power plant" },
    },
    example: { carbon: 20.2, efficiency: 0.35 },
  },
  heat: {
    symbol: "EF_HEAT,y",
    name: "the displaced boiler",
    output: "displaced heat",
    call: "ACMV5.EFFUEL",
    unit: UNITS.perGJ,
    limits: { carbon: MOST_CARBON.solid, efficiency: LEAST_BOILER_EFFICIENCY },
    example: { carbon: 25.8, efficiency: 0.86 },
  },
  V: {
    symbol: "EF_V,y",
    name: "the vehicles",
    output: "displaced vehicle fuel",
    call: "ACMV5.EFFUEL",
    unit: UNITS.perGJ,
    limits: { carbon: MOST_CARBON.vehicle },
    example: { carbon: 18.9, efficiency: 1 },
  },
};

export function captivePlant(reference: string): Part {
  return plant("captive", reference);
}

/** The text divides by the engine's efficiency, but a GJ of fuel replaces one GJ of fuel. */
function vehicles(reference: string): Part {
  const [ofFuel, printed] = ["1", "{Eff_V,y}"].map((by) => `ACMV5.EFFUEL({EF_CO2,V},${by})`);
  const perfect = "claims no more than the fuel emits";
  return {
    ...plant("V", reference, perfect, lowerOrPrinted(ofFuel, printed)),
    stakes: [
      {
        symbol: "Stake_V,y",
        description: "Credit for vehicle fuel beyond the CO2 that so much fuel emits",
        reference,
        formula: `{VFUEL_y}*(${printed}-${ofFuel})`,
      },
    ],
  };
}

/** `perfect` says why an efficiency of 100% is the default, if it is. */
function plant(tag: keyof typeof PLANTS, reference: string, perfect?: string, own?: string): Part {
  const { symbol, name, output, call, unit, limits, example } = PLANTS[tag];
  const [carbon, efficiency] = [`EF_CO2,${tag}`, `Eff_${tag},y`];
  const formula = own ?? `${call}({${carbon}},{${efficiency}})`;
  return {
    parameters: {
      "Emission factors": [
        {
          symbol: carbon,
          description: `Carbon in the fuel of ${name}; of several fuels, the one with least`,
          unit: CARBON,
          limits: limits.carbon,
          example: example.carbon,
        },
      ],
    },
    inputs: {
      "Emission factors": [
        {
          symbol: efficiency,
          description: `Efficiency of ${name}: the highest of those measured and the manufacturer's`,
          unit: UNITS.efficiency,
          kind: "level",
          frequency: "Yearly",
          default: perfect ? { value: 1, source: perfect } : undefined,
          limits: limits.efficiency,
          example: example.efficiency,
        },
      ],
    },
    calculation: {
      "Emission factors of energy": [
        { symbol, description: `Emission factor of ${output}`, unit, reference, formula },
      ],
    },
  };
}

function gridShare(reference: string): Part {
  return {
    parameters: {
      "Emission factors": [
        {
          symbol: "s_grid",
          description: "Share of the site's electricity from the grid in the last three years",
          unit: UNITS.share,
          example: 0.6,
        },
        {
          symbol: "s_captive",
          description: "Share of the site's electricity from the captive plant",
          unit: UNITS.share,
          reference,
          formula: "1-{s_grid}",
        },
      ],
    },
  };
}

export function displacedPower(formula: string, reference: string): Part {
  const description = "Emission factor of displaced electricity";
  const row = { symbol: "EF_ELEC,y", description, unit: UNITS.perMWh, reference, formula };
  return { calculation: { "Emission factors of energy": [row] } };
}
