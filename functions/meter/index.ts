import { InputError } from "../../src/errors";
import {
  type Calibration,
  calibrationFactor,
  DIRECTIONS,
  lateError,
} from "../../src/meters/calibration";
import {
  align,
  choice,
  DATE,
  leadOf,
  placeOf,
  rowByRow,
  type Rule,
  series,
  type Series,
  shown,
} from "../arguments";

const DATE_OR_BLANK: Rule = { ...DATE, orBlank: true };

const asPercent = (value: number): string => `Did you mean ${shown(value)}%?`;

/** No meter fit for monitoring is allowed 10%, so 0.1 and above is a per cent without its sign. */
const PERMITTED_ERROR: Rule = {
  min: 0,
  max: 0.1 - Number.EPSILON,
  refusal: (value) =>
    value < 0
      ? `${shown(value)} is negative. Enter the error's size.`
      : `${shown(value)} is an error of ${shown(value * 100)}%. ${asPercent(value)}`,
};

const MEASURED_ERROR: Rule = {
  min: -1 + Number.EPSILON,
  max: 1 - Number.EPSILON,
  refusal: (value) => `${shown(value)} is an error of 100% or more. ${asPercent(value)}`,
};

function calibrationTable(...ranges: unknown[][][]): { inputs: Series[]; rows: Calibration[] } {
  const [due, calibrated, permitted_error, measured_error] = ranges;
  const inputs = [
    series({ due }, DATE_OR_BLANK),
    series({ calibrated }, DATE_OR_BLANK),
    series({ permitted_error }, PERMITTED_ERROR),
    series({ measured_error }, MEASURED_ERROR),
  ];
  const [dueDates, dates, permitted, measured] = align(...inputs);
  const rows = Array.from(dueDates, (dueDate, index) => {
    const place = placeOf(leadOf(inputs), index);
    const row = calibrationOf(dueDate, dates[index], permitted[index], measured[index]);
    if (row.due === 0 && row.calibrated > 0) {
      throw new InputError(`due${place}: it is blank. Enter the day when the calibration was due.`);
    }
    if (row.permittedError === 0 && lateError({ ...row, permittedError: 1 }) > 0) {
      throw new InputError(
        `permitted_error${place}: it is blank or 0, and the calibration is late. ` +
          "Enter the manufacturer's maximum permissible error.",
      );
    }
    return row;
  });
  return { inputs, rows };
}

function calibrationOf(...row: number[]): Calibration {
  const [due, calibrated, permittedError, measuredError] = row;
  return { due, calibrated, permittedError, measuredError };
}

/**
 * Error that a late calibration puts on a meter's readings, row by row; 0% if it was on time.
 * @customfunction METER_ERROR METER.ERROR
 * @source CDM rule for late calibration
 * @remarks It is the larger of the permitted error and the size of the measured one. An empty row
 * gives 0%.
 * @param due Day when each calibration was due.
 * @param calibrated Day when it was done. Blank is "not yet", which counts as late.
 * @param permitted_error The manufacturer's maximum permissible error, below 10%.
 * @param measured_error Error that the calibration found, of either sign.
 * @example =METER.ERROR(45352, {45352;45361;45361}, 0.5%, {0.02;0.002;-0.02}) → {0;0.005;0.02}
 */
export function METER_ERROR(
  due: unknown[][],
  calibrated: unknown[][],
  permitted_error: unknown[][],
  measured_error: unknown[][],
): unknown[][] {
  const { inputs } = calibrationTable(due, calibrated, permitted_error, measured_error);
  return rowByRow("Error applied", inputs, (...row) => lateError(calibrationOf(...row)));
}

/**
 * Factor on a meter's readings for late calibration, for each date: 1, or 1 less or plus the error.
 * @customfunction METER_FACTOR METER.FACTOR
 * @source CDM rule for late calibration
 * @remarks The error of METER.ERROR applies from the start of the due day to the end of the day of
 * calibration. Where two late periods overlap, the larger error applies. Empty rows are passed over.
 * @param dates Date, or date and time, of each reading.
 * @param due Day when each of the meter's calibrations was due.
 * @param calibrated Day when it was done. Blank is "not yet", which counts as late.
 * @param permitted_error The manufacturer's maximum permissible error, below 10%.
 * @param measured_error Error that the calibration found, of either sign.
 * @param direction "down" for readings that are credited, "up" for readings that count against the project.
 * @example =METER.FACTOR({45351;45352;45361.5;45362}, 45352, 45361, 0.5%, 2%, "down") → {1;0.98;0.98;1}
 */
export function METER_FACTOR(
  dates: unknown[][],
  due: unknown[][],
  calibrated: unknown[][],
  permitted_error: unknown[][],
  measured_error: unknown[][],
  direction: unknown,
): unknown[][] {
  const readings = series({ dates }, DATE_OR_BLANK);
  const { rows } = calibrationTable(due, calibrated, permitted_error, measured_error);
  const way = choice({ direction }, DIRECTIONS);
  return rowByRow("Factor", [readings], (date) => calibrationFactor(date, rows, way));
}
