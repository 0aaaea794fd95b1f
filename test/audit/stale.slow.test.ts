/** Made-up workbooks with wrong stored results, and what LibreOffice shows in their copies. */
import { plainCopy } from "../../audit";
import { readWorkbook, type Workbook } from "../../xlsx/workbook";
import { agrees, resaved, valuesIn } from "../support/libreoffice";
import { describeWith } from "../support/programs";
import { down, spilling, type Cells, type Content } from "./book";
import { savedByExcel, verdict } from "./copies";

type Case = [formula: string, right: number | string | boolean, wrong: number | string | boolean];

/** A1:A3 hold 1000, 2000 and 500, and B1:B3 "ab", "cd" and 1 March 2028. */
const CASES: Case[] = [
  ["WEEKDAY(B3)", 4, 5],
  ["YEAR(B3-61)", 2027, 2028],
  ["NETWORKDAYS(B3,B3+6)", 5, 7],
  ['MATCH("c*",B1:B2,0)', 2, 1],
  ["LOOKUP(1500,A1:A2)", 1000, 2000],
  ["STDEVP(A1:A2)", 500, 400],
  ["SUBTOTAL(9,A1:A3)", 3500, 3000],
  ['SUM(INDIRECT("A1:A2"))', 3000, 3500],
  ["SUM(OFFSET(A1,1,0,2))", 2500, 3000],
  ["SUM(Data:Data!A1:A2)", 3000, 1000],
  ["IF(TODAY()>40000,1,2)", 1, 2],
  ["IRR({-100,121})", 0.21, 0.1],
  ["A1>A2", false, true],
  ["(A1>A2)*1", 0, 1],
  ["A9", 0, 7],
  ["A1/A9", "#DIV/0!", 7],
  ["A1+1", 1001, "#N/A"],
  ["A1*1000+0.5", 1_000_000.5, 1_000_000],
  ["A1/1E+10", 1e-7, 3e-7],
  ['UPPER(B1)&""', "AB", "OK"],
  ['IF(STDEVP(A1:A2)<100,"OK","FAILED")', "FAILED", "OK"],
];

const stale = (formula: string, value: unknown): Content => ({ formula, value });
const isNumeric = ([, right, wrong]: Case) =>
  typeof right === "number" && typeof wrong === "number";

const BOOKS: Record<string, [Cells, settings?: string]> = {
  ...Object.fromEntries(
    CASES.map(([formula, , wrong]) => {
      const twice = typeof wrong === "string" ? 0 : 2 * Number(wrong);
      const C1 = down(stale(formula, wrong), stale("IFERROR(2*C1,0)", twice), stale("A1+A2", 3000));
      return [formula, [{ B1: down("ab", "cd", 46813), C1 }]];
    }),
  ),
  call: [{ B1: stale("STDEVP(A1:A2)", 1000), C1: spilling("FLARE.PEHOURLY(B1,0)", "C1", 21) }],
  array: [
    {
      B1: down({ formula: "MOD(A1:A2,300)", f: { t: "array", ref: "B1:B2" }, value: 100 }, 7),
      C1: stale("B2*2", 14),
    },
  ],
  shared: [
    {
      B1: down(
        { formula: "MOD(A1,300)", f: { t: "shared", ref: "B1:B2", si: "0" }, value: 100 },
        { formula: "", f: { t: "shared", si: "0" }, value: 7 },
      ),
    },
  ],
  grown: [
    {
      B1: down(spilling("FLARE.METHANE(A1:A3,1,1)", "B1:B2", 1000), 2000),
      C1: stale("SUM(B3:B9)+1", 1),
    },
  ],
  table: [
    {
      C1: stale("A1*3", 3000),
      B2: down(1, 2),
      C2: down({ formula: "", f: { t: "dataTable", ref: "C2:C3", r1: "A1" }, value: 7 }, 8),
      D1: stale("SUM(C2:C3)", 15),
    },
  ],
  manual: [{ C1: down(stale("STDEVP(A1:A2)", 7), stale("A1+1", 1001)) }, 'calcMode="manual"'],
  rounding: [{ C1: stale("A1/8", 7) }, 'fullPrecision="0"'],
  iterating: [
    {
      C1: down(stale("A1/8", 7), stale("C3/2+A1", 7), stale("ROUND(C2,-1)", 10), stale("C3+1", 11)),
    },
    'iterate="1"',
  ],
  sound: [{ C1: down(stale("STDEVP(A1:A2)", 500), stale('UPPER("a")', "A"), stale("C1/2", 250)) }],
  lacking: [{ C1: down(stale("_xlfn.LATEST(A1)", 500), stale("IFERROR(C1,0)", 500)) }],
  hidden: [{ C1: stale("IFERROR(_xlfn.LATEST(A1),0)", 500) }],
  newer: [{ C1: down(stale("_xlfn.XMATCH(500,A1:A3)", 3), stale("IFERROR(C1*2,0)", 6)) }],
  other: [
    { C1: down(stale("_xldudf_OTHER_ADD(1,2)", 3), spilling("FLARE.PEHOURLY(A1,0)", "C2", 21)) },
  ],
};

