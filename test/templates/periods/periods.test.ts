import { isoDate, serialOf } from "../../../src/dates";
import { InputError } from "../../../src/errors";
import { ACM0008_V08 } from "../../../templates/acm0008v08";
import { describeBeside, type Answers } from "../../../templates/template";
import { cellAddress, onSheet } from "../../../xlsx/addresses";
import { cellsOf } from "../support/cells";
import { near, scaffold, type Scaffold } from "../support/scaffold";

/** An engine and its own use of power. A tonne gives 0.995 × (25 − 2.75), and a MWh costs 1.2. */
const PER_TONNE = 22.13875;
const ENGINE = { purpose: "monitoring", uses: ["ELEC"], displaced: [], start: "2027-11-15" };
const FIXED = { GWP_CH4: 25, "MM_vent,y": 0, "EF_grid,y": 1, "ER_est,y": 73_200, "EC_PJ,y": 0 };
const THREE = { periods: [{ end: "2028-01-14" }, { end: "2028-02-29" }], end: "2028-06-30" };
const [FORWARD, CLAIM, ISSUED, STATUS, REASON] = [6, 7, 8, 9, 10];

async function engine(answers: Answers, entries: object) {
  const workbook = await scaffold(ACM0008_V08, { ...ENGINE, ...answers });
  return workbook.confirmAll().type({ ...FIXED, ER_claimed: 0, ...entries });
}
const column = ({ book }: Scaffold, name: string, index: number) =>
  book.values(name).map((row) => row[index]);
const claims = (workbook: Scaffold) => column(workbook, "Period_results", CLAIM);
const vintages = (workbook: Scaffold) => column(workbook, "Vintage_results", 8);

function enter({ book }: Scaffold, period: number, index: number, value: number | string | null) {
  const { area } = book.workbook.locate("Period_results");
  book.set(onSheet("Summary", cellAddress(area.row + period - 1, index)), value);
}

/** Marks the first period as issued, with its two vintages. */
function issue(workbook: Scaffold, total: number | null, shares: (number | null)[]) {
  const { area } = workbook.book.workbook.locate("Vintage_shares");
  enter(workbook, 1, ISSUED, total);
  workbook.book.set(
    onSheet("Summary", cellAddress(area.row, 4)),
    shares.map((share) => [share]),
  );
}

