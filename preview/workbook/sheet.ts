import type { Area } from "../../xlsx/addresses";
import { Layout } from "./layout";
import type { Value } from "./values";

export interface Formula {
  readonly sheet: Sheet;
  readonly row: number;
  readonly column: number;
  /** As it was entered, with its "=". */
  readonly text: string;
  /** The cells that its result fills, if that is more than its own. */
  spill?: Area;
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
  isProtected = false;

  constructor(
    readonly id: string,
    readonly name: string,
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
