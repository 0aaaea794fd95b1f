import { BLANKS, call, column, values } from "../../support/cells";

const DUE = 45_352;

describe("METER.ERROR", () => {
  test("a calibration on its due day is on time, at any hour", () => {
    const done = column(DUE - 30, DUE, DUE + 0.99, DUE + 1);
    expect(values("METER.ERROR", DUE, done, 0.005, 0.02)).toEqual([0, 0, 0, 0.02]);
  });

  test("the larger of the permitted error and the size of the measured one applies", () => {
    const measured = column(0.002, 0.005, 0.02, -0.03);
    expect(values("METER.ERROR", DUE, DUE + 9, 0.005, measured)).toEqual([
      0.005, 0.005, 0.02, 0.03,
    ]);
  });

  test.each(BLANKS)("a blank (%j) is not yet done, and an empty row is nothing", (blank) => {
    const [due, permitted] = [column(DUE, blank), column(0.01, blank)];
    const blanks = column(blank, blank);
    expect(values("METER.ERROR", due, blanks, permitted, blanks)).toEqual([0.01, 0]);
  });

  test.each([
    [[DUE, DUE + 1, 0.2, 0], "Did you mean 0.2%?"],
    [[DUE, DUE + 1, 0.1, 0], "Did you mean 0.1%?"],
    [[DUE, DUE + 1, -0.01, 0], "is negative"],
    [[DUE, DUE + 1, 0.01, 1], "100% or more"],
    [[DUE, DUE + 1, 0, 0.01], "maximum permissible error"],
    [[0, DUE, 0.01, 0], "when the calibration was due"],
  ])("%j is refused", (cells, message) => {
    expect(() => call("METER.ERROR", ...cells)).toThrow(message);
  });
});

describe("METER.FACTOR", () => {
  const factors = (days: number[], ...table: unknown[]) =>
    values("METER.FACTOR", column(...days.map((day) => DUE + day)), ...table);

  test.each([
    ["down", 0.98],
    ["up", 1.02],
  ])("%s, from the start of the due day to the end of the day of calibration", (way, factor) => {
    const days = [-0.001, 0, 9.999, 10];
    expect(factors(days, DUE + 0.5, DUE + 9.5, 0.005, 0.02, way)).toEqual([1, factor, factor, 1]);
  });

  test("a calibration on time adjusts nothing, not even its own day", () => {
    expect(factors([-1, 0, 1], DUE, DUE, 0.005, 0.02, "down")).toEqual([1, 1, 1]);
  });

  test("one still to be done has no end, and where two overlap the larger error applies", () => {
    const table = [column(DUE, DUE + 5), column(DUE + 9, null), 0.01, column(0.04, null)];
    expect(factors([4, 7, 10, 900], ...table, "down")).toEqual([0.96, 0.96, 0.99, 0.99]);
  });

  test("the direction is never assumed", () => {
    expect(() => factors([0], DUE, DUE + 1, 0.01, 0, null)).toThrow("direction");
  });
});
