import { FunctionRuntime, type FunctionMetadata } from "../../preview/engine/customFunctions";
import { Host } from "../../preview/host";
import { openBook, type Book } from "../support/host";

describe("the Excel API", () => {
  let book: Book;
  beforeEach(async () => {
    book = await openBook();
  });
  const onSheet = <T>(work: (sheet: Excel.Worksheet, context: Excel.RequestContext) => T) =>
    Excel.run(async (context) => work(context.workbook.worksheets.getItem("Sheet1"), context));
  const refusal = (code: string) => expect.objectContaining({ code });

  test("gives a property only once it is loaded and synced, and as it was then", async () => {
    book.set("A1", 5);
    await onSheet(async (sheet, context) => {
      const range = sheet.getRange("A1");
      expect(() => range.values).toThrow(refusal("PropertyNotLoaded"));
      range.load("values");
      expect(() => range.values).toThrow(refusal("PropertyNotLoaded"));
      await context.sync();
      expect(() => range.formulas).toThrow(refusal("PropertyNotLoaded"));
      book.set("A1", 6);
      expect(range.values).toEqual([[5]]);
    });
  });

  test("writes nothing before a sync, and keeps what came before a failure", async () => {
    const batch = onSheet((sheet) => {
      sheet.getRange("A1").formulas = [[1]];
      expect(book.value("A1")).toBeNull();
      sheet.getRange("A2").formulas = [["=SUM("]];
      sheet.getRange("A3").formulas = [[3]];
    });
    await expect(batch).rejects.toEqual(refusal("InvalidArgument"));
    expect(book.values("A1:A3")).toEqual([[1], [null], [null]]);
  });

  test.each([[[[1, 2]]], [[[1], [2]]], [[[1, 2], [3]]], [[1, 2, 3, 4]]])(
    "refuses the array %j for two rows of two",
    async (cells: any) => {
      const batch = onSheet((sheet) => (sheet.getRange("A1:B2").formulas = cells));
      await expect(batch).rejects.toEqual(refusal("InvalidArgument"));
    },
  );

  test("reads a written text as if it were typed, and leaves a cell alone for null", async () => {
    book.set("F1", "kept");
    const entries = ["007", "=1+1", "-A1", "'007", "2027-03-01", null];
    await onSheet((sheet) => void (sheet.getRange("A1:F1").formulas = [entries]));
    expect(book.values("A1:F1")).toEqual([[7, 2, -7, "007", 46_447, "kept"]]);
  });

  test.each(["", "a".repeat(32), "a/b", "a[1]", "Why?", "'a", "History", "SHEET1"])(
    "refuses a sheet named %j",
    async (name) => {
      const batch = onSheet((_, { workbook }) => workbook.worksheets.add(name));
      await expect(batch).rejects.toThrow(/sheet/);
      expect(book.workbook.sheets).toHaveLength(1);
    },
  );

  test.each(["CH4", "CO2", "GWP100", "R", "c", "R1C1", "2nd", "two words"])(
    "refuses the defined name %j",
    async (name) => {
      const batch = onSheet((sheet, { workbook }) =>
        workbook.names.add(name, sheet.getRange("A1")),
      );
      await expect(batch).rejects.toThrow("not a valid defined name");
    },
  );

  test("refuses a request or an answer of over 5 MB", async () => {
    const cells = Array.from({ length: 200 }, () => ["x".repeat(26_000)]);
    await expect(onSheet((sheet) => (sheet.getRange("A1:A200").formulas = cells))).rejects.toEqual(
      refusal("RequestPayloadSizeLimitExceeded"),
    );
    expect(book.value("A1")).toBeNull();
    book.set("A1", cells);
    await expect(onSheet((sheet) => sheet.getRange("A1:A200").load("values"))).rejects.toEqual(
      refusal("ResponsePayloadSizeLimitExceeded"),
    );
  });

  test("refuses what it lacks, rather than ignoring it", async () => {
    await expect(onSheet((sheet) => (sheet.tabColor = "#000000"))).rejects.toEqual(
      refusal("ApiNotFound"),
    );
    expect(() => Office.context.ui).toThrow(refusal("ApiNotFound"));
    expect(Office.context.requirements.isSetSupported("ExcelApi", "1.13")).toBe(false);
  });
});

describe("a call to an add-in's function", () => {
  const parameter = (name: string, more = {}) => ({ name, description: "", ...more });
  const ENTRY: FunctionMetadata = {
    id: "TEST_CALL",
    name: "TEST.CALL",
    description: "",
    parameters: [
      parameter("range", { dimensionality: "matrix" }),
      parameter("first", { optional: true }),
      parameter("second", { optional: true }),
    ],
    result: { dimensionality: "matrix" },
  };
  const { Error: FunctionError } = new FunctionRuntime().CustomFunctions;

  /** Column A holds 1, a blank, a text and an error. */
  function call(args: string, answer: () => unknown = () => [[1]], prepare?: (host: Host) => void) {
    const runtime = new FunctionRuntime();
    const implementation = jest.fn(answer);
    runtime.CustomFunctions.associate(ENTRY.id, implementation);
    const host = new Host({ functions: [ENTRY] }, runtime);
    host.set("A1", [[1], [null], ["x"], [{ formula: "=1/0" }]]);
    prepare?.(host);
    host.set("C1", [[{ formula: `=TEST.CALL(${args})` }]]);
    const [result] = host.read(host.workbook.locate("C1:D1"));
    return { result, received: implementation.mock.calls.at(-1) as unknown[] | undefined };
  }

  test("gets a blank as 0, an error as an object, and an invocation last", () => {
    const error = { type: "Error", basicValue: "#DIV/0!" };
    expect(call("A1:A4,A2,7").received).toEqual([[[1], [0], ["x"], [error]], 0, 7, {}]);
  });

  test("gets an omitted argument as null, at the end or between two", () => {
    expect(call("5").received).toEqual([[[5]], null, null, {}]);
    expect(call("5,,7").received).toEqual([[[5]], null, 7, {}]);
  });

  test.each(["", "1,2,3,4", "1,A1:A2"])("is not made with the arguments (%s)", (args) => {
    const { result, received } = call(args);
    expect([result[0], received]).toMatchObject([{ code: "#VALUE!" }, undefined]);
  });

  test("is not made with over 5 MB, or a whole column", () => {
    const fill = (host: Host) => host.set("B1", Array(200).fill(["x".repeat(26_000)]));
    for (const { result, received } of [call("B1:B200", undefined, fill), call("A:A")]) {
      expect([result[0], received]).toMatchObject([{ code: "#CALC!" }, undefined]);
    }
  });

  test("shows NaN and null as 0, and refuses a result of another shape than declared", () => {
    expect(call("1", () => [[NaN, null]]).result).toEqual([0, 0]);
    expect(call("1", () => 5).result[0]).toMatchObject({ code: "#VALUE!" });
  });

  test.each([
    [new FunctionError("#VALUE!", "why"), { code: "#VALUE!", message: "why" }],
    [new FunctionError("#NUM!", "why"), { code: "#NUM!", message: "" }],
    [new Error("why"), { code: "#VALUE!", message: "" }],
  ])("keeps a message only where Excel does: %j", (thrown, shown) => {
    const fail = () => {
      throw thrown;
    };
    expect(call("1", fail).result[0]).toMatchObject(shown);
  });
});
