/** A range's `format`, `dataValidation` and `conditionalFormats`. */
import type { Area } from "../../xlsx/addresses";
import { checkSyntax } from "../engine/pattern";
import { overlap } from "../workbook/areas";
import type { Highlight, Layout, Style, Validation } from "../workbook/layout";
import { Refusal } from "../workbook/values";
import { between, colour, flag, oneOf, setters, text } from "./checks";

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

function checkRule(rule: Excel.DataValidationRule): void {
  oneOf(Object.keys(rule).join(), "list", "decimal", "wholeNumber");
  const bounds = rule.decimal ?? rule.wholeNumber;
  if (!bounds) {
    text(rule.list?.source, 255);
    return;
  }
  const least = between(bounds.formula1, -Infinity, Infinity);
  if (oneOf(bounds.operator, "Between", "GreaterThanOrEqualTo") === "Between") {
    between(bounds.formula2, least, Infinity);
  }
}

export function dataValidation(layout: Layout, area: Area): object {
  const validation: Validation = { area };
  return setters({
    rule: (rule: Excel.DataValidationRule) => {
      checkRule(rule);
      if (layout.validations.some((other) => overlap(other.area, area))) {
        throw new Refusal("Some of these cells have a validation rule already.");
      }
      layout.validations.push(Object.assign(validation, { rule }));
    },
    errorAlert: (alert: Excel.DataValidationErrorAlert) => {
      oneOf(alert.style, "Stop");
      validation.alert = {
        ...alert,
        title: text(alert.title, 32),
        message: text(alert.message, 225),
      };
    },
  });
}

export function conditionalFormats(layout: Layout, area: Area): object {
  const add = (type: unknown): object => {
    oneOf(type, "Custom");
    const highlight: Highlight = { area };
    // The newest rule has the top priority.
    layout.highlights.unshift(highlight);
    const formula = (entry: string): void => {
      checkSyntax(entry);
      highlight.formula = entry.replace(/^=?/, "=");
    };
    const format = {
      font: setters({ color: (color) => (highlight.color = colour(color)) }),
      fill: setters({ color: (color) => (highlight.fill = colour(color)) }),
    };
    return { custom: { rule: setters({ formula }), format } };
  };
  return { add };
}
