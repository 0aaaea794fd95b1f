import fc from "fast-check";
import { amount, between, fraction, optional, overRows, vector, withEdges } from "./cases";
import type { Cell } from "./cases";

const gwp = fc.constantFrom(21, 25, 28);
const density = optional(between(1.2, 1.8));
const whole = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
const block = (rows: number, columns: number, cell: fc.Arbitrary<Cell>) =>
  fc.array(fc.array(cell, { minLength: columns, maxLength: columns }), {
    minLength: rows,
    maxLength: rows,
  });

export const ACM_BEMR = fc.tuple(
  fc.oneof(vector(4, amount(9000)), block(2, 3, amount(9000))),
  fc.oneof(amount(900), vector(2, amount(900))),
  gwp,
);
export const ACM_PEMD = overRows((series) => [series(amount(9000)), series(fraction)]);
export const ACM_PEUM = overRows((series) => [series(amount(9000)), series(fraction), gwp]);
export const ACM_LEAKAGE = fc.tuple(amount(5e4), amount(5e4), optional(between(0.05, 0.12)));
export const ACM_BASELINEUSE = overRows((series) => [
  series(amount(500)),
  vector(3, amount(500)),
  optional(series(fraction)),
]);
export const ACM_EFHEAT = overRows((series) => [
  series(amount(0.1)),
  series(fraction),
  optional(series(between(0.5, 1))),
]);
export const ACM_EFVEHICLE = overRows((series) => [
  series(amount(0.1)),
  fc.constantFrom("cng", "other", "CNG "),
]);

export const ACM_RADIUS = overRows((series) => [
  series(amount(5e6)),
  series(between(1, 40)),
  series(between(1, 20)),
  density,
]);
export const ACM_RADIUSPOOLED = overRows((series) => [
  series(amount(1000)),
  series(amount(5e6)),
  series(between(1000, 9000)),
  series(between(1, 40)),
  series(between(1, 20)),
  density,
]);
export const ACM_ESH = overRows((series) => [series(amount(1100)), series(between(20, 60))]);

export const ACM_ESV = fc.tuple(
  fc.constant([[200], [258], [330], [400], [438], [null]]),
  block(5, 1, amount(9)).map((seams) => [...seams, [null]]),
  withEdges(between(250, 500), 400, 398),
  optional(between(50, 200)),
  optional(between(10, 60)),
);

export const ACM_ELIGIBLECBM = fc
  .tuple(whole(1, 4), whole(1, 5))
  .chain(([wells, years]) =>
    fc.tuple(
      wells === 1
        ? vector(years, amount(900)).map((cells) => [cells.flat()])
        : block(wells, years, amount(900)),
      fc.oneof(
        fraction,
        vector(wells, fraction),
        block(1, years, fraction),
        block(wells, years, fraction),
      ),
      vector(wells, withEdges(whole(1, 3), 1, 2, 3, 3, null)),
      optional(vector(wells, withEdges(whole(3, 5), 0, null))),
    ),
  );

/** On a coarse grid, so that panels often share corners and edges, and wells stand on them. */
const rectangle = fc
  .tuple(whole(0, 3), whole(0, 3), whole(1, 3), whole(1, 3))
  .map(([x, y, width, height]) =>
    [
      [x, y],
      [x + width, y],
      [x + width, y + height],
      [x, y + height],
    ].map((corner) => corner.map((step) => step * 50)),
  );
const star = fc
  .tuple(
    between(0, 200),
    between(0, 200),
    fc.array(between(30, 150), { minLength: 4, maxLength: 7 }),
  )
  .map(([x, y, reaches]) =>
    reaches.map((reach, index) => {
      const angle = (2 * Math.PI * index) / reaches.length;
      return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
    }),
  );
const outline = fc
  .tuple(fc.oneof(rectangle, star), fc.boolean())
  .map(([corners, isClockwise]) => (isClockwise ? [...corners].reverse() : corners));

const panels = (east: number, north: number) =>
  fc
    .tuple(fc.array(outline, { minLength: 1, maxLength: 3 }), fc.boolean(), fc.nat(2))
    .map(([outlines, isHeaded, spare]): Cell[][] => {
      const rows = [
        ...(isHeaded ? [["Panel", "x", "y"]] : []),
        ...outlines.flatMap((corners, index) =>
          corners.map(([x, y]) => [`LW${index}`, x + east, y + north]),
        ),
      ];
      if (outlines.length === 1 && spare === 0) return rows.map((row) => row.slice(1));
      return [...rows, ...Array(spare).fill([null, null, null])];
    });

export const ACM_OVERLAP = fc
  .constantFrom([0, 0], [38_512_000, 3_952_000])
  .chain(([east, north]) => {
    const place = (origin: number) =>
      withEdges(between(-50, 300), 0, 50, 100).map((m) => origin + Number(m));
    return overRows((series) => [
      series(place(east)),
      series(place(north)),
      series(withEdges(between(1, 200), 0, 50, null)),
      panels(east, north),
    ]);
  });
