/** The builder on which templates are written. test/templates/kit.test.ts shows it in use. */
export { daysKey } from "../record/keys";
export * from "./book";
export { cell, type Cell, type Style, type Value } from "./cell";
export * from "./checks";
export * from "./formula";
export * from "./kinds";
export * from "./parameters";
export * from "./pinned";
export * from "./sheet";
export * from "./table";
