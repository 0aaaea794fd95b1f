/** The charts, validations and conditional formats of the user's sheets that read replaced cells. */
import { parseA1Ref } from "@borgar/fx";
import { areaAddress, type Area } from "../../../xlsx/addresses";
import { loadAreas } from "../read";
import { sheetsIn } from "./renamed";
import { isRefusal, run } from "../run";
import { cosmetic, titleOf, type Step } from "../steps";

type Rewrite = (formula: string) => string;

/** Something with formulas in it. They are read once, before any sheet is renamed. */
export interface Dependent {
  readonly what: string;
  readonly formulas: readonly string[];
  /** Writes each formula anew, from the text that it had. */
  readonly write: (sheet: Excel.Worksheet, rewrite: Rewrite) => void;
}

export interface PlacedDependent extends Dependent {
  readonly sheet: string;
}

const NEAR_THE_CORNER = "A1:AZ1000";

const isFormula = (value: unknown): value is string =>
  typeof value === "string" && value.startsWith("=");

/** A rule is plain data, with its formulas at any depth. */
function mapFormulas<T>(rule: T, rewrite: Rewrite): T {
  const each = (_: string, value: unknown): unknown =>
    isFormula(value) ? rewrite(value) : (value ?? undefined);
  return JSON.parse(JSON.stringify(rule, each)) as T;
}

function formulasIn(rule: object): string[] {
  const formulas: string[] = [];
  mapFormulas(rule, (formula) => (formulas.push(formula), formula));
  return formulas;
}

function halves(area: Area): Area[] {
  const [start, size] =
    area.columns > 1 ? (["column", "columns"] as const) : (["row", "rows"] as const);
  const first = Math.ceil(area[size] / 2);
  return [
    { ...area, [size]: first },
    { ...area, [start]: area[start] + first, [size]: area[size] - first },
  ];
}

function validationAt(address: string, loaded: Excel.DataValidation): Dependent {
  const { rule, errorAlert, prompt, ignoreBlanks } = loaded;
  return {
    what: `the data validation of ${address}`,
    formulas: formulasIn(rule),
    write(sheet, rewrite) {
      const { dataValidation } = sheet.getRange(address);
      // Excel does not set a rule over another, and clearing takes the messages too.
      dataValidation.clear();
      dataValidation.rule = mapFormulas(rule, rewrite);
      Object.assign(dataValidation, { errorAlert, prompt, ignoreBlanks });
    },
  };
}

/** Excel joins neighbours with different rules into one rectangle, which is halved until each has one. */
async function validations(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
): Promise<Dependent[]> {
  // A search of the whole sheet can hang Excel, and an empty cell with a rule does not count as used.
  const searched = sheet.getUsedRange().getBoundingRect(NEAR_THE_CORNER);
  const cells = searched.getSpecialCellsOrNullObject("DataValidations");
  await context.sync();
  if (cells.isNullObject) return [];
  const loadedAreas = loadAreas(cells);
  await context.sync();
  const found: Dependent[] = [];
  for (let areas = loadedAreas(); areas.length > 0;) {
    const loaded = areas.map((area) => ({
      area,
      validation: sheet
        .getRange(areaAddress(area))
        .dataValidation.load("type,rule,errorAlert,prompt,ignoreBlanks"),
    }));
    await context.sync();
    areas = [];
    for (const { area, validation } of loaded) {
      if (validation.type === "Inconsistent" || validation.type === "MixedCriteria") {
        if (area.rows * area.columns > 1) areas.push(...halves(area));
      } else if (validation.rule) found.push(validationAt(areaAddress(area), validation));
    }
  }
  return found;
}

