/**
 * Coal bed methane from surface wells, for ACM0008 v05 and v08: the sheets Wells, Panels and Zones.
 * It defines the yearly symbols {CBM_PJ,y}, all that the wells give, and {CBM_e,y}, the eligible part.
 */
import { METHANE_DENSITY_20C } from "../../src/methodologies/common";
import { KG_PER_TONNE } from "../../src/units";
import { COAL_DENSITY } from "../../src/wells/zone";
import { levelIn, typedAfresh, UNITS, type Equation, type Part, type Project } from "../frame";
import { f, type Ref } from "../kit";
import { enteredWithoutOverlap, wellChecks } from "./checks";
import { exampleWells } from "./example";
import { REFERENCES, wellsOptions, type WellsOptions, type WellsSpec } from "./options";
import { panelsSheet } from "./panelsSheet";
import { wellsSheet } from "./wellsSheet";
import { zonesSheet, type Zones } from "./zonesSheet";

export { exampleCbm } from "./example";
export { WELL_NAMES, wellQuestions, type WellsSpec } from "./options";

export interface WellsPart extends Part {
  /** tCH4 with wells down, from the first year to the one with this index. */
  readonly capturedSoFar: (year: number) => Ref;
  readonly capturedIn: (year: number) => Ref;
  /** For each well, the year in which mining enters its zone: from 1, with 0 for "not yet". */
  readonly reached: Ref;
}

const BOREHOLE_RADIUS_M = 0.1;

function parametersOf({ isPooled, version }: WellsOptions): Part["parameters"] {
  return {
    Wells: [
      {
        symbol: "ρ_coal",
        name: "Density_coal",
        description: "Density of the coal",
        unit: levelIn("t/m³", 2, 0.5, 5),
        default: { value: COAL_DENSITY, source: `ACM0008 ${version}` },
        frequency: "Each crediting period",
      },
      {
        symbol: "ρ_CBM",
        name: "Density_CBM",
        description: "Density of methane at the conditions for which the gas content is stated",
        unit: levelIn("t/m³", 6, 0.0006, 0.0008),
        default: {
          value: METHANE_DENSITY_20C / KG_PER_TONNE,
          source: `ACM0008 ${version}, at 20 °C`,
        },
      },
      {
        symbol: "r_well",
        description: "Radius of a borehole, by which a well is found to stand in a panel",
        unit: levelIn("m", 2, 0.01, 0.5),
        default: { value: BOREHOLE_RADIUS_M, source: "nominal" },
      },
      isPooled && {
        symbol: "V_c,0",
        description: "Methane that all wells gave before the first day, which is never credited",
        unit: levelIn("m³", 0, 0, 1e12),
        example: 0,
      },
    ],
  };
}

function rowsOf(project: Project, options: WellsOptions, zones: Zones): Equation[] {
  const references = REFERENCES[options.version];
  return [
    {
      symbol: "CBM_PJ,y",
      description: "Methane from all wells",
      unit: UNITS.tCH4,
      reference: zones.sheet,
      formula: (year) => f`SUM(${zones.captured.inYear(year)})`,
    },
    {
      symbol: "ES_h,y",
      description: "Share of the wells' zones that lies in the coal to be mined",
      unit: UNITS.share,
      reference: references.ESh,
      formula: zones.horizontal,
    },
    {
      symbol: "CBM_e,y",
      description: "Eligible CBM: from wells whose zone mining has entered",
      unit: UNITS.tCH4,
      reference: references.CBMe,
      formula: zones.eligible,
    },
    {
      symbol: "n_apart,y",
      description: "Wells whose zone is entered in the year, yet overlaps no panel",
      unit: UNITS.count,
      reference: zones.sheet,
      formula: (year) => enteredWithoutOverlap(project, zones, year),
    },
  ];
}

export function wellsPart(project: Project, spec: WellsSpec): WellsPart {
  const examples = project.example ? exampleWells(spec) : [];
  const options = wellsOptions(project, spec, examples.length);
  const wells = wellsSheet(project, options, examples);
  const panels = panelsSheet(project, spec);
  const zones = zonesSheet(project, options, wells, panels);
  return {
    capturedSoFar: zones.captured.soFar,
    capturedIn: zones.captured.inYear,
    reached: zones.reached,
    parameters: parametersOf(options),
    calculation: { "Eligible methane": rowsOf(project, options, zones) },
    missing: [
      {
        sheet: wells.sheet,
        count: (year) =>
          f`${wells.missing(year)}+ISERROR(${zones.horizontal(year)})+${zones.misfits}`,
        list: wells.columns.x,
      },
      { sheet: panels.sheet, count: () => panels.missing, list: panels.x },
    ],
    checks: [
      ...wellChecks(wells, panels, zones),
      project.monitoring && typedAfresh("total of the wells' gas", ["CBM_PJ,y"]),
      {
        description: "Each zone overlaps a panel in the year in which mining enters it",
        yearly: true,
        passes: "{n_apart,y}=0",
        otherwise: "warning",
        says: "a well's earlier gas earns nothing: check its place and the year on the map",
      },
    ],
  };
}
