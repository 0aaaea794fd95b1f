import { logOutcome } from "../../../functions/errorLog";
import { readActiveCell, recalculate } from "../../../taskpane/excel";
import { diagnose } from "../../../taskpane/ui/cell/diagnose";
import { withCells } from "../excel/fixtures";
import { openBook, type Book } from "../../support/host";

let book: Book;
beforeEach(async () => {
  book = await openBook();
});

async function diagnosisOf(address: string) {
  book.select(book.workbook.locate(address));
  return diagnose(await readActiveCell());
}

test("a cell with no error has no diagnosis, even if its text looks like one", async () => {
  book.set("A1", "#VALUE!");
  expect(await diagnosisOf("A1")).toBeUndefined();
});

test("a refusal is given in the function's words, the inner call's first", async () => {
  book.set("A1", "=FLARE.PEHOURLY(flare.methane(1000, 40), 0.9)");
  expect(await diagnosisOf("A1")).toMatchObject({
    reason: expect.stringMatching(/^FLARE.METHANE: ch4_fraction.*40%/),
    origin: undefined,
    needsRecalculation: false,
  });
});

test("an error is followed through addresses, names and sheets to where it arises", async () => {
  await book.add({
    ...withCells([[1], [2], [{ formula: "=A1/0" }]], "My hours"),
    names: [{ name: "Methane", sheet: "My hours", range: "A1:A3" }],
  });
  book.set("A1", [["=FLARE.PEHOURLY(Methane, 0.9)"], ["=1+SUM($A$1:$B$1)"]]);
  expect(await diagnosisOf("A2")).toMatchObject({
    cell: { value: "#VALUE!" },
    origin: { sheet: "My hours", area: { row: 2, column: 0 } },
    reason: expect.stringContaining("divides by zero"),
  });
});

test("another error that the formula only passes over is not blamed", async () => {
  book.set("A1", [["=NA()"], ["=IFERROR(A1,1)/0"]]);
  expect(await diagnosisOf("A2")).toMatchObject({ origin: undefined });
});

test("a reason given before the add-in started is found by recalculating", async () => {
  book.set("A1", "=FLARE.PEHOURLY(500, 90)");
  expect(book.value("A1")).toBe("#VALUE!");
  logOutcome("Sheet1!A1", "FLARE_PEHOURLY");
  const unknown = (await diagnosisOf("A1"))!;
  expect(unknown.needsRecalculation).toBe(true);
  await recalculate(unknown.cell);
  expect((await diagnosisOf("A1"))!.reason).toContain("Did you mean 90%?");
});

test.each([
  ["=FLARE.PEHOURY(1, 1)", /spelling/],
  ['=FLARE.EFFICIENCY("open", {60;60})', /several cells/],
  ["=FLARE.PEHOURLY(C:C, 1)", /whole columns/],
])("%s is explained", async (formula, reason) => {
  book.set("A1", [[formula], ["in the way"]]);
  expect((await diagnosisOf("A1"))!.reason).toMatch(reason);
});
