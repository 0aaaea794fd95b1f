import type { WorkbookDescription } from "../description";
import { Book } from "../kit";
import { Naming, type TakenNames } from "../naming";

/** Describes sheets under the first suffix that leaves all of their names free. */
export function beside(
  { sheets }: TakenNames,
  bases: readonly string[],
  write: (book: Book) => void,
): WorkbookDescription {
  const taken = new Set(sheets.map((name) => name.toLowerCase()));
  let naming = new Naming(1);
  while (bases.some((base) => taken.has(naming.sheet(base).toLowerCase()))) {
    naming = new Naming(naming.copy + 1);
  }
  const book = new Book(naming, false);
  write(book);
  return book.describe();
}
