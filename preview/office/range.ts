import { translateFormulaToA1, translateFormulaToR1C1 } from "@borgar/fx";
import { areaAddress, cellAddress, onSheet, type Area } from "../../xlsx/addresses";
import type { Host } from "../host";
import { cellArea, eachCell, mapCells, overlap } from "../workbook/areas";
import type { Sheet } from "../workbook/sheet";
import { ErrorValue, plain, Refusal, type Value } from "../workbook/values";
import type { Place } from "../workbook/workbook";
import { grid, oneOf, text, unlocked } from "./checks";
import { rangeFormat } from "./formats";
import { conditionalFormats, dataValidation } from "./rules";

const MAX_CELLS_READ = 5_000_000;
const MAX_CELL_TEXT = 32_767;
const VALUE_TYPES: Record<string, string> = {
  number: "Double",
  string: "String",
  boolean: "Boolean",
};

function valueType(value: Value): string {
  return value instanceof ErrorValue ? "Error" : (VALUE_TYPES[typeof value] ?? "Empty");
}

/** Like Excel, it makes one rectangle of those that lie one under the other. */
function joined(areas: readonly Area[]): Area[] {
  const result: Area[] = [];
  for (const area of [...areas].sort((a, b) => a.column - b.column || a.row - b.row)) {
    const last = result.at(-1);
    const isAligned = last?.column === area.column && last.columns === area.columns;
    if (isAligned && last.row + last.rows === area.row) {
      result[result.length - 1] = { ...last, rows: last.rows + area.rows };
    } else result.push(area);
  }
  return result;
}

/** Excel.Range. */
export class Range implements Place {
  constructor(
    private readonly host: Host,
    readonly worksheet: { readonly sheet: Sheet },
    readonly area: Area,
  ) {}

  get sheet(): Sheet {
    return this.worksheet.sheet;
  }

  get address(): string {
    return onSheet(this.sheet.name, areaAddress(this.area));
  }

  get rowIndex(): number {
    return this.area.row;
  }

  get columnIndex(): number {
    return this.area.column;
  }

  get rowCount(): number {
    return this.area.rows;
  }

  get columnCount(): number {
    return this.area.columns;
  }

  get values(): unknown[][] {
    return this.read().map((row) => row.map((value) => plain(value) ?? ""));
  }

  get valueTypes(): string[][] {
    return this.read().map((row) => row.map(valueType));
  }

  /** A cell that a formula spills into has no content of its own. */
  get formulas(): unknown[][] {
    const { sheet, area, values } = this;
    return mapCells(area, (row, column) =>
      sheet.cell(row, column)?.source
        ? (sheet.formula(row, column)?.text ?? "")
        : values[row - area.row][column - area.column],
    );
  }

  set formulas(entries: unknown) {
    const [sheet, entryAt] = [unlocked(this.sheet), grid(entries, this.area)];
    eachCell(this.area, (row, column) => {
      const entry = entryAt(row, column);
      if (typeof entry === "number" || typeof entry === "boolean") {
        this.host.enter(sheet, row, column, entry);
      } else if (entry !== null) this.host.type(sheet, row, column, text(entry, MAX_CELL_TEXT));
    });
  }

  get numberFormat(): string[][] {
    const { styles } = this.sheet.layout;
    return mapCells(this.area, (row, column) => styles[row]?.[column]?.numberFormat ?? "General");
  }

  set numberFormat(codes: unknown) {
    const [{ layout }, codeAt] = [unlocked(this.sheet), grid(codes, this.area)];
    const apply = (area: Area): void =>
      layout.restyle(area, { numberFormat: text(codeAt(area.row, area.column), 255) });
    if ([codes].flat(2).length === 1) apply(this.area);
    else eachCell(this.area, (row, column) => apply(cellArea(row, column)));
  }

  get format(): object {
    return rangeFormat(unlocked(this.sheet).layout, this.area);
  }

  get dataValidation(): object {
    return dataValidation(this.sheet, this.area);
  }

