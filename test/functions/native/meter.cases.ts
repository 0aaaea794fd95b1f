import fc from "fast-check";
import { between, overRows, vector, withEdges } from "./cases";

const day = fc.integer({ min: 45_350, max: 45_360 });
const moment = fc.oneof(day, between(45_348, 45_363));

export const METER_ERROR = overRows((series) => [
  series(day),
  series(withEdges(moment, 0, null)),
  series(between(0.001, 0.05)),
  series(withEdges(between(-0.08, 0.08), 0, null)),
]);

export const METER_FACTOR = fc
  .tuple(vector(6, withEdges(moment, null)), METER_ERROR, fc.constantFrom("down", "up", " Down"))
  .map(([dates, table, direction]) => [dates, ...table, direction]);
