import fc from "fast-check";
import {
  amount,
  between,
  fraction,
  optional,
  overRows,
  vector,
  withEdges,
  type Cell,
} from "./cases";

const block = (rows: number, columns: number, cell: fc.Arbitrary<Cell>) => {
  const exactly = (length: number) => ({ minLength: length, maxLength: length });
  return fc.array(fc.array(cell, exactly(columns)), exactly(rows));
};
const [carbon, efficiency] = [between(14, 30), between(0.2, 1)];

export const ACMV5_NMHC = overRows((series) => [
  series(withEdges(between(0, 0.03), 0.01, 0.001, null)),
  series(between(0.001, 0.05)),
  series(between(0.2, 0.9)),
  optional(fc.constantFrom("drained", "VAM", "vam")),
]);

export const ACMV5_PEMD = overRows((series) =>
  [amount(9000), fraction, amount(0.1), between(2.75, 3.2)].map(series),
);

export const ACMV5_PROFILE = fc
  .constantFrom(12, 12, 12, 12, 365, 366)
  .chain((rows) => fc.tuple(block(rows, 5, amount(90))));

export const ACMV5_DISPLACED = overRows((series) => [
  ...[amount(10), amount(20), amount(10)].map(series),
  between(45, 55),
]);

export const ACMV5_DISCOUNT = overRows((series) =>
  [withEdges(between(-9000, 90_000), null), amount(0.3), amount(0.3)].map(series),
);

export const ACMV5_BEUSE = fc
  .tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 5 }))
  .chain(([wells, years]) => {
    const year = withEdges(fc.integer({ min: 1, max: years + 1 }), 0, null);
    return fc.tuple(
      vector(years, amount(20_000)),
      fc.oneof(vector(years, between(1, 4000)), amount(4000)),
      block(wells, years, amount(900)),
      fc.oneof(vector(wells, year), year),
      optional(fc.constantFrom("total", "CBMw", "cbmz", "CPMM")),
    );
  });

export const ACMV5_EFPOWER = fc.oneof(
  overRows((series) => [carbon, efficiency].map(series)),
  overRows((series) => [carbon, efficiency, fraction, amount(1.3)].map(series)),
);

export const ACMV5_EFFUEL = overRows((series) => [carbon, efficiency].map(series));
