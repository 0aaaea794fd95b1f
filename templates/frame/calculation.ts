/** The calculation: one row for each equation, one column for each year or part of one. */
import { cell, f, type Cell, type Expression, type Ref, type Term } from "../kit";
import { VERDICTS } from "../roles";
import { countUnder, formulaOf } from "./entries";
import { merged, STEPS, type Equation, type Missing, type Part, type Test } from "./part";
import { REDATED, redated, writePeriod } from "./period";
import type { Project } from "./project";
import { placeholdersOf } from "./symbols";
import { UNITS } from "./units";
import { YearlySheet } from "./yearlySheet";

const VERDICT_STYLE = { align: "right" } as const;

export function addCalculationSheet(project: Project): YearlySheet {
  return new YearlySheet(project, "Calculation", [16, 60, 16, 13, 12]);
}

export function fillCalculation(
  yearly: YearlySheet,
  project: Project,
  parts: readonly Part[],
): void {
  const { sheet } = yearly;
  const { symbols } = project;
  sheet.title("Calculation");
  sheet.note("Nothing is typed or rounded here. A year waits for its inputs and all earlier ones.");
  writePeriod(yearly, project);
  const description = "Whether all inputs are there, up to this year";
  const gate = yearly.row(["inputs", description, "", "", "check"], (year) =>
    cell("check", gateOf(project, year), VERDICT_STYLE),
  );
  symbols.defineYearly("inputs", gate);

  const order = Object.fromEntries(STEPS.map((title) => [title, []]));
  const steps = merged<Equation>([order, ...parts.map(({ calculation }) => calculation)]);
  for (const [title, entries] of steps) {
    sheet.section(title);
    for (const entry of entries) {
      const { symbol, description, reference, unit, headline } = entry;
      const role = headline ? "total" : "formula";
      const text = (words: string): Cell => cell(headline ? "section" : "label", words);
      const total = unit.adds ? cell(role, totalOf(project, symbol), unit) : text("");
      const leading = [text(symbol), text(description), text(reference), total] as const;
      const first = yearly.row([...leading, text(unit.label)], (year) =>
        equationCell(project, entry, year),
      );
      symbols.defineYearly(symbol, first);
    }
  }
}

export function equationCell(project: Project, entry: Equation, year: number): Cell {
  const { formula, headline, unit } = entry;
  const figure = formulaOf(project.symbols, entry, year);
  const guarded = whenReady(project, typeof formula === "string" ? formula : "", year, figure);
  return cell(headline ? "total" : "formula", guarded, unit);
}

/** The sum of a yearly quantity, once every year has one. */
function totalOf({ symbols }: Project, symbol: string): Expression {
  const years = `{all ${symbol}}`;
  return symbols.formula(
    `IF(COUNT(${years})=COLUMNS(${years}),SUM(${years}),"${VERDICTS.incomplete}")`,
  );
}

/** Rows that count what each sheet lacks in each year. Hands back each row's years. */
export function writeMissing(
  yearly: YearlySheet,
  project: Project,
  missing: readonly Missing[],
): Ref[] {
  const { symbols } = project;
  yearly.sheet.section("Checks by year");
  const row = (description: string, count: (year: number) => Term): Ref =>
    yearly.row(["", description, "", "", "count"], (year) =>
      cell("formula", f`${count(year)}`, UNITS.count),
    );
  const counts = missing.map(({ sheet, count, list }) => {
    // A count that is given as a list takes a row for each item, so that no formula grows long.
    const items = (year: number): Term[] => {
      const own = count(year);
      const all: Term[] = Array.isArray(own) ? [...own] : [own];
      return list ? [...all.slice(0, -1), f`${all[all.length - 1]}+${countUnder(list)}`] : all;
    };
    const label = `${sheet}: entries missing or out of range`;
    const rows = items(0).map((_, index) =>
      row(index === 0 ? label : `${label}, part ${index + 1}`, (year) => items(year)[index]),
    );
    return rows[0].to(rows[rows.length - 1]);
  });
  const dates = row("Dates that were typed over", (year) => redated(project, year));
  symbols.defineYearly(REDATED, dates);
  symbols.defineYearly("missing", counts[0].to(dates));
  return counts.map((first) => symbols.allYears(first));
}

/** A row that makes a test in each year. Hands back its years. */
export function writeYearlyTest(yearly: YearlySheet, project: Project, test: Test): Ref {
  const { description, reference = "", passes, otherwise = "fail" } = test;
  const first = yearly.row(["", description, reference, "", "check"], (year) => {
    const holds = project.symbols.formula(passes, year);
    const verdict = f`IFERROR(IF(${holds},${VERDICTS.pass},${VERDICTS[otherwise]}),${VERDICTS.fail})`;
    return cell("check", whenReady(project, passes, year, verdict), VERDICT_STYLE);
  });
  return project.symbols.allYears(first);
}

function gateOf({ symbols }: Project, year: number): Expression {
  const [ok, incomplete] = [`"${VERDICTS.pass}"`, `"${VERDICTS.incomplete}"`];
  return symbols.formula(
    `IFERROR(IF(AND({previous inputs}<>${incomplete},SUM({missing})=0),${ok},${incomplete}),${incomplete})`,
    year,
  );
}

function whenReady({ symbols }: Project, formula: string, year: number, result: Term): Expression {
  const aside = placeholdersOf(formula).filter((symbol) => symbols.forChecksOnly.has(symbol));
  const isComplete = symbols.formula(`{inputs}="${VERDICTS.pass}"`, year);
  const hasAside = symbols.isReady(aside.map((symbol) => `{${symbol}}`).join(), year);
  const isReady = aside.length > 0 ? f`AND(${isComplete},${hasAside})` : isComplete;
  return f`IF(${isReady},${result},${VERDICTS.incomplete})`;
}
