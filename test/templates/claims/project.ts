/** Made-up projects of one year, 2027, with a grid factor of 0.9 and no energy of their own. */
import { cellAddress, onSheet } from "../../../xlsx/addresses";
import { serialOf } from "../../../src/dates";
import { ACM0008_V05 } from "../../../templates/acm0008v05";
import { ACM0008_V08 } from "../../../templates/acm0008v08";
import { AMS_III_W } from "../../../templates/amsIIIW";
import { CBM_SEEPS } from "../../../templates/cbmSeeps";
import type { Answers, Template } from "../../../templates/template";
import { cellsOf } from "../support/cells";
import { scaffold, type Scaffold } from "../support/scaffold";

type Entries = Parameters<Scaffold["type"]>[0];

function opener(template: Template, usual: Answers, typed: Entries) {
  return async (answers: Answers, entries: Entries): Promise<Scaffold> => {
    const all = { years: 1, displaced: [], ownEnergy: [], ...usual, ...answers };
    const workbook = (await scaffold(template, all)).confirmAll();
    const inputs = workbook.description.sheets.find(({ name }) => name === "Inputs")!;
    const hasGrid = cellsOf(inputs).some(({ content }) => content === "EF_grid,y");
    return workbook.type({ ...typed, ...(hasGrid && { "EF_grid,y": 0.9 }), ...entries });
  };
}

export const v08 = opener(ACM0008_V08, {}, { GWP_CH4: 28 });
export const v05 = opener(ACM0008_V05, {}, {});
export const seeps = opener(CBM_SEEPS, { metering: false }, {});
export const ams = opener(
  AMS_III_W,
  { nmhc: false },
  { Diameter: 96, Last_drilled: serialOf(2015, 6, 1), Submitted: serialOf(2026, 3, 1) },
);

export const history = (tonnes: number) => ({
  "MT_hist,1": tonnes,
  "MT_hist,2": tonnes,
  "MT_hist,3": tonnes,
});

/** One well in the middle of a panel that starts in 2027, with t of its 10 m of coal de-stressed. */
export function withWell(workbook: Scaffold, t: number, reached: number | null, tonnes: number[]) {
  const { book } = workbook;
  const { row } = book.workbook.locate("Wells_name").area;
  book.set("Panels_corners", [
    ["A", 0, 0, 2027],
    ["A", 2000, 0, null],
    ["A", 2000, 2000, null],
    ["A", 0, 2000, null],
  ]);
  const cells = ["W", 1000, 1000, 10, t, 12, null, reached, null];
  book.set(onSheet("Wells", cellAddress(row, 0)), [cells]);
  book.set(onSheet("Wells", cellAddress(row, cells.length + 1)), [tonnes]);
  return workbook;
}

/** Types rows into a sheet, from its first input cell. */
export function withRows(workbook: Scaffold, sheet: string, rows: number[][]) {
  const cells = cellsOf(workbook.description.sheets.find(({ name }) => name === sheet)!);
  workbook.book.set(cells.find(({ role }) => role === "input")!.address, rows);
  return workbook;
}

export const MONTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** Five years with the same demand on every day. A tonne of it that goes unmet leaks 5 tCO2. */
export function withDemand(workbook: Scaffold, tonnes: number) {
  const rows = MONTHS.map((days) => Array(5).fill((tonnes * days) / 365));
  return withRows(workbook, "Thermal history", rows).type({ NCV_CH4: 50, NCV_AF: 25, EF_AF: 0.1 });
}

/** No claim stands, and a failed check names the entry to correct. */
export function expectStop(workbook: Scaffold, naming: RegExp) {
  const failures = workbook.findings().filter((finding) => finding.startsWith("FAILED"));
  expect(failures).toContainEqual(expect.stringMatching(naming));
  expect(workbook.claim).toBe("FAILED");
}
