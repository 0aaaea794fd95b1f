import { areaAddress, cellAddress, onSheet } from "../../xlsx/addresses";
import { wellQuestions, wellsPart, type WellsSpec } from "../../templates/wells";
import { values } from "../support/cells";
import { cellsOf } from "./support/cells";
import { templateOfPart } from "./support/onePart";
import { insertRow } from "./support/insertRow";
import { near, opened, scaffold, type Scaffold } from "./support/scaffold";

const UNDERGROUND: WellsSpec = { version: "v08", underground: true, openCast: false };
const BOTH: WellsSpec = { version: "v08", underground: true, openCast: true };
const V05: WellsSpec = { ...UNDERGROUND, version: "v05" };

const open = (spec: WellsSpec, answers = {}) =>
  scaffold(
    templateOfPart(
      wellQuestions(() => true),
      "CBM_e,y",
      (project) => [wellsPart(project, spec)],
    ),
    { start: "2027-01-01", years: 3, wells: 2, ...answers },
  );

/** 587 tCH4 a year is the 2,400 m³/day of para 38. */
const YEARLY_T = 0.876 * 670;
const SQUARE = [
  ["A", 0, 0, 2027],
  ["A", 1000, 0, null],
  ["A", 1000, 1000, null],
  ["A", 0, 1000, null],
];

/** Types the cells before the status, and the years after it. */
function typeWell({ book }: Scaffold, index: number, cells: any[], years: any[]) {
  const { row } = book.workbook.locate("Wells_name").area;
  book.set(onSheet("Wells", cellAddress(row + index, 0)), [cells]);
  book.set(onSheet("Wells", cellAddress(row + index, cells.length + 1)), [years]);
}

async function withPanel(spec: WellsSpec, answers = {}) {
  const workbook = (await open(spec, answers)).confirmAll();
  workbook.book.set("Panels_corners", SQUARE);
  return workbook;
}

test("the zone of para 38 grows to 20.37 m in a year and twice that in four", async () => {
  const workbook = await withPanel(UNDERGROUND, { years: 4 });
  typeWell(workbook, 0, ["W", 500, 500, 40, 40, 12, null, 2030, null], Array(4).fill(YEARLY_T));
  const radii = workbook.book.values("Zones_radius")[0];
  expect([radii[0], radii[3]]).toEqual(near([20.3701, 40.7401], 4));
  expect(workbook.years("CBM_e,y")).toEqual(near([0, 0, 0, 4 * YEARLY_T]));
  expect(workbook.findings()).toEqual([]);
});

