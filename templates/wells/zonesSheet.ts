/** Each well's zone, overlap and share, year by year: a block of rows for each step. */
import { UNITS, type Project } from "../frame";
import { cell, f, pinned, type Cell, type Expression, type Ref, type Term } from "../kit";
import { VERDICTS } from "../roles";
import { FIRST_YEAR_COLUMN, WellBlocks, type Block } from "./blocks";
import { REFERENCES, WELL_NAMES, type WellsOptions } from "./options";
import type { Panels } from "./panelsSheet";
import { capturedStep, creditedStep, cumulativeStep, overlapStep, radiusStep } from "./steps";
import { pooledStep, shareStep, type Context } from "./steps";
import type { Wells } from "./wellsSheet";

export interface Zones {
  readonly sheet: string;
  readonly isReady: Expression;
  readonly captured: Block;
  readonly radii: Block;
  readonly overlap: Block;
  /** ES_t. */
  readonly shares: Block;
  /** The share that is credited: 0 before mining enters the zone, and 1 once it is mined through. */
  readonly credited: Block;
  /** Calendar years counted from 1, with 0 for "not yet". */
  readonly reached: Ref;
  readonly minedThrough: Ref;
  /** The day from which each zone counts as entered; 0 for "not yet". */
  readonly entry: Ref;
  /** 1 for each well whose zone mining has entered by the year's last day. */
  readonly isEntered: (year: number) => Expression;
  /** The gas to which ES_h is applied, in the calendar year so far. */
  readonly pooled: Block;
  /** Above 0 for a well that stands in a panel. */
  readonly inPanel: Ref;
  /** ES_h, as printed and as the lower figure. */
  readonly printed: (year: number) => Ref;
  readonly horizontal: (year: number) => Ref;
}

function readiness(
  { symbols }: Project,
  { isPooled }: WellsOptions,
  wells: Wells,
  panels: Panels,
): Expression {
  const { status } = wells.columns;
  const needs = `{First_day}{Last_day}{ρ_coal}{ρ_CBM}{r_well}${isPooled ? "{V_c,0}" : ""}`;
  const areWellsFine = f`COUNTIF(${status},${VERDICTS.pass})=SUMPRODUCT(--(${status}<>""))`;
  const isReady = f`AND(${symbols.isReady(needs)},${areWellsFine},${panels.missing}=0)`;
  return f`IFERROR(IF(${isReady},${VERDICTS.pass},${VERDICTS.incomplete}),${VERDICTS.incomplete})`;
}

export function zonesSheet(
  project: Project,
  options: WellsOptions,
  wells: Wells,
  panels: Panels,
): Zones {
  const { book, symbols, periods, monitoring } = project;
  const frame: Context["frame"] = (symbol, year) => () =>
    pinned("row", symbols.place(symbol, year));
  const prorated: Context["prorated"] = (amount, year) =>
    monitoring ? amount : f`${amount}*${frame("share", year)}`;
  const zones = new WellBlocks(project, wells.columns.name);
  const { sheet } = zones;
  sheet.title("Zones of influence");
  sheet.note("Nothing is typed here.");
  const label = cell("label", "The wells, panels and parameters can be used", { span: 3 });
  const verdict = cell("check", readiness(project, options, wells, panels), { align: "center" });
  const isReady = f`${sheet.row([label, verdict])[1].fixed}=${VERDICTS.pass}`;
  sheet.freeze(2, 0);
  const context = { project, options, wells, panels, frame, prorated, isReady };
  const captured = zones.block(capturedStep(context));
  const drained = zones.block(cumulativeStep(context, captured));
  const radii = zones.block(radiusStep(context, captured, drained));
  const overlap = zones.block(overlapStep(context, radii));
  const [entry, inPanel] = [drained.aside(0), overlap.aside(0)];
  const isEntered = (year: number): Expression => f`(${entry}>0)*(${entry}<=${frame("to", year)})`;

  const pooled = zones.block(pooledStep(context, captured, entry, overlap));
  const shareRow = (title: string, share: (year: number) => Term): ((year: number) => Ref) => {
    const band = (text: string, span = 1): Cell => cell("section", text, { span });
    const first = sheet.row([
      band(title, FIRST_YEAR_COLUMN - 1),
      { ...band("%"), align: "center" },
      ...periods.map((_, year) => cell("total", f`IF(${isReady},${share(year)},0)`, UNITS.share)),
    ])[2];
    return (year) => first.cell(0, year);
  };
  const printed = shareRow(
    `Horizontal share of all wells, as printed (${REFERENCES[options.version].ESh})`,
    (year) => f`ACM.ESH(${overlap.inYear(year)},${radii.inYear(year)})`,
  );
  const [reached, minedThrough] = [captured.aside(0), captured.aside(1)];
  const ofEntered = shareRow(
    "ES_h,entered: of the entered zones that do not count in full",
    (year) => {
      const [area, radius] = [overlap.inYear(year), radii.inYear(year)];
      const isWhole = f`(${minedThrough}>0)*(${minedThrough}<${frame("y", year)})`;
      const isShared = options.version === "v05" ? f`${inPanel}=0` : f`1-${isWhole}`;
      const counts = f`${isEntered(year)}*(${isShared})`;
      const inCoal = f`SUMPRODUCT(${counts}*${area})`;
      const whole = f`PI()*SUMPRODUCT(${counts}*(${area}>0)*${radius}^2)`;
      return f`IF(${inCoal}>0,${inCoal}/${whole},1)`;
    },
  );
  // A wide zone that gives little gas must not lend its share to the gas of a narrow one.
  const ofOwn = shareRow("ES_h,mean: of their own shares, weighted by the methane due", (year) => {
    const [gas, area, radius] = [pooled, overlap, radii].map((block) => block.inYear(year));
    const inCoal = f`SUMPRODUCT(${gas}*${area}/(PI()*${radius}^2+(${radius}=0)))`;
    return f`IF(SUM(${gas})>0,${inCoal}/SUM(${gas}),1)`;
  });
  const horizontal = shareRow(
    "ES_h: the least of these three",
    (year) => f`MIN(${printed(year)},${ofEntered(year)},${ofOwn(year)})`,
  );
  const shares = zones.block(shareStep(context, overlap, horizontal));
  const credited = zones.block(creditedStep(context, shares, entry, minedThrough));

  book.name(WELL_NAMES.years, symbols.allYears(radii.all.cell(-1)));
  book.name(WELL_NAMES.radii, radii.all);
  book.name(WELL_NAMES.shares, credited.numbers.to(credited.all));
  return {
    ...{ sheet: sheet.name, isReady, captured, radii, overlap, shares, credited },
    ...{ reached, minedThrough, entry, isEntered, pooled, inPanel, printed, horizontal },
  };
}
