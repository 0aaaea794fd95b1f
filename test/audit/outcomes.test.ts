/** Calls that cannot simply become a formula: what the copy keeps, lists and watches. */
import { plainCopy } from "../../audit";
import { cellAt } from "../../xlsx/sheet";
import { readWorkbook, type Workbook } from "../../xlsx/workbook";
import { version } from "../../package.json";
import { INTERPRETATIONS } from "../../src/interpretations";
import { recalculated, regionIn, valuesIn, withCells } from "../support/libreoffice";
import { describeWith } from "../support/programs";
import { book, down, spilling, stored, type BookOptions, type Cells } from "./book";
import { repairsFor } from "./repairs";

const FLOWS = { A1: down(1000, 2000, 500) };

async function copyOf(cells: Cells, options?: BookOptions) {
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

const listIn = (workbook: Workbook) => valuesIn(workbook, "'About this copy'!A1:H90");
const verdict = (workbook: Workbook, label: RegExp) =>
  listIn(workbook).find(([text]) => label.test(text))![1];

test("the formulas are those that a person would write", async () => {
  const { formula } = await copyOf(
    {
      B1: down(0.9, 0.5, 0),
      C1: spilling("FLARE.PEHOURLY(A1:A3,B1:B3,GWP)", "C1"),
      D1: spilling("FLARE.METHANE(A1:A3,$B$1)", "D1:D3"),
      F1: 28,
    },
    { names: { GWP: "Data!$F$1" } },
  );
  expect(formula("C1")).toBe("SUMPRODUCT(A1:A3*(1-B1:B3))*GWP/1000");
  expect(formula("D3")).toBe("A3*$B$1*0.716");
});

test("the list has the version, each call as it was written, and the interpretations that apply", async () => {
  const { workbook } = await copyOf({ C1: spilling('FLARE.EFFICIENCY("open",20)', "C1", 0.5) });
  const texts = listIn(workbook).flat().join("\n");
  expect(texts).toContain(`Firedamp ${version}`);
  expect(texts).toContain('FLARE.EFFICIENCY("open",20)');
  const interpretations = INTERPRETATIONS.flatMap(({ interpretations }) => interpretations);
  const listed = interpretations.filter(({ applied }) => texts.includes(applied));
  expect(listed.length).toBeGreaterThan(0);
  expect(listed).toEqual(
    interpretations.filter(({ functions }) => functions.includes("FLARE.EFFICIENCY")),
  );
});

test.each([
  [
    "a range that only calculating would size",
    "_xlfn._xlws.FILTER(A1:A3,A1:A3>0)",
    /size of methane_kg_h/,
  ],
  ["another workbook's range", "[1]Log!A1:A3", /another file/],
  ["an INDIRECT that would read the wrong sheet", "SUM(INDIRECT(ADDRESS(1,1)))", /INDIRECT/],
  ["a LAMBDA", "_xlfn.MAP(A1:A3,_xlfn.LAMBDA(_xlpm.x,_xlpm.x))", /LAMBDA/],
])("a call on %s keeps its value, marked and with the reason", async (_, argument, reason) => {
  const formula = `FLARE.PEHOURLY(${argument},0.9)`;
  const copy = await copyOf({ C1: spilling(formula, "C1", 7.35), C2: spilling(formula, "C2") });
  expect(copy.outcomes).toEqual(["Data!C1 kept", "Data!C2 error"]);
  expect(copy.calls[0].note).toMatch(reason);
  expect(copy.calls[1].note).toMatch(/calculate and save it in Excel/);
  const kept = copy
    .formula("C1")!
    .match(/Working![$\w]+/g)!
    .at(-1)!;
  expect(valuesIn(copy.workbook, kept)).toEqual([[7.35]]);
  expect(listIn(copy.workbook).flat()).toContain(copy.calls[0].note);
});

test("a formula too long even with its calls laid out keeps its value", async () => {
  const formula = Array(300)
    .fill("FLARE.METHANE(A1:A2,0.123456789012345,0.716123456789)")
    .join("+");
  const { calls } = await copyOf({ C1: spilling(formula, "C1:C2", 1), C2: 2 });
  expect(calls[0]).toMatchObject({
    outcome: "kept",
    note: expect.stringMatching(/longer than Excel/),
  });
});

test("a call that showed an error stays one, whatever the reason was", async () => {
  const { outcomes, formula } = await copyOf({
    C1: spilling("FLARE.METHANE(XIRR(A1:A3,A1:A3),1)", "C1", "#VALUE!"),
    D1: spilling("FLARE.METHANE(A1:A3,1)*2", "D1", "#VALUE!"),
    D2: "In the way",
  });
  expect(outcomes).toEqual(["Data!C1 error", "Data!D1 error"]);
  expect([formula("C1"), formula("D1"), formula("D2")]).toEqual(["#VALUE!", "#VALUE!", undefined]);
});

test("what no formula of ours can replace is left, and listed", async () => {
  const rule = `<cfRule type="expression" priority="1"><formula>A1&gt;${stored("GAS.DENSITY(0)")}</formula></cfRule>`;
  const { outcomes, formula } = await copyOf(
    { C1: spilling("OTHER.SUM(A1)", "C1", 1) },
    { after: { Data: `<conditionalFormatting sqref="A1:A3">${rule}</conditionalFormatting>` } },
  );
  expect(outcomes).toEqual(["Data!A1:A3 left", "Data!C1 left"]);
  expect(formula("C1")).toBe("_xldudf_OTHER_SUM(A1)");
});

test("a reference to the user's own spill stays one, beside a shared reference to ours", async () => {
  const f = { t: "shared", si: "0" };
  const { formula } = await copyOf({
    C1: [[spilling("A1:A3*2", "C1:C3"), spilling("FLARE.METHANE(A1:A3,1)", "D1:D3")]],
    C5: [
      [
        { formula: "SUM(_xlfn.ANCHORARRAY(C1))", f: { ...f, ref: "C5:D5" } },
        { formula: "", f },
      ],
    ],
    C6: "=MAX(_xlfn.ANCHORARRAY(C1))",
  });
  expect(["C5", "D5", "C6"].map(formula)).toEqual([
    "SUM(_xlfn.ANCHORARRAY(C1))",
    "SUM($D$1:$D$3)",
    "MAX(_xlfn.ANCHORARRAY(C1))",
  ]);
});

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

  beforeAll(async () => {
    const files: Uint8Array[] = [];
    for (const [cells, changes] of Object.values(BOOKS)) {
      const { bytes } = await copyOf(cells);
      files.push(bytes, await withCells(bytes, changes));
    }
    const results = await recalculated(...files);
    Object.keys(BOOKS).forEach((name, index) => {
      [before[name], after[name]] = results.slice(2 * index);
    });
  }, 600_000);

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
