/** All that is typed about a well stands in one row, so that the rows can be sorted. */
import { DAYS_PER_YEAR, serialOf } from "../../src/dates";
import { countAccepted, UNITS, type Project } from "../frame";
import { columnHeading, columnKey, columnWidths } from "../frame/yearlySheet";
import {
  amount,
  between,
  cell,
  DATE,
  f,
  oneOf,
  table,
  YEAR,
  type Column,
  type Expression,
  type Kind,
  type Ref,
  type Refs,
  type Value,
} from "../kit";
import { VERDICTS } from "../roles";
import { exampleCbm, exampleGas, type ExampleWell } from "./example";
import { WELL_NAMES, type WellsOptions } from "./options";
import { COORDINATE } from "./panelsSheet";

export const OPEN_CAST = "open cast";
export const UNDERGROUND = "underground";
export const THICKNESS = between(0, 500, "0.0", "Enter the thickness of coal in metres.");
export const GAS_CONTENT = between(
  0.05,
  100,
  "0.0",
  "Enter m³ of methane per tonne of coal, not t/t.",
);
const DAYS = between(0, 366, "0", "Enter the days on which the well ran, 0 to 366.");
export const BEFORE = amount(0);

type Key =
  | "name"
  | "mine"
  | "x"
  | "y"
  | "thickness"
  | "destressed"
  | "gasContent"
  | "before"
  | "daysBefore"
  | "reached"
  | "minedThrough"
  | "entered"
  | "status";
type Columns = Record<Key, (Column<Key> & { readonly width: number }) | false>;

export interface Wells {
  readonly sheet: string;
  /** Whole columns. One that the project has no use for is absent. */
  readonly columns: Refs<Key>;
  readonly row: (index: number) => Refs<Key>;
  /** What is typed in a row before its status. */
  readonly typed: (index: number) => Ref;
  /** Each well's gas, or its days of running, by the year's index. */
  readonly inYear: (year: number) => Ref;
  /** With one meter for all wells, what it measured. */
  readonly pooledGas: (year: number) => Ref;
  /** The count of wells that lack an input, in the year or altogether; 1 if there is no well. */
  readonly missing: (year: number) => Expression;
}

function columnsOf(
  { periods, splitsYears }: Project,
  options: WellsOptions,
  wells: readonly ExampleWell[],
  verdicts: () => Ref,
): Columns {
  const first = periods[0].year;
  const typed = (
    heading: string,
    width: number,
    kind: Kind & { name?: string },
    example: (well: ExampleWell) => Value,
  ): Columns[Key] => ({
    ...kind,
    ...{ heading, width, role: "optional" },
    value: (_, row) => (row < wells.length ? example(wells[row]) : null),
  });
  const calendar = (year?: number): Value => (year ? first + year - 1 : null);
  return {
    name: typed("Well", 10, { name: WELL_NAMES.labels }, ({ name }) => name),
    mine:
      options.underground &&
      options.openCast &&
      typed("Mine", 13, oneOf([UNDERGROUND, OPEN_CAST]), (well) =>
        well.isOpenCast ? OPEN_CAST : UNDERGROUND,
      ),
    x: typed("Easting, x\nm", 14, { ...COORDINATE, name: WELL_NAMES.x }, ({ place }) => place[0]),
    y: typed("Northing, y\nm", 14, { ...COORDINATE, name: WELL_NAMES.y }, ({ place }) => place[1]),
    thickness: typed("Coal\ndrained, T\nm", 11, THICKNESS, (well) => well.thickness),
    destressed: typed("Of it, de-\nstressed, t\nm", 11, THICKNESS, (well) => well.destressed),
    gasContent: typed("Gas\ncontent, g\nm³/t", 11, GAS_CONTENT, (well) => well.gasContent),
    before: !options.isPooled && typed("Gas before the first day\nm³", 14, BEFORE, () => null),
    daysBefore: options.isPooled && typed("Run before the first day\ndays", 14, BEFORE, () => null),
    reached: typed("Year mining enters zone", 12, { ...YEAR, name: WELL_NAMES.reached }, (well) =>
      calendar(well.reached),
    ),
    minedThrough:
      options.underground &&
      typed("Year mined through", 11, YEAR, (well) => calendar(well.minedThrough)),
    entered:
      splitsYears &&
      typed("Day it enters, if two periods share the year", 15, DATE, ({ reached }) =>
        reached ? serialOf(first + reached - 1, 1, 1) : null,
      ),
    status: {
      heading: "Status",
      width: 28,
      align: "center",
      role: "check",
      // By its position, so that it stays right when the rows are sorted.
      value: (row, _, { name }) => f`INDEX(${verdicts},ROWS(${name.cell(-1).fixed}:${row.name})-1)`,
    },
  };
}

