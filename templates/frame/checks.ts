/** The sheets of applicability conditions and of checks. */
import {
  blanksIn,
  cell,
  checkRows,
  f,
  gathered,
  countOf,
  verdictOf,
  YES_NO,
  type Check,
  type Finding,
  type Ref,
  type Sheet,
  type Term,
} from "../kit";
import { writeYearlyTest } from "./calculation";
import { countUnder, type PlacedDefault } from "./entries";
import { present, type Missing, type Part, type Statement, type Test } from "./part";
import type { Project } from "./project";
import { allYears, placeholdersOf } from "./symbols";
import type { YearlySheet } from "./yearlySheet";

export function addApplicabilitySheet({ book }: Project): Sheet {
  return book.sheet("Applicability", { widths: [70, 14, 11, 36, 38] });
}

export function addChecksSheet({ book }: Project): Sheet {
  return book.sheet("Checks", { widths: [58, 56], orientation: "portrait" });
}

/** Hands back the check that gathers the conditions. */
export function fillApplicability(
  sheet: Sheet,
  calculation: YearlySheet,
  project: Project,
  parts: readonly Part[],
): Check {
  sheet.title("Applicability");
  sheet.note("Say whether each statement is true, and name the evidence.");
  const met = cell("heading", "True?", { align: "center" });
  sheet.headings(["Condition", "Reference", met, "Evidence", "Verdict"]);
  sheet.freeze();
  const verdicts = parts
    .flatMap(({ conditions }) => present(conditions))
    .map((condition) => conditionRow(sheet, calculation, project, condition));
  const range = verdicts[0].to(verdicts[verdicts.length - 1]).fixed;
  const findings = findingsIn(range, {
    fail: `a condition on ${sheet.name} is not met`,
    incomplete: `a condition on ${sheet.name} is still open`,
    warning: `a condition on ${sheet.name} needs a look`,
  });
  sheet.skip();
  sheet.makeRoom(sheet.cursor, 2);
  const label = "The methodology applies";
  sheet.row([cell("section", label, { span: 4 }), cell("check", verdictOf(findings))]);
  return { label, findings };
}

function conditionRow(
  sheet: Sheet,
  calculation: YearlySheet,
  project: Project,
  condition: Test | Statement,
): Ref {
  const { description, reference = "" } = condition;
  sheet.makeRoom(sheet.cursor, 2);
  if ("passes" in condition) {
    const verdict = verdictOf(findingsOf(calculation, project, condition));
    const byFormula = cell("label", "by formula", { align: "center" });
    const evidence = `From ${placeholdersOf(condition.passes).join(" and ")}`;
    return sheet.row([description, reference, byFormula, evidence, cell("check", verdict)])[4];
  }
  const answer = sheet.ref(sheet.cursor, 2);
  const verdict = verdictOf([
    { when: f`${answer}=${"no"}`, verdict: "fail", says: "the methodology does not apply" },
    { when: f`${answer}<>${"yes"}`, verdict: "incomplete", says: "answer yes or no" },
  ]);
  return sheet.row([
    description,
    reference,
    cell("input", project.example ? "yes" : null, YES_NO),
    cell("source", project.example ? "Made up" : null),
    cell("check", verdict),
  ])[4];
}

/** The parts' checks, in the form that the sheet takes. */
export function checksOf(
  calculation: YearlySheet,
  project: Project,
  parts: readonly Part[],
): Check[] {
  return parts
    .flatMap(({ checks }) => present(checks))
    .map((check) => {
      if ("findings" in check) return check;
      const label = check.description + (check.reference ? ` (${check.reference})` : "");
      return { label, findings: findingsOf(calculation, project, check) };
    });
}

