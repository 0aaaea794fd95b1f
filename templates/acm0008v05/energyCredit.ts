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
  const captured = SOURCES.of(project.answers).map((source) => `${source}_PJ,y`);
  // Ventilation air reaches no engine or boiler, so it must not thin the wells' part of their energy.
  const isThinned = project.hasOxidiser && project.uses.some((use) => use !== "FL");
  const lower = `{ED_CBM,y}+{ED_other${isThinned ? ",drained" : ""},y}`;
  const printed = "{ED_CBM,full,y}+{ED_other,y}";
  const all = { potential: "PBE_Use,y", methane: "CBMM_tot,y" };
  const drained = { ...all, methane: "MT_drained,y", gas: "drained" } as const;
  return {
    calculation: {
      "Baseline emissions": [
        {
          symbol: "CBMM_tot,y",
          description: "Methane from all sources",
          unit: UNITS.tCH4,
          reference: "Eq. 26",
          formula: sumOf(captured),
        },
        isThinned && {
          symbol: drained.methane,
          description: "Drained methane from all sources",
          unit: UNITS.tCH4,
          reference: "Step 3",
          formula: sumOf(captured.filter((symbol) => symbol !== "VAM_PJ,y")),
        },
        {
          symbol: "PBE_Use,y",
          description: "From all displaced energy, before CBM's part is deferred",
          unit: UNITS.tCO2e,
          reference: "Eq. 27",
          formula: potential,
        },
        ...wells.creditedEnergy({ ...all, rows: isThinned ? ["full"] : ["eligible", "full"] }),
        ...(isThinned ? wells.creditedEnergy({ ...drained, rows: ["eligible"] }) : []),
      ],
    },
    stakes: [
      {
        symbol: "Stake_energy,y",
        description: "Energy from the part of the wells' gas that is not eligible, or not yet",
        reference: "Table 1",
        formula: `${printed}-(${lower})`,
      },
    ],
    parts: [
      baselineRows({ displaced: { reference: "Eq. 25", formula: lowerOrPrinted(lower, printed) } }),
    ],
  };
}
