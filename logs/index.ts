/** From a logger's files to hours: `inspectLog` until no question is open, then `reduceLog`. */
export { CHANNELS, CHANNELS_OF, type ChannelFacts, type Unit } from "./channels";
export { inspectLog } from "./inspect";
export { MAX_BYTES, MAX_LISTED, MAX_READINGS } from "./limits";
export { labelOf, NO_COLUMN } from "./plan/picking";
export { reduceLog, type ReduceOptions } from "./reduce";
export type * from "./results";
export * from "./settings";
export * from "./site/answers";
export type * from "./site/results";
export { blobSource, bytesSource, gridSource, type GridOrigin, type LogSource } from "./source";
export { reportTables, type ReportTable } from "./tables";
export { isoTime } from "./time";
export * from "./flareHours";
export { byMonth } from "./reduce/findings";
