/** Turns a part's test into the findings that a check shows. */
import { f, type Finding } from "../kit";
import { VERDICTS } from "../roles";
import { writeYearlyTest } from "./calculation";
import type { Test } from "./part";
import type { Project } from "./project";
import type { YearlySheet } from "./yearlySheet";

const WAITS = "it waits for inputs";

export function findingsOf(calculation: YearlySheet, project: Project, test: Test): Finding[] {
  const { symbols } = project;
  const { passes, otherwise = "fail" } = test;
  const says = typeof test.says === "string" ? test.says : symbols.formula(test.says.formula);
  if (!test.yearly) {
    return [
      { when: f`NOT(${symbols.isReady(passes)})`, verdict: "incomplete", says: WAITS },
      { when: f`NOT(${symbols.formula(passes)})`, verdict: otherwise, says },
    ];
  }
  const years = writeYearlyTest(calculation, project, test);
  const inAYear = (verdict: Finding["verdict"], words: Finding["says"]): Finding => ({
    when: f`COUNTIF(${years},${VERDICTS[verdict]})`,
    verdict,
    says: words,
  });
  const waits = inAYear("incomplete", WAITS);
  return otherwise === "fail"
    ? [inAYear("fail", says), waits]
    : [inAYear("fail", "a year holds an error"), waits, inAYear("warning", says)];
}
