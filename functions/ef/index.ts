import {
  ELECTRICITY_DEFAULTS,
  ELECTRICITY_USES,
  electricityEmissions,
} from "../../src/energy/electricity";
import { BOUNDS, FUEL_QUANTITIES, fuelCombustion, fuelProperty } from "../../src/energy/fuels";
import {
  buildMarginSample,
  combinedMargin,
  DEFAULT_OM_WEIGHT,
  marginFactor,
} from "../../src/energy/gridFactor";
import { InputError } from "../../src/errors";
import { sum } from "../../src/series";
import {
  align,
  AMOUNT,
  between,
  choice,
  constant,
  constantIfGiven,
  DATE,
  flags,
  FRACTION,
  isOmitted,
  leadOf,
  POSITIVE,
  POSITIVE_FRACTION,
  POWER_FACTOR,
  series,
  spill,
  text,
  type Series,
} from "../arguments";

/** The bounds are far from any real value, and far from one given in another unit. */
const FUEL_FACTOR = between(0.001, 1, "Give it in tCO2/GJ: natural gas has 0.0561.");
const CALORIFIC_VALUE = between(0.5, 150, "Give it in GJ/t: diesel has 43.");

function unitSeries(generation_mwh: unknown, started: unknown, cdm: unknown): Series[] {
  return [
    series({ generation_mwh }, AMOUNT),
    series({ started }, { ...DATE, orBlank: true }),
    flags({ cdm }),
  ];
}

function sampleOf(columns: Float64Array[], as_of: unknown, grid_mwh: unknown): boolean[] {
  const [generation, started, cdm] = columns;
  const units = Array.from(generation, (generationMwh, unit) => ({
    generationMwh,
    started: started[unit],
    cdm: cdm[unit] === 1,
  }));
  return buildMarginSample(
    units,
    constant({ as_of }, DATE),
    constantIfGiven({ grid_mwh }, POSITIVE),
  );
}

/**
 * An IPCC default for a fossil fuel: its net calorific value in GJ/t, or its factor in tCO2/GJ.
 * @customfunction EF_FUEL EF.FUEL
 * @source 2006 IPCC Guidelines, vol. 2, tables 1.2 and 1.4; for every methodology
 * @remarks TOOL03 asks for the upper bounds and TOOL07 for the lower. Bounds are on hand for Natural
 * gas, Gas/diesel oil, Motor gasoline, LPG, Residual fuel oil, Other bituminous coal, Sub-bituminous
 * coal, Lignite and Petroleum coke; the other fossil fuels have their default only.
 * @param fuel The IPCC's name for it, such as "Natural gas" or "Gas/diesel oil".
 * @param quantity "NCV" or "CO2".
 * @param bound "default", "lower" or "upper".
 * @example =EF.FUEL("Natural gas", "CO2", "lower") → 0.0543
 */
export function EF_FUEL(fuel: unknown, quantity: unknown, bound: unknown): number {
  return fuelProperty(
    text({ fuel }),
    choice({ quantity }, FUEL_QUANTITIES),
    choice({ bound }, BOUNDS),
  );
}

/**
 * Project or leakage emissions from burning one fossil fuel, PE_FC, in tCO2, summed over the range.
 * @customfunction EF_COMBUSTION EF.COMBUSTION
 * @source TOOL03 v03, eq. 1 and 4; for every methodology
 * @remarks Where the fuel's carbon content is known the tool prefers its option A, which is the
 * plain formula tonnes × carbon fraction × 44/12.
 * @param fuel The IPCC's name for it, as in EF.FUEL.
 * @param burnt_t Fuel burnt, t.
 * @param [ncv_gj_t] Net calorific value, GJ/t. Default: the IPCC's upper bound.
 * @param [ef_t_gj] Emission factor, tCO2/GJ. Default: the IPCC's upper bound.
 * @example =EF.COMBUSTION("Gas/diesel oil", 100) → 323.884
 */
