import { calculate, InputError } from "../../library";

describe("calculate", () => {
  test("takes single values, columns and rows", () => {
    // (500 × 0.1 + 500 × 0.5) kg × 21 / 1000
    expect(calculate("FLARE.PEHOURLY", [500, 500], [0.9, 0.5])).toBeCloseTo(6.3, 12);
    expect(calculate("flare.pehourly", [[500, 500]], 0.5, 28)).toBeCloseTo(14, 12);
    expect(calculate("FLARE.METHANE", [1000, null], 0.5, undefined)).toEqual([[358], [0]]);
  });

  test.each([
    [["FLARE.PEHOURLY", [500, 500], [0.9, 90]], "efficiency, row 2: 90 is above 100%"],
    [["FLARE.PEHOURLY", [], []], "methane_kg_h: the range is empty"],
    [["FLARE.PEHOURLY", 1, 1, 21, 1], "at most 3 arguments"],
    [["FLARE.PE", 1, 1], "no function of Firedamp"],
    [["constructor"], "no function of Firedamp"],
  ])("refuses %j", (call, message) => {
    const run = () => (calculate as any)(...call);
    expect(run).toThrow(InputError);
    expect(run).toThrow(message);
  });
});
