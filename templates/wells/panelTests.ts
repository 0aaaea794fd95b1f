/** Whether mining can be where and when each well says: in a panel that has started by then. */
import type { Project } from "../frame";
import { f, signed, table, verdictOf } from "../kit";
import type { Column, Expression, Ref, Refs, Sheet, Term } from "../kit";
import type { Panels } from "./panelsSheet";
import type { Wells } from "./wellsSheet";
import type { Zones } from "./zonesSheet";

type EdgeKey = "name" | "x" | "y" | "endX" | "endY" | "length" | "year" | "sense";
type Key = "name" | "x" | "y" | "year" | "radius" | "inside" | "corners" | "edges" | "verdict";

/** Spare rows hold zeros, which these formats leave out. */
const METRES = { ...signed(1), numberFormat: "#,##0.0;-#,##0.0;" };
const WHOLE = { ...signed(0), numberFormat: "0;-0;" };

/** One row for each corner, with the edge that starts there. A spare row has no length. */
function writeEdges(sheet: Sheet, panels: Panels, { isReady }: Zones): Refs<EdgeKey> {
  const typed = (column: number, index: number): Ref => panels.corners.cell(index, column);
  const last = panels.corners.area.rows - 1;
  const ofPanel = (value: (row: Refs<EdgeKey>, all: Refs<EdgeKey>, index: number) => Term) =>
    ({
      value: (row: Refs<EdgeKey>, index: number, all: Refs<EdgeKey>): Expression =>
        f`IF(${row.name}="",0,${value(row, all, index)})`,
    }) as const;
  const end = (axis: "x" | "y"): Pick<Column<EdgeKey>, "value"> =>
    ofPanel((row, all, index) => {
      const first = f`INDEX(${all[axis]},ROWS(${all.name.cell(0).fixed}:${row.name})+1-SUMPRODUCT(--(${all.name}=${row.name})))`;
      return index === last
        ? first
        : f`IF(${row.name.cell(1)}=${row.name},${row[axis].cell(1)},${first})`;
    });
  sheet.section("The panels' edges");
  return table<EdgeKey>(sheet, {
    rows: last + 1,
    rowKey: (index) => String(index + 1),
    columns: {
      name: { heading: "Panel", value: (_, index) => f`IF(${isReady},${typed(0, index)}&"","")` },
      x: { ...METRES, heading: "From x\nm", ...ofPanel((_, __, index) => typed(1, index)) },
      y: { ...METRES, heading: "From y\nm", ...ofPanel((_, __, index) => typed(2, index)) },
      endX: { ...METRES, heading: "To x\nm", ...end("x") },
      endY: { ...METRES, heading: "To y\nm", ...end("y") },
      length: {
        ...METRES,
        heading: "Length\nm",
        value: ({ x, y, endX, endY }) => f`SQRT((${endX}-${x})^2+(${endY}-${y})^2)`,
      },
      year: {
        ...WHOLE,
        heading: "Year mining\nstarts",
        ...ofPanel((row, all) => f`SUMPRODUCT(MAX((${all.name}=${row.name})*${panels.years}))`),
      },
      sense: {
        ...WHOLE,
        heading: "Anticlockwise, 1\nor clockwise, −1",
        ...ofPanel(
          (row, { name, x, y, endX, endY }) =>
            f`SIGN(SUMPRODUCT((${name}=${row.name})*(${x}-${endX})*(${y}+${endY}-2*${row.y})))`,
        ),
      },
    },
  }).columns;
}

/** A circle round each well that must meet a panel by a year. With the year 0 it is not tested. */
interface Contact {
  readonly title: string;
  readonly year: (index: number) => Term;
  readonly radius: (index: number) => Term;
  readonly says: string;
}

