import type { Workbook } from "../../xlsx/workbook";
import { unbindAddIn } from "../../xlsx/write";
import { functionId } from "../formulas/syntax";

export { ADD_IN_ID, recalculateOnOpening } from "../../xlsx/write";

export function removeBinding(workbook: Workbook): void {
  unbindAddIn(workbook, (name) => functionId(name) !== undefined);
}
