import { unzipSync } from "fflate";
import * as excel from "../../../taskpane/excel";
import { FORMAT_VERSION } from "../../../templates/template";
import { openBook, type Book } from "../../support/host";
import { DOUBLER, place, withCells } from "./fixtures";

let book: Book;
beforeEach(async () => {
  book = await openBook();
});

const select = (address: string) => book.select(book.workbook.locate(address));

describe("templates in the workbook", () => {
  test("are listed by copy, but for one whose sheet was deleted", async () => {
    for (let copy = 0; copy < 3; copy++) await excel.addTemplate(DOUBLER, {});
    book.workbook.deleteSheet(book.workbook.findSheet("Result (2)")!);
    expect(await excel.listTemplates()).toEqual([
      { id: "doubler", naming: { copy: 1 }, sheet: "Result" },
      { id: "doubler", naming: { copy: 3 }, sheet: "Result (3)" },
    ]);
  });

  test("of a newer format ask for an update", async () => {
    await excel.addTemplate(DOUBLER, {});
    book.set("Result!A3", FORMAT_VERSION + 1);
    await expect(excel.listTemplates()).rejects.toThrow(/"Result".*newer Firedamp.*Update/);
  });

  test("give their named ranges in any letter case, and leave out a missing one", async () => {
    await excel.addTemplate(DOUBLER, { input: 4 });
    expect([...(await excel.readNames(["AMOUNT", "Absent"]))]).toEqual([
      ["AMOUNT", { ...place("Inputs", 1, 1), values: [[4]] }],
    ]);
  });
});

describe("a large range", () => {
  test("is read whole, in answers under 5 MB", async () => {
    const cells = Array.from({ length: 60_000 }, (_, n) => [n / 7, String(n).padEnd(80, "x")]);
    book.set("A1", cells);
    expect(await excel.readValues([place("Sheet1", 0, 0, 60_000, 2)])).toEqual([cells]);
    const answers = book.roundTrips.map(({ received }) => received);
    expect(answers.reduce((sum, bytes) => sum + bytes)).toBeGreaterThan(5e6);
    expect(Math.max(...answers)).toBeLessThan(3e6);
  });

  test("is refused at once past five million cells", async () => {
    await expect(excel.readValues([place("Sheet1", 0, 0, 1e6, 6)])).rejects.toThrow(/five million/);
    expect(book.roundTrips).toEqual([]);
  });
});

describe("the selection", () => {
  test("of whole columns is cut to the rows with values", async () => {
    book.set("B2", [["flow"], [5]]);
    select("B:B");
    expect(await excel.readSelection()).toEqual({
      ...place("Sheet1", 1, 1, 2),
      values: [["flow"], [5]],
    });
    select("D:D");
    await expect(excel.readSelection()).rejects.toThrow("The selection is empty");
  });

  test("goes to a cell on another sheet, and tells those who watch it", async () => {
    await book.add(withCells([[1, { formula: "=A1/0" }]]));
    select("Sheet1!A1");
    await new Promise<void>((moved) => {
      excel.watchSelection(moved);
      void excel.goTo(place("New", 0, 1));
    });
    expect(await excel.readActiveCell()).toMatchObject({
      sheet: "New",
      formula: "=A1/0",
      isError: true,
    });
  });

  test("on a sheet that has gone is refused in plain words", async () => {
    await expect(excel.goTo(place("Gone", 0, 0))).rejects.toThrow(/renamed or deleted/);
  });
});

describe("a formula", () => {
  const cell = place("Sheet1", 0, 0);

  test.each([0, false, "text", '=""'])("is not put over %j unless asked", async (content) => {
    book.set("A1", content);
    const before = book.value("A1");
    expect(await excel.insertFormula(cell, "=1+1")).toBe(false);
    expect(book.value("A1")).toBe(before);
    expect(await excel.insertFormula(cell, "=1+1", true)).toBe(true);
    expect(book.value("A1")).toBe(2);
  });

  test("that Excel refuses is named", async () => {
    await expect(excel.insertFormula(cell, "=SUM(1,")).rejects.toThrow(
      "Excel does not accept =SUM(1,",
    );
  });
});

describe("the workbook's file", () => {
  test("can be read again and again, and opened as a new workbook", async () => {
    book.set("A1", "héllo");
    for (let round = 0; round < 3; round++) await excel.readWorkbookFile();
    const bytes = await excel.readWorkbookFile();
    expect(Object.keys(unzipSync(bytes))).toContain("xl/workbook.xml");
    expect(await excel.openAsNewWorkbook(bytes)).toBe(true);
    expect(book.opened).toEqual([bytes]);
  });

  test.each([
    ["", "Workbook"],
    ["C:\\Mines\\Year 100%.xlsx", "Year 100%"],
    ["https://example.com/a/Year%202.xlsm?web=1", "Year 2"],
  ])("at %j is named %j", (url, name) => {
    Object.assign(Office.context.document, { url });
    expect(excel.workbookName()).toBe(name);
  });
});
