/**
 * Which stored results the copy carries. LibreOffice shows a stored result without calculating it,
 * whatever the file asks, so one that is not confirmed is left out.
 */
import { errorIn, type Cell, type Sheet } from "../../xlsx/sheet";
import { pacer, type Task } from "../../xlsx/task";
import type { Region, Workbook } from "../../xlsx/workbook";
import { runsOf } from "../areas";
import { Calculator } from "../formulas/calculator";
import { confirmResults } from "../formulas/confirmed";
import { outsideNeed, pivotTablesOn } from "../formulas/outside";
import { eachCell, filledBy } from "../formulas/references";
import { iterates, staleResults, withDependents } from "../formulas/stale";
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
};
const STEP = "Checking the stored results";

/**
 * Also takes what is known to be wrong out of the workbook as it was read. What is merely not
 * confirmed stays there, as the layout of the working and the add-in's sums need it.
 */
export async function judgeResults(workbook: Workbook, task: Task): Promise<Results> {
  const { confirmed, refuted, circular } = await confirmResults(
    workbook,
    pacer(task, STEP, 0.5, 0.58),
  );
  const asSaved = new Calculator(workbook);
  const stale = await staleResults(workbook, asSaved, pacer(task, STEP, 0.58, 0.6), confirmed);
  const sources = stale.map(({ at, source }) => filledBy({ sheet: at.sheet, cell: source }));
  const wrong = withDependents(workbook, asSaved, sources);
  for (const { sheet, cell } of refuted) {
    // A call that showed an error stays one.
    const staysError = errorIn(cell.value) && callsIn(cell.formula?.text ?? "").length > 0;
    if (!staysError) eachCell(filledBy({ sheet, cell }), (each) => wrong.add(each));
  }
  const tables = workbook.sheets.flatMap((sheet) =>
    sheet.dataTables.map((area) => ({ ...area, sheet, why: WHY.dataTable })),
  );
  const tabled = withDependents(workbook, asSaved, tables);
  const circled = withDependents(
    workbook,
    asSaved,
    iterates(workbook) ? circular.map(filledBy) : [],
  );

  const unconfirmed: Unconfirmed[] = [...tables];
  const unstored = new Map<Sheet, Set<Cell>>();
  let leftOut = 0;
  for (const sheet of workbook.sheets) {
    const bare = new Set<Cell>();
    for (const cell of sheet.formulas.filter((each) => !confirmed.has(each))) {
      const region = filledBy({ sheet, cell });
      const need = outsideNeed(cell.formula?.text ?? "", asSaved.resolver);
      const why =
        (need && `It needs ${need}.`) ||
        (tabled.has(cell) && WHY.dataTable) ||
        (circled.has(cell) && WHY.circle);
      if (why) unconfirmed.push({ ...region, why });
      if (!why || wrong.has(cell)) eachCell(region, (each) => bare.add(each));
    }
    for (const region of pivotTablesOn(workbook, sheet))
      unconfirmed.push({ ...region, why: WHY.pivot });
    for (const { value } of bare) if (value !== undefined && value !== null) leftOut++;
    unstored.set(sheet, bare);
  }
  for (const cell of wrong) cell.value = undefined;
  return { confirmed, unstored, leftOut, stale: stale.length, unconfirmed };
}

/** Neighbours with one reason, as one range. */
export const unconfirmedRuns = ({ sheets }: Workbook, { unconfirmed }: Results): Unconfirmed[] =>
  sheets.flatMap((sheet) =>
    runsOf(
      unconfirmed.filter((region) => region.sheet === sheet),
      ({ why }) => why,
    ).map(({ items: [{ why }], ...area }) => ({ ...area, sheet, why })),
  );
