/** One template's cells in a saved workbook, as figures and tables. */
import { format } from "numfmt";
import { placeOfName, type WorkbookRecord } from "../templates/record";
import type { SheetSnapshot, Snapshot } from "../templates/snapshot";
import type { Area } from "../xlsx/addresses";
import { errorIn } from "../xlsx/sheet";
import type { Figure, Place } from "./content";

export interface Region {
  readonly sheet: string;
  readonly area: Area;
}

/** A table of a sheet, without its empty rows. */
export interface Grid {
  readonly headings: readonly string[];
  readonly rows: readonly (readonly Figure[])[];
}

export const isBlank = ({ text }: Figure): boolean => text === "";

export class Cells {
  private readonly sheets: ReadonlyMap<string, SheetSnapshot>;

  constructor(
    readonly snapshot: Snapshot,
    readonly record: WorkbookRecord,
  ) {
    this.sheets = new Map(snapshot.sheets.map((sheet) => [sheet.name, sheet]));
  }

  /** By the name that the template gives it, whatever the user has renamed it to. */
  sheet(key: string): SheetSnapshot | undefined {
    return this.sheets.get(this.record.sheets.find((sheet) => sheet.key === key)?.name ?? "");
  }

  formatOf({ sheet, row, column }: Place): string {
    return this.sheets.get(sheet)?.numberFormat?.(row, column) ?? "General";
  }

  formula({ sheet, row, column }: Place): string | undefined {
    const content = this.sheets.get(sheet)?.content(row, column);
    return typeof content === "object" ? content?.formula : undefined;
  }

  /** As the sheet shows it, unless a number format is given. */
  figure({ sheet, row, column }: Place, numberFormat?: string): Figure {
    const place = { sheet, row, column };
    const value = this.sheets.get(sheet)?.value(row, column) ?? null;
    const text =
      typeof value === "number"
        ? format(numberFormat ?? this.formatOf(place), value)
            .trim()
            .replace(/^-/, "−")
        : (errorIn(value) ?? String(value ?? "").trim());
    return { ...place, value, text };
  }

  row(sheet: string, row: number, columns: number, first = 0): Figure[] {
    return Array.from({ length: columns }, (_, index) =>
      this.figure({ sheet, row, column: first + index }),
    );
  }

  /** Where a defined name points, given with its copy's suffix. */
  locate(name: string): Region | undefined {
    const { sheet, ...area } = placeOfName(this.snapshot, name) ?? {};
    return sheet && { sheet: sheet.name, area: area as Area };
  }

  /** One of the template's own defined names. */
  named(base: string): Region | undefined {
    return this.locate(this.record.naming.name(base));
  }

  first(base: string): Figure | undefined {
    const region = this.named(base);
    return region && this.figure({ sheet: region.sheet, ...region.area });
  }

  /** The tables and lists of a sheet, by their keys: most have the title of their section. */
  tables(sheetKey: string): ReadonlyMap<string, Region> {
    const { name = "", layout, width = 0 } = this.record.map.keyed(sheetKey) ?? {};
    return new Map(
      layout?.bands
        .filter(({ kind }) => kind !== "row")
        .map(({ key, row, rows }) => [
          key,
          { sheet: name, area: { row, rows, column: 0, columns: width } },
        ]),
    );
  }

  /** The first cell of a sheet's first column whose text starts so. */
  startingWith(sheetKey: string, words: string): Figure | undefined {
    const sheet = this.sheet(sheetKey);
    for (let row = 0; sheet && row < sheet.rows; row++) {
      const value = sheet.value(row, 0);
      if (typeof value === "string" && value.startsWith(words)) {
        return this.figure({ sheet: sheet.name, row, column: 0 });
      }
    }
    return undefined;
  }

  /** The rows of a region, without the rows and columns that the user has inserted. */
  ownRows({ sheet, area }: Region): Figure[][] {
    const map = this.record.map.named(sheet);
    return Array.from({ length: area.rows }, (_, down) => area.row + down)
      .filter((row) => map?.bandAt(row))
      .map((row) =>
        this.row(sheet, row, area.columns, area.column).filter(({ column }) =>
          map?.layout.columns.includes(column),
        ),
      );
  }

  /** Its headings stand above it. A column without one is part of a merged cell. */
  grid(region: Region | undefined): Grid | undefined {
    if (!region) return undefined;
    const { sheet, area } = region;
    const map = this.record.map.named(sheet);
    let top = area.row - 1;
    while (top > 0 && !map?.bandAt(top)) top--;
    const [above = []] = this.ownRows({ sheet, area: { ...area, row: top, rows: 1 } });
    const headed = (row: Figure[]): Figure[] => row.filter((_, column) => !isBlank(above[column]));
    return {
      headings: headed(above).map(({ text }) => text.replace(/\s+/g, " ")),
      rows: this.ownRows(region)
        .map(headed)
        .filter((row) => !row.every(isBlank)),
    };
  }
}
