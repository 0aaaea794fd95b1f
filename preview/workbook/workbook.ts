/** The workbook that the preview shows, the Excel API changes and the engine calculates. */
import { parseA1Ref, type RangeA1 } from "@borgar/fx";
import { absolute, areaAddress, onSheet, type Area } from "../../xlsx/addresses";
import { withSheetRenamed } from "../../xlsx/formulas";
import type { ValidationRule, Visibility } from "../../xlsx/layout";
import type { Content } from "../../templates/description";
import { SHEET_COLUMNS, SHEET_ROWS } from "./areas";
import { checkDefinedName, checkSheetName } from "./naming";
import { Sheet, type DefinedName, type Formula } from "./sheet";
import { Refusal, type ErrorValue } from "./values";

export interface Place {
  readonly sheet: Sheet;
  readonly area: Area;
}

export interface Table extends Place {
  readonly name: string;
  readonly headerRows: number;
  readonly totalRows: number;
  readonly columns: readonly string[];
}

/** A formula in a part of the opened file that the preview only carries: a chart, a link. */
export interface CarriedFormula {
  readonly place: string;
  readonly sheet: Sheet | undefined;
  /** With its "=". */
  formula: string;
}

/** A formula that stands for the cells. */
export const formulaFor = ({ sheet, area }: Place): string =>
  `=${onSheet(sheet.name, absolute(areaAddress(area)))}`;

/** No two sheets have one id, even in two workbooks, as the grid knows them by it. */
let sheetsMade = 0;

/** An open side, as in "A:A", reaches the edge of the sheet. */
export function areaOf({ top, left, bottom, right }: RangeA1): Area {
  const [row, column] = [top ?? 0, left ?? 0];
  const rows = (bottom ?? SHEET_ROWS - 1) - row + 1;
  return { row, column, rows, columns: (right ?? SHEET_COLUMNS - 1) - column + 1 };
}

export class Workbook {
  readonly sheets: Sheet[] = [];
  /** By name in lower case. */
  readonly names = new Map<string, DefinedName>();
  readonly tables: Table[] = [];
  readonly carried: CarriedFormula[] = [];
  /** Formulas whose spill has been written over since the last calculation. */
  readonly disturbed = new Set<Formula>();
  /** Counts every change, so that a formula can tell whether its inputs are newer than it is. */
  clock = 0;
  /** The clock when a sheet or a name last came, went or changed. */
  restructuredAt = 0;
  isProtected = false;
  isFromFile = false;
  spills = true;
  selection: Place;

  constructor() {
    this.selection = this.locate("A1", this.addSheet("Sheet1"));
  }

  /** From now on a formula gives only its first cell, as in Excel 2019 and older. */
  stopSpilling(): void {
    this.spills = false;
    this.restructuredAt = ++this.clock;
  }

  findSheet(name: string): Sheet | undefined {
    return this.sheets.find((sheet) => sheet.name.toLowerCase() === name.toLowerCase());
  }

  sheetWithId(id: string): Sheet | undefined {
    return this.sheets.find((sheet) => sheet.id === id);
  }

  addSheet(name: string): Sheet {
    this.checkFree(name);
    const sheet = new Sheet(`sheet_${++sheetsMade}`, name);
    this.sheets.push(sheet);
    this.restructuredAt = ++this.clock;
    return sheet;
  }

  /** Every formula follows. */
  renameSheet(sheet: Sheet, name: string): void {
    this.checkFree(name, sheet);
    this.rewriteFormulas((formula) => withSheetRenamed(formula, sheet.name, name));
    sheet.name = name;
  }

  moveSheet(sheet: Sheet, position: number): void {
    if (!this.sheets[position]) throw new Refusal(`There is no position ${position} for a sheet.`);
    this.sheets.splice(position, 0, ...this.sheets.splice(this.sheets.indexOf(sheet), 1));
    this.clock++;
  }

  setVisibility(sheet: Sheet, visibility: Visibility): void {
    if (visibility !== "Visible") this.leave(sheet);
    sheet.layout.visibility = visibility;
    this.clock++;
  }

  /** As in Excel, each reference to it becomes #REF!, and the names of its ranges stay behind. */
  deleteSheet(sheet: Sheet): void {
    this.leave(sheet);
    this.sheets.splice(this.sheets.indexOf(sheet), 1);
    this.rewriteFormulas((formula) => withSheetRenamed(formula, sheet.name, undefined));
  }

  /** Takes the sheets and names of an opened file's workbook in place of its own. */
  become(other: Workbook): void {
    const replace = <Item>(list: Item[], items: readonly Item[]): void => {
      list.length = 0;
      for (const item of items) list.push(item);
    };
    replace(this.sheets, other.sheets);
    replace(this.tables, other.tables);
    replace(this.carried, other.carried);
    this.names.clear();
    for (const [key, entry] of other.names) this.names.set(key, entry);
    this.disturbed.clear();
    this.selection = other.selection;
    this.isFromFile = true;
    this.isProtected = other.isProtected;
    this.restructuredAt = this.clock = Math.max(this.clock, other.clock) + 1;
  }

