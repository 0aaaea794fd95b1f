import fc from "fast-check";
import { amount, between, optional, overRows, withEdges } from "./cases";

export const AMS_BEMR = overRows((series) => [
  series(amount(500)),
  optional(fc.constantFrom(21, 25)),
]);

export const AMS_CHILLER = overRows((series) =>
  [amount(900), between(0.7, 2), between(0.15, 0.4), amount(1.3)].map(series),
);

export const AMS_LIMIT = overRows((series) => [
  series(withEdges(between(-1000, 90_000), 60_000, 60_001, 30_000, null)),
  optional(series(withEdges(between(0.1, 1), 0.5, 1))),
]);
