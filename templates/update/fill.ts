/** Puts the carried cells into a description. */
import { cellAddress } from "../../xlsx/addresses";
import { blocksOf, gridOf } from "../blocks";
import type { Format, SheetDescription } from "../description";
import type { Carried } from "./carry";
import type { Formulas } from "./formulas";

export function filled(
  sheet: SheetDescription,
  carried: readonly Carried[],
  formulas: Formulas,
): SheetDescription {
  const own = carried.filter(({ to }) => to.sheet === sheet.name);
  if (own.length === 0) return sheet;
  const grid = gridOf(sheet);
  const formats: Format[] = [];
  for (const { from, to } of own) {
    const { row, column } = to;
    (grid[row] ??= [])[column] = formulas.carried(from, sheet.name);
    // The template gives its own cells their format.
    const numberFormat = from.slot ? undefined : from.cells.numberFormat?.(from.row, from.column);
    if (numberFormat && numberFormat !== "General") {
      formats.push({ range: cellAddress(row, column), numberFormat });
    }
  }
  return {
    ...sheet,
    blocks: blocksOf(grid, (content) => content ?? null),
    formats: [...sheet.formats, ...formats],
  };
}
