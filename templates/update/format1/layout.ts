/** The layout of a sheet of format 1, which recorded none, from what stands on it. */
import { isFormula, type Content } from "../../description";
import { SOURCE, UniqueKeys, type Band, type SheetLayout, type Slot } from "../../record/layout";
import type { SheetSnapshot } from "../../snapshot";
import { kindOf } from "./known";
import { TABLES } from "./sheets";
import { isTemplateRow, tableAt, type Reading } from "./tables";

export interface Context {
  /** The key of a year's column, by its index. */
  readonly yearKey: (index: number) => string;
  /** The base of the template's name for a single cell of the row. */
  readonly nameIn: (sheet: SheetSnapshot, row: number) => string | undefined;
  /** What a cell held as its default, if it had one. */
  readonly defaultPrint: (sheet: SheetSnapshot, row: number) => string | undefined;
}

const YEARLY = ["Inputs", "Calculation", "Wells", "Zones"];
/** The columns that these sheets have at least. With fewer known, a heading was typed over. */
const COLUMNS: Readonly<Record<string, number | undefined>> = {
  Applicability: 5,
  Parameters: 7,
  "Flare inputs": 6,
  Inputs: 5,
  Calculation: 5,
};
const ZONE_BLOCKS = ["captured", "drained", "radius", "overlap", "share"];
const TOTALS = ["Total", "Year"];

const upTo = (length: number): number[] => Array.from({ length }, (_, index) => index);
const isYear = (heading: Content): boolean =>
  isFormula(heading) || (typeof heading === "number" && heading > 1900 && heading < 2200);

function readingOf(key: string, cells: SheetSnapshot, { yearKey }: Context): Reading {
  const isHeading = (row: number): boolean => {
    const first = cells.content(row, 0);
    return typeof first === "string" && kindOf(key, first) === "heading";
  };
  const headings = upTo(Math.min(cells.rows, 400)).filter(isHeading);
  const [top = 0] = headings;
  const all = upTo(cells.columns);
  const years = YEARLY.includes(key) ? all.filter((at) => isYear(cells.content(top, at))) : [];
  const known = (row: number): number[] =>
    all.filter((at) => years.includes(at) || kindOf(key, cells.content(row, at)));
  const width = Math.max(0, ...headings.flatMap(known)) + 1;
  const isExact = headings.length === 1 && known(top).length - years.length >= (COLUMNS[key] ?? 0);
  const pooled = all.some((at) => `${cells.content(top, at)}`.startsWith("Run before"))
    ? "days "
    : "";
  return {
    ...{ key, cells },
    columns: isExact ? known(top) : upTo(width),
    years: new Map(years.map((column, index) => [column, pooled + yearKey(index)])),
  };
}

/** The typed cells of a plain row, by their index among the template's columns. */
function entriesOf(
  { key, cells, columns, years }: Reading,
  row: number,
): { value?: number[]; source?: number } {
  const at = (index: number): Content => cells.content(row, columns[index]);
  const label = `${at(0)}`;
  const from = (first: number): number[] => upTo(columns.length).slice(first);
  if (label === "Source of the data") {
    const isWide = key === "Wells" || (key === "Thermal history" && columns.length > 7);
    return { source: isWide ? 2 : 1 };
  }
  if (key === "Summary" && label === "Project") return { value: [3] };
  if (label.startsWith("Volumes are at")) return { value: [8] };
  if (label.startsWith("Methane at the common")) {
    return { value: from(0).filter((index) => years.has(columns[index])) };
  }
  if (key === "Applicability")
    return isFormula(at(4)) && at(1) && at(2) !== "by formula" ? { value: [2], source: 3 } : {};
  if (key === "Parameters")
    return at(6) || (at(5) && !isFormula(at(3))) ? { value: [3], source: 4 } : {};
  if (key === "Flare inputs") return at(5) ? { value: [3], source: 4 } : {};
  return key === "Inputs" && at(3) ? { value: from(5), source: 2 } : {};
}

