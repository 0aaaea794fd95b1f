import { FUNCTIONS } from "../../../functions/registry";
import { runSelfTest } from "../../../taskpane/ui/help/selfTest";
import { definedNames, sheetNames, withCells } from "../excel/fixtures";
import { openBook } from "../../support/host";

Object.defineProperty(globalThis, "navigator", { value: { userAgent: "Node" } });

test("the self-test passes in the preview, and leaves the workbook as it was", async () => {
  const book = await openBook(withCells([["a private remark"]], "Firedamp self-test"));
  book.select(book.workbook.locate("Sheet1!C7"));
  const { failures, checks, text } = await runSelfTest();
  expect(text).not.toMatch(/FAILED|private/);
  expect(failures).toBe(0);
  expect(checks).toBeGreaterThan(FUNCTION_CATALOGUE.length);
  expect(text).toContain("Host: Excel (simulated) on Preview, ExcelApi 1.12");
  expect([sheetNames(book), definedNames(book)]).toEqual([["Sheet1", "Firedamp self-test"], []]);
  expect(book.workbook.selection).toEqual(book.workbook.locate("Sheet1!C7"));
});

test("the self-test reports a function that gives a wrong number", async () => {
  await openBook();
  const replaced = jest.spyOn(FUNCTIONS as any, "FLARE_MEASURED").mockReturnValue([[0.5]]);
  const { failures, text } = await runSelfTest().finally(() => replaced.mockRestore());
  expect(failures).toBeGreaterThan(0);
  expect(text).toMatch(/FAILED +=FLARE.MEASURED.*expected 0.986637, found 0.5/);
});

test("the self-test fails if the workbook's file cannot be read", async () => {
  const book = await openBook();
  jest.spyOn(book, "xlsx").mockImplementation(() => {
    throw new Error("Internal error in private.xlsx");
  });
  const { failures, text } = await runSelfTest();
  expect(failures).toBe(1);
  expect(text).toMatch(/^FAILED .* Excel does not hand over the file$/m);
  expect(text).not.toContain("private");
});

test("the self-test runs where the templates are refused, and says why", async () => {
  (await openBook()).workbook.stopSpilling();
  expect((await runSelfTest()).text).toMatch(/^FAILED +A result spills/m);
});

test("a cancelled self-test removes its sheet", async () => {
  const book = await openBook();
  const controller = new AbortController();
  book.calculation.define("NA", () => (controller.abort(), [[0]]));
  await expect(runSelfTest({ signal: controller.signal })).rejects.toMatchObject({
    name: "AbortError",
  });
  expect(sheetNames(book)).toEqual(["Sheet1"]);
});
