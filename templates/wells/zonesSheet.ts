/** Each well's zone, overlap and share, year by year: a block of rows for each step. */
import { allYears, UNITS, type Project } from "../frame";
import { cell, f, joined, pinned, type Cell, type Expression, type Ref } from "../kit";
import { VERDICTS } from "../roles";
import { FIRST_YEAR_COLUMN, WellBlocks, type Block } from "./blocks";
import { REFERENCES, WELL_NAMES, type WellsOptions } from "./options";
import type { Panels } from "./panelsSheet";
import {
  capturedStep,
  cumulativeStep,
  overlapStep,
  radiusStep,
  shareStep,
  type Context,
} from "./steps";
import type { Wells } from "./wellsSheet";

export interface Zones {
  readonly sheet: string;
  readonly isReady: Expression;
  readonly captured: Block;
  readonly overlap: Block;
  /** Counted from 1, with 0 for "not yet". */
  readonly reached: Ref;
  readonly minedThrough: Ref;
  /** Above 0 for a well that stands in a panel. */
  readonly inPanel: Ref;
  readonly horizontal: (year: number) => Ref;
  readonly eligible: (year: number) => Expression;
  /** The count of blocks that do not have one row for each row of the sheet of wells. */
  readonly misfits: Expression;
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
  return f`IF(${isReady},${VERDICTS.pass},${VERDICTS.incomplete})`;
}

export function zonesSheet(
  project: Project,
  options: WellsOptions,
  wells: Wells,
  panels: Panels,
): Zones {
  const symbol: Context["symbol"] = (formula, year) => project.symbols.formula(formula, year);
  const share = (year: number) => (): Ref => pinned("row", project.symbols.place("share", year));
  const prorated: Context["prorated"] = (amount, year) =>
    project.monitoring ? amount : f`${amount}*${share(year)}`;
  const zones = new WellBlocks(project, wells);
  const { sheet } = zones;
  sheet.title("Zones of influence");
  sheet.note(
    `Nothing is typed here. If ${wells.sheet} runs out of rows, copy a spare row and insert it ` +
      "above the last: there, and in each of the five blocks here.",
  );
  const label = cell("label", "The wells, panels and parameters can be used", { span: 3 });
  const verdict = cell("check", readiness(project, options, wells, panels), { align: "center" });
  const isReady = f`${sheet.row([label, verdict])[1].fixed}=${VERDICTS.pass}`;
  sheet.freeze(2, 0);
  const context = { options, wells, panels, symbol, prorated, isReady };
  const captured = zones.block(capturedStep(context));
  const drained = zones.block(cumulativeStep(context, captured));
  const radii = zones.block(radiusStep(context, captured, drained));
  const overlap = zones.block(overlapStep(context, radii));
  const title = `Horizontal share of all wells, ES_h (${REFERENCES[options.version].ESh})`;
  const band = (text: string | null, span = 1): Cell => cell("section", text, { span });
  const pooled = project.periods.map((_, year) =>
    cell(
      "total",
      f`IF(${isReady},ACM.ESH(${overlap.inYear(year)},${radii.inYear(year)}),0)`,
      UNITS.share,
    ),
  );
  const horizontal = sheet.row([
    band(title, FIRST_YEAR_COLUMN - 1),
    { ...band("%"), align: "center" },
    ...pooled,
  ])[2];
  const shares = zones.block(shareStep(context, overlap, horizontal));

  const firstRadii = radii.inYear(0);
  project.book.name(WELL_NAMES.years, allYears(firstRadii.cell(-1)));
  project.book.name(WELL_NAMES.radii, firstRadii.to(allYears(firstRadii.cell(options.rows - 1))));
  const [reached, minedThrough] = [captured.aside(0), captured.aside(1)];
  const numbering = zones.blocks.map((block) => block.numbers);
  return {
    ...{ sheet: sheet.name, captured, overlap, reached, minedThrough, isReady },
    inPanel: overlap.aside(0),
    horizontal: (year) => horizontal.cell(0, year),
    eligible: (year) => {
      const inputs = [captured.soFar(year), shares.soFar(year), reached, minedThrough];
      return f`INDEX(ACM.ELIGIBLECBM(${inputs}),1,${symbol("{y}", year)})`;
    },
    misfits: joined(
      "+",
      numbering.map((numbers) => f`(COUNT(${numbers})<>ROWS(${wells.columns.name}))`),
    ),
  };
}
