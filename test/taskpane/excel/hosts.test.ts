/** Hosts that half work. */
import { FunctionRuntime } from "../../../preview/engine/customFunctions";
import { Host } from "../../../preview/host";
import { Worksheet } from "../../../preview/office/worksheet";
import { ErrorValue, Refusal } from "../../../preview/workbook/values";
import { addTemplate, changeWorkbook, whenCalculated, workbookName } from "../../../taskpane/excel";
import { examineFile } from "../../../taskpane/ui/verify/examineFile";
import { openBook, type Book } from "../../support/host";
import { definedNames, DOUBLER, refuse, sheet, sheetNames, withCells } from "./fixtures";

let book: Book;
beforeEach(async () => {
  book = await openBook();
});
afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
});

const BUSY = new ErrorValue("#BUSY!");

/** Lets the pauses between two looks at the workbook pass at once. */
async function withoutPauses<T>(work: () => Promise<T>): Promise<T> {
  jest.useFakeTimers();
  const outcome = work();
  outcome.catch(() => undefined);
  await jest.runAllTimersAsync();
  return outcome;
}

describe("before a template is written", () => {
  test.each<[string, () => void, RegExp]>([
    ["no formula spills", () => book.workbook.stopSpilling(), /no dynamic arrays.*Excel 2021/],
    [
      "only Excel's own formulas spill",
      () => book.calculation.define("FLARE.EFFICIENCY", () => [[0.5]]),
      /no dynamic arrays/,
    ],
    [
      "the functions are unknown",
      () => book.calculation.define("FLARE.EFFICIENCY", () => [[new ErrorValue("#NAME?")]]),
      /have not loaded.*#NAME\?.*restart Excel/,
    ],
    [
      "the functions never answer",
      () => book.calculation.define("FLARE.EFFICIENCY", () => [[BUSY]]),
      /have not loaded.*#BUSY!/,
    ],
  ])("an Excel is refused in which %s", async (_, impair, remedy) => {
    impair();
    const added = jest.spyOn(book.workbook, "addSheet");
    await expect(withoutPauses(() => addTemplate(DOUBLER, {}))).rejects.toThrow(remedy);
    expect(added.mock.calls).toEqual([["Firedamp probe 1"]]);
    expect([sheetNames(book), definedNames(book)]).toEqual([["Sheet1"], []]);
  });
});

describe("a refusal", () => {
  const dressed = {
    sheets: [
      sheet("New", {
        blocks: [{ row: 0, column: 0, cells: [[1], [2]] }],
        formats: [
          { range: "A1", numberFormat: "0.0" },
          { range: "A2", numberFormat: "0%" },
        ],
        frozen: { rows: 1, columns: 0 },
        charts: ["Refused", "Drawn"].map((title) => ({
          kind: "line" as const,
          title,
          range: "C1:H9",
          categories: title === "Refused" ? "A1:B2" : "A1:A2",
          categoryTitle: "",
          valueTitle: "",
          series: [{ name: "Up", values: "A1:A2" }],
        })),
      }),
    ],
    names: [],
  };

  test("of cosmetics loses those alone, and names them", async () => {
    const { get } = Object.getOwnPropertyDescriptor(Worksheet.prototype, "pageLayout")!;
    jest.spyOn(Worksheet.prototype, "pageLayout", "get").mockImplementation(function () {
      const set = () => {
        throw new Refusal("No printer is installed.", "GeneralException");
      };
      return Object.create(get!.call(this), { zoom: { set } });
    });
    refuse("Range", "numberFormat", "0.0");
    expect((await changeWorkbook({ add: dressed })).skipped).toEqual([
      'number formats on "New"',
      'the page zoom on "New"',
      'the chart "Refused" on "New"',
    ]);
    expect(book.values("New!A1:A2")).toEqual([[1], [2]]);
    const { styles, titleRows, charts } = book.workbook.findSheet("New")!.layout;
    expect([styles[1][0], titleRows?.rows]).toEqual([{ numberFormat: "0%" }, 1]);
    expect(charts.map(({ title }) => title)).toEqual(["Drawn"]);
  });

  test("of a cell's content adds nothing, and says where it was", async () => {
    const blocks = [1, { formula: "=SUM(" }].map((cell, row) => ({
      row,
      column: 2,
      cells: [[cell]],
    }));
    await expect(book.add({ sheets: [sheet("New", { blocks })], names: [] })).rejects.toThrow(
      /^Excel refused the content of C2 on "New": The formula =SUM\(/,
    );
    expect(sheetNames(book)).toEqual(["Sheet1"]);
  });

  test("of a name says which", async () => {
    const names = [{ name: "CH4", sheet: "New", range: "A1" }];
    await expect(book.add({ ...withCells([[1]]), names })).rejects.toThrow("refused the name CH4");
  });
});

describe("while a cell shows #BUSY!", () => {
  beforeEach(() => {
    book.calculation.define("GAS.DENSITY", () => [[BUSY]]);
    book.set("A1", [["=GAS.DENSITY(0)", "=1/0"]]);
  });

  test("the workbook's file is not examined", async () => {
    const examined = withoutPauses(() => {
      setTimeout(() => book.set("A1", 5), 30_000);
      const work = { signal: new AbortController().signal, onProgress() {} };
      return examineFile(async () => book.value("A1"), work);
    });
    expect((await examined).result).toBe(5);
  });

  test("on a protected sheet, it is still seen", async () => {
    book.workbook.sheets[0].isProtected = true;
    await expect(withoutPauses(whenCalculated)).rejects.toThrow("#BUSY!");
  });

  test("the wait ends after a minute without an answer, and names the sheet", async () => {
    await expect(withoutPauses(whenCalculated)).rejects.toThrow('cells on "Sheet1" show #BUSY!');
  });
});

test.each([
  ["https://example.com/Shared%20Documents/Mine%20A.xlsx?web=1", "Mine A"],
  ["https://example.com/files/50% case.xlsx", "50% case"],
  ["https://example.com/files/100%25%20%E7%85%A4.xlsx", "100% 煤"],
  ["https://example.com/files/5%ab #2.xlsx", "5%ab #2"],
  ["C:\\Mines\\50%20.xlsm", "50%20"],
  ["", "Workbook"],
])("the workbook at %j is called %j", (url, name) => {
  Object.assign(Office.context.document, { url });
  expect(workbookName()).toBe(name);
});

test("where a blank arrives as null, no optional argument takes it for an omitted one", () => {
  const runtime = Object.assign(new FunctionRuntime(), { blank: null });
  const host = new Host(book.metadata, runtime);
  const received: unknown[] = [];
  for (const { id, name, parameters } of book.metadata.functions) {
    runtime.CustomFunctions.associate(id, (...cells) =>
      received.push(...cells.filter((_, index) => parameters[index]?.optional)),
    );
    host.set("B1", [[{ formula: `=${name}(${parameters.map(() => "A1")})` }]]);
    host.calculation.run();
  }
  expect(received.length).toBeGreaterThan(21);
  expect(received).toEqual(received.map(() => [[null]]));
});
