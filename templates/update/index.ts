/** Updates a workbook to new answers and to today's templates. docs/update.md has the rules. */
export { changeLines } from "./changes";
export { isTemplateChart } from "./charts";
export { claimNames, claimRows, claimsIn, claimsOf, type ClaimRow } from "./claims";
export { findWorkbooks, type Found } from "./found";
export type * from "./plan";
export { planUpdate } from "./planUpdate";
