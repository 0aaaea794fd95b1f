/** The most that one reading of a log takes on. */

/** All of its files together. */
export const MAX_BYTES = 1e9;
/** Over eleven years of minutes, or two months of seconds. */
export const MAX_READINGS = 6e6;
/** Readings of all series together, at eight bytes each. */
export const MAX_VALUES = 60e6;
/** An .xlsx file is held whole, and its cells take several times the room of their XML. */
export const MAX_WORKBOOK_BYTES = 40e6;
export const MAX_UNPACKED_WORKBOOK_BYTES = 200e6;
/** Also the most tags in one file. */
export const MAX_COLUMNS = 2000;
/** Entries in one list of the report. Its counts and totals go on past this. */
export const MAX_LISTED = 100_000;
