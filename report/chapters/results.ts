/** The reductions by vintage, the claim, and the comparison with the ex ante estimate. */
import { PERIODS_NAME } from "../../templates/frame/periodClaims";
import { RESULTS_NAME, VINTAGES_NAME } from "../../templates/frame/results";
import { CLAIM_NAME } from "../../templates/frame/summary";
import type { Grid } from "../cells";
import { cited, citedTable } from "../citation";
import { heading, paragraph, type Block, type Figure } from "../content";
import { REDUCTIONS } from "../pictures/reductions";
import type { Ranges } from "../pictures/subject";
import type { Scope } from "../scope";
import { refusal } from "../soundness";
import { exhibit, illustration, narrowed, rangesOf } from "./exhibits";

const VINTAGE = { year: 0, reductions: 5, estimate: 6, change: 7 };
/** The picture's own subtitle would add the years up a second time. */
const NO_TOTAL = { subtitle: "" };
/** In whole tonnes, 41,043.9 would show as 41,044 beside a claim of 41,043. */
const UNROUNDED = "#,##0.00";

function required<T>(found: T | undefined, name: string): T {
  if (found) return found;
  throw refusal(`The defined name ${name} was deleted. Update the workbook to restore it.`);
}

const gridOf = ({ cells }: Scope, name: string): Grid =>
  required(cells.grid(cells.named(name)), name);

function rowOf({ rows }: Grid, index: number): Grid["rows"][number] {
  if (index < rows.length) return rows[index];
  throw refusal(
    "The rows of the summary's tables were changed. Update the workbook to restore them.",
  );
}

type PeriodResult = Record<
  "from" | "to" | "reductions" | "estimate" | "change" | "forward" | "claim" | "issued" | "reason",
  Figure
>;

export function periodResult(scope: Scope): PeriodResult {
  const [, from, to, reductions, estimate, change, forward, claim, issued, , reason] = rowOf(
    gridOf(scope, PERIODS_NAME),
    scope.period,
  );
  return { from, to, reductions, estimate, change, forward, claim, issued, reason };
}

export function claimOf(scope: Scope): Figure {
  return scope.isMonitoring
    ? periodResult(scope).claim
    : required(scope.cells.first(CLAIM_NAME), CLAIM_NAME);
}

function estimateResults(scope: Scope): Block[] {
  const { cells } = scope;
  const { sheet, area } = required(cells.named(RESULTS_NAME), RESULTS_NAME);
  // The total and the mean of a full year stand under the named rows.
  const below = cells.record.map
    .named(sheet)
    ?.layout.bands.filter(({ row }) => row >= area.row + area.rows);
  const last = below?.[1]?.row ?? area.row + area.rows - 1;
  const grid = cells.grid({ sheet, area: { ...area, rows: last + 1 - area.row } });
  const total = grid?.rows[scope.columns.length]?.[VINTAGE.reductions];
  return [
    heading(1, "Summary of the ex ante estimate"),
    ...exhibit("Emissions and reductions by year, in tCO2e", grid, {
      totals: [scope.columns.length],
    }),
    paragraph(
      ...cited(
        "The estimated reductions are ",
        ...(total ? [cells.figure(total, UNROUNDED), " tCO₂e, or "] : []),
        claimOf(scope),
        " tCO₂e rounded down.",
      ),
    ),
    ...illustration(scope, REDUCTIONS, undefined, NO_TOTAL),
  ];
}

function claimTable({ cells }: Scope, result: PeriodResult): Block {
  const { claim, issued, reason } = result;
  const [reductions, forward] = [result.reductions, result.forward].map((place) =>
    cells.figure(place, UNROUNDED),
  );
  const rows: [string, Figure][] = [
    ["Emission reductions of this monitoring period", reductions],
    ["Brought forward: earlier claims and negative reductions", forward],
    [`Claim, ${claim.value === 0 ? "not below 0 and " : ""}rounded down`, claim],
    ["Claim as issued", issued],
    ["Why the claim differs from what was issued", reason],
  ];
  return citedTable({
    caption: ["The claim"],
    headings: [["Step"], ["tCO₂e"]],
    rows: rows.filter(([, { text }]) => text).map(([label, figure]) => [[label], [figure]]),
    totals: [2],
  });
}

function monitoredResults(scope: Scope): Block[] {
  const all = gridOf(scope, VINTAGES_NAME);
  const vintages = { ...all, rows: scope.columns.map(({ index }) => rowOf(all, index)) };
  const result = periodResult(scope);
  const { reductions, estimate, change } = result;
  const isCompared = (column: number): boolean =>
    column === VINTAGE.estimate || column === VINTAGE.change;
  const comparison = narrowed(vintages, (_, column) => Object.values(VINTAGE).includes(column));
  const isAbove = [[reductions, estimate], ...comparison.rows.map((row) => row.slice(1))].some(
    ([monitored, estimated]) => Number(monitored.value) > Number(estimated.value),
  );
  const ranges: Ranges = (name) => {
    if (name !== RESULTS_NAME) return rangesOf(scope)(name);
    const { sheet, area, values } = rangesOf(scope)(VINTAGES_NAME);
    const rows = vintages.rows.map(([year]) => year.row);
    return {
      sheet,
      area: { ...area, row: rows[0], rows: Math.max(...rows) + 1 - rows[0] },
      values: scope.columns.map(({ index }) => values[index]),
    };
  };
  const difference = typeof change.value === "number" ? [", a difference of ", change] : [];
  return [
    heading(1, "Emission reductions and the claim"),
    ...exhibit(
      "Emissions and reductions by vintage, in tCO2e",
      narrowed(vintages, (_, column) => !isCompared(column)),
    ),
    ...(vintages.rows.length > 1
      ? [
          paragraph(
            "The claims by vintage are whole tonnes that add up to the period's claim, so one may differ from its vintage's reductions.",
          ),
        ]
      : []),
    claimTable(scope, result),
    heading(2, "Comparison with the ex ante estimate"),
    paragraph(
      ...cited(
        "The monitored reductions are ",
        reductions,
        " tCO₂e. The ex ante estimate for the same days is ",
        estimate,
        " tCO₂e",
        ...difference,
        ".",
      ),
    ),
    ...exhibit("Monitored and estimated reductions, in tCO2e", comparison),
    ...illustration(scope, REDUCTIONS, ranges, NO_TOTAL),
    paragraph({
      placeholder: isAbove
        ? "why the reductions are above the estimate"
        : "remarks on the difference, if any",
    }),
  ];
}

export function resultsChapter(scope: Scope): Block[] {
  return scope.isMonitoring ? monitoredResults(scope) : estimateResults(scope);
}
