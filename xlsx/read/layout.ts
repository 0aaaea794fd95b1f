/** A sheet's layout, as far as `Layout` can say it. */
import { cellAddress, columnIndex, parseArea, type Area } from "../addresses";
import { copiedTo } from "../formulas";
import { Layout, POINTS_PER_DIGIT } from "../layout";
import type { Highlight, Validation, ValidationRule, Visibility } from "../layout";
import { MAX_COLUMNS, MAX_ROWS, type Sheet } from "../sheet";
import type { Workbook } from "../workbook";
import { child, descendants, isTrue, type Element } from "../xml";
import { readCharts } from "./drawing";
import type { FileStyles } from "./styles";

export const PRINT_TITLES = "_xlnm.Print_Titles";

const STATES: Record<string, Visibility> = { hidden: "Hidden", veryHidden: "VeryHidden" };
const BOUNDS: Record<string, string> = {
  between: "Between",
  greaterThanOrEqual: "GreaterThanOrEqualTo",
};
const COMPARISONS: Record<string, string> = {
  equal: "=",
  notEqual: "<>",
  greaterThan: ">",
  greaterThanOrEqual: ">=",
  lessThan: "<",
  lessThanOrEqual: "<=",
};

const named = ({ children }: Element, name: string): Element[] =>
  children.filter((element) => element.name === name);

const areasOf = ({ attributes: { sqref, ref } }: Element): Area[] =>
  (sqref ?? ref ?? "").split(" ").flatMap((address) => parseArea(address) ?? []);

/** Undefined for a rule on dates, lengths or other cells. */
function ruleOf(element: Element): ValidationRule | undefined {
  const { type, operator: stored = "between" } = element.attributes;
  const [first = "", second] = ["formula1", "formula2"].map((name) => child(element, name)?.text);
  if (type === "list" && /^".*"$/s.test(first)) {
    return { list: { source: first.slice(1, -1).replaceAll('""', '"'), inCellDropDown: true } };
  }
  const [operator, formula1] = [BOUNDS[stored], Number(first || NaN)];
  const formula2 = operator === "Between" ? Number(second || NaN) : undefined;
  if (!operator || Number.isNaN(formula1) || Number.isNaN(formula2)) return undefined;
  const bounds = { operator, formula1, formula2 };
  if (type === "decimal") return { decimal: bounds };
  return type === "whole" ? { wholeNumber: bounds } : undefined;
}

function validations({ root }: Sheet): Validation[] {
  return (child(root, "dataValidations")?.children ?? []).flatMap((element) => {
    const { showErrorMessage, errorStyle = "stop", errorTitle, error } = element.attributes;
    const showAlert = isTrue(showErrorMessage) && errorStyle === "stop";
    const [rule, alert] = [ruleOf(element), { showAlert, title: errorTitle, message: error }];
    return rule ? areasOf(element).map((area) => ({ area, rule, alert })) : [];
  });
}

/** Undefined for a rule that has no formula, such as a colour scale. */
function conditionOf(rule: Element, cell: string): string | undefined {
  const { type, operator = "" } = rule.attributes;
  const [first, second] = named(rule, "formula").map(({ text }) => text);
  if (type !== "cellIs") return rule.attributes.dxfId && first;
  if (operator in COMPARISONS) return `${cell}${COMPARISONS[operator]}(${first})`;
  const isBetween = `AND(${cell}>=(${first}),${cell}<=(${second}))`;
  return operator === "between" ? isBetween : `NOT(${isBetween})`;
}

