/** The one register of a site's meters, with each one's calibrations. */
import { MINUTES_PER_HOUR } from "../../src/dates";
import { InputError } from "../../src/errors";
import type { Direction } from "../../src/meters/calibration";
import { GJ_PER_MWH, STANDARD_PRESSURE_KPA } from "../../src/units";
import {
  CALIBRATION_RULE,
  calibrationChecks,
  calibrationTable,
  hourlyFactor,
  INSTRUMENTS,
  type CalibrationColumns,
} from "../hours/calibrations";
import { unitRow, unitRows } from "../hours/metering";
import { dateFormula, type Period } from "../hours/period";
import {
  checkRows,
  f,
  percent,
  table,
  type Book,
  type Expression,
  type Ref,
  type Sheet,
  type Term,
} from "../kit";
import { isSameMeter, type Device, type Output } from "./devices";
import { METERS_NAME } from "./names";
import { KWH_PER_MWH } from "./readings";
import { verdictRow, worstOf } from "./verdicts";

export type Instrument = "flow" | "ch4" | Output;

const MEASURES: Readonly<Record<Instrument, string>> = {
  flow: "gas flow",
  ch4: "methane",
  power: "electricity",
  heat: "heat",
};
const EXAMPLES = {
  ...INSTRUMENTS,
  power: { permitted: 0.005, found: 0.001, daysLate: 0 },
  heat: { permitted: 0.02, found: 0.006, daysLate: 0 },
};

interface Meter {
  readonly name: string;
  readonly instrument: Instrument;
  readonly direction: Direction;
  readonly serves: Device[];
}

export type Units = Readonly<
  Record<
    "kgPerTonne" | "hoursPerDay" | "minutesPerHour" | "kwhPerMwh" | "gjPerMwh" | "standardKpa",
    Ref
  >
>;

export interface Register {
  readonly sheet: Sheet;
  readonly units: Units;
  /** The worst of the meters' verdicts, and each one's. */
  readonly verdict: Ref;
  readonly verdicts: Ref;
  /** For some days: that of the worst of them. */
  readonly factor: (device: Device, instrument: Instrument, from: Term, to: Term) => Expression;
  /** A call that spills a factor for each of the hours. */
  readonly hourlyFactor: (device: Device, instrument: Instrument, hours: Ref) => Expression;
}

/** Empty if the device has no such meter. */
export function meterOf(device: Device, instrument: Instrument): string {
  const { name, gas, flowMeter, analyser, outputs } = device;
  if (instrument === "flow" || instrument === "ch4")
    return instrument === "flow" ? flowMeter : analyser;
  if (!outputs.includes(instrument)) return "";
  return gas ? `${name} ${MEASURES[instrument]} meter` : name;
}

function metersOf(devices: readonly Device[]): Meter[] {
  const meters: Meter[] = [];
  for (const device of devices) {
    for (const instrument of Object.keys(MEASURES) as Instrument[]) {
      const name = meterOf(device, instrument);
      const known = meters.find((meter) => isSameMeter(meter.name, name));
      if (known && known.instrument !== instrument) {
        throw new InputError(
          `The meter "${name}" cannot measure both ${MEASURES[known.instrument]} and ` +
            `${MEASURES[instrument]}. Give each instrument its own name.`,
        );
      }
      // What is imported counts against the project, and all else for it.
      const direction = device.kind === "import" ? "up" : "down";
      if (known) known.serves.push(device);
      else if (name) meters.push({ name, instrument, direction, serves: [device] });
    }
  }
  return meters;
}

function calibrationsOf(
  sheet: Sheet,
  { name, instrument, serves }: Meter,
  index: number,
  period: Period,
): { columns: CalibrationColumns; verdicts: Ref } {
  const example = { ...EXAMPLES[instrument], ...(index > 0 && { daysLate: 0 }) };
  const columns = calibrationTable(sheet, period, { ...example, title: name });
  sheet.book.name(`Meter${index + 1}_calibrations`, columns.due.to(columns.certificate));
  const lastDay = dateFormula(Math.max(...serves.map(({ service }) => service.last)));
  return { columns, verdicts: checkRows(sheet, calibrationChecks(name, columns, lastDay), [4, 3]) };
}

