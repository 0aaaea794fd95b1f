import fc from "fast-check";
import { sum } from "../../../src/series";
import { BLANKS, call, column, row, values } from "../../support/cells";

const closeTo = (numbers: number[], digits = 9) => numbers.map((n) => expect.closeTo(n, digits));
const exactly = (length: number) => ({ minLength: length, maxLength: length });
const MONTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

test("the worked example, with CBM reached in year 2", () => {
  const cbm = [1000, 1200, 800];
  const eligible = values("ACM.ELIGIBLECBM", row(...cbm), 0.6, 2);
  const potential = [20_000, 21_000, 19_000].map((mwh) => mwh * 0.9);
  const beUse = values("ACMV5.BEUSE", row(...potential), 3000, row(...cbm), 2);
  const [r] = values("ACMV5.NMHC", 0.012, 0.014, 0.7);
  const years = cbm.map((captured, y) => {
    const sent = column(3000, captured);
    const beMd = call("ACMV5.PEMD", 200, 1, r, 2.93);
    const beMr = call("ACM.BEMR", column(3000, eligible[y]), 200, 21);
    const [peMd, peUm] = [
      call("ACMV5.PEMD", sent, 0.995, r, 2.93),
      call("ACM.PEUM", sent, 0.995, 21),
    ];
    return [eligible[y], beMd, beMr, beUse[y], peMd, peUm, beMd + beMr + beUse[y] - peMd - peUm];
  });
  expect(years).toEqual([
    closeTo([0, 561.72, 58_800, 13_500, 11_178.228, 420, 61_263.492], 3),
    closeTo([1320, 561.72, 86_520, 23_400, 11_737.139, 441, 98_303.581], 3),
    closeTo([480, 561.72, 68_880, 17_100, 10_619.317, 399, 75_523.403], 3),
  ]);
});

describe("NMHC", () => {
  test("counts only above 1% by volume, or 0.1% in ventilation air", () => {
    expect(values("ACMV5.NMHC", column(0.01, 0.010001), 0.02, 0.5)).toEqual([0, 0.04]);
    expect(values("ACMV5.NMHC", column(0.001, 0.001001), 0.002, 0.008, "vam")).toEqual([0, 0.25]);
  });

  test.each(BLANKS)("needs no masses below the threshold, and both above it (%p)", (blank) => {
    const none = column(blank);
    expect(values("ACMV5.NMHC", none, none, none)).toEqual([0]);
    expect(() => call("ACMV5.NMHC", 0.02, none, 0.5)).toThrow(/share by mass is blank/);
    expect(() => call("ACMV5.NMHC", 0.02, 0.03, none)).toThrow(/share by mass is blank/);
  });

  test.each(BLANKS)("needs its emission factor only where r is above 0 (%p)", (blank) => {
    expect(call("ACMV5.PEMD", 100, 1, column(blank), column(blank))).toBe(275);
    expect(call("ACMV5.PEMD", column(100, 50), column(1, blank), 0, 0)).toBe(275);
    expect(() => call("ACMV5.PEMD", 100, 1, 0.02, column(blank))).toThrow(/CEF_NMHC is blank/);
  });

  test("may outweigh the methane in ventilation air", () => {
    expect(call("ACMV5.PEMD", 100, 1, 1.5, 3)).toBe(725);
  });
});