function slotsOf(reading: Reading, row: number, context: Context): Slot[] {
  const { key, cells, columns, years } = reading;
  const isPlain = kindOf(key, cells.content(row, columns[0])) !== "heading";
  const { value = [], source } = isPlain ? entriesOf(reading, row) : {};
  const print = context.defaultPrint(cells, row);
  const keys = new UniqueKeys();
  return columns.flatMap((column, index): Slot[] => {
    const content = cells.content(row, column);
    if (index === source) {
      const isBasis = /^Default\b/.test(`${content}`) && kindOf(key, content) !== undefined;
      return [{ key: SOURCE, column, role: isBasis ? "label" : "source" }];
    }
    const own = (): string => years.get(column) ?? keys.next("value");
    if (value.includes(index)) {
      return [
        {
          key: own(),
          column,
          ...(print ? { role: "default", prints: [print] } : { role: "input" }),
        },
      ];
    }
    const isFigure =
      typeof content !== "string" && (content ?? cells.value(row, column) ?? "") !== "";
    const isLabel =
      typeof content === "number" &&
      /^(Format|Kilograms|Hours in)/.test(`${cells.content(row, 0)}`);
    // A row of Zones counted itself by formula, where it now has a plain number.
    const isCount = key === "Zones" && index === 0;
    return isFigure && !isLabel && !isCount ? [{ key: own(), column, role: "formula" }] : [];
  });
}

export function layoutOf(key: string, cells: SheetSnapshot, context: Context): SheetLayout {
  const reading = readingOf(key, cells, context);
  const { columns, years } = reading;
  const keys = new UniqueKeys();
  const bands: Band[] = [];
  let [section, block, wells] = ["", -1, 0];
  const add = (row: number, wanted: string, slots = slotsOf(reading, row, context)): void =>
    void bands.push({ key: keys.next(wanted, section), row, rows: 1, kind: "row", slots });

  for (let row = 0; row < cells.rows; row++) {
    const first = cells.content(row, columns[0]);
    const isTitle = row === 0 && first !== null && kindOf(key, first) !== undefined;
    if (!isTemplateRow(reading, row)) continue;
    const text = typeof first === "string" && first ? first.replaceAll("\r", "") : undefined;
    const isAlone = columns.slice(1).every((column) => !kindOf(key, cells.content(row, column)));
    const kind = kindOf(key, first);
    const spec =
      kind === "heading" && !isFormula(cells.content(row, columns[1]))
        ? (TABLES[`${key}|${text}`] ?? TABLES[`${text}`])
        : undefined;
    if (spec) {
      const table = tableAt(reading, row, keys.next(spec.key ?? section), spec);
      const labels = table.slots.map((slot): Slot => ({ ...slot, role: "formula" }));
      const filled = (at: number): Slot[] =>
        labels.filter(({ column }) => isFormula(cells.content(at, column)));
      add(row, `${table.key} heading`, filled(row));
      bands.push(table);
      row = table.row + table.rows - 1;
      const isTotal = key !== "Summary" && TOTALS.includes(`${cells.content(row + 1, columns[0])}`);
      if (isTotal) add(++row, `${table.key} total`, filled(row));
    } else if (isTitle) add(row, "title");
    else if (kind === "note" && isAlone) add(row, text?.startsWith("Made-up") ? "example" : "note");
    else if (kind === "section" && isAlone) {
      [section, block, wells] = [text ?? "", block + 1, 0];
      add(row, `section ${section}`);
    } else if (key === "Zones" && isFormula(first)) add(row, `${ZONE_BLOCKS[block]} ${++wells}`);
    else
      add(row, context.nameIn(cells, row) ?? text ?? `${cells.content(row, columns[1]) ?? "row"}`);
  }
  const columnKeys = [...years].map(([column, year]) => [columns.indexOf(column), year]);
  return { key, name: cells.name, columns, columnKeys: Object.fromEntries(columnKeys), bands };
}
