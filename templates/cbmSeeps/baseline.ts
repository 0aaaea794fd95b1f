/** Eq. 2 to 5 and 9. */
import { atStake, baselineRows, burntFormula, CARBON, displacedFormula } from "../common";
import { rangeOf, UNITS, type EnergySymbols, type Part, type Project, type Uses } from "../frame";

export const DISPLACED_SYMBOLS: EnergySymbols = { power: "GEN_y", heat: "HEAT_y", gas: "GAS_y" };

export function baselineEmissions(project: Project, { outlets, sent }: Uses): Part {
  const { answers, displaced } = project;
  const hasUse = answers.baselineUse === true;
  const destroyed = hasUse && burntFormula(project, "drained", ["CMB_y"]);
  return {
    inputs: {
      Baseline: [
        hasUse && {
          symbol: "CMB_y",
          description: "Methane that was used or flared before the project, in all uses",
          unit: UNITS.tCH4,
          kind: "annual",
          example: 60,
        },
      ],
    },
    calculation: {
      "Eligible methane": [
        {
          symbol: "FM_IS,y",
          description: "Free flow in the year's own days",
          unit: UNITS.tCH4,
          reference: "Pro-rated",
          formula: "{FM_IS}*{share}",
        },
      ],
    },
    parts: [
      baselineRows({
        destroyed: destroyed !== false && { reference: "Eq. 2", formula: destroyed },
        released: {
          description: "From the lesser of the free flow and the methane captured",
          reference: "Eq. 4",
          formula: `SEEP.BEMR({FM_IS,y},${rangeOf(outlets.map(sent))},{GWP_CH4})`,
        },
        displaced: displaced.length > 0 && {
          symbol: "BE_USE,y",
          reference: "Eq. 5",
          formula: displacedFormula(project, DISPLACED_SYMBOLS),
        },
      }),
    ],
  };
}

export const GRID_GAS: Part = {
  parameters: {
    "Emission factors": [
      {
        symbol: "EF_CO2,gas",
        description: "Carbon in the gas that the project's gas replaces in the grid",
        unit: CARBON,
        example: 15.3,
      },
    ],
  },
  inputs: {
    "Emission factors": [
      {
        symbol: "Eff_processing,y",
        description: "Share of the gas that leaves processing; 100% if it is metered after it",
        unit: UNITS.efficiency,
        kind: "level",
        frequency: "Yearly",
        example: 1,
      },
    ],
  },
  calculation: {
    "Emission factors of energy": [
      {
        symbol: "EF_GAS,y",
        description: "Emission factor of displaced grid gas",
        unit: UNITS.perGJ,
        reference: "Eq. 9",
        formula: "SEEP.EFGAS({EF_CO2,gas},{Eff_processing,y})",
      },
    ],
  },
};

export const BASELINE_USE_DOUBT: Part = atStake({
  symbol: "Doubt_CMB,y",
  description: "Credit for release that is not taken off for methane already destroyed",
  reference: "Eq. 4",
  formula: "{CMB_y}*{GWP_CH4}",
  holds: "No methane that was destroyed before the project is credited as released",
  says: "the text does not take it off",
});

export const PROCESSING_DOUBT: Part = atStake({
  symbol: "Doubt_GAS,y",
  description: "Methane lost in gas processing, if all of it leaks",
  reference: "Table 1",
  formula: "{CM_GAS,y}*(1-{Eff_processing,y})*{GWP_CH4}",
  holds: "No methane is lost in processing after it has been metered",
  says: "the text counts such leaks, but has no equation for them. If all the loss leaks",
});
