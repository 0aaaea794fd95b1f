/** Each kind of finding on a user's own sheet, with just that fault, and beside its innocent look-alike. */
import { checkWorkbook, plainCopy } from "../../audit";
import {
  book,
  bookParts,
  zipped,
  down,
  MAIN,
  spilling,
  type BookOptions,
  type Cells,
  type Content,
} from "./book";

const brief = async (xlsx: Uint8Array) =>
  (await checkWorkbook(xlsx)).map(({ kind, cells }) => `${kind} ${cells.join(" ")}`);

const PERCENT = 1;
const STYLES: BookOptions = {
  parts: {
    "xl/styles.xml": `<styleSheet xmlns="${MAIN}"><cellXfs><xf/><xf numFmtId="9"/></cellXfs></styleSheet>`,
  },
  relations: [["xl/workbook.xml", "styles", "xl/styles.xml"]],
};

const call = (address: string, formula: string, value?: unknown) => ({
  [address]: spilling(formula, address, value),
});
const JANUARY_2025 = 45658;
/** 72 hours in rows 2 to 73: the time, 100 kg and 90%. */
const hours = (hourAt = (row: number) => row): Cells => ({
  A1: [
    ["Hour", "Methane", "Efficiency"],
    ...Array.from({ length: 72 }, (_, row) => [JANUARY_2025 + hourAt(row) / 24, 100, 0.9]),
  ],
});
const pe = (address: string, first: number, last: number) =>
  call(address, `FLARE.PEHOURLY(B${first}:B${last},C${first}:C${last})`);
const column = (at: (row: number) => Content) => ({
  A1: [1, 2, 3, 4, 5].map((row) => [row, at(row)]),
});
const doubled = (odd: Record<number, Content>) => column((row) => odd[row] ?? `=A${row}*2`);
const fuels = (third: Content) => ({
  A1: ["Coal", "Oil", "Gas", "Peat", "Wood"].map((fuel, index) => [
    fuel,
    index + 1,
    index === 2 ? third : `=B${index + 1}*2`,
  ]),
});

/** A row of one formula under these headings, with a number typed in its third column. */
const typedUnder = (...headings: Content[]) => ({
  A1: [headings, [9, 4, 7, 2, 5], ["=A2*2", "=B2*2", 15, "=D2*2", "=E2*2"]],
});
/** Four engines in rows 1 to 4, and what follows them. */
const engines = (...below: Content[][]) => ({
  A1: [...[10, 20, 30, 40].map((tonnes, row) => [`Engine ${row + 1}`, tonnes, 5, 7]), ...below],
});

/** The hours' own formula in column D, with results of many digits, and these rows pasted as values. */
const pasted = (...rows: number[]) => ({
  ...hours(),
  D2: Array.from({ length: 72 }, (_, index) => [
    rows.includes(index + 2) ? 100 / 7 : `=B${index + 2}/7`,
  ]),
});
/** Tonnes of eight years in column B, each times the cell that `factor` names. Column F holds two GWPs. */
const yearly = (factor: (row: number) => string) => ({
  A1: [1, 2, 3, 4, 5, 6, 7, 8].map((row) => [2020 + row, 100, `=B${row}*${factor(row)}`]),
  E11: [
    ["Old GWP", 21],
    ["New GWP", 25],
  ],
});
const timeAsText = (row: number) => `${22 + Math.floor(row / 24)}.05.2011 ${row % 24}:00`;

