/** The emission factors of displaced power, heat and vehicle fuel, from each fuel's carbon. */
import { FUEL_CARBON_LIMITS } from "../../src/methodologies/replacedFuels";
import {
  levelIn,
  present,
  UNITS,
  type EnergySymbols,
  type Input,
  type Part,
  type Project,
  type Unit,
} from "../frame";
import { needsCaptivePlant, replacesPower } from "./power";

export const CARBON: Unit = levelIn("tC/TJ", 1, FUEL_CARBON_LIMITS.min, FUEL_CARBON_LIMITS.max);

export interface ReplacedSpec {
  readonly references: Readonly<{ captive: string; mix: string; heat: string; vehicle?: string }>;
  /** Where the text allows a boiler efficiency of 100%, if it does. */
  readonly perfectBoiler?: string;
}

/** The part gives EF_ELEC,y, EF_HEAT,y, EF_V,y and EF_captive,y, where the project needs them. */
export function replacedEnergy({ answers, displaced }: Project, spec: ReplacedSpec): Part[] {
  const { references, perfectBoiler } = spec;
  return present([
    needsCaptivePlant(answers) && plant("captive", references.captive),
    replacesPower(answers) && electricity(`${answers.replacedPower}`, references),
    displaced.includes("heat") && plant("heat", references.heat, perfectBoiler),
    displaced.includes("vehicle") &&
      plant("V", references.vehicle ?? "", "claims no more than the fuel emits"),
  ]);
}

const FACTORS: EnergySymbols = {
  power: "EF_ELEC,y",
  heat: "EF_HEAT,y",
  gas: "EF_GAS,y",
  vehicle: "EF_V,y",
};

/** Σ amount × factor over the displaced energies that have a factor. */
export function displacedFormula(
  { displaced }: Project,
  amounts: EnergySymbols,
  factors: EnergySymbols = FACTORS,
): string {
  return displaced
    .filter((energy) => energy in factors)
    .map((energy) => `{${amounts[energy]}}*{${factors[energy]}}`)
    .join("+");
}

const PLANTS = {
  captive: {
    symbol: "EF_captive,y",
    name: "the captive power plant",
    output: "captive power",
    call: "ACMV5.EFPOWER",
    unit: UNITS.perMWh,
    example: { carbon: 20.2, efficiency: 0.35 },
  },
  heat: {
    symbol: "EF_HEAT,y",
    name: "the displaced boiler",
    output: "displaced heat",
    call: "ACMV5.EFFUEL",
    unit: UNITS.perGJ,
    example: { carbon: 25.8, efficiency: 0.86 },
  },
  V: {
    symbol: "EF_V,y",
    name: "the vehicles",
    output: "displaced vehicle fuel",
    call: "ACMV5.EFFUEL",
    unit: UNITS.perGJ,
    example: { carbon: 18.9, efficiency: 1 },
  },
} as const;

/** `perfect` says why an efficiency of 100% is the default, if it is. */
function plant(tag: keyof typeof PLANTS, reference: string, perfect?: string): Part {
  const { symbol, name, output, call, unit, example } = PLANTS[tag];
  const [carbon, efficiency] = [`EF_CO2,${tag}`, `Eff_${tag},y`];
  const printed: Input["default"] = perfect ? { value: 1, source: perfect } : undefined;
  return {
    parameters: {
      "Emission factors": [
        {
          symbol: carbon,
          description: `Carbon in the fuel of ${name}; of several fuels, the one with least`,
          unit: CARBON,
          example: example.carbon,
        },
      ],
    },
    inputs: {
      "Emission factors": [
        {
          symbol: efficiency,
          description: `Efficiency of ${name}: the highest of those measured and the maker's`,
          unit: UNITS.efficiency,
          kind: "level",
          frequency: "Yearly",
          default: printed,
          example: example.efficiency,
        },
      ],
    },
    calculation: {
      "Emission factors of energy": [
        {
          symbol,
          description: `Emission factor of ${output}`,
          unit,
          reference,
          formula: `${call}({${carbon}},{${efficiency}})`,
        },
      ],
    },
  };
}

function electricity(origin: string, { mix }: ReplacedSpec["references"]): Part {
  const isMixed = origin === "both";
  return {
    parameters: {
      "Emission factors": [
        isMixed && {
          symbol: "s_grid",
          description: "Share of the site's electricity from the grid in the last three years",
          unit: UNITS.share,
          example: 0.6,
        },
        isMixed && {
          symbol: "s_captive",
          description: "Share from the captive plant",
          unit: UNITS.share,
          reference: mix,
          formula: "1-{s_grid}",
        },
      ],
    },
    calculation: {
      "Emission factors of energy": [
        {
          symbol: "EF_ELEC,y",
          description: "Emission factor of displaced electricity",
          unit: UNITS.perMWh,
          reference: mix,
          formula: isMixed ? "{s_grid}*{EF_grid,y}+{s_captive}*{EF_captive,y}" : `{EF_${origin},y}`,
        },
      ],
    },
  };
}
