/** Updates of workbooks that have been through a formula engine, a file and other programs. */
import { readFileSync } from "node:fs";
import { savedWorkbookFile } from "../../../scripts/release/workbooks";
import { applyUpdate, readSnapshot } from "../../../taskpane/excel";
import { ACM0008_V08 } from "../../../templates/acm0008v08";
import { snapshotOf } from "../../../templates/fileSnapshot";
import { describeBeside, type Answers } from "../../../templates/template";
import { findWorkbooks, planUpdate } from "../../../templates/update";
import { cellAddress, onSheet } from "../../../xlsx/addresses";
import { readWorkbook } from "../../../xlsx/workbook";
import { Book, openBook } from "../../support/host";
import { resaved } from "../../support/libreoffice";
import { describeWith } from "../../support/programs";
import { summaryOf } from "./paper";

async function update(answers: Answers = {}) {
  const snapshot = await readSnapshot();
  const plan = planUpdate(snapshot, findWorkbooks(snapshot)[0], answers);
  await applyUpdate(plan);
  return plan;
}

function rename(book: Book, from: string, to: string): void {
  book.workbook.renameSheet(book.workbook.findSheet(from)!, to);
}

function cellOf(book: Book, sheet: string, label: string, column: number): string {
  const row = book.values(onSheet(sheet, "A1:A200")).findIndex(([text]) => text === label);
  return onSheet(sheet, cellAddress(row, column));
}

describeWith("LibreOffice", "a workbook that LibreOffice saved", () => {
  test("updates under the user's sheet names, with nothing taken for overwritten", async () => {
    const answers = {
      ...{ purpose: "monitoring", start: "2027-12-30", end: "2028-01-02", example: true },
      ...{ sources: ["CMM", "CBM"], gridFactor: "calculated" },
    };
    const original = await openBook(describeBeside(ACM0008_V08, answers));
    rename(original, "Inputs", "Mine's data");
    rename(original, "Flare hours", "火炬");
    const claim = original.value("Claimed_reductions");
    const [bytes, ofFormat1] = resaved(
      original.xlsx(),
      readFileSync(savedWorkbookFile(1, "acm0008-v08")),
    );

    const book = await Book.open(bytes);
    const plan = await update();
    expect(plan.changes.filter(({ needsAttention }) => needsAttention)).toEqual([]);
    expect(plan.description.sheets.map(({ name }) => name)).toEqual(
      expect.arrayContaining(["Mine's data", "火炬"]),
    );
    expect([book.value("Claimed_reductions"), typeof claim]).toEqual([claim, "number"]);

    const old = snapshotOf(await readWorkbook(ofFormat1));
    expect(summaryOf(planUpdate(old, findWorkbooks(old)[0]))).not.toMatch(/Kept by update/);
  });
});

test("a workbook of format 1 that its user has worked in loses nothing", async () => {
  const book = await Book.open(readFileSync(savedWorkbookFile(1, "ams-iii-w")));
  rename(book, "Inputs", "Data");
  rename(book, "Flare hours", "Log");
  const overwritten = cellOf(book, "Calculation", "PE_y", 6);
  book.set(
    cellOf(book, "Calculation", "BE_y", 5),
    `${book.formula(cellOf(book, "Calculation", "BE_y", 5))}*1.02`,
  );
  book.set(overwritten, 1.5);
  book.set("Flare_imported", 0);
  book.set(cellOf(book, "Data", "Eff_ELEC,y", 2), [["Stack test", "Yearly", "%", 0.97, 0.97]]);
  book.set(cellOf(book, "Data", "TM_FL,later,y", 6), 12);
  book.set("Data!B90", "Checked in May");
  const mine = book.workbook.addSheet("Mine").name;
  const sent = book.value(cellOf(book, "Data", "MMES_ELEC,y", 6));
  book.set(`${mine}!A1`, [[`=${cellOf(book, "Data", "MMES_ELEC,y", 6)}`, "=SUM(Log!C6:C77)"]]);
  const flow = book.value("Mine!B1");

  const summary = summaryOf(await update({ uses: ["FL", "ELEC", "HEAT"] }));
  expect(summary).toMatch(/2 cells go.*BE_y.*PE_y.*typed over/);
  expect(summary).toMatch(/1 cell goes.*TM_FL,later,y/);
  expect(book.values("Mine!A1:B1")).toEqual([[sent, flow]]);
  expect(book.value("Flare_imported")).toBe(0);
  const efficiency = [2, 5, 6].map((column) =>
    book.value(cellOf(book, "Data", "Eff_ELEC,y", column)),
  );
  expect(efficiency).toEqual(["Stack test", 0.97, 0.97]);
  expect(book.values("Data!B1:B200").flat()).toContain("Checked in May");
});

test("an answer that the sheets of format 1 do not show is asked for", async () => {
  const book = await Book.open(readFileSync(savedWorkbookFile(1, "cbm-seeps")));
  book.set("Last_day", book.value("Last_day") - 30);
  await expect(update()).rejects.toThrow(
    /do not show the answer to "Years of crediting" \(years\)/,
  );
  await update({ years: 3 });
  expect(book.value("Claimed_reductions")).toEqual(expect.any(Number));
});
