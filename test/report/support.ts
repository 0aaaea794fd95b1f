import { cellAt } from "../../xlsx/sheet";
import { readWorkbook } from "../../xlsx/workbook";
import { citedFigures, numberIn, workedEquations } from "./docx";

const EXCEL_EPOCH = Date.UTC(1899, 11, 30);

function shows(text: string, value: unknown): boolean {
  if (typeof value !== "number") return text === String(value ?? "").trim();
  const date = new Date(EXCEL_EPOCH + Math.round(value * 1440) * 60_000);
  if (/^\d{4}-\d\d/.test(text)) return date.toISOString().replace("T", " ").startsWith(text);
  // A table of wells leaves a share of 0 empty.
  if (text === "") return value === 0;
  // The number format of a column of marks shows 1 as "yes".
  if (text === "yes") return value === 1;
  const printed = numberIn(text);
  return Math.abs(printed.value - value) <= printed.tolerance;
}

/** The figures that differ from their cells, and the equations that do not come out as printed. */
export async function faultsOf(xlsx: Uint8Array, docx: Uint8Array) {
  const { sheets } = await readWorkbook(xlsx);
  const figures = citedFigures(docx).map((figure) => {
    const sheet = sheets.find(({ name }) => name === figure.sheet)!;
    return { ...figure, value: cellAt(sheet, figure.row, figure.column)?.value };
  });
  const equations = workedEquations(docx);
  return {
    figures: figures.length,
    equations: equations.length,
    faults: [
      ...figures.filter(({ text, value }) => !shows(text, value)),
      // Each term is printed to seven digits.
      ...equations.filter(
        ({ worked, result, largest }) => !(Math.abs(worked - result) <= 2e-5 * largest),
      ),
    ],
  };
}
