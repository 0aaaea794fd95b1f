/** Works out each cell's key while a sheet is written, so that a template seldom has to give one. */
import type { Area } from "../../xlsx/addresses";
import { nounOf, SOURCE, UniqueKeys, type Band, type SheetLayout } from "../record/layout";
import type { Slot } from "../record/layout";
import type { Role } from "../roles";
import { roleOf, type Value } from "./cell";

/** What is known of a cell when it is styled. */
export interface Marked {
  readonly role: Role;
  readonly key?: string;
  readonly name?: string;
  readonly isRate?: boolean;
}

export interface KeyedTable extends Omit<Band, "slots"> {
  readonly columns: readonly { readonly key: string; readonly heading: string }[];
}

type Grid = readonly (readonly Value[] | undefined)[];

export class Keys {
  /** The title of the section that is being written. */
  section = "";
  private readonly sections = new Map<number, string>();
  private readonly rowKeys = new Map<number, string>();
  private readonly columnKeys: Record<number, string> = {};
  private readonly tables: KeyedTable[] = [];
  private readonly tableKeys = new UniqueKeys();
  /** By row, or by a table's first row, and then by column. */
  private readonly marks: Marked[][] = [];

  startSection(row: number, title: string): void {
    this.section = title;
    this.sections.set(row, title);
    this.rowKeys.set(row, `section ${title}`);
  }

  keyRow(row: number, key: string): void {
    this.rowKeys.set(row, key);
    this.marks[row] ??= [];
  }

  keyColumn(column: number, key: string): void {
    this.columnKeys[column] = key;
  }

  tableKey(wanted: string): string {
    return this.tableKeys.next(wanted);
  }

  /** Call it before the table's cells are styled. */
  addTable(table: KeyedTable): void {
    if (table.rows > 0) this.tables.push(table);
  }

  mark(area: Area, marked: Marked): void {
    for (let row = area.row; row < area.row + area.rows; row++) {
      const table = this.tableAt(row);
      const marks = (this.marks[table?.row ?? row] ??= []);
      const isWhole = !table || area.rows >= table.rows;
      for (let column = area.column; column < area.column + area.columns; column++) {
        if (isWhole || !marks[column]) marks[column] = marked;
      }
      if (table) row = table.row + table.rows - 1;
    }
  }

  layout(grid: Grid, width: number): Omit<SheetLayout, "key" | "name"> {
    const keys = new UniqueKeys();
    for (const { key } of this.tables) keys.next(key);
    const bands: Band[] = [];
    let section = "";
    for (let row = 0; row < Math.max(grid.length, this.marks.length); row++) {
      section = this.sections.get(row) ?? section;
      const table = this.tableAt(row);
      if (table) {
        const { columns, ...band } = table;
        bands.push({ ...band, slots: this.slotsOf(row, grid, columns) });
        row += table.rows - 1;
      } else if (grid[row] ?? this.marks[row]) {
        const key = keys.next(this.rowKey(row, grid[row] ?? []), section);
        bands.push({ key, row, rows: 1, kind: "row", slots: this.slotsOf(row, grid) });
      }
    }
    const widest = bands.reduce((most, { slots }) => Math.max(most, slots.at(-1)?.column ?? 0), 0);
    const columns = Array.from({ length: Math.max(width, widest + 1) }, (_, column) => column);
    return { columns, columnKeys: this.columnKeys, bands };
  }

  private tableAt(row: number): KeyedTable | undefined {
    return this.tables.find((table) => row >= table.row && row < table.row + table.rows);
  }

  /** A defined name never changes, so it comes before a text, which may be reworded. */
  private rowKey(row: number, values: readonly Value[]): string {
    const marks = this.marks[row] ?? [];
    const role = marks[0]?.role;
    return (
      this.rowKeys.get(row) ??
      marks.find((marked) => marked?.name)?.name ??
      (role === "title" || role === "note" ? role : undefined) ??
      values.find((value): value is string => typeof value === "string" && value !== "") ??
      "row"
    );
  }

  private slotsOf(row: number, grid: Grid, columns: KeyedTable["columns"] = []): Slot[] {
    const [values, marks] = [grid[row] ?? [], this.marks[row] ?? []];
    const keys = new UniqueKeys();
    const slots: Slot[] = [];
    for (let column = 0; column < Math.max(values.length, marks.length); column++) {
      const value = values[column] ?? null;
      if (value === null && !marks[column]) continue;
      const { role, key, isRate }: Marked = marks[column] ?? { role: roleOf({}, value) };
      const isBasis = role === "label" && typeof value === "string" && /^Default(:|$)/.test(value);
      const noun = isBasis ? SOURCE : nounOf(role);
      slots.push({
        key: keys.next(columns[column]?.key ?? key ?? this.columnKeys[column] ?? noun),
        column,
        role,
        ...(isRate && { isRate }),
        ...(columns[column] && { heading: columns[column].heading }),
      });
    }
    return slots;
  }
}
