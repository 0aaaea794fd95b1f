import { fitDecline } from "../../src/decline/fit";
import { flowAtPressure } from "../../src/decline/pressure";
import { samplingVerdict } from "../../src/decline/sampling";
import { InputError } from "../../src/errors";
import { YEARS_SINCE_CLOSURE } from "./rules";
import {
  align,
  AMOUNT,
  constant,
  constantIfGiven,
  DATE,
  placeOf,
  POSITIVE,
  series,
  type Series,
} from "../arguments";

/** Two series without their spare rows. `needed` cannot be blank in a row where `other` is not. */
function filledPairs(needed: Series, other: Series): [needed: number[], other: number[]] {
  const [first, second] = align(needed, other);
  const half = first.findIndex((value, row) => value === 0 && second[row] !== 0);
  if (half >= 0) {
    throw new InputError(
      `${needed.name}${placeOf(needed, half)}: it is blank or 0, but ${other.name} is not. ` +
        "Enter the measurement, or clear both cells.",
    );
  }
  const filled = (values: Float64Array): number[] => [...values.filter((_, row) => first[row] > 0)];
  return [filled(first), filled(second)];
}

/** A blank time arrives as 0, and would move its flow to the day of closure. */
function assertNoBlankTime(times: Series, measured: Series): void {
  const [years, flows] = align(times, measured);
  const firstLater = years.findIndex((time) => time > 0);
  const blank = years.findIndex((time, row) => time === 0 && flows[row] > 0 && row > firstLater);
  if (firstLater < 0 || blank < 0) return;
  throw new InputError(
    `${times.name}${placeOf(times, blank)}: it is blank or 0, after a later time. Enter the ` +
      "time, or list the flow at closure first.",
  );
}

/** No mine is measured for this long, but a few months are as many days. */
const LONGEST_RECORD_YEARS = 50;

/** Times in days would give a daily Di, and so a flow that hardly falls in the years that follow. */
function assertInYears(years: readonly number[]): void {
  const span =
    years.reduce((a, b) => Math.max(a, b), 0) - years.reduce((a, b) => Math.min(a, b), Infinity);
  if (span <= LONGEST_RECORD_YEARS) return;
  throw new InputError(
    `years_since_closure: the measurements lie ${Math.round(span)} years apart, so the times look ` +
      "like days or months. Give years: divide days by 365.",
  );
}

/**
 * Fits the decline curve to measured flows. One row: initial flow, b, Di per year, the residuals' sum of squares, and the standard errors of the first three.
 * @customfunction AMM_FIT AMM.FIT
 * @source ACM0008 v08 draft, eq. 8 and para 55 (option I)
 * @remarks Unweighted least squares with b at 0 or more; no starting guess is needed. With only as
 * many points as unknowns there are no standard errors, and the row ends after four cells. Blank
 * rows are passed over. Flows that rise, or cannot determine the curve, are refused with the reason.
 * So are times more than 50 years apart, which look like days.
 * AMM.FLOW gives the curve at each time, and so the residuals.
 * @param years_since_closure Time of each measurement since the mine closed, years.
 * @param flow_m3_day Methane flow at the annual mean pressure, m³/day.
 * @param [initial_m3_day] Flow at closure, m³/day, if it was measured: the curve then starts there.
 * @example =AMM.FIT({0;1;3}, {12000;6000;3000}) → {12000,1,1,0}
 * @example =AMM.FIT({0;1;2;3;5}, {20100;10300;8150;7050;5700}) → {20099,2.4637,1.6871,7497.5,61.22,0.0629,0.06994}
 */
export function AMM_FIT(
  years_since_closure: unknown[][],
  flow_m3_day: unknown[][],
  initial_m3_day?: unknown,
): unknown[][] {
  const times = series({ years_since_closure }, YEARS_SINCE_CLOSURE);
  const measured = series({ flow_m3_day }, AMOUNT);
  const [flows, years] = filledPairs(measured, times);
  assertNoBlankTime(times, measured);
  assertInYears(years);
  const fit = fitDecline(years, flows, constantIfGiven({ initial_m3_day }, POSITIVE));
  const [curve, errors = []] = [fit, fit.standardErrors].map(
    (found) => found && [found.initialM3PerDay, found.b, found.diPerYear],
  );
  return [[curve, fit.sumOfSquares, errors].flat()];
}

/**
 * One campaign's methane flow at the annual mean barometric pressure. One row: that flow in m³/day, the slope of flow against pressure, and R².
 * @customfunction AMM_ATPRESSURE AMM.ATPRESSURE
 * @source ACM0008 v08 draft, para 55 (option I)
 * @remarks A straight line is fitted by least squares. Blank rows are passed over; a row with a
 * pressure and no flow counts as no flow.
 * @param pressure Barometric pressure at each reading, in any unit.
 * @param flow_m3_day Methane flow at each reading, at reference conditions, m³/day.
 * @param mean_pressure Annual mean barometric pressure at the site, in the same unit.
 * @example =AMM.ATPRESSURE({99;100;101}, {9600;8700;8400}, 100.5) → {8600,-600,0.923077}
 */
export function AMM_ATPRESSURE(
  pressure: unknown[][],
  flow_m3_day: unknown[][],
  mean_pressure: unknown,
): unknown[][] {
  const readings = filledPairs(series({ pressure }, AMOUNT), series({ flow_m3_day }, AMOUNT));
  const line = flowAtPressure(...readings, constant({ mean_pressure }, POSITIVE));
  return [[line.flowM3PerDay, line.slope, line.rSquared]];
}

/**
 * Tests whether an abandoned mine was measured often and long enough: "OK", or "FAILED" and the rule.
 * @customfunction AMM_SAMPLING AMM.SAMPLING
 * @source ACM0008 v08 draft, para 97
 * @remarks A project that starts within a year of closure needs readings at least hourly for all
 * the time between. A later one needs three campaigns of 72 hours, at least hourly, each beginning
 * four months or more after the one before ended; they may be parts of a longer record. Only
 * readings between the two dates count.
 * @param times Date and time of each reading, earliest first. Blank rows are passed over.
 * @param closure_date When the mine closed.
 * @param start_date When the project began to draw gas.
 * @example =AMM.SAMPLING({45000.92;45000.96;45001}, 45000, 45001) → "OK"
 */
export function AMM_SAMPLING(
  times: unknown[][],
  closure_date: unknown,
  start_date: unknown,
): string {
  const readings = series({ times }, { ...DATE, orBlank: true });
  const [closure, start] = [constant({ closure_date }, DATE), constant({ start_date }, DATE)];
  if (start < closure) {
    throw new InputError("start_date is before closure_date. Give the closure first.");
  }
  const ascending: number[] = [];
  readings.values.forEach((time, row) => {
    if (time === 0) return;
    if (time < (ascending.at(-1) ?? 0)) {
      throw new InputError(
        `times${placeOf(readings, row)}: it is before the reading above. Sort the readings by time.`,
      );
    }
    ascending.push(time);
  });
  return samplingVerdict(ascending, closure, start);
}