/** Hands back the column of verdicts. */
function writeContacts(
  sheet: Sheet,
  { columns }: Wells,
  { isReady }: Zones,
  edges: () => Refs<EdgeKey>,
  contact: Contact,
): Ref {
  const tested = (
    heading: string,
    value: (row: Refs<Key>, index: number) => Term,
  ): Column<Key> => ({
    ...METRES,
    heading,
    value: (row, index) => () => f`IF(${row.year}>0,${value(row, index)},0)`,
  });
  const count = (
    heading: string,
    holds: (well: Refs<Key>, edge: Refs<EdgeKey>) => Term,
  ): Column<Key> => ({
    ...tested(heading, (well) => {
      const { length, year } = edges();
      return f`SUMPRODUCT((${length}>0)*(${year}<=${well.year})*${holds(well, edges())})`;
    }),
    ...WHOLE,
  });
  // Both are in units of the edge's length: how far the well is to its left, and along it.
  const across = (well: Refs<Key>, { x, y, endX, endY }: Refs<EdgeKey>): Term =>
    f`(${endX}-${x})*(${well.y}-${y})-(${endY}-${y})*(${well.x}-${x})`;
  const along = (well: Refs<Key>, { x, y, endX, endY }: Refs<EdgeKey>): Term =>
    f`(${endX}-${x})*(${well.x}-${x})+(${endY}-${y})*(${well.y}-${y})`;
  sheet.section(contact.title);
  return table<Key>(sheet, {
    rows: columns.name.area.rows,
    rowKey: (index) => String(index + 1),
    columns: {
      name: { heading: "Well", value: (_, index) => f`${columns.name.cell(index)}&""` },
      x: tested("x\nm", (_, index) => columns.x.cell(index)),
      y: tested("y\nm", (_, index) => columns.y.cell(index)),
      year: {
        ...WHOLE,
        heading: "By the year",
        value: (_, index) => f`IF(${isReady},${contact.year(index)},0)`,
      },
      radius: tested("Radius\nm", (_, index) => contact.radius(index)),
      inside: count("Started panels\naround it", (well, edge) => {
        const crosses = f`(${edge.y}>${well.y})<>(${edge.endY}>${well.y})`;
        return f`${edge.sense}*${crosses}*SIGN(${across(well, edge)})/2`;
      }),
      corners: count(
        "Their corners\nin the radius",
        (well, { x, y }) => f`(${x}-${well.x})^2+(${y}-${well.y})^2<${well.radius}^2`,
      ),
      edges: count("Their edges\nin the radius", (well, edge) => {
        const isBeside = f`ABS(2*${along(well, edge)}-${edge.length}^2)<=${edge.length}^2`;
        return f`${isBeside}*(ABS(${across(well, edge)})<${well.radius}*${edge.length})`;
      }),
      verdict: {
        heading: "Verdict",
        role: "check",
        align: "center",
        value: ({ year, inside, edges }) => {
          const when = f`SUM(${inside.to(edges)})=0`;
          return f`IF(${year}=0,"",${verdictOf([{ when, verdict: "fail", says: contact.says }])})`;
        },
      },
    },
  }).columns.verdict;
}

export interface PanelTests {
  /** Each well's verdict on the year in which its zone is entered, and on that of mining through. */
  readonly entered: Ref;
  readonly minedThrough?: Ref;
  /** As many rows as the sheet of panels had when it was written. */
  readonly edges: Ref;
}

export function writePanelTests(
  sheet: Sheet,
  { symbols }: Project,
  wells: Wells,
  panels: Panels,
  zones: Zones,
): PanelTests {
  const [years, lastDays] = ["{all year}", "{all to}"].map((text) => symbols.formula(text));
  // A zone only grows, so the first column in which any of its gas is credited decides.
  const credited = (index: number): Term => {
    const entry = zones.entry.cell(index);
    return f`SUMPRODUCT((${entry}>0)*(${lastDays}>=${entry})*(${zones.overlap.all.rows(index, 1)}>0))`;
  };
  const first = (index: number): Term => f`COLUMNS(${years})+1-${credited(index)}`;
  const entered = writeContacts(sheet, wells, zones, () => edges, {
    title: "When its gas is first credited, a zone meets a panel that has started",
    year: (index) => f`IF(${credited(index)}>0,INDEX(${years},1,${first(index)}),0)`,
    radius: (index) => f`INDEX(${zones.radii.all.rows(index, 1)},1,${first(index)})`,
    says: "too early",
  });
  const through: Ref | undefined = wells.columns.minedThrough;
  const minedThrough =
    through &&
    writeContacts(sheet, wells, zones, () => edges, {
      title: "A well that is mined through stands in a panel that has started",
      year: (index) => f`IF(${zones.minedThrough.cell(index)}>0,${through.cell(index)},0)`,
      radius: () => symbols.formula("{r_well}"),
      says: "in no such panel",
    });
  const edges: Refs<EdgeKey> = writeEdges(sheet, panels, zones);
  return { entered, minedThrough, edges: edges.name };
}