  addName(entry: DefinedName | (Omit<DefinedName, "formula"> & Place)): DefinedName {
    checkDefinedName(entry.name);
    if ((entry.scope ?? this).names.has(entry.name.toLowerCase())) {
      throw new Refusal(`The name "${entry.name}" is defined already.`, "ItemAlreadyExists");
    }
    const { name, scope, comment, isHidden } = entry;
    const formula = "formula" in entry ? entry.formula : formulaFor(entry);
    return this.putName({ name, formula, scope, comment, isHidden });
  }

  /** With no check, as a file may hold names that a user could not define. */
  putName(entry: DefinedName): DefinedName {
    (entry.scope ?? this).names.set(entry.name.toLowerCase(), entry);
    this.restructuredAt = ++this.clock;
    return entry;
  }

  redefineName(entry: DefinedName, formula: string): void {
    entry.formula = formula;
    this.restructuredAt = ++this.clock;
  }

  deleteName(name: string, scope?: Sheet): void {
    (scope ?? this).names.delete(name.toLowerCase());
    this.restructuredAt = ++this.clock;
  }

  /** The name that a formula on `home` would mean. */
  findName(name: string, home?: Sheet): DefinedName | undefined {
    return home?.names.get(name.toLowerCase()) ?? this.names.get(name.toLowerCase());
  }

  allNames(): DefinedName[] {
    return [this, ...this.sheets].flatMap(({ names }): DefinedName[] => [...names.values()]);
  }

  /** Undefined unless the name stands for one range. */
  placeOf({ formula }: DefinedName): Place | undefined {
    return this.parsePlace(formula.slice(1));
  }

  /** The cells of a defined name or an address, which is on `home` unless it names a sheet. */
  locate(reference: string, home = this.sheets[0]): Place {
    const named = this.findName(reference, home);
    const place = named ? this.placeOf(named) : this.parsePlace(reference, home);
    if (!place) throw new Refusal(`"${reference}" is no address or name in this workbook.`);
    return place;
  }

  write(sheet: Sheet, row: number, column: number, content: Content | ErrorValue): void {
    if (content === null && !sheet.cell(row, column)) return;
    const cell = sheet.claim(row, column);
    const isSpilledInto = cell.source !== sheet.formula(row, column);
    if (isSpilledInto && content === null) return;
    if (cell.source?.spill) this.disturbed.add(cell.source);
    const isFormula = typeof content === "object" && content !== null && "formula" in content;
    cell.source = isFormula ? { sheet, row, column, text: content.formula } : undefined;
    cell.value = isFormula ? null : content;
    cell.changedAt = ++this.clock;
  }

  private parsePlace(address: string, home?: Sheet): Place | undefined {
    const parsed = parseA1Ref(address);
    if (!parsed || !("range" in parsed)) return undefined;
    const sheet = parsed.context?.[0] ? this.findSheet(parsed.context[0]) : home;
    return sheet && { sheet, area: areaOf(parsed.range) };
  }

  private checkFree(name: string, taker?: Sheet): void {
    checkSheetName(name);
    if ((this.findSheet(name) ?? taker) !== taker) {
      throw new Refusal(`There is a sheet named "${name}" already.`, "ItemAlreadyExists");
    }
  }

  /** Moves the selection off a sheet that is about to go or to be hidden. */
  private leave(sheet: Sheet): void {
    const next = this.sheets.find(
      (other) => other !== sheet && other.layout.visibility === "Visible",
    );
    if (!next)
      throw new Refusal("A workbook needs one visible sheet at least.", "InvalidOperation");
    if (this.selection.sheet === sheet) this.selection = this.locate("A1", next);
  }

  private rewriteFormulas(change: (formula: string) => string): void {
    for (const sheet of this.sheets) {
      sheet.eachFilled((_, row, column) => {
        const formula = sheet.formula(row, column);
        if (formula) formula.text = change(formula.text);
      });
    }
    const changed = (_: string, value: unknown): unknown =>
      typeof value === "string" && value.startsWith("=") ? change(value) : value;
    for (const validation of this.sheets.flatMap(({ layout }) => layout.validations)) {
      validation.rule &&= JSON.parse(JSON.stringify(validation.rule, changed)) as ValidationRule;
    }
    const highlights = this.sheets.flatMap(({ layout }) => layout.highlights);
    for (const holder of [...this.allNames(), ...this.carried, ...highlights]) {
      holder.formula &&= change(holder.formula);
    }
    this.restructuredAt = ++this.clock;
  }
}
