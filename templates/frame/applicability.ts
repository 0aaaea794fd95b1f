/** The sheet of conditions, and of the requirements that no number decides. */
import { cell, countOf, f, signed, verdictOf, YES_NO } from "../kit";
import type { Check, Finding, Ref, Sheet } from "../kit";
import { VERDICTS } from "../roles";
import { findingsOf } from "./findings";
import { present, type Part, type Statement, type Test } from "./part";
import type { Project } from "./project";
import { placeholdersOf } from "./symbols";
import type { YearlySheet } from "./yearlySheet";

const STATES = [
  ["fail", "is not met"],
  ["incomplete", "is still open"],
  ["warning", "needs a look"],
] as const;
const BY_FORMULA = cell("label", "by formula", { align: "center" });
const NOT_MET = "not met";

export function addApplicabilitySheet({ book }: Project): Sheet {
  return book.sheet("Applicability", { widths: [70, 14, 11, 36, 38] });
}

/** Hands back the check that gathers the conditions and the requirements. */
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
  const requirements = parts.flatMap((part) => present(part.requirements));
  if (requirements.length > 0) verdicts.push(checklistRow(sheet, () => states));
  const range = verdicts[0].to(verdicts[verdicts.length - 1]).fixed;
  const here = STATES.map(([verdict, state]): Finding => {
    return { when: f`${countOf(verdict, [range])}>0`, verdict, says: `a condition ${state}` };
  });
  sheet.skip();
  const label = "The methodology applies";
  const [, all] = sheet.row([cell("section", label, { span: 4 }), cell("check", verdictOf(here))]);
  const states = requirements.length > 0 ? writeChecklist(sheet, project, requirements) : range;
  const findings = STATES.map(([verdict, state]): Finding => {
    const word = VERDICTS[verdict];
    const says = `a condition on ${sheet.name} ${state}`;
    return { when: f`LEFT(${all.fixed},${word.length})=${word}`, verdict, says };
  });
  return { label, findings };
}

function checklistRow(sheet: Sheet, states: () => Ref): Ref {
  const when = f`COUNTIF(${states},${NOT_MET})>0`;
  const verdict = verdictOf([
    { when, verdict: "warning", says: "one is: explain it in the report" },
  ]);
  const description = "No row of the checklist below is answered with no";
  return sheet.row([description, "", BY_FORMULA, "", cell("check", verdict)])[4];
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
    const evidence = `From ${placeholdersOf(condition.passes).join(" and ")}`;
    return sheet.row([description, reference, BY_FORMULA, evidence, cell("check", verdict)])[4];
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

/** The validator or verifier judges these, so one that is left open does not hold back the claim. */
function writeChecklist(sheet: Sheet, { example }: Project, all: readonly Statement[]): Ref {
  sheet.section("Checklist: what the validator or verifier will ask for");
  sheet.note('No number decides these. An open row does not affect the claim; "no" is a warning.');
  const top = sheet.cursor;
  for (const { description, reference = "" } of all) {
    const [answer, evidence] = [2, 3].map((column) => sheet.ref(sheet.cursor, column));
    const isShown = f`AND(${answer}=${"yes"},${evidence}<>"")`;
    sheet.makeRoom(sheet.cursor, 2);
    sheet.row([
      description,
      reference,
      cell("optional", example ? "yes" : null, YES_NO),
      cell("optional", example ? "Made up" : null),
      cell("formula", f`IF(${answer}=${"no"},${NOT_MET},IF(${isShown},${"shown"},${"open"}))`),
    ]);
  }
  const states = sheet.ref(top, 4, all.length).fixed;
  const count = cell("total", f`COUNTIF(${states},${"open"})`, { ...signed(0), align: "left" });
  sheet.row([cell("section", "Rows that still lack an answer or evidence", { span: 4 }), count]);
  return states;
}
