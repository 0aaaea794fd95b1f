import fc from "fast-check";
import { BLANKS, call, column, values } from "../../support/cells";
import { real } from "./plans";

const YEAR_M3 = 2400 * 365;

describe("the radius of influence", () => {
  test("para 38's well reaches 20.37 m in a year, and twice that in four", () => {
    const expected = [expect.closeTo(20.3701, 4), expect.closeTo(40.7401, 4)];
    expect(values("ACM.RADIUS", column(YEAR_M3, 4 * YEAR_M3), 40, 12, 1.4)).toEqual(expected);
    expect(values("ACM.RADIUSPOOLED", column(365, 1460), 5 * YEAR_M3, 1825, 40, 12)).toEqual(
      expected,
    );
  });

  test("bounds a cylinder of coal that held the gas drained", () => {
    const coal = fc.tuple(real(1, 1e8), real(0.5, 60), real(1, 25), real(1.1, 1.9));
    fc.assert(
      fc.property(coal, ([m3, thickness, gas, density]) => {
        const [radius] = values("ACM.RADIUS", m3, thickness, gas, density);
        expect((Math.PI * radius ** 2 * thickness * density * gas) / m3).toBeCloseTo(1, 12);
      }),
    );
  });

  test("of a sole well is the same from either meter", () => {
    const [own] = values("ACM.RADIUS", 5e5, 8, 9, 1.5);
    expect(values("ACM.RADIUSPOOLED", 200, 5e5, 200, 8, 9, 1.5)).toEqual([own]);
  });

  test.each(BLANKS)("is 0 in a spare row that arrives as %p", (blank) => {
    const none = column(blank);
    expect(values("ACM.RADIUS", none, none, none)).toEqual([0]);
    expect(values("ACM.RADIUSPOOLED", none, none, none, none, none)).toEqual([0]);
  });

  test.each(BLANKS)("needs the coal of a well with gas, not %p", (blank) => {
    const half = column(12, blank);
    expect(() => call("ACM.RADIUS", 9, half, 12)).toThrow(/row 2: thickness_m is blank or 0/);
    expect(() => call("ACM.RADIUS", 9, 40, half)).toThrow(/row 2: gas_content_m3_t is blank/);
    expect(() => call("ACM.RADIUS", 9, 40, 12, [[blank]])).toThrow(
      /coal_density_t_m3: 0 is outside/,
    );
  });

  test("refuses the t/t that eq. 2 prints, kg/m³, and more days than all wells have", () => {
    expect(values("ACM.RADIUS", Math.PI, 10, 0.05, 2)).toEqual([1]);
    expect(() => call("ACM.RADIUS", 9, 40, 0.008)).toThrow(/per tonne of coal, not in t\/t/);
    expect(() => call("ACM.RADIUS", 9, 40, 12, 1400)).toThrow(/Give it in t\/m³/);
    expect(() => call("ACM.RADIUSPOOLED", 366, 9, 365, 40, 12)).toThrow(/sum of every well's days/);
  });
});

describe("ACM.ESH", () => {
  test.each(BLANKS)("pools the wells by area, without one whose overlap is %p", (blank) => {
    const overlaps = column(100 * Math.PI, 100 * Math.PI, blank);
    expect(call("ACM.ESH", overlaps, column(10, 30, 50))).toBeCloseTo(0.2, 14);
    expect(call("ACM.ESH", column(blank), 20)).toBe(0);
  });

  test("lets a rounded overlap just pass its zone, at 100%, and refuses more", () => {
    expect(call("ACM.ESH", 314.2, 10)).toBe(1);
    expect(() => call("ACM.ESH", column(1, 315), 10)).toThrow(/Well 2: .* whole zone of 314.2 m²/);
  });
});

describe("ACM.ESV", () => {
  test.each([
    ["ends at the top of the zone", 256, 0],
    ["lies across its top", 259, 0.75],
    ["starts at its top", 260, 1],
    ["ends at its bottom", 436, 1],
    ["lies across its bottom", 439, 0.25],
    ["starts at its bottom", 440, 0],
  ])("a seam of 4 m that %s", (_, depth, share) => {
    expect(call("ACM.ESV", depth, 4, 400)).toBe(share);
  });

  test("weights the seams by thickness, in a zone whose reach can be changed", () => {
    const seams = [column(400, 200, 450), column(5, 2, 3)];
    expect(call("ACM.ESV", ...seams, 400)).toBe(0.5);
    expect(call("ACM.ESV", ...seams, 400, 200)).toBe(0.7);
    expect(call("ACM.ESV", ...seams, 400, null, 53)).toBe(0.8);
  });

  test("takes seams that touch, and refuses those that run into each other", () => {
    expect(call("ACM.ESV", column(300.1, 300.3), 0.2, 400)).toBe(1);
    expect(() => call("ACM.ESV", column(302, 300), 3, 400)).toThrow(
      /300 m runs into the seam at 302/,
    );
  });

  test.each(BLANKS)("passes over a spare row of %p, and needs every depth", (blank) => {
    const [depths, none] = [column(300, blank), column(blank)];
    expect(call("ACM.ESV", depths, column(2, blank), 400)).toBe(1);
    expect(() => call("ACM.ESV", depths, 2, 100)).toThrow(/seam_depth_m, row 2: it is blank/);
    expect(() => call("ACM.ESV", 300, none, 400)).toThrow(/No seam has a thickness/);
    expect(() => call("ACM.ESV", 300, 2, none)).toThrow(/mined_depth_m: it is blank/);
  });
});
