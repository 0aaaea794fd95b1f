/** The CDM's rule for a meter that was calibrated late. Dates are Excel serials. */

/** Down for a reading that is credited, up for one that counts against the project. */
export const DIRECTIONS = ["down", "up"] as const;
export type Direction = (typeof DIRECTIONS)[number];

export interface Calibration {
  /** 0 for an empty row of the table. */
  readonly due: number;
  /** 0 while the calibration is still to be done. */
  readonly calibrated: number;
  /** The manufacturer's maximum permissible error, as a fraction of the reading. */
  readonly permittedError: number;
  /** The error that the calibration found, of either sign. */
  readonly measuredError: number;
}

/** The larger of the two errors; 0 for a calibration that was done by its due day. */
export function lateError({ due, calibrated, permittedError, measuredError }: Calibration): number {
  const isLate = due > 0 && (calibrated === 0 || Math.floor(calibrated) > Math.floor(due));
  return isLate ? Math.max(permittedError, Math.abs(measuredError)) : 0;
}

/** What a reading of that date is multiplied by. The due day and the day itself both count. */
export function calibrationFactor(
  date: number,
  calibrations: readonly Calibration[],
  direction: Direction,
): number {
  const day = Math.floor(date);
  let error = 0;
  for (const calibration of calibrations) {
    const { due, calibrated } = calibration;
    if (day >= Math.floor(due) && (calibrated === 0 || day <= calibrated)) {
      error = Math.max(error, lateError(calibration));
    }
  }
  return direction === "down" ? 1 - error : 1 + error;
}
