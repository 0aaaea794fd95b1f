/** The mining plan: one row for each corner of a panel or pit. */
import { countAccepted, LACKING, type Project } from "../frame";
import { between, cell, f, table, YEAR, type Expression, type Kind, type Ref } from "../kit";
import { examplePanels } from "./example";
import { WELL_NAMES, type WellsOptions } from "./options";

export const COORDINATE: Kind = between(-1e9, 1e9, "#,##0.0", "Enter metres on the mine's grid.");

export interface Panels {
  readonly sheet: string;
  /** Name, x and y. */
  readonly corners: Ref;
  readonly years: Ref;
  readonly x: Ref;
  /** Above 0 while a corner lacks a cell or a panel its year, or there is no corner. */
  readonly missing: Ref;
}

export function panelsSheet(project: Project, options: WellsOptions): Panels {
  const { book, example, periods } = project;
  const sheet = book.sheet("Panels", {
    widths: [22, 18, 18, 22],
    orientation: "portrait",
    marksRefused: true,
  });
  sheet.title("Coal to be mined");
  sheet.note(
    "List the corners of each panel or pit in order around it, with its name in every row. " +
      "Shared ground counts once. For more rows, update the workbook.",
  );
  sheet.sourceRow();
  const [, missing] = sheet.row(["Entries missing", cell("formula", () => lacking(), LACKING)]);
  sheet.skip();
  const rows = (example ? examplePanels(options) : []).flatMap(({ name, year, corners }) =>
    corners.map(([x, y], at) => ({ name, x, y, year: at ? null : periods[0].year + year - 1 })),
  );
  const typed = (key: keyof (typeof rows)[number], heading: string, kind: Kind = {}) =>
    ({
      ...kind,
      heading,
      role: "optional",
      value: (_: unknown, row: number) => rows[row]?.[key],
    }) as const;
  const { columns } = table(sheet, {
    rows: Math.max(options.corners, rows.length),
    freeze: 0,
    columns: {
      name: typed("name", "Panel"),
      x: typed("x", "Easting, x\nm", COORDINATE),
      y: typed("y", "Northing, y\nm", COORDINATE),
      year: {
        ...typed("year", "Year mining starts\nin its first row", YEAR),
        name: WELL_NAMES.mined,
      },
    },
  });
  const { name, x, y, year } = columns;
  const isUsed = f`(${name}&${x}&${y}<>"")`;
  const lacking = (): Expression => {
    const corners = f`SUMPRODUCT(${isUsed}*(1-(${name}<>"")*ISNUMBER(${x})*ISNUMBER(${y})))`;
    const undated = f`SUMPRODUCT((${name}<>"")*(SUMIF(${name},${name},${year})=0))`;
    const misdated = f`COUNTA(${year})-${countAccepted(year, YEAR)}`;
    return f`(COUNT(${x})=0)+${corners}+(${undated}>0)+${misdated}`;
  };
  return {
    sheet: sheet.name,
    corners: book.name(WELL_NAMES.corners, name.to(y)),
    years: year,
    x,
    missing: missing.fixed,
  };
}
