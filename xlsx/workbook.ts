/** A workbook as its file stores it: sheets, defined names and tables. */
import { parseArea, type Area } from "./addresses";
import { pacer, type Pace, type Task } from "./task";
import { damaged, notXlsx } from "./archive";
import { Parts } from "./parts";
import { readSheet, stringIn, type Sheet } from "./sheet";
import { child, descendants, relationId, type Element } from "./xml";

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

export interface Workbook {
  readonly parts: Parts;
  readonly part: string;
  readonly sheets: readonly Sheet[];
  readonly names: readonly DefinedName[];
  readonly tables: readonly Table[];
}

/** A rectangle of cells on a sheet. */
export interface Region extends Area {
  readonly sheet: Sheet;
}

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

/** In the order of the tabs, with a gap for each chart sheet. */
async function readTabs(parts: Parts, part: string, pace: Pace): Promise<(Sheet | undefined)[]> {
  const strings = parts
    .relations(part, "sharedStrings")
    .flatMap(({ target }) => descendants(parts.tree(target), "si").map(stringIn));
  const relations = new Map(parts.relations(part).map((relation) => [relation.id, relation]));
  const sources = descendants(child(parts.tree(part), "sheets"), "sheet").map((tab) => {
    const { name = "" } = tab.attributes;
    const relation = relations.get(relationId(tab) ?? "");
    if (!relation) throw damaged(`the sheet ${name} is missing`);
    if (relation.kind !== "worksheet") return undefined;
    return { name, part: relation.target, xml: parts.text(relation.target) };
  });
  const total = sources.reduce((sum, source) => sum + (source?.xml.length ?? 0), 0);
  if (total === 0) throw damaged("it has no worksheet");
  const tabs: (Sheet | undefined)[] = [];
  let before = 0;
  for (const source of sources) {
    const size = source?.xml.length ?? 0;
    const paceSheet: Pace = (done) => pace((before + done * size) / total);
    tabs.push(source && (await readSheet(source, strings, paceSheet)));
    before += size;
  }
  return tabs;
}

/** Takes the first half of the task's progress. */
export async function readWorkbook(bytes: Uint8Array, task: Task = {}): Promise<Workbook> {
  const parts = await Parts.open(bytes, pacer(task, "Unpacking the workbook", 0, 0.1));
  const part = mainPart(parts);
  const tabs = await readTabs(parts, part, pacer(task, "Reading the sheets", 0.1, 0.5));
  const sheets = tabs.filter((tab) => tab !== undefined);
  const names = descendants(parts.tree(part), "definedName").map((element) => ({
    name: element.attributes.name ?? "",
    sheet: tabs[Number(element.attributes.localSheetId)],
    formula: element.text.replace(/^=/, ""),
    element,
  }));
  const tables = sheets.flatMap((sheet) => readTables(parts, sheet));
  return { parts, part, sheets, names, tables };
}
