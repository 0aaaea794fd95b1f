/** The sheets of working, as a verifier reads them. */
import { checkWorkbook, plainCopy } from "../../audit";
import { readStyles } from "../../xlsx/read/styles";
import type { Sheet } from "../../xlsx/sheet";
import { readWorkbook, type Workbook } from "../../xlsx/workbook";
import { descendants } from "../../xlsx/xml";
import { book, spilling, type Cells } from "./book";

const eligible = (cell: string, last: string, year: number) => ({
  [cell]: spilling(`INDEX(ACM.ELIGIBLECBM(B2:${last}3,0.5,E2:E3),1,${year})`, cell),
});
const SQUARE = [
  [0, 0],
  [100, 0],
  [100, 100],
  [0, 100],
].map((corner) => ["P", ...corner]);
const WELLS = {
  A1: [
    ["Well", 2027, 2028, 2029, "Reached", "x", "y"],
    ["North", 100, 80, 60, 1, 50, 10],
    ["South of the old ventilation shaft", 200, 150, 90, 2, 50, -10],
  ],
  ...eligible("B5", "B", 1),
  ...eligible("C5", "C", 2),
  ...eligible("D5", "D", 3),
  A8: SQUARE,
  H2: spilling("ACM.OVERLAP(F2:F3,G2:G3,30,A8:C11)", "H2:H3"),
  I2: spilling("ACM.OVERLAP(F2:F3,G2:G3,40,A8:C11)", "I2:I3"),
};

let bytes: Uint8Array;
let copy: Workbook;
const sheet = (name: string) => copy.sheets.find((each) => each.name === name)!;
const linesOf = ({ rows }: Sheet) =>
  Array.from(rows, (row) => (row?.cells ?? []).map((cell) => cell?.formula?.text ?? cell?.value));
const rowsTitled = (name: string, title: RegExp) =>
  linesOf(sheet(name)).flatMap(([first], row) => (title.test(String(first)) ? row : []));
const linksOn = (name: string) =>
  Object.fromEntries(
    descendants(sheet(name).root, "hyperlink").map(({ attributes: a }) => [a.ref, a.location]),
  );

beforeAll(async () => {
  ({ bytes } = await plainCopy(book({ Wells: WELLS })));
  copy = await readWorkbook(bytes);
});

test("three years' calls share one table, under the wells' names and the years", () => {
  const titles = rowsTitled("Working", /^Methane captured so far, tCH4$/);
  expect(titles).toHaveLength(1);
  const [headings, ...wells] = linesOf(sheet("Working")).slice(titles[0] + 1, titles[0] + 4);
  expect(headings).toEqual(["Well", "Wells!B1", "Wells!C1", "Wells!D1"]);
  expect(wells.map(([name]) => name)).toEqual(["Wells!A2", "Wells!A3"]);
  expect(rowsTitled("Working", /^Eligible methane of each well/)).toHaveLength(1);
});

test("two sets of radii share the sides, the distances and the checks", () => {
  expect(rowsTitled("Working, overlaps", /^Distance from the well/)).toHaveLength(1);
  expect(rowsTitled("Working, overlaps", /^Cap that the side/)).toHaveLength(2);
  expect(rowsTitled("Working, panels", /^The boundary of the panels closes/)).toHaveLength(1);
});

test("no step of an overlap is over 200 characters", () => {
  const lengths = copy.sheets
    .filter(({ name }) => name.startsWith("Working"))
    .flatMap(({ formulas }) => formulas.map(({ formula }) => formula!.text.length));
  expect(lengths.length).toBeGreaterThan(100);
  expect(lengths.filter((length) => length > 200)).toEqual([]);
});

test("a sum too long for its column is shown with an exponent", async () => {
  const calls = {
    A1: spilling("FLARE.METHANE(1E12,0.5)", "A1"),
    A3: spilling("FLARE.METHANE(1000,0.5)", "A3"),
  };
  const read = await readWorkbook((await plainCopy(book({ Data: calls }))).bytes);
  const styles = readStyles(read).cells;
  const sums = read.sheets[1].formulas.filter(({ column }) => column === 5);
  expect(sums.map(({ style }) => styles[style].numberFormat)).toEqual(["0.0000E+00", "#,##0.0000"]);
});

test("every figure has a number format", () => {
  const styles = readStyles(copy).cells;
  const figures = copy.sheets
    .filter(({ name }) => name.startsWith("Working"))
    .flatMap(({ formulas }) => formulas)
    .filter(({ column, style }) => column > 0 && !styles[style].bold);
  const general = figures.filter(({ style }) => !/0|@/.test(styles[style].numberFormat ?? ""));
  expect(figures.length).toBeGreaterThan(100);
  expect(general).toEqual([]);
});

test("a cell links to the step that it reads, and the section links back", () => {
  const { H3, C5 } = linksOn("Wells");
  expect(linesOf(sheet("Wells"))[2][7]).toContain(`,${H3},`);
  expect([H3, C5].map((each) => each.split("!")[0])).toEqual(["'Working, overlaps'", "Working"]);
  expect(Object.values(linksOn("Working, overlaps"))).toEqual(["Wells!H2", "Wells!I2"]);
});

test("a row of the list is as tall as its longest text", () => {
  const rows = sheet("About this copy").rows.filter((row) =>
    row?.cells.some((cell) => cell!.column > 0 && String(cell!.value).length > 100),
  );
  expect(rows.length).toBeGreaterThan(0);
  // Three lines of ten points.
  expect(rows.filter((row) => !(row!.height! >= 36))).toEqual([]);
});

