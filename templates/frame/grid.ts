/** The grid's emission factor: a published value, or TOOL07 worked through on a sheet. */
import { serialOf, calendarDate } from "../../src/dates";
import { DEFAULT_OM_WEIGHT } from "../../src/energy/gridFactor";
import {
  amount,
  cell,
  DATE,
  f,
  oneOf,
  table,
  YES_NO,
  type Column,
  type Ref,
  type Refs,
  type Term,
} from "../kit";
import { VERDICTS } from "../roles";
import { LACKING, lackingIn } from "./entries";
import type { Equation, Part, Test } from "./part";
import type { Project } from "./project";
import { UNITS } from "./units";

/** By year if it is published, and fixed if it is worked out; formulas name it alike. */
const GRID_FACTOR = "EF_grid,y";

const PLANT_ROWS = 40;
/** tCO2/MWh: lignite burnt at an efficiency of 25%. */
const DIRTIEST_GRID = 1.5;

/** Made up: name, MWh, tCO2/MWh, years of age, low-cost or must-run, CDM project. */
const EXAMPLE_PLANTS = [
  ["Coal A", 5_200_000, 1.02, 31, "no", "no"],
  ["Coal B", 4_100_000, 0.96, 19, "no", "no"],
  ["Hydro A", 2_300_000, 0, 27, "yes", "no"],
  ["Gas A", 1_400_000, 0.52, 14, "no", "no"],
  ["Coal C", 2_600_000, 0.87, 7, "no", "no"],
  ["Gas B", 900_000, 0.39, 5, "no", "no"],
  ["Hydro B", 450_000, 0, 4, "yes", "no"],
  ["Wind A", 210_000, 0, 3, "yes", "yes"],
  ["Gas C", 620_000, 0.37, 2, "no", "no"],
  ["Solar A", 120_000, 0, 1, "yes", "no"],
] as const;

type Key = "name" | "generation" | "factor" | "started" | "mustRun" | "cdm" | "sample";

const KINDS = {
  generation: amount(0),
  factor: UNITS.perMWh,
  started: DATE,
  mustRun: YES_NO,
  cdm: YES_NO,
};

function isPlausible(factor: string, entry: string): Test {
  return {
    description: `The grid's factor is ${DIRTIEST_GRID} tCO2/MWh at most`,
    passes: `${factor}<=${DIRTIEST_GRID}`,
    otherwise: "warning",
    says: `old lignite plants emit less: check ${entry}`,
  };
}

export function gridFactor(project: Project): Part {
  if (project.gridFactor === "none") return {};
  if (project.gridFactor === "calculated") return calculated(project);
  return {
    inputs: {
      "Emission factors": [
        {
          symbol: GRID_FACTOR,
          description: "Combined margin of the grid, as published",
          unit: UNITS.perMWh,
          kind: "level",
          frequency: "Fixed, or yearly",
          example: 0.85,
        },
      ],
    },
    checks: [isPlausible(`MAX({all ${GRID_FACTOR}})`, GRID_FACTOR)],
  };
}

