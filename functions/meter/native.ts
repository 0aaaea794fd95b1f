import { choose, FORMATS, greatest, rowByRow, series, step, type NativeForm } from "../native";

function lateError(due: string, calibrated: string, permitted: string, measured: string): string {
  const isLate = `AND(${due}>0,OR(${calibrated}=0,INT(${calibrated})>INT(${due})))`;
  return `IF(${isLate},${greatest(permitted, `ABS(${measured})`)},0)`;
}

export const METER_ERROR: NativeForm = (inputs) =>
  rowByRow(
    "Error applied",
    inputs.map((input) => series(input)),
    lateError,
  );

/** The last day that Excel knows, for a calibration that is still to be done. */
const NO_END = 2_958_465;

const HOW =
  "A row for each calibration. Its error applies from the day that it was due to the day that it was done, and is 0 if it was done in time. One that is still to be done has no last day: 9999-12-31.";

export const METER_FACTOR: NativeForm = ([dates, ...rest]) => {
  const table = rest.slice(0, 4).map((input) => series(input));
  const [first, last, errors] = [
    step(
      { label: "First day adjusted", how: HOW, format: FORMATS.day },
      table,
      (due) => `INT(${due})`,
    ),
    step(
      { label: "Last day adjusted", format: FORMATS.day },
      table,
      (_, done) => `IF(${done}=0,${NO_END},INT(${done}))`,
    ),
    step({ label: "Error applied", format: "0.00%" }, table, lateError),
  ].map((column) => column.range());
  return rowByRow("Factor", [series(dates)], (date) => {
    // SUMPRODUCT has MAX work through the table's rows without an array formula.
    const error = `SUMPRODUCT(MAX((${date}>=${first})*(INT(${date})<=${last})*${errors}))`;
    return choose(rest[4], { down: `1-${error}`, up: `1+${error}` });
  });
};