test("v08 pools the wells that overlap, and gives nothing to one that does not", async () => {
  const workbook = await withPanel(UNDERGROUND);
  typeWell(workbook, 0, ["In", 500, 500, 40, 40, 12, null, 2027, 2028], [100, 100, 100]);
  typeWell(workbook, 1, ["Edge", 500, 0, 40, 20, 12, null, 2028, null], [100, 100, 100]);
  // A spare row takes a third well.
  typeWell(workbook, 4, ["Out", 500, -900, 40, 40, 12, null, 2027, null], [100, 100, 100]);
  expect(workbook.years("ES_h,y")).toEqual(near([0.75, 0.75, 0.5], 9));
  expect(workbook.years("CBM_PJ,y")).toEqual([300, 300, 300]);
  expect(workbook.years("CBM_e,y")).toEqual(near([75, 75 + 200 * 0.375, 100 + 25], 9));
  expect(workbook.findings()).toEqual([expect.stringMatching(/^warning: a well's earlier gas/)]);
  // As printed, the well that is mined through stays in the pool, and raises the other's share.
  workbook.type({ As_printed: "yes" });
  expect(workbook.years("ES_h,y")).toEqual(near([0.75, 0.75, 0.75], 9));
  expect(workbook.years("CBM_e,y")).toEqual(near([75, 75 + 200 * 0.375, 100 + 37.5], 9));
});

test("v05 gives a well that mining will cut a horizontal share of 1", async () => {
  const workbook = await withPanel(V05);
  typeWell(workbook, 0, ["W", 500, 5, 10, 6, 12, null, 2028, null], [1000, 1200, 800]);
  expect(workbook.years("CBM_e,y")).toEqual(near([0, 1320, 480], 9));
});

test("an open cast well earns nothing outside the pit, and no more once mined through", async () => {
  const workbook = await withPanel(BOTH);
  const well = (name: string, y: number) => [name, "open cast", 500, y, 40, 20, 12, null, 2027];
  typeWell(workbook, 0, [...well("In", 500), 2027], [100, 100, 100]);
  expect(workbook.years("CBM_e,y")).toEqual(near([50, 50, 50], 9));
  typeWell(workbook, 0, [...well("Out", -1), null], [100, 100, 100]);
  expect(workbook.years("CBM_e,y")).toEqual([0, 0, 0]);
});

async function pooled(answers: object) {
  const workbook = await withPanel(UNDERGROUND, { wellMeters: "pooled", years: 1, ...answers });
  workbook.type({ "V_c,0": 0 });
  workbook.book.set("Wells!K12", 1.2 * YEARLY_T);
  typeWell(workbook, 0, ["A", 300, 500, 40, 40, 12, null, 2027, null], [365]);
  typeWell(workbook, 1, ["B", 700, 500, 40, 40, 12, null, null, null], [73]);
  return workbook;
}

test("a well cannot run for 365 days in a period of 90", async () => {
  const workbook = await pooled({ purpose: "monitoring", end: "2027-03-31" });
  workbook.type({ ER_claimed: 0, "ER_est,y": 1e6 });
  expect([workbook.claim, workbook.check(/more days/)]).toEqual([
    "FAILED",
    expect.stringMatching(/^FAILED: .*on Wells/),
  ]);
  workbook.book.set("Wells!K6", 90);
  expect(workbook.claim).toBe(Math.floor((1.2 * YEARLY_T * 90) / (90 + 73)));
});

test("one meter's gas is shared out by days, and part years are pro-rated", async () => {
  const workbook = await pooled({});
  expect(workbook.book.value("Zones_radius")).toBeCloseTo(20.3701, 4);
  expect(workbook.years("CBM_e,y")).toEqual(near([YEARLY_T], 9));
  const part = await pooled({ start: "2027-10-20" });
  expect(part.years("CBM_e,y")[0]).toBeCloseTo(YEARLY_T / 5, 9);
});

test("gas from before the first day widens the zone, and is not credited", async () => {
  const workbook = await withPanel(UNDERGROUND, { years: 1 });
  typeWell(workbook, 0, ["W", 500, 500, 40, 40, 12, 3 * 876_000, 2027, null], [YEARLY_T]);
  expect(workbook.book.value("Zones_radius")).toBeCloseTo(40.7401, 4);
  expect(workbook.years("CBM_e,y")).toEqual(near([YEARLY_T], 9));
});

test.each([
  ["a missing thickness", ["W", 500, 500, null, 4, 12, null, 2027, null], [1, 1, 1]],
  ["t above T", ["W", 500, 500, 4, 5, 12, null, 2027, null], [1, 1, 1]],
  ["a year counted from 1", ["W", 500, 500, 4, 4, 12, null, 2, null], [1, 1, 1]],
  ["mining through before entering", ["W", 500, 500, 4, 4, 12, null, 2028, 2027], [1, 1, 1]],
  ["mining through outside the panels", ["W", 500, -1, 4, 4, 12, null, 2027, 2027], [1, 1, 1]],
  ["entering before any panel starts", ["W", 500, 500, 4, 4, 12, null, 2026, null], [1, 1, 1]],
  ["a year without gas", ["W", 500, 500, 4, 4, 12, null, 2027, null], [1, null, 1]],
  ["gas without a well", Array(9).fill(null), [1, 1, 1]],
])("%s holds back the claim, with no error cell", async (_, cells, years) => {
  const workbook = await withPanel(UNDERGROUND);
  typeWell(workbook, 1, ["Fine", 200, 200, 4, 4, 12, null, 2027, null], [1, 1, 1]);
  expect(workbook.claim).toBe(3);
  typeWell(workbook, 0, cells, years);
  expect(typeof workbook.claim).toBe("string");
  expect(workbook.book.errors()).toEqual([]);
});

test("an outline that crosses itself fails a check", async () => {
  const workbook = await withPanel(UNDERGROUND);
  typeWell(workbook, 0, ["W", 500, 200, 4, 4, 12, null, 2027, null], [1, 1, 1]);
  workbook.book.set("Panels_corners", [SQUARE[0], SQUARE[2], SQUARE[1]]);
  expect(workbook.check(/outlines/)).toMatch(/^FAILED: an outline/);
  expect(typeof workbook.claim).toBe("string");
});

describe("with a second panel that starts in 2040", () => {
  const rectangle = (name: string, south: number, year: number) => [
    [name, 0, south, year],
    [name, 1800, south, null],
    [name, 1800, south + 240, null],
    [name, 0, south + 240, null],
  ];
  async function mine(spec: WellsSpec, answers = {}) {
    const workbook = (await open(spec, { years: 1, ...answers })).confirmAll();
    // The second runs clockwise.
    const corners = [...rectangle("A", 0, 2027), ...rectangle("B", 2000, 2040).reverse()];
    workbook.book.set("Panels_corners", corners);
    return workbook;
  }
  const well = (name: string, x: number, y: number, reached?: number, through?: number) => [
    ...[name, x, y, 9, 9, 14, null],
    ...[reached ?? null, through ?? null],
  ];
  /** Of a zone that has given 1,000 t, the share beyond a chord 45 m from its centre. */
  const radius = Math.sqrt(1000 / 0.00067 / (Math.PI * 9 * 14 * 1.4));
  const angle = 2 * Math.acos(45 / radius);
  const edgeShare = (angle - Math.sin(angle)) / (2 * Math.PI);

  test("wells that mining has not reached do not raise the share, unless as printed", async () => {
    const workbook = await mine(UNDERGROUND);
    typeWell(workbook, 0, well("W1", 300, -45, 2027), [1000]);
    [1, 2, 3, 4].forEach((n) => typeWell(workbook, n, well(`B${n}`, 300 * n, 2120), [1000]));
    expect(edgeShare).toBeCloseTo(0.0285, 4);
    expect(workbook.years("ES_h,y")).toEqual(near([edgeShare], 9));
    expect([workbook.claim, workbook.verdict]).toEqual([28, "OK"]);
    workbook.type({ As_printed: "yes" });
    const printed = (4 + edgeShare) / 5;
    expect(workbook.years("CBM_e,y")).toEqual(near([1000 * printed], 6));
    const atStake = Math.round(21_000 * (printed - edgeShare));
    expect(workbook.check(/^No printed equation/)).toMatch(
      new RegExp(`^warning: .* ${atStake} tCO2e`),
    );
  });

  test("nor does a wide zone that gives no gas", async () => {
    const workbook = await mine(UNDERGROUND);
    typeWell(workbook, 0, well("Edge", 300, -45, 2027), [1000]);
    // It has given four times the other's gas, so its zone has four times the area.
    typeWell(workbook, 1, well("Old", 900, 120, 2027).with(6, 4000 / 0.00067), [0]);
    expect(workbook.years("CBM_e,y")).toEqual(near([1000 * edgeShare], 6));
    workbook.type({ As_printed: "yes" });
    expect(workbook.years("CBM_e,y")).toEqual(near([(1000 * (4 + edgeShare)) / 5], 6));
  });

  test("a well that is not reached leaves the share of the entered zones as it is", async () => {
    const workbook = await mine(UNDERGROUND);
    typeWell(workbook, 0, well("Edge", 300, -45, 2027).with(6, 1000 / 0.00067), [0]);
    typeWell(workbook, 1, well("In", 900, 120, 2027), [1000]);
    typeWell(workbook, 2, well("Later", 900, 2120), [1000]);
    expect(workbook.years("CBM_e,y")).toEqual(near([500 * (1 + edgeShare)], 6));
  });

  test("in v05, nor do wells that count in full", async () => {
    const workbook = await mine(V05);
    typeWell(workbook, 0, well("Edge", 300, -45, 2027), [1000]);
    typeWell(workbook, 1, well("In", 900, 120, 2027), [1000]);
    expect(workbook.years("CBM_e,y")).toEqual(near([1000 + 1000 * edgeShare], 6));
    workbook.type({ As_printed: "yes" });
    expect(workbook.years("CBM_e,y")).toEqual(near([1000 + 500 * (1 + edgeShare)], 6));
  });

  test("each well is tested against the panels that it meets", async () => {
    const workbook = await mine(V05);
    const cases: [any[], RegExp | undefined][] = [
      [well("W", 900, 2120, 2027, 2027), /W (stands in no panel|meets only panels)/],
      [well("W", 900, 2120, 2027), /W meets only panels that start later/],
      [well("W", 900, 1970, 2027), /W meets only/],
      [well("W", -30, 1970, 2027), /W meets only/],
      [well("W", 900, 2120, 2040, 2040), undefined],
      [well("W", 900, 120, 2027, 2027), undefined],
      [well("W", 900, 0, 2027, 2027), undefined],
      [well("W", 900, 270, 2027), undefined],
      [well("W", -30, -30, 2027), undefined],
      [well("W", 900, 270, 2027, 2027), /W stands in no panel/],
    ];
    for (const [cells, fault] of cases) {
      typeWell(workbook, 1, cells, [2000]);
      expect([cells, workbook.findings()[0], workbook.claim === "FAILED"]).toEqual([
        cells,
        fault && expect.stringMatching(fault),
        fault !== undefined,
      ]);
    }
  });
});

test("the eligible gas is that of ACM.ELIGIBLECBM, and none where functions do not spill", async () => {
  const workbook = await open(BOTH, { example: true, years: 7 });
  const { book } = workbook;
  const rows = book.values("Wells_name").length;
  const block = (title: RegExp, column: number, columns: number) => {
    const { row } = cellsOf(workbook.description.sheets.find(({ name }) => name === "Zones")!).find(
      ({ content }) => title.test(`${content}`),
    )!;
    return book.values(onSheet("Zones", areaAddress({ row: row + 2, column, rows, columns })));
  };
  const [gas, shares] = [/^Methane captured/, /^Eligible share/].map((one) => block(one, 5, 7));
  const years = [2, 3].map((column) => block(/^Methane captured/, column, 1));
  expect(workbook.years("CBM_e,y")).toEqual(
    near(values("ACM.ELIGIBLECBM", gas, shares, ...years), 6),
  );
  book.workbook.stopSpilling();
  expect([workbook.claim, workbook.check(/zone is worked out/)]).toEqual([
    "FAILED",
    expect.stringMatching(/spills/),
  ]);
});

test("a row that is inserted by hand is not passed over, and the check names the update", async () => {
  const { description } = await open(UNDERGROUND, { example: true });
  for (const sheet of ["Wells", "Panels"]) {
    const workbook = await opened(insertRow(description, sheet, 8, "copy"));
    expect([workbook.total("ER_y"), workbook.claim]).toEqual(["incomplete", "FAILED"]);
    expect(workbook.check(/row can be used/)).toMatch(/Update this workbook/);
  }
});
