import fc from "fast-check";
import { amount, between, optional, overRows, withEdges } from "./cases";

const celsius = withEdges(between(-20, 70), 0, null, 60);
const kpa = between(80, 300);
const basis = fc.constantFrom("dry", "wet", "Wet flow");
const moisture = withEdges(between(100, 14_000), 12_900, 0, null);

export const GAS_GWP = fc.tuple(fc.constantFrom("SAR", "tar", "AR4", "AR5"));

export const GAS_DENSITY = overRows((series) => [series(celsius), optional(series(kpa))]);

export const GAS_CONVERT = overRows((series) => [
  series(amount(5000)),
  series(celsius),
  series(kpa),
  fc.constantFrom(0, 15, 20),
  optional(kpa),
]);

export const GAS_BYVOLUME = overRows((series) => [
  basis,
  series(amount(5000)),
  series(amount(1)),
  series(celsius),
  series(kpa),
  optional(series(moisture)),
]);

export const GAS_BYMASS = overRows((series) => [
  basis,
  series(amount(5000)),
  series(amount(0.7)),
  optional(series(moisture)),
  optional(series(amount(0.2))),
]);

export const GAS_SATURATED = overRows((series) => [series(celsius), series(withEdges(kpa, null))]);
