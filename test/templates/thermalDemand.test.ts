import { ACM0008_V05 } from "../../templates/acm0008v05";
import { cellsOf } from "./support/cells";
import { near, scaffold, type Scaffold } from "./support/scaffold";

const MONTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const PLANT = { years: 1, uses: ["ELEC"], displaced: [], ownEnergy: [] };
/** A tonne of unmet demand then leaks 50 × 0.1 = 5 tCO2. */
const COAL = { NCV_CH4: 50, NCV_AF: 25, EF_AF: 0.1 };

/** 1 t a day, but in one year January took March's gas too: its d_k^max is 2. */
const MONTHLY = MONTHS.map((days, month) => [[62, 28, 0][month] ?? days, days, days, days, days]);

const cellsOn = ({ description }: Scaffold, sheet: string) =>
  cellsOf(description.sheets.find(({ name }) => name === sheet)!);
const firstInput = (mine: Scaffold, sheet: string) =>
  cellsOn(mine, sheet).find(({ role }) => role === "input")!.address;

async function withHistory(answers: object, history: any[][]) {
  const mine = (await scaffold(ACM0008_V05, { ...PLANT, ...answers })).confirmAll();
  mine.book.set(firstInput(mine, "Thermal history"), history);
  return mine;
}

describe("an estimate from monthly records", () => {
  let mine: Scaffold;
  beforeAll(async () => {
    mine = await withHistory({ thermalDemand: "monthly", start: "2027-01-22" }, MONTHLY);
    mine.type({ ...COAL, "TH_BL,y": 730, "MM_ELEC,y": 3650, ME_y: 3650 + 1.5 * 365 });
  });

  test("the baseline burns the projection times the factors of the period's own days", () => {
    // 344 days of 2027 and 21 of 2028, of which 10 and 21 are in January.
    expect(mine.years("MT_BL,th,y")).toEqual(near([2 * 354, 2 * 42]));
    expect(mine.years("BE_MD,y")).toEqual(near([708 * 2.75, 84 * 2.75]));
    expect(mine.years("BE_MR,y")[0]).toBeCloseTo((3440 - 708) * 21, 6);
  });

  test("1.5 t a day is left, so only January leaks, and no other month makes up for it", () => {
    const leapYearShortfall = 2 - (1.5 * 365) / 366;
    expect(mine.years("LE_d,y")).toEqual(near([10 * 0.5 * 5, 21 * leapYearShortfall * 5]));
    expect(mine.verdict).toBe("OK");
  });

  test.each([
    ["a blank month", [[null]]],
    ["text", [["n/a"]]],
    ["a year of noughts", MONTHS.map(() => [0])],
  ])("%s in the history leaves the result incomplete", (_, cells) => {
    mine.book.set(firstInput(mine, "Thermal history"), cells);
    expect([mine.total("ER_y"), mine.claim]).toEqual(["incomplete", "incomplete"]);
    expect(mine.book.errors()).toEqual([]);
  });
});

describe("monitoring with daily records, over a leap day", () => {
  const answers = { thermalDemand: "daily", purpose: "monitoring" };
  // 1 t a day. The one leap year moved 1 March's tonne to 29 February.
  const history = Array.from({ length: 366 }, (_, day) => {
    const common = day === 59 ? null : 1;
    return [common, day === 59 ? 2 : day === 60 ? 0 : 1, common, common, common];
  });
  let mine: Scaffold;
  let log: string;
  beforeAll(async () => {
    mine = await withHistory({ ...answers, start: "2028-02-28", end: "2028-03-01" }, history);
    mine.type({ ...COAL, "TH_BL,y": 365, "MM_ELEC,y": 30, ER_claimed: 0, "ER_est,y": 1e6 });
    log = firstInput(mine, "Thermal demand");
  });
  const readings = [15, 11, 10].map((extracted) => [extracted, 10]);
  /** TH_BL / 365, with 366 t in the leap year. */
  const daily = (4 * 365 + 366) / 5 / 365;

  test("each day has its own factor and its own shortfall", () => {
    mine.book.set(log, readings);
    expect(mine.total("MT_BL,th,y")).toBeCloseTo(1 + 2 + 1, 9);
    expect(mine.total("LE_d,y")).toBeCloseTo(5 * (0 + (2 * daily - 1) + daily), 9);
    expect(mine.verdict).toBe("OK");
  });

  test("a log that holds less gas than the meter gives a warning", () => {
    expect(mine.type({ "MM_ELEC,y": 31 }).check(/thermal log holds/)).toMatch(/^warning/);
  });

  test("a day without a reading leaves the result incomplete", () => {
    mine.book.set(log, [[null]]);
    expect(mine.claim).toBe("incomplete");
  });
});

test("without records the pipes' capacity is the demand, and the law can rule out leakage", async () => {
  const answers = { ...PLANT, thermalDemand: "throughput", heatFirst: true };
  const mine = (await scaffold(ACM0008_V05, answers)).confirmAll();
  mine.type({ TH_BL: 500, "MM_ELEC,y": 2000 });
  const rows = ["BE_MD,y", "BE_MR,y", "LE_y"].map((symbol) => mine.total(symbol));
  expect(rows).toEqual(near([1375, 31_500, 0]));
});
