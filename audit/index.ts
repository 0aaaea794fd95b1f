/** The verifier's copy and the workbook check: pure functions over the bytes of an .xlsx file. */
export { checkWorkbook } from "./check";
export type { Finding } from "./check/findings";
export { plainCopy, type PlainCopy } from "./plain";
export type { CallRecord } from "./plain/calls";
export { findingsSummary, resultsSummary, summaryOf } from "./summaries";
export type { Task } from "../xlsx/task";
export { whyStale } from "./staleness";
