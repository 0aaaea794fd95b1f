/** Which cells belong to a template, and what each is for. */
import { InputError } from "../../src/errors";
import { snapshotOf } from "../../templates/fileSnapshot";
import { readRecords, type WorkbookRecord } from "../../templates/record";
import type { Cell, Sheet } from "../../xlsx/sheet";
import type { Workbook } from "../../xlsx/workbook";
import { convertedCellsIn } from "../addedSheets";
import type { Calculator } from "../formulas/calculator";
import { templatesIn } from "../templates";
import type { Note } from "./findings";
import type { CellLook } from "./looks";

type Part = Pick<CellLook, "role" | "isChanged">;

export class TemplateCells {
  readonly notes: Note[] = [];
  private readonly records: readonly WorkbookRecord[] = [];
  /** A template of format 1 has no record, so only its colours tell. */
  private readonly goesByColour: boolean;
  /** In a verifier's copy, the cells whose formulas are meant to differ from the template's. */
  private readonly converted: ReadonlySet<Cell>;
  private readonly parts = new Map<Cell, Part>();

  constructor(
    workbook: Workbook,
    calculator: Calculator,
    private readonly looks: readonly CellLook[],
    private readonly added: ReadonlySet<Sheet>,
  ) {
    try {
      this.records = readRecords(snapshotOf(workbook));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const at = { sheet: workbook.sheets[0], row: 0, column: 0 };
      const fix = "Until then the check goes by the cells' colours, and finds less.";
      this.notes.push({ kind: "unread-record", at, reason: error.message, fix });
    }
    this.goesByColour = templatesIn(workbook, calculator).length > this.records.length;
    this.converted = convertedCellsIn(workbook);
  }

  /** It holds a record, and nothing to check. */
  isRecord(sheet: Sheet): boolean {
    return this.records.some((record) => record.sheet === sheet.name);
  }

  partOf(sheet: Sheet, cell: Cell): Part {
    const record = this.records.find(({ map }) => map.named(sheet.name));
    if (!record) {
      const goesByColour = this.goesByColour && !this.added.has(sheet);
      return goesByColour ? { role: this.looks[cell.style]?.role } : {};
    }
    const part = this.parts.get(cell) ?? this.recorded(record, sheet, cell);
    this.parts.set(cell, part);
    return part;
  }

  private recorded(record: WorkbookRecord, sheet: Sheet, cell: Cell): Part {
    const recorded = record.cellAt(sheet.name, cell.row, cell.column);
    if (!recorded) return {};
    const isConverted = this.converted.has(cell) && cell.formula !== undefined;
    return { role: recorded.role, isChanged: isConverted ? undefined : !recorded.isAsWritten };
  }
}
