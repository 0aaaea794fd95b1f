import { tokenize } from "@borgar/fx";
import { cellAddress, onSheet } from "../../../xlsx/addresses";
import type { Content, WorkbookDescription } from "../../../templates/description";
import { copied } from "./scaffold";

const isFormula = (content: Content) => typeof content === "object" && content !== null;

/**
 * Inserts a row on a sheet as Excel would, so that it gets the index `row`. It is a copy of the row
 * above, or else empty. The preview has no such command, so this works on the description.
 */
export function insertRow(
  { sheets, names }: WorkbookDescription,
  target: string,
  row: number,
  fill: "copy" | "empty",
): WorkbookDescription {
  const moved = (range: string) =>
    range.replace(/\d+(?!.*!)/g, (number) => `${Number(number) + (Number(number) > row ? 1 : 0)}`);
  const adjusted = (content: Content, sheet: string): Content => {
    if (!isFormula(content)) return content;
    const tokens = tokenize(content.formula).map(({ type, value }) => {
      const isThere = value.includes("!")
        ? value.startsWith(onSheet(target, ""))
        : sheet === target;
      return type === "range" && isThere ? moved(value) : value;
    });
    return { formula: tokens.join("") };
  };
  const copy = (content: Content, column: number): Content => {
    if (fill === "empty") return null;
    const [from, to] = [cellAddress(row - 1, column), cellAddress(row, column)];
    return isFormula(content) ? { formula: copied(content.formula, from, to) } : content;
  };
  return {
    names: names.map((one) => (one.sheet === target ? { ...one, range: moved(one.range) } : one)),
    sheets: sheets.map((sheet) => {
      const blocks = sheet.blocks.map((block) => {
        const cells = block.cells.map((line) => line.map((one) => adjusted(one, sheet.name)));
        if (sheet.name !== target) return { ...block, cells };
        const above = cells[row - 1 - block.row];
        if (above) cells.splice(row - block.row, 0, above.map(copy));
        return { ...block, row: block.row + (block.row >= row ? 1 : 0), cells };
      });
      if (sheet.name !== target) return { ...sheet, blocks };
      const formats = sheet.formats.map((format) => ({ ...format, range: moved(format.range) }));
      return { ...sheet, blocks, formats };
    }),
  };
}
