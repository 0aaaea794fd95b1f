/** Made-up mining plans, and an overlap found by another method than the add-in's. */
import fc from "fast-check";

export type Point = number[];
export type Outline = Point[];

export const SURVEY: Point = [38_512_000.25, 3_952_000.75];

export const rectangle = (x: number, y: number, width: number, height: number): Outline => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];

/** Columns name, x, y. */
export const named = (...outlines: Outline[]) =>
  outlines.flatMap((corners, index) => corners.map(([x, y]) => [`LW${index + 1}`, x, y]));

/** Turns a point about the origin, then shifts it. */
export const mover =
  (angle: number, [east, north]: Point) =>
  ([x, y]: Point): Point => [
    east + x * Math.cos(angle) - y * Math.sin(angle),
    north + x * Math.sin(angle) + y * Math.cos(angle),
  ];

const cross = (a: Point, b: Point) => a[0] * b[1] - a[1] * b[0];
const edges = (corners: Outline) => corners.map((a, i) => [a, corners[(i + 1) % corners.length]]);

export const areaOf = (corners: Outline) =>
  Math.abs(edges(corners).reduce((sum, [a, b]) => sum + cross(a, b), 0)) / 2;

/**
 * Sweeps rays around the well, and adds up the stretches of each that lie in any panel. The error
 * is of the order of the zone's area over the count of rays.
 */
export function sweptOverlap(well: Point, radius: number, outlines: Outline[], rays = 20_000) {
  const sides = outlines.flatMap((corners, panel) =>
    edges(corners.map(([x, y]) => [x - well[0], y - well[1]])).map(([a, b]) => ({ panel, a, b })),
  );
  let area = 0;
  for (let ray = 0; ray < rays; ray++) {
    const angle = (2 * Math.PI * (ray + 0.4142)) / rays;
    const heading = [Math.cos(angle), Math.sin(angle)];
    const hits = sides
      .filter(({ a, b }) => cross(heading, a) > 0 !== cross(heading, b) > 0)
      .map(({ panel, a, b }) => ({
        panel,
        at: cross(a, b) / (cross(heading, b) - cross(heading, a)),
      }))
      .sort((p, q) => p.at - q.at);
    const inside = new Set<number>();
    let from = 0;
    for (const { panel, at } of hits) {
      const to = at < 0 ? 0 : at > radius ? radius : at;
      if (inside.size > 0) area += to * to - from * from;
      if (!inside.delete(panel)) inside.add(panel);
      from = to;
    }
  }
  return (area * Math.PI) / rays;
}

const whole = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
export const real = (min: number, max: number) =>
  whole(0, 99_991).map((step) => min + ((max - min) * step) / 99_991);

/** On a coarse grid, so that panels often share corners and edges. */
const onGrid = fc
  .tuple(whole(0, 3), whole(0, 3), whole(1, 3), whole(1, 3))
  .map(([x, y, width, height]) => rectangle(50 * x, 50 * y, 50 * width, 50 * height));
/** A U, whose two tips lie in one line, with a needless corner in its base. */
const notched = fc
  .tuple(whole(0, 2), whole(0, 2))
  .map(([x, y]) =>
    ["00", "10", "30", "32", "22", "21", "11", "12", "02"].map(([east, north]) => [
      50 * (x + Number(east)),
      50 * (y + Number(north)),
    ]),
  );
const star = fc
  .tuple(real(0, 200), real(0, 200), fc.array(real(30, 150), { minLength: 4, maxLength: 8 }))
  .map(([x, y, reaches]) =>
    reaches.map((reach, at) => mover((2 * Math.PI * at) / reaches.length, [x, y])([reach, 0])),
  );
export const outline = fc
  .tuple(fc.oneof({ weight: 3, arbitrary: onGrid }, notched, star), fc.boolean())
  .map(([corners, isClockwise]) => (isClockwise ? corners.toReversed() : corners));
export const plan = fc.array(outline, { minLength: 1, maxLength: 5 });

const place = fc.oneof(real(-50, 300), fc.constantFrom(0, 50, 100));
/** Often on an edge or a corner of the grid, or tangent to its lines. */
export const zone = fc.record({
  well: fc.tuple(place, place),
  radius: fc.oneof(real(1, 250), fc.constant(50)),
});