describe("ACMV5.BEUSE", () => {
  const wells = [
    [10, 20, 30],
    [40, 10, 20],
    [50, 70, 50],
  ];
  // With 100 t of mine gas, each year has 200 t in all: 1, 2 and 3 tCO2 a tonne.
  const credit = (reached: unknown[], term?: string) =>
    values("ACMV5.BEUSE", row(200, 400, 600), 100, wells, column(...reached), term);

  test.each(BLANKS)("splits into the terms of eq. 25, with %p as not yet", (blank) => {
    expect(credit([1, 3, blank], "CPMM")).toEqual([100, 200, 300]);
    expect(credit([1, 3, blank], "CBMw")).toEqual([10, 0, 40 + 20 + 60]);
    expect(credit([1, 3, blank], "CBMz")).toEqual([0, 40, 90]);
    expect(credit([1, 3, blank])).toEqual([110, 240, 510]);
  });

  test("a well reached after the last year earns nothing", () => {
    expect(credit([4, 4, 4])).toEqual([100, 200, 300]);
  });

  test("spills like the potential, under its heading", () => {
    expect(call("ACMV5.BEUSE", column("PBE", 10, 0), 0, row(5, 0), 1)).toEqual([
      ["BE_Use (tCO2)"],
      [10],
      [0],
    ]);
  });

  test.each([
    [[row(10, 20), 5, column(1, 2), 1], /captured_t has 1 columns.*wells down and years across/],
    [[row(10, 20), 5, row(1, 2), 2027], /year_reached: 2027 is not a crediting year/],
    [[row(10, 20), 0, row(1, 0), 1], /Year 2 replaces energy, but no methane/],
  ])("refuses %j", (cells, message) => {
    expect(() => call("ACMV5.BEUSE", ...cells)).toThrow(message);
  });

  test("never credits early, and credits everything once all wells are reached", () => {
    const years = (min: number) => fc.array(fc.integer({ min, max: 9000 }), exactly(5));
    const well = fc.record({ captured: years(0), reached: fc.integer({ min: 1, max: 5 }) });
    fc.assert(
      fc.property(years(0), years(1), fc.array(well, { minLength: 1 }), (potential, gas, all) => {
        const [captured, reached] = [all.map((w) => w.captured), all.map((w) => [w.reached])];
        const credits = values("ACMV5.BEUSE", [potential], [gas], captured, reached);
        for (let y = 1; y < 5; y++) {
          expect(sum(credits.slice(0, y))).toBeLessThanOrEqual(sum(potential.slice(0, y)) + 1e-8);
        }
        expect(sum(credits)).toBeCloseTo(sum(potential), 7);
      }),
    );
  });
});

describe("ACMV5.PROFILE", () => {
  const history = (rows: number, demand: (k: number, year: number) => unknown) =>
    Array.from({ length: rows }, (_, k) => [0, 1, 2, 3, 4].map((year) => demand(k, year)));

  test("steady demand has a factor of 1, however it grows from year to year", () => {
    const monthly = history(12, (month, year) => MONTHS[month] * (year + 1));
    expect(values("ACMV5.PROFILE", monthly)).toEqual(closeTo(Array(12).fill(1)));
    expect(
      values(
        "ACMV5.PROFILE",
        history(365, () => 7),
      ),
    ).toEqual(closeTo(Array(365).fill(1)));
  });

  test.each(BLANKS)("29 February may arrive as %p in common years", (blank) => {
    const daily = history(366, (day, year) => (day === 59 && year !== 2 ? blank : 3));
    expect(values("ACMV5.PROFILE", daily)).toEqual(closeTo(Array(366).fill(1)));
  });

  test("each day takes its own highest year", () => {
    // Year n moves the demand of day n + 10 to day n.
    const daily = history(365, (day, year) => (day === year ? 2 : day === year + 10 ? 0 : 1));
    expect(values("ACMV5.PROFILE", daily)).toEqual([...Array(5).fill(2), ...Array(360).fill(1)]);
  });

  test("months give the factors of days that are steady within each month", () => {
    const rates = fc.array(fc.array(fc.integer({ min: 1, max: 99 }), exactly(5)), exactly(12));
    fc.assert(
      fc.property(rates, (perDay) => {
        const byDay = (monthly: any[]) => monthly.flatMap((m, k) => Array(MONTHS[k]).fill(m));
        const monthly = values(
          "ACMV5.PROFILE",
          history(12, (k, y) => perDay[k][y] * MONTHS[k]),
        );
        const daily = values("ACMV5.PROFILE", byDay(perDay));
        expect(daily).toEqual(closeTo(byDay(monthly)));
        expect(sum(daily)).toBeGreaterThan(365 - 1e-9);
      }),
      { numRuns: 20 },
    );
  });

  test.each([
    [history(12, () => 1).map((years) => years.slice(1)), /4 years of 12 values/],
    [history(52, () => 1), /5 years of 52 values/],
    [history(12, (_, year) => (year === 3 ? null : 1)), /Year 4 of the history has no demand/],
  ])("refuses a history that is not five whole years", (cells, message) => {
    expect(() => call("ACMV5.PROFILE", cells)).toThrow(message);
  });
});

