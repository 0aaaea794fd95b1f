/** The only code that calls the Office API. */
export { listing, remove } from "./addition";
export { calculatesManually, waitFor, whenCalculated } from "./calculation";
export { openAsNewWorkbook, readWorkbookFile, workbookName } from "./file";
export { hasDarkTheme, hostFacts } from "./host";
export { listTemplates, locateNames, readNames } from "./names";
export { insertPicture } from "./picture";
export { readCells, readValues } from "./read";
export type { Cell, CellValue, Place, PlacedValues } from "./read";
export { stretch, type Work } from "./run";
export {
  goTo,
  insertFormula,
  locateSelection,
  readActiveCell,
  readSelection,
  recalculate,
  watchSelection,
  type PlacedCell,
} from "./selection";
export { readSnapshot } from "./snapshot";
export { applyUpdate, type UpdateOutcome } from "./update/apply";
export { tryUpdate } from "./update/trial";
export { addTemplate, changeWorkbook } from "./write";
export type { Change, Outcome } from "./write";
