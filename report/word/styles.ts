/** The document's named styles. Pasted into a form, its headings and captions take the form's. */
import type { IStylesOptions } from "docx";

const GREEN = "1B5E54";
export const PALE_GREEN = "DCEBE7";
export const RULE = "C5CFCC";
const FAINT = "5C6663";

/** In twentieths of a point: A4, with 16 cm of text. */
export const PAGE = { width: 11_906, height: 16_838, margin: 1417 };
export const TEXT_WIDTH = PAGE.width - 2 * PAGE.margin;

export const STYLE = {
  subtitle: "Subtitle",
  notice: "Notice",
  lead: "Lead",
  legend: "Legend",
  citation: "CellsLine",
  caption: "Caption",
  equation: "Equation",
  continued: "EquationContinued",
  tableText: "TableText",
  tableHeading: "TableHeading",
  smallText: "SmallTableText",
  smallHeading: "SmallTableHeading",
  footer: "Footer",
  figure: "CellValue",
  cells: "Cells",
  placeholder: "ToWrite",
} as const;

const headingStyle = (points: number, before: number, outlineLevel: number): object => ({
  run: { size: 2 * points, bold: true, color: GREEN },
  paragraph: { spacing: { before, after: 100 }, keepNext: true, outlineLevel },
});

const PARAGRAPH_STYLES: NonNullable<IStylesOptions["paragraphStyles"]> = [
  { id: STYLE.subtitle, name: "Subtitle", run: { size: 24, color: FAINT } },
  {
    id: STYLE.notice,
    name: "Notice",
    run: { bold: true, color: "6B4A00" },
    paragraph: { shading: { type: "clear", color: "auto", fill: "FFE9B3" } },
  },
  {
    id: STYLE.lead,
    name: "Lead",
    paragraph: { keepNext: true, spacing: { before: 160, after: 60 } },
  },
  {
    id: STYLE.citation,
    name: "Cells line",
    paragraph: { indent: { left: 284 }, spacing: { after: 80 } },
  },
  { id: STYLE.legend, name: "Legend", basedOn: STYLE.citation, paragraph: { keepNext: true } },
  {
    id: STYLE.caption,
    name: "caption",
    run: { size: 18, bold: true, color: GREEN },
    paragraph: { spacing: { before: 200, after: 80 } },
  },
  {
    id: STYLE.equation,
    name: "Equation",
    paragraph: { keepNext: true, indent: { left: 284 }, spacing: { before: 40, after: 40 } },
  },
  {
    id: STYLE.continued,
    name: "Equation continued",
    basedOn: STYLE.equation,
    paragraph: { indent: { left: 624 } },
  },
  {
    id: STYLE.tableText,
    name: "Table text",
    run: { size: 17 },
    paragraph: { spacing: { after: 0, line: 240, lineRule: "auto" } },
  },
  { id: STYLE.tableHeading, name: "Table heading", basedOn: STYLE.tableText, run: { bold: true } },
  { id: STYLE.smallText, name: "Small table text", basedOn: STYLE.tableText, run: { size: 14 } },
  {
    id: STYLE.smallHeading,
    name: "Small table heading",
    basedOn: STYLE.smallText,
    run: { bold: true },
  },
  { id: STYLE.footer, name: "footer", run: { size: 15, color: FAINT } },
];

export const STYLES: IStylesOptions = {
  default: {
    document: {
      run: { font: "Arial", size: 20, language: { value: "en-GB" } },
      paragraph: { spacing: { after: 120, line: 264, lineRule: "auto" } },
    },
    title: { run: { size: 40, bold: true, color: GREEN } },
    heading1: headingStyle(15, 400, 0),
    heading2: headingStyle(12, 300, 1),
    heading3: headingStyle(10.5, 240, 2),
  },
  paragraphStyles: [
    { id: "Normal", name: "Normal", quickFormat: true },
    ...PARAGRAPH_STYLES.map((style) => ({ basedOn: "Normal", ...style })),
  ],
  characterStyles: [
    { id: STYLE.figure, name: "Cell value" },
    { id: STYLE.cells, name: "Cells", run: { size: 14, color: FAINT, bold: false } },
    {
      id: STYLE.placeholder,
      name: "To write",
      run: { italics: true, shading: { type: "clear", color: "auto", fill: "FFF2A8" } },
    },
  ],
};
