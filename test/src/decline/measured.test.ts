import { serialOf } from "../../../src/dates";
import { BLANKS, call, column, values } from "../../support/cells";

describe("AMM.ATPRESSURE", () => {
  const line = (pressures: unknown[], flows: unknown[], mean: number) =>
    values("AMM.ATPRESSURE", column(...pressures), column(...flows), mean);
  const closeTo = (...numbers: number[]) => numbers.map((n) => expect.closeTo(n, 8));

  test("reads the line at the annual mean, in any unit of pressure", () => {
    // By hand: Σdp² = 10, Σdp·dq = −3,800, Σdq² = 1,460,000, about 100 kPa and 5,000 m³/day.
    const [kPa, flows, rSquared] = [
      [98, 99, 101, 102],
      [5800, 5300, 4700, 4200],
      3800 ** 2 / 1.46e7,
    ];
    expect(line(kPa, flows, 101)).toEqual(closeTo(4620, -380, rSquared));
    expect(
      line(
        kPa.map((p) => p * 1000),
        flows,
        101_000,
      ),
    ).toEqual(closeTo(4620, -0.38, rSquared));
  });

  test("leaves a steady flow as it is", () => {
    expect(line([99, 100, 101], [70, 70, 70], 103)).toEqual([70, 0, 0]);
  });

  test.each(BLANKS)("%p is no reading in a spare row, and no flow beside a pressure", (blank) => {
    expect(line([99, blank, 100, 101], [200, blank, 100, blank], 100)).toEqual([100, -100, 1]);
    expect(() => line([99, blank, 101], [3, 2, 1], 100)).toThrow(/pressure, row 2: it is blank/);
  });

  test.each<[number[], number, RegExp]>([
    [[99, 101], 100, /three readings or more/],
    [[99, 99, 99], 100, /at different pressures/],
    [[99, 100, 101], 1013, /A pressure of 99 is too far from the annual mean of 1013/],
    [[99, 100, 101], 103, /below 0 at the annual mean/],
  ])("refuses the pressures %j with a mean of %p", (pressures, mean, message) => {
    expect(() => line(pressures, [300, 200, 100].slice(0, pressures.length), mean)).toThrow(
      message,
    );
  });
});

describe("AMM.SAMPLING", () => {
  const CLOSURE = serialOf(2023, 3, 1);
  const LATER = serialOf(2025, 1, 1);
  const [TOO_FEW, BROKEN] = [/^FAILED: needs 3 campaigns/, /^FAILED: needs hourly readings/];
  const readings = (from: number, count: number, minutes = 60) =>
    Array.from({ length: count }, (_, step) => from + (step * minutes) / 1440);
  const verdict = (times: unknown[], start = LATER) =>
    call(
      "AMM.SAMPLING",
      times.map((time) => [time]),
      CLOSURE,
      start,
    );
  /** Each begins four months after the last day of the one before. */
  const [first, second, third] = [
    serialOf(2023, 4, 1),
    serialOf(2023, 8, 3),
    serialOf(2023, 12, 5),
  ].map((day) => readings(day, 72));

  test("72 hourly readings, exactly four months apart, are enough", () => {
    expect(verdict([...first, ...second, ...third])).toBe("OK");
  });

  test.each([
    ["an hour short", third.slice(0, -1)],
    ["an hour early", readings(third[0] - 1 / 24, 72)],
    ["broken by a missing hour", readings(third[0], 100).toSpliced(50, 1)],
    ["read every 61 minutes", readings(third[0], 100, 61)],
    ["ten minutes short", readings(third[0], 431, 10)],
    ["after the project's start", readings(LATER - 1, 100)],
  ])("a third campaign that is %s does not count", (_, times) => {
    expect(verdict([...first, ...second, ...times])).toMatch(TOO_FEW);
  });

  test("campaigns may be parts of longer records", () => {
    expect(verdict(readings(first[0], (third[0] - first[0] + 3) * 24))).toBe("OK");
    expect(verdict(readings(first[0], (third[0] - first[0] + 3) * 24 - 1))).toMatch(TOO_FEW);
    expect(verdict([...first, ...second, ...readings(third[0] - 1, 576, 10)])).toBe("OK");
  });

  test("a start exactly a year after closure still needs an unbroken record", () => {
    const [campaigns, year] = [[...first, ...second, ...third], serialOf(2024, 3, 1)];
    expect(verdict(campaigns, year)).toMatch(BROKEN);
    expect(verdict(campaigns, year + 1)).toBe("OK");
    expect(verdict(readings(CLOSURE, 366 * 24), year)).toBe("OK");
  });

  test("that record runs from the end of the day of closure to an hour before the start", () => {
    const times = readings(CLOSURE + 1, 48);
    expect(verdict(times, CLOSURE + 3)).toBe("OK");
    for (const lost of [0, 20, 47])
      expect(verdict(times.toSpliced(lost, 1), CLOSURE + 3)).toMatch(BROKEN);
  });

  test.each(BLANKS)("a row of %p is no reading", (blank) => {
    expect(verdict([...first, blank, ...second, ...third, blank])).toBe("OK");
    expect(verdict([blank])).toMatch(TOO_FEW);
  });

  test("refuses readings out of order, and dates the wrong way round", () => {
    expect(() => verdict([...second, ...first])).toThrow(
      /times, row 73: it is before the reading above/,
    );
    expect(() => verdict(first, CLOSURE - 1)).toThrow(/start_date is before closure_date/);
  });
});