describe("three periods", () => {
  const TONNES = [300, 100, 200, 500];
  let workbook: Scaffold;
  beforeAll(async () => void (workbook = await engine(THREE, {})));
  beforeEach(() => {
    workbook.type({ "MM_ELEC,y": TONNES, "EC_PJ,y": 0, ER_claimed: 0 });
    issue(workbook, null, [null, null]);
    enter(workbook, 1, REASON, null);
  });

  test("each has its days, its claim and the estimate for the same days", () => {
    const [first, second] = workbook.book.values("Period_results");
    const estimate = (73_200 * 47) / 365 + 200 * 14;
    expect(first.slice(0, 8)).toEqual([
      ...[1, serialOf(2027, 11, 15), serialOf(2028, 1, 14)],
      ...near([400 * PER_TONNE, estimate, (400 * PER_TONNE) / estimate - 1, 0], 6),
      8855,
    ]);
    expect(second.slice(1, 5)).toEqual([
      ...[serialOf(2028, 1, 15), serialOf(2028, 2, 29)],
      ...near([200 * PER_TONNE, 200 * 46]),
    ]);
    expect(claims(workbook)).toEqual([8855, 4427, 11_069]);
    expect([workbook.claim, workbook.verdict]).toEqual([11_069, "OK"]);
  });

  test("the vintages add up to each claim, and the calendar years to all", () => {
    expect(workbook.book.values("Vintage_results").map((row) => row.slice(0, 2))).toEqual([
      [2027, 47],
      [2028, 14],
      [2028, 46],
      [2028, 122],
    ]);
    expect(vintages(workbook)).toEqual([6641, 2214, 4427, 11_069]);
    expect(workbook.results.map((row) => [row[0], row[1], row[5]])).toEqual([
      [2027, 47, ...near([300 * PER_TONNE])],
      [2028, 182, ...near([800 * PER_TONNE])],
    ]);
  });

  test("a period above its estimate warns, and a few days of one do not", () => {
    expect(workbook.type({ "MM_ELEC,y": [100, 300, 200, 500] }).verdict).toBe("OK");
    expect(workbook.type({ "MM_ELEC,y": [100, 100, 420, 500] }).findings()).toEqual([
      "warning: a period is above its estimate: explain why in its report",
    ]);
  });

  test("a negative period claims nothing, and later ones make up for it", () => {
    workbook.type({ "MM_ELEC,y": [0, 0, 10, 500], "EC_PJ,y": [500, 0, 0, 0] });
    expect(column(workbook, "Period_results", FORWARD)).toEqual(near([0, -600, -378.6125]));
    expect(claims(workbook)).toEqual([0, 0, 10_690]);
    expect(vintages(workbook)).toEqual([0, 0, 0, 10_690]);
  });

  test("a negative vintage comes off the other of its period", () => {
    workbook.type({ "MM_ELEC,y": [300, 0, 200, 500], "EC_PJ,y": [0, 500, 0, 0] });
    expect(vintages(workbook).slice(0, 2)).toEqual([6041, 0]);
    workbook.type({ "MM_ELEC,y": [0, 300, 200, 500], "EC_PJ,y": [500, 0, 0, 0] });
    expect(vintages(workbook).slice(0, 2)).toEqual([0, 6041]);
  });

  test("what other reports have claimed comes off first", () => {
    expect(claims(workbook.type({ ER_claimed: 10_000 }))).toEqual([0, 3283, 11_069]);
  });

  test("an issued period fails once an edit changes its claim, either way", () => {
    issue(workbook, 8855, [6641, 2214]);
    expect(workbook.type({ "MM_ELEC,y": [300, 100, 250, 600] }).verdict).toBe("OK");
    for (const [tonnes, now] of [
      [290, 8634],
      [310, 9076],
    ]) {
      workbook.type({ "MM_ELEC,y": [tonnes, 100, 200, 500] });
      expect(workbook.check(/still has the claim/)).toMatch(/^FAILED: one has changed/);
      expect(column(workbook, "Period_results", STATUS)[0]).toBe(`FAILED: now ${now}`);
      expect([workbook.claim, ...claims(workbook)]).toEqual(Array(4).fill("FAILED"));
    }
    workbook.type({ "MM_ELEC,y": TONNES });
    enter(workbook, 1, ISSUED, "yes");
    enter(workbook, 1, REASON, "A reason");
    expect(workbook.claim).toBe("FAILED");
  });

  test("an issued period fails when tonnes move between its vintages, and asks for them", () => {
    issue(workbook, 8855, [null, null]);
    expect(workbook.check(/has its vintages/)).toMatch(/^warning: enter each of its vintages/);
    issue(workbook, 8855, [6641, 2214]);
    workbook.type({ "MM_ELEC,y": [290, 110, 200, 500] });
    expect(column(workbook, "Vintage_shares", 5)).toEqual(["FAILED: now 6420", "FAILED: now 2435"]);
    expect([column(workbook, "Period_results", STATUS)[0], workbook.claim]).toEqual([
      "OK",
      "FAILED",
    ]);
    enter(workbook, 1, REASON, "A reading was entered under the wrong year");
    expect(vintages(workbook)).toEqual([6420, 2435, 4427, 11_069]);
  });

  test("with a reason, an excess comes off the next claim and a shortfall is not added", () => {
    issue(workbook, 8855, [6641, 2214]);
    enter(workbook, 1, REASON, "The meter was found to read high");
    workbook.type({ "MM_ELEC,y": [290, 100, 200, 500] });
    expect(workbook.findings()).toEqual([expect.stringMatching(/^warning: one was corrected/)]);
    expect(claims(workbook)[1]).toBe(Math.floor(590 * PER_TONNE - 8855));
    expect(claims(workbook.type({ "MM_ELEC,y": [310, 100, 200, 500] }))[1]).toBe(4427);
  });

  test("a later period's missing input leaves the claim of an issued one, and no other", () => {
    issue(workbook, 8855, [6641, 2214]);
    workbook.type({ "MM_ELEC,y": [300, 100, 200, null] });
    const verdicts = [/still has the claim/, /was corrected/, /has its vintages/].map((label) =>
      workbook.check(label),
    );
    expect([...verdicts, workbook.claim]).toEqual(["OK", "OK", "OK", "incomplete"]);
    expect(claims(workbook)).toEqual([8855, "incomplete", "incomplete"]);
    expect(vintages(workbook)).toEqual([6641, 2214, "incomplete", "incomplete"]);
    expect(workbook.book.errors()).toEqual([]);
    expect(claims(workbook.type({ "MM_ELEC,y": [300, null, 200, 500] }))[0]).toBe("incomplete");
  });

  test("a gap typed into the calculation fails", () => {
    const { row } = workbook.description.sheets
      .filter(({ name }) => name === "Calculation")
      .flatMap(cellsOf)
      .find(({ content }) => content === "from")!;
    workbook.book.set(onSheet("Calculation", cellAddress(row, 7)), serialOf(2028, 1, 20));
    expect(workbook.check(/gap or overlap/)).toMatch(/^FAILED/);
  });
});

