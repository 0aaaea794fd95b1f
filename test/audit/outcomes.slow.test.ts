/** What the copy watches, once LibreOffice has opened it. */
import { checkWorkbook, plainCopy } from "../../audit";
import { readWorkbook, type Workbook } from "../../xlsx/workbook";
import { resaved, valuesIn, withCells, withoutCachedValues } from "../support/libreoffice";
import { describeWith } from "../support/programs";
import { down, spilling, type Cells } from "./book";
import { copyOf, savedByExcel, verdict } from "./copies";

describeWith("LibreOffice", "after a change in the copy", () => {
  const years = [1, 2, 3, 5, 8, 12];
  const BOOKS: Record<string, [Cells, Record<string, unknown>]> = {
    unrun: [
      {
        C1: spilling("FLARE.METHANE(_xlfn.ANCHORARRAY(D1),1,1)", "C1", "#NAME?"),
        D1: spilling("FLARE.METHANE(A1:A3,0.5,1)", "D1", "#NAME?"),
        E1: { formula: "SUM(_xlfn.ANCHORARRAY(C1))", value: "#NAME?" },
      },
      { A3: 700 },
    ],
    waiting: [
      {
        B1: "no",
        C1: spilling('IF(B1="yes",FLARE.METHANE(A1:A3,1,1),"wait")', "C1", "wait"),
        D1: { formula: "SUM(_xlfn.ANCHORARRAY(C1))", value: 0 },
        E1: spilling("FLARE.PEHOURLY(_xlfn.ANCHORARRAY(C1),0)", "E1", "#VALUE!"),
      },
      { B1: "yes" },
    ],
    grown: [
      {
        B1: down(spilling("A1:A2", "B1:B2", 1000), 2000),
        C1: spilling("FLARE.PEHOURLY(A:A,0)", "C1", 73.5),
        C2: spilling("FLARE.PEHOURLY(A:A*1,0)", "C2", 73.5),
        C3: spilling("FLARE.PEHOURLY(OFFSET(A1,0,0,COUNT(A:A)),0)", "C3", 73.5),
        C4: spilling("FLARE.PEHOURLY(_xlfn.ANCHORARRAY(B1),0)", "C4", 63),
        C5: spilling('FLARE.PEHOURLY(INDIRECT("A1:A"&D1),0)', "C5", 73.5),
        D1: 3,
      },
      { A20: 1, B3: 500, D1: 2 },
    ],
    other: [
      {
        C1: spilling("FLARE.PEHOURLY(A1:A3,0)", "C1", 73.5),
        C2: spilling("OTHER.ADD(1,2)", "C2", 3),
      },
      {},
    ],
    kept: [
      { C1: spilling("FLARE.PEHOURLY(_xlfn._xlws.FILTER(A1:A3,A1:A3>0),0.9)", "C1", 7.35) },
      { A2: 2001 },
    ],
    text: [{ C1: spilling("FLARE.PEHOURLY(A1:A3,0)", "C1", 73.5) }, { A2: "2000" }],
    fit: [
      {
        B1: years.map((year) => [year, 9000 / (1 + 0.5 * 0.4 * year) ** 2]),
        E1: spilling("AMM.FIT(B1:B6,C1:C6)", "E1"),
      },
      { C2: 5000 },
    ],
  };
  const [before, after]: Record<string, Workbook>[] = [{}, {}];
  let staleCopy: Uint8Array;
  let opened: Workbook;

  beforeAll(async () => {
    const files: Uint8Array[] = [];
    for (const [cells, changes] of Object.values(BOOKS)) {
      const { bytes } = await copyOf(cells);
      files.push(bytes, await withCells(bytes, changes));
    }
    const stale = savedByExcel({
      C1: spilling("FLARE.PEHOURLY(A1:A3,0)", "C1", 5),
      C2: { formula: "C1*2", value: 10 },
      C3: { formula: "MEDIAN(C1:C2)", value: 7.5 },
    });
    staleCopy = (await plainCopy(stale)).bytes;
    const bare = await Promise.all(files.map(withoutCachedValues));
    const results = await Promise.all(
      resaved(...bare, staleCopy).map((each) => readWorkbook(each)),
    );
    opened = results.at(-1)!;
    Object.keys(BOOKS).forEach((name, index) => {
      [before[name], after[name]] = results.slice(2 * index);
    });
  }, 600_000);

  test("a stale result, and all that reads it, is right as the copy opens", async () => {
    // 3,500 kg, unburnt, at a GWP of 21.
    expect(valuesIn(opened, "C1:C3")).toEqual(down(73.5, 147, 110.25));
    expect(verdict(opened, /add-in's$/)).toBe("OK");
    expect(await checkWorkbook(staleCopy)).toEqual([]);
  });

  test("another add-in's call does not turn the verdict", () => {
    expect(verdict(before.other, /add-in's$/)).toBe("OK");
  });

  test("spills that were saved before the add-in ran are read whole", () => {
    expect(valuesIn(before.unrun, "E1")).toEqual([[1750]]);
    expect(valuesIn(after.unrun, "E1")).toEqual([[1850]]);
  });

  test("a spill that was waiting fills its cells, and what read one cell of it is flagged", () => {
    expect(valuesIn(before.waiting, "C1:C3").flat().join("")).toBe("wait");
    expect(valuesIn(after.waiting, "C1:C3")).toEqual(down(1000, 2000, 500));
    expect([before, after].map((each) => verdict(each.waiting, /layout hold/))).toEqual([
      "OK",
      "FAILED",
    ]);
  });

  test("a range that outgrows its layout gives #N/A, and no number", () => {
    expect(valuesIn(before.grown, "C1:C5")).toEqual(down(73.5, 73.5, 73.5, 63, 73.5));
    expect(valuesIn(after.grown, "C1:C5").flat()).toEqual(Array(5).fill("#N/A"));
  });

  test("a kept result gives #N/A once a cell that it was made from changes", () => {
    expect([before, after].map((each) => valuesIn(each.kept, "C1")[0][0])).toEqual([7.35, "#N/A"]);
  });

  test("text typed over a number is flagged", () => {
    expect([before, after].map((each) => verdict(each.text, /are numbers/))).toEqual([
      "OK",
      "FAILED",
    ]);
  });

  test("a fit keeps its curve, whose checks fail once a reading is changed", () => {
    const curve = [9000, 0.5, 0.4].map((value) => expect.closeTo(value, 4));
    expect(valuesIn(before.fit, "E1:G1")).toEqual([curve]);
    expect(valuesIn(after.fit, "E1:G1")).toEqual([Array(3).fill("#N/A")]);
    expect([before, after].map((each) => verdict(each.fit, /Kept values/))).toEqual([
      "OK",
      "FAILED",
    ]);
  });
});
