/** The steps from a well's gas to its eligible share. */
import { present, UNITS, type Project } from "../frame";
import { f, pinned, type Expression, type Kind, type Ref, type Term, type Value } from "../kit";
import { VERDICTS } from "../roles";
import type { Block, Row, Step } from "./blocks";
import { REFERENCES, type WellsOptions } from "./options";
import type { Panels } from "./panelsSheet";
import { OPEN_CAST, type Wells } from "./wellsSheet";

/** Spare rows hold zeros, which these formats leave out. */
const quiet = (format: string): Kind => ({ numberFormat: `${format};-${format};`, align: "right" });
const [WHOLE, TENTHS, SHARE] = [quiet("#,##0"), quiet("#,##0.0"), quiet("0.0%")];

/** A call that spills down its column stands in the first row alone. */
function spilling(row: Row, isReady: Term, call: Expression): Value {
  return row.index === 0 ? f`IF(${isReady},${call},0)` : null;
}

/** What each step's formulas are made from. */
export interface Context {
  readonly project: Project;
  readonly options: WellsOptions;
  readonly wells: Wells;
  readonly panels: Panels;
  /** A cell of one of the frame's rows, such as the year's last day. */
  readonly frame: (symbol: string, year: number) => Term;
  /** True when the parameters and every well's row can be used. */
  readonly isReady: Expression;
  /** The amount in the year's own days. */
  readonly prorated: (amount: Term, year: number) => Term;
}

function isOpenCast({ options, wells }: Context, row: Row): Term {
  return options.underground ? f`${row.of(wells.columns.mine)}=${OPEN_CAST}` : true;
}

/** A spare row holds 0, and so does every row while an input cannot be used. */
function inUse({ wells, isReady }: Context, row: Row, value: Term): Expression {
  return f`IF(AND(${isReady},${row.of(wells.columns.status)}=${VERDICTS.pass}),${value},0)`;
}

export function capturedStep(context: Context): Step {
  const { project, options, wells, prorated } = context;
  const { reached, minedThrough } = wells.columns;
  const counted = (row: Row, column: Ref): Expression => {
    const year = f`MAX(1,${row.of(column)}-YEAR(${project.symbols.formula("{First_day}")})+1)`;
    return inUse(context, row, f`IF(N(${row.of(column)})>0,${year},0)`);
  };
  // Only an underground well goes on to drain the goaf.
  const through = (row: Row): Value => {
    if (!options.underground) return f`0`;
    const year = counted(row, minedThrough);
    return options.openCast ? f`IF(${isOpenCast(context, row)},0,${year})` : year;
  };
  return {
    key: "captured",
    title: options.isPooled ? "Methane captured, V, shared out by days" : "Methane captured, V",
    unit: UNITS.tCH4.label,
    kind: TENTHS,
    aside: [
      { heading: "Zone entered\nin year y", kind: WHOLE, value: (row) => counted(row, reached) },
      { heading: "Mined through\nin year y", kind: WHOLE, value: through },
    ],
    value: (row, year) => {
      const entries = wells.inYear(year);
      const entry = f`MAX(0,N(${row.of(entries)}))`;
      if (!options.isPooled) return inUse(context, row, prorated(entry, year));
      // The gas is shared out over the calendar year so far, less what its earlier columns got.
      const first = project.periods.findIndex((one) => one.year === project.periods[year].year);
      const soFar = (cells: (year: number) => Ref): Term =>
        f`SUM(${pinned("row", first === year ? cells(year) : cells(first).to(cells(year)))})`;
      const own = first === year ? entry : soFar((one) => row.of(wells.inYear(one)));
      const part = f`${prorated(soFar(wells.pooledGas), year)}*${own}/${soFar(wells.inYear)}`;
      const share = f`IF(AND(${own}>0,${soFar(wells.inYear)}>0),${part},0)`;
      const earlier = f`SUM(${row.at(first).to(row.at(year - 1))})`;
      return inUse(context, row, first === year ? share : f`${share}-${earlier}`);
    },
  };
}

/** The gas that each well has given, or with one meter for all, the days that it has run. */
export function cumulativeStep(context: Context, captured: Block): Step {
  const { project, options, wells, prorated } = context;
  const { reached, entered } = wells.columns;
  const before = wells.columns[options.isPooled ? "daysBefore" : "before"];
  const entry = (row: Row): Term => {
    const start = f`DATE(${row.of(reached)},1,1)`;
    const day = project.splitsYears ? f`MAX(${start},INT(N(${row.of(entered)})))` : start;
    return f`IF(N(${row.of(reached)})>0,${day},0)`;
  };
  return {
    key: "drained",
    title: options.isPooled ? "Days run so far, n" : "Methane drained so far, V_w",
    unit: options.isPooled ? "days" : "m³",
    kind: WHOLE,
    aside: [
      {
        heading: "Zone counts as\nentered from",
        kind: { numberFormat: "yyyy-mm-dd;;", align: "right" },
        value: (row) => inUse(context, row, entry(row)),
      },
    ],
    value: (row, year) => {
      const previous = row.at(year - 1);
      const added = options.isPooled
        ? prorated(f`MAX(0,N(${row.of(wells.inYear(year))}))`, year)
        : f`${row.of(captured.inYear(year))}/${project.symbols.formula("{ρ_CBM}")}`;
      const start = f`IF(ISNUMBER(${previous}),${previous},N(${row.of(before)}))`;
      return inUse(context, row, f`${start}+${added}`);
    },
  };
}