function highlights({ root }: Sheet, styles: FileStyles): Highlight[] {
  const rules = named(root, "conditionalFormatting").flatMap((list) =>
    named(list, "cfRule").map((rule) => ({ rule, areas: areasOf(list) })),
  );
  rules.sort((a, b) => Number(a.rule.attributes.priority) - Number(b.rule.attributes.priority));
  return rules.flatMap(({ rule, areas }) => {
    // One formula serves all the areas, and is written for the corner of them all.
    const row = Math.min(...areas.map((area) => area.row));
    const column = Math.min(...areas.map((area) => area.column));
    const text = areas.length > 0 && conditionOf(rule, cellAddress(row, column));
    if (!text) return [];
    const look = styles.highlights[Number(rule.attributes.dxfId)];
    return areas.map((area) => ({
      area,
      formula: `=${copiedTo({ text, row, column }, area)}`,
      ...look,
    }));
  });
}

function readSizesAndStyles(layout: Layout, { root, rows }: Sheet, styles: FileStyles): void {
  for (const { attributes } of descendants(root, "col")) {
    const points = isTrue(attributes.hidden) ? 0 : Number(attributes.width) * POINTS_PER_DIGIT;
    const last = Number.isNaN(points) ? 0 : Math.min(Number(attributes.max), MAX_COLUMNS);
    for (let column = Math.max(1, Number(attributes.min)); column <= last; column++) {
      layout.columnWidths.set(column - 1, points);
    }
  }
  rows.forEach((row, index) => {
    if (row?.height !== undefined) layout.rowHeights.set(index, row.height);
    row?.cells.forEach((cell, column) => {
      if (cell?.style) (layout.styles[index] ??= [])[column] = styles.cells[cell.style];
    });
  });
}

function readView(layout: Layout, { root }: Sheet): void {
  const [view] = descendants(child(root, "sheetViews"), "sheetView");
  const { state = "", xSplit = 0, ySplit = 0 } = child(view, "pane")?.attributes ?? {};
  if (state.startsWith("frozen")) layout.frozen = { rows: +ySplit, columns: +xSplit };
  layout.showGridlines = isTrue(view?.attributes.showGridLines ?? "1");
}

function readPage(layout: Layout, { names }: Workbook, sheet: Sheet): void {
  const {
    orientation,
    fitToWidth = 1,
    fitToHeight = 1,
  } = child(sheet.root, "pageSetup")?.attributes ?? {};
  if (orientation === "landscape") layout.orientation = "Landscape";
  if (isTrue(child(child(sheet.root, "sheetPr"), "pageSetUpPr")?.attributes.fitToPage)) {
    layout.fitToPages = { wide: +fitToWidth, tall: +fitToHeight };
  }
  const titles = names.find((each) => each.name === PRINT_TITLES && each.sheet === sheet);
  const [, top, bottom] = /!\$(\d+):\$(\d+)/.exec(titles?.formula ?? "")?.map(Number) ?? [];
  const [, left, right] =
    /!\$([A-Z]+):\$([A-Z]+)/.exec(titles?.formula ?? "")?.map(columnIndex) ?? [];
  if (top)
    layout.titleRows = { row: top - 1, column: 0, rows: bottom - top + 1, columns: MAX_COLUMNS };
  if (left >= 0)
    layout.titleColumns = { row: 0, column: left, rows: MAX_ROWS, columns: right - left + 1 };
}

/** Formulas are as the file stores them. Links and pictures are not read. */
export function readLayout(workbook: Workbook, sheet: Sheet, styles: FileStyles): Layout {
  const layout = new Layout();
  const tab = workbook.tabs.find((each) => each.sheet === sheet);
  layout.visibility = STATES[tab?.element.attributes.state ?? ""] ?? "Visible";
  layout.tabColor = styles.colour(child(child(sheet.root, "sheetPr"), "tabColor"));
  readSizesAndStyles(layout, sheet, styles);
  readView(layout, sheet);
  readPage(layout, workbook, sheet);
  for (const merge of descendants(sheet.root, "mergeCell")) layout.merges.push(...areasOf(merge));
  for (const validation of validations(sheet)) layout.validations.push(validation);
  for (const highlight of highlights(sheet, styles)) layout.highlights.push(highlight);
  layout.charts.push(...readCharts(workbook, sheet));
  return layout;
}