function findingsOf(calculation: YearlySheet, project: Project, test: Test): Finding[] {
  const { symbols } = project;
  const { passes, otherwise: verdict = "fail" } = test;
  const says = typeof test.says === "string" ? test.says : symbols.formula(test.says.formula);
  const incomplete = "it waits for inputs";
  if (test.yearly) {
    const years = writeYearlyTest(calculation, project, test);
    const fail = "a year holds an error";
    return findingsIn(years, { fail, [verdict]: says, incomplete });
  }
  const isReady = symbols.isReady(passes);
  return [
    { when: f`NOT(${isReady})`, verdict: "incomplete", says: incomplete },
    { when: f`NOT(${symbols.formula(passes)})`, verdict, says },
  ];
}

/** The first of the given verdicts that any cell of the range shows. */
function findingsIn(
  range: Ref,
  wording: Partial<Record<Finding["verdict"], Finding["says"]>>,
): Finding[] {
  return (["fail", "incomplete", "warning"] as const).flatMap((verdict) => {
    const says = wording[verdict];
    return says ? [{ when: f`${countOf(verdict, [range])}>0`, verdict, says }] : [];
  });
}

export function completeness({ sheet, list, aside }: Missing, counts: Ref): Check {
  const lacks = (count: Term, says: string): Finding => ({
    when: f`${count}>0`,
    verdict: "incomplete",
    says,
  });
  const overflow =
    "entries stand under the table's end: insert rows inside it, and move them there";
  const empty = "fill the empty input cells, and mend any that hold text or an impossible value";
  return {
    label: `${sheet}: every entry is there, and within its limits`,
    findings: [
      ...(list ? [lacks(countUnder(list), overflow)] : []),
      lacks(aside ? f`SUM(${counts})+${aside}` : f`SUM(${counts})`, empty),
    ],
  };
}

export function yearColumns({ symbols }: Project): Check {
  const count = symbols.formula("{Year_count}");
  const findings = symbols.yearHeadings.flatMap((first): Finding[] => {
    const columns = f`COUNT(${allYears(first)})`;
    const { sheet } = first;
    return [
      {
        when: f`${columns}<${count}`,
        verdict: "incomplete",
        says: `on ${sheet}, copy the last year's column into the next`,
      },
      {
        when: f`${columns}>${count}`,
        verdict: "incomplete",
        says: `${sheet} has a year after Last_day: move the date or clear the column`,
      },
    ];
  });
  return { label: "Each yearly sheet has one column for each year", findings };
}

export function changedDefaults(defaults: readonly PlacedDefault[]): Check {
  const findings = defaults.map(({ symbol, value, cells, source }): Finding => {
    const isChanged = f`COUNTIF(${cells},${value})<COUNT(${cells})`;
    return {
      when: f`AND(${isChanged},LEFT(${source.fixed},LEN(${"Default"}))=${"Default"})`,
      verdict: "warning",
      says: `${symbol} was changed: write its source in place of the default's`,
    };
  });
  return { label: "What is marked as a default has the default's value", findings };
}

/** Call it last, when every source cell has been written. Hands back the one verdict. */
export function fillChecks(sheet: Sheet, { book }: Project, checks: readonly Check[]): Ref {
  const ranges = book.required("source");
  const findings = [...new Set(ranges.map((range) => range.sheet))].map((name): Finding => {
    // A merged cell holds its text in its first column.
    const cells = ranges
      .filter((range) => range.sheet === name)
      .map((range) => range.cell(0).to(range.cell(range.area.rows - 1)));
    const blanks = blanksIn(cells);
    return {
      when: f`${blanks}>0`,
      verdict: "warning",
      says: f`${blanks}&${` missing on ${name}`}`,
    };
  });
  const sources: Check = {
    label: "Every input names its source, and every condition its evidence",
    findings,
  };
  sheet.title("Checks");
  sheet.note("A failed or incomplete check holds back the claim. A warning does not.");
  sheet.headings(["Check", "Verdict"]);
  sheet.freeze();
  const verdicts = checkRows(sheet, [...checks, sources]);
  sheet.skip();
  return sheet.row([cell("section", "All checks"), cell("check", gathered([verdicts]))])[1];
}
