import { areaAddress, cellAddress, onSheet } from "../../xlsx/addresses";
import { DECLINE_FIT } from "../../report/pictures/declineFit";
import { serialOf } from "../../src/dates";
import { declinePart, declineQuestions } from "../../templates/decline";
import { UNITS } from "../../templates/frame";
import { values } from "../support/cells";
import { templateOfPart } from "./support/onePart";
import { near, scaffold, type Scaffold } from "./support/scaffold";

const CAPTURED = { symbol: "AMM_PJ,y", description: "Captured", unit: UNITS.tCH4, example: 2000 };
const TEMPLATE = templateOfPart(
  declineQuestions(() => true),
  "AMM_y",
  (project) => [{ inputs: { AMM: [{ ...CAPTURED, kind: "metered" }] } }, declinePart(project)],
);
const open = (answers: object) => scaffold(TEMPLATE, { start: "2027-01-01", years: 4, ...answers });
const FIRST_READING = 6;

test.each([{ initialFlow: true }, { decline: "rank" }])(
  "the example of %j passes its checks",
  async (answers) => expect((await open({ ...answers, example: true })).findings()).toEqual([]),
);

test("the example of a recent closure has three months of flows, too few for four years", async () => {
  const workbook = await open({ recentClosure: true, example: true });
  expect(workbook.findings()).toEqual([
    expect.stringMatching(/^warning: the baseline may be from/),
  ]);
});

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
  expect(workbook.type({ D_i: 1.5624, AMM_s: 20_000 * 365 }).findings()).toEqual([
    expect.stringMatching(/^warning: .*AMM_s is in m³ of methane a day/),
  ]);
});

