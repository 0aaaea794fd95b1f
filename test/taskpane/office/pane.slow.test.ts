/** The built pane, judged by Microsoft's own client library. Excel itself is still the preview. */
import type { Browser } from "playwright-core";
import { startServer, type Server } from "../../../cli/server";
import type { Host } from "../../../preview/host";
import { Worksheet } from "../../../preview/office/worksheet";
import type { Sheet } from "../../../preview/workbook/sheet";
import { formulaFor, type Place } from "../../../preview/workbook/workbook";
import { TEMPLATES } from "../../../templates";
import { describeBeside, RECORD_NAME, type Template } from "../../../templates/template";
import { readWorkbook } from "../../../xlsx/workbook";
import { sharedBrowser } from "../../support/browser";
import { openBook } from "../../support/host";
import { describeWith } from "../../support/programs";
import { openXmlFaults } from "../../support/validator";
import { madeUpLog } from "../../templates/hours/support";
import { DIST, MockExcel, type Build } from "./excel";

const FILES: Record<Build, string> = { Windows: "excel-win32-16.01.js", Web: "excel-web-16.00.js" };

const SMALL = TEMPLATES.find(({ id }) => id === "cbm-seeps")!;

/** A chart of another sheet's cells, which the preview's own charts cannot be. */
function chartOn(sheet: Sheet, formula: string) {
  const chart = { formula };
  const series = {
    name: "Total",
    getDimensionDataSourceString: (dimension: string) =>
      dimension === "Values" ? chart.formula.slice(1) : "",
    setValues: (range: Place) => void (chart.formula = formulaFor(range)),
  };
  const items = [{ name: "Mine", chartType: "Line", series: { items: [series] } }];
  const { get } = Object.getOwnPropertyDescriptor(Worksheet.prototype, "charts")!;
  jest.spyOn(Worksheet.prototype, "charts", "get").mockImplementation(function () {
    return this.sheet === sheet ? { items } : get!.call(this);
  });
  return chart;
}

/** Every named range's values, and what lies on each sheet. */
const summaryOf = (host: Host) => [
  ...[...host.workbook.names.keys()].map((name) => [name, host.values(name)]),
  ...host.workbook.sheets.map(({ name, layout }) => ({
    name,
    ...layout,
    styles: layout.styles.slice(0, 50),
  })),
];

const summaries = new Map<Template, unknown>();

async function withoutOfficeJs(template: Template) {
  if (!summaries.has(template)) {
    summaries.set(template, summaryOf(await openBook(describeBeside(template, { example: true }))));
  }
  return summaries.get(template);
}

