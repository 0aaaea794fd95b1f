import { METHANE_GWP } from "../../src/gas/gwp";
import {
  chillerEmissions,
  isSmallScale,
  ventedBoreholeEmissions,
} from "../../src/methodologies/amsIIIW";
import {
  AMOUNT,
  constant,
  GWP,
  NUMBER,
  optionalSeries,
  POSITIVE,
  POSITIVE_FRACTION,
  POWER_FACTOR,
  rowByRow,
  series,
} from "../arguments";

/**
 * Baseline emissions from venting, BE_MR, in tCO2e, summed over any number of hours.
 * @customfunction AMS_BEMR AMS.BEMR
 * @source AMS-III.W v02, eq. 2
 * @param methane_kg_h Methane sent to the flare and to every use in each hour, TM_RG, kg/h.
 * @param [gwp] Global warming potential of methane. Default 21.
 * @example =AMS.BEMR({200;210;190}) → 12.6
 */
export function AMS_BEMR(methane_kg_h: unknown[][], gwp?: unknown): number {
  const { values } = series({ methane_kg_h }, AMOUNT);
  return ventedBoreholeEmissions(values, constant({ gwp }, GWP, METHANE_GWP.SAR));
}

/**
 * Baseline emissions that absorption chillers replace, in tCO2, row by row.
 * @customfunction AMS_CHILLER AMS.CHILLER
 * @source AMS-III.W v02, eq. 3
 * @remarks This is the last term of eq. 3 as printed. The text defines each COP as input over
 * output, the inverse of a manufacturer's figure. The term is then far above the emissions of the power
 * that electric chillers would have used, cooling_mwh × cop_elec × ef_elec: expect a verifier to ask.
 * @param cooling_mwh Cooling from the absorption chillers, ABS, MWh.
 * @param cop_abs Absorption chillers: heat input over cooling output.
 * @param cop_elec Baseline electric chillers: electrical input over cooling output.
 * @param ef_elec Emission factor of the replaced electricity, tCO2/MWh.
 * @example =AMS.CHILLER(100, 1.4, 0.25, 0.8) → 448
 */
export function AMS_CHILLER(
  cooling_mwh: unknown[][],
  cop_abs: unknown[][],
  cop_elec: unknown[][],
  ef_elec: unknown[][],
): unknown[][] {
  const inputs = [
    series({ cooling_mwh }, AMOUNT),
    series({ cop_abs }, POSITIVE),
    series({ cop_elec }, POSITIVE),
    series({ ef_elec }, POWER_FACTOR),
  ];
  return rowByRow("Chillers (tCO2)", inputs, chillerEmissions);
}

/**
 * "OK" where a year's reductions are at most 60,000 tCO2e, else "FAILED", row by row.
 * @customfunction AMS_LIMIT AMS.LIMIT
 * @source AMS-III.W v02, para 4
 * @remarks The limit decides whether the methodology applies. It is not a cap on the claim.
 * @param reductions_t Emission reductions of each year, tCO2e.
 * @param [year_fraction] Share of a year that each figure covers, which scales the limit. Default 1.
 * @example =AMS.LIMIT({60000;60001}) → {"OK";"FAILED"}
 * @example =AMS.LIMIT(35000, 0.5) → "FAILED"
 */
export function AMS_LIMIT(reductions_t: unknown[][], year_fraction?: unknown[][]): unknown[][] {
  const inputs = [
    series({ reductions_t }, NUMBER),
    optionalSeries({ year_fraction }, POSITIVE_FRACTION, 1),
  ];
  return rowByRow("Within 60 kt", inputs, (reductions, fraction) =>
    isSmallScale(reductions, fraction) ? "OK" : "FAILED",
  );
}
