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

  /** A table that the template gives no name, by its sheet and the title of its section. */
  section(sheetKey: string, title: string): Region | undefined {
    const sheet = this.record.sheets.find(({ key }) => key === sheetKey);
    const band = sheet?.band(title);
    if (!sheet || !band) return undefined;
    const columns = Math.max(...band.slots.map(({ column }) => column)) + 1;
    return { sheet: sheet.name, area: { row: band.row, rows: band.rows, column: 0, columns } };
  }

  /** Its headings stand in the row above. A column without one is part of a merged cell. */
  grid(region: Region | undefined): Grid | undefined {
    if (!region) return undefined;
    const { sheet, area } = region;
    const rowAt = (row: number): Figure[] => this.row(sheet, row, area.columns, area.column);
    const above = rowAt(area.row - 1);
    const headed = (row: Figure[]): Figure[] => row.filter((_, column) => !isBlank(above[column]));
    return {
      headings: headed(above).map(({ text }) => text.replace(/\s+/g, " ")),
      rows: Array.from({ length: area.rows }, (_, index) => headed(rowAt(area.row + index))).filter(
        (row) => !row.every(isBlank),
      ),
    };
  }
}
