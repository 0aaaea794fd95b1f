import { readFileSync } from "node:fs";
import { checkWorkbook, plainCopy } from "../../audit";
import { cellAt } from "../../xlsx/sheet";
import { readWorkbook, type Workbook } from "../../xlsx/workbook";
import { SAVED_WORKBOOKS, savedWorkbookFile } from "../../scripts/release/workbooks";
import { cellAddress, onSheet } from "../../xlsx/addresses";
import { RECORD_NAME } from "../../templates/template";
import { openBook } from "../support/host";
import { agrees, recalculated } from "../support/libreoffice";
import { describeWith } from "../support/programs";

const bytesOf = (format: number, name: string) => readFileSync(savedWorkbookFile(format, name));

const cellsOf = ({ sheets }: Workbook) =>
  sheets.flatMap((sheet) =>
    sheet.rows.flatMap((row) => row!.cells.flatMap((cell) => ({ ...cell!, sheet: sheet.name }))),
  );

/** The saved results that `valueAt` does not give again. */
function changed(
  saved: Workbook,
  valueAt: (sheet: string, row: number, column: number) => unknown,
) {
  const results = cellsOf(saved).filter(({ formula, anchor }) => formula ?? anchor);
  expect(results.length).toBeGreaterThan(100);
  return results
    .map(({ sheet, row, column, value }) => ({
      cell: onSheet(sheet, cellAddress(row, column)),
      saved: value,
      now: valueAt(sheet, row, column),
    }))
    .filter(({ saved, now }) => !agrees(now, saved));
}

/** The file's inputs, formulas and names in the preview's engine, with today's functions. */
async function reopened(saved: Workbook) {
  const book = await openBook();
  const { workbook } = book;
  for (const { name } of saved.sheets) if (!workbook.findSheet(name)) workbook.addSheet(name);
  for (const { name, formula } of saved.names) {
    if (!name.startsWith("_xlnm.")) workbook.addName({ name, ...workbook.locate(formula) });
  }
  const asTyped = (stored: string) =>
    stored.replace(/_xldudf_([A-Z\d]+)_/g, "$1.").replaceAll("_xlfn.", "");
  for (const { sheet, row, column, formula, anchor, value } of cellsOf(saved)) {
    if (anchor && !formula) continue;
    const content = formula ? { formula: `=${asTyped(formula.text)}` } : ((value as any) ?? null);
    book.enter(workbook.findSheet(sheet)!, row, column, content);
  }
  return book;
}

describe.each(SAVED_WORKBOOKS)("$name, saved at format $format", ({ name, id, format }) => {
  test("opens with the same figures", async () => {
    const saved = await readWorkbook(bytesOf(format, name));
    const book = await reopened(saved);
    expect(book.values(RECORD_NAME)).toEqual([[id], [format]]);
    const valueAt = (sheet: string, row: number, column: number) =>
      book.value(onSheet(sheet, cellAddress(row, column)));
    expect(changed(saved, valueAt)).toEqual([]);
  });

  test("passes the check", async () => {
    const findings = await checkWorkbook(bytesOf(format, name));
    expect(findings.filter(({ severity }) => severity === "error")).toEqual([]);
  });
});

describeWith("LibreOffice", "saved workbooks", () => {
  test("convert to copies with the same figures", async () => {
    const files = SAVED_WORKBOOKS.map(({ name, format }) => bytesOf(format, name));
    const copies = await Promise.all(files.map((bytes) => plainCopy(bytes)));
    const results = await recalculated(...copies.map(({ bytes }) => bytes));
    for (const [index, { sheets }] of results.entries()) {
      const valueAt = (name: string, row: number, column: number) =>
        cellAt(
          sheets.find((sheet) => sheet.name === name)!,
          row,
          column,
        )?.value;
      expect(changed(await readWorkbook(files[index]), valueAt)).toEqual([]);
    }
  });
});
