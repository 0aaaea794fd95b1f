/** Results that a file stores but its inputs do not give, and calls in the forms that files have. */
import { strFromU8, unzipSync } from "fflate";
import { checkWorkbook, plainCopy, resultsSummary, whyStale } from "../../audit";
import { readWorkbook, type Workbook } from "../../xlsx/workbook";
import { valuesIn } from "../support/libreoffice";
import { book, bookParts, down, MAIN, RELATIONSHIPS, spilling, zipped, type Cells } from "./book";
import { copyOf, listIn, savedByExcel } from "./copies";
import { unconfirmedIn } from "./confirmed";
import { repairsFor } from "./repairs";

/** 3,500 kg, unburnt, at a GWP of 21: 73.5 t. */
const CALL = "FLARE.PEHOURLY(A1:A3,0)";
const why = async (cells: Cells, settings?: string) =>
  whyStale(await readWorkbook(savedByExcel(cells, settings)));
const copied = async (cells: Cells, settings?: string) => {
  const copy = await plainCopy(savedByExcel(cells, settings));
  expect(repairsFor(copy.bytes)).toEqual([]);
  return { ...copy, workbook: await readWorkbook(copy.bytes) };
};
const sumByAddIn = (copy: Workbook, cells: string) =>
  listIn(copy).find(([place]) => place === cells)![4];

test.each<[string, number | string, number | string]>([
  ["A1*2+A2", 4000, 3000],
  ["SUMPRODUCT(A1:A3,A1:A3)", 5_250_000, 1],
  ['SUMIFS(A1:A3,A1:A3,">=1000")', 3000, 3500],
  ['COUNTIF(A1:A3,"<>500")', 2, 3],
  ['COUNTIF(A:A,">500")+SUM(A:A)', 3502, 3503],
  ["ROUNDDOWN(A3/3,1)", 166.6, 166.7],
  ['IF(0.1+0.2=0.3,"OK","FAILED: "&A3)', "OK", "FAILED: 500"],
  ["VLOOKUP(2000,A1:A3,1,FALSE)", 2000, 1000],
  ["VLOOKUP(1500,A1:A2,1)", 1000, 2000],
  ["HLOOKUP(1000,A1:A3,3,0)", 500, 2000],
  ["INDEX(A1:A3,MATCH(2000,A1:A3,0)+1)", 500, 2000],
  ["IFERROR(MATCH(7,A1:A3,0),-1)", -1, 1],
  ["_xlfn.XLOOKUP(1000,A1:A2,A2:A3)", 2000, 500],
  ["_xlfn.XLOOKUP(1000,A1:A2,A2:A3,7)+_xlfn.XLOOKUP(5,A1:A2,A2:A3,7)", 2007, 2000],
  ['MATCH("c?~*(*",{"cd*","CD*(e"},0)', 2, 1],
  ['COUNTIF(A1:A3,">"&999.5)', 2, 3],
  ["SUMPRODUCT(SUMIF(A1:A3,A1:A2,A1:A3))", 3000, 3500],
  ['AVERAGEIFS(A1:A3,A1:A3,"<2000")', 750, 1500],
  ["LARGE(A1:A3,3)+MEDIAN(A1:A2)*SIGN(-A1)", -1000, 2000],
  ["ROWS(A1:A3)*10+COLUMNS(A1:B3)", 32, 23],
  ['MID(TRIM(" a  bc "),3,9)', "bc", "c"],
  ["NPV(0.25,A1:A2)", 2080, 2600],
  ["EDATE(DATE(2028,1,31),1)", 46812, 46814],
  ["EOMONTH(46813,-1)", 46812, 46813],
  ["YEAR(46812)*10000+MONTH(46812)*100+DAY(46812)", 20280229, 20280301],
  ['A3/8&" t"', "62,5 t", "62.4 t"],
])("=%s is fresh at %p and stale at %p", async (formula, right, wrong) => {
  expect(await why({ C1: { formula, value: right } })).toBeUndefined();
  expect(await why({ C1: { formula, value: wrong } })).toMatch(/^Data!C1 shows .* Ctrl\+Alt\+F9/);
});

test("a search of an unsorted list, or for a rate, is not judged", async () => {
  expect(await why({ C1: { formula: "MATCH(1500,A1:A3)", value: 3 } })).toBeUndefined();
  expect(await why({ C1: { formula: "IRR({-100,121})", value: 0.1 } })).toBeUndefined();
});

