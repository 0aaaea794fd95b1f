/** A worksheet's part. Excel refuses a file whose elements are not in the schema's order. */
import { areaAddress, cellAddress, type Area } from "../addresses";
import {
  DEFAULT_ROW_HEIGHT,
  POINTS_PER_DIGIT,
  type Highlight,
  type Layout,
  type Link,
  type Validation,
} from "../layout";
import { MAX_COLUMNS } from "../sheet";
import { escaped, tag, type Markup } from "../xml";
import { cellXml, type SheetContent } from "./cells";
import { counted, group } from "./markup";
import { colour, type Styles } from "./styles";

export const WORKSHEET_ORDER = (
  "sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr sheetProtection " +
  "protectedRanges scenarios autoFilter sortState dataConsolidate customSheetViews mergeCells " +
  "phoneticPr conditionalFormatting dataValidations hyperlinks printOptions pageMargins " +
  "pageSetup headerFooter rowBreaks colBreaks customProperties cellWatches ignoredErrors " +
  "smartTags drawing legacyDrawing legacyDrawingHF picture oleObjects controls webPublishItems " +
  "tableParts extLst"
).split(" ");

/** Excel allows about 65,000 links on a sheet. */
const MAX_LINKS = 60_000;
const MAX_BREAKS = 1023;
const A4 = 9;
/** The sheet's name on the left, and the page's number on the right. */
const FOOTER = "&L&A&RPage &P";
/** In inches. */
const MARGINS = { left: 0.7, right: 0.7, top: 0.75, bottom: 0.75, header: 0.3, footer: 0.3 };

export function view(
  { frozen: { rows, columns }, showGridlines }: Layout,
  isActive: boolean,
): string {
  const pane = tag("pane", {
    xSplit: columns || undefined,
    ySplit: rows || undefined,
    topLeftCell: cellAddress(rows, columns),
    activePane: (rows > 0 ? "bottom" : "top") + (columns > 0 ? "Right" : "Left"),
    state: "frozen",
  });
  const attributes = { showGridLines: showGridlines, tabSelected: isActive, workbookViewId: 0 };
  return group("sheetViews", tag("sheetView", attributes, rows + columns > 0 && pane));
}

type Size = Readonly<Record<string, number | boolean | undefined>>;

export function rowSize(points: number | undefined): Size {
  if (points === undefined) return {};
  return points > 0 ? { ht: points, customHeight: true, hidden: undefined } : { hidden: true };
}

export function columnSize(points: number): Size {
  const width = points / POINTS_PER_DIGIT;
  return points > 0 ? { width, customWidth: true, hidden: undefined } : { hidden: true };
}

function columns({ columnWidths }: Layout): Markup {
  const widths = [...columnWidths]
    .sort(([a], [b]) => a - b)
    .map(([at, points]) => tag("col", { min: at + 1, max: at + 1, ...columnSize(points) }));
  return widths.length > 0 && group("cols", widths);
}

function sheetData({ cells, layout }: SheetContent, styles: Styles): string {
  const rows: string[] = [];
  let length = Math.max(cells.length, layout.styles.length);
  for (const row of layout.rowHeights.keys()) length = Math.max(length, row + 1);
  for (let row = 0; row < length; row++) {
    const [contents = [], looks = []] = [cells[row], layout.styles[row]];
    let xml = "";
    for (let column = 0; column < Math.max(contents.length, looks.length); column++) {
      const [content, look] = [contents[column], looks[column]];
      if (!content && !look) continue;
      xml += cellXml("", { row, column, style: look ? styles.indexOf(look) : 0 }, content ?? {});
    }
    const height = layout.rowHeights.get(row);
    if (xml || height !== undefined) rows.push(tag("row", { r: row + 1, ...rowSize(height) }, xml));
  }
  return group("sheetData", rows);
}

/** Their priorities follow those of `earlier` rules. */
export function highlightElements(
  highlights: readonly Highlight[],
  styles: Styles,
  earlier = 0,
): string[] {
  return highlights.map((highlight, index) =>
    tag(
      "conditionalFormatting",
      { sqref: areaAddress(highlight.area) },
      tag(
        "cfRule",
        {
          type: "expression",
          dxfId: styles.indexOfHighlight(highlight),
          priority: earlier + index + 1,
        },
        group("formula", escaped(highlight.formula?.replace(/^=/, "") ?? "FALSE")),
      ),
    ),
  );
}

export function linkElements(links: readonly Link[]): string[] {
  return links
    .slice(0, MAX_LINKS)
    .map(({ row, column, location, tooltip }) =>
      tag("hyperlink", { ref: cellAddress(row, column), location, tooltip }),
    );
}

function pageBreaks({ pageBreaks: rows }: Layout): Markup {
  const breaks = rows
    .slice(0, MAX_BREAKS)
    .map((id) => tag("brk", { id, max: MAX_COLUMNS - 1, man: true }));
  const count = breaks.length;
  return count > 0 && tag("rowBreaks", { count, manualBreakCount: count }, breaks);
}

export const mergeElement = (area: Area): string => tag("mergeCell", { ref: areaAddress(area) });

export function validationElement({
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
  return tag(
    "dataValidation",
    attributes,
    group("formula1", escaped(first)),
    bounds?.formula2 !== undefined && group("formula2", String(bounds.formula2)),
  );
}

/** The elements of the sheet's part, but for its drawing. */
export function worksheetContent(
  sheet: SheetContent,
  styles: Styles,
  isActive: boolean,
  otherLinks: readonly string[],
): Markup {
  const { layout } = sheet;
  const { fitToPages, orientation, tabColor, printsPlaces } = layout;
  const links = [...linkElements(layout.links), ...otherLinks];
  const fitting = fitToPages && tag("pageSetUpPr", { fitToPage: true });
  return [
    (tabColor ?? fitting) && group("sheetPr", colour("tabColor", tabColor), fitting),
    view(layout, isActive),
    tag("sheetFormatPr", { defaultRowHeight: DEFAULT_ROW_HEIGHT }),
    columns(layout),
    sheetData(sheet, styles),
    counted("mergeCells", layout.merges.map(mergeElement)),
    highlightElements(layout.highlights, styles),
    counted("dataValidations", layout.validations.map(validationElement)),
    links.length > 0 && group("hyperlinks", links),
    printsPlaces && tag("printOptions", { headings: true }),
    tag("pageMargins", MARGINS),
    tag("pageSetup", {
      paperSize: A4,
      fitToWidth: fitToPages?.wide,
      fitToHeight: fitToPages?.tall,
      orientation: orientation.toLowerCase(),
    }),
    printsPlaces && group("headerFooter", group("oddFooter", escaped(FOOTER))),
    pageBreaks(layout),
  ];
}
