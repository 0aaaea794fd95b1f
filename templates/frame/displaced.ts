/** The energy that a project displaces. */
import { calorificValue, energyBalance, MAKERS, type EnergySymbols } from "./energyBalance";
import type { Part, Sale } from "./part";
import type { Energy, Project } from "./project";
import { UNITS, type Unit } from "./units";
import type { Uses } from "./uses";

interface Output {
  readonly description: string;
  readonly label: string;
  readonly unit: Unit;
  /** For the example: its yield from a tonne of methane in its usual use, and its price. */
  readonly example: readonly [perTonne: number, price: number];
}

const OUTPUTS: Readonly<Record<Energy, Output>> = {
  power: {
    description: "Net electricity generated",
    label: "Electricity",
    unit: UNITS.MWh,
    example: [5, 45],
  },
  heat: {
    description: "Heat supplied",
    label: "Heat",
    unit: UNITS.GJ,
    example: [40, 2],
  },
  gas: {
    description: "Gas supplied to the gas grid",
    label: "Grid gas",
    unit: UNITS.GJ,
    example: [30, 3],
  },
  vehicle: {
    description: "Fuel supplied to vehicles",
    label: "Vehicle fuel",
    unit: UNITS.GJ,
    example: [18, 4],
  },
  cooling: {
    description: "Cooling by absorption chillers",
    label: "Cooling",
    unit: UNITS.MWh,
    example: [2, 8],
  },
};

/** Where the usual use is lacking, the example has this share of the yield, as from waste heat. */
const EXAMPLE_SIDE_SHARE = 0.1;

/** The yearly amounts of energy, under the methodology's own symbols, before any is taken off. */
export function displacedEnergy(project: Project, uses: Uses, symbols: EnergySymbols): Part {
  const outputs = project.displaced.flatMap((energy) => {
    const symbol = symbols[energy];
    return symbol ? [{ energy, symbol, ...OUTPUTS[energy] }] : [];
  });
  const exampleGas = (energy: Energy, year: number): number => {
    const [usual, ...others] = MAKERS[energy].map((outlet) => uses.exampleSent(outlet, year));
    return usual || EXAMPLE_SIDE_SHARE * others.reduce((all, tonnes) => all + tonnes, 0);
  };
  return {
    inputs: {
      "Displaced energy": outputs.map(({ energy, symbol, description, unit, example }) => ({
        symbol,
        description,
        unit,
        ...((energy === "power" || energy === "heat" ? uses.energy(energy) : undefined) ?? {
          kind: "metered",
          frequency: "Continuous",
          example: (year) => Math.round(example[0] * exampleGas(energy, year)),
        }),
      })),
    },
    sales: outputs.map(({ symbol, label, unit, example }): Sale => ({
      symbol,
      label,
      unit,
      examplePrice: example[1],
    })),
    parts:
      outputs.length > 0 ? [calorificValue(project), energyBalance(project, uses, symbols)] : [],
  };
}
