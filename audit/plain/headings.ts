/** The captions around a table of the working. */
import { SPARE, text, type Captions } from "../../functions/native";
import { cellAddress } from "../../xlsx/addresses";
import { MAX_COLUMNS } from "../../xlsx/sheet";
import type { Look, Page } from "./page";

const SPARE_COLOUR = "#B5BCBA";

export function caption(
  page: Page,
  row: number,
  column: number,
  captions: Captions | undefined,
  index: number,
  look: Look,
): void {
  const formula = captions?.cells[index];
  if (formula === undefined) page.value(row, column, index + 1, look);
  else if (/^"[^"]*"$/.test(formula)) page.value(row, column, formula.slice(1, -1), look);
  else
    page.formula(row, column, formula, look, {
      format: captions?.format,
      words: captions?.words?.[index],
    });
}

/** Returns `top`, the row of the headings. */
export function captionRows(page: Page, top: number, rows: number, down?: Captions): number {
  const captions = down ?? (rows === 1 ? { title: "", cells: ['""'] } : undefined);
  page.value(top, 0, captions?.title ?? "No.", "heading");
  page.headingRows.push(top);
  for (let row = 0; row < rows; row++) caption(page, top + 1 + row, 0, captions, row, "label");
  for (let row = down?.inUse ?? rows; row < rows; row++) page.spareRows.add(top + 1 + row);
  if (down?.cells.some((cell) => cell.includes(SPARE))) {
    page.sheet.layout.highlights.push({
      area: { row: top + 1, column: 0, rows, columns: MAX_COLUMNS },
      formula: `$${cellAddress(top + 1, 0)}=${text(SPARE)}`,
      color: SPARE_COLOUR,
    });
  }
  return top;
}