  get conditionalFormats(): object {
    return conditionalFormats(this.sheet, this.area, this.host.workbook);
  }

  /** From one cell only. */
  copyFrom({ sheet: from, area }: Range, copyType: unknown): void {
    oneOf(copyType, "Formulas");
    oneOf(area.rows * area.columns, 1);
    const sheet = unlocked(this.sheet);
    const formula = from.formula(area.row, area.column)?.text;
    const relative = formula && translateFormulaToR1C1(formula, areaAddress(area));
    const value = from.cell(area.row, area.column)?.value ?? null;
    eachCell(this.area, (row, column) => {
      const copy = relative && translateFormulaToA1(relative, cellAddress(row, column));
      this.host.workbook.write(sheet, row, column, copy ? { formula: copy } : value);
    });
  }

  getUsedRangeOrNullObject(valuesOnly: unknown): Range | null {
    oneOf(valuesOnly, true);
    this.host.calculation.run();
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    this.sheet.eachFilled((_, row, column) => {
      if (!overlap(this.area, cellArea(row, column))) return;
      [top, left] = [Math.min(top, row), Math.min(left, column)];
      [bottom, right] = [row, Math.max(right, column)];
    });
    const used = { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
    return bottom < 0 ? null : new Range(this.host, this.worksheet, used);
  }

  getBoundingRect(other: Range | string): Range {
    const { area } =
      typeof other === "string" ? this.host.workbook.locate(other, this.sheet) : other;
    const both = [this.area, area];
    const row = Math.min(...both.map((one) => one.row));
    const column = Math.min(...both.map((one) => one.column));
    const rows = Math.max(...both.map((one) => one.row + one.rows)) - row;
    const columns = Math.max(...both.map((one) => one.column + one.columns)) - column;
    return new Range(this.host, this.worksheet, { row, column, rows, columns });
  }

  /** The cells with a validation rule, or the formulas that give an error. */
  getSpecialCellsOrNullObject(cellType: unknown, valueType?: unknown): object | null {
    unlocked(this.sheet);
    const areas =
      oneOf(cellType, "DataValidations", "Formulas") === "Formulas"
        ? oneOf(valueType, "Errors") && this.errorCells()
        : this.sheet.layout.validations.map(({ area }) => area);
    const items = joined(areas.flatMap((area) => overlap(area, this.area) ?? [])).map(
      (area) => new Range(this.host, this.worksheet, area),
    );
    const collection = {
      get items() {
        return items;
      },
    };
    return items.length > 0 ? { areas: collection } : null;
  }

  /** As in Excel, all but the first cell lose their content. */
  merge(): void {
    const [sheet, { area }] = [unlocked(this.sheet), this];
    if (sheet.layout.merges.some((other) => overlap(other, area))) {
      throw new Refusal(`${this.address} overlaps cells that are merged already.`);
    }
    if (area.rows * area.columns > 1) sheet.layout.merges.push(area);
    eachCell(area, (row, column) => {
      if (row > area.row || column > area.column) this.host.enter(sheet, row, column, null);
    });
  }

  select(): void {
    this.host.select({ sheet: this.sheet, area: this.area });
  }

  calculate(): void {
    const { sheet } = this;
    eachCell(this.area, (row, column) => {
      const formula = sheet.formula(row, column);
      if (formula) this.host.enter(sheet, row, column, { formula: formula.text });
    });
    this.host.calculation.run();
  }

  private errorCells(): Area[] {
    this.host.calculation.run();
    const cells: Area[] = [];
    this.sheet.eachFilled(({ value, source }, row, column) => {
      if (source && value instanceof ErrorValue) cells.push(cellArea(row, column));
    });
    return cells;
  }

  private read(): Value[][] {
    if (this.area.rows * this.area.columns <= MAX_CELLS_READ) return this.host.read(this);
    throw new Refusal(`${this.address} has too many cells to read.`, "RangeExceedsLimit");
  }
}
