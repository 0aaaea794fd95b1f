import fc from "fast-check";
import { serialOf } from "../../../src/dates";
import { call, column, values } from "../../support/cells";

test("the combined margin of VCS project 3908, and a renewed period's weights", () => {
  expect(call("EF.CM", 0.7279, 0.3541)).toBeCloseTo(0.541, 12);
  expect(call("EF.CM", 1, 0.6, 0.25)).toBeCloseTo(0.7, 12);
  expect(() => call("EF.CM", 1, 0.6, 0)).toThrow("om_weight: it is blank or 0");
});

test("only the simple operating margin leaves out must-run units", () => {
  const units = [column(600, 200, 200), column(1, 0.4, null), column("no", null, "yes")];
  expect(call("EF.OM", "simple", ...units)).toBeCloseTo(680 / 800, 12);
  expect(call("EF.OM", "average", ...units)).toBeCloseTo(680 / 1000, 12);
  expect(() => call("EF.OM", "simple", units[0], units[1])).toThrow("must_run");
  expect(() => call("EF.OM", "simple", 100, 1, true)).toThrow("generate nothing");
});

describe("the build margin's sample, for made-up grids at the end of 2023", () => {
  const AS_OF = serialOf(2023, 12, 31);
  /** Each unit is its MWh, the year in whose middle it started, and whether it is a CDM project. */
  const sample = (units: any[][], gridMwh: number | null = null) =>
    values(
      "EF.BMSAMPLE",
      units.map(([mwh]) => [mwh]),
      units.map(([, year]) => [year && serialOf(year, 7, 1)]),
      AS_OF,
      units.map(([, , cdm]) => [cdm]),
      gridMwh,
    ).join("");
  const yearly = (...mwh: number[]) => mwh.map((amount, age) => [amount, 2023 - age]);

  test("five units, where they make more than 20%", () => {
    expect(sample(yearly(30, 10, 10, 10, 10, 30))).toBe("111110");
  });

  test("20% to the MWh is enough, and a unit that straddles it goes in whole", () => {
    expect(sample(yearly(0.1, 0.2, 0.1, 0.2, 0.1, 1.3, 8))).toBe("1111110");
    expect(sample(yearly(1, 1, 1, 1, 1, 14, 30, 51))).toBe("11111110");
  });

  test("CDM units stay out while no unit is old", () => {
    expect(sample([[500, 2023, true], ...yearly(10, 10, 10, 10, 10, 50)])).toBe("0111110");
  });

  test("CDM units replace old ones, newest first and no further than 20%", () => {
    expect(
      sample([
        [10, 2020],
        [90, 2000],
        [9, 2016, true],
        [6, 2022, true],
        [4, 2021, true],
      ]),
    ).toBe("10011");
  });

  test("old units return, newest first, where that is still not enough", () => {
    expect(
      sample([
        [5, 2020],
        [5, 2021, true],
        [60, 1990],
        [6, 2010],
        [29, 2005],
      ]),
    ).toBe("11011");
  });

  test("exactly ten years is not old", () => {
    const startedOn = (day: number) =>
      values("EF.BMSAMPLE", column(50, 50), column(AS_OF, serialOf(2013, 12, day)), AS_OF);
    expect(startedOn(31)).toEqual([1, 1]);
    expect(startedOn(30)).toEqual([1, 0]);
  });

  test("a list of the newest units needs the grid's total, and must reach 20% of it", () => {
    expect(sample([...yearly(5, 5, 5, 5, 5, 5, 5), [null, null]], 150)).toBe("11111100");
    expect(() => sample(yearly(5, 5), 150)).toThrow("under 20% of the grid");
    expect(() => sample(yearly(5, 5), 0.01)).toThrow("Give it in MWh");
  });

  test("faulty dates are refused", () => {
    expect(() =>
      sample([
        [5, 2020],
        [5, null],
      ]),
    ).toThrow("started, unit 2: it is blank");
    expect(() => sample([[5, 2024]])).toThrow("after as_of");
    expect(() => call("EF.BMSAMPLE", 5, 2020, AS_OF)).toThrow("2020 is not a date");
  });

  test("the order of the list never matters", () => {
    const unit = fc.tuple(
      fc.integer({ min: 1, max: 50 }),
      fc.integer({ min: 2008, max: 2023 }),
      fc.boolean(),
    );
    fc.assert(
      fc.property(fc.array(unit), (others) => {
        const units = [[40, 2012, false], ...others];
        expect([...sample(units.toReversed())].reverse().join("")).toBe(sample(units));
      }),
    );
  });
});
