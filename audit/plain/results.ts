/**
 * Which stored results the copy carries. LibreOffice shows a stored result without calculating it,
 * whatever the file asks, so one that is not confirmed is left out.
 */
import type { Area } from "../../xlsx/addresses";
import { cellAt, errorIn, type Cell, type Sheet } from "../../xlsx/sheet";
import { pacer, type Task } from "../../xlsx/task";
import type { Region, Workbook } from "../../xlsx/workbook";
import { runsOf } from "../areas";
import { Calculator } from "../formulas/calculator";
import { confirmResults } from "../formulas/confirmed";
import { withDependents } from "../formulas/dependents";
import { NEWER_EXCEL, outsideNeed, pivotTablesOn } from "../formulas/outside";
import { eachCell, filledBy, referencesIn, type Placed } from "../formulas/references";
import { isCalculatedByHand, staleResults } from "../formulas/stale";
import { callsIn } from "../formulas/syntax";

/** Results that stay in the copy, though neither we nor the reader's program can prove them. */
export interface Unconfirmed extends Region {
  readonly why: string;
}

export interface Results {
  /** The formulas whose results are right. */
  readonly confirmed: ReadonlySet<Cell>;
  /** The cells for which the copy stores no result, by sheet. */
  readonly unstored: ReadonlyMap<Sheet, ReadonlySet<Cell>>;
  /** How many of them had one. */
  readonly leftOut: number;
  /** The count of formulas that are known to be out of date, without those that read them. */
  readonly stale: number;
  readonly unconfirmed: Unconfirmed[];
}

const WHY = {
  pivot: "It is a pivot table, which holds the figures of its last refresh.",
  // LibreOffice may open one empty, and a sum of it would then be 0.
  dataTable: "It is a data table, or may depend on one. Not every program calculates those.",
  // LibreOffice may stop far from Excel's result, and show no error.
  circle: "It may depend on a circular reference, which each program solves in its own way.",
  spill: "Its spill may have another size by now. LibreOffice keeps the size that was saved.",
};
const STEP = "Checking the stored results";

const hasCalls = (cell?: Cell): boolean => callsIn(cell?.formula?.text ?? "").length > 0;

function needOf(calculator: Calculator, { sheet, cell }: Placed): string | undefined {
  const text = cell.formula?.text ?? "";
  // The copy writes `B5#` as a range only where the spill was ours.
  const term = /ANCHORARRAY/i.test(text) && !hasCalls(cell) && calculator.termOf(sheet, cell);
  const readsSpill = referencesIn(term || null).some(
    ({ isSpill, region }) => isSpill && !hasCalls(cellAt(region.sheet, region.row, region.column)),
  );
  return readsSpill ? NEWER_EXCEL : outsideNeed(text, calculator.resolver);
}

/**
 * Also takes what is known to be wrong out of the workbook as it was read. What is merely not
 * confirmed stays there, as the layout of the working and the add-in's sums need it.
 */
export async function judgeResults(workbook: Workbook, task: Task): Promise<Results> {
  const { confirmed, refuted, circular, unsized } = await confirmResults(
    workbook,
    pacer(task, STEP, 0.5, 0.58),
  );
  const asSaved = new Calculator(workbook);
  const stale = await staleResults(workbook, asSaved, pacer(task, STEP, 0.58, 0.6), confirmed);
  const sources = stale.map(({ at, source }) => filledBy({ sheet: at.sheet, cell: source }));
  const wrong = withDependents(workbook, asSaved, sources);
  for (const { sheet, cell } of refuted) {
    // A call that showed an error stays one.
    const staysError = errorIn(cell.value) && hasCalls(cell);
    if (!staysError) eachCell(filledBy({ sheet, cell }), (each) => wrong.add(each));
  }
  const tables = workbook.sheets.flatMap((sheet) =>
    sheet.dataTables.map((area) => ({ ...area, sheet, why: WHY.dataTable })),
  );
  const tabled = withDependents(workbook, asSaved, tables);
  // Excel may have gone round a circle though the file does not ask for that.
  const circles = circular.filter(({ cell }) => !confirmed.has(cell));
  const circled = withDependents(workbook, asSaved, circles.map(filledBy));
  const isInDoubt = refuted.length > 0 || isCalculatedByHand(workbook);
  const spills = new Set(isInDoubt ? unsized.map(({ cell }) => cell) : []);

  const unconfirmed: Unconfirmed[] = [...tables];
  const unstored = new Map<Sheet, Set<Cell>>();
  let leftOut = 0;
  for (const sheet of workbook.sheets) {
    const bare = new Set<Cell>();
    for (const cell of sheet.formulas.filter((each) => !confirmed.has(each))) {
      const region = filledBy({ sheet, cell });
      const need = needOf(asSaved, { sheet, cell });
      const whyStored =
        (need && `It needs ${need}.`) ||
        (tabled.has(cell) && WHY.dataTable) ||
        (circled.has(cell) && WHY.circle);
      const why = whyStored || (spills.has(cell) && !hasCalls(cell) && WHY.spill);
      if (why) unconfirmed.push({ ...region, why });
      if (!whyStored || wrong.has(cell)) eachCell(region, (each) => bare.add(each));
    }
    for (const region of pivotTablesOn(workbook, sheet))
      unconfirmed.push({ ...region, why: WHY.pivot });
    for (const { value } of bare) if (value !== undefined && value !== null) leftOut++;
    unstored.set(sheet, bare);
  }
  for (const cell of wrong) cell.value = undefined;
  return { confirmed, unstored, leftOut, stale: stale.length, unconfirmed };
}

/**
 * The results of the user's own formulas that the reader's program may not give alike. Even a stored
 * one is calculated again after an OFFSET, and its function may be too new.
 */
export function resultsToCompare({ sheets }: Workbook, { confirmed }: Results): Region[] {
  return sheets.flatMap((sheet) => {
    const cells: Area[] = [];
    for (const cell of sheet.formulas) {
      const isAtRisk = !confirmed.has(cell) || cell.formula?.text.includes("_xlfn.");
      if (!isAtRisk || hasCalls(cell)) continue;
      eachCell(filledBy({ sheet, cell }), ({ row, column, value }) => {
        if (typeof value === "number" || typeof value === "string")
          cells.push({ row, column, rows: 1, columns: 1 });
      });
    }
    return runsOf(cells, () => "").map((run) => ({ ...run, sheet }));
  });
}

/** Neighbours with one reason, as one range. */
export const unconfirmedRuns = ({ sheets }: Workbook, { unconfirmed }: Results): Unconfirmed[] =>
  sheets.flatMap((sheet) =>
    runsOf(
      unconfirmed.filter((region) => region.sheet === sheet),
      ({ why }) => why,
    ).map(({ items: [{ why }], ...area }) => ({ ...area, sheet, why })),
  );
