import { vapourPressure } from "../../../src/gas/massFlow";
import { call, column, values } from "../../support/cells";

const one = (name: string, ...cells: unknown[]): number => values(name, ...cells)[0];

test.each([
  [5, 872.6],
  [25, 3169.7],
  [50, 12_351.3],
])("vapour pressure at %d °C is ASHRAE's %d Pa within 0.03%%", (celsius, pascals) => {
  expect(Math.abs(vapourPressure(celsius) / pascals - 1)).toBeLessThan(3e-4);
});

test("GWP by report", () => {
  expect(["SAR", "TAR", "AR4", "ar5"].map((report) => call("GAS.GWP", report))).toEqual([
    21, 23, 25, 28,
  ]);
});

test("the two printed densities are those of 0 °C and 20 °C", () => {
  expect(one("GAS.DENSITY", 0).toFixed(3)).toBe("0.716");
  expect(one("GAS.DENSITY", 20).toFixed(2)).toBe("0.67");
});

test("twice the pressure and twice the absolute temperature leave a volume as it is", () => {
  expect(one("GAS.CONVERT", 500, 173.15, 200, -50, 100)).toBeCloseTo(500, 9);
});

describe("one made-up stream gives one mass, however it is metered", () => {
  // In kmol/h, at 40 °C and 95 kPa: 10 of methane, which is 160 kg.
  const [ch4, co2, n2, water] = [10, 2, 13, 1.5];
  const [dry, wet] = [ch4 + co2 + n2, ch4 + co2 + n2 + water];
  const m3 = (kmol: number) => (kmol * 8314 * 313.15) / 95_000;
  const dryKg = ch4 * 16 + co2 * 44 + n2 * 28;
  const wetKg = dryKg + water * 18;
  const moisture = (water * 18e6) / ((dry * 8314 * 273.15) / 101_325);

  test.each([
    ["GAS.BYVOLUME", "dry", [m3(dry), ch4 / dry, 40, 95]],
    ["GAS.BYVOLUME", "wet", [m3(wet), ch4 / wet, 40, 95]],
    ["GAS.BYVOLUME", "wet flow", [m3(wet), ch4 / dry, 40, 95, moisture]],
    ["GAS.BYMASS", "dry", [dryKg, ch4 / dry, null, co2 / dry]],
    ["GAS.BYMASS", "wet", [wetKg, ch4 / wet, moisture, co2 / wet]],
    ["GAS.BYMASS", "wet flow", [wetKg, ch4 / dry, moisture, co2 / dry]],
  ])("%s, %s", (name, basis, cells) => {
    expect(one(name, basis, ...cells)).toBeCloseTo(160, 9);
  });
});

test("saturated gas loses the vapour's share of the pressure", () => {
  const atMoisture = (mg: number) => one("GAS.BYVOLUME", "wet flow", 1000, 0.4, 50, 100, mg);
  expect(atMoisture(one("GAS.SATURATED", 50, 100)) / atMoisture(0)).toBeCloseTo(1 - 0.123513, 4);
});

test("gas is dry up to exactly 12,900 mg/m³", () => {
  expect(one("GAS.BYMASS", "dry", 1160, 0.4, 12_900)).toBeCloseTo(320, 9);
  expect(() => call("GAS.BYMASS", "dry", 1160, 0.4, 12_901)).toThrow("is not dry");
});

test("a missing hour gives nothing, but a flow needs its pressure", () => {
  expect(values("GAS.BYVOLUME", "dry", [[null]], [[null]], [[null]], [[null]])).toEqual([0]);
  expect(() => call("GAS.CONVERT", column(0, 5), 20, 0, 0)).toThrow("In row 2: there is a flow");
});

test.each([
  ["kelvin", ["dry", 1, 0.4, 293, 101], "Give it in °C"],
  ["pascals", ["dry", 1, 0.4, 20, 101_325], "absolute pressure in kPa"],
  ["bar", ["dry", 1, 0.4, 20, 1.013], "absolute pressure in kPa"],
  ["10 atm", ["dry", 1, 0.4, 20, 1013], "below 10 atm"],
  ["g/m³", ["wet flow", 1, 0.4, 20, 101, 18], "not g/m³"],
  ["no moisture", ["wet flow", 1, 0.4, 20, 101], "this basis needs it"],
])("%s is refused", (_, cells, fix) => {
  expect(() => call("GAS.BYVOLUME", ...cells)).toThrow(fix);
});

test("boiling gas has no saturated moisture", () => {
  expect(() => call("GAS.SATURATED", 101, 101.325)).toThrow("water boils");
});
