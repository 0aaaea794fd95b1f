import { NoNativeForm } from "../../functions/native/form";
import { onSheet } from "../../xlsx/addresses";
import { MAX_FORMULA_LENGTH } from "../../xlsx/write";
import { withoutSheet, withPrefixes } from "../formulas/syntax";

/** The longest formula that a person can be asked to read. */
export const READABLE_LENGTH = 400;

/** The formula as the file stores it on that sheet. */
export function storedFormula(formula: string, sheet: string): string {
  const stored = withPrefixes(withoutSheet(formula, onSheet(sheet, "")));
  if (stored.length <= MAX_FORMULA_LENGTH) return stored;
  throw new NoNativeForm("its native formula would be longer than Excel allows");
}
