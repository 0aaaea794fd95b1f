import fc from "fast-check";
import { flareEmissions } from "../../../src/flare/emissions";
import { combustion } from "../../../src/flare/measuredEfficiency";
import { BLANKS, call, column, values } from "../../support/cells";

describe("the hour's efficiency", () => {
  test("an open flare needs 40 minutes of flame or more", () => {
    const minutes = column(0, 20, 21, 39.99, 40, 60);
    expect(values("FLARE.EFFICIENCY", "open", minutes)).toEqual([0, 0, 0, 0, 0.5, 0.5]);
  });

  test("an enclosed flare needs more than 40 minutes", () => {
    const minutes = column(0, 40, 40.01, 60);
    expect(values("FLARE.EFFICIENCY", "enclosed", minutes, true)).toEqual([0, 0, 0.9, 0.9]);
    expect(values("FLARE.EFFICIENCY", "enclosed", minutes, false)).toEqual([0, 0, 0.5, 0.5]);
    expect(values("FLARE.EFFICIENCY", "enclosed", minutes, null, 0.98)).toEqual([0, 0, 0.98, 0.98]);
  });

  test.each(BLANKS)("a blank (%j) is never credited more", (blank) => {
    expect(values("FLARE.EFFICIENCY", "enclosed", [[blank]], true)).toEqual([0]);
    expect(values("FLARE.EFFICIENCY", "enclosed", 60, [[blank]])).toEqual([0.5]);
    expect(values("FLARE.EFFICIENCY", "enclosed", 60, true, [[blank]])).toEqual([0]);
    expect(values("FLARE.MEASURED", 0.4, [[blank]], [[blank]])).toEqual([0]);
    expect(values("FLARE.MEASURED", 0.45, 0.08, [[blank]])).toEqual([0]);
    expect(values("FLARE.MEASURED", 0.45, [[blank]], 500)).toEqual([0]);
    expect(call("FLARE.PEHOURLY", 1000, [[blank]])).toBe(21);
  });

  test("what cannot be is refused", () => {
    expect(() => call("FLARE.EFFICIENCY", "enclosed", 60)).toThrow("an enclosed flare needs one");
    expect(() => call("FLARE.EFFICIENCY", "open", 60.5)).toThrow("minutes_on: 60.5 is outside");
    expect(() => call("FLARE.EFFICIENCY", "enclosed", 60, 2)).toThrow("neither yes nor no");
  });
});

describe("measured efficiency", () => {
  test("each step of a made-up case, computed apart", () => {
    const steps = combustion({ ch4: 0.4 }, 0.1);
    expect(steps.molarMass).toBeCloseTo(23.228, 9);
    expect(steps.density).toBeCloseTo(1.036317, 6);
    expect(steps.oxygenDemand).toBeCloseTo(0.034441, 6);
    expect(steps.exhaustOxygen).toBeCloseTo(0.032954, 6);
    expect(steps.exhaustVolume).toBeCloseTo(7.3863, 6);
  });

  test("with every component, the exhaust is that of a balance of moles", () => {
    // One kmol of gas needs 2 × 0.4 + 0.01 / 2 + 0.02 / 2 − 0.1 = 0.715 kmol of O2; it gets 1.5.
    const exhaust = { co2: 0.46, o2: 1.5 - 0.715, n2: 0.42 + (1.5 * 79) / 21 };
    const kmol = exhaust.co2 + exhaust.o2 + exhaust.n2;
    const m3PerM3 = (kmol * 22.414 * 101_325) / (8314.472 * 273.15);
    const [efficiency] = values(
      "FLARE.MEASURED",
      0.4,
      exhaust.o2 / kmol,
      800,
      0.05,
      0.1,
      0.01,
      0.02,
    );
    expect(efficiency).toBeCloseTo(1 - (m3PerM3 * 800e-6) / (0.4 * 0.716), 12);
  });

  test("plain air in the exhaust is refused, unless the flare is idle", () => {
    expect(() => call("FLARE.MEASURED", 0.4, column(0.2099, 0.21), 5)).toThrow(
      "In row 2: exhaust_o2",
    );
    expect(values("FLARE.MEASURED", 0, 0.21, 0)).toEqual([0]);
  });

  test("the gas may add up to exactly 100%, and no more", () => {
    expect(values("FLARE.MEASURED", 0.7, 0.1, 1e-6, 0.2, 0.1)).toEqual([expect.closeTo(1, 9)]);
    expect(() => call("FLARE.MEASURED", 0.7, 0.1, 0, 0.2, 0.11)).toThrow("over 100%");
  });

  test("it stops at 0%", () => {
    expect(values("FLARE.MEASURED", 0.4, 0.1, 1e6)).toEqual([0]);
  });
});

describe("PE_flare", () => {
  test.each([744, 8760, 8784])("%d hours of 100 kg at 90%%", (hours) => {
    const methane = column(...Array(hours).fill(100));
    expect(call("FLARE.PEHOURLY", methane, 0.9, 25)).toBeCloseTo(hours * 0.25, 8);
  });

  test("the months add up to the year", () => {
    const hour = fc.tuple(fc.integer({ min: 0, max: 5000 }), fc.constantFrom(0, 0.5, 0.9));
    const year = fc.array(fc.array(hour, { minLength: 1 }), { minLength: 12, maxLength: 12 });
    const emissions = (hours) =>
      call("FLARE.PEHOURLY", ...[0, 1].map((side) => hours.map((pair) => [pair[side]])));
    fc.assert(
      fc.property(year, (months) => {
        const summed = months.reduce((total, month) => total + emissions(month), 0);
        expect(summed).toBeCloseTo(emissions(months.flat()), 8);
      }),
    );
  });

  test("the library refuses series of unequal length", () => {
    expect(() => flareEmissions([1, 2], [0.9], 21)).toThrow("efficiency has 1 values");
  });
});
