import { HeadlessHost } from "../../scripts/headless";
import type { Content, WorkbookDescription } from "../../templates/description";

/**
 * The preview's workbook with our functions, from source. Reading calculates, so there is nothing to
 * wait for. A reference is a defined name, "Sheet!A1:B2", or "A1" on the workbook's own "Sheet1".
 */
export class Book extends HeadlessHost {
  /** One cell or rows of cells, as if typed: a text that starts with "=" is a formula. */
  override set(reference: string, cells: Content | readonly (readonly Content[])[]): void {
    const rows: Content[][] = Array.isArray(cells) ? cells : [[cells]];
    const typed = (cell: Content) =>
      typeof cell === "string" && cell.startsWith("=") ? { formula: cell } : cell;
    super.set(
      reference,
      rows.map((row) => row.map(typed)),
    );
  }

  /** The first cell's value. An empty cell is null, and an error is its code. */
  value(reference: string): any {
    return this.values(reference)[0][0];
  }

  /** The first cell's formula, if it has one. */
  formula(reference: string): string | undefined {
    const { sheet, area } = this.workbook.locate(reference);
    return sheet.formula(area.row, area.column)?.text;
  }

  /** The message of the first cell's error. */
  message(reference: string): string | undefined {
    return (this.read(this.workbook.locate(reference))[0][0] as any)?.message;
  }
}

export async function openBook(...descriptions: WorkbookDescription[]): Promise<Book> {
  const book = await Book.open();
  for (const description of descriptions) await book.add(description);
  return book;
}
