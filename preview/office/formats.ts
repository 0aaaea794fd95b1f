/** A range's `format`. */
import type { Area } from "../../xlsx/addresses";
import type { Layout, Style } from "../../xlsx/layout";
import { between, colour, flag, oneOf, setters } from "./checks";

/** Excel's limits, in points. */
const MAX_ROW_HEIGHT = 409;
const MAX_COLUMN_WIDTH = 1342;

function setEach(sizes: Map<number, number>, first: number, count: number, size: number): void {
  for (let index = first; index < first + count; index++) sizes.set(index, size);
}

function border(layout: Layout, area: Area, side: unknown): object {
  const ruled =
    oneOf(side, "EdgeBottom", "InsideHorizontal") === "EdgeBottom"
      ? { ...area, row: area.row + area.rows - 1, rows: 1 }
      : { ...area, rows: area.rows - 1 };
  return setters({
    style: (style) => oneOf(style, "Continuous") && layout.restyle(ruled, { rule: "#000000" }),
    color: (color) => layout.restyle(ruled, { rule: colour(color) }),
  });
}

export function rangeFormat(layout: Layout, area: Area): object {
  const { row, column, rows, columns } = area;
  const apply = (style: Style): void => layout.restyle(area, style);
  const format = setters({
    columnWidth: (width) =>
      setEach(layout.columnWidths, column, columns, between(width, 0, MAX_COLUMN_WIDTH)),
    rowHeight: (height) =>
      setEach(layout.rowHeights, row, rows, between(height, 0, MAX_ROW_HEIGHT)),
    wrapText: (wrap) => apply({ wrap: flag(wrap) }),
    horizontalAlignment: (side) => apply({ align: oneOf(side, "Left", "Center", "Right") }),
    verticalAlignment: (side) => apply({ verticalAlign: oneOf(side, "Top", "Center", "Bottom") }),
  });
  return Object.assign(format, {
    fill: setters({ color: (color) => apply({ fill: colour(color) }) }),
    font: setters({
      color: (color) => apply({ color: colour(color) }),
      bold: (bold) => apply({ bold: flag(bold) }),
      italic: (italic) => apply({ italic: flag(italic) }),
      size: (size) => apply({ size: between(size, 1, MAX_ROW_HEIGHT) }),
    }),
    borders: { getItem: (side: unknown) => border(layout, area, side) },
  });
}