test.each<[string, number]>([
  ['COUNTIF(A:A,"<>500")', 2 ** 20 - 1],
  ["COUNTBLANK(A:A)", 2 ** 20 - 3],
  ['SUMPRODUCT(--(A:A=""))', 2 ** 20 - 3],
  ["AVERAGE(A1:A3,)", 875],
  ["MIN(A1:A3,)", 0],
  ['IF("é"<"f",1,2)', 1],
  ["IFERROR((-8)^(1/3),0)", -2],
  ["IFERROR(0^0,7)", 7],
  ["IFERROR(SUMPRODUCT(A1:A2,{1,2}),0)", 0],
])("=%s is not called stale at Excel's %p", async (formula, value) => {
  expect(await why({ C1: { formula, value } })).toBeUndefined();
});

test("results that are missing, or calculated by hand, cannot be relied on", async () => {
  expect(await why({ C1: "=A1" })).toMatch(/C1 was not calculated/);
  expect(await why({ C1: spilling(CALL, "C1", "#BUSY!") })).toMatch(/C1 was not calculated/);
  expect(await why({}, 'calcMode="manual"')).toMatch(/set to manual/);
});

test("a workbook that rounds to the digits shown is not stale", async () => {
  expect(await why({ C1: { formula: "A1/3", value: 333 } }, 'fullPrecision="0"')).toBeUndefined();
});

test("the copy stores no stale result, and ties out to the fresh ones", async () => {
  const { workbook, staleResults } = await copied({
    B1: { formula: "STDEVP(C2:C3)", value: 10 },
    C1: spilling(CALL, "C1", 5),
    C2: { formula: "C1*2", value: 10 },
    D1: spilling(CALL, "D1", "#NAME?"),
    D2: { formula: "STDEVP(D1)", value: "#NAME?" },
    E1: { formula: "STDEVP(A1:A3)", value: 7 },
  });
  expect(valuesIn(workbook, "B1:E2").flat()).toEqual(Array(8).fill(null));
  expect(sumByAddIn(workbook, "Data!C1:D1")).toBe(2 * 73.5);
  expect(staleResults).toBe(2);
});

test.each(["A1*2", "HLOOKUP(1000,A1:A3,2,FALSE)"])(
  "a call on a stale =%s is calculated from the fresh one",
  async (formula) => {
    const { workbook } = await copied({
      B1: { formula, value: 1000 },
      C1: spilling("FLARE.PEHOURLY(B1,0)", "C1", 21),
    });
    expect(valuesIn(workbook, "B1:C1")).toEqual([[null, null]]);
    expect(sumByAddIn(workbook, "Data!C1")).toBe(42);
  },
);

test("a spill that waits for its inputs is converted, though it depends on a stale cell", async () => {
  const { calls } = await copied({
    B1: { formula: "A1", value: 1 },
    C1: spilling('IF(B1<0,FLARE.METHANE(A1:A3,1,1),"wait")', "C1", "wait"),
  });
  expect(calls.map(({ outcome }) => outcome)).toEqual(["converted"]);
});

test("under manual calculation the copy stores what it confirms, and keeps no other", async () => {
  const { workbook, calls } = await copied(
    {
      C1: down(
        spilling(CALL, "C1", 73.5),
        { formula: "STDEVP(A1:A3)", value: 7 },
        spilling("FLARE.PEHOURLY(_xlfn._xlws.FILTER(A1:A3,A1:A3>0),0)", "C3", 5),
      ),
    },
    'calcMode="manual"',
  );
  expect(valuesIn(workbook, "C1:C3")).toEqual(down(73.5, null, null));
  expect(calls[1]).toMatchObject({ outcome: "error", note: expect.stringMatching(/automatic/) });
});

