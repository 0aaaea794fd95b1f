/** The sheet of what is given year by year. */
import {
  cell,
  f,
  joined,
  unlessIncomplete,
  type Cell,
  type Expression,
  type Ref,
  type Term,
} from "../kit";
import { equationCell } from "./calculation";
import { countAccepted, isEquation, type PlacedDefault } from "./entries";
import type { Filled } from "./parameters";
import { merged, type Equation, type Part, type YearlyInput } from "./part";
import type { Project } from "./project";
import { UNITS, type Unit } from "./units";
import { YearlySheet } from "./yearlySheet";

const SOURCE_OFFSET = -3;
/** More would take a formula over 400 characters. */
const RUNS_PER_COUNT = 4;
/** No two years of the example measure the same. */
const EXAMPLE_DRIFT = 0.0004;

/** Adjacent rows that accept the same entries. */
interface Run {
  cells: Ref;
  readonly unit: Unit;
  /** The symbols of its first and its last row. */
  readonly first: string;
  last: string;
}

export function addInputsSheet(project: Project): YearlySheet {
  return new YearlySheet(project, "Inputs", [16, 56, 32, 16, 14]);
}

/** Also hands back the rows that pro-rate yearly amounts, which belong to the calculation. */
export function fillInputs(
  yearly: YearlySheet,
  project: Project,
  parts: readonly Part[],
): Filled & { readonly prorated: readonly Equation[] } {
  const headings = writeHead(yearly, project);
  const gaps: Term[] = [];
  const [prorated, defaults, runs]: [Equation[], PlacedDefault[], Run[]] = [[], [], []];
  for (const [title, entries] of merged(parts.map(({ inputs }) => inputs))) {
    yearly.sheet.section(title);
    for (const entry of entries) {
      const { symbol } = entry;
      if (isEquation(entry)) {
        project.symbols.defineYearly(symbol, derivedRow(yearly, project, entry));
        continue;
      }
      const first = inputRow(yearly, project, entry);
      if (isPerFullYear(entry, project)) prorated.push(proratedRow(entry, first, project));
      else project.symbols.defineYearly(symbol, first);
      if (entry.forChecksOnly) {
        project.symbols.forChecksOnly.add(symbol);
        const years = f`COUNT(${project.symbols.allYears(headings)})`;
        gaps.push(f`MAX(0,${years}-${countAccepted(project.symbols.allYears(first), entry.unit)})`);
      } else extend(runs, first, entry);
      if (entry.default) {
        const [cells, source] = [project.symbols.allYears(first), first.cell(0, SOURCE_OFFSET)];
        defaults.push({ symbol, value: entry.default.value, cells, source });
      }
    }
  }
  const count = writeCounts(yearly, runs);
  const aside = gaps.length > 0 ? joined("+", gaps) : undefined;
  return { missing: { sheet: yearly.sheet.name, count, aside }, defaults, prorated };
}

/** Hands back the first year's heading. */
function writeHead(yearly: YearlySheet, { monitoring, symbols }: Project): Ref {
  const { sheet } = yearly;
  sheet.title("Yearly inputs");
  sheet.note(
    `${monitoring ? "Enter what was measured in each year's own days. " : ""}Enter an amount "a year" ` +
      "as for a full year: the calculation pro-rates it. Enter 0 where there is none. A m³ of " +
      "methane weighs 0.716 kg if the meter refers it to 0 °C, and 0.67 kg if to 20 °C.",
  );
  const first = yearly.headings(["Symbol", "Description", "Source", "Monitoring", "Unit"]);
  sheet.freeze(2);
  yearly.row(["days", "Days of the year that the workbook covers", "", "", "days"], (year) =>
    cell("formula", symbols.formula("{days}", year), UNITS.count),
  );
  return first;
}

function isPerFullYear({ kind }: YearlyInput, { monitoring }: Project): boolean {
  return kind === "annual" || (kind === "metered" && !monitoring);
}

