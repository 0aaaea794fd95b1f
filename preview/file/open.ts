/** Makes the preview's workbook from a file. */
import { InputError } from "../../src/errors";
import { damaged } from "../../xlsx/archive";
import { addInId, bareCallee, formulaIn, typedFormula } from "../../xlsx/formulas";
import { NAMESPACES } from "../../xlsx/kinds";
import { readExtras } from "../../xlsx/read/extras";
import { PRINT_TITLES, readLayout } from "../../xlsx/read/layout";
import { readReferences, type Reference } from "../../xlsx/read/references";
import { readStyles } from "../../xlsx/read/styles";
import { cellAt, errorIn, type Cell, type Sheet as FileSheet } from "../../xlsx/sheet";
import type { Stored } from "../../xlsx/values";
import type { DefinedName as FileName, Workbook as File } from "../../xlsx/workbook";
import type { Bequest } from "../../xlsx/write";
import { child, descendants, isTrue } from "../../xlsx/xml";
import type { Metadata } from "../engine/customFunctions";
import { cellArea, mapCells } from "../workbook/areas";
import type { DefinedName, Filed, Sheet } from "../workbook/sheet";
import { ErrorValue, Refusal, type Value } from "../workbook/values";
import { Workbook, type CarriedFormula } from "../workbook/workbook";

/** Where each thing stands in the opened file, so that saving changes only what has changed. */
export interface Origin {
  readonly file: File;
  readonly sheets: ReadonlyMap<Sheet, FileSheet>;
  readonly names: ReadonlyMap<DefinedName, FileName>;
  readonly references: ReadonlyMap<CarriedFormula, Reference>;
  /** How the file spells each function that it calls, by its name in capitals. */
  readonly spellings: ReadonlyMap<string, string>;
  /** By the new sheet, what it takes over from one that it has replaced. */
  readonly bequests: Map<Sheet, Bequest>;
}

/** What a file holds for a call that the add-in had not answered yet. */
const PENDING = /^#(BUSY!|GETTING_DATA)$/;
/** An array formula may claim a whole column, which would fill the memory. */
const MAX_ARRAY_CELLS = 2_000_000;

export const valueOf = (stored: Stored): Value =>
  typeof stored === "object" && stored ? new ErrorValue(stored.basicValue) : (stored ?? null);

function checkKind({ parts, part, dateOffset }: File): void {
  const refuse = (why: string): never => {
    throw new InputError(why);
  };
  if (/macroEnabled|\.template\./.test(parts.contentType(part) ?? "")) {
    refuse(
      "The workbook is a template, or may hold macros, which an .xlsx file cannot keep. Save it as .xlsx first.",
    );
  }
  if (parts.relationTypes() !== NAMESPACES.relationships) {
    refuse('The workbook is in Strict Open XML. Save it as an "Excel Workbook (.xlsx)" first.');
  }
  if (dateOffset !== 0) {
    refuse(
      "The workbook counts dates from 1904, so Firedamp would read each date four years early. " +
        'In Excel, turn off "Use 1904 date system", and correct the dates.',
    );
  }
}

/** A name of a chart sheet has no place in the preview. */
export const isOnOtherTab = ({ sheet, element }: FileName): boolean =>
  !sheet && element.attributes.localSheetId !== undefined;

class Opening implements Origin {
  readonly workbook = new Workbook();
  readonly sheets = new Map<Sheet, FileSheet>();
  readonly names = new Map<DefinedName, FileName>();
  readonly references = new Map<CarriedFormula, Reference>();
  readonly spellings = new Map<string, string>();
  readonly bequests = new Map<Sheet, Bequest>();
  private readonly ourNames: ReadonlyMap<string, string>;
  private ourCalls = 0;

  constructor(
    readonly file: File,
    { functions }: Metadata,
  ) {
    this.ourNames = new Map(functions.map(({ id, name }) => [id, name]));
    this.readSheets();
    this.readWorkbook();
  }

