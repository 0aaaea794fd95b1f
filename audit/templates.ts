import { Naming } from "../templates/naming";
import { RECORD_NAME } from "../templates/template";
import type { Calculator } from "./formulas/calculator";
import { unnamed } from "./formulas/terms";
import type { Workbook } from "../xlsx/workbook";

/** The ids of the templates that were scaffolded into the workbook. */
export function templatesIn({ names }: Workbook, calculator: Calculator): string[] {
  return names.flatMap((name) => {
    if (!Naming.of(name.name, RECORD_NAME) || name.formula.includes("#REF!")) return [];
    const id = calculator.gridOf(unnamed(calculator.resolver.nameTerm(name)))?.[0][0];
    return typeof id === "string" ? [id] : [];
  });
}
