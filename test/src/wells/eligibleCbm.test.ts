import fc from "fast-check";
import { sum } from "../../../src/series";
import { BLANKS, call, column, row, values } from "../../support/cells";
import { real } from "./plans";

const eligible = (...cells: unknown[]) => values("ACM.ELIGIBLECBM", ...cells);
const GAS = [1, 10, 100, 1000];

test("para 49: five wells reached in year 4 earn nothing, then four years' gas, then one's", () => {
  const wells = [1, 2, 3, 4, 5].map((size) => Array(5).fill(10 * size));
  expect(eligible(wells, 1, 4)).toEqual([0, 0, 0, 600, 150]);
});

test("all gas counts from the year after the well is mined through, not in that year", () => {
  expect(eligible([GAS], 0.5, 2, 3)).toEqual([0, 5.5, 50, 1000]);
  expect(eligible([GAS], 0.5, 2, 2)).toEqual([0, 5.5, 100, 1000]);
});

test("earlier gas takes the share of the year of entry, and is not topped up as the share grows", () => {
  expect(eligible([GAS], row(0.1, 0.5, 0.75, 1), 2)).toEqual([0, 5.5, 75, 1000]);
});

test.each(BLANKS)("a year of %p is not yet, as is one after the last", (blank) => {
  const later = column(blank, blank, blank);
  expect(eligible([GAS, GAS, GAS], 0.5, column(blank, 5, 4), later)).toEqual([0, 0, 0, 555.5]);
  expect(
    eligible(
      [
        [8, blank],
        [8, 8],
      ],
      column(1, blank),
      1,
    ),
  ).toEqual([8, 0]);
});

test("a column of shares is by well and a row by year, even with as many wells as years", () => {
  const wells = [
    [4, 40],
    [400, 4000],
  ];
  expect(eligible(wells, column(0.5, 0.25), 1)).toEqual([102, 1020]);
  expect(eligible(wells, row(0.5, 0.25), 1)).toEqual([202, 1010]);
  expect(
    eligible(
      wells,
      [
        [1, 0.5],
        [0.25, 0],
      ],
      1,
    ),
  ).toEqual([104, 20]);
});

test("one well's row keeps its heading's place", () => {
  expect(call("ACM.ELIGIBLECBM", row("Well 1", 4, 8), 0.5, 2)).toEqual([
    ["Eligible CBM (tCH4)", 0, 6],
  ]);
});

test.each<[unknown[], RegExp]>([
  [[1, 3, 2], /Well 1 is mined through in year 2, before mining reaches its zone/],
  [[1, 0, 2], /Enter a year_reached of 2 or earlier/],
  [[1, 2026], /2026 is not a crediting year. Count whole years from 1/],
  [[1, 1.5], /1.5 is not a crediting year/],
  [[60, 1], /Did you mean 60%/],
  [[column(1, 1, 1), 1], /share is 3 by 1 cells, but captured_t is 2 by 4/],
  [[1, column(1, 1, 1)], /year_reached has 3 values, but captured_t has 2 wells/],
])("refuses %j", (cells, message) => {
  expect(() => eligible([GAS, GAS], ...cells)).toThrow(message);
});

test("what is eligible so far never exceeds what was captured, and equals it once all counts", () => {
  const years = (value: fc.Arbitrary<number>) => fc.array(value, { minLength: 6, maxLength: 6 });
  const well = fc.record({
    gas: years(real(0, 5000)),
    shares: years(real(0, 1)),
    reached: fc.nat(8),
    wait: fc.nat(4),
  });
  fc.assert(
    fc.property(fc.array(well, { minLength: 1, maxLength: 7 }), (wells) => {
      const gas = wells.map((each) => each.gas);
      const claims = eligible(
        gas,
        wells.map(({ shares }) => shares),
        wells.map(({ reached }) => [reached]),
        wells.map(({ reached, wait }) => [reached && reached + wait]),
      );
      claims.forEach((claim, year) => {
        const captured = sum(gas.flatMap((tonnes) => tonnes.slice(0, year + 1)));
        expect(claim).toBeGreaterThanOrEqual(0);
        expect(sum(claims.slice(0, year + 1))).toBeLessThanOrEqual(captured + 1e-8);
      });
      const early = wells.map(({ reached }) => [1 + (reached % 6)]);
      expect(sum(eligible(gas, 1, early))).toBeCloseTo(sum(gas.flat()), 7);
    }),
  );
});
