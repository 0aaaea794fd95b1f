/** Lays a methodology's parts out as a workbook. */
import type { WorkbookDescription } from "../description";
import type { Ref } from "../kit";
import type { Naming } from "../naming";
import { BookMap } from "../record/map";
import type { CellKey } from "../record/keys";
import type { Answers, Template } from "../template";
import { balance, type BalanceReferences } from "./balance";
import { addCalculationSheet, fillCalculation, writeMissing } from "./calculation";
import {
  addApplicabilitySheet,
  addChecksSheet,
  changedDefaults,
  checksOf,
  completeness,
  fillApplicability,
  fillChecks,
} from "./checks";
import { gridFactor } from "./grid";
import { EXAMPLE_GWP, gwp } from "./gwp";
import { addInputsSheet, fillInputs } from "./inputs";
import { investment } from "./investment";
import { monitoringReport } from "./monitoring";
import { addParametersSheet, fillParameters } from "./parameters";
import { flattened, present, type Input, type Optional, type Part } from "./part";
import { period } from "./period";
import { projectOf, type Project, type Scope } from "./project";
import { questionsOf } from "./questions";
import { addSummarySheet, fillSummary, type Heading } from "./summary";

export interface Methodology extends Heading, Scope {
  readonly summary: string;
  readonly showcase?: Template["showcase"];
  /** The GWP that the text prints, if it prints one. */
  readonly gwp?: Input["default"];
  readonly balance: BalanceReferences;
  /**
   * The frame adds the period, {GWP_CH4}, {EF_grid,y}, the sums {BE_y} to {ER_y}, monitoring and the
   * investment analysis.
   */
  readonly parts: (project: Project) => Optional<Part>;
}

/** What a workbook was laid out from. */
export interface Outline {
  readonly methodology: Methodology;
  readonly project: Project;
  readonly parts: readonly Part[];
  readonly description: WorkbookDescription;
  /** The cell of a symbol, in a column counted from 0 if it is yearly. */
  readonly keyOf: (symbol: string, column?: number) => CellKey | undefined;
}

export interface MethodologyTemplate extends Template {
  readonly outline: (answers: Answers, naming: Naming) => Outline;
}

export function isMethodology(template: Template): template is MethodologyTemplate {
  return "outline" in template;
}

export function methodologyTemplate(methodology: Methodology): MethodologyTemplate {
  const outline: MethodologyTemplate["outline"] = (answers, naming) =>
    outlineOf(methodology, projectOf(methodology, answers, naming));
  const { id, title, summary, showcase } = methodology;
  return {
    id,
    title,
    summary,
    showcase,
    questions: questionsOf(methodology),
    describe: (answers, naming) => outline(answers, naming).description,
    outline,
  };
}

function outlineOf(methodology: Methodology, project: Project): Outline {
  const summary = addSummarySheet(project);
  const applicability = addApplicabilitySheet(project);
  const parameters = addParametersSheet(project);
  const inputs = addInputsSheet(project);
  const calculation = addCalculationSheet(project);
  const checks = addChecksSheet(project);
  const parts = partsOf(methodology, project);

  const fixed = fillParameters(parameters, project, parts);
  const yearly = fillInputs(inputs, project, parts);
  const prorated = { calculation: { "Yearly amounts for each year's own days": yearly.prorated } };
  fillCalculation(calculation, project, [prorated, ...parts]);
  const missing = [
    fixed.missing,
    yearly.missing,
    ...parts.flatMap((part) => present(part.missing)),
  ];
  const counts = writeMissing(calculation, project, missing);

  const list = [
    fillApplicability(applicability, calculation, project, parts),
    ...missing.map((lack, index) => completeness(lack, counts[index])),
    ...fillSummary(summary, project, methodology, () => verdict),
    ...checksOf(calculation, project, parts),
    changedDefaults([...fixed.defaults, ...yearly.defaults]),
  ];
  const verdict: Ref = fillChecks(checks, project, list);
  const description = project.book.describe();
  const map = new BookMap(description.layout ?? []);
  const keyOf: Outline["keyOf"] = (symbol, column) => {
    const { sheet, area } = project.symbols.place(symbol, column);
    return map.keyAt({ sheet, ...area });
  };
  return { methodology, project, parts, description, keyOf };
}

function partsOf(methodology: Methodology, project: Project): Part[] {
  const own = flattened(methodology.parts(project));
  const tonnes = (year: number): number =>
    own.reduce((all, { exampleTonnes }) => all + (exampleTonnes?.(year) ?? 0), 0);
  const sales = own.flatMap((part) => present(part.sales));
  // A tonne of methane earns about its GWP: burning it costs what its energy saves.
  const perTonne = (methodology.gwp?.value ?? EXAMPLE_GWP) + 2;
  return present([
    period(project),
    gwp(methodology.gwp),
    ...own,
    gridFactor(project),
    ...flattened([balance(methodology.balance, own)]),
    project.assessmentYears > 0 && investment(project, sales, tonnes(project.periods.length - 1)),
    project.monitoring && monitoringReport(project, (year) => Math.round(tonnes(year) * perTonne)),
  ]);
}
