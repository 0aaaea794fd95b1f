/** Puts the carried cells into a description. */
import { cellAddress } from "../../xlsx/addresses";
import { blocksOf, gridOf } from "../blocks";
import type { Content, Format, SheetDescription } from "../description";
import type { Position } from "../record/map";

export interface Filling extends Position {
  readonly content: Content;
  /** Of a cell that the template gives no format. */
  readonly numberFormat?: string;
}

export function filled(sheet: SheetDescription, all: readonly Filling[]): SheetDescription {
  const fillings = all.filter((one) => one.sheet === sheet.name);
  if (fillings.length === 0) return sheet;
  const grid = gridOf(sheet);
  const formats: Format[] = [];
  for (const { row, column, content, numberFormat } of fillings) {
    (grid[row] ??= [])[column] = content;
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
