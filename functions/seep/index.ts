import { methaneMassFlow } from "../../src/flare/emissions";
import { METHANE_GWP } from "../../src/gas/gwp";
import { annualFreeFlow, avoidedSeepage, gasGridFactor } from "../../src/methodologies/cbmSeeps";
import { METHANE_DENSITY_20C } from "../../src/methodologies/common";
import {
  align,
  AMOUNT,
  constant,
  FRACTION,
  FUEL_CARBON,
  GWP,
  METHANE_DENSITY,
  POSITIVE_FRACTION,
  rowByRow,
  series,
} from "../arguments";

/**
 * Yearly free flow of methane at the interception wells, FM_IS, in tCH4, from a month of metering
 * or more.
 * @customfunction SEEP_FREEFLOW SEEP.FREEFLOW
 * @source CBM seeps v01, eq. 4
 * @remarks Meter before the project starts, with no vacuum on the wells. The readings must cover at
 * least 28 days. A blank reading counts as no flow for its hours.
 * @param flow_m3_h Mean flow of all wells together at reference conditions, m³/h.
 * @param ch4_fraction Methane in the gas by volume, 0% to 100%.
 * @param hours Hours that each reading covers: 1 for hourly readings, 24 for daily ones.
 * @param [density_kg_m3] Density of methane, kg/m³. Default 0.67, for flows at 20 °C.
 * @example =SEEP.FREEFLOW({280;300}, 90%, 360) → 1531.86
 */
export function SEEP_FREEFLOW(
  flow_m3_h: unknown[][],
  ch4_fraction: unknown[][],
  hours: unknown[][],
  density_kg_m3?: unknown,
): number {
  const [flows, fractions, spans] = align(
    series({ flow_m3_h }, AMOUNT),
    series({ ch4_fraction }, FRACTION),
    series({ hours }, AMOUNT),
  );
  const density = constant({ density_kg_m3 }, METHANE_DENSITY, METHANE_DENSITY_20C);
  const methane = flows.map((flow, k) => methaneMassFlow(flow, fractions[k], density));
  return annualFreeFlow(methane, spans);
}

/**
 * Baseline emissions from seepage, BE_MR, in tCO2e: the lesser of free flow and capture, for one
 * year.
 * @customfunction SEEP_BEMR SEEP.BEMR
 * @source CBM seeps v01, eq. 4
 * @remarks As in the text, methane that the baseline already destroyed is not taken off. For part
 * of a year, give that part of the free flow.
 * @param free_flow_t Free flow before the project, FM_IS, tCH4 in the year.
 * @param captured_t Methane sent to each use in the year, tCH4. The range is summed.
 * @param [gwp] Global warming potential of methane. Default 21.
 * @example =SEEP.BEMR(1500, {300;500;1000}) → 31500
 */
export function SEEP_BEMR(free_flow_t: unknown, captured_t: unknown[][], gwp?: unknown): number {
  return avoidedSeepage(
    constant({ free_flow_t }, AMOUNT),
    series({ captured_t }, AMOUNT).values,
    constant({ gwp }, GWP, METHANE_GWP.SAR),
  );
}

/**
 * Emission factor of the grid gas that the project replaces, EF_GAS, in tCO2/GJ, row by row.
 * @customfunction SEEP_EFGAS SEEP.EFGAS
 * @source CBM seeps v01, eq. 9
 * @param carbon_tc_tj Carbon content of the replaced gas, tC/TJ.
 * @param processing_efficiency Share of the gas that leaves processing: 100% if it is metered after.
 * @example =SEEP.EFGAS(15.3, 98%) → 0.054978
 */
export function SEEP_EFGAS(
  carbon_tc_tj: unknown[][],
  processing_efficiency: unknown[][],
): unknown[][] {
  const inputs = [
    series({ carbon_tc_tj }, FUEL_CARBON),
    series({ processing_efficiency }, POSITIVE_FRACTION),
  ];
  return rowByRow("EF_GAS (tCO2/GJ)", inputs, gasGridFactor);
}
