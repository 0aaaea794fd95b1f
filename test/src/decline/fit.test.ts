import fc from "fast-check";
import { sum } from "../../../src/series";
import { BLANKS, column, values } from "../../support/cells";
import { real } from "../wells/plans";

const fit = (years: unknown[], flows: unknown[], initial?: unknown): number[] =>
  values("AMM.FIT", column(...years), column(...flows), initial);
const onCurve = ([initial, b, di]: number[], t: number) =>
  initial * Math.exp(b === 0 ? -di * t : -Math.log1p(b * di * t) / b);
const spaced = (count: number, from: number, span: number) =>
  Array.from({ length: count }, (_, point) => from + (span * point) / (count - 1));

function expectNear(actual: number[], expected: number[], relative: number) {
  const isNear = (value: number, at: number) =>
    Math.abs(actual[at] - value) <= relative * (value || 1);
  expect(actual.slice(0, expected.length)).toEqual(
    expected.map((value, at) => (isNear(value, at) ? actual[at] : value)),
  );
}

/** Made-up campaigns. */
const YEARS = [0.5, 1, 1.5, 2, 3, 4, 6, 9];
const FLOWS = [13_150, 10_320, 9170, 7980, 7010, 6090, 5310, 4390];

test("gives back IPCC 2006 table 4.1.6, mines closed from 1976 to 2000, within 0.001", () => {
  const table = [
    1.561, 1.334, 1.183, 1.072, 0.988, 0.921, 0.865, 0.818, 0.778, 0.743, 0.713, 0.686, 0.661,
    0.639, 0.62, 0.601, 0.585, 0.569, 0.555, 0.542, 0.529, 0.518, 0.507, 0.496, 0.487, 0.478, 0.469,
  ];
  const curve = fit([...table.keys()], table);
  const errors = table.map((factor, year) => Math.abs(onCurve(curve, year) - factor));
  expect(Math.max(...errors)).toBeLessThan(0.001);
});

describe("agrees with SciPy 1.17's curve_fit", () => {
  const free = [
    22_871.558037, 2.4060686814, 2.3295382908, 74_472.2890735, 2608.4136327, 0.12400710624,
    0.91519072087,
  ];

  test("on the curve, its sum of squares and its standard errors", () => {
    expectNear(fit(YEARS, FLOWS), free, 1e-6);
  });

  test("with the initial flow held", () => {
    const held = [20_000, 2.244105013, 1.4509250015, 108_189.356475, 0, 0.0653378929, 0.0587478493];
    expectNear(fit(YEARS, FLOWS, 20_000), held, 1e-6);
  });

  test.each([1e-100, 1e-9, 1e9, 1e100])("with flows scaled by %p, in any order", (scale) => {
    const flows = FLOWS.map((flow) => flow * scale);
    const expected = free.map((value, at) => value * scale ** [1, 0, 0, 2, 1, 0, 0][at]);
    expectNear(fit(YEARS.toReversed(), flows.toReversed()), expected, 1e-6);
  });

  test("on flows so scattered that plain steps overshoot", () => {
    expectNear(
      fit([1, 2, 3, 4, 5], [54, 50, 14, 21, 24]),
      [91.3838823175, 0.597343638, 0.5636107598],
      1e-5,
    );
  });

  test("on an exponential, where the flow falls faster than any hyperbola", () => {
    const curve = fit([0, 1, 2, 3, 4], [1000, 900, 760, 590, 380]);
    expect(curve[1]).toBe(0);
    expectNear(curve, [1049.8621674, 0, 0.20369614958], 1e-6);
  });
});