describe("a consultant's own sheet", () => {
  test.each<[string, Cells, string[], RegExp?]>([
    [
      "a refused call",
      { A1: down(0.9, 90), ...call("C1", "FLARE.PEHOURLY(100,A1:A2)", "#VALUE!") },
      ["error-cell C1"],
      /refuses its input in Data!A2.*90%/,
    ],
    [
      "a refused call in a file without values",
      call("C1", "FLARE.PEHOURLY(100,90)"),
      ["error-cell C1"],
    ],
    [
      "a call saved before the add-in had loaded",
      call("C1", "GAS.DENSITY(0)", "#NAME?"),
      ["error-cell C1"],
      /had not loaded/,
    ],
    [
      "an error, and the cells that it reaches",
      { A1: down({ formula: "1/0", value: "#DIV/0!" }, { formula: "A1+1", value: "#DIV/0!" }) },
      ["error-cell A1", "inherited-error A2"],
      /divides by zero.*because Data!A1 is in error/,
    ],
    ["NA() for a gap in a chart", { A1: { formula: "IF(B1>0,B1,NA())", value: "#N/A" } }, []],
    [
      "IFERROR over a refusal",
      call("C1", "IFERROR(FLARE.PEHOURLY(100,90),0)", 0),
      ["hidden-error C1"],
    ],
    ["a refusal in a branch not taken", call("C1", "IF(A1>0,FLARE.PEHOURLY(100,90),0)", 0), []],
    [
      "a result out of date",
      call("C1", "FLARE.PEHOURLY(1000,0.5)", 2.1),
      ["stale-result C1"],
      /shows 2.1, but its inputs give 10.5/,
    ],
    ["a result up to date", call("C1", "FLARE.PEHOURLY(1000,0.9)", 2.1), []],
    [
      "checks",
      {
        A1: down(
          ...["OK", "FAILED: too much", "warning: a gap"].map((value) => ({
            formula: `"${value}"`,
            value,
          })),
        ),
        B1: "FAILED",
      },
      ["failed-check A2", "open-check A3"],
    ],
    [
      "numbers as text",
      { A1: down("100", 100, "1 200,5"), B1: "2025", B2: "007", C1: "=SUM(A1:A3,B2)" },
      ["number-as-text A1 A3"],
    ],
    [
      "a blank among the values, and spare rows after them",
      { A1: down(100, null, 100), ...call("C1", "FLARE.PEHOURLY(A1:A9,0.9)") },
      ["blank-input A2"],
    ],
    [
      "90 in a per cent cell",
      { A1: { value: 90, style: PERCENT }, B1: "=SUM(A1)" },
      ["percent-or-fraction A1"],
      /9000%/,
    ],
    [
      "an efficiency divided by 100 twice",
      { A1: 0.009, ...call("C1", "FLARE.PEHOURLY(100,A1)") },
      ["percent-or-fraction A1"],
      /meant 90%/,
    ],
    [
      "0.5 for 0.5% in ventilation air",
      { A1: 0.5, ...call("C1", "VAM.METHANE(100,3600,A1,1,293)") },
      ["error-cell C1"],
      /'?Data'?!A1.*Did you mean 0.5%/,
    ],
    [
      "a default GWP beside the project's",
      { A1: 28, ...call("C1", "ACM.PEUM(10,0.9,A1)"), ...call("C2", "FLARE.PEHOURLY(100,0.9)") },
      ["mixed-gwp C2"],
      /takes 21 by default here, but in Data!C1 ACM.PEUM takes 28/,
    ],
    [
      "a GWP for each year",
      {
        A1: [[21, 25]],
        ...call("A2", "ACM.PEUM(10,0.9,A1)"),
        ...call("B2", "ACM.PEUM(10,0.9,B1)"),
      },
      [],
    ],
    [
      "two densities",
      { A1: 0.67, ...call("C1", "FLARE.METHANE(9,0.5,A1)"), ...call("C2", "FLARE.METHANE(9,0.5)") },
      ["mixed-density C2"],
    ],
    [
      "one density, rounded two ways",
      { ...call("C1", "FLARE.METHANE(9,0.5,0.7168)"), ...call("C2", "FLARE.METHANE(9,0.5)") },
      [],
    ],
    [
      "ranges that take every hour",
      { ...hours(), ...pe("E1", 2, 37), ...pe("E2", 38, 73), ...pe("E3", 2, 73) },
      [],
    ],
    [
      "a range that stops short",
      { ...hours(), ...pe("E1", 2, 70) },
      ["missed-hours E1"],
      /71:.73 beside it holds 3 more rows/,
    ],
    [
      "a row between two ranges",
      { ...hours(), ...pe("E1", 2, 37), ...pe("E2", 39, 73) },
      ["missed-hours E1"],
      /38 beside it holds 1 more row/,
    ],
    ["a SUM that starts late", { ...hours(), E1: "=SUM(B3:B73)" }, ["missed-hours E1"]],
    [
      "a total under the hours",
      { ...hours(), B74: { formula: "SUM(B2:B73)", value: 7200 }, ...pe("E1", 2, 73) },
      [],
    ],
    [
      "a row in two ranges",
      { ...hours(), ...pe("E1", 2, 38), ...pe("E2", 38, 73) },
      ["repeated-hours E2"],
    ],
    [
      "ranges a row apart",
      { ...hours(), ...call("E1", "FLARE.PEHOURLY(B2:B73,C3:C74)") },
      ["missed-hours E1", "shifted-ranges E1"],
    ],
    [
      "hours left out",
      { ...hours((row) => (row < 50 ? row : row + 3)), ...pe("E1", 2, 73) },
      ["time-gap A52"],
      /3 hours are missing before this row, on 2025-01-03/,
    ],
    [
      "an hour twice",
      { ...hours((row) => (row < 50 ? row : row - 1)), ...pe("E1", 2, 73) },
      ["time-gap A52"],
      /stands still/,
    ],
    ["a column of one formula", doubled({}), []],
    ["a number in it", doubled({ 2: 4 }), ["odd-cell B2"]],
    ["another formula in it", doubled({ 3: "=A3*2.1" }), ["odd-cell B3"]],
    ["a reference that slipped", doubled({ 3: "=A2*2" }), ["odd-cell B3"], /would be =A3\*2/],
    ["a number added to it", doubled({ 3: "=A3*2+380" }), ["odd-cell B3"]],
    ["a sum of one block of a table", { ...hours(), E1: "=SUM(B2:B37)" }, []],
    ["a subtotal in it", doubled({ 3: "=SUM(B1:B2)" }), []],
    ["its result to fewer digits", { ...doubled({ 3: 53 }), A3: 26.33 }, []],
    [
      "an input that its row is worked back from",
      { ...doubled({ 3: 7 }), A3: { formula: "B3/2", value: 3.5 } },
      [],
    ],
    ["a number in a format of its own", doubled({ 3: { value: 0.7, style: PERCENT } }), []],
    [
      "another fuel's factor",
      { ...column((row) => `=A${row}*$${row === 3 ? "E" : "D"}$1`), D1: [[2, 3]] },
      [],
    ],
    [
      "a factor that lost its $",
      column((row) => `=A${row}*${row === 3 ? "D3" : "$D$1"}`),
      ["odd-cell B3"],
    ],
    ["prices that are converted", column((row) => `=${row === 3 ? 57 : 61}*$D$1`), []],
    [
      "labels that are filled down",
      column((row) => ({ formula: `T(C${row === 3 ? 1 : row})`, value: "Gas" })),
      [],
    ],
    [
      "a mean over a period of years",
      { A1: Array.from({ length: 30 }, (_, row) => [2000 + row, row % 7]), D1: "=AVERAGE(B3:B30)" },
      [],
    ],
    ["a number for one of a list of fuels", fuels(7), ["own-rule C3"], /would be =B3\*2/],
    ["a number added for one of them", fuels("=B3*2+9"), ["own-rule C3"]],
    ["a reference that slipped among them", fuels("=B2*2"), ["odd-cell C3"]],
    ["another column read for one of them", fuels("=D3*2"), ["own-rule C3"]],
    ["a number in a row of years", typedUnder(2025, 2026, 2027, 2030, 2035), ["odd-cell C3"]],
    ["in a row of months", typedUnder("Jan", "Feb", "March", "Apr", "May"), ["odd-cell C3"]],
    ["in a row of dates", typedUnder(45658, 45689, 45717, 45748, 45778), ["odd-cell C3"]],
    ["in a row of periods", typedUnder("FY21", "FY22", "FY23", "FY24", "FY25"), ["odd-cell C3"]],
    ["in a row of mines", typedUnder("Marl", "Mayo", "Decin", "Junan", "Augur"), ["own-rule C3"]],
    [
      "a year's own rate of growth",
      column((row) => (row === 1 ? "=B9*1.02" : `=B${row - 1}*${row === 4 ? 1.05 : 1.02}`)),
      [],
    ],
    ["a total of all engines", engines(["Total", "=SUM(B1:B4)"]), []],
    [
      "an engine that was added above the total",
      engines(["Total", "=SUM(B1:B3)"]),
      ["short-total B5"],
      /leaves out Data!B4/,
    ],
    ["a total that says what it leaves out", engines(["Total without 4", "=SUM(B1:B3)"]), []],
    ["a sum of some engines", engines(["North shaft", "=SUM(B1:B3)"]), ["part-of-list B5"]],
    ["a total of a period", engines(["Итого за 2008-2012", "=SUM(B1:B3)"]), []],
    ["a total that says so in Chinese", engines(["合计（不含4号）", "=SUM(B1:B3)"]), []],
    ["a SUBTOTAL that stops short", engines(["Sum", "=SUBTOTAL(9,B1:B3)"]), ["short-total B5"]],
    [
      "the last of a row of sums stops short",
      engines([null, "=SUM(B1:B4)", "=SUM(C1:C4)", "=SUM(D2:D4)"]),
      ["short-total D5"],
    ],
    [
      "a sum that is longer than those beside it",
      engines([null, "=SUM(B2:B4)", "=SUM(C1:C4)", "=SUM(D2:D4)"]),
      ["odd-cell C5"],
      /takes Data!C1/,
    ],
    [
      "fewer cells added than beside it",
      engines([null, "=B1+B2+B4", "=C1+C2", "=D1+D2+D4"]),
      ["part-of-list C5"],
    ],
    ...(
      [
        ["=SUM(B1:B5)", ["double-total B6"]],
        ["=SUBTOTAL(9,B1:B5)", []],
      ] as [string, string[]][]
    ).map(([formula, expected]): [string, Cells, string[]] => [
      `${formula} over a SUBTOTAL`,
      engines(["Engines", { formula: "SUBTOTAL(9,B1:B4)", value: 100 }], ["Site", formula]),
      expected,
    ]),
    [
      "a period of whole days in a longer log",
      { ...hours(), ...pe("E1", 26, 73) },
      ["part-of-list E1"],
    ],
    [
      "a period of days that start at 6:00",
      { ...hours((row) => row + 6), ...pe("E1", 2, 49) },
      ["part-of-list E1"],
    ],
    [
      "a whole day between two periods",
      { ...hours(), ...pe("E1", 2, 25), ...pe("E2", 50, 73) },
      ["missed-hours E1"],
    ],
    [
      "an hour between two periods that their total takes",
      { ...hours(), E1: down("=SUM(B2:B37)", "=SUM(B39:B73)", "=SUM(B2:B73)") },
      ["missed-hours E2"],
      /Data!B38 lies between/,
    ],
    [
      "a sum that stops short in a log that is timed in text",
      {
        A1: Array.from({ length: 72 }, (_, row) => [timeAsText(row), row % 7]),
        D1: "=SUM(B1:B70)",
      },
      ["missed-hours D1"],
    ],
    [
      "in a row of dates as text",
      typedUnder("1/30/2012", "1/31/2012", "2/1/2012", "2/2/2012", "2/3/2012"),
      ["odd-cell C3"],
    ],
    [
      "in a row of named dates, the latest first",
      typedUnder("1 May 12", "1 Apr 12", "1 Mar 12", "1 Feb 12", "1 Jan 12"),
      ["odd-cell C3"],
    ],
    [
      "in a row of dates in no order",
      typedUnder("15.03.2012", "02.12.2011", "20.09.2012", "11.06.2012", "03.01.2010"),
      ["own-rule C3"],
    ],
    ["in a row of Chinese months", typedUnder("1月", "2月", "3月", "4月", "5月"), ["odd-cell C3"]],
    ["a block of pasted results", pasted(30, 31, 32), ["odd-cell D30 D32"], /=B30\/7 is pasted/],
    ["a pasted result in the first row", pasted(2), ["odd-cell D2"]],
    ["a reading in the first row", { ...pasted(), D2: 14.123456789 }, []],
    [
      "another number in an IF",
      column((row) => `=IF(A${row}>0,${row === 3 ? 0.99 : 0.9},0)`),
      ["odd-cell B3"],
    ],
    ["another sign", column((row) => `=A${row}${row === 3 ? "+" : "-"}C${row}`), ["odd-cell B3"]],
    ["a reference that slipped in the second row", doubled({ 2: "=A1*2" }), ["odd-cell B2"]],
    [
      "a GWP without its $ in a whole column",
      yearly((row) => `F${10 + row}`),
      ["drifting-reference C1"],
      /reads Data!F11 without a \$.*empty Data!F18/,
    ],
    ["a leap year's hours", column((row) => `=A${row}*${row === 3 ? 8784 : 8760}`), []],
    ["a meter's correction for one day", doubled({ 3: "=A3*2*0.985" }), ["own-rule B3"]],
    ["a number with a remark beside it", { ...doubled({ 3: 7 }), D3: "invoice" }, ["own-rule B3"]],
    [
      "a number beside a column of units",
      { ...doubled({ 3: 7 }), C1: down("MWh", "MWh", "MWh", "MWh", "MWh") },
      ["odd-cell B3"],
    ],
    ["hours that one sum steps over", { ...hours(), E1: "=SUM(B2:B30,B34:B73)" }, []],
    [
      "an hour that has a row of its own among the periods",
      { ...hours(), E1: down("=SUM(B2:B37)", "=B38*0.99", "=SUM(B39:B73)") },
      [],
    ],
    [
      "a shorter sum for an engine that says why",
      {
        A1: ["Engine 1", "Engine 2", "Engine 3, from March"].map((engine, row) => [
          engine,
          4,
          5,
          6,
          `=SUM(${row < 2 ? "B" : "C"}${row + 1}:D${row + 1})`,
        ]),
      },
      ["part-of-list E3"],
    ],
    ["a GWP with its $", yearly(() => "F$11"), []],
    [
      "a table of years that is not yet filled in",
      { ...yearly((row) => `F${10 + row}`), E11: [[2021, 21], [2022, 25], [2023], [2024]] },
      [],
    ],
    [
      "an engine that the next total adds",
      engines(["Total", "=SUM(B1:B3)"], ["With standby", "=B5+B4"]),
      [],
    ],
    [
      "a sum that is shorter than those beside it",
      engines([null, "=SUM(B1:B4)", "=SUM(C2:C4)", "=SUM(D1:D4)"]),
      ["short-total C5"],
      /leaves out Data!C1/,
    ],
    [
      "a month that was added before the total",
      {
        A1: [
          ["Jan", "Feb", "Mar", "Total"],
          [4, 5, 6, "=SUM(A2:B2)"],
        ],
      },
      ["short-total D2"],
    ],
    [
      "a total over a subtotal and its items",
      engines(
        ["Engines", { formula: "SUM(B1:B4)", value: 100 }],
        ["Flare", 8],
        ["Site", "=SUM(B1:B6)"],
      ),
      ["double-total B7"],
      /subtotal in Data!B5/,
    ],
    [
      "a total that starts at a subtotal",
      engines(
        ["Engines", { formula: "SUM(B1:B4)", value: 100 }],
        ["Flare", 8],
        ["Site", "=SUM(B5:B6)"],
      ),
      [],
    ],
    [
      "a total that takes itself",
      engines(["Total", { formula: "SUM(B1:B6)", value: 100 }]),
      ["circular-formula B5"],
    ],
    [
      "a sum of most of a long list",
      { A1: Array.from({ length: 30 }, (_, row) => [`Well ${row}`, row % 7]), D1: "=SUM(B1:B28)" },
      [],
    ],
    [
      "two sums that share an hour",
      { ...hours(), E1: down("=SUM(B2:B38)", "=SUM(B38:B73)") },
      ["repeated-hours E2"],
    ],
    ["a year as text above a sum", { A1: down("2025", 3, 4), C1: "=SUM(A:A)" }, []],
    [
      "codes that a sum compares",
      {
        A1: [
          ["11", 3],
          ["12", 4],
        ],
        D1: '=SUMPRODUCT((A1:A2="11")*B1:B2)',
      },
      [],
    ],
    ["growth of 250% in a mean", { A1: { value: 2.5, style: PERCENT }, B1: "=AVERAGE(A1)" }, []],
    [
      "an actual year that is typed as its row would give it",
      { ...typedUnder(2025, 2026, 2027, 2028, 2029), C3: 14 },
      ["own-rule C3"],
    ],
    [
      "a year that reads another cell as its own is empty",
      {
        A1: [
          [2025, 2026, 2027, 2028, 2029],
          [9, 4, null, 2, 5],
          ["=A2*2", "=B2*2", "=C4*2", "=D2*2", "=E2*2"],
          [1, 3, 7, 1, 2],
        ],
      },
      [],
    ],
    [
      "a list that is longer than those beside it",
      engines([null, null, 3], [null, "=SUM(B1:B4)", "=SUM(C1:C5)", "=SUM(D1:D4)"]),
      [],
    ],
    [
      "large terms that cancel, and leave their rounding",
      {
        A1: 3e12,
        B1: { formula: "A1+100-A1", value: 100.002 },
        B2: { formula: "A1+100-A1", value: 101 },
      },
      ["stale-result B2"],
    ],
    [
      "the first character of a text, which is an emoji",
      { A1: "🔥 Flare", B1: { formula: "LEFT(A1,1)", value: "🔥" } },
      [],
    ],
    ["a $ more or less", doubled({ 3: "=$A3*2" }), []],
    ["a 0 for none in it", doubled({ 3: 0 }), []],
    ["a number where the formula has nothing to read", { ...doubled({ 3: 7 }), A3: "n/a" }, []],
    ["inputs and formulas in turn", { A1: down(0.4, "=1-A1", 0.25, "=1-A3", 0.1, "=1-A5") }, []],
    [
      "sums of plain numbers",
      {
        A1: [[1.06, 27, 1.06, 1.06].map((days) => ({ formula: `${days}/365`, value: days / 365 }))],
      },
      [],
    ],
    ["a pasted total under the hours", { ...hours(), B74: 7200, E1: "=AVERAGE(B2:B73)" }, []],
    [
      "a row that is labelled as a total",
      { ...hours(), A74: [["Grand Total", 9000]], E1: "=AVERAGE(B2:B73)" },
      [],
    ],
    [
      "rows left out above a total",
      { ...hours(), A74: [["Total", 7200]], E1: "=SUM(B2:B70)" },
      ["missed-hours E1"],
      /holds 3 more rows/,
    ],
    [
      "a formula of its own that is out of date",
      { A1: 2, B1: { formula: "A1*3", value: 3 } },
      ["stale-result B1"],
    ],
    [
      "a blank cell for an optional argument",
      call("C1", "IFERROR(FLARE.PEHOURLY(100,0.9,A1),0)", 0),
      ["hidden-error C1", "blank-option A1"],
      /takes it for gwp/,
    ],
  ])("%s", async (...[, cells, expected, words]) => {
    const xlsx = book({ Data: cells }, STYLES);
    expect(await brief(xlsx)).toEqual(expected);
    const told = (await checkWorkbook(xlsx)).map(({ reason, fix }) => `${reason} ${fix}`);
    if (words) expect(told.join(" ")).toMatch(words);
  });

  test("a workbook that counts its dates from 1904 has them quoted right", async () => {
    const parts = bookParts({
      Data: { ...hours((row) => (row < 50 ? row : row + 3) - 1462 * 24), ...pe("E1", 2, 73) },
    });
    const settings = '<workbookPr date1904="1"/><sheets>';
    parts["xl/workbook.xml"] = `${parts["xl/workbook.xml"]}`.replace("<sheets>", settings);
    expect((await checkWorkbook(zipped(parts)))[0].reason).toContain("2025-01-03");
  });

  test("a tab with no sheet, as old macros leave, is passed over", async () => {
    const parts = bookParts({ Data: doubled({ 2: 4 }) });
    const tab = '<sheet name="Module1" sheetId="9" state="veryHidden" r:id=""/></sheets>';
    parts["xl/workbook.xml"] = `${parts["xl/workbook.xml"]}`.replace("</sheets>", tab);
    expect(await brief(zipped(parts))).toEqual(["odd-cell B2"]);
    expect((await plainCopy(zipped(parts))).calls).toEqual([]);
  });

  test("like cells make one finding, and errors come first", async () => {
    const texts = Array.from({ length: 400 }, (_, row) => [row % 4 === 3 ? 1 : "100"]);
    const [first, second] = await checkWorkbook(
      book({ Data: { A1: texts, B1: "=SUM(A1:A400)" }, Late: { A1: { value: "#REF!" } } }),
    );
    expect(first).toMatchObject({ severity: "error", sheet: "Late", cell: "A1" });
    expect(second).toMatchObject({ severity: "warning", cell: "A1", count: 300 });
    expect([second.cells.length, second.cells[1]]).toEqual([50, "A5:A7"]);
  });
});