export function radiusStep(
  { project, options, wells, isReady }: Context,
  captured: Block,
  drained: Block,
): Step {
  const coal = [
    wells.columns.thickness,
    wells.columns.gasContent,
    project.symbols.formula("{ρ_coal}"),
  ];
  const call = (year: number): Expression => {
    const soFar = drained.inYear(year);
    if (!options.isPooled) return f`ACM.RADIUS(${soFar},${coal})`;
    const volume = f`${project.symbols.formula("{V_c,0}")}+SUM(${captured.soFar(year)})/${project.symbols.formula("{ρ_CBM}")}`;
    return f`ACM.RADIUSPOOLED(${soFar},${volume},SUM(${soFar}),${coal})`;
  };
  const reference = REFERENCES[options.version][options.isPooled ? "pooled" : "own"];
  return {
    key: "radius",
    title: `Radius of the zone of influence, R (${reference})`,
    unit: "m",
    kind: TENTHS,
    value: (row, year) => spilling(row, isReady, call(year)),
  };
}

export function overlapStep({ project, wells, panels, isReady }: Context, radii: Block): Step {
  const overlap = (row: Row, radius: Term): Value =>
    spilling(
      row,
      isReady,
      f`ACM.OVERLAP(${wells.columns.x},${wells.columns.y},${radius},${panels.corners})`,
    );
  const kind: Kind = { numberFormat: '"yes";;', align: "right" };
  return {
    key: "overlap",
    title: "Overlap of the zone with the coal to be mined, AO",
    unit: "m²",
    kind: WHOLE,
    aside: [
      {
        heading: "Well stands in a panel",
        kind,
        value: (row) => overlap(row, project.symbols.formula("{r_well}")),
      },
    ],
    value: (row, year) => overlap(row, radii.inYear(year)),
  };
}

/** The weights by which the zones' own shares are averaged: the gas to which ES_h is applied. */
export function pooledStep(context: Context, captured: Block, entry: Ref, overlap: Block): Step {
  const { project, options, wells, frame } = context;
  const { destressed, thickness } = wells.columns;
  return {
    key: "pooled",
    title: "Methane that falls due at the share ES_h, times t / T",
    unit: UNITS.tCH4.label,
    kind: TENTHS,
    value: (row, year) => {
      const [reached, mined] = [0, 1].map((index) => row.of(captured.aside(index)));
      const [entered, inPanel, y] = [row.of(entry), row.of(overlap.aside(0)), frame("y", year)];
      const takesShare = present([
        f`${entered}>0,${entered}<=${frame("to", year)},${row.of(overlap.inYear(year))}>0`,
        options.version === "v05" ? f`${inPanel}=0` : f`OR(${mined}=0,${mined}>=${y})`,
        options.openCast && f`NOT(AND(${isOpenCast(context, row)},${inPanel}=0))`,
      ]);
      const gas = (column: number): Ref => row.of(captured.inYear(column));
      const first = project.periods.findIndex((one) => one.year === project.periods[year].year);
      const own = first === year ? gas(year) : f`SUM(${gas(first).to(gas(year))})`;
      const due = f`IF(${reached}=${y},SUM(${pinned("column", gas(0).to(gas(year)))}),${own})`;
      return f`IF(AND(${takesShare}),${due}*${row.of(destressed)}/${row.of(thickness)},0)`;
    },
  };
}

export function shareStep(
  context: Context,
  overlap: Block,
  horizontal: (year: number) => Ref,
): Step {
  const { options, wells } = context;
  const { destressed, thickness } = wells.columns;
  const vertical = (row: Row): Expression =>
    inUse(context, row, f`${row.of(destressed)}/${row.of(thickness)}`);
  return {
    key: "share",
    title: `Eligible share, ES_t = ES_h × ES_v (${REFERENCES[options.version].ESt})`,
    unit: "%",
    kind: SHARE,
    aside: [{ heading: "ES_v = t / T", kind: SHARE, value: vertical }],
    value: (row, year) => {
      const inPanel = row.of(overlap.aside(0));
      const overlaps = row.of(overlap.inYear(year));
      let share = f`IF(${overlaps}>0,${pinned("row", horizontal(year))},0)`;
      // Version 05 gives all to a well that mining will cut; para 7(b) none to one outside a pit.
      if (options.version === "v05") share = f`IF(${inPanel}>0,1,${share})`;
      if (options.openCast) share = f`IF(AND(${isOpenCast(context, row)},${inPanel}=0),0,${share})`;
      return f`${share}*${row.aside}`;
    },
  };
}

export function creditedStep({ frame }: Context, shares: Block, entry: Ref, through: Ref): Step {
  return {
    key: "credited",
    title: "Share credited: none before the zone is entered, and all after it is mined through",
    unit: "%",
    kind: SHARE,
    value: (row, year) => {
      const [entered, mined] = [row.of(entry), row.of(through)];
      const isWhole = f`AND(${mined}>0,${mined}<${frame("y", year)})`;
      const isEntered = f`AND(${entered}>0,${entered}<=${frame("to", year)})`;
      return f`IF(${isEntered},IF(${isWhole},1,${row.of(shares.inYear(year))}),0)`;
    },
  };
}
