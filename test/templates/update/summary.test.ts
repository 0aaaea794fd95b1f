import { readFileSync } from "node:fs";
import { savedWorkbookFile } from "../../../scripts/release/workbooks";
import { readSnapshot } from "../../../taskpane/excel";
import { propose } from "../../../taskpane/ui/update/steps";
import { TEMPLATES } from "../../../templates";
import { AMS_III_W } from "../../../templates/amsIIIW";
import { describeBeside } from "../../../templates/template";
import { failuresIn, isTemplateChart, ownFormatting } from "../../../templates/update";
import { findWorkbooks, planUpdatePaced } from "../../../templates/update";
import { parseArea } from "../../../xlsx/addresses";
import { readDrawing } from "../../../xlsx/read/drawing";
import { readWorkbook } from "../../../xlsx/workbook";
import { openBook } from "../../support/host";
import { Paper } from "./paper";

const ESTIMATE = { years: 1, example: true };

test("every chart that a template draws, or drew in format 1, is known as the template's", async () => {
  const days = { start: "2027-12-31", end: "2028-01-01" };
  const variants = [
    { span: "days", ...days, sources: ["CMM", "AMM"], investment: true },
    { span: "days", ...days, purpose: "monitoring" },
  ];
  const titles = new Set<string>();
  for (const template of TEMPLATES) {
    const sources = template.id === "acm0008-v08" ? {} : { sources: ["CMM"] };
    for (const answers of variants) {
      const { sheets } = describeBeside(template, { ...answers, ...sources });
      for (const { title } of sheets.flatMap(({ charts }) => charts)) titles.add(title);
    }
    const file = await readWorkbook(readFileSync(savedWorkbookFile(1, template.id)));
    for (const { title } of file.sheets.flatMap((one) => readDrawing(file, one))) titles.add(title);
    const replacedSheets = file.sheets.map(({ name }) => name);
    expect(ownFormatting(file, { replacedSheets } as any)).toEqual([]);
  }
  expect(titles.size).toBeGreaterThan(2);
  expect([...titles].filter((title) => !isTemplateChart(title))).toEqual([]);
  expect(isTemplateChart("My own chart")).toBe(false);
});

test("the user's own colours and rules on a template's sheet are listed beforehand", async () => {
  const book = await openBook(describeBeside(AMS_III_W, ESTIMATE));
  expect((await propose(1, {}, {})).losses).toEqual([]);
  const { layout } = book.workbook.findSheet("Inputs")!;
  layout.restyle(parseArea("F7:F8")!, { fill: "#FFFF00" });
  layout.validations.push({ area: parseArea("H7:H9")!, rule: { list: { source: "seen,open" } } });
  layout.highlights.push({ area: parseArea("F9")!, formula: "=F9>1", fill: "#FF0000" });
  expect((await propose(1, {}, {})).losses).toEqual([
    'Your own formatting of "Inputs" is not carried over: the colours of F7, F8; ' +
      "the data validation of H7:H9; the conditional format of F9.",
  ]);
});

test("planning can be cancelled", async () => {
  const { snapshot } = new Paper(describeBeside(AMS_III_W, ESTIMATE));
  const controller = new AbortController();
  const task = { signal: controller.signal, onProgress: () => controller.abort() };
  const planned = planUpdatePaced(snapshot, findWorkbooks(snapshot)[0], {}, task);
  await expect(planned).rejects.toMatchObject({ name: "AbortError" });
});

test("a check that fails after the update is named, by the pane and by the command", async () => {
  const book = await openBook(describeBeside(AMS_III_W, ESTIMATE));
  const row = book.values("Inputs!A1:A60").findIndex(([symbol]) => symbol === "EG_ELEC,PJ,y") + 1;
  // As if given in kWh.
  book.set(`Inputs!F${row}`, book.value(`Inputs!F${row}`) * 1000);
  const { failures, plan } = await propose(1, {}, {});
  expect(failures).toContainEqual(expect.stringMatching(/electricity.*FAILED: correct EG_ELEC/));
  expect(failures.join()).not.toMatch(/of the checks/);
  expect(failuresIn(await readSnapshot(), plan.description)).toEqual(failures);
});