  private typed(stored: string): string {
    return typedFormula(stored, (callee) => {
      const ours = this.ourNames.get(addInId(callee));
      if (ours) this.ourCalls++;
      else this.spellings.set(bareCallee(callee).toUpperCase(), callee);
      return ours ?? bareCallee(callee);
    });
  }

  private sheetFor(filed: FileSheet | undefined): Sheet | undefined {
    return filed && this.workbook.findSheet(filed.name);
  }

  private readSheets(): void {
    const { file, workbook } = this;
    const styles = readStyles(file);
    workbook.sheets.length = 0;
    for (const filed of file.sheets) {
      const sheet = workbook.addSheet(filed.name);
      this.sheets.set(sheet, filed);
      Object.assign(sheet.layout, readLayout(file, filed, styles));
      for (const rule of sheet.layout.highlights)
        rule.formula &&= this.typed(rule.formula.slice(1));
      sheet.extras = readExtras(file, filed);
      sheet.isProtected = isTrue(child(filed.root, "sheetProtection")?.attributes.sheet);
      filed.rows.forEach((row) =>
        row?.cells.forEach((cell) => cell && this.readCell(sheet, filed, cell)),
      );
    }
  }

  private readCell(sheet: Sheet, from: FileSheet, cell: Cell): void {
    const { row, column, formula, anchor } = cell;
    if (!formula) {
      if (!anchor) this.workbook.write(sheet, row, column, valueOf(cell.value));
      return;
    }
    const before = this.ourCalls;
    const text = this.typed(formulaIn(cell) ?? "");
    // A program that cannot spill saves our calls as fixed arrays, or as ordinary formulas.
    const spills = formula.metadata !== undefined || this.ourCalls > before;
    const kind: Filed["kind"] = spills ? "dynamic" : formula.area ? "fixed" : "ordinary";
    const area = formula.area ?? cellArea(row, column);
    if (area.rows * area.columns > MAX_ARRAY_CELLS) {
      throw new Refusal(`An array formula on ${sheet.name} fills too many cells.`);
    }
    const hasResult = cell.value !== undefined && !PENDING.test(errorIn(cell.value) ?? "");
    const result = hasResult
      ? mapCells(area, (r, c) => valueOf(cellAt(from, r, c)?.value))
      : undefined;
    sheet.claim(row, column).source = { sheet, row, column, text, filed: { kind, area, result } };
  }

  private readWorkbook(): void {
    const { file, workbook } = this;
    for (const filed of file.names) {
      if (filed.name === PRINT_TITLES || isOnOtherTab(filed)) continue;
      const { comment, hidden } = filed.element.attributes;
      const [formula, scope] = [this.typed(filed.formula), this.sheetFor(filed.sheet)];
      const entry = { name: filed.name, formula, scope, comment, isHidden: isTrue(hidden) };
      this.names.set(workbook.putName(entry), filed);
    }
    for (const table of file.tables) {
      workbook.tables.push({ ...table, sheet: this.sheetFor(table.sheet) as Sheet });
    }
    for (const reference of readReferences(file)) {
      const { place, sheet, formula } = reference;
      const carried = { place, sheet: this.sheetFor(sheet), formula: `=${formula}` };
      workbook.carried.push(carried);
      this.references.set(carried, reference);
    }
    const root = file.parts.tree(file.part);
    workbook.isProtected = isTrue(child(root, "workbookProtection")?.attributes.lockStructure);
    const active = Number(descendants(root, "workbookView")[0]?.attributes.activeTab ?? 0);
    const shown = [this.sheetFor(file.tabs[active]?.sheet), ...workbook.sheets].find(
      (sheet) => sheet?.layout.visibility === "Visible",
    );
    workbook.selection = workbook.locate("A1", shown);
  }
}

/** Throws an `InputError` for a file that the preview could not save again. */
export function openFile(file: File, metadata: Metadata): Origin & { readonly workbook: Workbook } {
  checkKind(file);
  try {
    return new Opening(file, metadata);
  } catch (error) {
    throw error instanceof Refusal ? damaged(error.message.replace(/\.$/, "")) : error;
  }
}
