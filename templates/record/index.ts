/** A workbook's record of its answers, and of what each of its cells is. */
export { daysIn, daysKey, hourIn, hourKey, type CellKey } from "./keys";
export { isCalculated, isEntry } from "./layout";
export { BookMap, type Position } from "./map";
export { placeOfName, valuesOfName } from "./names";
export { notesEdit, readRecord, readRecords, type WorkbookRecord } from "./read";
export { RECORD_SHEET, RECORD_SHEET_NAME, type Notes } from "./stored";