test("a printed page starts with a section or a table, and no table is cut", () => {
  const working = sheet("Working, overlaps");
  const starts = descendants(working.root, "brk").map(({ attributes }) => Number(attributes.id));
  expect(starts.length).toBeGreaterThan(0);
  for (const row of starts) expect(linesOf(working)[row - 1]).toEqual([]);
});

test("a long table repeats its headings, and its spare rows are not printed", async () => {
  const times = Array.from({ length: 30 }, (_, hour) => [45_000 + hour / 24]);
  const call = spilling("AMM.SAMPLING(A1:A500,44000,46000)", "C1");
  const { names } = await readWorkbook(
    (await plainCopy(book({ Mine: { A1: times, C1: call } }))).bytes,
  );
  const own = names.filter(({ sheet }) => sheet?.name === "Working, long tables");
  const [last, headings] = own.map(({ formula }) => Number(/\d+$/.exec(formula)));
  expect(own.map(({ name }) => name)).toEqual(["_xlnm.Print_Area", "_xlnm.Print_Titles"]);
  expect(last - headings).toBe(30);
});

test("a well's long name has room, so that it does not print over the next", () => {
  const { rows } = sheet("Working, overlaps");
  const named = rowsTitled("Working, overlaps", /^Wells!A3$/);
  expect(named.length).toBeGreaterThan(5);
  expect(named.filter((row) => !(rows[row]!.height! >= 26))).toEqual([]);
});

test("a printed page names its sheet, its rows and its columns", () => {
  for (const { root } of copy.sheets.slice(1)) {
    expect(descendants(root, "printOptions")[0].attributes.headings).toBe("1");
    expect(descendants(root, "oddFooter")[0].text).toMatch(/&A.*&P/);
  }
});

test("many sides print on several pages across, each with the wells' names", async () => {
  const round = Array.from({ length: 40 }, (_, k) => [Math.cos(k / 6.4), Math.sin(k / 6.4)]);
  const cells = { A1: round, D1: spilling("ACM.OVERLAP(0,0,1,A1:B40)", "D1") };
  const { sheets, names } = await readWorkbook((await plainCopy(book({ Pit: cells }))).bytes);
  const wide = sheets.find(({ name }) => name === "Working, overlaps")!;
  // 40 columns of 68 points, at two thirds of their size, on paper 741 points wide.
  expect(descendants(wide.root, "pageSetup")[0].attributes.fitToWidth).toBe("3");
  expect(names.filter((each) => each.sheet === wide).at(-1)!.formula).toMatch(/!\$A:\$A$/);
  expect(descendants(sheet("Working, overlaps").root, "pageSetup")[0].attributes.fitToWidth).toBe(
    "1",
  );
});

const workingOf = async (cells: Cells) => {
  const { sheets } = await readWorkbook((await plainCopy(book({ Data: cells }))).bytes);
  return sheets.filter(({ name }) => name.startsWith("Working"));
};

test("the calls of earlier years add no formula to the working of the last", async () => {
  const count = async (...calls: object[]) =>
    (await workingOf(Object.assign({ A1: WELLS.A1 }, ...calls))).flatMap((each) => each.formulas)
      .length;
  const [first, second, last] = ["B", "C", "D"].map((at, k) => eligible(`${at}5`, at, k + 1));
  // Each call has its own row of results: a figure for each of its years, under a heading.
  expect((await count(first, second, last)) - (await count(last))).toBeLessThanOrEqual(2 * 3);
});

test("each table of a year's overlaps names the year", async () => {
  const [overlaps] = await workingOf({
    A1: [
      ["Well", "x", "y", 2027],
      ["North", 50, 10, 30],
      ["South", 50, -10, 40],
    ],
    A8: SQUARE,
    F2: spilling("ACM.OVERLAP(B2:B3,C2:C3,D2:D3,A8:C11)", "F2:F3"),
  });
  const corners = linesOf(overlaps).flatMap(([first]) =>
    /^Well\b/.test(String(first)) ? first : [],
  );
  expect(corners.slice(-4)).toEqual(["Well", "Well, 2027", "Well, 2027", "Well, 2027"]);
});

test("the units of a build margin are listed once, with the sums that give it", async () => {
  const units = [
    ["Unit", "MWh", "Factor", "Started"],
    ["Coal", 900, 1, 44_000],
    ["Wind", 100, 0, 45_000],
  ];
  const [working] = await workingOf({
    A1: units,
    F1: spilling("EF.BM(B2:B3,C2:C3,D2:D3,45500)", "F1"),
  });
  const labels = linesOf(working).map(([first]) => first);
  expect(labels.filter((label) => label === "Data!A2")).toHaveLength(1);
  expect(labels.slice(-3)).toEqual([
    "All counted generation, MWh",
    "All counted emissions, tCO2",
    "Margin: emissions over generation, tCO2/MWh",
  ]);
});

test("the years of a thermal history go by their own headings", async () => {
  const history = [[2019, 2020, 2021, 2022, 2023], ...Array(12).fill([1, 2, 3, 4, 5])];
  const [working] = await workingOf({
    A1: history,
    G2: spilling("ACMV5.PROFILE(A2:E13)", "G2:G13"),
  });
  expect(linesOf(working).at(-2)!.slice(1)).toEqual([..."ABCDE"].map((at) => `Data!${at}1`));
});

test("a verdict that is not OK turns red", () => {
  const rules = descendants(sheet("About this copy").root, "formula").map(({ text }) => text);
  const [row] = rowsTitled("About this copy", /^Kept values and layout hold/);
  expect(rules).toContain(`AND(B${row + 1}<>"",B${row + 1}<>"OK")`);
});

test("the check finds nothing in the working", async () => {
  expect(await checkWorkbook(bytes)).toEqual([]);
});