describe("the copy stores only what is confirmed", () => {
  const holding = (formula: string, value: unknown) => ({ formula, value });

  test.each<[string, unknown, unknown]>([
    ["A1>A2", false, true],
    ["A1/A9", "#DIV/0!", 7],
    ["A1+1", 1001, "#N/A"],
    ["A9", 0, 7],
    ["IFERROR(INDEX(A1:A3,MATCH(1/0,A1:A3,0)),7)", 7, 1000],
    ["0.1+0.2-0.3", 0, 1e-9],
    ['IFERROR(2*"none",7)', 7, 0],
    ["A1*1000+0.5", 1_000_000.5, 1_000_000],
    ["A1/1E+10", 1e-7, 3e-7],
    ["IRR({-100,121})", 0.21, 0.2100001],
    ['IFERROR(IRR(A1:A3),"none")', "none", 0.1],
    // With one degree of freedom t is a tangent, and with two, p √(2 / (1 − p²)).
    ["TINV(0.05,1)", Math.tan(0.475 * Math.PI), 12.7],
    ["TINV(0.05,2)", 0.95 * Math.sqrt(2 / (1 - 0.95 ** 2)), 4.3],
    ["ROUND(TINV(0.05,9),3)+ROUND(TINV(0.1,30),3)", 2.262 + 1.697, 3.96],
    ['SUM(INDIRECT("A1:A2"),OFFSET(A1,2,0))', 3500, 3000],
  ])("=%s at %p, and not at %p", async (formula, right, wrong) => {
    const { workbook, unstoredResults } = await copied({
      C1: down(holding(formula, right), holding(formula, wrong)),
    });
    expect([valuesIn(workbook, "C1:C2"), unstoredResults]).toEqual([down(right as any, null), 1]);
  });

  test.each<[string, unknown]>([
    ["STDEVP(A1:A2)", 500],
    ["SUM(A1,TRUE)", 1000],
    ["INDEX(A1:A2,3)", 500],
    ["ROWS(A:A)", 3],
    ["_xlfn.MAXIFS(A1:A3,A1:A3,500)", 500],
  ])("not =%s, nor what reads it", async (formula, value) => {
    const copy = await copied({
      C1: down(holding(formula, value), holding("C1*0", 0), holding("A1+1", 1001)),
    });
    expect(valuesIn(copy.workbook, "C1:C3")).toEqual(down(null, null, 1001));
    expect(resultsSummary(copy)).toMatch(/^The copy stores only .* 2 cells are .* Protected View/);
    expect(listIn(copy.workbook).flat()).toContain(resultsSummary(copy));
  });

  test("not a difference that makes a slight error large", async () => {
    const C1 = down(holding("A1*1E+9+1", 1e12), holding("C1-1E+12", 0));
    expect(valuesIn((await copied({ C1 })).workbook, "C2")).toEqual([[null]]);
  });

  test.each([
    ['IF(B1="B1",1,0)', 'IF(B2="B2",1,0)', null],
    ["COUNT(7:7)", "COUNT(7:7)", 1],
  ])("=%s, above =%s, is not taken for the same formula", async (first, second, stored) => {
    const cells = { B1: down("B1", "B1"), A7: 1, C1: down(holding(first, 1), holding(second, 1)) };
    expect(valuesIn((await copied(cells)).workbook, "C2")).toEqual([[stored]]);
  });

  test("a long chain, from whichever end", async () => {
    const chain = Array.from({ length: 3000 }, (_, row) => holding(`C${row + 2}+1`, 3000 - row));
    expect(await unconfirmedIn(savedByExcel({ C1: down(...chain) }))).toEqual([]);
  });

  test("a call on what is not confirmed is still held against the add-in's result", async () => {
    const { workbook, calls } = await copied({
      B1: holding("STDEVP(A1:A2)", 500),
      C1: spilling("FLARE.PEHOURLY(B1,0)", "C1", 10.5),
    });
    expect([valuesIn(workbook, "C1"), calls[0].outcome]).toEqual([[[null]], "converted"]);
    expect(sumByAddIn(workbook, "Data!C1")).toBe(10.5);
  });

  test.each([
    "[1]Prices!A1*2",
    "SUM('[1]Gas prices'!A1:A2)",
    "Linked+1",
    "_xldudf_OTHER_ADD(1,2)",
    "_xll.Quote(A1)",
    "MyMacro(A1)",
    'RTD("meter",,"flow")',
    '_xlfn.XLOOKUP("*",{"a"},{3})',
    "SUM(_xlfn._xlws.FILTER(A1,A1>0))",
  ])("but =%s keeps its result, and is listed", async (formula) => {
    const cells = { A1: 1, C1: down(holding(formula, 3), holding("C1*2", 6)) };
    const copy = await plainCopy(book({ Data: cells }, { names: { Linked: "[1]Prices!$A$1" } }));
    const workbook = await readWorkbook(copy.bytes);
    expect([valuesIn(workbook, "C1:C2"), copy.unconfirmed]).toEqual([down(3, null), ["Data!C1"]]);
    expect(resultsSummary(copy)).toContain("Data!C1 may be out of date");
    expect(listIn(workbook).map(([label]) => label)).toContain("Results are up to date");
  });

  test("a kept result and a pivot table are listed, and a text or a column in brackets is not", async () => {
    const pivot = "xl/pivotTables/pivotTable1.xml";
    const C1 = down(
      spilling("FLARE.PEHOURLY(_xlfn._xlws.FILTER(A1:A3,A1:A3>0),0)", "C1", 5),
      holding('UPPER("[1]Prices!A1")&Log[2027]', "a"),
    );
    const { unconfirmed } = await plainCopy(
      book(
        { Data: { A1: down(1, 2, 3), C1 } },
        {
          parts: {
            [pivot]: `<pivotTableDefinition xmlns="${MAIN}"><location ref="E1:F4"/></pivotTableDefinition>`,
          },
          relations: [["xl/worksheets/sheet1.xml", "pivotTable", pivot]],
        },
      ),
    );
    expect(unconfirmed).toEqual(["Data!C1", "Data!E1:F4"]);
  });

  test.each<[string, string, string, string[]]>([
    ["has grown", "A1:A3*2", "", ["Data!C1:C2"]],
    ["has shrunk", "A1:A1*2", "", ["Data!C1:C2"]],
    ["may have changed", "MOD(A1:A3,1E+9)*2", 'calcMode="manual"', ["Data!C1:C2"]],
    ["is as it was", "A1:A2*2", 'calcMode="manual"', []],
    ["is in no doubt", "MOD(A1:A2,1E+9)*2", "", []],
  ])("a spill of the user's that %s, =%s %s, lists %p", async (_, formula, settings, listed) => {
    const C1 = down(spilling(formula, "C1:C2", 2000), 4000);
    expect((await copied({ C1 }, settings)).unconfirmed).toEqual(listed);
  });

  test("a circle keeps its results though the file does not iterate, and a count of rows is none", async () => {
    const copy = await copied({
      C1: down(holding("MAX(C1,A1)", 1000), holding("C1*2", 2000)),
      E1: down(holding("ROWS(E$1:E1)", 1), holding("STDEVP(E1,A1)", 7)),
    });
    expect(valuesIn(copy.workbook, "C1:E2").flat()).toEqual([1000, null, 1, 2000, null, null]);
    expect(copy.unconfirmed).toEqual(["Data!C1:C2"]);
  });

  test("a spill's name keeps its result only where the copy leaves the name", async () => {
    const copy = await copied({
      B1: down(spilling("MOD(A1:A2,300)", "B1:B2", 100), 200),
      C1: down(spilling("FLARE.METHANE(A1:A2,1,1)", "C1:C2", 1000), 2000),
      D1: [["B1", "C1"].map((spill) => holding(`STDEVP(_xlfn.ANCHORARRAY(${spill}))`, 50))],
    });
    expect([valuesIn(copy.workbook, "D1:E1"), copy.unconfirmed]).toEqual([
      [[50, null]],
      ["Data!D1"],
    ]);
  });

  test("a chart keeps the figures that its cells store, and no others", async () => {
    const chart = "xl/charts/chart1.xml";
    const series = ([cell, drawn]: [string, number]) =>
      `<numRef><f>Data!${cell}</f><numCache><pt idx="0"><v>${drawn}</v></pt></numCache></numRef>`;
    const all = Object.entries({ A1: 1, A2: 7, C1: 8, C2: 3 }).map(series);
    const parts = bookParts(
      { Data: { A1: down(1, 2), C1: down(holding("STDEVP(A1:A2)", 8), holding("A1+A2", 3)) } },
      {
        parts: { [chart]: `<chartSpace>${all.join("")}</chartSpace>` },
        relations: [["xl/worksheets/sheet1.xml", "chart", chart]],
      },
    );
    const types = "[Content_Types].xml";
    parts[types] = `${parts[types]}`.replace("spreadsheetml.chart", "drawingml.chart");
    const xml = strFromU8(unzipSync((await plainCopy(zipped(parts))).bytes)[chart]);
    expect([xml.match(/<f>/g)!.length, xml.match(/<v>\d/g)]).toEqual([4, ["<v>1", "<v>3"]]);
  });
});

