import fc from "fast-check";
import { sum } from "../../../src/series";
import { BLANKS, call, column, values } from "../../support/cells";

test("the worked example: a flare, and power that replaces a captive plant", () => {
  const [sent, efficiency] = [column(600, 1200), column(0.9, 0.995)];
  const beMr = call("AMS.BEMR", Array(7200).fill([250]));
  const beUse = 5500 * values("ACMV5.EFPOWER", 20.2, 0.35)[0];
  const peMd = call("ACMV5.PEMD", sent, efficiency, 0, 0);
  const peUm = call("ACM.PEUM", sent, efficiency, 21);
  const reductions = beMr + beUse - 120 - peMd - peUm;
  expect([beMr, beUse, peMd, peUm, reductions]).toEqual(
    [37_800, 4190.057, 4768.5, 1386, 35_715.557].map((figure) => expect.closeTo(figure, 3)),
  );
  expect(values("AMS.LIMIT", reductions)).toEqual(["OK"]);
});

test("with a flare alone and no NMHC, eq. 10 and 11 equal v01's hourly form", () => {
  const hour = fc.tuple(fc.integer({ min: 1, max: 900 }), fc.constantFrom(0, 0.5, 0.9));
  fc.assert(
    fc.property(fc.array(hour, { minLength: 1 }), (hours) => {
      const [kg, efficiency] = [0, 1].map((index) => hours.map((cells) => [cells[index]]));
      const destroyed = (call("AMS.BEMR", kg) - call("FLARE.PEHOURLY", kg, efficiency)) / 21;
      const hourly = sum(hours.map(([methane, burnt]) => (methane * burnt * 2.75) / 1000));
      expect(call("ACMV5.PEMD", destroyed, 1, 0, 0)).toBeCloseTo(hourly, 9);
    }),
  );
});

test.each(BLANKS)("an hour or a year that arrives as %p counts as 0", (blank) => {
  expect(call("AMS.BEMR", column(1000, blank), 25)).toBe(25);
  expect(values("AMS.CHILLER", column(10, blank), 1.5, 0.25, 0.5)).toEqual([30, 0]);
  expect(values("AMS.LIMIT", column(blank))).toEqual(["OK"]);
});

test("a blank GWP or COP is refused, not used", () => {
  expect(() => call("AMS.BEMR", 1000, 0)).toThrow(/^gwp: it is blank/);
  expect(() => call("AMS.CHILLER", 10, 1.5, 0, 0.5)).toThrow(/^cop_elec: it is blank/);
});

test("exactly 60 kt passes, and half a year has half the limit", () => {
  const reductions = column(60_000, 60_000.001, 30_000, 30_000.001, -5);
  const verdicts = values("AMS.LIMIT", reductions, column(1, 1, 0.5, 0.5, 1));
  expect(verdicts).toEqual(["OK", "FAILED", "OK", "FAILED", "OK"]);
});
