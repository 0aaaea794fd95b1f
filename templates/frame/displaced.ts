/** The energy that a project displaces. */
import { GJ_PER_MWH } from "../../src/units";
import { sumOf, type Part, type Sale } from "./part";
import type { Energy, Project } from "./project";
import { levelIn, UNITS, type Unit } from "./units";
import type { Uses } from "./uses";

export type EnergySymbols = Readonly<Partial<Record<Energy, string>>>;

/** GJ/t: 890.8 kJ/mol over 16.043 g/mol. */
const METHANE_GROSS_CV = 55.5;
/** 58% of methane's net calorific value, which only a large combined cycle reaches. */
const MOST_MWH_PER_TONNE = 8;

interface Output {
  readonly description: string;
  readonly label: string;
  readonly unit: Unit;
  /** For the example: the use that it comes from, its yield from a tonne of methane, its price. */
  readonly example: readonly [use: "ELEC" | "HEAT" | "GAS", perTonne: number, price: number];
}

const OUTPUTS: Readonly<Record<Energy, Output>> = {
  power: {
    description: "Net electricity generated",
    label: "Electricity",
    unit: UNITS.MWh,
    example: ["ELEC", 5, 45],
  },
  heat: {
    description: "Heat supplied",
    label: "Heat",
    unit: UNITS.GJ,
    example: ["HEAT", 40, 2],
  },
  gas: {
    description: "Gas supplied to the gas grid",
    label: "Grid gas",
    unit: UNITS.GJ,
    example: ["GAS", 30, 3],
  },
  vehicle: {
    description: "Fuel supplied to vehicles",
    label: "Vehicle fuel",
    unit: UNITS.GJ,
    example: ["GAS", 18, 4],
  },
  cooling: {
    description: "Cooling by absorption chillers",
    label: "Cooling",
    unit: UNITS.MWh,
    example: ["HEAT", 2, 8],
  },
};

/** The example's output where the use is lacking, as from waste heat: a tenth of all its methane. */
const EXAMPLE_SIDE_SHARE = 0.1;

/** The yearly amounts of displaced energy, under the methodology's own symbols. */
export function displacedEnergy(project: Project, uses: Uses, symbols: EnergySymbols): Part {
  const outputs = project.displaced.flatMap((energy) => {
    const symbol = symbols[energy];
    return symbol ? [{ symbol, ...OUTPUTS[energy] }] : [];
  });
  return {
    inputs: {
      "Displaced energy": outputs.map(
        ({ symbol, description, unit, example: [use, perTonne] }) => ({
          symbol,
          description,
          unit,
          kind: "metered",
          frequency: "Continuous",
          example: (year) => {
            const side = EXAMPLE_SIDE_SHARE * uses.exampleTonnes(year);
            return Math.round(perTonne * (uses.exampleSent(use, year) || side));
          },
        }),
      ),
    },
    sales: outputs.map(({ symbol, label, unit, example }): Sale => ({
      symbol,
      label,
      unit,
      examplePrice: example[2],
    })),
    parts: [energyBalance(project, uses, symbols)],
  };
}

/** Catches kWh for MWh, and MJ for GJ. Cooling is left out: chillers can give more than they take. */
function energyBalance({ displaced }: Project, uses: Uses, symbols: EnergySymbols): Part | false {
  const inGJ = displaced
    .filter((energy) => energy !== "cooling")
    .map((energy) => `{${symbols[energy]}}${energy === "power" ? `*${GJ_PER_MWH}` : ""}`);
  const generating = uses.outlets.filter((outlet) => outlet === "ELEC" || outlet === "OX");
  return (
    inGJ.length > 0 && {
      parameters: {
        "Energy balance": [
          {
            symbol: "CV_max",
            description: "Most energy that a tonne of methane gives, with its other hydrocarbons",
            unit: levelIn("GJ/tCH4", 1, 45, 100),
            forChecksOnly: true,
            default: { value: METHANE_GROSS_CV, source: "gross calorific value of pure methane" },
          },
        ],
      },
      checks: [
        {
          description: "The displaced energy is no more than the methane holds",
          yearly: true,
          passes: `${inGJ.join("+")}<={CV_max}*(${sumOf(uses.outlets.map(uses.sent))})`,
          says: "it is more in a year: enter electricity in MWh, and heat and fuel in GJ",
        },
        displaced.includes("power") &&
          generating.length > 0 && {
            description: `A tonne of methane gives ${MOST_MWH_PER_TONNE} MWh of electricity at most`,
            yearly: true,
            passes: `{${symbols.power}}<=${MOST_MWH_PER_TONNE}*(${sumOf(generating.map(uses.sent))})`,
            otherwise: "warning",
            says: "it gives more in a year, and a gas engine gives about 5: check both figures",
          },
      ],
    }
  );
}
