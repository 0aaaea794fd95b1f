import {
  baselineUseFloor,
  heatFactor,
  VEHICLE_FUELS,
  vehicleFactor,
} from "../../src/methodologies/acm0008v08";
import {
  COAL_EMISSION_FACTOR,
  combustionEmissions,
  displacementLeakage,
  methaneDestroyed,
  releaseAvoided,
  unburntEmissions,
} from "../../src/methodologies/common";
import {
  align,
  AMOUNT,
  between,
  choice,
  constant,
  FRACTION,
  GWP,
  optionalSeries,
  POSITIVE_FRACTION,
  rowByRow,
  series,
} from "../arguments";

const PER_GJ = "Give it in tCO2/GJ: 0.0543 for natural gas, 0.0983 for coal.";
const FUEL_FACTOR = between(0, 1, PER_GJ);
const COAL_FACTOR = between(0.001, 1, PER_GJ);
/** From an hour to a leap year. A blank would take the floor away. */
const YEAR_FRACTION = between(1e-4, 1.01, "Give the period's length in years: 1 for a whole year.");

/**
 * Baseline emissions from methane that would have been released, BE_MR, in tCO2e.
 * @customfunction ACM_BEMR ACM.BEMR
 * @source ACM0008 v08 draft, eq. 12; also v05 and AMS-III.W
 * @remarks Each range is summed by itself, so they may differ in size. Count only the eligible part
 * of CBM and AMM. The result is negative if the baseline used more methane than the project.
 * @param project_t Methane sent to each use in the project, tCH4.
 * @param baseline_t Methane that would have been sent to each use in the baseline, tCH4.
 * @param gwp Global warming potential of methane.
 * @example =ACM.BEMR({2000;6000;1000;3000}, 400, 25) → 290000
 */
export function ACM_BEMR(project_t: unknown[][], baseline_t: unknown[][], gwp: unknown): number {
  return releaseAvoided(
    series({ project_t }, AMOUNT).values,
    series({ baseline_t }, AMOUNT).values,
    constant({ gwp }, GWP),
  );
}

/**
 * Project emissions from methane destroyed, PE_MD, in tCO2e, summed over the uses.
 * @customfunction ACM_PEMD ACM.PEMD
 * @source ACM0008 v08 draft, eq. 18 and 19; also v05, AMS-III.W and CBM seeps where NMHC does not count
 * @remarks Give all the methane that was sent, eligible or not. With the baseline's methane and an
 * efficiency of 100% the result is BE_MD of eq. 11.
 * @param sent_t Methane sent to each use, tCH4.
 * @param efficiency Share that each use destroys, 0% to 100%. A blank is 0%.
 * @example =ACM.PEMD({2000;6000;1000;3000}, {0.9;0.995;0.995;0.96}) → 32023.75
 */
export function ACM_PEMD(sent_t: unknown[][], efficiency: unknown[][]): number {
  const [sent, burnt] = align(series({ sent_t }, AMOUNT), series({ efficiency }, FRACTION));
  return combustionEmissions(methaneDestroyed(sent, burnt));
}

/**
 * Project emissions from methane that did not burn, PE_UM, in tCO2e, summed over the uses.
 * @customfunction ACM_PEUM ACM.PEUM
 * @source ACM0008 v08 draft, eq. 21; also v05, AMS-III.W and CBM seeps
 * @remarks Enter gas that was vented after the meter as a use with an efficiency of 0%.
 * @param sent_t Methane sent to each use, tCH4.
 * @param efficiency Share that each use destroys, 0% to 100%. A blank is 0%.
 * @param gwp Global warming potential of methane.
 * @example =ACM.PEUM({2000;6000;1000;3000}, {0.9;0.995;0.995;0.96}, 25) → 8875
 */
export function ACM_PEUM(sent_t: unknown[][], efficiency: unknown[][], gwp: unknown): number {
  const [sent, burnt] = align(series({ sent_t }, AMOUNT), series({ efficiency }, FRACTION));
  return unburntEmissions(sent, burnt, constant({ gwp }, GWP));
}

