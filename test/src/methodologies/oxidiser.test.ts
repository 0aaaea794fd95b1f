import fc from "fast-check";
import { BLANKS, call, column, values } from "../../support/cells";

const within = (min: number, max: number) => fc.double({ min, max, noNaN: true });

describe("VAM.METHANE", () => {
  test("at 0 °C and one atmosphere, methane weighs the flare tool's 0.716 kg/m³", () => {
    expect(values("VAM.METHANE", 100, 1000, 0.01, 1.01325, 273.15)[0]).toBeCloseTo(0.716, 3);
  });

  test("half the pressure at twice the temperature is a quarter of the methane", () => {
    const [dense, thin] = values("VAM.METHANE", 80, 3600, 0.006, column(1, 0.5), column(280, 560));
    expect(thin / dense).toBeCloseTo(0.25, 12);
  });

  test.each(BLANKS)("a reading that arrives as %p earns nothing", (blank) => {
    const readings = [80, 3600, 0.006, 1, 290];
    const results = readings.map((_, gap) => {
      const cells = readings.map((value, index) => (index === gap ? blank : value));
      return values("VAM.METHANE", ...cells.map((cell) => column(cell)))[0];
    });
    expect(results).toEqual([0, 0, 0, 0, 0]);
  });

  test.each([
    [[0.5, 1, 290], /ch4_fraction: 0.5 is above 5%.*Did you mean 0.5%\?/],
    [[5000, 1, 290], /ch4_fraction: .*ppm/],
    [[0.005, 101.3, 290], /pressure_bar: 101.3 .*absolute pressure in bar/],
    [[0.005, 0.02, 290], /pressure_bar: 0.02 /],
    [[0.005, 1, 18], /temperature_k: 18 .*kelvin/],
  ])("refuses a slip of unit in %j", (air, message) => {
    expect(() => call("VAM.METHANE", 80, 3600, ...air)).toThrow(message);
  });

  test("takes exactly 5% methane", () => {
    expect(values("VAM.METHANE", 1, 1, 0.05, 1, 290)[0]).toBeGreaterThan(0);
  });
});

describe("VAM.EFFICIENCY", () => {
  test.each(BLANKS)("a reading that arrives as %p gives 0%, never 100%", (blank) => {
    const readings = [0.005, 0.0002, 1, 290, 1, 400];
    for (const count of [2, 6]) {
      for (let gap = 0; gap < count; gap++) {
        const cells = readings
          .slice(0, count)
          .map((value, at) => column(at === gap ? blank : value));
        expect(values("VAM.EFFICIENCY", ...cells)).toEqual([0]);
      }
    }
  });

  test("an exhaust as rich as the inlet, or richer, gives 0%", () => {
    expect(values("VAM.EFFICIENCY", 0.004, column(0.004, 0.005))).toEqual([0, 0]);
  });

  test("asks for the condition that is left out", () => {
    expect(() => call("VAM.EFFICIENCY", 0.005, 0.0002, 1, 290, 1)).toThrow(/^exhaust_k: /);
  });

  test("oxidised plus unburnt equals sent, so v08 eq. 20 agrees with v05 eq. 6", () => {
    const side = (min: number, max: number) =>
      fc.tuple(within(min, max), within(0.9, 1.1), within(270, 500));
    fc.assert(
      fc.property(side(0.003, 0.01), side(1e-6, 0.001), (inlet, exhaust) => {
        const [sent, unburnt] = [inlet, exhaust].map(
          (air) => values("VAM.METHANE", 90, 3600, ...air)[0],
        );
        const conditions = [...inlet.slice(1), ...exhaust.slice(1)];
        const [efficiency] = values("VAM.EFFICIENCY", inlet[0], exhaust[0], ...conditions);
        expect(sent * efficiency + unburnt).toBeCloseTo(sent, 10);
      }),
    );
  });
});
