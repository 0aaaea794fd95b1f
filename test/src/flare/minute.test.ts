import { call, column, values } from "../../support/cells";

const flame = column(true, true, false, false);
const withinSpec = column(true, false, true, false);

test("an open flare needs only its flame", () => {
  expect(values("FLARE.MINUTE", "open", flame, withinSpec)).toEqual([0.5, 0.5, 0, 0]);
});

// The low-height figures 80% and 89% are the tool's own, from footnote 2 and para 38.
test.each([
  ["A", false, 0.9],
  ["A", true, 0.8],
  ["B.1", false, 0.94],
  ["B.1", true, 0.84],
  ["B.2", false, 0.99],
  ["B.2", true, 0.89],
])("option %s, low height %s, measured 99%%: %d while operating", (option, low, expected) => {
  const efficiency = values("FLARE.MINUTE", option, flame, withinSpec, 0.99, low);
  expect(efficiency).toEqual([expect.closeTo(expected, 12), 0, 0, 0]);
});

test("deductions stop at 0%", () => {
  expect(values("FLARE.MINUTE", "B.1", true, true, column(0.12, null), true)).toEqual([0, 0]);
});

test("what an option needs cannot be left out", () => {
  expect(() => call("FLARE.MINUTE", "A", true)).toThrow("within_spec: an enclosed flare needs it");
  expect(() => call("FLARE.MINUTE", "B.2", true, true)).toThrow("measured: option B needs it");
  expect(() => call("FLARE.PEMINUTES", 5, 0.9, null)).toThrow("gwp: it is blank");
});

test("campaigns count equally, whatever their size, and a blank row is none", () => {
  expect(call("FLARE.CAMPAIGNS", column(1, 30, ""), column(100, 1000, ""))).toBeCloseTo(0.98, 12);
  expect(() => call("FLARE.CAMPAIGNS", column(1, 0), column(100, 0))).toThrow("two campaigns");
  expect(() => call("FLARE.CAMPAIGNS", column(1, 5), column(100, 4))).toThrow("In campaign 2");
});
