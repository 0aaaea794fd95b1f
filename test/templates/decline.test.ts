import { areaAddress, cellAddress, onSheet } from "../../xlsx/addresses";
import { serialOf } from "../../src/dates";
import { declinePart, declineQuestions } from "../../templates/decline";
import { UNITS } from "../../templates/frame";
import { values } from "../support/cells";
import { templateOfPart } from "./support/onePart";
import { near, scaffold } from "./support/scaffold";

const CAPTURED = { symbol: "AMM_PJ,y", description: "Captured", unit: UNITS.tCH4, example: 2000 };
const TEMPLATE = templateOfPart(
  declineQuestions(() => true),
  "AMM_y",
  (project) => [{ inputs: { AMM: [{ ...CAPTURED, kind: "metered" }] } }, declinePart(project)],
);
const open = (answers: object) => scaffold(TEMPLATE, { start: "2027-01-01", years: 4, ...answers });
const FIRST_READING = 6;

test.each([{ initialFlow: true }, { recentClosure: true }, { decline: "rank" }])(
  "the example of %j passes its checks",
  async (answers) => expect((await open({ ...answers, example: true })).findings()).toEqual([]),
);

test("the worked example of an abandoned mine", async () => {
  const workbook = (await open({ decline: "published" })).confirmAll().type({
    ...{ Closure: serialOf(2024, 1, 1), AMM_s: 20_000, b: 2.380952, D_i: 1.5624 },
    "AMM_PJ,y": [1000, 2200, 1500, 900],
  });
  expect(workbook.years("t_y")).toEqual([3.5, 4.5, 5.5, 6.5]);
  expect(workbook.years("AMM_DC,y")).toEqual(near([1613.479, 1461.629, 1349.314, 1261.694]));
  expect(workbook.years("AMM_y")).toEqual(near([1000, 2075.108, 1349.314, 1175.577]));
  expect(workbook.findings()).toEqual([]);
  expect(workbook.type({ D_i: 0.0037 }).check(/rate is one per year/)).toMatch(/^warning.*daily/);
});

test("a part year takes the curve at its own middle, for its own days", async () => {
  const workbook = await open({ decline: "rank", start: "2027-10-20", years: 1, example: true });
  workbook.type({
    Closure: serialOf(2027, 1, 1),
    AMM_s: 1000,
    Coal_rank: "sub-bituminous",
    S: 0.5,
  });
  expect(workbook.years("t_y")[0]).toBeCloseTo(0.9, 9);
  const expected = (1000 * 0.5 * 73 * 0.00067) / (1 + 0.27 * 0.9);
  expect(workbook.years("AMM_DC,y")[0]).toBeCloseTo(expected, 9);
});

describe("option I", () => {
  const readings = (first: number, rows: number, column: number) =>
    onSheet("Mine readings", areaAddress({ row: FIRST_READING + first, column, rows, columns: 1 }));

  test("finds the example's own curve, with the flows of AMM.ATPRESSURE", async () => {
    const workbook = await open({ example: true });
    const { book } = workbook;
    const [pressure, flow] = [1, 2].map((column) => book.values(readings(72, 72, column)));
    const [corrected] = values("AMM.ATPRESSURE", pressure, flow, workbook.parameter("P_mean"));
    expect(book.values("Decline_flows")[1][0]).toBeCloseTo(corrected, 6);
    expect(workbook.parameter("b")).toBeCloseTo(2.1, 0);
    expect(workbook.parameter("AMM_s") / 24_000).toBeCloseTo(1, 1);
  });

  test("campaigns with a broken record fail para 97", async () => {
    const workbook = await open({ example: true });
    for (const campaign of [0, 1, 2]) {
      const place = cellAddress(FIRST_READING + 72 * campaign + 30, 0);
      workbook.book.set(onSheet("Mine readings", place), [[null, null, null]]);
      expect(workbook.check(/para 97/)).toMatch(campaign < 2 ? /^OK/ : /^FAILED: needs 3 camp/);
    }
  });

  test("a reading without its flow is not taken for no flow", async () => {
    const workbook = await open({ example: true });
    workbook.book.set(readings(5, 1, 2), null);
    expect(workbook.claim).toBe("incomplete");
    expect(workbook.book.errors()).toEqual([]);
  });

  test("a rising flow is refused, and the check says so", async () => {
    const workbook = await open({ example: true });
    workbook.book.set(readings(288, 72, 2), Array(72).fill([90_000]));
    expect(workbook.check(/determine/)).toMatch(/^FAILED: the fit was refused/);
    expect(workbook.book.errors().map(({ message }) => message)).toEqual([
      expect.stringMatching(/flow rises/),
    ]);
  });
});
