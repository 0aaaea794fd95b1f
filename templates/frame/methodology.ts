/** Lays a methodology's parts out as a workbook. */
import type { WorkbookDescription } from "../description";
import type { Ref } from "../kit";
import type { Template } from "../template";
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
  yearColumns,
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

export function methodologyTemplate(methodology: Methodology): Template {
  const { id, title, summary, showcase } = methodology;
  return {
    id,
    title,
    summary,
    showcase,
    questions: questionsOf(methodology),
    describe: (answers, naming) => describe(methodology, projectOf(methodology, answers, naming)),
  };
}

function describe(methodology: Methodology, project: Project): WorkbookDescription {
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
    yearColumns(project),
    fillSummary(summary, project, methodology, () => verdict),
    ...checksOf(calculation, project, parts),
    changedDefaults([...fixed.defaults, ...yearly.defaults]),
  ];
  const verdict: Ref = fillChecks(checks, project, list);
  return project.book.describe();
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
    project.monitoring && monitoringReport(own, (year) => Math.round(tonnes(year) * perTonne)),
  ]);
}
