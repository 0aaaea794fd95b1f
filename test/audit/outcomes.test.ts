/** Calls that cannot simply become a formula: what the copy keeps and lists. */
import { version } from "../../package.json";
import { INTERPRETATIONS } from "../../src/interpretations";
import { valuesIn } from "../support/libreoffice";
import { down, spilling, stored } from "./book";
import { copyOf, listIn } from "./copies";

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
