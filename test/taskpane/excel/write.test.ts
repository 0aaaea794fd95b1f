import { addTemplate, changeWorkbook, type Change } from "../../../taskpane/excel";
import { ROLES, TONES } from "../../../templates/roles";
import { openBook, type Book } from "../../support/host";
import { definedNames, DOUBLER, failSync, sheet, sheetNames, withCells } from "./fixtures";

let book: Book;
beforeEach(async () => {
  book = await openBook();
});

const rows = <T>(length: number, row: (n: number) => T) =>
  Array.from({ length }, (_, index) => row(index + 1));
const bytesSent = () => book.roundTrips.reduce((sum, { sent }) => sum + sent, 0);

describe("adding a template", () => {
  test("twice gives two copies that share nothing, and shows the new one", async () => {
    await addTemplate(DOUBLER, { input: 3 });
    const { addedSheets } = await addTemplate(DOUBLER, { input: 5 });
    expect(addedSheets).toEqual(["Result (2)", "Inputs (2)"]);
    expect([book.value("Result!A1"), book.value("'Result (2)'!A1")]).toEqual([6, 10]);
    expect(book.workbook.selection.sheet.name).toBe("Result (2)");
  });

  test("twice at once gives two copies too", async () => {
    await Promise.all([addTemplate(DOUBLER, {}), addTemplate(DOUBLER, {})]);
    expect(sheetNames(book)).toEqual(["Sheet1", "Result", "Inputs", "Result (2)", "Inputs (2)"]);
  });

  test("leaves the user's sheet and name alone, in any letter case", async () => {
    await book.add({
      ...withCells([["mine"]], "INPUTS"),
      names: [{ name: "amount_2", sheet: "INPUTS", range: "A1" }],
    });
    expect((await addTemplate(DOUBLER, {})).addedSheets).toEqual(["Result (3)", "Inputs (3)"]);
    expect([book.value("INPUTS!A1"), book.value("amount_2")]).toEqual(["mine", "mine"]);
  });

  test("is refused in a protected workbook", async () => {
    book.workbook.isProtected = true;
    await expect(addTemplate(DOUBLER, {})).rejects.toThrow(/Review > Protect Workbook/);
    expect(book.roundTrips).toHaveLength(1);
  });

  test("is refused in a 1904 workbook, which is left as it was", async () => {
    book.calculation.define("DATE", () => [[35064]]);
    await expect(addTemplate(DOUBLER, {})).rejects.toThrow(/1904 date system/);
    expect([sheetNames(book), definedNames(book)]).toEqual([["Sheet1"], []]);
  });
});

describe("a description", () => {
  test("whose sheet exists is refused, and that sheet stays", async () => {
    book.set("A1", "mine");
    await expect(book.add(withCells([[1]], "sheet1"))).rejects.toThrow('already has "Sheet1"');
    expect(book.value("A1")).toBe("mine");
  });

  test("keeps text as text", async () => {
    const texts = [
      "=1+1",
      "+1",
      "-A1",
      "@SUM",
      "007",
      "1-2",
      "5%",
      "TRUE",
      "#N/A",
      "'quoted",
      " 1",
    ];
    await book.add(withCells([texts]));
    expect(book.values("New!A1:K1")).toEqual([texts]);
    expect(book.errors()).toEqual([]);
  });

  test("leaves no trace of the test for the date system", async () => {
    await book.add(withCells([[null, 1]]));
    expect(book.value("New!A1")).toBeNull();
  });

  test("with a number that no cell can hold adds nothing", async () => {
    await expect(book.add(withCells([[NaN]]))).rejects.toThrow("A cell cannot hold NaN");
    expect(sheetNames(book)).toEqual(["Sheet1"]);
  });

  test("gets its looks, rules, chart and print set-up", async () => {
    const described = sheet("New", {
      blocks: [{ row: 0, column: 0, cells: rows(3, (n) => [2020 + n, n, -n]) }],
      formats: [
        { range: "A1:C3", role: "total", numberFormat: "0.0" },
        { range: "B2", role: "formula", align: "right", wrap: true },
        { range: "A5:C5", merge: true },
      ],
      columnWidths: [10, 20],
      rowHeights: { 4: 30 },
      frozen: { rows: 1, columns: 2 },
      orientation: "landscape",
      validations: [
        { range: "B1:B3", rule: { kind: "whole", min: 0, max: 9 }, message: "0 to 9." },
      ],
      highlights: [{ range: "C1:C3", formula: "=C1<0", tone: "bad" }],
      charts: [
        {
          kind: "column",
          title: "Both",
          range: "E1:K9",
          categories: "A1:A3",
          categoryTitle: "Year",
          valueTitle: "t",
          series: [
            { name: "Up", values: "B1:B3" },
            { name: "Down", values: "C1:C3" },
          ],
        },
      ],
    });
    await book.add({ sheets: [described], names: [] });
    const { layout } = book.workbook.findSheet("New")!;
    expect(layout.styles[0][0]).toMatchObject({ ...ROLES.total, numberFormat: "0.0" });
    // The later role replaces the earlier one whole: no fill or bold is left of it.
    expect(layout.styles[1][1]).toEqual({
      ...ROLES.formula,
      numberFormat: "0.0",
      align: "Right",
      verticalAlign: "Center",
      wrap: true,
    });
    expect(layout).toMatchObject({
      merges: [{ row: 4, column: 0, rows: 1, columns: 3 }],
      frozen: { rows: 1, columns: 2 },
      orientation: "Landscape",
      fitToPages: { wide: 1, tall: 0 },
      titleRows: { row: 0, rows: 1 },
      titleColumns: { column: 0, columns: 2 },
      validations: [
        { rule: { wholeNumber: { formula1: 0, formula2: 9 } }, alert: { message: "0 to 9." } },
      ],
      highlights: [{ formula: "=C1<0", ...TONES.bad }],
      charts: [
        { title: "Both", series: [{ name: "Up" }, { name: "Down", values: { column: 2 } }] },
      ],
    });
    expect([layout.columnWidths.get(1), layout.rowHeights.get(4)]).toEqual([108.75, 30]);
  });
});

