import fc from "fast-check";
import { amount, between, fraction, optional, overRows, withEdges } from "./cases";

export const SEEP_FREEFLOW = overRows((series) => [
  series(amount(400)),
  series(fraction),
  series(withEdges(between(500, 900), 672, 336, null)),
  optional(between(0.6, 0.75)),
]);

export const SEEP_BEMR = overRows((series) => [
  amount(3000),
  series(amount(1000)),
  optional(fc.constantFrom(21, 25)),
]);

export const SEEP_EFGAS = overRows((series) => [between(14, 20), between(0.8, 1)].map(series));
