/** A workbook as its file stores it: sheets, defined names and tables. */
import { parseArea, type Area } from "./addresses";
import { pacer, type Pace, type Task } from "./task";
import { damaged, notXlsx } from "./archive";
import { Parts, type Package, type Relation } from "./parts";
import { readSheet, stringIn, type Sheet } from "./sheet";
import { child, descendants, isTrue, relationId, type Element } from "./xml";

export interface DefinedName {
  readonly name: string;
  /** The sheet that it belongs to, if not the whole workbook. */
  readonly sheet: Sheet | undefined;
  readonly formula: string;
  readonly element: Element;
}

export interface Table {
  readonly name: string;
  readonly part: string;
  readonly sheet: Sheet;
  readonly area: Area;
  readonly headerRows: number;
  readonly totalRows: number;
  readonly columns: readonly string[];
}

export interface Tab {
  readonly name: string;
  readonly element: Element;
  /** A module of old VBA has a tab, but no part. */
  readonly relation: Relation | undefined;
  /** None for a chart sheet or a module. */
  readonly sheet: Sheet | undefined;
}

export interface Workbook extends Package {
  readonly tabs: readonly Tab[];
  /** What to add to a date's serial to count from 1900: 0, or 1462 in the 1904 date system. */
  readonly dateOffset: number;
  readonly sheets: readonly Sheet[];
  readonly names: readonly DefinedName[];
  readonly tables: readonly Table[];
}

/** A rectangle of cells on a sheet. */
export interface Region extends Area {
  readonly sheet: Sheet;
}

export interface Reading extends Task {
  /** A file that unpacks to more is refused before any of it is unpacked. */
  readonly maxUnpackedMb?: number;
}

const DAYS_FROM_1900_TO_1904 = 1462;

export const sameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

function mainPart(parts: Parts): string {
  const [main] = parts.relations("", "officeDocument");
  if (!main) throw damaged("it does not say where its sheets are");
  if (main.target.endsWith(".bin")) throw notXlsx("it is a binary workbook");
  if (parts.tree(main.target).name !== "workbook") throw notXlsx("it is another kind of document");
  return main.target;
}

function readTables(parts: Parts, sheet: Sheet): Table[] {
  return parts.relations(sheet.part, "table").map(({ target: part }) => {
    const root = parts.tree(part);
    const { displayName = "", ref = "", headerRowCount = 1, totalsRowCount = 0 } = root.attributes;
    const area = parseArea(ref);
    if (!area) throw damaged(`the table ${displayName} has no range`);
    const columns = descendants(root, "tableColumn").map(({ attributes }) =>
      (attributes.name ?? "").replace(/_x000a_/gi, "\n"),
    );
    const [headerRows, totalRows] = [Number(headerRowCount), Number(totalsRowCount)];
    return { name: displayName, part, sheet, area, headerRows, totalRows, columns };
  });
}

async function readTabs({ parts, part }: Package, dateOffset: number, pace: Pace): Promise<Tab[]> {
  const strings = parts
    .relations(part, "sharedStrings")
    .flatMap(({ target }) => descendants(parts.tree(target), "si").map(stringIn));
  const relations = new Map(parts.relations(part).map((relation) => [relation.id, relation]));
  const sources = descendants(child(parts.tree(part), "sheets"), "sheet").map((element) => {
    const [{ name = "" }, id] = [element.attributes, relationId(element)];
    const relation = relations.get(id ?? "");
    if (id && !relation) throw damaged(`the sheet ${name} is missing`);
    const xml = relation?.kind === "worksheet" ? parts.text(relation.target) : undefined;
    return { name, element, relation, xml };
  });
  const total = sources.reduce((sum, { xml = "" }) => sum + xml.length, 0);
  if (total === 0) throw damaged("it has no worksheet");
  const tabs: Tab[] = [];
  let before = 0;
  for (const { xml, ...tab } of sources) {
    const size = xml?.length ?? 0;
    const paceSheet: Pace = (done) => pace((before + done * size) / total);
    const source = tab.relation && xml !== undefined && { ...tab, part: tab.relation.target, xml };
    const sheet = source ? await readSheet(source, { strings, dateOffset }, paceSheet) : undefined;
    tabs.push({ ...tab, sheet });
    before += size;
  }
  return tabs;
}

/** Takes the first half of the task's progress. */
export async function readWorkbook(bytes: Uint8Array, task: Reading = {}): Promise<Workbook> {
  const parts = await Parts.open(
    bytes,
    pacer(task, "Unpacking the workbook", 0, 0.1),
    task.maxUnpackedMb,
  );
  const part = mainPart(parts);
  const is1904 = isTrue(child(parts.tree(part), "workbookPr")?.attributes.date1904);
  const dateOffset = is1904 ? DAYS_FROM_1900_TO_1904 : 0;
  const pace = pacer(task, "Reading the sheets", 0.1, 0.5);
  const tabs = await readTabs({ parts, part }, dateOffset, pace);
  const sheets = tabs.flatMap(({ sheet }) => sheet ?? []);
  const names = descendants(parts.tree(part), "definedName").map((element) => ({
    name: element.attributes.name ?? "",
    sheet: tabs[Number(element.attributes.localSheetId)]?.sheet,
    formula: element.text.replace(/^=/, ""),
    element,
  }));
  const tables = sheets.flatMap((sheet) => readTables(parts, sheet));
  return { parts, part, tabs, dateOffset, sheets, names, tables };
}
