/** Eq. 25 to 30: displaced energy, of which CBM's part waits until mining reaches its well. */
import { baselineRows, creditsOf } from "../common";
import {
  levelIn,
  present,
  sumOf,
  UNITS,
  type EnergySymbols,
  type Equation,
  type Optional,
  type Part,
  type Project,
} from "../frame";
import { f, type Term } from "../kit";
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
  const mineGas = SOURCES.of(project.answers)
    .filter((source) => source !== "CBM")
    .map((source) => `${source}_PJ,y`);
  const terms = present(["ED_CBMw,y", "ED_CBMz,y", mineGas.length > 0 && "ED_CPMM,y"]);
  return {
    calculation: {
      "Baseline emissions": [
        ...gasByState(project, wells, mineGas),
        {
          symbol: "PBE_Use,y",
          description: "From all displaced energy, before CBM's part is deferred",
          unit: UNITS.tCO2e,
          reference: "Eq. 27",
          formula: potential,
        },
        ...credits(project, wells, mineGas),
      ],
    },
    parts: [baselineRows({ displaced: { reference: "Eq. 25", formula: sumOf(terms) } })],
  };
}

function gasByState({ symbols }: Project, wells: WellsPart, mineGas: string[]): Equation[] {
  const { reached, capturedIn } = wells;
  const common = { unit: UNITS.tCH4, reference: "Eq. 26" };
  const ofWells = (year: number, isAmong: (y: Term) => Term): Term =>
    f`SUMPRODUCT(${isAmong(symbols.formula("{y}", year))}*${capturedIn(year)})`;
  return [
    {
      ...common,
      symbol: "CBM_w,y",
      description: "CBM from wells whose zone mining enters in the year",
      formula: (year) => ofWells(year, (y) => f`${reached}=${y}`),
    },
    {
      ...common,
      symbol: "CBM_z,y",
      description: "CBM from wells whose zone mining entered before",
      formula: (year) => ofWells(year, (y) => f`(${reached}>0)*(${reached}<${y})`),
    },
    {
      ...common,
      symbol: "CBM_x,y",
      description: "CBM from wells whose zone mining has not entered",
      formula: (year) => ofWells(year, (y) => f`(${reached}=0)+(${reached}>${y})`),
    },
    {
      ...common,
      symbol: "CBMM_tot,y",
      description: "Methane from all sources",
      formula: sumOf(["CBM_w,y", "CBM_z,y", "CBM_x,y", ...mineGas]),
    },
  ];
}

function credits({ symbols }: Project, wells: WellsPart, mineGas: string[]): Optional<Equation> {
  const unit = UNITS.tCO2e;
  return [
    {
      symbol: "PBE_t,y",
      description: "That for each tonne of methane: PBE_Use,y / CBMM_tot,y",
      unit: levelIn("tCO2e/tCH4", 4, 0, Infinity),
      reference: "Eq. 28 to 30",
      formula: "IF({CBMM_tot,y}>0,{PBE_Use,y}/{CBMM_tot,y},0)",
    },
    {
      symbol: "ED_CBMw,y",
      description: "For wells reached in the year, on all their gas so far",
      unit,
      reference: "Eq. 30",
      formula: (year) => {
        const [y, rates] = ["{y}", "{sofar PBE_t,y}"].map((text) => symbols.formula(text, year));
        return f`SUMPRODUCT((${wells.reached}=${y})*${wells.capturedSoFar(year)}*${rates})`;
      },
    },
    {
      symbol: "ED_CBMz,y",
      description: "For wells reached before, on this year's gas",
      unit,
      reference: "Eq. 28",
      formula: "{CBM_z,y}*{PBE_t,y}",
    },
    mineGas.length > 0 && {
      symbol: "ED_CPMM,y",
      description: "For the gas from the mine itself",
      unit,
      reference: "Eq. 29",
      formula: `SUM(${mineGas.map((symbol) => `{${symbol}}`).join()})*{PBE_t,y}`,
    },
  ];
}
