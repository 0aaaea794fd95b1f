/** Opened files before outside judges: Chromium, LibreOffice and the Open XML validator. */
import { openExample } from "../../scripts/headless";
import { TEMPLATES } from "../../templates";
import { readWorkbook } from "../../xlsx/workbook";
import { usePreview, type Preview } from "../support/browser";
import { Book, openBook } from "../support/host";
import { resaved, valuesIn } from "../support/libreoffice";
import { describeWith } from "../support/programs";
import { openXmlFaults } from "../support/validator";
import { addNotes, OwnThings, PNG, textsOf } from "../xlsx/ownThings";
import { SAMPLE } from "./sample";

const LOG = "'Mine''s log'";
let file: Uint8Array;

beforeAll(async () => {
  const book = await openBook(SAMPLE);
  book.workbook.setVisibility(book.workbook.sheets[0], "Hidden");
  const things = new OwnThings(book.xlsx());
  addNotes(things, `${LOG}!$B$3:$B$5`);
  file = things.bytes();
});

test("a file that is opened, changed in every way and saved is valid Open XML", async () => {
  const book = await Book.open(file);
  const area = { row: 20, column: 0, rows: 2, columns: 2 };
  book.workbook.addSheet("Added");
  for (const { layout } of book.workbook.sheets) {
    layout.pictures.push({ png: PNG, left: 10, top: 10, width: 40, height: 40 });
    layout.merges.push(area);
    layout.highlights.unshift({ area, formula: "=A21>0", fill: "#FF0000" });
    layout.validations.push({ area, rule: { list: { source: "a,b" } } });
    layout.restyle(area, { underline: true, numberFormat: "0.0000" });
    layout.columnWidths.set(1, 0).set(7, 90);
    layout.rowHeights.set(0, 0).set(30, 40);
    layout.frozen = { rows: 1, columns: 0 };
  }
  book.workbook.renameSheet(book.workbook.sheets[1], "Hours");
  expect(await openXmlFaults({ "changed.xlsx": book.xlsx() })).toEqual([]);
});

describeWith("LibreOffice", "a file that LibreOffice saved", () => {
  test("gives the same figures, spills again, and keeps the user's things", async () => {
    const example = await openExample(TEMPLATES[0]);
    const [own, template] = resaved(file, example.xlsx());
    const book = await Book.open(own);
    book.set(`${LOG}!B5`, 500);
    expect(book.value(`${LOG}!B8`)).toBeCloseTo((2000 * 0.4 * 0.716 * 0.1 * 21) / 1000, 12);
    expect(book.workbook.sheets[1].layout.charts).toHaveLength(3);
    const saved = Object.values(textsOf(book.xlsx())).join();
    expect(saved).toMatch(/cm="1"><f t="array" ref="C3:C5">_xldudf_FLARE_METHANE/);
    expect(saved).toContain("From the invoice");

    const reopened = await Book.open(template);
    const range = `'${example.workbook.sheets[0].name}'!A1:P80`;
    const close = (value: unknown) =>
      typeof value === "number" ? expect.closeTo(value, 5) : value;
    expect(reopened.errors()).toEqual([]);
    expect(reopened.values(range)).toEqual(example.values(range).map((row) => row.map(close)));
  });
});

describeWith("Chromium", "Open .xlsx", () => {
  const start = usePreview();
  let preview: Preview;
  const button = (name: string) => preview.page.getByRole("button", { name, exact: true });
  const tabs = (names: string[]) =>
    preview.page.waitForFunction((json) => {
      const views = (window as any).preview.grid.univer.book.getSheets();
      return JSON.stringify(views.map((view: any) => view.getSheetName())) === json;
    }, JSON.stringify(names));
  async function choose(name: string, bytes: Uint8Array) {
    const chooser = preview.page.waitForEvent("filechooser");
    await button("Open .xlsx").click();
    await (
      await chooser
    ).setFiles({ name, mimeType: "application/zip", buffer: Buffer.from(bytes) });
  }

  beforeAll(async () => {
    preview = await start();
    await preview.set("A1", [["mine"]]);
  });

  test("says why a file cannot be opened, and leaves the workbook", async () => {
    await choose("log.xlsx", Buffer.from("time,flow"));
    await preview.page.getByText("it is not a zip archive").waitFor();
    await button("Close").click();
    expect(await preview.value("A1")).toBe("mine");
  });

  test("says beforehand what it does not show, and can be cancelled", async () => {
    await choose("Site.xlsx", file);
    const text = await preview.page.getByRole("dialog", { name: "Open Site.xlsx?" }).innerText();
    expect(text).toMatch(/lacks OFFSET.*1 comment, 1 table.*changes that you have not downloaded/s);
    await button("Cancel").click();
    expect(await preview.value("A1")).toBe("mine");
  });

  test("shows the visible sheets, follows their names and order, and downloads the edits", async () => {
    await choose("Site.xlsx", file);
    await button("Open").click();
    await tabs(["Mine's log", "Notes"]);
    await preview.pane.getByRole("tab", { name: "Templates" }).waitFor();
    await preview.select("Notes!D2");
    expect(await preview.message()).toContain("shows the result in the file");
    await preview.page.evaluate(() => {
      const { host, grid } = (window as any).preview;
      host.workbook.renameSheet(host.workbook.sheets[1], "Hours");
      host.workbook.moveSheet(host.workbook.sheets[2], 0);
      grid.refresh();
    });
    await tabs(["Notes", "Hours"]);
    await preview.type("Hours!B7", "28");
    const { name, bytes } = await preview.download(() => button("Download .xlsx").click());
    const [[emissions]] = valuesIn(await readWorkbook(bytes), "Hours!B8");
    expect([name, emissions]).toEqual([
      "Site.xlsx",
      expect.closeTo((1750 * 0.4 * 0.716 * 0.1 * 28) / 1000, 9),
    ]);
    expect(preview.problems).toEqual([]);
  });
});
