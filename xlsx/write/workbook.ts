/** The workbook's own part: its tabs, its defined names and how it is calculated. */
import { absolute, areaAddress, columnLetters, onSheet } from "../addresses";
import { NAMESPACES, OFFICE_TYPE } from "../kinds";
import type { Layout } from "../layout";
import { CONTENT_TYPES, Parts, type Package } from "../parts";
import { PRINT_TITLES } from "../read/layout";
import { child, descendants, escaped, rewriting, tag, type Attributes, type Element } from "../xml";
import { group, Sections } from "./markup";

export interface TabEntry {
  readonly name: string;
  /** None for a tab that is no worksheet. */
  readonly layout?: Layout;
  /** The tab as the file lists it, or the id of the relation to a new sheet. */
  readonly source: Element | string;
}

export interface NameEntry {
  readonly name: string;
  /** As the file stores it. */
  readonly formula: string;
  /** The position of the tab that it belongs to, if not to the whole workbook. */
  readonly tab?: number;
  readonly comment?: string;
  readonly isHidden?: boolean;
  /** Those that it was read with. */
  readonly attributes?: Attributes;
}

const ORDER = (
  "fileVersion fileSharing workbookPr workbookProtection bookViews sheets functionGroups " +
  "externalReferences definedNames calcPr oleSize customWorkbookViews pivotCaches smartTagPr " +
  "smartTagTypes webPublishing fileRecoveryPr webPublishObjects extLst"
).split(" ");
const STATES = { Visible: undefined, Hidden: "hidden", VeryHidden: "veryHidden" };
/** That of a current Excel, which then shows the stored values rather than recalculating. */
const CALCULATION_ID = 191_029;

/** A file with no sheet yet. */
export function emptyPackage(): Package {
  const part = "xl/workbook.xml";
  const { contentTypes, packageRelationships, relationships, sheet } = NAMESPACES;
  const types = [
    tag("Default", {
      Extension: "rels",
      ContentType: "application/vnd.openxmlformats-package.relationships+xml",
    }),
    tag("Default", { Extension: "xml", ContentType: "application/xml" }),
    tag("Override", {
      PartName: `/${part}`,
      ContentType: `${OFFICE_TYPE}.spreadsheetml.sheet.main+xml`,
    }),
  ];
  const main = { Id: "rId1", Type: `${relationships}/officeDocument`, Target: part };
  const parts = Parts.of({
    [CONTENT_TYPES]: tag("Types", { xmlns: contentTypes }, types),
    "_rels/.rels": tag("Relationships", { xmlns: packageRelationships }, tag("Relationship", main)),
    [part]: tag(
      "workbook",
      { xmlns: sheet, "xmlns:r": relationships },
      group("sheets"),
      tag("calcPr", { calcId: CALCULATION_ID }),
    ),
  });
  return { parts, part };
}

function change({ parts, part }: Package, work: (sections: Sections) => void): void {
  const sections = new Sections(parts.text(part), parts.tree(part), ORDER);
  work(sections);
  parts.edit(part, sections.edits);
}

const tabsIn = ({ parts, part }: Package): Element[] =>
  descendants(child(parts.tree(part), "sheets"), "sheet");

function tabElements(file: Package, tabs: readonly TabEntry[]): string[] {
  const { parts, part } = file;
  const ids = tabsIn(file).map(({ attributes }) => Number(attributes.sheetId) || 0);
  let sheetId = Math.max(0, ...ids);
  const declared = parts.tree(part).attributes["xmlns:r"]
    ? {}
    : { "xmlns:r": parts.relationTypes() };
  return tabs.map(({ name, layout, source }) => {
    const state = layout && { state: STATES[layout.visibility] };
    return typeof source === "string"
      ? tag("sheet", { ...declared, name, sheetId: ++sheetId, ...state, "r:id": source })
      : tag("sheet", { ...source.attributes, name, ...state });
  });
}

function printNames({ name, layout }: TabEntry, tab: number): NameEntry[] {
  const { titleRows: top, titleColumns: left, printArea } = layout ?? {};
  const spans = [
    left && [left.column, left.column + left.columns - 1].map(columnLetters),
    top && [top.row + 1, top.row + top.rows],
  ].flatMap((ends) => (ends ? onSheet(name, `$${ends[0]}:$${ends[1]}`) : []));
  const area = printArea ? onSheet(name, absolute(areaAddress(printArea))) : "";
  return [
    { name: "_xlnm.Print_Area", tab, formula: area },
    { name: PRINT_TITLES, tab, formula: spans.join(",") },
  ].filter(({ formula }) => formula);
}

function nameElement({ name, formula, tab, comment, isHidden, attributes }: NameEntry): string {
  const own = {
    name,
    comment: comment || undefined,
    localSheetId: tab,
    hidden: isHidden || undefined,
  };
  return tag("definedName", { ...attributes, ...own }, escaped(formula));
}

/** Lists new tabs after the file's own. */
export function appendTabs(file: Package, tabs: readonly TabEntry[]): void {
  const first = tabsIn(file).length;
  const titles = tabs.flatMap((tab, index) => printNames(tab, first + index));
  change(file, (sections) => {
    sections.append("sheets", tabElements(file, tabs), false);
    sections.append("definedNames", titles.map(nameElement), false);
  });
}

/** Lists these tabs and names in place of the file's own. */
export function replaceTabs(
  file: Package,
  tabs: readonly TabEntry[],
  names: readonly NameEntry[],
  activeTab: number,
): void {
  const { parts, part } = file;
  const all = [...names, ...tabs.flatMap(printNames)].map(nameElement);
  const views = descendants(parts.tree(part), "workbookView");
  const shown = { activeTab: String(activeTab), firstSheet: undefined };
  parts.edit(
    part,
    views.map((view) => rewriting(parts.text(part), view, shown)),
  );
  change(file, (sections) => {
    if (views.length === 0)
      sections.replace("bookViews", group("bookViews", tag("workbookView", shown)));
    sections.replace("sheets", group("sheets", tabElements(file, tabs)));
    sections.replace("definedNames", all.length > 0 && group("definedNames", all));
  });
}

/**
 * Excel rebuilds the chain of calculation, and calculates every cell, as it opens the file.
 * Manual calculation ends, or a changed input would leave the results as they were.
 * Call it after the tabs are listed.
 */
export function recalculateOnOpening(file: Package): void {
  for (const chain of file.parts.relations(file.part, "calcChain")) file.parts.remove(chain);
  change(file, (sections) => sections.set("calcPr", { calcMode: undefined, fullCalcOnLoad: "1" }));
}
