/**
 * From loggers' files to hours. `plan/` finds the series in any layout, `series/` reads each with
 * its own times, `join/` joins a device's series, and `dataReport/` accounts for every row.
 * Call `inspectSite` or `inspectLog` until no question is open, then `readSite` or `reduceLog`.
 */
export { CHANNELS, CHANNELS_OF, type ChannelFacts, type Unit } from "./channels";
export * from "./flareHours";
export { MAX_BYTES, MAX_LISTED, MAX_READINGS } from "./limits";
export { labelOf, NO_COLUMN } from "./plan/picking";
export { byMonth } from "./dataReport/findings";
export { reportTables, type ReportTable } from "./dataReport/tables";
export type * from "./results";
export type { ReduceOptions } from "./series/readTables";
export * from "./settings";
export { inspectLog, reduceLog } from "./singleLog";
export { inspectSite, readSite } from "./site";
export * from "./site/answers";
export { siteAnswersIn } from "./site/checkAnswers";
export type * from "./site/results";
export { blobSource, bytesSource, gridSource, type GridOrigin, type LogSource } from "./source";
export { isoTime } from "./time";
