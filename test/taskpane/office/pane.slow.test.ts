/** The built pane, judged by Microsoft's own client library. Excel itself is still the preview. */
import type { Browser } from "playwright-core";
import { startServer, type Server } from "../../../cli/server";
import type { Host } from "../../../preview/host";
import { Worksheet } from "../../../preview/office/worksheet";
import type { Sheet } from "../../../preview/workbook/sheet";
import { ErrorValue, Refusal } from "../../../preview/workbook/values";
import { formulaFor, type Place } from "../../../preview/workbook/workbook";
import { hourlyCsv } from "../../../scripts/exampleLogs";
import { TEMPLATES } from "../../../templates";
import { describeBeside, RECORD_NAME, type Template } from "../../../templates/template";
import { readWorkbook } from "../../../xlsx/workbook";
import { sharedBrowser } from "../../support/browser";
import { openBook } from "../../support/host";
import { describeWith } from "../../support/programs";
import { openXmlFaults } from "../../support/validator";
import { madeUpLog } from "../../templates/hours/support";
import { openSite } from "../../templates/site/support";
import { near, scaffold } from "../../templates/support/scaffold";
import { DIST, MockExcel, type Build } from "./excel";

const FILES: Record<Build, string> = { Windows: "excel-win32-16.01.js", Web: "excel-web-16.00.js" };

const SMALL = TEMPLATES.find(({ id }) => id === "cbm-seeps")!;

/** A made-up site on two days, each in a vintage of its own. */
const SITE = {
  ...{ start: "2027-12-31", end: "2028-01-01" },
  ...{ uses: ["FL", "ELEC", "HEAT"], ownEnergy: ["electricity"] },
  devices: [
    { name: "Engine 1", kind: "engine" },
    { name: "Engine 2", kind: "engine" },
    { name: "Flare", kind: "flare" },
    { name: "Boiler", kind: "boiler", grain: "days", gas: "tonnes" },
    { name: "Own use", kind: "import" },
  ],
};
const SITE_LOGS = {
  "engines.csv": hourlyCsv(SITE.start, SITE.end, {
    "Engine 1 flow (Nm3/h)": 700,
    "Engine 1 CH4 (%)": 35,
    "Engine 1 power (kW)": 900,
    "Engine 2 flow (Nm3/h)": 500,
    "Engine 2 CH4 (%)": 35,
    "Engine 2 power (kW)": (time) => (time.startsWith(SITE.start) ? 0 : 640),
  }),
  "plant.csv": hourlyCsv(SITE.start, SITE.end, {
    "Flare flow (Nm3/h)": 300,
    "Flare CH4 (%)": 35,
    "Flare temperature (°C)": 850,
    "Boiler methane flow (kg/h)": 25,
    "Boiler running": 1,
    "Own use (kW)": 50,
  }),
};

