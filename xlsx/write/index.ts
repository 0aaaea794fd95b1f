/**
 * The writer. It changes a file's parts and leaves the others as they are; a new workbook starts
 * as an empty file. No kept library does that, nor writes dynamic arrays or an add-in's binding.
 */
export { ADD_IN_ID, bindAddIn, unbindAddIn } from "./addIn";
export { leftBehind, type Bequest } from "./bequest";
export { cellXml, MAX_FORMULA_LENGTH, type CellContent, type SheetContent } from "./cells";
export { dynamicArrayMark, dynamicArrayMetadata } from "./dynamicArrays";
export { layoutEdits } from "./layoutEdits";
export { SheetEdits, type Change } from "./sheetEdits";
export { addSheets, freeName, NewSheet, writeSheet } from "./sheets";
export { Styles } from "./styles";
export { emptyPackage, recalculateOnOpening, replaceTabs } from "./workbook";
export type { NameEntry, TabEntry } from "./workbook";
