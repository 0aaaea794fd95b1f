import { discountLeakage } from "../../src/methodologies/acm0008v05/discounts";
import {
  displacedThermalEnergy,
  METHANE_NCV,
  peakDemandFactors,
} from "../../src/methodologies/acm0008v05/thermalDemand";
import { align, AMOUNT, between, constant, FRACTION, NUMBER, rowByRow, series } from "../arguments";

const CALORIFIC_VALUE = between(
  METHANE_NCV.min,
  METHANE_NCV.max,
  "Give it in GJ/t: 50 for pure methane.",
);

/**
 * Highest seasonal factor of thermal demand, d_k^max, for each day or month: one column.
 * @customfunction ACMV5_PROFILE ACMV5.PROFILE
 * @source ACM0008 v05, eq. 15 and 37
 * @remarks A factor is a day's demand over that year's mean daily demand; a month's is that of its
 * mean day. So TH_k is the yearly demand / 365 × the factor for one day, times its days for a month.
 * With 366 rows, leave 29 February blank in the years that lack it.
 * @param history Demand in the five years before the project, in any one unit: years across, and 12
 * months or 365 or 366 days down, from January. No headings.
 * @example =ACMV5.PROFILE({62,31,31,31,31;28,28,28,28,28;0,31,31,31,31;30,30,30,30,30;31,31,31,31,31;30,30,30,30,30;31,31,31,31,31;31,31,31,31,31;30,30,30,30,30;31,31,31,31,31;30,30,30,30,30;31,31,31,31,31}) → {2;1;1;1;1;1;1;1;1;1;1;1}
 */
export function ACMV5_PROFILE(history: unknown[][]): unknown[][] {
  const { values, columns } = series({ history }, AMOUNT);
  const years = Array.from({ length: columns }, (_, year) =>
    values.filter((_, index) => index % columns === year),
  );
  return peakDemandFactors(years).map((factor) => [factor]);
}

/**
 * Thermal demand that the project leaves unmet, ED_th, in GJ, summed over days or months.
 * @customfunction ACMV5_DISPLACED ACMV5.DISPLACED
 * @source ACM0008 v05, eq. 36 and 38
 * @remarks A surplus on one day does not make up for a shortfall on another. The leakage LE_d is
 * this energy × the other fuel's tCO2/GJ × its oxidised share (eq. 39 and 40).
 * @param demand_t Baseline thermal demand of each day or month, TH_k, tCH4.
 * @param extracted_t Methane extracted, ME_k, tCH4. A blank is 0, so all demand counts as unmet.
 * @param diverted_t Methane that the project sent to power, new heat uses and the flare, tCH4.
 * @param ncv_gj_t Net calorific value of methane, GJ/t.
 * @example =ACMV5.DISPLACED({4;4;4}, {12;10;9}, 7, 50) → 150
 */
export function ACMV5_DISPLACED(
  demand_t: unknown[][],
  extracted_t: unknown[][],
  diverted_t: unknown[][],
  ncv_gj_t: unknown,
): number {
  const [demand, extracted, diverted] = align(
    series({ demand_t }, AMOUNT),
    series({ extracted_t }, AMOUNT),
    series({ diverted_t }, AMOUNT),
  );
  return displacedThermalEnergy(
    demand,
    extracted,
    diverted,
    constant({ ncv_gj_t }, CALORIFIC_VALUE),
  );
}

/**
 * Leakage from uncased wells and from more coal mined, LE_o, in tCO2e, row by row.
 * @customfunction ACMV5_DISCOUNT ACMV5.DISCOUNT
 * @source ACM0008 v05, eq. 35
 * @remarks The two discounts add up. A year with net emissions has no discount.
 * @param reductions_t Reductions before the discounts, BE − PE − LE_d, tCO2e.
 * @param uncased_discount 10%, or your own estimate, if surface wells are not cased and the baseline
 * has none; else 0%.
 * @param coal_discount 10%, or your own estimate, if the project drains gas and the baseline only
 * ventilates; else 0%.
 * @example =ACMV5.DISCOUNT(50000, 10%, 10%) → 10000
 */
export function ACMV5_DISCOUNT(
  reductions_t: unknown[][],
  uncased_discount: unknown[][],
  coal_discount: unknown[][],
): unknown[][] {
  const inputs = [
    series({ reductions_t }, NUMBER),
    series({ uncased_discount }, FRACTION),
    series({ coal_discount }, FRACTION),
  ];
  return rowByRow("LE_o (tCO2e)", inputs, discountLeakage);
}
