/** Eq. 25 to 30: displaced energy, of which CBM's part waits until mining reaches its well. */
import { baselineRows, creditsOf } from "../common";
import {
  lowerOrPrinted,
  sumOf,
  UNITS,
  type EnergySymbols,
  type Part,
  type Project,
} from "../frame";
import type { WellsPart } from "../wells";
import { SOURCES } from "./sources";

export const DISPLACED_SYMBOLS: EnergySymbols = {
  power: "GEN_y",
  heat: "HEAT_y",
  vehicle: "VFUEL_y",
};

export function energyCredit(project: Project, wells?: WellsPart): Part {
  const potential = creditsOf(project, DISPLACED_SYMBOLS).total;
  if (!wells) {
    return baselineRows({ displaced: { reference: "Eq. 25, 27, 29", formula: potential } });
  }
  const fromWells = lowerOrPrinted("{ED_CBM,y}", "{ED_CBM,full,y}");
  return {
    calculation: {
      "Baseline emissions": [
        {
          symbol: "CBMM_tot,y",
          description: "Methane from all sources",
          unit: UNITS.tCH4,
          reference: "Eq. 26",
          formula: sumOf(SOURCES.of(project.answers).map((source) => `${source}_PJ,y`)),
        },
        {
          symbol: "PBE_Use,y",
          description: "From all displaced energy, before CBM's part is deferred",
          unit: UNITS.tCO2e,
          reference: "Eq. 27",
          formula: potential,
        },
        ...wells.creditedEnergy({ potential: "PBE_Use,y", methane: "CBMM_tot,y" }),
      ],
    },
    stakes: [
      {
        symbol: "Stake_energy,y",
        description: "Energy from the part of the wells' gas that is not eligible",
        reference: "Table 1",
        formula: "{ED_CBM,full,y}-{ED_CBM,y}",
      },
    ],
    parts: [
      baselineRows({ displaced: { reference: "Eq. 25", formula: `${fromWells}+{ED_other,y}` } }),
    ],
  };
}
