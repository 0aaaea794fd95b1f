/** A report is written only from a workbook whose figures can be claimed. */
import { InputError } from "../src/errors";
import { isCalculated } from "../templates/record";
import { VERDICTS } from "../templates/roles";
import { cellAddress, onSheet } from "../xlsx/addresses";
import { isBlank, type Cells } from "./cells";
import type { Figure, Place } from "./content";

const MOST_REASONS = 5;

export const addressOf = ({ sheet, row, column }: Place): string =>
  onSheet(sheet, cellAddress(row, column));

export function refusal(reason: string): InputError {
  return new InputError(`No report was written. ${reason}`);
}

/** A row that ends in a verdict. */
export interface Verdict {
  readonly cells: readonly Figure[];
  readonly verdict: Figure;
}

export function verdictsOn(cells: Cells, sheetKey: string): Verdict[] {
  const { name = "", rows = 0, columns = 0 } = cells.sheet(sheetKey) ?? {};
  return Array.from({ length: rows }, (_, row) => cells.row(name, row, columns)).flatMap((row) => {
    const verdict = row.find(
      (cell) => cells.record.cellAt(name, cell.row, cell.column)?.role === "check",
    );
    return verdict && !isBlank(verdict) ? [{ cells: row.slice(0, verdict.column), verdict }] : [];
  });
}

export const warns = ({ text }: Figure): boolean => text.startsWith(VERDICTS.warning);
const stands = (verdict: Figure): boolean =>
  verdict.text.startsWith(VERDICTS.pass) || warns(verdict);

/** `checks` give the reasons for the workbook's one verdict. */
export function requireSound(
  verdict: Figure | undefined,
  checks: readonly Verdict[],
): asserts verdict {
  if (!verdict)
    throw refusal("The workbook's verdict was deleted. Update the workbook to restore it.");
  if (stands(verdict)) return;
  const reasons = checks
    .filter((check) => !stands(check.verdict))
    .slice(0, MOST_REASONS)
    .map(
      ({ cells: [label], verdict }) => `\n${addressOf(verdict)}, ${label.text}. ${verdict.text}.`,
    );
  throw refusal(
    `The workbook's verdict is "${verdict.text}". Correct this first:${reasons.join("")}`,
  );
}

/** The sheets' own checks cannot see a number that was typed over a formula. */
export function requireFormulas({ record }: Cells): void {
  for (const { name, layout } of record.sheets) {
    for (const { row: top, rows, slots } of layout.bands) {
      for (const { column } of slots.filter(isCalculated)) {
        for (let row = top; row < top + rows; row++) {
          if (record.cellAt(name, row, column)?.isAsWritten !== false) continue;
          throw refusal(
            `${addressOf({ sheet: name, row, column })} no longer holds the template's formula. ` +
              "Undo that change, or update the workbook, which restores the formula and keeps your entry.",
          );
        }
      }
    }
  }
}
