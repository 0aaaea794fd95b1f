/** The chapters of a methodology's report, from the parts that its workbook was laid out from. */
import type { Outline } from "../templates/frame/methodology";
import { merged } from "../templates/frame/part";
import { VERDICT_NAME } from "../templates/frame/summary";
import type { Cells } from "./cells";
import { calculationChapter, metersBehind } from "./chapters/calculation";
import { interpretationsChapter, warningsChapter } from "./chapters/closing";
import { exhibit } from "./chapters/exhibits";
import { meteringChapter, meterLines } from "./chapters/metering";
import { methodologyChapter } from "./chapters/methodology";
import { opening, projectLine, type Fact } from "./chapters/opening";
import { parametersChapter, type Parameter } from "./chapters/parameters";
import { claimOf, periodResult, resultsChapter } from "./chapters/results";
import { sourcesChapter } from "./chapters/sources";
import { heading, lead, paragraph, type Block, type Figure } from "./content";
import { meaningsIn } from "./equations/meanings";
import { quantitiesOn, type Quantity } from "./quantities";
import type { Scope } from "./scope";
import { requireSound, verdictsOn } from "./soundness";

/** The frame's own rows, which no methodology lists as parameters. */
const FRAME_ROWS = ["First_day", "Last_day", "Year_count"];
const INVESTMENT = "Investment analysis";

function scopeOf(cells: Cells, { project }: Outline, period: number): Scope {
  return {
    cells,
    period,
    isMonitoring: project.monitoring,
    days: project.monitoringPeriods[period],
    columns: project.periods
      .map((column, index) => ({ ...column, index }))
      .filter(({ monitoringPeriod }) => monitoringPeriod === period),
  };
}

function factsOf(scope: Scope, { methodology }: Outline, verdict: Figure): Fact[] {
  const { cells, isMonitoring, period } = scope;
  const [first = "", last = ""] = isMonitoring
    ? [periodResult(scope).from, periodResult(scope).to]
    : ["First_day", "Last_day"].map((name) => cells.first(name));
  return [
    { label: "Methodology", line: [methodology.title] },
    {
      label: isMonitoring ? `Monitoring period ${period + 1}` : "Crediting period",
      line: [first, " to ", last],
    },
    {
      label: isMonitoring ? "Emission reductions claimed" : "Emission reductions estimated",
      line: [claimOf(scope), " tCO₂e"],
    },
    { label: "Verdict of the workbook's checks", line: [verdict] },
  ];
}

/** What is typed, and what the equations take from the devices. */
function parametersOf(scope: Scope, { parts }: Outline, rows: readonly Quantity[]): Parameter[] {
  const lines = meterLines(scope);
  const entries = merged(parts.map(({ inputs }) => inputs)).flatMap(([, some]) => some);
  const equations = merged(parts.map(({ calculation }) => calculation)).flatMap(([, some]) => some);
  const used = equations.flatMap(({ formula }) =>
    typeof formula === "string" ? formula.split(/[{}; ]/) : [],
  );
  return rows.flatMap((row) => {
    const entry = entries.find(({ symbol }) => symbol === row.symbol);
    const meters = metersBehind(entry).map((name) => lines.get(name) ?? [name]);
    if (row.isTyped) return [row];
    const frequency = meters.length > 0 ? "Continuous" : "Calculated from the monitored data";
    return entry && (meters.length > 0 || used.includes(row.symbol))
      ? [{ ...row, meters, frequency }]
      : [];
  });
}

function investmentChapter({ cells }: Scope, assumptions: readonly Quantity[]): Block[] {
  const [results, flows] = ["Investment_results", "Investment_cash_flows"].map((name) =>
    cells.grid(cells.named(name)),
  );
  if (!results) return [];
  const rows = assumptions.map(({ values: [value], source }) => {
    const [, description, unit] = cells.row(value.sheet, value.row, value.column);
    return [description, unit, value, source ?? value];
  });
  return [
    heading(1, INVESTMENT),
    lead(
      "The return is that of the project before financing, in constant prices. Cash flows fall at the end of each year of operation.",
    ),
    ...exhibit("Assumptions", { headings: ["Assumption", "Unit", "Value", "Source"], rows }),
    ...exhibit("Cash flows", flows),
    ...exhibit("Return against the benchmark, and its sensitivity", results),
    paragraph({
      placeholder: "the conclusion on additionality, with barriers and common practice",
    }),
  ];
}

export function methodologyReport(
  cells: Cells,
  outline: Outline,
  period: number,
): { scope: Scope; title: string; blocks: Block[] } {
  const verdict = cells.first(VERDICT_NAME);
  // The last row only gathers the others.
  const checks = verdictsOn(cells, "Checks").slice(0, -1);
  requireSound(verdict, checks);

  const { parts, project } = outline;
  const scope = scopeOf(cells, outline, period);
  const [fixed, yearly, calculated] = ["Parameters", "Inputs", "Calculation"].map((key) =>
    quantitiesOn(cells, key),
  );
  const all = [...fixed, ...yearly, ...calculated];
  const financial =
    merged(parts.map(({ parameters }) => parameters)).find(
      ([title]) => title === INVESTMENT,
    )?.[1] ?? [];
  const isFinancial = (row: Quantity): boolean =>
    financial.some(({ symbol }) => symbol === row.symbol);
  const labelOf = (column: number): string => {
    const { year, monitoringPeriod } = project.periods[column];
    return project.splitsYears ? `${year},period ${monitoringPeriod + 1}` : String(year);
  };
  const calculation = { scope, meanings: meaningsIn(cells, all, labelOf) };
  const derived = fixed.filter(
    (row) => !row.isTyped && !FRAME_ROWS.includes(row.symbol) && !isFinancial(row),
  );
  const name = cells.record.placeOf({ sheet: "Summary", row: "Project", column: "value" });
  const title = scope.isMonitoring
    ? "Monitoring report: calculation"
    : "Ex ante estimate: calculation";
  const blocks = [
    ...opening(
      scope,
      title,
      projectLine(name && cells.figure(name)),
      factsOf(scope, outline, verdict),
    ),
    ...methodologyChapter(scope, outline, all),
    ...sourcesChapter(scope, outline),
    ...parametersChapter(
      scope,
      parametersOf(scope, outline, [...fixed.filter((row) => !isFinancial(row)), ...yearly]),
    ),
    ...exhibit("The grid's power units", cells.grid([...cells.tables("Grid").values()].at(0))),
    ...meteringChapter(scope, project),
    ...calculationChapter(calculation, outline, { derived, yearly, calculated }),
    ...resultsChapter(scope),
    ...investmentChapter(scope, fixed.filter(isFinancial)),
    ...warningsChapter(scope, checks),
    ...interpretationsChapter(scope),
  ];
  return { scope, title, blocks };
}
