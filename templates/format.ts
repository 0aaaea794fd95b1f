/** Raise it only when an older release could no longer read the record of a newer workbook. */
export const FORMAT_VERSION = 2;

/**
 * Each scaffolded template has this defined name (with its copy's suffix) over two cells, one above
 * the other: the template's id and the format version.
 */
export const RECORD_NAME = "Firedamp_template";
