import fc from "fast-check";
import { sum } from "../../../src/series";
import { BLANKS, call, column, values } from "../../support/cells";

test("the worked example: a flare, power and the gas grid", () => {
  const sent = column(300, 500, 1000);
  const beMr = call("SEEP.BEMR", 1500, sent);
  const beUse = 2300 * 0.8 + 48_000 * values("SEEP.EFGAS", 15.3, 0.98)[0];
  const peMd = call("ACMV5.PEMD", sent, column(0.9, 1, 1), 0, 0);
  const peUm = call("ACM.PEUM", sent, column(0.9, 1, 0.997), 21);
  expect([beMr, beUse, peMd, peUm, beMr + beUse - 400 * 0.8 - peMd - peUm]).toEqual(
    [31_500, 4478.944, 4867.5, 693, 30_098.444].map((figure) => expect.closeTo(figure, 3)),
  );
});

describe("SEEP.BEMR", () => {
  test("credits no more than the free flow, and no more than was captured", () => {
    fc.assert(
      fc.property(fc.nat(5000), fc.array(fc.nat(2000), { minLength: 1 }), (free, captured) => {
        const tonnes = call("SEEP.BEMR", free, [captured], 25) / 25;
        expect([free, sum(captured)]).toContain(tonnes);
        expect(tonnes <= free && tonnes <= sum(captured)).toBe(true);
      }),
    );
  });

  test.each(BLANKS)("a use that arrives as %p captured nothing", (blank) => {
    expect(call("SEEP.BEMR", 1500, column(1000, blank))).toBe(21_000);
    expect(call("SEEP.BEMR", blank, 1000)).toBe(0);
  });

  test("takes one year at a time", () => {
    expect(() => call("SEEP.BEMR", column(1500, 1500), column(900, 1800))).toThrow(/one value/);
  });
});

describe("SEEP.FREEFLOW", () => {
  // 100 m³/h of pure methane is 876,000 m³ a year, or 586.92 t.
  test("takes exactly 28 days, in any step, and refuses an hour less", () => {
    const steady = (rows: number, hours: number) =>
      call("SEEP.FREEFLOW", Array(rows).fill([100]), 1, hours);
    expect([steady(28, 24), steady(672, 1), steady(4032, 1 / 6)]).toEqual(
      Array(3).fill(expect.closeTo(586.92, 8)),
    );
    expect(() => steady(671, 1)).toThrow(/cover 671 hours.*at least a month/);
  });

  test("weights each reading by its hours, and multiplies flow by concentration in each", () => {
    const tonnes = call("SEEP.FREEFLOW", column(100, 500), column(0.5, 0.5), column(750, 250));
    expect(tonnes).toBeCloseTo(586.92, 8);
    expect(call("SEEP.FREEFLOW", column(400, 0), column(0.5, 1), 500)).toBeCloseTo(586.92, 8);
  });

  test.each(BLANKS)("%p is no flow in a metered row, and nothing in a spare one", (blank) => {
    const tonnes = call("SEEP.FREEFLOW", column(200, blank, blank), 1, column(400, 400, blank));
    expect(tonnes).toBeCloseTo(586.92, 8);
  });
});
