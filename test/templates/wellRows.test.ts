/** More wells than the sheet has rows for. */
import { applyUpdate, readSnapshot } from "../../taskpane/excel";
import { ACM0008_V05 } from "../../templates/acm0008v05";
import type { WorkbookDescription } from "../../templates/description";
import { CLAIM_NAME, RESULTS_NAME, VERDICT_NAME } from "../../templates/frame";
import { describeBeside } from "../../templates/template";
import { findWorkbooks, planUpdate } from "../../templates/update";
import { cellAddress, onSheet, parseArea } from "../../xlsx/addresses";
import { cellsOf } from "./support/cells";
import { insertRow } from "./support/insertRow";
import { near, opened, type Scaffold } from "./support/scaffold";

function withWell(mine: Scaffold, row: number): Scaffold {
  const well = ["New", 38_512_900, 3_952_330, 8, 6, 14, 5, 2028, null];
  mine.book.set(onSheet("Wells", cellAddress(row, 0)), [well]);
  mine.book.set(onSheet("Wells", cellAddress(row, well.length + 1)), [[300, 200, 100]]);
  return mine;
}

const reductions = ({ book }: Scaffold) =>
  book.values(RESULTS_NAME).flatMap((row) => (typeof row[5] === "number" ? [row[5]] : []));

describe.each(["own", "pooled"])("a well beyond the spare rows, with %s meters", (wellMeters) => {
  const answers = { example: true, years: 2, start: "2027-04-01", sources: ["CMM", "CBM"] };
  const before = describeBeside(ACM0008_V05, { ...answers, wellMeters });
  const { row, rows } = parseArea(before.names.find(({ name }) => name === "Wells_name")!.range)!;
  const last = row + rows - 1;
  const open = async (description: WorkbookDescription) =>
    (await opened(description)).type({ "MM_ELEC,y": 9000 });

  test("earns what it does in a spare row, once an update has added its row", async () => {
    const expected = reductions(withWell(await open(before), last));
    const mine = await open(before);
    expect(reductions(mine)).not.toEqual(near(expected, 0));
    const snapshot = await readSnapshot();
    const [found] = findWorkbooks(snapshot);
    await applyUpdate(planUpdate(snapshot, found, { ...found.answers, wells: rows }));
    expect(reductions(withWell(mine, last + 2))).toEqual(near(expected, 6));
    expect(mine.book.value(VERDICT_NAME)).toBe("OK");
  });

  test("earns nothing in a row that is inserted by hand, whichever blocks got one too", async () => {
    const ends = cellsOf(before.sheets.find(({ name }) => name === "Zones")!)
      .filter(({ content }) => content === "No.")
      .map((heading) => heading.row + rows);
    for (const some of [ends.slice(0, 1), ends.toReversed()]) {
      const wider = insertRow(before, "Wells", last, "copy");
      const grown = some.reduce((all, end) => insertRow(all, "Zones", end, "copy"), wider);
      const mine = withWell(await open(grown), last);
      expect([mine.total("ER_y"), mine.book.value(CLAIM_NAME)]).toEqual(["incomplete", "FAILED"]);
      expect(mine.check(/row can be used/)).toMatch(/Update this workbook/);
    }
  });
});