describe("requests", () => {
  test("carry a formula that repeats down a column once, and every exception to it", async () => {
    const formula = (n: number) => (n === 5000 ? "=A1" : `=A${n}*2+SUM($A$1:A$2)`);
    const add = withCells(rows(8760, (n) => [n <= 2 ? n : null, { formula: formula(n) }]));
    // A diagnostic is written without the trial of the host, which the next test counts.
    await changeWorkbook({ add, isDiagnostic: true });
    expect(rows(8760, (n) => book.formula(`New!B${n}`))).toEqual(rows(8760, formula));
    expect(book.value("New!B2")).toBe(7);
    expect(bytesSent()).toBeLessThan(10_000);
    expect(book.roundTrips.length).toBeLessThanOrEqual(4);
  });

  test("for the trial of the host are few", async () => {
    await changeWorkbook({ add: withCells([[1]], "First"), isDiagnostic: true });
    const without = book.roundTrips.splice(0).length;
    await changeWorkbook({ add: withCells([[1]], "Second") });
    expect(book.roundTrips.length - without).toBeLessThanOrEqual(4);
  });

  test("stay far below 5 MB, with progress up to the end", async () => {
    const cells = rows(20_000, (n) => [n / 7, `${"煤".repeat(100)}${n}`]);
    const progress: number[] = [];
    await changeWorkbook({ add: withCells(cells) }, { onProgress: (done) => progress.push(done) });
    expect(book.values("New!A1:B20000")).toEqual(cells);
    expect(bytesSent()).toBeGreaterThan(6e6);
    expect(Math.max(...book.roundTrips.map(({ sent }) => sent))).toBeLessThan(1.1e6);
    expect(progress.length).toBeGreaterThan(5);
    expect(progress).toEqual([...progress].sort());
    expect(progress.at(-1)).toBe(1);
  });
});

describe("replacing cells while adding a sheet", () => {
  const FORMER = [
    [1.5, { formula: "=A1*2" }, "007", null],
    [true, "=not a formula", { formula: "={7,8}" }, null],
  ];
  const long = rows(12_000, (n) => [`${"x".repeat(200)}${n}`]);
  const change: Change = {
    add: {
      ...withCells([["report"]], "Report"),
      names: [{ name: "Coverage", sheet: "Report", range: "A1" }],
    },
    replace: [
      {
        sheet: "Hours",
        row: 0,
        column: 0,
        cells: [
          [9, null, "=text", 9],
          [9, 9, 9, 9],
        ],
      },
      { sheet: "Hours", row: 2, column: 0, cells: long },
    ],
  };

  beforeEach(() => book.add(withCells(FORMER, "Hours")));

  function expectUnchanged() {
    expect([sheetNames(book), definedNames(book)]).toEqual([["Sheet1", "Hours"], []]);
    expect(book.values("Hours!A1:D2")).toEqual([
      [1.5, 3, "007", null],
      [true, "=not a formula", 7, 8],
    ]);
    expect(book.formula("Hours!B1")).toBe("=A1*2");
    expect(book.values("Hours!A3:A12002").flat().filter(Boolean)).toEqual([]);
  }

  test("does both", async () => {
    await changeWorkbook(change);
    expect(book.values("Hours!A1:D1")).toEqual([[9, null, "=text", 9]]);
    expect([book.value("Hours!A12002"), book.value("Coverage")]).toEqual([
      long[11_999][0],
      "report",
    ]);
  });

  test("does neither, whichever request fails", async () => {
    const before = book.roundTrips.length;
    await changeWorkbook(change);
    const requests = book.roundTrips.length - before;
    expect(requests).toBeGreaterThan(6);
    for (let nth = 1; nth <= requests; nth++) {
      book = await openBook(withCells(FORMER, "Hours"));
      failSync(book, nth);
      await expect(changeWorkbook(change)).rejects.toThrow("The connection broke.");
      expectUnchanged();
    }
  });

  test.each([0.1, 1])("does neither if cancelled at %d of the way", async (fraction) => {
    const controller = new AbortController();
    const onProgress = (done: number) => done >= fraction && controller.abort();
    const outcome = changeWorkbook(change, { signal: controller.signal, onProgress });
    await expect(outcome).rejects.toMatchObject({ name: "AbortError" });
    expectUnchanged();
  });

  test("does neither if the sheet is protected", async () => {
    book.workbook.findSheet("Hours")!.isProtected = true;
    await expect(changeWorkbook(change)).rejects.toThrow('The sheet "Hours" is protected');
    expectUnchanged();
  });

  test("names the sheets that it could not put back", async () => {
    failSync(book, 10, Infinity);
    await expect(changeWorkbook(change)).rejects.toThrow(/could not be undone.*Report, Hours/);
  });
});
