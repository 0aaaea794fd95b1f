/**
 * Writes the workbook as Excel would save it. No kept library writes dynamic arrays, charts and an
 * add-in's binding, so this is done by hand.
 */
import { absolute, areaAddress, columnLetters, onSheet } from "../../xlsx/addresses";
import type { Host } from "../host";
import type { Sheet } from "../workbook/sheet";
import type { Workbook } from "../workbook/workbook";
import { bindAddIn, dynamicArrayMetadata } from "./addIn";
import { CellWriter } from "./cells";
import { chartXml, drawingXml } from "./charts";
import { Parts } from "./parts";
import { worksheetXml } from "./worksheet";
import { element, escaped, group, NAMESPACES } from "./xml";

const WORKBOOK = "xl/workbook.xml";
/** That of a current Excel, which then shows the stored values rather than recalculating. */
const CALCULATION_ID = 191_029;

function definedNames({ names, sheets }: Workbook): string[] {
  const ranges = [...names.values()].map(({ name, comment, sheet, area }) => {
    const address = absolute(areaAddress(area));
    const target = sheets.includes(sheet) ? onSheet(sheet.name, address) : `#REF!${address}`;
    return element("definedName", { name, comment: comment || undefined }, escaped(target));
  });
  const titles = sheets.flatMap(({ name, layout }, localSheetId) => {
    const { titleRows: top, titleColumns: left } = layout;
    const spans = [
      left && [left.column, left.column + left.columns - 1].map(columnLetters),
      top && [top.row + 1, top.row + top.rows],
    ].flatMap((ends) => (ends ? onSheet(name, `$${ends[0]}:$${ends[1]}`) : []));
    if (spans.length === 0) return [];
    return element(
      "definedName",
      { name: "_xlnm.Print_Titles", localSheetId },
      escaped(spans.join(",")),
    );
  });
  return [...ranges, ...titles];
}

function workbookXml(workbook: Workbook, sheetIds: readonly string[]): string {
  const { sheets, selection } = workbook;
  const names = definedNames(workbook);
  const tabs = sheets.map(({ name }, index) =>
    element("sheet", { name, sheetId: index + 1, "r:id": sheetIds[index] }),
  );
  return element(
    "workbook",
    { xmlns: NAMESPACES.sheet, "xmlns:r": NAMESPACES.relationships },
    group("bookViews", element("workbookView", { activeTab: sheets.indexOf(selection.sheet) })),
    group("sheets", tabs),
    names.length > 0 && group("definedNames", names),
    element("calcPr", { calcId: CALCULATION_ID }),
  );
}

function addDrawing(
  parts: Parts,
  parent: string,
  sheet: Sheet,
  number: number,
): string | undefined {
  const { charts } = sheet.layout;
  if (charts.length === 0) return undefined;
  const path = `xl/drawings/drawing${number}.xml`;
  const ids = charts.map((chart, index) =>
    parts.add(path, "chart", `xl/charts/chart${number}_${index + 1}.xml`, chartXml(sheet, chart)),
  );
  return parts.add(parent, "drawing", path, drawingXml(charts, ids));
}

export function writeXlsx(host: Host): Uint8Array {
  const { workbook } = host;
  host.calculation.run();
  const [parts, cells] = [new Parts(), new CellWriter(host)];
  const sheetIds = workbook.sheets.map((sheet, index) => {
    const path = `xl/worksheets/sheet${index + 1}.xml`;
    const drawingId = addDrawing(parts, path, sheet, index + 1);
    const xml = worksheetXml(sheet, cells, sheet === workbook.selection.sheet, drawingId);
    return parts.add(WORKBOOK, "worksheet", path, xml);
  });
  parts.add(WORKBOOK, "styles", "xl/styles.xml", cells.styles.xml());
  parts.add(WORKBOOK, "strings", "xl/sharedStrings.xml", cells.sharedStrings());
  parts.add(WORKBOOK, "metadata", "xl/metadata.xml", dynamicArrayMetadata());
  parts.add("", "workbook", WORKBOOK, workbookXml(workbook, sheetIds));
  bindAddIn(parts, [...cells.formulas.addInNames.values()]);
  return parts.zip();
}
