import { COAL_RANKS, declineOfRank } from "../../src/decline/coalRanks";
import {
  declineEmissions,
  declineFlow,
  eligibleAmm,
  type DeclineCurve,
} from "../../src/decline/curve";
import { InputError } from "../../src/errors";
import { METHANE_DENSITY_20C } from "../../src/methodologies/common";
import { EXPONENT, YEARS_SINCE_CLOSURE } from "./rules";
import {
  align,
  AMOUNT,
  choice,
  constant,
  leadOf,
  METHANE_DENSITY,
  POSITIVE_FRACTION,
  rowByRow,
  series,
  spill,
  type Spill,
} from "../arguments";

function alongCurve(
  heading: string,
  [initial_m3_day, b, di_per_year, years_since_closure]: readonly unknown[],
  equation: (curve: DeclineCurve, years: number) => number,
): Spill {
  const inputs = [
    series({ initial_m3_day }, AMOUNT),
    series({ b }, EXPONENT),
    series({ di_per_year }, AMOUNT),
    series({ years_since_closure }, YEARS_SINCE_CLOSURE),
  ];
  return rowByRow(heading, inputs, (initialM3PerDay, b, diPerYear, years) => {
    if (diPerYear === 0 && initialM3PerDay > 0) {
      throw new InputError("di_per_year is blank or 0, so the flow would never fall. Enter Di.");
    }
    return equation({ initialM3PerDay, b, diPerYear }, years);
  });
}

/**
 * Methane that an abandoned mine would have released, AMM_DC, in tCH4 per year, row by row.
 * @customfunction AMM_DECLINE AMM.DECLINE
 * @source ACM0008 v08 draft, eq. 8
 * @remarks Take the time at the middle of each period, and pro-rate a part year. A published Di
 * below about 0.05 is probably a daily rate: multiply it by 365, or the result is far too high.
 * @param initial_m3_day Methane flow at closure, AMM_s, m³/day.
 * @param b Hyperbolic exponent. 0 gives the exponential curve.
 * @param di_per_year Initial decline rate, per year.
 * @param years_since_closure Time since the mine closed, years.
 * @param [sealed_ratio] Flow of the sealed mine over its fully vented flow, S. Default 100%.
 * @param [density_kg_m3] Density of methane, kg/m³. Default 0.67.
 * @example =AMM.DECLINE(20000, 2.380952, 1.5624, {3.5;4.5}) → {1613.479;1461.629}
 */
export function AMM_DECLINE(
  initial_m3_day: unknown[][],
  b: unknown[][],
  di_per_year: unknown[][],
  years_since_closure: unknown[][],
  sealed_ratio?: unknown,
  density_kg_m3?: unknown,
): unknown[][] {
  const sealed = constant({ sealed_ratio }, POSITIVE_FRACTION, 1);
  const density = constant({ density_kg_m3 }, METHANE_DENSITY, METHANE_DENSITY_20C);
  return alongCurve(
    "AMM_DC (tCH4)",
    [initial_m3_day, b, di_per_year, years_since_closure],
    (curve, years) => declineEmissions(curve, years, sealed, density),
  );
}

/**
 * Methane flow on an abandoned mine's decline curve, in m³/day, row by row.
 * @customfunction AMM_FLOW AMM.FLOW
 * @source ACM0008 v08 draft, eq. 8 and para 55 (option I)
 * @remarks The measured flows less these are the residuals of AMM.FIT.
 * @param initial_m3_day Methane flow at closure, AMM_s, m³/day.
 * @param b Hyperbolic exponent. 0 gives the exponential curve.
 * @param di_per_year Initial decline rate, per year.
 * @param years_since_closure Time since the mine closed, years.
 * @example =AMM.FLOW(12000, 1, 1, {0;1;3}) → {12000;6000;3000}
 */
export function AMM_FLOW(
  initial_m3_day: unknown[][],
  b: unknown[][],
  di_per_year: unknown[][],
  years_since_closure: unknown[][],
): unknown[][] {
  return alongCurve(
    "Flow (m³/day)",
    [initial_m3_day, b, di_per_year, years_since_closure],
    declineFlow,
  );
}

/**
 * Eligible AMM of each year, in tCH4: the lesser of all captured and all that would have been released so far, less what earlier years claimed.
 * @customfunction AMM_ELIGIBLE AMM.ELIGIBLE
 * @source ACM0008 v08 draft, eq. 9
 * @remarks Start both ranges at the first crediting year, because each year carries over to the next.
 * @param captured_t Methane captured and sent to all uses in each year, tCH4.
 * @param decline_t Methane that would have been released in each year, AMM_DC, tCH4.
 * @example =AMM.ELIGIBLE({1000,2200,1500}, {1600,1450,1350}) → {1000,2050,1350}
 */
export function AMM_ELIGIBLE(captured_t: unknown[][], decline_t: unknown[][]): unknown[][] {
  const inputs = [series({ captured_t }, AMOUNT), series({ decline_t }, AMOUNT)];
  const lead = leadOf(inputs);
  if (lead.rows > 1 && lead.columns > 1) {
    throw new InputError(`${lead.name}: give one row or one column of years. Sum the uses first.`);
  }
  const [captured, decline] = align(...inputs);
  return spill("Eligible AMM (tCH4)", lead, eligibleAmm(captured, decline));
}

/**
 * The IPCC's decline coefficients for a coal rank, converted for eq. 8. One row: b, and Di per year.
 * @customfunction AMM_IPCC AMM.IPCC
 * @source ACM0008 v08 draft, paras 53 and 56 (option II); IPCC 2006, vol. 2, table 4.1.9
 * @remarks The IPCC's curve is (1 + aT)^e, so b = −1/e and Di = −a × e. The methodology prefers
 * measurements, and after them a curve for the mine's own coal basin.
 * @param coal_rank "anthracite", "bituminous" or "sub-bituminous".
 * @example =AMM.IPCC("bituminous") → {2.380952,1.5624}
 */
export function AMM_IPCC(coal_rank: unknown): unknown[][] {
  const { b, diPerYear } = declineOfRank(choice({ coal_rank }, COAL_RANKS));
  return [[b, diPerYear]];
}
