/** A saved workbook as a snapshot, with the results that the file stores. */
import { FUNCTIONS } from "../functions/registry";
import { addInId, bareCallee, formulaIn, typedFormula } from "../xlsx/formulas";
import { readStyles } from "../xlsx/read/styles";
import { cellAt, type Sheet } from "../xlsx/sheet";
import type { Workbook } from "../xlsx/workbook";
import type { Content } from "./description";
import type { SheetSnapshot, Snapshot } from "./snapshot";

function typedCallee(callee: string): string {
  const id = addInId(callee);
  return Object.hasOwn(FUNCTIONS, id) ? id.replace("_", ".") : bareCallee(callee);
}

function contentAt(sheet: Sheet, row: number, column: number): Content {
  const cell = cellAt(sheet, row, column);
  if (!cell || cell.anchor) return null;
  const [formula, value] = [formulaIn(cell), cell.value ?? null];
  if (formula !== undefined) return { formula: typedFormula(formula, typedCallee) };
  return typeof value === "object" && value ? { formula: `=${value.basicValue}` } : value;
}

export function snapshotOf(workbook: Workbook): Snapshot {
  const styles = readStyles(workbook).cells;
  const sheetOf = (sheet: Sheet): SheetSnapshot => ({
    name: sheet.name,
    rows: sheet.rows.length,
    columns: sheet.rows.reduce((most, row) => Math.max(most, row?.cells.length ?? 0), 0),
    content: (row, column) => contentAt(sheet, row, column),
    value: (row, column) => (cellAt(sheet, row, column) ?? { value: null }).value,
    numberFormat: (row, column) => styles[cellAt(sheet, row, column)?.style ?? 0]?.numberFormat,
  });
  return {
    sheets: workbook.sheets.map(sheetOf),
    // Excel lists no name of its own, such as that of the print titles.
    names: workbook.names
      .filter(({ name }) => !name.startsWith("_xl"))
      .map(({ name, formula, sheet }) => ({
        name,
        formula: typedFormula(formula, typedCallee),
        scope: sheet?.name,
      })),
  };
}
