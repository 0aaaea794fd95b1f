import {
  destructionEmissionsWithNmhc,
  NMHC_FACTORS,
  NMHC_THRESHOLDS,
  nmhcRatio,
} from "../../src/methodologies/nmhc";
import { align, AMOUNT, between, choice, FRACTION, rowByRow, series } from "../arguments";

const NMHC_FACTOR = {
  ...between(NMHC_FACTORS.min, NMHC_FACTORS.max, "Give tCO2 per tonne of NMHC: 2.93 for ethane."),
  orBlank: true,
};

/**
 * Ratio r of non-methane hydrocarbons (NMHC) to methane, row by row; 0 where NMHC is too little to
 * count.
 * @customfunction ACMV5_NMHC ACMV5.NMHC
 * @source ACM0008 v05, eq. 4, 13 and 17; CBM seeps, eq. 3 and 13
 * @remarks NMHC counts above 1% by volume of drained gas and above 0.1% of ventilation air, but r is
 * a ratio of masses. AMS-III.W has no threshold: there, r is nmhc_by_mass / ch4_by_mass.
 * @param nmhc_by_volume NMHC in the extracted gas by volume, 0% to 100%.
 * @param nmhc_by_mass NMHC in the extracted gas by mass, PC_NMHC.
 * @param ch4_by_mass Methane in the wet extracted gas by mass, PC_CH4.
 * @param [gas] "drained" (CMM, CBM, seeps) or "VAM". Default "drained".
 * @example =ACMV5.NMHC({0.011;0.01}, 1.8%, 90%) → {0.02;0}
 * @example =ACMV5.NMHC(0.11%, 0.1%, 0.4%, "VAM") → 0.25
 */
export function ACMV5_NMHC(
  nmhc_by_volume: unknown[][],
  nmhc_by_mass: unknown[][],
  ch4_by_mass: unknown[][],
  gas?: unknown,
): unknown[][] {
  const inputs = [{ nmhc_by_volume }, { nmhc_by_mass }, { ch4_by_mass }].map((named) =>
    series(named, FRACTION),
  );
  const threshold = NMHC_THRESHOLDS[choice({ gas }, ["drained", "VAM"], "drained")];
  return rowByRow("r", inputs, (nmhcByVolume, nmhcByMass, methaneByMass) =>
    nmhcRatio({ nmhcByVolume, nmhcByMass, methaneByMass }, threshold),
  );
}

/**
 * Emissions from burning methane and the NMHC in it, PE_MD, in tCO2e, summed over the ranges.
 * @customfunction ACMV5_PEMD ACMV5.PEMD
 * @source ACM0008 v05, eq. 3 and 12; AMS-III.W, eq. 10; CBM seeps, eq. 2 and 12
 * @remarks With r = 0 this is ACM.PEMD. With the baseline's methane and an efficiency of 100% it
 * is BE_MD. For CBM seeps, give 100% for every use but the flare.
 * @param sent_t Methane sent to each use, tCH4.
 * @param efficiency Share that each use destroys, 0% to 100%. A blank is 0%.
 * @param r Ratio of NMHC to methane by mass, from ACMV5.NMHC.
 * @param cef_nmhc CO2 from burning the NMHC, tCO2/t. It may be blank where r is 0.
 * @example =ACMV5.PEMD(4000, 99.5%, 0.02, 2.93) → 11178.228
 */
export function ACMV5_PEMD(
  sent_t: unknown[][],
  efficiency: unknown[][],
  r: unknown[][],
  cef_nmhc: unknown[][],
): number {
  const [sent, destroyed, ratio, factor] = align(
    series({ sent_t }, AMOUNT),
    series({ efficiency }, FRACTION),
    series({ r }, AMOUNT),
    series({ cef_nmhc }, NMHC_FACTOR),
  );
  return destructionEmissionsWithNmhc(sent, destroyed, ratio, factor);
}
