/** The emission factor of a grid, in tCO2/MWh. TOOL07 v07. */
import { addMonths } from "../dates";
import { InputError } from "../errors";
import { assertSameLength, sum } from "../series";

export const DEFAULT_OM_WEIGHT = 0.5;
/** The build margin's sample: this many units, or this share of generation, up to this age. */
export const SAMPLE_UNITS = 5;
export const SAMPLE_SHARE = 0.2;
export const SAMPLE_AGE_YEARS = 10;
/** So that a set of exactly 20% counts as complete in floating point. */
export const SHARE_TOLERANCE = 1e-12;

/** Eq. 3 and 15: the generation-weighted mean factor of the units that are `included`. */
export function marginFactor(
  generationMwh: ArrayLike<number>,
  factorTPerMwh: ArrayLike<number>,
  included: ArrayLike<boolean>,
): number {
  assertSameLength({ generationMwh, factorTPerMwh, included });
  const weights = Array.from(generationMwh, (mwh, unit) => (included[unit] ? mwh : 0));
  const total = sum(weights);
  if (total === 0) {
    throw new InputError("generation_mwh: the units that count generate nothing. Enter their MWh.");
  }
  return sum(weights.map((mwh, unit) => mwh * factorTPerMwh[unit])) / total;
}

/** Eq. 16. */
export function combinedMargin(
  om: number,
  bm: number,
  omWeight: number = DEFAULT_OM_WEIGHT,
): number {
  return om * omWeight + bm * (1 - omWeight);
}

export interface PowerUnit {
  readonly generationMwh: number;
  /** The date of its first supply to the grid. 0 marks an empty row. */
  readonly started: number;
  /** Registered as a CDM project activity. */
  readonly cdm: boolean;
}

const generationOf = (units: readonly PowerUnit[]): number =>
  sum(units.map((unit) => unit.generationMwh));

/** Takes the newest units until `isEnough`. Units of one date go in together, in any listed order. */
function newestUntil(
  units: readonly PowerUnit[],
  isEnough: (mwh: number, count: number) => boolean,
): PowerUnit[] {
  const taken: PowerUnit[] = [];
  let mwh = 0;
  for (const unit of [...units].sort((a, b) => b.started - a.started)) {
    if (unit.started !== taken.at(-1)?.started && isEnough(mwh, taken.length)) break;
    taken.push(unit);
    mwh += unit.generationMwh;
  }
  return taken;
}

function checkUnits(units: readonly PowerUnit[], asOf: number): void {
  units.forEach(({ started, generationMwh }, index) => {
    const unit = `started, unit ${index + 1}`;
    if (started === 0 && generationMwh > 0) {
      throw new InputError(`${unit}: it is blank. Enter the date of the unit's first supply.`);
    }
    if (started > asOf) {
      throw new InputError(`${unit}: it is after as_of. Leave the unit out, or correct a date.`);
    }
  });
}

/**
 * Para 75: which units are in the build margin's sample. `gridMwh` is the grid's generation without
 * CDM units; leave it out if `units` is the whole grid.
 */
export function buildMarginSample(
  units: readonly PowerUnit[],
  asOf: number,
  gridMwh?: number,
): boolean[] {
  checkUnits(units, asOf);
  const ordinary = units.filter(({ started, cdm }) => started > 0 && !cdm);
  const listedMwh = generationOf(ordinary);
  const neededMwh = (gridMwh ?? listedMwh) * SAMPLE_SHARE * (1 - SHARE_TOLERANCE);
  if (listedMwh === 0 || listedMwh < neededMwh) {
    throw new InputError(
      "generation_mwh: the units make under 20% of the grid. List older ones too.",
    );
  }
  if (gridMwh !== undefined && gridMwh < listedMwh * (1 - SHARE_TOLERANCE)) {
    throw new InputError("grid_mwh is less than the listed units generate. Give it in MWh.");
  }

  // (a) to (c). Both sets are runs of the newest units, so the larger is the one that meets both.
  const newest = newestUntil(ordinary, (mwh, count) => count >= SAMPLE_UNITS && mwh >= neededMwh);
  // (d) and (e): old units leave, and CDM units, then old ones, fill what is missing of the 20%.
  const oldBefore = addMonths(asOf, -12 * SAMPLE_AGE_YEARS);
  let sample = newest.filter(({ started }) => started >= oldBefore);
  const registered = units.filter(({ started, cdm }) => started > 0 && cdm);
  const old = ordinary.filter(({ started }) => started < oldBefore);
  for (const reserve of [registered, old]) {
    const sampleMwh = generationOf(sample);
    sample = sample.concat(newestUntil(reserve, (mwh) => sampleMwh + mwh >= neededMwh));
  }
  const chosen = new Set(sample);
  return units.map((unit) => chosen.has(unit));
}
