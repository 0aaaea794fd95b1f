import { plainCopy } from "../../audit";
import { cellAt } from "../../xlsx/sheet";
import { readWorkbook, type Workbook } from "../../xlsx/workbook";
import { regionIn, valuesIn } from "../support/libreoffice";
import { book, bookParts, down, zipped, type BookOptions, type Cells } from "./book";
import { repairsFor } from "./repairs";

const FLOWS = { A1: down(1000, 2000, 500) };

export async function copyOf(cells: Cells, options?: BookOptions) {
  const copy = await plainCopy(book({ Data: { ...FLOWS, ...cells } }, options));
  expect(repairsFor(copy.bytes)).toEqual([]);
  const workbook = await readWorkbook(copy.bytes);
  const formula = (reference: string) => {
    const { sheet, row, column } = regionIn(workbook, reference);
    return cellAt(sheet, row, column)?.formula?.text;
  };
  const outcomes = copy.calls.map(({ place, outcome }) => `${place} ${outcome}`);
  return { ...copy, workbook, formula, outcomes };
}

export const listIn = (workbook: Workbook) => valuesIn(workbook, "'About this copy'!A1:H90");
export const verdict = (workbook: Workbook, label: RegExp) =>
  listIn(workbook).find(([text]) => label.test(text))![1];

/** LibreOffice trusts the results that such a file stores. */
export function savedByExcel(cells: Cells, settings = ""): Uint8Array {
  const parts = bookParts({ Data: { ...FLOWS, ...cells } });
  const calculation = `<calcPr calcId="191029" ${settings}/></workbook>`;
  parts["xl/workbook.xml"] = `${parts["xl/workbook.xml"]}`.replace("</workbook>", calculation);
  return zipped(parts);
}
