/** The verifier's copy keeps a fit's curve as values, so its checks must notice when that is stale. */
import { plainCopy } from "../../../audit";
import type { Workbook } from "../../../xlsx/workbook";
import { book, down, spilling } from "../../audit/book";
import { values } from "../../support/cells";
import { recalculated, valuesIn, withCells } from "../../support/libreoffice";
import { describeWith } from "../../support/programs";

const YEARS = [0.5, 1, 1.5, 2, 3, 4];
const MINES: Record<string, [flows: number[], initial?: number]> = {
  Noisy: [[13_150, 10_320, 9170, 7980, 7010, 6090]],
  Held: [[13_150, 10_320, 9170, 7980, 7010, 6090], 20_000],
  Exponential: [YEARS.map((t) => 9000 * Math.exp(-0.4 * t))],
  Nearly: [YEARS.map((t) => 9000 * Math.exp(-0.4 * t + 1e-8 * t * t))],
  Concave: [[1000, 950, 880, 800, 600, 350]],
};

describeWith("LibreOffice", "AMM.FIT as native formulas", () => {
  let books: Workbook[];

  beforeAll(async () => {
    const sheets = Object.entries(MINES).map(([name, [flows, initial]]) => {
      const call = spilling(`AMM.FIT(A1:A6,B1:B6${initial ? ",C1" : ""})`, "D1:J1");
      return [name, { A1: down(...YEARS), B1: down(...flows), C1: initial ?? null, D1: call }];
    });
    const { bytes } = await plainCopy(book(Object.fromEntries(sheets)));
    const changes = Object.entries(MINES).map(([name, [flows]]) => [
      `${name}!B3`,
      flows[2] * 1.001,
    ]);
    books = await recalculated(bytes, await withCells(bytes, Object.fromEntries(changes)));
  }, 600_000);

  /** The verdicts in a call's section of the working sheet. */
  function checksOf(workbook: Workbook, name: string) {
    const { rows } = workbook.sheets.find((sheet) => sheet.name === "Working")!;
    let section = "";
    return valuesIn(workbook, `Working!A1:B${rows.length}`).flatMap(([label, value]) => {
      if (String(label).endsWith("AMM.FIT")) section = label;
      return section.includes(`${name}!`) && /^No change of/.test(label) ? [value] : [];
    });
  }

  test.each(Object.keys(MINES))("%s: its checks pass until one flow changes by 0.1%%", (name) => {
    const [flows, initial] = MINES[name];
    const expected = values("AMM.FIT", down(...YEARS), down(...flows), initial);
    expect(valuesIn(books[0], `${name}!D1:J1`)).toEqual([
      expected.map((n) => expect.closeTo(n, 5)),
    ]);
    expect(checksOf(books[0], name)).toEqual(Array(initial ? 2 : 3).fill("OK"));
    expect(checksOf(books[1], name)).toContain("FAILED");
  });
});
