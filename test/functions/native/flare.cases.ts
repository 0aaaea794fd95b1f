import fc from "fast-check";
import { amount, between, fraction, optional, overRows, withEdges, yesNo } from "./cases";

export const FLARE_PEHOURLY = overRows((series) => [
  series(amount(900)),
  series(fraction),
  optional(fc.constantFrom(21, 25, 28)),
]);

export const FLARE_METHANE = overRows((series) => [
  series(amount(3000)),
  series(fraction),
  optional(between(0.6, 0.75)),
]);

export const FLARE_EFFICIENCY = overRows((series) => [
  fc.constantFrom("open", "enclosed", " Enclosed"),
  series(withEdges(between(0, 60), 39, 40, 41, 60, null)),
  optional(series(yesNo)),
  optional(series(fraction)),
]);

export const FLARE_MEASURED = overRows((series) => [
  series(withEdges(between(0.2, 0.6), 0, null)),
  series(amount(0.2)),
  series(withEdges(between(0, 5000), 0, null, 1e6)),
  ...[0.1, 0.1, 0.05, 0.05].map((max) => optional(series(amount(max)))),
]);

export const FLARE_MINUTE = overRows((series) => [
  fc.constantFrom("open", "A", "B.1", "b.2"),
  series(yesNo),
  series(yesNo),
  optional(series(withEdges(between(0.8, 1), 0.05, 0.1, 0.15, null))),
  optional(yesNo),
]);

export const FLARE_CAMPAIGNS = fc
  .array(fc.tuple(amount(5), between(100, 400)), { minLength: 2, maxLength: 4 })
  .map((campaigns) => [0, 1].map((side) => [...campaigns.map((masses) => [masses[side]]), [null]]));

export const FLARE_PEMINUTES = overRows((series) => [
  series(amount(15)),
  series(fraction),
  fc.constantFrom(21, 25, 28),
]);