function unitsOf(sheet: Sheet, devices: readonly Device[]): Units {
  const usual = devices.map(({ prefix }) => prefix).filter((one) => /^(Flare|Oxidiser)$/.test(one));
  const row = (label: string, value: number, key: string): Ref =>
    unitRow(sheet, label, value, ["Site"], key);
  return {
    ...unitRows(sheet, ["Site", ...usual]),
    minutesPerHour: row("Minutes in an hour", MINUTES_PER_HOUR, "min_per_h"),
    kwhPerMwh: row("kWh in a MWh", KWH_PER_MWH, "kWh_per_MWh"),
    gjPerMwh: row("GJ in a MWh", GJ_PER_MWH, "GJ_per_MWh"),
    standardKpa: row("kPa in an atmosphere", STANDARD_PRESSURE_KPA, "kPa_per_atm"),
  };
}

export function addRegister(book: Book, devices: readonly Device[], period: Period): Register {
  const meters = metersOf(devices);
  const widths = [28, 14, 22, 18, 12, 16, 40];
  const sheet = book.sheet("Meters", { widths, orientation: "portrait", marksRefused: true });
  sheet.title("Register of meters");
  sheet.note(
    `${CALIBRATION_RULE} A row of months or years is adjusted whole if any of its days is late.`,
  );
  const verdict = verdictRow(sheet, "All meters", () => worstOf(list.verdict, list.name), 5);
  sheet.section("Meters");
  const { columns: list, row } = table(sheet, {
    rows: meters.length,
    rowKey: (index) => meters[index].name,
    columns: {
      name: { heading: "Meter", value: (_, index) => meters[index].name },
      measures: { heading: "Measures", value: (_, index) => MEASURES[meters[index].instrument] },
      serves: {
        heading: "Serves",
        value: (_, index) => meters[index].serves.map(({ name }) => name).join(", "),
      },
      serial: {
        heading: "Serial number",
        role: "optional",
        numberFormat: "@",
        value: (_, index) => (book.isExample ? `Made up ${index + 1}` : null),
      },
      accuracy: {
        heading: "Accuracy",
        ...percent(2),
        role: "formula",
        value: (_, index) => () => {
          const { permitted } = records[index].columns;
          return f`IF(COUNT(${permitted})>0,MAX(${permitted}),"")`;
        },
      },
      direction: {
        heading: "If late, readings go",
        align: "center",
        value: (_, index) => meters[index].direction,
      },
      verdict: {
        heading: "Calibrations",
        role: "check",
        value: (_, index) => () => worstOf(records[index].verdicts),
      },
    },
  });
  meters.forEach((_, index) => sheet.makeRoom(row(index).name.area.row, 2));
  book.name(METERS_NAME, list.name.to(list.verdict));
  const records: ReturnType<typeof calibrationsOf>[] = meters.map((meter, index) =>
    calibrationsOf(sheet, meter, index, period),
  );
  const find = (device: Device, instrument: Instrument): [CalibrationColumns, Direction] => {
    const index = meters.findIndex(({ name }) => isSameMeter(name, meterOf(device, instrument)));
    return [records[index].columns, meters[index].direction];
  };
  return {
    sheet,
    units: unitsOf(sheet, devices),
    verdict,
    verdicts: list.verdict,
    factor: (device, instrument, from, to) => {
      const [{ due, done, applied }, direction] = find(device, instrument);
      // SUMPRODUCT has MAX work through the table's rows without an array formula.
      const error = f`SUMPRODUCT(MAX((${due}<${to}+1)*((${done}>=${from})+(${done}=""))*${applied}))`;
      return direction === "down" ? f`1-${error}` : f`1+${error}`;
    },
    hourlyFactor: (device, instrument, hours) => {
      const [columns, direction] = find(device, instrument);
      return hourlyFactor(columns, hours, direction);
    },
  };
}