export function EF_COMBUSTION(
  fuel: unknown,
  burnt_t: unknown[][],
  ncv_gj_t?: unknown,
  ef_t_gj?: unknown,
): number {
  return fuelCombustion(text({ fuel }), sum(series({ burnt_t }, AMOUNT).values), {
    ncvGjPerT: constantIfGiven({ ncv_gj_t }, CALORIFIC_VALUE),
    co2TPerGj: constantIfGiven({ ef_t_gj }, FUEL_FACTOR),
  });
}

/**
 * Emissions from using electricity, with the grid's losses, in tCO2, summed over the ranges.
 * @customfunction EF_ELECTRICITY EF.ELECTRICITY
 * @source TOOL05 v03, eq. 1 to 3; for every methodology
 * @param consumed_mwh Electricity used, MWh.
 * @param ef_t_mwh Its emission factor, tCO2/MWh: EF.CM or EF.DEFAULT.
 * @param losses Transmission and distribution losses, 0% to 100%. 0% for a captive plant.
 * @example =EF.ELECTRICITY(2500, 0.85, 20%) → 2550
 */
export function EF_ELECTRICITY(
  consumed_mwh: unknown[][],
  ef_t_mwh: unknown[][],
  losses: unknown[][],
): number {
  const [consumed, factor, lost] = align(
    series({ consumed_mwh }, AMOUNT),
    series({ ef_t_mwh }, POWER_FACTOR),
    series({ losses }, FRACTION),
  );
  return electricityEmissions(consumed, factor, lost);
}

/**
 * A conservative default for electricity: its factor in tCO2/MWh, or the grid's losses.
 * @customfunction EF_DEFAULT EF.DEFAULT
 * @source TOOL05 v03, paras 20 and 28 and the table of TDL; for every methodology
 * @remarks Leakage takes the project's values. Where project and baseline both draw on the grid,
 * the one that uses more decides the values for both.
 * @param quantity "factor" or "losses".
 * @param use "project", "baseline", or "baseline hydro" for a grid of 50% hydropower or more.
 * @example =EF.DEFAULT("factor", "project") → 1.3
 * @example =EF.DEFAULT("losses", "baseline") → 0.03
 */
export function EF_DEFAULT(quantity: unknown, use: unknown): number {
  const wanted = choice({ quantity }, ["factor", "losses"]);
  return ELECTRICITY_DEFAULTS[choice({ use }, ELECTRICITY_USES)][wanted];
}

/**
 * Simple or average operating margin of a grid, in tCO2/MWh.
 * @customfunction EF_OM EF.OM
 * @source TOOL07 v07, eq. 3 and para 70; for every methodology
 * @remarks The simple margin leaves out low-cost and must-run units. It is allowed where these made
 * under 50% of the last five years' generation, or less than the lowest load (para 40); this
 * function sees too little to test that. For the three-year mean, list each unit once for each year.
 * A unit's factor is its fuel × NCV × CO2 factor / MWh, or the CO2 factor × 3.6 / its efficiency.
 * @param method "simple" or "average".
 * @param generation_mwh Net generation of each unit, MWh.
 * @param ef_t_mwh Emission factor of each unit, tCO2/MWh. A blank is 0.
 * @param [must_run] TRUE for a low-cost or must-run unit. Needed for "simple".
 * @example =EF.OM("simple", {600;200;200}, {1;0.4;0}, {FALSE;FALSE;TRUE}) → 0.85
 */
export function EF_OM(
  method: unknown,
  generation_mwh: unknown[][],
  ef_t_mwh: unknown[][],
  must_run?: unknown[][],
): number {
  const isSimple = choice({ method }, ["simple", "average"]) === "simple";
  if (isSimple && isOmitted(must_run)) {
    throw new InputError(
      "must_run: the simple margin needs it. Give FALSE if no listed unit is one.",
    );
  }
  const [generation, factor, mustRun] = align(
    series({ generation_mwh }, AMOUNT),
    series({ ef_t_mwh }, POWER_FACTOR),
    flags({ must_run }),
  );
  return marginFactor(
    generation,
    factor,
    Array.from(mustRun, (is) => !(isSimple && is)),
  );
}

