import type { Area } from "../../xlsx/addresses";
import { Layout } from "../../xlsx/layout";
import type { Value } from "./values";

export interface Formula {
  readonly sheet: Sheet;
  readonly row: number;
  readonly column: number;
  /** As it was entered, with its "=". */
  text: string;
  /** The cells that its result fills, if that is more than its own. */
  spill?: Area;
  /** Only if it came from a file. */
  readonly filed?: Filed;
}

/** How a file stored a formula. */
export interface Filed {
  /** An ordinary formula never spills, and a fixed array fills `area` whatever its result. */
  readonly kind: "ordinary" | "fixed" | "dynamic";
  readonly area: Area;
  /** None if the file holds no result. */
  readonly result: Value[][] | undefined;
  /** Set at the first calculation: the inputs for which `result` stands in for ours, or null. */
  keptFor?: string | null;
}

export interface DefinedName {
  readonly name: string;
  /** With its "=". */
  formula: string;
  /** The sheet that it belongs to, if not the whole workbook. */
  readonly scope?: Sheet;
  readonly comment?: string;
  readonly isHidden?: boolean;
}

export interface Cell {
  value: Value;
  /** The formula that gives the value: the cell's own, or one that spills into it. */
  source?: Formula;
  /** The workbook's clock when the value last changed. */
  changedAt: number;
}

export class Sheet {
  /** By row and column, with holes. A cleared cell stays, so that its readers see the change. */
  readonly cells: (Cell | undefined)[][] = [];
  readonly layout = new Layout();
  /** Those that belong to this sheet, by name in lower case. */
  readonly names = new Map<string, DefinedName>();
  /** What its file holds for it and the preview does not show, such as "2 comments". */
  extras: readonly string[] = [];
  isProtected = false;

  constructor(
    readonly id: string,
    /** To change it, use `Workbook.renameSheet`. */
    public name: string,
  ) {}

  cell(row: number, column: number): Cell | undefined {
    return this.cells[row]?.[column];
  }

  /** The cell, made if need be. */
  claim(row: number, column: number): Cell {
    return ((this.cells[row] ??= [])[column] ??= { value: null, changedAt: 0 });
  }

  /** The formula that was entered in the cell, not one that spills into it. */
  formula(row: number, column: number): Formula | undefined {
    const source = this.cell(row, column)?.source;
    return source?.row === row && source.column === column ? source : undefined;
  }

  /** Row by row. */
  eachFilled(visit: (cell: Cell, row: number, column: number) => void): void {
    this.cells.forEach((cells, row) =>
      cells.forEach((cell, column) => {
        if (cell && (cell.value !== null || cell.source)) visit(cell, row, column);
      }),
    );
  }
}
