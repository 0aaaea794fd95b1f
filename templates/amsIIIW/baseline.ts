/** Eq. 2 and 3. */
import { atStake, baselineRows, displacedFormula } from "../common";
import {
  levelIn,
  rangeOf,
  UNITS,
  type EnergySymbols,
  type Part,
  type Project,
  type Uses,
} from "../frame";

export const DISPLACED_SYMBOLS: EnergySymbols = {
  power: "EG_ELEC,PJ,y",
  heat: "EG_HEAT,PJ,y",
  vehicle: "VFUEL_y",
  cooling: "ABS_y",
};

export function baselineEmissions(project: Project, { outlets, sent }: Uses): Part {
  const { displaced } = project;
  const terms = [
    displacedFormula(project, DISPLACED_SYMBOLS),
    displaced.includes("cooling") && "{BE_ABS,y}",
  ];
  return baselineRows({
    released: { reference: "Eq. 2", formula: `SUM(${rangeOf(outlets.map(sent))})*{GWP_CH4}` },
    displaced: displaced.length > 0 && {
      reference: "Eq. 3",
      formula: terms.filter(Boolean).join("+"),
    },
  });
}

const COP = levelIn("MW in/MW out", 3, 0.05, 10);

export const CHILLERS: Part = {
  parameters: {
    Chillers: [
      {
        symbol: "COP_ABS",
        description:
          "Absorption chillers: heat input over cooling output, the inverse of a usual COP",
        unit: COP,
        example: 1.4,
      },
      {
        symbol: "COP_ELEC",
        description: "Baseline electric chillers: electrical input over cooling output",
        unit: COP,
        example: 0.25,
      },
    ],
  },
  calculation: {
    "Baseline emissions": [
      {
        symbol: "BE_ABS,y",
        description: "From the cooling that absorption chillers displace, as the text has it",
        unit: UNITS.tCO2e,
        reference: "Eq. 3",
        formula: "AMS.CHILLER({ABS_y},{COP_ABS},{COP_ELEC},{EF_ELEC,y})",
      },
    ],
  },
};

export const CHILLER_DOUBT: Part = atStake({
  symbol: "Doubt_ABS,y",
  description: "Chiller credit beyond the power that electric chillers would have used",
  reference: "Eq. 3",
  formula: "MAX(0,{BE_ABS,y}-{ABS_y}*{COP_ELEC}*{EF_ELEC,y})",
  holds: "The chillers earn no more than the electricity that they save",
  says: "the text's ratio of the two COPs credits more than that",
});
