import fc from "fast-check";
import { amount, between, optional, overRows, vector, withEdges, yesNo } from "./cases";

const fuel = fc.constantFrom("Natural gas", "gas/diesel oil", "Lignite", "LPG", "Anthracite");

export const EF_FUEL = fc.tuple(
  fuel,
  fc.constantFrom("NCV", "CO2"),
  fc.constantFrom("default", "lower", "upper"),
);

export const EF_COMBUSTION = overRows((series) => [
  fuel,
  series(amount(500)),
  optional(between(10, 50)),
  optional(between(0.05, 0.1)),
]);

export const EF_ELECTRICITY = overRows((series) => [
  series(amount(9000)),
  series(amount(1.3)),
  series(amount(0.2)),
]);

export const EF_DEFAULT = fc.tuple(
  fc.constantFrom("factor", "losses"),
  fc.constantFrom("project", "baseline", "baseline hydro"),
);

export const EF_OM = overRows((series) => [
  fc.constantFrom("simple", "average"),
  series(withEdges(between(1, 1e6), 100, null)),
  series(amount(1.3)),
  optional(series(yesNo)),
]);

/** 31 December 2023; 41639 is ten years before it to the day. Round figures make ties and exact 20%s. */
const AS_OF = 45_291;
const grid = fc.integer({ min: 2, max: 12 }).chain((count) =>
  fc.record({
    generation: vector(count, withEdges(fc.constantFrom(10, 20, 50, 200), null)),
    factor: vector(count, amount(1.3)),
    started: vector(
      count,
      withEdges(fc.integer({ min: 38_000, max: AS_OF }), 41_638, 41_639, 44_000),
    ),
    cdm: optional(vector(count, fc.constantFrom(false, null, "no", true))),
    total: fc.constantFrom(undefined, undefined, 1500),
  }),
);

export const EF_BM = grid.map((g) => [g.generation, g.factor, g.started, AS_OF, g.cdm, g.total]);

export const EF_BMSAMPLE = grid.map((g) => [g.generation, g.started, AS_OF, g.cdm, g.total]);

export const EF_CM = fc.tuple(amount(1.3), amount(1.3), optional(fc.constantFrom(0.25, 0.75, 1)));
