/** The investment analysis for additionality (ACM0008 v05, step 5), in native formulas. */
import {
  cell,
  checkRows,
  f,
  firstOf,
  joined,
  type Finding,
  type Ref,
  type Sheet,
  type Term,
} from "../../kit";
import { VERDICTS } from "../../roles";
import { countAccepted } from "../entries";
import { type Parameter, type Part, type Sale } from "../part";
import type { Project } from "../project";
import { CHANGE, UNITS } from "../units";
import { CASH, whenReady, writeCashFlows, writeOutput, writeSensitivity } from "./cashFlows";
import type { Analysis, Case } from "./cashFlows";
import { hasUnpricedUse, omissions } from "./omissions";
import { investmentParameters } from "./parameters";

/** Without and with credits, then three assumptions lower and higher. */
const CASES = 8;
const LABEL_SPAN = 3;
const CHECK_SPAN = 4;
const WIDTH = 15;
const RESULT_HEADINGS = ["NPV at the benchmark", "IRR", "Benchmark", "Reaches it", "Change"];
const RESULTS_NAME = "Investment_results";

export function investment(project: Project, sales: readonly Sale[], exampleTonnes: number): Part {
  const parameters = investmentParameters(project, sales, exampleTonnes, hasUnpricedUse(project));
  const columns = Math.max(9, 6 + sales.length);
  const sheet = project.book.sheet("Investment", {
    widths: Array<number>(columns).fill(WIDTH),
    orientation: "portrait",
  });
  sheet.title("Investment analysis");
  sheet.note(
    "The project's return before financing, from the assumptions among the parameters. Cash flows " +
      "fall at the end of each year of operation. After the crediting period, output stays at its " +
      "last level and credits stop. A loss counts as saving tax elsewhere, which raises the return.",
  );
  const label = cell("label", "Inputs of the analysis", { span: LABEL_SPAN });
  const status = cell("check", () => f`${readiness(project, parameters)}`, { align: "right" });
  const analysis = { sheet, project, sales, isReady: sheet.row([label, status])[1].fixed };

  sheet.section("Results");
  const top = sheet.cursor;
  sheet.skip(1 + CASES);
  sheet.section("Output");
  const output = writeOutput(analysis);
  sheet.section("Cash flows");
  const { row, cases, ...flows } = writeCashFlows(analysis, output);
  sheet.section("Sensitivity: cash flows without credits, with one assumption changed");
  const varied = writeSensitivity(analysis, row);
  sheet.section("Whether anything is left out");
  const waits: Finding = {
    when: f`${analysis.isReady}<>${VERDICTS.pass}`,
    verdict: "incomplete",
    says: "it waits for inputs",
  };
  const omitted = omissions(analysis, flows, CHECK_SPAN);
  const rows = omitted.map((one) => ({ label: one.label, findings: [waits, one] }));
  const complete = checkRows(sheet, rows, [CHECK_SPAN, columns - CHECK_SPAN]);
  const worst = firstOpen(sheet, complete, columns);
  sheet.cursor = top;
  const [without, , ...others] = writeResults(analysis, [...cases, ...varied]);

  project.book.name(
    RESULTS_NAME,
    sheet.ref(top + 1, 0, CASES, LABEL_SPAN + RESULT_HEADINGS.length),
  );

  const echo = (verdict: "fail" | "warning"): Finding => ({
    when: f`LEFT(${worst})=${VERDICTS[verdict][0]}`,
    verdict,
    says: f`MID(${worst},${VERDICTS[verdict].length + 3},255)`,
  });
  return {
    parameters: { "Investment analysis": parameters },
    checks: [
      {
        label: "The investment analysis leaves out no years and no income",
        findings: [waits, echo("fail"), echo("warning")],
      },
      {
        label: "Without credits the project stays under its benchmark, in every case",
        findings: [
          waits,
          { when: f`${without}>=0`, verdict: "warning", says: "this does not show additionality" },
          {
            when: f`${worst}<>${VERDICTS.pass}`,
            verdict: "warning",
            says: "that is not shown while years or income are left out",
          },
          {
            when: f`MAX(${others[0].to(others[others.length - 1])})>=0`,
            verdict: "warning",
            says: "a case of the sensitivity analysis reaches it: show why it is unlikely",
          },
        ],
      },
    ],
  };
}

/** A row that repeats the first of the verdicts that is not OK. */
function firstOpen(sheet: Sheet, verdicts: Ref, columns: number): Ref {
  const cases = Array.from({ length: verdicts.area.rows }, (_, row) => {
    const verdict = verdicts.cell(row);
    return [f`${verdict}<>${VERDICTS.pass}`, verdict] as const;
  });
  sheet.makeRoom(sheet.cursor, 2);
  return sheet.row([
    cell("label", "Nothing is left out", { span: CHECK_SPAN }),
    cell("check", firstOf(cases, VERDICTS.pass), { span: columns - CHECK_SPAN }),
  ])[1].fixed;
}

/** Adjacent parameters that accept the same entries are counted together. */
function readiness({ symbols, periods }: Project, parameters: readonly Parameter[]): Term {
  const rules = parameters.map(({ unit }) => JSON.stringify(unit.accepts?.rule));
  const cells = (first: number, last: number): Ref =>
    symbols.place(parameters[first].symbol).to(symbols.place(parameters[last].symbol));
  const counts = parameters.flatMap(({ symbol, unit }, first) => {
    if (rules[first] === rules[first - 1]) return [];
    let last = first;
    while (rules[last + 1] === rules[first]) last++;
    return countAccepted(last === first ? symbols.place(symbol) : cells(first, last), unit);
  });
  const hasYears = symbols.formula("ISNUMBER({ER_y})", periods.length - 1);
  const isReady = f`AND(${joined("+", counts)}=${parameters.length},${hasYears})`;
  return f`IF(${isReady},${VERDICTS.pass},${VERDICTS.incomplete})`;
}

/** Hands back each case's net present value. It decides, as a cash flow may have no IRR or two. */
function writeResults(analysis: Analysis, cases: readonly Case[]): Ref[] {
  const { sheet, project } = analysis;
  const benchmark = project.symbols.formula("{Benchmark}");
  const right = { align: "right" } as const;
  sheet.headings([
    cell("heading", "Case", { span: LABEL_SPAN }),
    ...RESULT_HEADINGS.map((text) => cell("heading", text, right)),
  ]);
  return cases.map(({ label, flows, change }) => {
    const later = flows.rows(1, flows.area.rows - 1);
    const role = change ? "formula" : "total";
    const npv = sheet.ref(sheet.cursor, LABEL_SPAN);
    sheet.row([
      cell(role === "total" ? "section" : "label", label, { span: LABEL_SPAN }),
      cell(role, whenReady(analysis, f`${flows.cell(0)}+NPV(${benchmark},${later})`), CASH),
      cell(role, whenReady(analysis, f`IFERROR(IRR(${flows}),${"none"})`), UNITS.share),
      cell(role, whenReady(analysis, benchmark), UNITS.share),
      cell(role, whenReady(analysis, f`IF(${npv}>=0,${"yes"},${"no"})`), right),
      change ? cell(role, whenReady(analysis, change), CHANGE) : cell(role, null),
    ]);
    return npv;
  });
}
