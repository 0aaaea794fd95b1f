import fc from "fast-check";
import { BLANKS, call, column, values } from "../../support/cells";
import { areaOf, mover, named, outline, plan, real, rectangle } from "./plans";
import { SURVEY, sweptOverlap, zone, type Outline, type Point } from "./plans";

const overlap = ([x, y]: Point, radius: number, ...outlines: Outline[]): number =>
  values("ACM.OVERLAP", x, y, radius, named(...outlines))[0];
const circle = (radius: number) => Math.PI * radius ** 2;
/** What a line at `distance` from the centre cuts off a circle. */
const cap = (radius: number, distance: number) =>
  radius ** 2 * Math.acos(distance / radius) - distance * Math.sqrt(radius ** 2 - distance ** 2);
const pairs = (...numbers: number[]): Outline =>
  numbers.flatMap((x, at) => (at % 2 === 0 ? [[x, numbers[at + 1]]] : []));

const SQUARE = rectangle(0, 0, 100, 100);
const ELL = pairs(0, 0, 100, 0, 100, 50, 50, 50, 50, 100, 0, 100);
const FRAME = [
  rectangle(0, 0, 100, 40),
  rectangle(0, 60, 100, 40),
  rectangle(0, 0, 40, 100),
  rectangle(60, 0, 40, 100),
];

test("the two published cases of Aizu Online Judge CGL_7_H", () => {
  const at = (corners: Outline) => values("ACM.OVERLAP", 0, 0, 5, corners)[0];
  expect(at(pairs(1, 1, 4, 1, 5, 5))).toBeCloseTo(4.639858417607, 11);
  expect(at(pairs(0, 0, -3, -6, 1, -3, 5, -4))).toBeCloseTo(11.787686807576, 11);
});

describe.each<[string, Point, number, Outline[], number]>([
  ["a zone within a panel", [50, 50], 20, [SQUARE], circle(20)],
  ["a panel within a zone", [40, 70], 500, [ELL], 7500],
  ["a zone far from the panel", [50, 400], 20, [SQUARE], 0],
  ["a zone of no size", [50, 50], 0, [SQUARE], 0],
  ["a tangent outside", [130, 50], 30, [SQUARE], 0],
  ["four tangents inside", [50, 50], 50, [SQUARE], circle(50)],
  ["a zone through a corner", [130, 140], 50, [SQUARE], 0],
  ["a zone through all corners", [50, 50], 50 * Math.SQRT2, [SQUARE], 10_000],
  ["one edge cutting", [110, 50], 30, [SQUARE], cap(30, 10)],
  ["a well on an edge", [100, 50], 30, [SQUARE], circle(30) / 2],
  ["a well on a corner", [100, 100], 30, [SQUARE], circle(30) / 4],
  ["a well on a concave corner", [50, 50], 30, [ELL], circle(30) * 0.75],
  ["a zone in a concave panel's notch", [80, 80], 30, [ELL], 0],
  ["a shared edge", [100, 50], 30, [SQUARE, rectangle(100, 0, 80, 100)], circle(30)],
  ["a partly shared edge", [100, 50], 30, [SQUARE, rectangle(100, 50, 80, 90)], circle(30) * 0.75],
  ["a shared corner", [100, 100], 30, [SQUARE, rectangle(100, 100, 50, 50)], circle(30) / 2],
  ["identical panels", [110, 50], 30, [SQUARE, SQUARE, SQUARE.toReversed()], cap(30, 10)],
  ["a panel within a panel", [50, 50], 500, [SQUARE, rectangle(20, 20, 30, 30)], 10_000],
  ["overlapping panels", [50, 50], 500, [SQUARE, rectangle(60, 70, 100, 100)], 18_800],
  ["a pillar within the zone", [50, 50], 30, FRAME, circle(30) - 400],
  ["a zone within a pillar", [50, 50], 10, FRAME, 0],
  ["a closed ring", [110, 50], 30, [[...SQUARE, SQUARE[0]]], cap(30, 10)],
  ["needless corners", [9, 9], 500, [pairs(5, 5, 50, 5, 50, 5, 95, 5, 95, 25, 5, 25)], 1800],
])("%s", (_, well, radius, outlines, expected) => {
  test("in either winding, at any angle, and in survey coordinates", () => {
    for (const angle of [0, 1e-9, 0.4, Math.PI / 4, Math.PI / 2, 4]) {
      for (const [origin, digits] of [[[7, 9], 8] as const, [SURVEY, 4] as const]) {
        const move = mover(angle, [...origin]);
        const moved = outlines.map((corners) => corners.map(move));
        for (const wound of [moved, moved.map((corners) => corners.toReversed())]) {
          const area = overlap(move(well), radius, ...wound);
          if (expected === 0) expect(area).toBe(0);
          else expect(area).toBeCloseTo(expected, digits);
        }
      }
    }
  });
});