describe("any curve", () => {
  const mine = fc.record({
    curve: fc.tuple(
      real(-6, 12).map((power) => 10 ** power),
      fc.oneof({ weight: 4, arbitrary: real(0, 3) }, fc.constantFrom(0, 1, 3)),
      real(0.1, 2),
    ),
    years: fc
      .tuple(fc.integer({ min: 3, max: 40 }), real(0, 3), real(1, 8))
      .map((all) => spaced(...all)),
    isHeld: fc.boolean(),
  });

  test("is recovered from b = 0 to 3, at any scale of flow", () => {
    const recovers = fc.property(mine, ({ curve, years, isHeld }) => {
      const found = fit(
        years,
        years.map((t) => onCurve(curve, t)),
        isHeld ? curve[0] : null,
      );
      expectNear([found[0], 1 + found[1], found[2]], [curve[0], 1 + curve[1], curve[2]], 1e-6);
    });
    fc.assert(recovers, { numRuns: 500 });
  });

  test("under 3% of noise, is fitted no worse than by itself or by a neighbour of the fit", () => {
    const noise = fc.array(real(0.97, 1.03), { minLength: 20, maxLength: 20 });
    const isLeast = fc.property(mine, noise, ({ curve }, scatter) => {
      const years = spaced(20, 0, 6);
      const flows = years.map((t, at) => onCurve(curve, t) * scatter[at]);
      const squares = (of: number[]) =>
        sum(years.map((t, at) => (flows[at] - onCurve(of, t)) ** 2));
      const found = fit(years, flows);
      const neighbours = [0, 1, 2].flatMap((at) =>
        [0.999, 1.001].map((by) => found.with(at, found[at] * by)),
      );
      expectNear([found[3]], [squares(found)], 1e-6);
      expect(Math.min(...[curve, ...neighbours].map(squares))).toBeGreaterThanOrEqual(
        squares(found) * (1 - 1e-9),
      );
    });
    fc.assert(isLeast, { numRuns: 200 });
  });
});

test("the residuals from AMM.FLOW have the fit's sum of squares", () => {
  const [initial, b, di, squares] = fit(YEARS, FLOWS);
  const fitted = values("AMM.FLOW", initial, b, di, [YEARS]);
  expect(sum(fitted.map((flow, at) => (FLOWS[at] - flow) ** 2))).toBeCloseTo(squares, 5);
});

test("a year of hours that swing with the weather gives its curve", () => {
  const curve = [20_000, 2.4, 1.6];
  const years = spaced(8760, 0, 1);
  const flows = years.map((t, hour) => onCurve(curve, t) * (1 + 0.1 * Math.sin(hour)));
  expectNear(fit(years, flows), curve, 0.005);
});

test("as many points as unknowns give the curve through them, and no standard errors", () => {
  for (const found of [fit([1, 3, 5], [600, 300, 200]), fit([1, 3], [600, 300], 1200)]) {
    expect(found).toHaveLength(4);
    expectNear(found, [1200, 1, 1, 0], 1e-9);
  }
});

test.each(BLANKS)("a row of %p is passed over, and half a row is refused", (blank) => {
  expect(fit([blank, ...YEARS, blank], [blank, ...FLOWS, blank])).toEqual(fit(YEARS, FLOWS));
  expect(() => fit([...YEARS, 10], [...FLOWS, blank])).toThrow(/flow_m3_day, row 9: it is blank/);
  expect(() => fit([...YEARS, blank], [...FLOWS, 4000])).toThrow(
    /years_since_closure, row 9: it is blank/,
  );
  expect(() => fit(YEARS, FLOWS, [[blank]])).toThrow(/initial_m3_day: it is blank/);
});

test.each<[string, number[], number[], number | null, RegExp]>([
  ["two points", [1, 2], [9, 5], null, /Too few points.* has 2/],
  ["two times", [1, 1, 2, 2], [9, 8, 5, 4], null, /Too few points.* has 2/],
  ["one time after closure", [0, 2], [9, 5], 9, /Too few points.* has 1/],
  ["a level flow", [1, 2, 3, 4], [0.1, 0.1, 0.1, 0.1], null, /rises or stays level/],
  ["a rising flow", [1, 2, 3, 4], [5, 7, 6, 8], null, /rises or stays level/],
  ["flows as high as that at closure", [1, 2, 3], [9, 8, 7], 8, /initial_m3_day is not above/],
  ["mere scatter", [1, 2, 3, 4, 5, 6], [100, 90, 108, 91, 104, 92], null, /too slight to tell/],
  [
    "a step that Di alone could follow",
    [0, 1, 2, 3],
    [100, 4, 8, 12],
    null,
    /drops and then levels off/,
  ],
  ["a step", [0, 1, 2, 3, 4], [100, 50, 50, 50, 50], null, /drops and then levels off/],
  [
    "a curve steeper than any from closure",
    [5, 6, 7, 8],
    [600, 300, 200, 150],
    null,
    /cannot determine the flow at closure/,
  ],
  ["dates for years", [45_000, 45_200, 45_400], [9, 8, 7], null, /not a date/],
])("refuses %s", (_, years, flows, initial, message) => {
  expect(() => fit(years, flows, initial)).toThrow(message);
});