/**
 * Build margin of a grid, in tCO2/MWh, from the sample of units that EF.BMSAMPLE shows.
 * @customfunction EF_BM EF.BM
 * @source TOOL07 v07, para 75 and eq. 15; for every methodology
 * @remarks Leave retrofits out. If the sample takes in units over ten years old, their factors must
 * come from default efficiencies (para 79).
 * @param generation_mwh Net generation of each unit in the latest year, MWh.
 * @param ef_t_mwh Emission factor of each unit, tCO2/MWh. A blank is 0.
 * @param started Date on which each unit first supplied the grid.
 * @param as_of Date from which the ten years are counted back.
 * @param [cdm] TRUE for a unit that is a registered CDM project. Default FALSE.
 * @param [grid_mwh] The grid's generation without CDM units, MWh. Needed unless all units are listed.
 * @example =EF.BM({10;10;10;10;10;150}, {0;0.4;0.4;0.8;0.9;1}, {45000;44900;44800;44700;44600;30000}, 45291) → 0.5
 */
export function EF_BM(
  generation_mwh: unknown[][],
  ef_t_mwh: unknown[][],
  started: unknown[][],
  as_of: unknown,
  cdm?: unknown[][],
  grid_mwh?: unknown,
): number {
  const inputs = [...unitSeries(generation_mwh, started, cdm), series({ ef_t_mwh }, POWER_FACTOR)];
  const columns = align(...inputs);
  const [generation, , , factor] = columns;
  return marginFactor(generation, factor, sampleOf(columns, as_of, grid_mwh));
}

/**
 * 1 for each unit in the build margin's sample and 0 for the others, row by row.
 * @customfunction EF_BMSAMPLE EF.BMSAMPLE
 * @source TOOL07 v07, para 75; for every methodology
 * @remarks The sample is the five newest units or the newest 20% of generation, whichever is larger.
 * If it holds units over ten years old, CDM units replace them, and they return only as far as 20%
 * needs them. Units that share a date go in together.
 * @param generation_mwh Net generation of each unit in the latest year, MWh.
 * @param started Date on which each unit first supplied the grid.
 * @param as_of Date from which the ten years are counted back.
 * @param [cdm] TRUE for a unit that is a registered CDM project. Default FALSE.
 * @param [grid_mwh] The grid's generation without CDM units, MWh. Needed unless all units are listed.
 * @example =EF.BMSAMPLE({10;15;90}, {45000;44000;30000}, 45291, {FALSE;TRUE;FALSE}) → {1;1;0}
 */
export function EF_BMSAMPLE(
  generation_mwh: unknown[][],
  started: unknown[][],
  as_of: unknown,
  cdm?: unknown[][],
  grid_mwh?: unknown,
): unknown[][] {
  const inputs = unitSeries(generation_mwh, started, cdm);
  return spill(
    "In sample",
    leadOf(inputs),
    sampleOf(align(...inputs), as_of, grid_mwh).map(Number),
  );
}

/**
 * Combined margin of a grid, in tCO2/MWh.
 * @customfunction EF_CM EF.CM
 * @source TOOL07 v07, eq. 16; for every methodology
 * @param om_t_mwh Operating margin, tCO2/MWh.
 * @param bm_t_mwh Build margin, tCO2/MWh.
 * @param [om_weight] Weight of the operating margin. Default 50%; 25% after the first crediting period.
 * @example =EF.CM(0.7279, 0.3541) → 0.5410
 */
export function EF_CM(om_t_mwh: unknown, bm_t_mwh: unknown, om_weight?: unknown): number {
  return combinedMargin(
    constant({ om_t_mwh }, POWER_FACTOR),
    constant({ bm_t_mwh }, POWER_FACTOR),
    constant({ om_weight }, POSITIVE_FRACTION, DEFAULT_OM_WEIGHT),
  );
}
