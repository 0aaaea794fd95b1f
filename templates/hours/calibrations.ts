/** A meter's table of calibrations, and the factors that follow from it. */
import {
  between,
  DATE,
  f,
  percent,
  table,
  type Check,
  type Expression,
  type Ref,
  type Refs,
  type Sheet,
  type SheetOptions,
  type Term,
} from "../kit";
import { monitoringYearsOf, yearsAfter, type Period } from "./period";
import { NO_SPILL } from "./stream";

export const METERS_SHEET: SheetOptions = {
  widths: [14, 14, 16, 16, 12, 16, 36],
  orientation: "portrait",
  marksRefused: true,
};

/** Each has its own table, so that their errors compound when both are late. */
export const INSTRUMENTS = {
  flow: { title: "Flow meter", permitted: 0.01, found: 0.004, daysLate: 9 },
  ch4: { title: "Methane analyser", permitted: 0.02, found: -0.011, daysLate: 0 },
};
type Instrument = keyof typeof INSTRUMENTS;

/** Room for a calibration every quarter, and the next one due. */
const ROWS_PER_YEAR = 4;
const SPARE_ROWS = 2;
/** A measured error this many times the permitted one looks like a per cent typed as a fraction. */
const SUSPECT_RATIO = 10;

const PERMITTED = between(0, 0.099, "0.00%", "Enter less than 10%, with the per cent sign.");
const MEASURED = between(-0.99, 0.99, "0.00%", "Enter the error with the per cent sign.");

export type CalibrationColumns = Refs<
  "due" | "done" | "permitted" | "measured" | "late" | "applied" | "certificate"
>;

export const CALIBRATION_RULE =
  "From the day when a calibration was due to the day when it was done, the readings are adjusted " +
  "by the larger of the permitted and the measured error. List every calibration that fell due in " +
  "the period, and the next one. To add a row, insert it between two others.";

/** A table's title, and the errors and the delay of its made-up example. */
export interface CalibrationSpec {
  readonly title: string;
  readonly permitted: number;
  readonly found: number;
  readonly daysLate: number;
}

export interface Calibrations {
  /** A call that spills the instrument's factor for each of the hours. */
  readonly factor: (instrument: Instrument, hours: Ref) => Expression;
  readonly checks: readonly Check[];
}

/** One made-up calibration a year, of which the first may be late, and then the next one due. */
function exampleRows(period: Period, spec: CalibrationSpec): (number | string | null)[][] {
  const { permitted, found, daysLate } = spec;
  const firstDue = Math.floor(
    (period.first + Math.min(period.last, yearsAfter(period.first, 1))) / 2,
  );
  const rows: (number | string | null)[][] = [];
  for (let year = 0; ; year++) {
    const due = yearsAfter(firstDue, year);
    if (due > period.last) return [...rows, [due, null, permitted]];
    rows.push([
      due,
      year === 0 && daysLate > 0 ? due + daysLate : due - 6,
      permitted,
      found,
      "Made up",
    ]);
  }
}

export function calibrationTable(
  sheet: Sheet,
  period: Period,
  spec: CalibrationSpec,
): CalibrationColumns {
  const examples = sheet.book.isExample ? exampleRows(period, spec) : [];
  const typed = (field: number) =>
    ({
      role: "optional",
      value: (_: unknown, row: number) => examples[row]?.[field] ?? null,
    }) as const;
  sheet.section(spec.title);
  const { columns } = table(sheet, {
    rows: monitoringYearsOf(period).length * ROWS_PER_YEAR + SPARE_ROWS,
    columns: {
      due: { heading: "Due on", ...DATE, ...typed(0) },
      done: { heading: "Calibrated on", ...DATE, ...typed(1) },
      permitted: { heading: "Permitted error", ...PERMITTED, ...typed(2) },
      measured: { heading: "Measured error", ...MEASURED, ...typed(3) },
      late: {
        heading: "Days late",
        numberFormat: "0",
        align: "right",
        value: ({ due, done }) =>
          f`IF(${due}="","",IF(${done}="","not yet",MAX(0,${done}-${due})))`,
      },
      applied: {
        heading: "Error while late",
        ...percent(2),
        numberFormat: '0.00%;;""',
        value: (_, row, { due, done, permitted, measured }) =>
          row === 0 ? f`METER.ERROR(${[due, done, permitted, measured]})` : null,
      },
      certificate: { heading: "Instrument and certificate", align: "center", ...typed(4) },
    },
  });
  return columns;
}

export function calibrationChecks(
  meter: string,
  columns: CalibrationColumns,
  lastDay: Term,
): Check[] {
  const { due, done, permitted, measured, applied } = columns;
  return [
    {
      label: `${meter}: its calibrations are recorded`,
      findings: [
        {
          when: f`SUMPRODUCT((${done}>${due})*(${measured}=""))>0`,
          verdict: "incomplete",
          says: "enter the error that each late calibration found",
        },
        { when: f`COUNT(${due})=0`, verdict: "warning", says: "no calibration is entered" },
      ],
    },
    {
      label: `${meter}: its errors are plausible`,
      findings: [
        {
          when: f`SUMPRODUCT((${permitted}>0)*(ABS(${measured})>${SUSPECT_RATIO}*${permitted}))>0`,
          verdict: "warning",
          says: `a measured error is over ${SUSPECT_RATIO} times the permitted one; check its per cent sign`,
        },
      ],
    },
    {
      label: `${meter}: its dates are complete`,
      findings: [
        {
          when: f`COUNTA(${due.to(done)})>COUNT(${due.to(done)})`,
          verdict: "fail",
          says: "a date is text",
        },
        {
          when: f`AND(MAX(${due})<=${lastDay},COUNT(${done})=MAX(1,COUNT(${due})))`,
          verdict: "warning",
          says: "enter the day when the next calibration is due",
        },
      ],
    },
    {
      label: `${meter}: its adjustments are calculated`,
      findings: [
        {
          when: f`ISERROR(SUM(${applied}))`,
          verdict: "fail",
          says: "an entry was refused; the first error gives the reason",
        },
        { when: f`COUNT(${applied})<2`, verdict: "fail", says: NO_SPILL },
      ],
    },
  ];
}

/** A call that spills the meter's factor for each of the hours. */
export function hourlyFactor(columns: CalibrationColumns, hours: Ref, direction: Term): Expression {
  const { due, done, permitted, measured } = columns;
  return f`METER.FACTOR(${[hours, due, done, permitted, measured, direction]})`;
}

/** For a flow meter and its analyser. `direction` is "down" or "up". */
export function calibrationTables(
  sheet: Sheet,
  period: Period,
  { direction, lastDay, subject }: { direction: Term; lastDay: Term; subject: string },
): Calibrations {
  sheet.note(CALIBRATION_RULE);
  const tables = {
    flow: calibrationTable(sheet, period, INSTRUMENTS.flow),
    ch4: calibrationTable(sheet, period, INSTRUMENTS.ch4),
  };
  return {
    factor: (instrument, hours) => hourlyFactor(tables[instrument], hours, direction),
    checks: (["flow", "ch4"] as const).flatMap((instrument) => {
      const meter = `${subject} ${INSTRUMENTS[instrument].title.toLowerCase()}`;
      return calibrationChecks(meter, tables[instrument], lastDay);
    }),
  };
}
