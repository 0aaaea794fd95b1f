/** The workbook that the preview shows, the Excel API changes and the engine calculates. */
import { parseA1Ref, type RangeA1 } from "@borgar/fx";
import type { Area } from "../../xlsx/addresses";
import type { Content } from "../../templates/description";
import { SHEET_COLUMNS, SHEET_ROWS } from "./areas";
import { checkDefinedName, checkSheetName } from "./naming";
import { Sheet, type Formula } from "./sheet";
import { Refusal, type ErrorValue } from "./values";

export interface Place {
  readonly sheet: Sheet;
  readonly area: Area;
}

export interface DefinedName extends Place {
  readonly name: string;
  readonly comment?: string;
}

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
  /** Formulas whose spill has been written over since the last calculation. */
  readonly disturbed = new Set<Formula>();
  /** Counts every change, so that a formula can tell whether its inputs are newer than it is. */
  clock = 0;
  /** The clock when a sheet or a name last came or went. */
  restructuredAt = 0;
  isProtected = false;
  selection: Place;

  constructor() {
    this.selection = this.locate("A1", this.addSheet("Sheet1"));
  }

  findSheet(name: string): Sheet | undefined {
    return this.sheets.find((sheet) => sheet.name.toLowerCase() === name.toLowerCase());
  }

  sheetWithId(id: string): Sheet | undefined {
    return this.sheets.find((sheet) => sheet.id === id);
  }

  addSheet(name: string): Sheet {
    checkSheetName(name);
    if (this.findSheet(name)) {
      throw new Refusal(`There is a sheet named "${name}" already.`, "ItemAlreadyExists");
    }
    this.restructuredAt = ++this.clock;
    const sheet = new Sheet(`sheet_${this.clock}`, name);
    this.sheets.push(sheet);
    return sheet;
  }

  /** As in Excel, the names of its ranges stay behind, and give #REF!. */
  deleteSheet(sheet: Sheet): void {
    if (this.sheets.length === 1) {
      throw new Refusal("A workbook needs one sheet at least.", "InvalidOperation");
    }
    this.sheets.splice(this.sheets.indexOf(sheet), 1);
    this.restructuredAt = ++this.clock;
    if (this.selection.sheet === sheet) this.selection = this.locate("A1", this.sheets[0]);
  }

  addName(entry: DefinedName): void {
    checkDefinedName(entry.name);
    if (this.names.has(entry.name.toLowerCase())) {
      throw new Refusal(`The name "${entry.name}" is defined already.`, "ItemAlreadyExists");
    }
    this.names.set(entry.name.toLowerCase(), entry);
    this.restructuredAt = ++this.clock;
  }

  deleteName(name: string): void {
    this.names.delete(name.toLowerCase());
    this.restructuredAt = ++this.clock;
  }

  /** The cells of a defined name or an address, which is on `home` unless it names a sheet. */
  locate(reference: string, home = this.sheets[0]): Place {
    const parsed = parseA1Ref(reference);
    const place =
      parsed && "range" in parsed
        ? {
            sheet: parsed.context?.[0] ? this.findSheet(parsed.context[0]) : home,
            area: areaOf(parsed.range),
          }
        : this.names.get(reference.toLowerCase());
    if (!place?.sheet || !this.sheets.includes(place.sheet)) {
      throw new Refusal(`"${reference}" is no address or name in this workbook.`);
    }
    return { sheet: place.sheet, area: place.area };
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
}
