import fc from "fast-check";
import { sum } from "../../../src/series";
import { BLANKS, call, column, row, values } from "../../support/cells";

const closeTo = (numbers: number[], digits: number) =>
  numbers.map((n) => expect.closeTo(n, digits));
/** tCH4 a year at closure, from 1,000 m³/day at 0.67 kg/m³. */
const AT_CLOSURE = 244.55;

test("the worked example: four years of an abandoned mine", () => {
  const released = call("AMM.DECLINE", 20_000, 2.380952, 1.5624, row(3.5, 4.5, 5.5, 6.5));
  expect(released).toEqual([closeTo([1613.479, 1461.629, 1349.314, 1261.694], 3)]);
  expect(call("AMM.ELIGIBLE", row(1000, 2200, 1500, 900), released)).toEqual([
    closeTo([1000, 2075.108, 1349.314, 1175.577], 3),
  ]);
});

describe("AMM.DECLINE", () => {
  test("starts at the initial flow, times S and the density", () => {
    expect(values("AMM.DECLINE", 1000, 1, 1, column(0, 1))).toEqual(
      closeTo([AT_CLOSURE, AT_CLOSURE / 2], 10),
    );
    expect(values("AMM.DECLINE", 1000, 1, 1, 0, 0.5, 0.716)).toEqual(closeTo([130.67], 10));
  });

  test.each([...BLANKS, 1e-300, 1e-13])("is exponential at b = %p", (b) => {
    expect(values("AMM.DECLINE", 1000, column(b), 0.5, 2)).toEqual(
      closeTo([AT_CLOSURE / Math.E], 10),
    );
  });

  test("a year's middle never gives more than its months", () => {
    const positive = fc.integer({ min: 1, max: 3000 }).map((n) => n / 1000);
    fc.assert(
      fc.property(positive, positive, fc.nat(20), (b, di, year) => {
        const months = Array.from({ length: 12 }, (_, month) => year + (month + 0.5) / 12);
        const mean = sum(values("AMM.DECLINE", 1000, b, di, [months])) / 12;
        expect(values("AMM.DECLINE", 1000, b, di, year + 0.5)[0]).toBeLessThanOrEqual(mean);
      }),
    );
  });

  test.each(BLANKS)("gives 0 in a spare row of %p, and needs Di and S otherwise", (blank) => {
    const none = column(blank);
    expect(values("AMM.DECLINE", none, none, none, none)).toEqual([0]);
    expect(() => call("AMM.DECLINE", 9, 1, none, 1)).toThrow(/di_per_year is blank or 0/);
    expect(() => call("AMM.DECLINE", 9, 1, 1, 1, none)).toThrow(/sealed_ratio: it is blank/);
  });

  test.each<[unknown[], RegExp]>([
    [[-0.42, 3.72, 1], /If it is the IPCC's exponent, AMM.IPCC gives b and Di/],
    [[1, 1, 45_000], /years since the mine closed, not a date/],
    [[1, 1, 1, 80], /Did you mean 80%/],
    [[1, 1, 1, 1, 0.00067], /Give it in kg\/m³/],
  ])("refuses %j", (cells, message) => {
    expect(() => call("AMM.DECLINE", 1000, ...cells)).toThrow(message);
  });
});

test.each([
  ["Anthracite", 1.72, -0.58],
  ["bituminous", 3.72, -0.42],
  ["sub-bituminous", 0.27, -1],
])("AMM.IPCC turns eq. 8 into the IPCC's curve for %s", (rank, a, e) => {
  const years = [0.5, 3, 40];
  expect(values("AMM.DECLINE", 1000, ...values("AMM.IPCC", rank), [years])).toEqual(
    closeTo(
      years.map((t) => AT_CLOSURE * (1 + a * t) ** e),
      10,
    ),
  );
});

test("AMM.IPCC names the ranks that it has", () => {
  expect(() => call("AMM.IPCC", "lignite")).toThrow(/Use "anthracite", "bituminous"/);
});

describe("AMM.ELIGIBLE", () => {
  test.each(BLANKS)("carries both surpluses over, also past a year of %p", (blank) => {
    const claims = call("AMM.ELIGIBLE", column("Captured", blank, 50, blank), column(10, 10, 10));
    expect(claims).toEqual(column("Eligible AMM (tCH4)", 0, 20, 10));
  });

  test("so far, it is the lesser of captured and released, and never negative", () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(5000), fc.nat(5000)), { minLength: 1 }), (years) => {
        const [captured, released] = [0, 1].map((at) => years.map((year) => year[at]));
        const claims = values("AMM.ELIGIBLE", [captured], [released]);
        claims.forEach((claim, year) => {
          const soFar = (tonnes: number[]) => sum(tonnes.slice(0, year + 1));
          expect(claim).toBeGreaterThanOrEqual(0);
          expect(soFar(claims)).toBe(Math.min(soFar(captured), soFar(released)));
        });
      }),
    );
  });

  test("refuses a block of uses by years", () => {
    expect(() =>
      call(
        "AMM.ELIGIBLE",
        [
          [1, 2],
          [3, 4],
        ],
        5,
      ),
    ).toThrow(/Sum the uses first/);
  });
});
