import { gridOf } from "../../../templates/blocks";
import { isFormula, type Content, type WorkbookDescription } from "../../../templates/description";
import { readRecords, type CellKey } from "../../../templates/record";
import { moved, rewritten } from "../../../templates/record/references";
import type { NameSnapshot, Snapshot } from "../../../templates/snapshot";
import type { Answers } from "../../../templates/template";
import { findWorkbooks, planUpdate, type UpdatePlan } from "../../../templates/update";
import { absolute, onSheet, parseArea } from "../../../xlsx/addresses";

/** A workbook that calculates nothing, for tests of where things go. */
export class Paper {
  readonly sheets = new Map<string, Content[][]>();
  names: NameSnapshot[] = [];

  constructor(description: WorkbookDescription) {
    this.add(description);
  }

  add({ sheets, names }: WorkbookDescription): void {
    for (const sheet of sheets) this.sheets.set(sheet.name, gridOf(sheet));
    for (const { name, sheet, range } of names) {
      this.names.push({ name, formula: `=${onSheet(sheet, absolute(range))}` });
    }
  }

  get snapshot(): Snapshot {
    const sheets = [...this.sheets].map(([name, grid]) => {
      const content = (row: number, column: number) => grid[row]?.[column] ?? null;
      const value = (row: number, column: number) => {
        const held = content(row, column);
        return isFormula(held) ? null : held;
      };
      const columns = grid.reduce((most, row) => Math.max(most, row.length), 0);
      return { name, rows: grid.length, columns, content, value };
    });
    return { sheets, names: this.names };
  }

  /** A text that starts with "=" is a formula. */
  put(sheet: string, row: number, column: number, content: Content): void {
    if (!this.sheets.has(sheet)) this.sheets.set(sheet, []);
    const typed =
      typeof content === "string" && content[0] === "=" ? { formula: content } : content;
    (this.sheets.get(sheet)![row] ??= [])[column] = typed;
  }

  set(sheet: string, address: string, content: Content): void {
    const { row, column } = parseArea(address)!;
    this.put(sheet, row, column, content);
  }

  /** A row's cells from the first whose text is `label`, with formulas as their text. */
  row(sheet: string, label: string): any[] {
    const cells = this.sheets.get(sheet)![this.rowOf(sheet, label)];
    return Array.from(cells, (cell) => (isFormula(cell) ? cell.formula : (cell ?? null)));
  }

  rowOf(sheet: string, label: string): number {
    const row = this.sheets.get(sheet)!.findIndex((cells) => cells?.includes(label));
    if (row < 0) throw new Error(`${sheet} has no ${label}.`);
    return row;
  }

  /** Types into the row of a symbol, from a column on. */
  type(sheet: string, label: string, column: number, ...contents: Content[]): void {
    const row = this.rowOf(sheet, label);
    contents.forEach((content, index) => this.put(sheet, row, column + index, content));
  }

  /** As Excel does it, so that the new column gets the index `at`. */
  insertColumn(sheet: string, at: number): void {
    const shifted = (formula: string, own?: string) =>
      rewritten(formula, (reference) => {
        if ((reference.sheet ?? own) !== sheet) return undefined;
        const corners = reference.corners.map(({ row, column }) => ({
          row,
          column: column! + (column! >= at ? 1 : 0),
        }));
        return moved(reference, corners, reference.sheet);
      });
    for (const [name, grid] of this.sheets) {
      grid.forEach((line, row) => {
        grid[row] = line.map((cell) =>
          isFormula(cell) ? { formula: shifted(cell.formula, name) } : cell,
        );
        if (name === sheet) grid[row].splice(at, 0, null);
      });
    }
    this.names = this.names.map((one) => ({ ...one, formula: shifted(one.formula) }));
  }

  at(key: CellKey): Content {
    const { sheet, row, column } = readRecords(this.snapshot)[0].placeOf(key)!;
    return this.sheets.get(sheet)![row]?.[column] ?? null;
  }

  update(answers: Answers = {}, copy = 0): UpdatePlan {
    const plan = planUpdate(this.snapshot, findWorkbooks(this.snapshot)[copy], answers);
    for (const name of plan.replacedSheets) this.sheets.delete(name);
    this.names = this.names
      .filter(({ name }) => !plan.replacedNames.includes(name))
      .map((one) => plan.nameEdits.find(({ name }) => name === one.name) ?? one);
    this.add(plan.description);
    for (const { sheet, row, column, formula } of plan.cellEdits)
      this.put(sheet, row, column, formula);
    return plan;
  }

  /** Every cell that holds anything, by its place. */
  cells(leftOut = /^$/): Map<string, string> {
    const cells = new Map<string, string>();
    for (const [name, grid] of [...this.sheets].filter(([name]) => !leftOut.test(name))) {
      grid.forEach((line, row) =>
        line.forEach((cell, column) => {
          if (cell !== null && cell !== "")
            cells.set(`${name} ${row} ${column}`, JSON.stringify(cell));
        }),
      );
    }
    return cells;
  }
}

/** The first few places at which two workbooks differ. */
export function differences(a: Map<string, string>, b: Map<string, string>): string[] {
  return [...new Set([...a.keys(), ...b.keys()])]
    .filter((place) => a.get(place) !== b.get(place))
    .slice(0, 5)
    .map((place) => `${place}: ${a.get(place)?.slice(0, 80)} / ${b.get(place)?.slice(0, 80)}`);
}

export const summaryOf = ({ changes }: UpdatePlan) => changes.map(({ text }) => text).join("\n");