async function conditionalFormats(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
): Promise<Dependent[]> {
  const all = sheet.getRange().conditionalFormats.load("items/id,items/type");
  await context.sync();
  const ofType = (type: string): Excel.ConditionalFormat[] =>
    all.items.filter((one) => one.type === type);
  const customs = ofType("Custom").map(
    ({ id, custom }) => [id, custom.rule.load("formula")] as const,
  );
  const limits = ofType("CellValue").map(
    ({ id, cellValue }) => [id, cellValue.load("rule")] as const,
  );
  await context.sync();
  const what = "a conditional format";
  const item = (on: Excel.Worksheet, id: string): Excel.ConditionalFormat =>
    on.getRange().conditionalFormats.getItem(id);
  return [
    ...customs.map(([id, { formula }]): Dependent => ({
      what,
      formulas: [formula],
      write: (on, rewrite) => (item(on, id).custom.rule.formula = rewrite(formula)),
    })),
    ...limits.map(([id, { rule }]): Dependent => ({
      what,
      formulas: formulasIn(rule),
      write: (on, rewrite) => (item(on, id).cellValue.rule = mapFormulas(rule, rewrite)),
    })),
  ];
}

/** Before this set, Excel does not tell an add-in which cells a chart shows. */
export const canFollowCharts = (): boolean =>
  Office.context.requirements.isSetSupported("ExcelApi", "1.15");

/** A series of several ranges cannot be set, and shows #REF! once its sheet is deleted. */
function pointSeries(series: Excel.ChartSeries, isValues: boolean, formula: string): void {
  const reference = parseA1Ref(formula.slice(1));
  if (!reference || !("range" in reference) || reference.context?.length !== 1) return;
  const range = (series.context as Excel.RequestContext).workbook.worksheets
    .getItem(reference.context[0])
    .getRange(formula.slice(formula.lastIndexOf("!") + 1));
  if (isValues) series.setValues(range);
  else series.setXAxisValues(range);
}

async function chartSeries(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
): Promise<Dependent[]> {
  if (!canFollowCharts()) return [];
  const charts = sheet.charts.load("items/name,items/chartType");
  await context.sync();
  for (const { series } of charts.items) series.load("items/name");
  await context.sync();
  const found: Dependent[] = [];
  for (const [chartIndex, { name, chartType, series }] of charts.items.entries()) {
    const dimensions = /^(XY|Bubble)/.test(chartType)
      ? (["XValues", "YValues"] as const)
      : (["Categories", "Values"] as const);
    const sources = series.items.flatMap((one, index) =>
      dimensions.map((dimension) => ({
        index,
        isValues: dimension === dimensions[1],
        source: one.getDimensionDataSourceString(dimension),
      })),
    );
    await context.sync();
    for (const { index, isValues, source } of sources) {
      const formula = source.value.replace(/^=?/, "=");
      found.push({
        what: `the chart "${name}"`,
        formulas: [formula],
        write(on, rewrite) {
          const target = on.charts.getItemAt(chartIndex).series.getItemAt(index);
          pointSeries(target, isValues, rewrite(formula));
          // The cell that gives its name cannot be read or set, so the name stays as text.
          target.name = series.items[index].name;
        },
      });
    }
  }
  return found;
}

const FINDERS = {
  "the data validation": validations,
  "the conditional formats": conditionalFormats,
  "the charts": chartSeries,
};

/** `unread` are the titles of what Excel would not show, as on a protected sheet. */
export async function findDependents(
  sheets: readonly string[],
  isReplaced: (sheet: string) => boolean,
): Promise<{ dependents: PlacedDependent[]; unread: string[] }> {
  const dependents: PlacedDependent[] = [];
  const unread: string[] = [];
  for (const sheet of sheets) {
    for (const [what, find] of Object.entries(FINDERS)) {
      const all = await run((context) =>
        find(context, context.workbook.worksheets.getItem(sheet)).catch((error: unknown) => {
          if (!isRefusal(error)) throw error;
          unread.push(titleOf({ what, sheet }));
          return [];
        }),
      );
      const affected = all.filter(({ formulas }) => formulas.flatMap(sheetsIn).some(isReplaced));
      dependents.push(...affected.map((one) => ({ ...one, sheet })));
    }
  }
  return { dependents, unread };
}

export function dependentStep(
  { workbook }: Excel.RequestContext,
  { what, sheet, write }: PlacedDependent,
  rewrite: Rewrite,
): Step {
  return { ...cosmetic(what, 8, () => write(workbook.worksheets.getItem(sheet), rewrite)), sheet };
}