describeWith("Chromium", "the pane on office.js", () => {
  let server: Server;
  let browser: Browser;
  let excel: MockExcel;
  beforeAll(async () => {
    [server, browser] = [await startServer(DIST, 0), await sharedBrowser()];
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  const press = (name: string) => excel.page.getByRole("button", { name, exact: true }).click();
  const tab = (name: string) => excel.page.getByRole("tab", { name }).click();
  const sheetNames = () => excel.host.workbook.sheets.map(({ name }) => name);

  /** Fails at once, with the pane's own words, if it shows an error instead. */
  async function shown(text: string | RegExp) {
    const [wanted, alert] = [excel.page.getByText(text), excel.page.getByRole("alert")];
    await wanted.or(alert).filter({ visible: true }).first().waitFor();
    if ((await wanted.count()) === 0) throw new Error(await alert.first().innerText());
  }

  async function addExample(title: string) {
    await press(title);
    await excel.page.getByRole("checkbox", { name: /made-up example/ }).check();
    await press("Add to workbook");
    await shown(/^Added /);
    await excel.calculated();
  }

  describe.each(["Windows", "Web"] as const)("for %s", (build) => {
    beforeEach(async () => {
      excel = await MockExcel.open(browser, server.origin, build);
    });
    afterEach(async () => {
      const refusedCosmetics = await excel.page.getByText("Excel refused").allInnerTexts();
      await excel.page.close();
      jest.restoreAllMocks();
      expect([...excel.problems, ...refusedCosmetics]).toEqual([]);
      expect(excel.libraryFiles).toContain(FILES[build]);
      expect(excel.stopped.filter((url) => !url.includes("/hosted/telemetry/"))).toEqual([]);
    });

    test.each(TEMPLATES)("adds $id, with the figures that its source gives", async (template) => {
      await addExample(template.title);
      expect(excel.host.errors()).toEqual([]);
      expect(summaryOf(excel.host)).toEqual(await withoutOfficeJs(template));
    });

    test("imports a log, and makes the verifier's copy of the result", async () => {
      await tab("Logs");
      const chooser = excel.page.waitForEvent("filechooser");
      await press("Choose files");
      // Two hours of 1,000 m³/h at 50%: 358 kg each, of which the flare leaves 10%.
      const buffer = Buffer.from(madeUpLog(Array(8).fill([1000, 50, 900])));
      await (await chooser).setFiles({ name: "made-up.csv", mimeType: "text/csv", buffer });
      await excel.page.getByRole("radio", { name: "The start of its interval" }).check();
      await excel.page.getByRole("radio", { name: /I declare/ }).check();
      await press("Read the log");
      await press("Write to workbook");
      await shown(/^Wrote /);

      // The functions may still be busy: the pane must wait for them itself.
      await tab("Verify");
      await press("Make the verifier's copy");
      await shown("Excel is opening the copy");
      const emissions = 0.716 * 0.1 * 21;
      expect(excel.host.values("Flare_PE")).toEqual([[expect.closeTo(emissions, 10)]]);
      const { sheet, area } = excel.host.workbook.locate("Flare_PE");
      const copy = await readWorkbook(excel.opened[0]);
      const copied = copy.sheets.find(({ name }) => name === sheet.name)!;
      expect(copied.rows[area.row]!.cells[area.column]!.value).toBeCloseTo(emissions, 10);

      const download = excel.page.waitForEvent("download");
      await press("Download");
      expect((await download).suggestedFilename()).toBe("Mine 50% case.plain.xlsx");
      await shown("Firedamp cannot tell whether it was saved");
    });

    test("updates a workbook, and all that is the user's follows its cell", async () => {
      const { host, page } = excel;
      const { workbook } = host;
      await addExample(SMALL.title);
      // These cells lie below the table of years, so one more year moves them.
      const place = () => workbook.names.get(RECORD_NAME.toLowerCase())!.formula;
      const [before, [own]] = [place(), workbook.sheets];
      host.set("A1", [[{ formula: before }]]);
      const area = { row: 0, column: 0, rows: 1, columns: 1 };
      own.layout.highlights.push({ area, formula: `${before}>0`, fill: "#FFFF00" });
      own.layout.validations.push({ area, rule: { list: { source: before } } });
      const chart = chartOn(own, before);
      const sheets = sheetNames();

      await press("Back");
      await press("Update this workbook");
      const years = page.getByRole("textbox", { name: "Years of crediting" });
      await years.fill(String(Number(await years.inputValue()) + 1));
      await press("Show the changes");
      await shown("Confirm the update");
      expect([sheetNames(), place()]).toEqual([sheets, before]);
      const promised = await page.getByRole("table").innerText();
      await press("Update");
      await shown("Updated. Save the workbook");

      expect(await page.getByRole("table").innerText()).toBe(promised);
      expect(place()).not.toBe(before);
      expect([
        own.formula(0, 0)!.text,
        own.layout.highlights[0].formula!.replace(">0", ""),
        own.layout.validations[0].rule!.list!.source,
        chart.formula,
      ]).toEqual(Array(4).fill(place()));
      expect([sheetNames(), host.errors()]).toEqual([sheets, []]);

      await press("Open the earlier workbook");
      await shown("Excel is opening it");
      const { names } = await readWorkbook(excel.opened[0]);
      expect(`=${names.find(({ name }) => name === RECORD_NAME)!.formula}`).toBe(before);
      expect(await openXmlFaults({ "updated.xlsx": host.xlsx() })).toEqual([]);
    });

    test("passes its self-test", async () => {
      await tab("Help");
      await press("Run the self-test");
      await shown(/^All \d+ checks passed/);
      const report = await excel.page.getByLabel("Self-test report").inputValue();
      expect(report).toContain(build === "Web" ? "on OfficeOnline" : "on PC");
      expect(report).toMatch(/^ok +A blank cell takes no default$/m);
      expect(report).not.toMatch(/^note .*: no/m);
      expect(sheetNames()).toEqual(["Sheet1"]);
    });

    // Only Excel on the desktop may fail to save a file, or to spill.
    if (build === "Web") return;

    test("inserts a picture into a sheet", async () => {
      await addExample(SMALL.title);
      await tab("Pictures");
      await shown("Reductions by year");
      await press("Reductions by year");
      await press("Insert into a sheet");
      await shown('Inserted on the new sheet "Picture 1"');
      const [picture] = excel.host.workbook.findSheet("Picture 1")!.layout.pictures;
      // 16 cm.
      expect(picture.width).toBeCloseTo(453.5, 0);
      expect(picture.description).toMatch(/^Emission reductions by year/);
      expect(await openXmlFaults({ "picture.xlsx": excel.host.xlsx() })).toEqual([]);
    });

    test("refuses a template where nothing spills", async () => {
      excel.host.workbook.stopSpilling();
      await expect(addExample(TEMPLATES[0].title)).rejects.toThrow("has no dynamic arrays");
      expect(sheetNames()).toEqual(["Sheet1"]);
    });
  });
});