describe("any plan", () => {
  test("has the overlap that a sweep of rays finds", () => {
    const agrees = fc.property(zone, plan, ({ well, radius }, outlines) => {
      const error = overlap(well, radius, ...outlines) - sweptOverlap(well, radius, outlines, 5000);
      expect(Math.abs(error) / circle(radius)).toBeLessThan(5e-4);
    });
    fc.assert(agrees, { numRuns: 60 });
  });

  test("overlaps no more than the zone or the panels, and no less than one panel does", () => {
    const isWithin = fc.property(zone, plan, ({ well, radius }, outlines) => {
      const area = overlap(well, radius, ...outlines);
      const each = outlines.map((corners) => overlap(well, radius, corners));
      expect(area).toBeLessThanOrEqual(circle(radius));
      expect(area).toBeGreaterThanOrEqual(Math.max(...each) - 1e-8);
      expect(area).toBeLessThanOrEqual(each.reduce((a, b) => a + b) + 1e-8);
      each.forEach((part, at) => expect(part).toBeLessThanOrEqual(areaOf(outlines[at]) + 1e-8));
    });
    fc.assert(isWithin, { numRuns: 300 });
  });

  test("keeps its overlap when shifted and turned, though shared edges then differ by rounding", () => {
    const origin = fc.oneof(fc.constant(SURVEY), fc.tuple(real(-9e7, 9e7), real(-900, 900)));
    const survives = fc.property(zone, plan, real(0, 7), origin, (at, outlines, angle, shift) => {
      const move = mover(angle, shift);
      const moved = outlines.map((corners) => corners.map(move));
      const before = overlap(at.well, at.radius, ...outlines);
      expect(overlap(move(at.well), at.radius, ...moved)).toBeCloseTo(before, 4);
    });
    fc.assert(survives, { numRuns: 1000 });
  });

  test("gives a panel's own area to a zone that holds it", () => {
    fc.assert(
      fc.property(outline, (corners) => {
        expect(overlap([3, 4], 1000, corners)).toBeCloseTo(areaOf(corners), 7);
      }),
    );
  });
});

describe("the range of panels", () => {
  const surveyed = SQUARE.map(mover(0, SURVEY));
  const whole = (panels: unknown[][], [x, y] = [50, 50]) =>
    values("ACM.OVERLAP", x, y, 500, panels)[0];

  test.each(BLANKS)("may have a heading, and spare rows that arrive as %p", (blank) => {
    const spare = [blank, blank, blank];
    const [first, second] = [named(SQUARE), rectangle(200, 0, 10, 10).map((at) => [7, ...at])];
    const rows = [["Panel", "x", "y"], ...first, spare, ...second, spare, spare];
    expect(whole(rows)).toBeCloseTo(10_100, 7);
    const bare = [["x", "y"], ...surveyed, spare.slice(1), spare.slice(1)];
    expect(whole(bare, SURVEY)).toBeCloseTo(10_000, 7);
    expect(whole([spare, spare])).toBe(0);
  });

  test("is read afresh when one of its cells changes", () => {
    const corners = rectangle(10, 10, 100, 100);
    expect(whole(corners)).toBeCloseTo(10_000, 7);
    corners[2][1] = 210;
    expect(whole(corners)).toBeCloseTo(15_000, 7);
  });

  test("may hold a panel of exactly 1 m²", () => {
    expect(whole(rectangle(5, 5, 1, 1))).toBeCloseTo(1, 9);
  });

  const [a, b] = [named(rectangle(5, 5, 9, 9)), named([], rectangle(25, 5, 9, 9))];
  test.each<[unknown[][], RegExp]>([
    [
      named(pairs(0, 0, 9, 9, 9, 0, 0, 9)),
      /"LW1" crosses itself: the edge from \(0, 0\) to \(9, 9\)/,
    ],
    [pairs(1, 1, 9, 1, 9, 9, 5, 1, 1, 9), /The panel crosses itself.*List its corners in order/],
    [pairs(1, 1, 2, 2, 3, 3), /has no area. Give three or more corners/],
    [pairs(1, 1, 2, 5), /has no area/],
    [rectangle(112.51, 37.82, 0.003, 0.02), /less than 1 m². Give its corners in metres/],
    [[[1, 2, 3, 4]], /give two columns, x and y/],
    [[...a, ...b, a[0]], /row 9: "LW1" was listed above/],
    [[...a, [null, 7, 20]], /row 5: the corner has no panel/],
    [surveyed.toSpliced(2, 0, [0, 0]), /row 4: a blank row above it breaks the outline/],
    [[...rectangle(500, 500, 9, 9), [0, 0]], /row 5: this may be a blank row or a corner at 0, 0/],
    [a.with(1, ["LW1", "far", 5]), /panels, row 2, column 2: "far" is not a number/],
  ])("is refused with its reason: case %#", (panels, message) => {
    expect(() => whole(panels)).toThrow(message);
  });
});

test.each(BLANKS)("wells spill under their heading, and a radius of %p has no overlap", (blank) => {
  const radii = column("R", 10, blank);
  expect(call("ACM.OVERLAP", 50, 50, radii, SQUARE)).toEqual(column("Overlap (m²)", circle(10), 0));
});