test("a call saved as a link to the add-in is checked and converted, and the link goes", async () => {
  const call = { formula: "[1]!_xldudf_FLARE_PEHOURLY(A1:A3,0)", value: 5 };
  const link = "xl/externalLinks/externalLink1.xml";
  const parts = bookParts(
    { Data: { A1: down(1000, 2000, 500), C1: call } },
    {
      parts: { [link]: `<externalLink xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}"/>` },
      relations: [["xl/workbook.xml", "externalLink", link]],
    },
  );
  const list = '</sheets><externalReferences><externalReference r:id="rId2"/></externalReferences>';
  parts["xl/workbook.xml"] = `${parts["xl/workbook.xml"]}`.replace("</sheets>", list);
  expect(await checkWorkbook(zipped(parts))).toMatchObject([{ kind: "stale-result" }]);
  const { bytes, calls } = await plainCopy(zipped(parts));
  expect(calls).toMatchObject([{ outcome: "converted" }]);
  expect(sumByAddIn(await readWorkbook(bytes), "Data!C1")).toBe(73.5);
  expect(repairsFor(bytes)).toEqual([]);
  expect(Object.keys(unzipSync(bytes))).not.toContain(link);
});

test("a call stored with an empty namespace is ours", async () => {
  const { outcomes } = await copyOf({ C1: "=_xldudf__FLARE_PEHOURLY(A1:A3,0)" });
  expect(outcomes).toEqual(["Data!C1 converted"]);
});