/**
 * Leakage from heat demand that the project no longer meets, LE, in tCO2e. Never below 0.
 * @customfunction ACM_LEAKAGE ACM.LEAKAGE
 * @source ACM0008 v08 draft, eq. 22
 * @remarks For part of a year, pro-rate the historical demand.
 * @param historic_gj Mean yearly heat demand of the three years before the project, GJ.
 * @param met_gj Heat demand that the project met in the year, GJ.
 * @param [ef_coal] Emission factor of coal, tCO2/GJ. Default 0.0983.
 * @example =ACM.LEAKAGE(45000, 40000) → 491.5
 */
export function ACM_LEAKAGE(historic_gj: unknown, met_gj: unknown, ef_coal?: unknown): number {
  return displacementLeakage(
    constant({ historic_gj }, AMOUNT),
    constant({ met_gj }, AMOUNT),
    constant({ ef_coal }, COAL_FACTOR, COAL_EMISSION_FACTOR),
  );
}

/**
 * Methane used in the baseline, MT_BL, in tCH4, row by row: the estimate, or the highest of three historical years if that is more.
 * @customfunction ACM_BASELINEUSE ACM.BASELINEUSE
 * @source ACM0008 v08 draft, eq. 11 and 12, para 62
 * @param estimate_t Methane that the baseline would have used in each period, tCH4.
 * @param historic_t Methane used in each of the three years before the project, tCH4: three cells.
 * @param [year_fraction] Length of each period in years, which pro-rates the historical use. Default 1.
 * @example =ACM.BASELINEUSE({300,450}, {380,400,350}) → {400,450}
 * @example =ACM.BASELINEUSE(0, {380,400,350}, 0.5) → 200
 */
export function ACM_BASELINEUSE(
  estimate_t: unknown[][],
  historic_t: unknown[][],
  year_fraction?: unknown[][],
): unknown[][] {
  const inputs = [
    series({ estimate_t }, AMOUNT),
    optionalSeries({ year_fraction }, YEAR_FRACTION, 1),
  ];
  const floor = baselineUseFloor(series({ historic_t }, AMOUNT).values);
  return rowByRow("Baseline use (tCH4)", inputs, (estimate, years) =>
    Math.max(estimate, floor * years),
  );
}

/**
 * Emission factor of displaced heat, EF_H, in tCO2/GJ, row by row.
 * @customfunction ACM_EFHEAT ACM.EFHEAT
 * @source ACM0008 v08 draft, eq. 14 and 15
 * @remarks Use natural gas, 0.0543, unless the baseline's heat plant is the participant's own and
 * its alternatives were analysed in full.
 * @param ef_fuel Emission factor of the baseline's fuel, tCO2/GJ.
 * @param project_efficiency Net efficiency of the project's heat plant, 0% to 100%.
 * @param [baseline_efficiency] Net efficiency of the baseline's heat plant. Default 100%.
 * @example =ACM.EFHEAT(0.0543, 85%) → 0.046155
 */
export function ACM_EFHEAT(
  ef_fuel: unknown[][],
  project_efficiency: unknown[][],
  baseline_efficiency?: unknown[][],
): unknown[][] {
  const inputs = [
    series({ ef_fuel }, FUEL_FACTOR),
    series({ project_efficiency }, FRACTION),
    optionalSeries({ baseline_efficiency }, POSITIVE_FRACTION, 1),
  ];
  return rowByRow("EF_H (tCO2/GJ)", inputs, heatFactor);
}

/**
 * Emission factor of displaced vehicle fuel, EF_VE, in tCO2/GJ, row by row.
 * @customfunction ACM_EFVEHICLE ACM.EFVEHICLE
 * @source ACM0008 v08 draft, eq. 16 and para 69
 * @param ef_fuel Emission factor of the fuel that the vehicles would have burnt, tCO2/GJ.
 * @param baseline_fuel "cng" for compressed natural gas, or "other", which takes off 10%.
 * @example =ACM.EFVEHICLE(0.0741, "other") → 0.06669
 */
export function ACM_EFVEHICLE(ef_fuel: unknown[][], baseline_fuel: unknown): unknown[][] {
  const inputs = [series({ ef_fuel }, FUEL_FACTOR)];
  const fuel = choice({ baseline_fuel }, VEHICLE_FUELS);
  return rowByRow("EF_VE (tCO2/GJ)", inputs, (factor) => vehicleFactor(factor, fuel));
}