test("under option II, years before any gas is drawn leave no baseline to draw on", async () => {
  const workbook = (await open({ decline: "published" })).confirmAll().type({
    ...{ Closure: serialOf(2024, 1, 1), AMM_s: 20_000, b: 2.380952, D_i: 1.5624 },
    "AMM_PJ,y": [0, 0, 9000, 0],
  });
  expect(workbook.years("AMM_y")).toEqual(near([0, 0, 1349.314, 1261.694]));
  expect(workbook.findings()).toEqual([]);
  expect(workbook.type({ As_printed: "yes" }).years("AMM_y")[2]).toBeCloseTo(4424.422, 2);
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

  test("no AMM is credited before the drainage begins, nor the baseline of those days", async () => {
    const workbook = await open({ example: true });
    workbook.type({ Drainage_start: serialOf(2029, 1, 1) });
    expect(workbook.claim).toBe("FAILED");
    expect(workbook.check(/^No AMM is captured/)).toMatch(/^FAILED: .*Drainage_start/);
    workbook.type({ "AMM_PJ,y": [0, 0, 9000, 9000] });
    const [first, second, third, fourth] = workbook.years("AMM_DC,y");
    expect(workbook.years("AMM_y")).toEqual(near([0, 0, third, fourth]));
    expect(workbook.verdict).toBe("OK");
    expect(workbook.type({ As_printed: "yes" }).years("AMM_y")[2]).toBeCloseTo(
      first + second + third,
      6,
    );
    expect(workbook.total("At_stake,y")).toBeCloseTo(21 * (first + second), 6);
  });

  test("a fit that does not spill fails", async () => {
    const workbook = await open({ example: true });
    workbook.book.workbook.stopSpilling();
    expect([workbook.claim, workbook.check(/determine the/)]).toEqual([
      "FAILED",
      expect.stringMatching(/spills/),
    ]);
  });

  describe("six months of flows for a forecast of ten years", () => {
    const FLOWS = [29_512, 27_501, 26_554, 25_828, 24_365, 23_602];
    const closure = serialOf(2026, 6, 1);

    async function mine(answers = {}) {
      const workbook = (await open({ years: 10, ...answers })).confirmAll();
      const starts = FLOWS.map((_, month) => serialOf(2026, 7 + month, 1));
      const hours = FLOWS.flatMap((flow, month) =>
        Array.from({ length: 72 }, (_, hour) => {
          const swing = hour % 2 ? 1 : -1;
          return [starts[month] + hour / 24, 100 + swing, flow - 500 * swing];
        }),
      );
      workbook.book.set(readings(0, 1, 0), hours);
      const { row } = workbook.book.workbook.locate("Decline_years").area;
      workbook.book.set(
        onSheet("Decline", cellAddress(row, 0)),
        starts.map((day) => [day, day + 2]),
      );
      const dates = { Closure: closure, Drainage_start: serialOf(2027, 1, 1) };
      return workbook.type({ ...dates, P_mean: 100, "AMM_PJ,y": 7000 });
    }

    /** The range by numerical derivatives and elimination, from the fitted coefficients. */
    function rangeOf(workbook: Scaffold, unknowns: number[], student: number) {
      const fitted = ["AMM_s", "b", "D_i"].map((symbol) => workbook.parameter(symbol));
      const flow = ([q, b, di]: number[], t: number) => q * (1 + b * di * t) ** (-1 / b);
      const total = (p: number[]) =>
        workbook.years("t_y").reduce((sum, t) => sum + flow(p, t) * 365 * 0.00067, 0);
      const gradient = (of: (p: number[]) => number) =>
        unknowns.map((k) => {
          const moved = (by: number) => of(fitted.map((p, i) => (i === k ? p * by : p)));
          return (moved(1 + 1e-5) - moved(1 - 1e-5)) / 2e-5;
        });
      const times = workbook.book.values("Decline_years").flat().slice(0, FLOWS.length);
      const rows = times.map((t) => gradient((p) => flow(p, t)));
      const g = gradient((p) => Math.log(total(p)));
      const system = g.map((own, i) => [
        ...g.map((_, j) => rows.reduce((sum, row) => sum + row[i] * row[j], 0)),
        own,
      ]);
      system.forEach((pivot, i) =>
        system.forEach((row, j) => {
          const factor = j === i ? 0 : row[i] / pivot[i];
          pivot.forEach((value, k) => (row[k] -= factor * value));
        }),
      );
      const squares = times.reduce((sum, t, i) => sum + (FLOWS[i] - flow(fitted, t)) ** 2, 0);
      const variance = squares / (FLOWS.length - unknowns.length);
      const factor = system.reduce((sum, row, i) => sum + (g[i] * row.at(-1)!) / row[i], 0);
      return [-1, 1].map(
        (way) => total(fitted) * Math.exp(way * student * Math.sqrt(variance * factor)),
      );
    }
    const ends = ({ book }: Scaffold) => [book.value("Decline_low"), book.value("Decline_high")];

    test("warns with a range that holds the true curve's baseline", async () => {
      const workbook = await mine();
      const [low, high] = ends(workbook);
      // Student's t for 95% and three degrees of freedom, from the tables.
      expect(rangeOf(workbook, [0, 1, 2], 3.182446)).toEqual(near([low, high], 0));
      const truth = workbook
        .years("t_y")
        .reduce((sum, t) => sum + (30_000 * 365 * 0.00067) / (1 + 0.6 * t), 0);
      expect([low < truth, truth < workbook.total("AMM_y")]).toEqual([true, true]);
      expect(workbook.check(/bear the forecast/)).toMatch(
        `warning: the baseline may be from ${Math.round(low)} to ${Math.round(high)} tCH4`,
      );
      expect(workbook.type({ "AMM_PJ,y": low / 10 }).check(/bear the forecast/)).toBe("OK");

      const picture = DECLINE_FIT.draw((name) => ({
        ...workbook.book.workbook.locate(name),
        values: workbook.book.values(name).map((row) => row.map((value) => value ?? "")),
      }));
      expect(picture.marks.filter((mark) => mark.startsWith("<polygon"))).toHaveLength(1);
      expect(picture.notes).toEqual([
        expect.stringContaining(Math.round(low).toLocaleString("en")),
      ]);
    });

    test("a known flow at closure leaves two unknowns", async () => {
      const workbook = (await mine({ initialFlow: true })).type({ AMM_s: 31_000 });
      expect(rangeOf(workbook, [1, 2], 2.776445)).toEqual(near(ends(workbook), 0));
    });

    test("AMM.FIT refuses their times in days", () => {
      const days = FLOWS.map((_, month) => [30 * (month + 1)]);
      expect(() => values("AMM.FIT", days, [FLOWS])).toThrow(/look like days/);
    });
  });

  test("a rising flow is refused, and the check says so", async () => {
    const workbook = await open({ example: true });
    workbook.book.set(readings(288, 72, 2), Array(72).fill([90_000]));
    expect(workbook.check(/determine the/)).toMatch(/^FAILED: the fit was refused/);
    expect(workbook.book.errors().map(({ message }) => message)).toEqual([
      expect.stringMatching(/flow rises/),
    ]);
  });
});
