/** One template of format 1 in a saved workbook: its stored figures, by symbol and by column. */
import { calendarDate } from "../../../src/dates";
import type { Band } from "../../../templates/record/layout";
import type { SheetMap } from "../../../templates/record/map";
import type { Found } from "../../../templates/update";
import { cellAt, type Sheet } from "../../../xlsx/sheet";
import type { Workbook } from "../../../xlsx/workbook";
import type { Position } from "../../formulas/terms";

export interface Figure {
  /** Undefined for a blank or an error. */
  readonly value: number | string | undefined;
  /** A figure that only today's template works out has no cell. */
  readonly at?: Position;
  readonly isTyped?: boolean;
}

export interface Entry extends Figure {
  readonly at: Position;
}

/** A column of a table, by its key; empty if the table lacks it. */
export type Table = (column: string) => Entry[];

/** In an estimate, Calculation repeats an input's symbol for its amount in the year's own days. */
const SHEETS_OF_SYMBOLS = ["Calculation", "Inputs", "Parameters", "Flare inputs"];
const VALUE_COLUMN = 3;

/** NaN for anything but a number, so that no comparison with it holds. */
export const numberOf = (figure: Figure | undefined): number =>
  typeof figure?.value === "number" ? figure.value : NaN;

export class ReleasedBook {
  /** The calendar year of each column that has days. The flare template has none. */
  readonly years: readonly number[];
  private readonly rows = new Map<string, { map: SheetMap; band: Band }[]>();

  constructor(
    readonly workbook: Workbook,
    readonly found: Found,
  ) {
    for (const map of SHEETS_OF_SYMBOLS.flatMap((key) => found.map.keyed(key) ?? [])) {
      for (const band of map.layout.bands.filter(({ slots }) => slots.length > 0)) {
        const symbol = `${this.entry(map, band.row, map.layout.columns[0]).value}`;
        this.rows.set(symbol, [...(this.rows.get(symbol) ?? []), { map, band }]);
      }
    }
    const years: number[] = [];
    while (this.number("days", years.length) > 0) {
      years.push(calendarDate(this.number("from", years.length) + workbook.dateOffset).year);
    }
    this.years = years;
  }

  /** Its value in the year with this index, and the cell in which it is typed or else calculated. */
  figure(symbol: string, year = 0): Entry | undefined {
    const rows = this.rows.get(symbol) ?? [];
    const cells = rows.map(({ map, band }) => {
      const hasYears = Object.keys(map.layout.columnKeys).length > 0;
      return hasYears
        ? this.inYear(map.key, band.row, year)
        : this.entry(map, band.row, map.layout.columns[VALUE_COLUMN]);
    });
    const [first, last] = [cells.at(0), cells.at(-1)];
    const isTyped = rows.some(({ band }) => band.slots.some(({ key }) => key === "source"));
    return first && last && { value: first.value, at: last.at, isTyped };
  }

  number(symbol: string, year = 0): number {
    return numberOf(this.figure(symbol, year));
  }

  yearly(symbol: string): number[] {
    return this.years.map((_, year) => this.number(symbol, year));
  }

  /** A row's cell under a year's heading. */
  inYear(sheetKey: string, row: number, year: number): Entry | undefined {
    const map = this.found.map.keyed(sheetKey);
    const index = map && Object.keys(map.layout.columnKeys).at(year);
    return map && index ? this.entry(map, row, map.layout.columns[Number(index)]) : undefined;
  }

  /** A sheet's tables, from the top down, each with the title of its section. */
  tables(sheetKey: string): { title: string; table: Table }[] {
    const map = this.found.map.keyed(sheetKey);
    if (!map) return [];
    const tableOf =
      ({ row, rows, slots }: Band): Table =>
      (key) => {
        const slot = slots.find((one) => one.key === key);
        if (!slot) return [];
        return Array.from({ length: rows }, (_, down) => this.entry(map, row + down, slot.column));
      };
    return map.layout.bands
      .filter(({ kind }) => kind !== "row")
      .map((band) => ({ title: band.key, table: tableOf(band) }));
  }

  /** The first table of a sheet. */
  table(sheetKey: string): Table {
    return this.tables(sheetKey).at(0)?.table ?? (() => []);
  }

  entry({ name }: SheetMap, row: number, column: number): Entry {
    const sheet = this.workbook.sheets.find((one) => one.name === name) as Sheet;
    const stored = cellAt(sheet, row, column)?.value;
    const value = typeof stored === "number" || typeof stored === "string" ? stored : undefined;
    return { value, at: { sheet, row, column } };
  }
}
