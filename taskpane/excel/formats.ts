/** Steps that give a new sheet its looks, its input rules and its print set-up. */
import {
  areaAddress,
  cellAddress,
  columnLetters,
  parseArea,
  type Area,
} from "../../xlsx/addresses";
import type {
  Format,
  Highlight,
  SheetDescription,
  Validation,
  ValidationRule,
} from "../../templates/description";
import { ROLES, TONES, VALIDATION_TITLE, type Look } from "../../templates/roles";
import { flatten } from "./layers";
import { cosmetic, type Step } from "./steps";

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;
const ORIENTATIONS = { portrait: "Portrait", landscape: "Landscape" } as const;

/** A digit of the default font is 7 pixels wide, a column has 5 more, and a pixel is ¾ point. */
const widthInPoints = (characters: number): number => (characters * 7 + 5) * 0.75;

export function areaOf(address: string): Area {
  const area = parseArea(address);
  if (!area) throw new RangeError(`"${address}" is not the address of a rectangle of cells.`);
  return area;
}

function applyLook({ format }: Excel.Range, look: Look, rows: number): void {
  format.font.color = look.color;
  format.verticalAlignment = "Center";
  if (look.bold) format.font.bold = true;
  if (look.italic) format.font.italic = true;
  if (look.size) format.font.size = look.size;
  if (look.fill) format.fill.color = look.fill;
  if (!look.rule) return;
  for (const side of rows > 1 ? ["EdgeBottom", "InsideHorizontal"] : ["EdgeBottom"]) {
    const border = format.borders.getItem(side as Excel.BorderIndex);
    border.style = "Continuous";
    border.color = look.rule;
  }
}

function cellFormatSteps(sheet: Excel.Worksheet, formats: readonly Format[]): Step[] {
  function stepsFor<Key extends keyof Format>(
    key: Key,
    what: string,
    calls: number,
    apply: (range: Excel.Range, value: NonNullable<Format[Key]>, area: Area) => void,
  ): Step[] {
    const layers = formats.flatMap(({ range, [key]: value }) =>
      value === undefined ? [] : [{ area: areaOf(range), value }],
    );
    return flatten(layers).map(({ area, value }) =>
      cosmetic(what, calls, () => apply(sheet.getRange(areaAddress(area)), value, area)),
    );
  }
  return [
    ...stepsFor("role", "colours and fonts", 14, (range, role, { rows }) =>
      applyLook(range, ROLES[role], rows),
    ),
    ...stepsFor(
      "numberFormat",
      "number formats",
      2,
      (range, code) => (range.numberFormat = [[code]]),
    ),
    ...stepsFor(
      "align",
      "alignment",
      3,
      ({ format }, side) => (format.horizontalAlignment = ALIGNMENTS[side]),
    ),
    ...stepsFor("wrap", "wrapped text", 3, ({ format }, wrap) => (format.wrapText = wrap)),
    ...formats
      .filter(({ merge }) => merge)
      .map(({ range }) => cosmetic("merged cells", 2, () => sheet.getRange(range).merge())),
  ];
}

function excelRule(rule: ValidationRule): Excel.DataValidationRule {
  if (rule.kind === "list") return { list: { inCellDropDown: true, source: rule.items.join(",") } };
  const bounds: Excel.BasicDataValidation =
    rule.max === undefined
      ? { operator: "GreaterThanOrEqualTo", formula1: rule.min }
      : { operator: "Between", formula1: rule.min, formula2: rule.max };
  return rule.kind === "whole" ? { wholeNumber: bounds } : { decimal: bounds };
}

function addValidation(sheet: Excel.Worksheet, { range, rule, message }: Validation): void {
  const { dataValidation } = sheet.getRange(range);
  dataValidation.rule = excelRule(rule);
  dataValidation.errorAlert = { showAlert: true, style: "Stop", title: VALIDATION_TITLE, message };
}

function addHighlight(sheet: Excel.Worksheet, { range, formula, tone }: Highlight): void {
  const { custom } = sheet.getRange(range).conditionalFormats.add("Custom");
  custom.rule.formula = formula;
  custom.format.font.color = TONES[tone].color;
  custom.format.fill.color = TONES[tone].fill;
}

function freeze(sheet: Excel.Worksheet, rows: number, columns: number): void {
  if (rows > 0 && columns > 0) {
    sheet.freezePanes.freezeAt(sheet.getRange(areaAddress({ row: 0, column: 0, rows, columns })));
  } else if (rows > 0) sheet.freezePanes.freezeRows(rows);
  else if (columns > 0) sheet.freezePanes.freezeColumns(columns);
}

/** Each by itself: on a computer with no printer, Excel may refuse any of the page's settings. */
function pageSteps(sheet: Excel.Worksheet, description: SheetDescription): Step[] {
  const { frozen, orientation, pagesWide = 1 } = description;
  const { rows = 0, columns = 0 } = frozen ?? {};
  return [
    cosmetic("hiding the gridlines", 1, () => (sheet.showGridlines = false)),
    cosmetic("the frozen headings", 3, () => freeze(sheet, rows, columns)),
    cosmetic("the page orientation", 2, () => {
      sheet.pageLayout.orientation = ORIENTATIONS[orientation];
    }),
    cosmetic("the page zoom", 2, () => {
      // No pages tall means as many as it takes.
      sheet.pageLayout.zoom = { horizontalFitToPages: pagesWide, verticalFitToPages: 0 };
    }),
    cosmetic("the print titles", 3, () => {
      if (rows > 0) sheet.pageLayout.setPrintTitleRows(`$1:$${rows}`);
      if (columns > 0) sheet.pageLayout.setPrintTitleColumns(`$A:$${columnLetters(columns - 1)}`);
    }),
  ];
}

export function formatSteps(sheet: Excel.Worksheet, description: SheetDescription): Step[] {
  const { columnWidths, rowHeights = {}, formats, validations, highlights } = description;
  const formatAt = (row: number, column: number): Excel.RangeFormat =>
    sheet.getRange(cellAddress(row, column)).format;
  return [
    // Widths come first: Excel fits a row's height at the moment when its text is wrapped.
    ...columnWidths.map((width, column) =>
      cosmetic("column widths", 3, () => (formatAt(0, column).columnWidth = widthInPoints(width))),
    ),
    ...cellFormatSteps(sheet, formats),
    ...Object.entries(rowHeights).map(([row, height]) =>
      cosmetic("row heights", 3, () => (formatAt(Number(row), 0).rowHeight = height)),
    ),
    ...validations.map((one) => cosmetic("data validation", 6, () => addValidation(sheet, one))),
    ...highlights.map((one) => cosmetic("conditional formats", 11, () => addHighlight(sheet, one))),
    ...pageSteps(sheet, description),
  ];
}
