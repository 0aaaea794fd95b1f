/** The sheet of checks. */
import { blanksIn, cell, checkRows, f, signed, verdictOf } from "../kit";
import type { Check, Finding, Ref, Sheet, Term } from "../kit";
import { VERDICTS } from "../roles";
import { countUnder, type PlacedDefault } from "./entries";
import { findingsOf } from "./findings";
import { limitTests } from "./limits";
import { present, type Missing, type Part } from "./part";
import type { Project } from "./project";
import type { YearlySheet } from "./yearlySheet";

export { addApplicabilitySheet, fillApplicability } from "./applicability";

/** Keeps the formula that counts blanks short. */
const RANGES_IN_A_COUNT = 8;

export function addChecksSheet({ book }: Project): Sheet {
  return book.sheet("Checks", { widths: [58, 56], orientation: "portrait" });
}

/** The parts' checks and the limits of their inputs, in the form that the sheet takes. */
export function checksOf(
  calculation: YearlySheet,
  project: Project,
  parts: readonly Part[],
): Check[] {
  return [...parts.flatMap(({ checks }) => present(checks)), ...limitTests(parts)].map((check) => {
    if ("findings" in check) return check;
    const label = check.description + (check.reference ? ` (${check.reference})` : "");
    return { label, findings: findingsOf(calculation, project, check) };
  });
}

export function completeness({ sheet, list, takesRows, aside }: Missing, counts: Ref): Check {
  const lacks = (count: Term, says: string): Finding => ({
    when: f`${count}>0`,
    verdict: "incomplete",
    says,
  });
  const remedy = takesRows ? "insert rows inside it" : "update the workbook to get more rows";
  const overflow = `entries stand under the table's end: ${remedy} for them`;
  const empty = "fill the empty input cells, and correct any text or impossible value";
  return {
    label: `${sheet}: every entry is there, and within its limits`,
    findings: [
      ...(list ? [lacks(countUnder(list), overflow)] : []),
      lacks(aside ? f`SUM(${counts})+${aside}` : f`SUM(${counts})`, empty),
    ],
  };
}

export function changedDefaults(defaults: readonly PlacedDefault[]): Check[] {
  return defaults.map(({ symbol, value, cells, source }) => {
    const isChanged = f`COUNTIF(${cells},${value})<COUNTA(${cells})`;
    const finding: Finding = {
      when: f`AND(${isChanged},LEFT(${source.fixed},LEN(${"Default"}))=${"Default"})`,
      verdict: "warning",
      says: `${symbol} was changed: write its source in place of the default's`,
    };
    return { label: `${symbol} is the default, or names its source`, findings: [finding] };
  });
}

/** Call it last, when every source cell has been written. Hands back the one verdict. */
export function fillChecks(
  sheet: Sheet,
  project: Project,
  checks: readonly (Check | readonly Check[])[],
): Ref {
  const most = f`MAX(${() => blanks.counts})`;
  const where = f`INDEX(${() => blanks.sheets},MATCH(${most},${() => blanks.counts},0))`;
  const sources: Check = {
    label: "Every input names its source, and every condition its evidence",
    findings: [
      { when: f`${most}>0`, verdict: "warning", says: f`${most}&${" missing on "}&${where}` },
    ],
  };
  sheet.title("Checks");
  sheet.note("A failed or incomplete check holds back the claim. A warning does not.");
  sheet.headings(["Check", "Verdict"]);
  sheet.freeze();
  const verdicts = checkRows(sheet, [...checks.flat(), sources]);
  sheet.skip();
  const all = cell("check", () => verdictOf(findings));
  const [, verdict] = sheet.row([cell("section", "All checks"), all]);
  const findings = writeTally(sheet, verdicts);
  const blanks = writeBlankSources(sheet, project);
  return verdict;
}

function countRow(sheet: Sheet, label: string, count: Term, key?: string): Ref {
  return sheet.row([label, cell("formula", f`${count}`, { ...signed(0), align: "left" })], key)[1];
}

function writeTally(sheet: Sheet, verdicts: Ref): Finding[] {
  const wording = [
    ["fail", "failed"],
    ["incomplete", "found inputs missing"],
    ["warning", "found something to look at"],
  ] as const;
  return wording.map(([verdict, words]) => {
    const word = VERDICTS[verdict];
    const shown = f`SUMPRODUCT(--(LEFT(${verdicts},LEN(${word}))=${word}))`;
    const count = countRow(sheet, `Checks that ${words}`, shown).fixed;
    return { when: f`${count}>0`, verdict, says: f`${count}&${` of the checks ${words}`}` };
  });
}

function writeBlankSources(sheet: Sheet, { book }: Project): { sheets: Ref; counts: Ref } {
  // A merged cell holds its text in its first column.
  const ranges = book.required("source").map((one) => one.cell(0).to(one.cell(one.area.rows - 1)));
  sheet.section("Sources and evidence still missing");
  const top = sheet.cursor;
  for (const name of new Set(ranges.map((range) => range.sheet))) {
    const onSheet = ranges.filter((range) => range.sheet === name);
    for (let first = 0; first < onSheet.length; first += RANGES_IN_A_COUNT) {
      const some = onSheet.slice(first, first + RANGES_IN_A_COUNT);
      countRow(sheet, name, blanksIn(some), `${name} ${first}`);
    }
  }
  const [sheets, counts] = [0, 1].map((column) => sheet.ref(top, column, sheet.cursor - top).fixed);
  return { sheets, counts };
}
