/** The self-test's sheet. It uses each feature of the writer, so that a refusal shows up. */
import type { Area } from "../../../xlsx/addresses";
import type { WorkbookDescription } from "../../../templates/description";
import { Naming, type TakenNames } from "../../../templates/naming";
import { CATALOGUE } from "../catalogue";
import { DATA, exampleProbes, HOURS, platformProbes, type Probe } from "./probes";

export interface PlacedProbe extends Probe {
  readonly area: Area;
  readonly isExample: boolean;
}

export interface Scratch {
  readonly sheet: string;
  readonly description: WorkbookDescription;
  readonly probes: readonly PlacedProbe[];
}

const [SHEET, NAME] = ["Firedamp self-test", "Firedamp_self_test"];
const PROBE_COLUMN = 4;

function freeNames(taken: TakenNames): { sheet: string; name: string } {
  const lowered = new Set([...taken.sheets, ...taken.names].map((name) => name.toLowerCase()));
  for (let copy = 1; ; copy++) {
    const naming = new Naming(copy);
    const names = { sheet: naming.sheet(SHEET), name: naming.name(NAME) };
    if (!Object.values(names).some((name) => lowered.has(name.toLowerCase()))) return names;
  }
}

/** One below the other, each with room to spill. */
function place(platform: Probe[], examples: Probe[]): PlacedProbe[] {
  let row = 0;
  return [...platform, ...examples].map((probe) => {
    const area = { row, column: PROBE_COLUMN, rows: probe.rows ?? 1, columns: probe.columns ?? 1 };
    row += area.rows;
    return { ...probe, area, isExample: examples.includes(probe) };
  });
}

export function describeScratch(taken: TakenNames): Scratch {
  const { sheet, name } = freeNames(taken);
  const probes = place(platformProbes(name), exampleProbes(CATALOGUE));
  const hours = Array.from({ length: HOURS }, (_, i) => [i + 1, { formula: `=A${i + 1}/10000` }]);
  const description: WorkbookDescription = {
    names: [{ name, sheet, range: DATA.methane }],
    sheets: [
      {
        name: sheet,
        blocks: [
          { row: 0, column: 0, cells: hours },
          { row: 0, column: 2, cells: [[0.9], [null], [{ formula: "=NA()" }]] },
          ...probes.map(({ area, content }) => ({ ...area, cells: [[content]] })),
        ],
        formats: [{ range: DATA.efficiency, role: "formula", numberFormat: "0.00%" }],
        columnWidths: [10, 10, 10, 4, 16],
        frozen: { rows: 1, columns: 1 },
        orientation: "portrait",
        validations: [
          { range: "C1", rule: { kind: "decimal", min: 0, max: 1 }, message: "A fraction." },
        ],
        highlights: [{ range: "C1", formula: "=C1>0", tone: "good" }],
        charts: [
          {
            kind: "column",
            title: "Self-test",
            range: "P2:V16",
            categories: "A1:A5",
            categoryTitle: "Hour",
            valueTitle: "Efficiency",
            series: [{ name: "Efficiency", values: "B1:B5" }],
          },
        ],
      },
    ],
  };
  return { sheet, description, probes };
}