describeWith("LibreOffice", "the copy, opened and not recalculated", () => {
  const opened: Record<string, Workbook> = {};
  let original: Workbook;

  beforeAll(async () => {
    const files = Object.values(BOOKS).map(([cells, settings]) => savedByExcel(cells, settings));
    const copies = await Promise.all(files.map(async (file) => (await plainCopy(file)).bytes));
    const asking = 'fullCalcOnLoad="1" forceFullCalc="1"';
    const control = savedByExcel({ C1: { formula: "A1", f: { ca: "1" }, value: 7 } }, asking);
    const all = await Promise.all(resaved(control, ...copies).map((file) => readWorkbook(file)));
    original = all[0];
    Object.keys(BOOKS).forEach((name, index) => (opened[name] = all[index + 1]));
  });

  test("whereas an original shows its stored result, though it asks to be calculated", () => {
    expect(valuesIn(original, "C1")).toEqual([[7]]);
  });

  test.each(CASES)("=%s shows %p, not %p", (...each) => {
    const [formula, right] = each;
    const [[shown], [twice], [sound]] = valuesIn(opened[formula], "C1:C3");
    expect([agrees(shown, right, 0) ? right : shown, sound]).toEqual([right, 3000]);
    if (isNumeric(each)) expect(agrees(twice, 2 * Number(right), 0)).toBe(true);
  });

  test.each<[string, string, number[]]>([
    ["call", "B1:C1", [500, 10.5]],
    ["array", "B1:C1", [100, 400]],
    ["shared", "B1:B2", [100, 200]],
    ["grown", "B1:C1", [1000, 501]],
    ["manual", "C1:C2", [500, 1001]],
    ["rounding", "C1", [125]],
    ["iterating", "C1", [125]],
  ])("%s: %s shows %p", (name, cells, right) => {
    expect(valuesIn(opened[name], cells).flat()).toEqual(right);
  });

  test("a call that the add-in calculated from a stale cell does not tie out", () => {
    expect(verdict(opened.call, /^Results are the add-in's/)).toBe("changed");
  });

  test.each([
    ["sound", "OK"],
    ["manual", "changed"],
    ["lacking", "changed"],
    ["hidden", "changed"],
  ])("%s: the results that LibreOffice calculated are %s", (name, expected) => {
    expect(verdict(opened[name], /^Other results are as saved/)).toBe(expected);
  });

  test.each([
    ["other", "C1", 3],
    ["newer", "C2", 6],
    ["table", "D1", 15],
    ["iterating", "C4", 11],
  ])("%s: %s keeps %p, under a verdict that is not OK", (name, cell, stored) => {
    expect(valuesIn(opened[name], cell)).toEqual([[stored]]);
    expect(verdict(opened[name], /^Results are up to date/)).toBe("not known");
  });
});
