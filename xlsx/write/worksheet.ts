/** A worksheet's part. Excel refuses a file whose elements are not in the schema's order. */
import { areaAddress, cellAddress } from "../../xlsx/addresses";
import {
  DEFAULT_ROW_HEIGHT,
  PIXELS_PER_POINT,
  type Layout,
  type Validation,
} from "../workbook/layout";
import type { Sheet } from "../workbook/sheet";
import type { CellWriter } from "./cells";
import { counted, element, escaped, group, NAMESPACES } from "./xml";

/** A stored width counts digits of the default font, padding included. */
const PIXELS_PER_DIGIT = 7;
const A4 = 9;
/** In inches. */
const MARGINS = { left: 0.7, right: 0.7, top: 0.75, bottom: 0.75, header: 0.3, footer: 0.3 };

function view({ frozen: { rows, columns }, showGridlines }: Layout, isActive: boolean): string {
  const pane = element("pane", {
    xSplit: columns || undefined,
    ySplit: rows || undefined,
    topLeftCell: cellAddress(rows, columns),
    activePane: (rows > 0 ? "bottom" : "top") + (columns > 0 ? "Right" : "Left"),
    state: "frozen",
  });
  const attributes = { showGridLines: showGridlines, tabSelected: isActive, workbookViewId: 0 };
  return group("sheetViews", element("sheetView", attributes, rows + columns > 0 && pane));
}

function columns({ columnWidths }: Layout): string | false {
  const widths = [...columnWidths]
    .sort(([a], [b]) => a - b)
    .map(([column, points]) => {
      const width = (points * PIXELS_PER_POINT) / PIXELS_PER_DIGIT;
      return element("col", { min: column + 1, max: column + 1, width, customWidth: true });
    });
  return widths.length > 0 && group("cols", widths);
}

function highlights({ highlights }: Layout, { styles, formulas }: CellWriter): string[] {
  return highlights.map((highlight, index) =>
    element(
      "conditionalFormatting",
      { sqref: areaAddress(highlight.area) },
      element(
        "cfRule",
        { type: "expression", dxfId: styles.indexOfHighlight(highlight), priority: index + 1 },
        group("formula", escaped(formulas.text(highlight.formula ?? "=FALSE"))),
      ),
    ),
  );
}

function validation({
  area,
  rule: { list, decimal, wholeNumber } = {},
  alert,
}: Validation): string {
  const bounds = decimal ?? wholeNumber;
  const attributes = {
    type: (list && "list") ?? (decimal ? "decimal" : "whole"),
    operator: bounds?.operator === "GreaterThanOrEqualTo" ? "greaterThanOrEqual" : undefined,
    allowBlank: true,
    showErrorMessage: alert?.showAlert ?? true,
    errorTitle: alert?.title,
    error: alert?.message,
    sqref: areaAddress(area),
  };
  const first = list ? `"${String(list.source).replaceAll('"', '""')}"` : String(bounds?.formula1);
  return element(
    "dataValidation",
    attributes,
    group("formula1", escaped(first)),
    bounds?.formula2 !== undefined && group("formula2", String(bounds.formula2)),
  );
}

export function worksheetXml(
  sheet: Sheet,
  cells: CellWriter,
  isActive: boolean,
  drawingId?: string,
): string {
  const { layout } = sheet;
  const { fitToPages, orientation } = layout;
  return element(
    "worksheet",
    { xmlns: NAMESPACES.sheet, "xmlns:r": NAMESPACES.relationships },
    fitToPages && group("sheetPr", element("pageSetUpPr", { fitToPage: true })),
    view(layout, isActive),
    element("sheetFormatPr", { defaultRowHeight: DEFAULT_ROW_HEIGHT }),
    columns(layout),
    cells.sheetData(sheet),
    counted(
      "mergeCells",
      layout.merges.map((area) => element("mergeCell", { ref: areaAddress(area) })),
    ),
    highlights(layout, cells),
    counted("dataValidations", layout.validations.map(validation)),
    element("pageMargins", MARGINS),
    element("pageSetup", {
      paperSize: A4,
      fitToWidth: fitToPages?.wide,
      fitToHeight: fitToPages?.tall,
      orientation: orientation.toLowerCase(),
    }),
    drawingId && element("drawing", { "r:id": drawingId }),
  );
}