function calculated(project: Project): Part {
  const { symbols } = project;
  const { sheet, plants, lacking } = writePlants(project);
  const { generation, factor, started, mustRun, cdm } = plants;
  const margin = (formula: Term, needs: string): Pick<Equation, "unit" | "formula"> => ({
    unit: UNITS.perMWh,
    formula: () =>
      f`IF(AND(${lacking}=0,${symbols.isReady(needs)}),${formula},${VERDICTS.incomplete})`,
  });
  const [method, asOf] = [symbols.formula("{OM_method}"), symbols.formula("{BM_date}")];
  return {
    parameters: {
      "Emission factor of the grid": [
        {
          symbol: "OM_method",
          description:
            "Operating margin: simple, which leaves out low-cost and must-run units, or average",
          unit: { ...oneOf(["simple", "average"]), label: "" },
          example: "simple",
        },
        {
          symbol: "BM_date",
          description: "Date from which the build margin counts ten years back",
          unit: UNITS.date,
          example: project.firstDay,
        },
        {
          symbol: "w_OM",
          description: "Weight of the operating margin; 25% after the first crediting period",
          unit: UNITS.efficiency,
          default: { value: DEFAULT_OM_WEIGHT, source: "TOOL07, first crediting period" },
          limits: { min: DEFAULT_OM_WEIGHT / 2, max: DEFAULT_OM_WEIGHT, by: "TOOL07" },
        },
        {
          symbol: "EF_grid,OM",
          description: "Operating margin",
          reference: "TOOL07 eq. 3",
          written: 'SUMOVER("m",{EG_m}*{EF_EL,m})/SUMOVER("m",{EG_m})',
          where:
            "EG_m is the net generation of unit m, and EF_EL,m its emission factor. The simple margin leaves out low-cost and must-run units",
          ...margin(f`EF.OM(${[method, generation, factor, mustRun]})`, "{OM_method}"),
        },
        {
          symbol: "EF_grid,BM",
          description: "Build margin",
          reference: "TOOL07 eq. 15",
          written: 'SUMOVER("m",{EG_m}*{EF_EL,m})/SUMOVER("m",{EG_m})',
          where: "m is a unit in the build margin",
          ...margin(f`EF.BM(${[generation, factor, started, asOf, cdm]})`, "{BM_date}"),
        },
        {
          symbol: GRID_FACTOR,
          name: "EF_grid",
          description: "Combined margin",
          unit: UNITS.perMWh,
          reference: "TOOL07 eq. 16",
          formula: "EF.CM({EF_grid,OM},{EF_grid,BM},{w_OM})",
        },
      ],
    },
    missing: [{ sheet, count: () => lacking, list: generation, takesRows: true }],
    checks: [
      isPlausible(`{${GRID_FACTOR}}`, `the units' factors on ${sheet}`),
      {
        label:
          "Low-cost and must-run units make under half the generation, as a simple margin needs",
        findings: [
          {
            when: f`AND(${method}=${"simple"},SUMIF(${mustRun},${"yes"},${generation})>=SUMIF(${mustRun},${"no"},${generation}),${lacking}=0)`,
            verdict: "warning",
            says: "they do not in this year: show that TOOL07 allows it, or take the average margin",
          },
        ],
      },
    ],
  };
}

function writePlants(project: Project): { sheet: string; plants: Refs<Key>; lacking: Ref } {
  const { book, symbols, example, firstDay } = project;
  const sheet = book.sheet("Grid", {
    widths: [22, 16, 17, 15, 13, 14, 13],
    orientation: "portrait",
    marksRefused: true,
  });
  sheet.title("Power plants of the grid");
  sheet.note(
    "List every unit with its latest year's figures. For more units, insert rows above the last. " +
      "The margins stand among the parameters.",
  );
  sheet.sourceRow();
  const count = cell("formula", () => lackingIn(plants, KINDS), LACKING);
  const [, lacking] = sheet.row(["Entries missing", count]);
  sheet.skip();

  const { year } = calendarDate(firstDay);
  const entry = (column: number): Pick<Column<Key>, "role" | "value"> => ({
    role: "optional",
    value: (_, index) => {
      const value = example ? (EXAMPLE_PLANTS.at(index)?.[column] ?? null) : null;
      return column === 3 && value !== null ? serialOf(year - Number(value), 6, 1) : value;
    },
  });
  const plants: Refs<Key> = table<Key>(sheet, {
    rows: PLANT_ROWS,
    freeze: 1,
    columns: {
      name: { heading: "Unit", ...entry(0) },
      generation: { heading: "Net generation\nMWh", ...KINDS.generation, ...entry(1) },
      factor: { heading: "Emission factor\ntCO2/MWh", ...KINDS.factor, ...entry(2) },
      started: { heading: "First supplied\nthe grid", ...KINDS.started, ...entry(3) },
      mustRun: { heading: "Low-cost or must-run", ...KINDS.mustRun, ...entry(4) },
      cdm: { heading: "Registered CDM project", ...KINDS.cdm, ...entry(5) },
      sample: {
        heading: "In the build margin",
        numberFormat: '"yes";;',
        align: "center",
        role: "formula",
        value: (_, index, { generation, started, cdm }) => {
          const sample = f`EF.BMSAMPLE(${[generation, started, symbols.formula("{BM_date}"), cdm]})`;
          const isReady = symbols.formula("ISNUMBER({EF_grid,BM})");
          return index === 0 ? f`IF(${isReady},${sample},0)` : null;
        },
      },
    },
  }).columns;
  return { sheet: sheet.name, plants, lacking: lacking.fixed };
}
