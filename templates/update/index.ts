/** Updates a workbook to new answers and to today's templates. docs/update.md has the rules. */
export { changeLines } from "./changes";
export { isTemplateChart } from "./charts";
export { claimNames, claimRows, claimsIn, claimsOf } from "./claims";
export { failuresIn, failuresOf, nameOfChecks } from "./failures";
export { findWorkbooks, type Found } from "./found";
export { ownFormatting } from "./ownFormatting";
export type * from "./plan";
export { planUpdate, planUpdatePaced } from "./planUpdate";
export { updateQuestions } from "./questions";