function inputRow(yearly: YearlySheet, project: Project, entry: YearlyInput): Ref {
  const { symbol, description, unit, frequency = "Fixed in advance" } = entry;
  const source = entry.default
    ? cell("label", `Default: ${entry.default.source}`)
    : cell("source", project.example ? "Made up" : null);
  const label = isPerFullYear(entry, project) ? `${unit.label} a year` : unit.label;
  return yearly.row([symbol, description, source, frequency, label], (year) =>
    inputCell(entry, project, year),
  );
}

function inputCell(entry: YearlyInput, project: Project, year: number): Cell {
  const { example, kind } = entry;
  const unit = { ...entry.unit, isRate: kind !== "metered" };
  if (entry.default) return cell("default", entry.default.value, unit);
  if (!project.example || example === undefined) return cell("input", null, unit);
  const value = typeof example === "number" ? example : example(year);
  const isMeasured = kind === "metered" && project.monitoring;
  const share = isMeasured ? project.periods[year].share * (1 + year * EXAMPLE_DRIFT) : 1;
  // Twelve digits drop the noise of floating point, and keep the example's sums in balance.
  return cell("input", Number((value * share).toPrecision(12)), unit);
}

function derivedRow(yearly: YearlySheet, project: Project, entry: Equation): Ref {
  const { symbol, description, reference, unit } = entry;
  return yearly.row([symbol, description, reference, "", unit.label], (year) =>
    equationCell(project, entry, year),
  );
}

function proratedRow(entry: YearlyInput, first: Ref, { symbols }: Project): Equation {
  const formula = (year: number): Term => {
    const given = first.cell(0, year);
    const amount = f`${given}*${symbols.formula("{share}", year)}`;
    return entry.forChecksOnly
      ? unlessIncomplete(f`${countAccepted(given, entry.unit)}=0`, amount)
      : amount;
  };
  const { symbol, description, unit } = entry;
  return { symbol, description, unit, reference: "Pro-rated", formula };
}

function extend(runs: Run[], first: Ref, { symbol, unit }: YearlyInput): void {
  const last = runs.at(-1);
  const isNext = last && last.cells.area.row + last.cells.area.rows === first.area.row;
  if (isNext && JSON.stringify(last.unit.accepts) === JSON.stringify(unit.accepts)) {
    last.cells = last.cells.to(first);
    last.last = symbol;
  } else runs.push({ cells: first, unit, first: symbol, last: symbol });
}

/** Counts what is missing, a few runs to a row. Hands back the sum of a year's counts. */
function writeCounts(yearly: YearlySheet, runs: readonly Run[]): (year: number) => Term {
  if (runs.length === 0) return () => 0;
  yearly.sheet.section("Entries missing or out of range");
  const rows = Array.from({ length: Math.ceil(runs.length / RUNS_PER_COUNT) }, (_, index) => {
    const some = runs.slice(index * RUNS_PER_COUNT, (index + 1) * RUNS_PER_COUNT);
    const ends = [...new Set([some[0].first, some[some.length - 1].last])];
    const count = (year: number): Cell => cell("formula", lacking(some, year), UNITS.count);
    return yearly.row(["", ends.join(" to "), "", "", "count"], count, `missing ${index + 1}`);
  });
  return (year) => f`SUM(${rows[0].cell(0, year).to(rows[rows.length - 1].cell(0, year))})`;
}

/** Only rows with a symbol count, so a user may insert a row for a remark or a working. */
function lacking(runs: readonly Run[], year: number): Expression {
  const counts = runs.map(({ cells, unit }) => {
    const column = (offset: number): Ref =>
      cells.cell(0, offset).to(cells.cell(cells.area.rows - 1, offset));
    const symbols = column(-cells.area.column).fixed;
    return f`COUNTA(${symbols})-${countAccepted(column(year), unit, [symbols, "<>"])}`;
  });
  return joined("+", counts);
}