describe("leakage", () => {
  test("gas that just meets the demand displaces nothing, and a surplus is not carried over", () => {
    expect(call("ACMV5.DISPLACED", 4, 11, 7, 50)).toBe(0);
    expect(call("ACMV5.DISPLACED", 4, column(100, 10), 7, 50)).toBe(50);
  });

  test.each(BLANKS)("a day whose extraction arrives as %p meets no demand", (blank) => {
    expect(call("ACMV5.DISPLACED", 4, column(20, blank), column(7, blank), 50)).toBe(200);
  });

  test("months add up to the year, and monthly sums never show more than the days", () => {
    const days = fc.array(fc.integer({ min: 0, max: 30 }), exactly(20));
    fc.assert(
      fc.property(days, days, days, (...logs) => {
        const of = (part: (log: number[]) => number[]) =>
          call("ACMV5.DISPLACED", ...logs.map((log) => [part(log)]), 50);
        const whole = of((log) => log);
        expect(of((log) => log.slice(0, 9)) + of((log) => log.slice(9))).toBe(whole);
        expect(of((log) => [sum(log)])).toBeLessThanOrEqual(whole);
      }),
    );
  });

  test.each(BLANKS)("the discounts add up, spare a loss, and are 0 as %p", (blank) => {
    const discounts = values(
      "ACMV5.DISCOUNT",
      column(1000, 1000, -500),
      0.1,
      column(0.1, blank, 0.1),
    );
    expect(discounts).toEqual([200, 100, 0]);
  });

  test("discounts may take everything, but no more", () => {
    expect(values("ACMV5.DISCOUNT", 80, 0.5, 0.5)).toEqual([80]);
    expect(() => call("ACMV5.DISCOUNT", 80, 0.6, 0.5)).toThrow(/more than 100%/);
    expect(() => call("ACMV5.DISCOUNT", 80, 10, 0)).toThrow(/Did you mean 10%/);
  });
});

describe("factors of replaced energy", () => {
  test("natural gas's 15.3 tC/TJ is the IPCC's 56.1 tCO2/TJ", () => {
    expect(values("ACMV5.EFFUEL", 15.3, column(1, 0.5))).toEqual(closeTo([0.0561, 0.1122]));
    expect(values("ACMV5.EFPOWER", 15.3, 0.36)).toEqual(closeTo([0.561]));
  });

  test.each(BLANKS)("a grid share of %p is all captive, and 100% is all grid", (blank) => {
    const factors = values("ACMV5.EFPOWER", 15.3, 0.36, column(blank, 0.5, 1), 0.8);
    expect(factors).toEqual(closeTo([0.561, 0.6805, 0.8]));
  });

  test("refuses CO2 for carbon, a blank efficiency, and a share without its factor", () => {
    expect(() => call("ACMV5.EFFUEL", 56.1, 1)).toThrow(/carbon, not of CO2/);
    expect(() => call("ACMV5.EFFUEL", 15.3, column(1, ""))).toThrow(/efficiency, row 2: .*blank/);
    expect(() => call("ACMV5.EFPOWER", 15.3, 0.36, 0.5)).toThrow(/Give both/);
  });
});
