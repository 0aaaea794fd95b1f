/** Eq. 2 and 3. */
import { baselineRows, creditsOf } from "../common";
import { levelIn, lowerOrPrinted, rangeOf, sentTo, UNITS } from "../frame";
import type { EnergySymbols, Part, Project, Uses } from "../frame";

export const DISPLACED_SYMBOLS: EnergySymbols = {
  power: "EG_ELEC,PJ,y",
  heat: "EG_HEAT,PJ,y",
  vehicle: "VFUEL_y",
  cooling: "ABS_y",
};

export function baselineEmissions(project: Project, { outlets, sent }: Uses): Part {
  return baselineRows({
    released: { reference: "Eq. 2", formula: `SUM(${rangeOf(outlets.map(sent))})*{GWP_CH4}` },
    displaced: project.displaced.length > 0 && {
      reference: "Eq. 3",
      formula: creditsOf(project, DISPLACED_SYMBOLS).total,
    },
  });
}

const COP = levelIn("MW in/MW out", 3, 0.05, 10);
const PRINTED = "AMS.CHILLER({ABS_y},{COP_ABS},{COP_ELEC},{EF_ELEC,y})";
/** The cooling times the electric chillers' input for each unit of it is the power that is replaced. */
const LOWER = `MIN(${PRINTED},{ABS_y}*{COP_ELEC}*{EF_ELEC,y})`;
const INVERSE = "enter the inverse of a usual COP";

export const CHILLERS: Part = {
  parameters: {
    Chillers: [
      {
        symbol: "COP_ABS",
        description:
          "Absorption chillers: heat input over cooling output, the inverse of a usual COP",
        unit: COP,
        limits: { min: 0.5, by: "the best absorption chiller", otherwise: INVERSE },
        example: 1.4,
      },
      {
        symbol: "COP_ELEC",
        description: "Baseline electric chillers: electrical input over cooling output",
        unit: COP,
        limits: { max: 0.6, by: "the worst electric chiller", otherwise: INVERSE },
        example: 0.25,
      },
    ],
  },
  calculation: {
    "Baseline emissions": [
      {
        symbol: "BE_ABS,y",
        description: "From the cooling that absorption chillers displace",
        unit: UNITS.tCO2e,
        reference: "Eq. 3",
        formula: lowerOrPrinted(LOWER, PRINTED),
      },
    ],
  },
  stakes: [
    {
      symbol: "Stake_ABS,y",
      description: "Chiller credit beyond the power that electric chillers would have used",
      reference: "Eq. 3",
      formula: `${PRINTED}-${LOWER}`,
    },
  ],
};

/** GJ/t, by which the text turns metered methane into vehicle fuel. */
const FUEL_VALUE = 48;

export function vehicleFuel(uses: Uses): Part {
  return {
    checks: [
      {
        description: `Vehicle fuel is counted at ${FUEL_VALUE} GJ for a tonne of methane, or less`,
        reference: "Table 1, no. 5",
        yearly: true,
        passes: `ROUND({VFUEL_y}-${FUEL_VALUE}*${sentTo(uses, ["GAS"])},0)<=0`,
        says: "correct VFUEL_y, or the methane sent off the site",
      },
    ],
  };
}
