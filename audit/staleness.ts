import { shown } from "../functions/arguments";
import { errorIn } from "../xlsx/sheet";
import { pacer, type Task } from "../xlsx/task";
import type { Stored } from "../xlsx/values";
import type { Workbook } from "../xlsx/workbook";
import { Calculator } from "./formulas/calculator";
import { placeOf } from "./formulas/references";
import { isUncalculated } from "./formulas/spills";
import { isCalculatedByHand, staleResults, type StaleResult } from "./formulas/stale";
import { callsIn } from "./formulas/syntax";

export const RECALCULATE = "Recalculate with Ctrl+Alt+F9, and set calculation to automatic.";

const told = (value: Stored): string =>
  typeof value === "number" ? shown(value) : (errorIn(value) ?? JSON.stringify(value));

export const staleReason = ({ stored, fresh }: StaleResult): string =>
  `shows ${told(stored)}, but its inputs give ${told(fresh)}.`;

/** Why the results that the file stores cannot be relied on, with the fix. Undefined if they can. */
export async function whyStale(workbook: Workbook, task: Task = {}): Promise<string | undefined> {
  for (const sheet of workbook.sheets) {
    const cell = sheet.formulas.find(
      (each) =>
        each.value === undefined ||
        (isUncalculated(each) && callsIn(each.formula?.text ?? "").length > 0),
    );
    if (!cell) continue;
    const place = placeOf({ sheet, row: cell.row, column: cell.column });
    return `${place} was not calculated when the file was saved. Open it with the add-in, recalculate and save it.`;
  }
  const pace = pacer(task, "Checking the stored results", 0.5, 1);
  const [first] = await staleResults(workbook, new Calculator(workbook), pace);
  if (first) return `${placeOf(first.at)} ${staleReason(first)} ${RECALCULATE}`;
  if (!isCalculatedByHand(workbook)) return undefined;
  return `Calculation is set to manual, so any result may be out of date. ${RECALCULATE}`;
}
