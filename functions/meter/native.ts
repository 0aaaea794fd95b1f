import {
  choose,
  FORMATS,
  greatest,
  lead,
  numbered,
  rowByRow,
  series,
  step,
  type NativeForm,
} from "../native";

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

const DONE_FORMAT = `[=${NO_END}]"not yet";[=0]"–";yyyy-mm-dd`;

const HOW =
  "A late calibration's error is the larger of the permitted and the measured one. It applies from the day due to the day done, both included, and without end while it is not done. A reading's factor is 1 less, or plus, the largest error that applies on its day.";

export const METER_FACTOR: NativeForm = ([dates, ...rest]) => {
  const table = rest.slice(0, 4).map((input) => series(input));
  const down = numbered("Calibration", lead(table).length);
  const [first, last, errors] = [
    step({ label: "Due", how: HOW, format: FORMATS.day, down }, table, (due) => `INT(${due})`),
    step(
      { label: "Done", format: DONE_FORMAT, down },
      table,
      (due, done) => `IF(AND(${due}>0,${done}=0),${NO_END},INT(${done}))`,
    ),
    step({ label: "Error applied", format: '0.00%;;"–"', down }, table, lateError),
  ].map((column) => column.range());
  return rowByRow("Factor", [series(dates)], (date) => {
    // SUMPRODUCT has MAX work through the table's rows without an array formula.
    const error = `SUMPRODUCT(MAX((${date}>=${first})*(INT(${date})<=${last})*${errors}))`;
    return choose(rest[4], { down: `1-${error}`, up: `1+${error}` });
  });
};
