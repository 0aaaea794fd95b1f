/**
 * Coal bed methane from surface wells, for ACM0008 v05 and v08: the sheets Wells, Panels, Zones and Well tests.
 * It defines the yearly symbols {CBM_PJ,y}, all that the wells give, and {CBM_e,y}, the eligible part.
 */
import { METHANE_DENSITY_20C } from "../../src/methodologies/common";
import { KG_PER_TONNE } from "../../src/units";
import { COAL_DENSITY } from "../../src/wells/zone";
import { levelIn, type Equation, type Part, type Project } from "../frame";
import { f, type Ref } from "../kit";
import { misfits, wellChecks } from "./checks";
import { creditedEnergy, eligibleGas, type EnergySource } from "./eligible";
import { writeEntryTests } from "./entryTests";
import { exampleWells } from "./example";
import { wellsOptions, type WellsOptions, type WellsSpec } from "./options";
import { panelsSheet } from "./panelsSheet";
import { writePanelTests } from "./panelTests";
import { wellsSheet } from "./wellsSheet";
import { zonesSheet } from "./zonesSheet";

export { exampleCbm } from "./example";
export { WELL_NAMES, wellQuestions, type WellsSpec } from "./options";

export interface WellsPart extends Part {
  readonly creditedEnergy: (source: EnergySource) => Equation[];
}

const BOREHOLE_RADIUS_M = 0.1;
const TEST_WIDTHS = [14, ...Array<number>(8).fill(24)];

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
        limits: { min: 0.00065, max: 0.00072, by: "methane at 0 to 25 °C" },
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

export function wellsPart(project: Project, spec: WellsSpec): WellsPart {
  const examples = project.example ? exampleWells(spec) : [];
  const options = wellsOptions(project, spec, examples.length);
  const wells = wellsSheet(project, options, examples, () => verdicts);
  const panels = panelsSheet(project, options);
  const zones = zonesSheet(project, options, wells, panels);
  const sheet = project.book.sheet("Well tests", { widths: TEST_WIDTHS });
  sheet.title("Tests of the wells");
  sheet.note("Nothing is typed here. The checks and each well's status read these tests.");
  const verdicts: Ref = writeEntryTests(sheet, project, options, wells);
  const tests = writePanelTests(sheet, project, wells, panels, zones);
  const sheets = { wells, panels, zones, tests, verdicts };
  return {
    creditedEnergy: (source) => creditedEnergy(project, options, zones, source),
    parameters: parametersOf(options),
    missing: [
      {
        sheet: wells.sheet,
        count: (year) => [
          wells.missing(year),
          f`ISERROR(${zones.horizontal(year)})+${misfits(sheets)}`,
        ],
        list: wells.columns.x,
      },
      { sheet: panels.sheet, count: () => panels.missing, list: panels.x },
    ],
    parts: [eligibleGas(project, options, zones), wellChecks(project, options, sheets)],
  };
}