/** How much of a full year's example is typed: an estimate takes it whole. */
function shareOf({ monitoring, periods }: Project, year: number): number {
  return monitoring ? periods[year].share : 1;
}

function exampleEntry(
  project: Project,
  isPooled: boolean,
  well: ExampleWell,
  year: number,
): number {
  const tonnes = exampleGas(well, year);
  return Math.floor(
    (isPooled && tonnes > 0 ? DAYS_PER_YEAR - 15 : tonnes) * shareOf(project, year),
  );
}

export function wellsSheet(
  project: Project,
  options: WellsOptions,
  wells: readonly ExampleWell[],
  verdicts: () => Ref,
): Wells {
  const { book, periods, monitoring } = project;
  const specs = columnsOf(project, options, wells, verdicts);
  const widths = Object.values(specs).flatMap((column) => (column ? [column.width] : []));
  const sheet = book.sheet("Wells", {
    widths: [...widths, ...columnWidths(project)],
    mergedColumns: widths.length,
    marksRefused: true,
  });
  const yearly = options.isPooled ? "the days on which it runs" : "its methane in tCH4";
  sheet.title("Wells");
  sheet.note(
    `Under each year, enter ${yearly}, ${monitoring ? "within the column's own days" : "as for a full year"}, ` +
      `and 0 where there is none. Leave a year of mining blank until it ${monitoring ? "has happened" : "is planned"}. ` +
      "The de-stressed " +
      "zone typically reaches 140 m above the worked seam and 40 m below; ACM.ESV gives t / T. " +
      "For more wells, update the workbook.",
  );
  sheet.sourceRow(2);
  sheet.skip();
  const heading = sheet.cursor;
  const { columns, row } = table(sheet, { rows: options.rows, columns: specs, freeze: 1 });
  const { rows } = columns.name.area;

  const inYear = (year: number): Ref => sheet.ref(heading + 1, widths.length + year, rows);
  const kind = options.isPooled ? DAYS : UNITS.tCH4;
  periods.forEach((_, year) => {
    sheet.put(heading, widths.length + year, columnHeading(project, year));
    // Days must never be carried into a column of tonnes.
    const key = `${options.isPooled ? "days " : ""}${columnKey(project, year)}`;
    sheet.keyColumn(widths.length + year, key);
    sheet.style(inYear(year), { ...kind, role: "optional" }, false);
    wells.forEach((well, index) =>
      sheet.write(inYear(year).cell(index), exampleEntry(project, options.isPooled, well, year)),
    );
  });
  const pooledGas = (year: number): Ref => inYear(year).cell(rows);
  if (options.isPooled) {
    const label = cell("section", "Methane at the common meter, tCH4", {
      span: widths.length,
      align: "right",
    });
    const example = (year: number): number | null =>
      project.example ? Math.floor(exampleCbm(options, year) * shareOf(project, year)) : null;
    sheet.row([label, ...periods.map((_, year) => cell("input", example(year), UNITS.tCH4))]);
  }
  const { status } = columns;
  const missing = (year: number): Expression => {
    const entries = inYear(year);
    const isUsed = f`(${status}&${entries}<>"")`;
    const fine = countAccepted(entries, kind, [status, VERDICTS.pass]);
    const lacking = f`(COUNTA(${columns.name})=0)+SUMPRODUCT(--${isUsed})-${fine}`;
    if (!options.isPooled) return lacking;
    const gas = pooledGas(year);
    return f`${lacking}+1-${countAccepted(gas, UNITS.tCH4)}+AND(N(${gas})>0,SUM(${entries})=0)`;
  };
  const typed = (index: number): Ref => row(index).name.to(row(index).status.cell(0, -1));
  return { sheet: sheet.name, columns, row, typed, inYear, pooledGas, missing };
}
