import { IPCC_FUELS } from "../../../src/energy/ipccFuels";
import { call, column } from "../../support/cells";

describe("fuels", () => {
  test("IPCC 2006 figures, in GJ/t and tCO2/GJ", () => {
    expect(call("EF.FUEL", "natural GAS", "NCV", "upper")).toBe(50.4);
    expect(call("EF.FUEL", "Other bituminous coal", "CO2", "lower")).toBe(0.0895);
    expect(call("EF.FUEL", "Anthracite", "CO2", "default")).toBe(0.0983);
  });

  test("every default lies within its bounds", () => {
    const estimates = Object.values(IPCC_FUELS).flatMap(({ NCV, CO2 }) => [NCV, CO2]);
    const odd = estimates.filter(
      ([value, lower = 0, upper = 150]) => !(lower < value && value < upper),
    );
    expect(odd).toEqual([]);
  });

  test("a missing bound or an unknown name is never replaced by a guess", () => {
    expect(() => call("EF.COMBUSTION", "Anthracite", 1)).toThrow("no upper bound for Anthracite");
    expect(() => call("EF.FUEL", "diesel", "NCV", "upper")).toThrow('such as "Gas/diesel oil"');
  });

  test("combustion takes the upper bound for what is not measured", () => {
    expect(call("EF.COMBUSTION", "LPG", column(4, 6), 46)).toBeCloseTo(10 * 46 * 0.0656, 9);
    expect(() => call("EF.COMBUSTION", "LPG", 1, 46, 63_100)).toThrow("tCO2/GJ");
    expect(() => call("EF.COMBUSTION", "LPG", 1, 0)).toThrow("ncv_gj_t");
  });
});

describe("electricity", () => {
  test("sources are summed, each with its own losses", () => {
    const emitted = call("EF.ELECTRICITY", column(100, 50), column(1.3, 0.8), column(0.2, 0));
    expect(emitted).toBeCloseTo(156 + 40, 9);
  });

  test.each([
    ["project", 1.3, 0.2],
    ["baseline", 0.4, 0.03],
    ["baseline hydro", 0.25, 0.03],
  ])("the defaults for %s", (use, factor, losses) => {
    expect(["factor", "losses"].map((what) => call("EF.DEFAULT", what, use))).toEqual([
      factor,
      losses,
    ]);
  });
});
