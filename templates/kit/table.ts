/** A table from column specs: one heading row, then rows that share each column's style. */
import { hourKey } from "../record/keys";
import { isEntry } from "../record/layout";
import { cell, roleOf, type Style, type Value } from "./cell";
import type { Ref } from "./formula";
import { HOUR } from "./kinds";
import type { Sheet } from "./sheet";

/** References by column key: the cells of one row, or the whole columns. */
export type Refs<Key extends string> = Readonly<Record<Key, Ref>>;

export interface Column<Key extends string> extends Style {
  /** A line break may set the unit apart. */
  readonly heading: string;
  /** Left out, the column is empty. A cell that a call spills into is null, with role "formula". */
  readonly value?: (row: Refs<Key>, index: number, columns: Refs<Key>) => Value;
  /** Its cell in a row of totals under the table. */
  readonly total?: (column: Ref, totals: Refs<Key>) => Value;
  /** The base of a defined name over the column, without heading or total. */
  readonly name?: string;
}

export interface TableSpec<Key extends string> {
  /** A list may get more in an update: read them off its columns. */
  readonly rows: number;
  /** Default: the title of its section, or else the key of its first column. */
  readonly key?: string;
  /** What a row stands for. A list needs none, nor do hours or constant labels in the first column. */
  readonly rowKey?: (index: number) => string;
  /** From column A on. A column that is false or undefined is left out, and has no reference. */
  readonly columns: Readonly<Record<Key, Column<NoInfer<Key>> | false | undefined>>;
  /** Freezes the sheet under the headings, with this many columns. */
  readonly freeze?: number;
}

export interface Table<Key extends string> {
  /** Each column without heading or total: fixed, or by its defined name. */
  readonly columns: Refs<Key>;
  /** The row under the last, whether or not it holds totals. */
  readonly totals: Refs<Key>;
  readonly row: (index: number) => Refs<Key>;
}

/** What a row stands for: the hour or the labels that it starts with, if it does. */
function itemOf(values: readonly Value[], columns: readonly Style[]): string | undefined {
  const [first] = values;
  if (typeof first === "number" && columns[0].numberFormat === HOUR.numberFormat) {
    return hourKey(first);
  }
  const end = values.findIndex(
    (value, at) => value === null || roleOf(columns[at], value) !== "label",
  );
  return values.slice(0, end < 0 ? undefined : end).join(" ") || undefined;
}

/** A list has typed cells, and no label that says what each row is for. */
function isTypedInOrder<Key extends string>(
  columns: readonly Column<Key>[],
  row: Refs<Key>,
): boolean {
  const hasEntries = columns.some(({ role = "label" }) => isEntry({ key: "", role }));
  return hasEntries && roleOf(columns[0], columns[0].value?.(row, 0, row) ?? null) !== "label";
}

export function table<Key extends string>(sheet: Sheet, spec: TableSpec<Key>): Table<Key> {
  const specs = Object.entries(spec.columns).filter(([, column]) => column) as [Key, Column<Key>][];
  const byKey = (refOf: (index: number, column: Column<Key>) => Ref): Refs<Key> => {
    const refs = {} as Record<Key, Ref>;
    specs.forEach(([key, column], index) => (refs[key] = refOf(index, column)));
    return refs;
  };
  const styles = specs.map(([, column]) => column);
  const key = sheet.keys.tableKey(spec.key ?? (sheet.keys.section || specs[0][0]));
  const headings = specs.map(([key, { heading, align }]) => ({ key, value: heading, align }));
  sheet.headings(headings, `${key} heading`);
  if (spec.freeze !== undefined) sheet.freeze(spec.freeze);

  const top = sheet.cursor;
  const row = (index: number): Refs<Key> => byKey((column) => sheet.ref(top + index, column));
  const isList = !spec.rowKey && isTypedInOrder(styles, row(0));
  const needed = isList ? (sheet.book.naming.earlier?.rowsOf(sheet.key, key) ?? 0) : 0;
  const rows = Math.max(spec.rows, needed);
  const columns = byKey((index, { name }) => {
    const range = sheet.ref(top, index, rows).fixed;
    return name ? sheet.book.name(name, range) : range;
  });
  let firstValues: Value[] = [];
  const items = Array.from({ length: rows }, (_, index) => {
    const cells = row(index);
    const values = specs.map(([key, column]) => {
      const value = column.value?.(cells, index, columns) ?? null;
      sheet.write(cells[key], value);
      return value;
    });
    if (index === 0) firstValues = values;
    return isList ? undefined : (spec.rowKey?.(index) ?? itemOf(values, styles));
  });
  const areDistinct = !items.includes(undefined) && new Set(items).size === rows;
  sheet.keys.addTable({
    ...{ key, row: top, rows, kind: isList ? "list" : "table" },
    ...(areDistinct && { items }),
    columns: specs.map(([key, { heading }]) => ({ key, heading })),
  });
  firstValues.forEach((value, index) => {
    const [key, column] = specs[index];
    sheet.style(
      columns[key],
      { ...column, role: roleOf(column, value) },
      typeof value === "string",
    );
  });
  sheet.skip(rows);

  const totals = row(rows);
  if (specs.some(([, { total }]) => total)) {
    sheet.row(
      specs.map(([key, { total, numberFormat, align }]) => {
        const value = total?.(columns[key], totals) ?? null;
        // The role "total" promises a formula, so a caption or an empty cell takes another.
        const role = roleOf({}, value) === "formula" ? "total" : "section";
        return cell(role, value, { numberFormat, align, key });
      }),
      `${key} total`,
    );
  }
  return { columns, totals, row };
}
