import fc from "fast-check";
import { sum } from "../../../src/series";
import { BLANKS, call, column, row, values } from "../../support/cells";

test("the worked example: CMM to a flare, power and heat, and VAM to an oxidiser", () => {
  const sent = column(2000, 6000, 1000, 3000);
  const efficiency = column(0.9, 0.995, 0.995, values("VAM.EFFICIENCY", 0.005, 0.0002)[0]);
  const [baseline] = values("ACM.BASELINEUSE", 0, row(380, 400, 350));
  const terms = {
    beMd: call("ACM.PEMD", baseline, 1),
    beMr: call("ACM.BEMR", sent, baseline, 25),
    beUse: 30_000 * 0.85 + 40_000 * values("ACM.EFHEAT", 0.0543, 0.85)[0],
    peMe: values("EF.ELECTRICITY", 2500, 0.85, 0.2)[0],
    peMd: call("ACM.PEMD", sent, efficiency),
    peUm: call("ACM.PEUM", sent, efficiency, 25),
    le: call("ACM.LEAKAGE", 45_000, 40_000),
  };
  const { beMd, beMr, beUse, peMe, peMd, peUm, le } = terms;
  expect([...Object.values(terms), beMd + beMr + beUse - peMe - peMd - peUm - le]).toEqual(
    [1100, 290_000, 27_346.2, 2550, 32_023.75, 8875, 491.5, 274_505.95].map((t) =>
      expect.closeTo(t, 7),
    ),
  );
});

describe("any uses", () => {
  const use = fc.tuple(
    fc.double({ min: 0, max: 1e5, noNaN: true }),
    fc.nat(1000).map((n) => n / 1000),
  );
  const ranges = (uses: number[][]) => [0, 1].map((at) => uses.map((each) => [each[at]]));

  test("destroyed plus unburnt equals sent", () => {
    fc.assert(
      fc.property(fc.array(use, { minLength: 1 }), fc.constantFrom(21, 25, 28), (uses, gwp) => {
        const [sent, efficiency] = ranges(uses);
        const destroyed = call("ACM.PEMD", sent, efficiency) / 2.75;
        const unburnt = call("ACM.PEUM", sent, efficiency, gwp) / gwp;
        expect(destroyed + unburnt).toBeCloseTo(sum(sent.flat()), 7);
      }),
    );
  });

  test("the months add up to the year", () => {
    const reductions = (uses: number[][]) => {
      const [sent, efficiency] = ranges(uses);
      const [baseline] = values("ACM.BASELINEUSE", 0, row(90, 120, 0), uses.length / 12);
      const emitted = call("ACM.PEMD", sent, efficiency) + call("ACM.PEUM", sent, efficiency, 25);
      return call("ACM.BEMR", sent, baseline, 25) - emitted;
    };
    fc.assert(
      fc.property(fc.array(use, { minLength: 12, maxLength: 12 }), (months) => {
        expect(sum(months.map((month) => reductions([month])))).toBeCloseTo(reductions(months), 6);
      }),
    );
  });
});

test.each(BLANKS)("an efficiency of %p destroys nothing, and such an amount is none", (blank) => {
  const [sent, efficiency] = [column(100, 40, blank), column(1, blank, 1)];
  expect(call("ACM.PEMD", sent, efficiency)).toBe(275);
  expect(call("ACM.PEUM", sent, efficiency, 25)).toBe(1000);
  expect(call("ACM.BEMR", sent, column(blank), 25)).toBe(3500);
});

test("a baseline that used more than the project gives a negative BE_MR", () => {
  expect(call("ACM.BEMR", 100, row(90, 30), 25)).toBe(-500);
});

test("leakage starts only below the historical demand", () => {
  expect([99, 100, 101].map((met) => call("ACM.LEAKAGE", 100, met, 0.1))).toEqual([0.1, 0, 0]);
});

test.each(BLANKS)("the baseline's use is at least the highest of three years, one %p", (blank) => {
  const history = column(400, blank, 100);
  expect(values("ACM.BASELINEUSE", row(399, 400, 401, blank), history)).toEqual([
    400, 400, 401, 400,
  ]);
  expect(values("ACM.BASELINEUSE", 150, history, row(0.25, 0.5))).toEqual([150, 200]);
});

test("heat takes the ratio of efficiencies, and vehicles lose 10% unless they ran on gas", () => {
  expect(values("ACM.EFHEAT", 0.1, 0.6, 0.8)).toEqual([expect.closeTo(0.075, 15)]);
  expect(values("ACM.EFVEHICLE", 0.07, "CNG")).toEqual([0.07]);
  expect(values("ACM.EFVEHICLE", 0.07, "other")).toEqual([expect.closeTo(0.063, 15)]);
});

test.each(BLANKS)("a constant that arrives as %p is refused, not used", (blank) => {
  const none = column(blank);
  expect(() => call("ACM.BEMR", 1, 0, none)).toThrow(/gwp: it is blank or 0/);
  expect(() => call("ACM.PEUM", 1, 1, none)).toThrow(/gwp: it is blank or 0/);
  expect(() => call("ACM.LEAKAGE", 2, 1, none)).toThrow(/ef_coal: 0 is outside/);
  expect(() => call("ACM.EFHEAT", 0.05, 0.8, none)).toThrow(/baseline_efficiency: it is blank/);
  expect(() => call("ACM.BASELINEUSE", 0, row(1, 2, 3), none)).toThrow(
    /year_fraction: 0 is outside/,
  );
});

test.each<[string, unknown[], RegExp]>([
  ["ACM.PEMD", [100, column(0.9, 99.5)], /efficiency, row 2: .* Did you mean 99.5%/],
  ["ACM.PEUM", [column(1, 2, 3), column(1, 1), 25], /efficiency has 2 values, but sent_t has 3/],
  ["ACM.BEMR", [column(1, -2), 0, 25], /project_t, row 2: -2 is negative/],
  ["ACM.LEAKAGE", [2, 1, 98.3], /Give it in tCO2\/GJ/],
  ["ACM.EFHEAT", [54.3, 0.8], /Give it in tCO2\/GJ/],
  ["ACM.EFVEHICLE", [0.07, "diesel"], /"diesel" is not known. Use "cng" or "other"/],
  ["ACM.BASELINEUSE", [0, row(1, 2)], /needs 3 yearly values, and has 2/],
  ["ACM.BASELINEUSE", [0, row(1, 2, 3), 182], /the period's length in years/],
])("%s refuses %j", (name, cells, message) => {
  expect(() => call(name, ...cells)).toThrow(message);
});
