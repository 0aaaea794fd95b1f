import { readFileSync } from "node:fs";
import { savedWorkbookFile } from "../../scripts/release/workbooks";
import { applyUpdate, readSnapshot } from "../../taskpane/excel";
import { TEMPLATES } from "../../templates";
import { ROLES } from "../../templates/roles";
import { claimsIn, findWorkbooks, planUpdate } from "../../templates/update";
import { readStyles } from "../../xlsx/read/styles";
import { readWorkbook } from "../../xlsx/workbook";
import { Book } from "../support/host";
import { column, importInto, madeUpLog } from "../templates/hours/support";

const THREE_DAYS = { start: "2026-12-31", end: "2027-01-02" };
/** What each file was made with. */
const ANSWERS: Record<string, object> = {
  "acm0008-v08": { sources: ["CMM", "VAM", "CBM", "AMM"], years: 3, investment: true },
  "acm0008-v05": { sources: ["CMM", "CBM"], years: 3, nmhc: true, gridFactor: "calculated" },
  "ams-iii-w": { ...THREE_DAYS, purpose: "monitoring", hourly: true },
  "cbm-seeps": { years: 3, uses: ["FL", "ELEC", "GAS"], displaced: ["power", "gas"] },
  flare: { ...THREE_DAYS, span: "days", flareEfficiency: "measured" },
};
/** The files whose claim a correction lowers, and the words that say why. */
const LOWERED: Record<string, RegExp> = {
  "acm0008-v08": /Energy from a well's gas now waits/,
  "acm0008-v05": /Energy from a well's gas now counts at/,
  "cbm-seeps": /Electricity from gas beyond the free flow/,
};

/** The cells that format 1 coloured as the user's to fill, and that hold something. */
async function typedIn(bytes: Uint8Array) {
  const workbook = await readWorkbook(bytes);
  const styles = readStyles(workbook).cells;
  const fills: unknown[] = [ROLES.input.fill, ROLES.optional.fill];
  return workbook.sheets.flatMap(({ name, rows }) =>
    rows
      .flatMap((row) => row!.cells.flatMap((cell) => cell ?? []))
      .filter(({ style, value }) => fills.includes(styles[style].fill) && (value ?? null) !== null)
      .filter(({ row }) => !/^(First|Last)_day$/.test(`${rows[row]!.cells[0]?.value}`))
      .map(({ row, column, value }) => ({ sheet: name, row, column, rows: 1, columns: 1, value })),
  );
}

test.each(TEMPLATES.map(({ id }) => id))(
  "%s of format 1 updates with every entry in place",
  async (id) => {
    const bytes = readFileSync(savedWorkbookFile(1, id));
    const book = await Book.open(bytes);
    const snapshot = await readSnapshot();
    const [found] = findWorkbooks(snapshot);
    expect(found).toMatchObject({
      format: 1,
      open: [],
      answers: { ...ANSWERS[id], example: true },
    });

    const plan = planUpdate(snapshot, found);
    const summary = plan.changes.map(({ text }) => text).join("\n");
    expect(plan.changes.filter(({ kind }) => kind === "kept" || kind === "reference")).toEqual([]);
    await applyUpdate(plan);
    const updated = await readSnapshot();
    const typed = await typedIn(bytes);
    expect(typed.length).toBeGreaterThan(50);
    const misplaced = typed.filter((cell) => {
      const place = plan.follow(cell);
      const sheet = updated.sheets.find(({ name }) => name === place?.sheet);
      return sheet?.content(place!.row, place!.column) !== cell.value;
    });
    expect(misplaced.slice(0, 5)).toEqual([]);
    expect(book.errors()).toEqual([]);

    const [before, after] = [plan.before, claimsIn(updated, found)];
    expect([typeof before.total, after]).toEqual([
      "number",
      expect.objectContaining({ total: expect.any(Number) }),
    ]);
    if (id in LOWERED) {
      expect(after.total).toBeLessThan(before.total as number);
      expect(summary).toMatch(LOWERED[id]);
      book.set("As_printed", "yes");
      expect(book.value("Claimed_reductions")).toBe(before.total);
    } else expect(after.total).toBeCloseTo(before.total as number, 9);
    expect(findWorkbooks(updated)).toMatchObject([{ format: 2, answers: found.answers }]);
  },
);

test("a workbook of format 1 takes a log without an update", async () => {
  const book = await Book.open(readFileSync(savedWorkbookFile(1, "ams-iii-w")));
  const log = madeUpLog(Array(8).fill([1000, 50, 900])).replaceAll("2024-03-01", "2026-12-31");
  await importInto(book, log, "flare", { stamp: "start" }, { filled: "replace" });
  // 1,000 m³ at 50% and 0.716 kg/m³.
  expect(column(book, "Flare_methane", 2)).toEqual([
    expect.closeTo(358, 9),
    expect.closeTo(358, 9),
  ]);
  expect(book.values("Firedamp_template")).toEqual([["ams-iii-w"], [1]]);
});