test("one period has the sheets of an estimate, and its years are its vintages", async () => {
  const workbook = await engine({ end: "2028-01-14" }, { "MM_ELEC,y": [300, 100] });
  const estimate = describeBeside(ACM0008_V08, { ...ENGINE, purpose: "estimate" });
  const [own, same] = [workbook.description, estimate].map(({ sheets }) =>
    sheets.map((s) => s.name),
  );
  expect(own).toEqual(same);
  expect([workbook.claim, claims(workbook), vintages(workbook)]).toEqual([
    8855,
    [8855],
    [6641, 2214],
  ]);
});

test("thirty monthly periods each have a column", async () => {
  const ends = Array.from({ length: 30 }, (_, month) => isoDate(serialOf(2027, 12 + month, 14)));
  const workbook = await engine({ periods: ends.map((end) => ({ end })), end: ends[29] }, {});
  const tonnes = workbook.book.values("Vintage_results").map(([, days]) => days);
  expect(tonnes).toHaveLength(33);
  const all = Object.entries(FIXED).map(([symbol, value]) => [symbol, tonnes.map(() => value)]);
  workbook.type({ ...Object.fromEntries(all), "MM_ELEC,y": tonnes });
  expect([workbook.claim, workbook.verdict]).toEqual([Math.floor(30 * PER_TONNE), "OK"]);
  expect(workbook.type({ "ER_est,y": [...Array(32).fill(73_200), null] }).claim).toBe("incomplete");
});

test.each([
  [
    [{ end: "2028-01-14" }, { start: "2028-01-16", end: "2028-02-29" }],
    /period 2, 2028-01-16, leaves a gap.*on 2028-01-15/,
  ],
  [[{ end: "2028-01-14" }, { start: "2028-01-14", end: "2028-02-29" }], /overlaps period 1/],
  [[{ start: "2027-11-01", end: "2028-01-14" }], /before the workbook's first day/],
  [[{ end: "2028-02-29" }, { end: "2028-01-14" }], /period 2, 2028-01-14, is before its first/],
  [[{ end: "2028-07-01" }], /after the last day monitored/],
  [[{ end: null }], /last day of monitoring period 1 as a date/],
])("the periods %j are refused", (periods, message) => {
  const make = () => describeBeside(ACM0008_V08, { ...ENGINE, end: "2028-06-30", periods });
  expect(make).toThrow(InputError);
  expect(make).toThrow(message);
});

test("gas that waits for mining or for the baseline is carried into later periods", async () => {
  const workbook = await engine(
    {
      ...{ sources: ["CBM", "AMM"], decline: "published", wells: 1, start: "2027-01-01" },
      ...{ periods: [{ end: "2027-03-14" }, { end: "2027-08-07" }], end: "2027-12-31" },
    },
    { "MM_ELEC,y": 2000, "AMM_PJ,y": [900, 0, 0], Closure: serialOf(2026, 1, 1) },
  );
  const { book } = workbook.type({ AMM_s: 10_000, b: 1, D_i: 1 });
  const corners = [
    [0, 0],
    [900, 0],
    [900, 900],
    [0, 900],
  ];
  book.set(
    "Panels_corners",
    corners.map((corner, row) => ["A", ...corner, row ? null : 2027]),
  );
  const { row } = book.workbook.locate("Wells_name").area;
  const cell = (index: number) => onSheet("Wells", cellAddress(row, index));
  book.set(cell(0), [["W", 450, 450, 10, 5, 12, null, 2027, null]]);
  book.set(cell(11), [[100, 200, 300]]);
  expect([book.value(cell(10)), workbook.claim]).toEqual([
    "incomplete: give the day too",
    "incomplete",
  ]);
  book.set(cell(9), serialOf(2028, 5, 1));
  expect(book.value(cell(10))).toBe("FAILED: day not in that year");

  book.set(cell(9), serialOf(2027, 5, 1));
  expect(workbook.years("CBM_pending,y")).toEqual([100, 0, 0]);
  expect(workbook.years("CBM_e,y")).toEqual(near([0, 150, 150]));
  // The first fifth of the year, at a tenth of a year after its start.
  const released = (10_000 * 73 * 0.00067) / (1 + 1.1);
  expect(workbook.years("AMM_y")[0]).toBeCloseTo(released, 6);
  expect(workbook.years("AMM_pending,y")[0]).toBeCloseTo(900 - released, 6);
  expect(workbook.total("AMM_y")).toBeCloseTo(900, 6);
});
