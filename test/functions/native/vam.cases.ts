import fc from "fast-check";
import { amount, between, overRows, withEdges } from "./cases";

const inAir = withEdges(between(0.001, 0.01), 0, null, 0.05);
const inExhaust = withEdges(between(0, 0.002), 0, null);
const bar = withEdges(between(0.9, 1.1), null, 0.5, 2);
const kelvin = withEdges(between(270, 600), null, 200);

export const VAM_METHANE = overRows((series) =>
  [amount(200), amount(3600), inAir, bar, kelvin].map(series),
);

export const VAM_EFFICIENCY = fc.oneof(
  overRows((series) => [inAir, inExhaust].map(series)),
  overRows((series) => [inAir, inExhaust, bar, kelvin, bar, kelvin].map(series)),
);
