/**
 * The fixtures are made-up examples that the first release wrote, so today's code cannot make them
 * again. A case types its entries into one, and the preview's engine recalculates it.
 */
import { readFileSync } from "node:fs";
import { checkWorkbook, type Finding } from "../../../audit";
import { cellAddress, onSheet } from "../../../xlsx/addresses";
import { Book } from "../../support/host";

const KINDS = ["stopped-claim", "overstated-claim", "doubtful-claim", "open-question"];

export const released = (findings: Finding[]) =>
  findings.filter(({ kind }) => KINDS.includes(kind));

export function fixture(name: string): Uint8Array {
  const folder = name.endsWith(".format1") ? "../../compatibility/fixtures" : "fixtures";
  return readFileSync(`${__dirname}/${folder}/${name}.xlsx`);
}

export class Case extends Book {
  /** The number of the row that starts with the text. */
  rowOf(sheet: string, text: string): number {
    return this.values(onSheet(sheet, "A1:A120")).findIndex(([first]) => first === text) + 1;
  }

  /** Where a symbol is typed, or else calculated, in the first year. */
  cellOf(symbol: string): string {
    const columns = { Inputs: "F", Parameters: "D", Calculation: "F", "Flare inputs": "D" };
    for (const [sheet, column] of Object.entries(columns)) {
      const row = this.workbook.findSheet(sheet) && this.rowOf(sheet, symbol);
      if (row) return onSheet(sheet, `${column}${row}`);
    }
    throw new Error(`No row has ${symbol}.`);
  }

  /** A cell of the table whose first heading is `first`, under the heading that starts so. */
  under(sheet: string, first: string, heading: string, down = 0): string {
    const row = this.rowOf(sheet, first);
    const [headings] = this.values(onSheet(sheet, `A${row}:Z${row}`));
    const column = headings.findIndex((text) => `${text}`.startsWith(heading));
    return onSheet(sheet, cellAddress(row + down, column));
  }

  /** Types whole columns of a table, and clears the rest of them down to `rows`. */
  fill(sheet: string, first: string, rows: number, columns: Record<string, any[]>): void {
    for (const [heading, values] of Object.entries(columns)) {
      const cells = Array.from({ length: rows }, (_, row) => [values[row] ?? null]);
      this.set(this.under(sheet, first, heading), cells);
    }
  }

  get claim(): number {
    return this.value("Claimed_reductions");
  }

  /** Each as "severity Sheet!A1: reason fix". */
  async findings(): Promise<string[]> {
    return released(await checkWorkbook(this.xlsx())).map(
      ({ severity, sheet, cell, reason, fix }) =>
        `${severity} ${onSheet(sheet, cell)}: ${reason} ${fix}`,
    );
  }

  /** A finding at the cell or the symbol, which says these things in order, and to update. */
  finding(severity: string, place: string, ...words: string[]) {
    const cell = place.includes("!") ? place : this.cellOf(place);
    const escaped = [`${severity} ${cell}: `, ...words].map((text) =>
      text.replace(/[.*+?()[\]]/g, "\\$&"),
    );
    return expect.stringMatching(new RegExp(`^(?=.*Update the workbook)${escaped.join(".*")}`));
  }
}

export async function typed(name: string, entries: Record<string, number> = {}): Promise<Case> {
  const book = await Case.open(fixture(name));
  for (const [symbol, value] of Object.entries(entries)) book.set(book.cellOf(symbol), value);
  return book;
}
