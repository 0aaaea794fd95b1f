/** A key or a question id that is renamed would strand the entries of workbooks that exist. */
import { readFileSync } from "node:fs";
import { SAVED_WORKBOOKS, savedWorkbookFile } from "../../scripts/release/workbooks";
import { applyUpdate, readSnapshot } from "../../taskpane/excel";
import { claimsIn, findWorkbooks, planUpdate } from "../../templates/update";
import { Book } from "../support/host";

test.each(SAVED_WORKBOOKS.filter(({ format }) => format > 1))(
  "$name of format $format updates from its record, with a place for every entry",
  async ({ name, format, answers }) => {
    const book = await Book.open(readFileSync(savedWorkbookFile(format, name)));
    const snapshot = await readSnapshot();
    const [found] = findWorkbooks(snapshot);
    expect(found).toMatchObject({ format, open: [], answers });

    const plan = planUpdate(snapshot, found);
    expect(plan.changes.filter(({ kind }) => kind === "kept" || kind === "reference")).toEqual([]);
    await applyUpdate(plan);
    expect(book.errors()).toEqual([]);
    const after = claimsIn(await readSnapshot(), found);
    expect(after.total).toBeCloseTo(plan.before.total as number, 9);
  },
);