/** Under ACM0008 v08, with a GWP of 28, a grid factor of 0.85, and 20% losses on the own use. */
function reductionsOfDay(enginesM3PerHour: number, enginesKw: number) {
  const tonnes = (m3PerHour: number) => (24 * m3PerHour * 0.35 * 0.716) / 1000;
  const destroyed = 0.995 * (tonnes(enginesM3PerHour) + 24 * 0.025) + 0.9 * tonnes(300);
  return destroyed * (28 - 2.75) + ((24 * (enginesKw - 50 * 1.2)) / 1000) * 0.85;
}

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

  /** The whole message that has these words, which must be in sight with no scrolling. */
  async function noticeWith(words: string) {
    await shown(words);
    const notice = excel.page.getByRole("status").filter({ hasText: words, visible: true });
    const { y, height } = (await notice.boundingBox())!;
    expect(y + height).toBeLessThanOrEqual(excel.page.viewportSize()!.height);
    return notice.innerText();
  }

  async function addExample(title: string) {
    await press(title);
    await excel.page.getByRole("checkbox", { name: /made-up example/ }).check();
    await press("Add to workbook");
    await shown(/^Added /);
    await excel.calculated();
  }

  async function importLogs(texts: Record<string, string>) {
    const chooser = excel.page.waitForEvent("filechooser");
    await press("Choose files");
    const files = Object.entries(texts).map(([name, text]) => ({
      name,
      mimeType: "text/csv",
      buffer: Buffer.from(text),
    }));
    await (await chooser).setFiles(files);
    await excel.page.getByRole("radio", { name: "The start of its interval" }).check();
    await excel.page.getByRole("radio", { name: /I declare/ }).check();
    await press("Read the log");
    await press("Write to workbook");
    await shown(/^Wrote /);
  }

  describe.each(["Windows", "Web"] as const)("for %s", (build) => {
    /** One writer makes the files, whichever build filled them, so one build's are enough. */
    async function expectValid(files: Record<string, Uint8Array>) {
      if (build === "Windows") expect(await openXmlFaults(files)).toEqual([]);
    }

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
      await expectValid({ "example.xlsx": excel.host.xlsx() });
    });

    test("adds a template though Excel refuses the page zoom, and says where", async () => {
      const { get } = Object.getOwnPropertyDescriptor(Worksheet.prototype, "pageLayout")!;
      jest.spyOn(Worksheet.prototype, "pageLayout", "get").mockImplementation(function () {
        const set = () => {
          throw new Refusal("No printer is installed.", "GeneralException");
        };
        return Object.create(get!.call(this), { zoom: { set } });
      });
      await addExample(SMALL.title);
      const tabs = sheetNames().slice(1).join('", "');
      expect(await noticeWith("Excel refused")).toContain(`settings: the page zoom on "${tabs}".`);
      const { book } = await scaffold(SMALL, { example: true });
      expect(excel.host.values("Claimed_reductions")).toEqual(book.values("Claimed_reductions"));
      await press("Back");
    });

    test("imports a log, and makes the verifier's copy of the result", async () => {
      await tab("Logs");
      // Two hours of 1,000 m³/h at 50%: 358 kg each, of which the flare leaves 10%.
      await importLogs({ "made-up.csv": madeUpLog(Array(8).fill([1000, 50, 900])) });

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
      await noticeWith("cannot tell whether the download worked");
      await expectValid({ "imported.xlsx": excel.host.xlsx(), "copy.xlsx": excel.opened[0] });
    });

    test("imports the logs of a site's five devices", async () => {
      const { host } = excel;
      await host.load((await openSite(SITE)).book.xlsx());
      await tab("Logs");
      await shown('The 5 devices of "Summary"');
      await importLogs(SITE_LOGS);
      await excel.calculated();
      // On the first day the second engine stands still, though its meter shows flow.
      const days = [reductionsOfDay(700, 900), reductionsOfDay(700 + 500, 900 + 640)];
      expect(host.values("Vintage_results").map((row) => row[5])).toEqual(near(days, 8));
      expect(host.values("Claimed_reductions")).toEqual([[Math.floor(days[0] + days[1])]]);
      expect(host.errors()).toEqual([]);
      await expectValid({ "site.xlsx": host.xlsx() });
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
      await expectValid({ "updated.xlsx": host.xlsx() });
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

    test("does not say that a copy was downloaded, where Excel will not open it", async () => {
      jest.spyOn(excel.opened, "push").mockImplementation(() => {
        throw new Refusal("A policy forbids it.", "AccessDenied");
      });
      await tab("Verify");
      await press("Make the verifier's copy");
      await shown(/"About this copy"/);
      expect(await excel.page.getByRole("tabpanel").innerText()).not.toContain("downloaded");
      expect(await noticeWith("Downloads folder")).toMatch(/cannot tell.*Mac.*"firedamp plain"/);
    });

    test("inserts a picture into a sheet, since a Mac may not save it", async () => {
      await addExample(SMALL.title);
      await tab("Pictures");
      await shown("Reductions by year");
      await press("Reductions by year");
      await shown("Save as PNG");
      const buttons = await excel.page.getByRole("button").allInnerTexts();
      expect(buttons).toContain("Insert into a sheet");
      await press("Save as PNG");
      expect(await noticeWith("Downloads folder")).toMatch(/cannot tell.*"Insert into a sheet"/);
      await press("Insert into a sheet");
      await shown('Inserted on the new sheet "Picture 1"');
      const [picture] = excel.host.workbook.findSheet("Picture 1")!.layout.pictures;
      // 16 cm.
      expect(picture.width).toBeCloseTo(453.5, 0);
      expect(picture.description).toMatch(/^Emission reductions by year/);
      await expectValid({ "picture.xlsx": excel.host.xlsx() });
    });

    test.each<[string, (host: Host) => void, RegExp]>([
      [
        "nothing spills",
        ({ workbook }) => workbook.stopSpilling(),
        /^Nothing was changed.*no dynamic arrays/,
      ],
      [
        "its functions have not loaded",
        ({ metadata, calculation }) =>
          metadata.functions.forEach(({ name }) =>
            calculation.define(name, () => [[new ErrorValue("#NAME?")]]),
          ),
        /^Nothing was changed.*not loaded/,
      ],
    ])("refuses a template where %s", async (_, impair, words) => {
      impair(excel.host);
      await expect(addExample(SMALL.title)).rejects.toThrow(words);
      expect(sheetNames()).toEqual(["Sheet1"]);
    });
  });
});
