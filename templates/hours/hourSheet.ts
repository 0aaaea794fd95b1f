/** The sheet with a row for each hour. Calls go by month, to stay far below 10,000 cells each. */
import { HOURS_PER_DAY } from "../../src/dates";
import { STANDARD_PRESSURE_KPA } from "../../src/units";
import {
  amount,
  cell,
  f,
  firstOf,
  HOUR,
  percent,
  signed,
  table,
  type Book,
  type Cell,
  type Column,
  type Kind,
  type Ref,
  type Term,
  type Expression,
  type Sheet,
} from "../kit";
import type { Calibrations } from "./calibrations";
import { exampleHour } from "./example";
import { hoursIn, monthsOf, type Stretch } from "./period";
import { hourlyName, METERED, READINGS, type Reading, type Readings } from "./readings";
import type {
  Destruction,
  Formulas,
  HourColumn,
  HourRefs,
  HoursOptions,
  Step,
  Stream,
} from "./stream";

/** The reasons that every stream shares. */
export const MISSING = "missing";
export const NO_GAS = "no gas";
export const NO_RECORD = "a reading is blank";

type Columns = Record<HourColumn, Column<HourColumn> | undefined>;

export type Conditions = Readonly<Record<"reference" | "imported" | "density", Ref>>;

export interface HourSheetSpec extends HoursOptions {
  readonly stream: Stream;
  readonly factor: Calibrations["factor"];
  readonly destruction: Destruction;
}

/** The rows of each column that fall in a month or year. */
export function during(columns: HourRefs, { offset, hours }: Stretch): HourRefs {
  const entries = Object.entries(columns).map(([key, range]) => [key, range.rows(offset, hours)]);
  return Object.fromEntries(entries);
}

export function reasonsOf({ reasons, otherwise }: Stream): string[] {
  return [otherwise, ...reasons.map(({ text }) => text).reverse(), NO_RECORD, NO_GAS, MISSING];
}

function reasonOf({ readings, reasons, otherwise }: Stream, hour: HourRefs): Expression {
  const others = hour[readings[0]].to(hour[readings[readings.length - 1]]);
  return firstOf(
    [
      [f`COUNTBLANK(${hour.flow.to(hour.ch4)})`, MISSING],
      [f`${hour.flow}=0`, NO_GAS],
      [f`COUNTBLANK(${others})`, NO_RECORD],
      ...reasons.map(({ text, when }) => [when(hour), text] as const),
    ],
    otherwise,
  );
}

function readingsOf(book: Book, spec: HourSheetSpec): (Readings | undefined)[] {
  const { stream, period, filled, exampleTonnesPerYear: tonnes = stream.example.tonnes } = spec;
  if (!filled && !book.isExample) return [];
  const readingsAt = filled ?? ((hour: number) => exampleHour({ ...stream.example, tonnes }, hour));
  return Array.from({ length: hoursIn(period) }, (_, hour) => readingsAt(hour));
}

function readingColumns(book: Book, spec: HourSheetSpec): Pick<Columns, Reading> {
  const { name, readings } = spec.stream;
  const values = readingsOf(book, spec);
  const columnOf = (key: Reading): Column<HourColumn> => ({
    ...READINGS[key],
    role: "optional",
    name: hourlyName(name, key),
    value: (_, hour) => values[hour]?.[key] ?? null,
  });
  const entries = [...METERED, ...readings].map((key) => [key, columnOf(key)]);
  return Object.fromEntries(entries);
}

function derivedColumns(spec: HourSheetSpec): Omit<Columns, Reading | "hour"> {
  const { stream, period, density, factor, destruction } = spec;
  const months = new Map(monthsOf(period).map((month) => [month.offset, month]));
  const by = (formulas: Formulas): Pick<Column<HourColumn>, "role" | "value"> => ({
    role: "formula",
    value: (hour, index, columns) => {
      if ("hourly" in formulas) return formulas.hourly(hour, index);
      const month = months.get(index);
      return month ? formulas.monthly(during(columns, month)) : null;
    },
  });
  const factorOf = (instrument: "flow" | "ch4", heading: string): Column<HourColumn> => ({
    heading,
    ...signed(4),
    ...by({ monthly: ({ hour }) => factor(instrument, hour) }),
  });
  const stepOf = (step?: Step): Column<HourColumn> | undefined =>
    step && { heading: step.heading, ...percent(2), ...by(step) };
  return {
    metered: {
      heading: "Methane as metered (kg)",
      ...amount(2),
      ...by({ monthly: ({ flow, ch4 }) => f`FLARE.METHANE(${[flow, ch4, density]})` }),
    },
    flowFactor: factorOf("flow", "Flow meter's\nfactor"),
    ch4Factor: factorOf("ch4", "Analyser's\nfactor"),
    methane: {
      heading: `Methane sent\n${stream.symbol} (kg)`,
      ...amount(2),
      name: hourlyName(stream.name, "methane"),
      value: (hour) => f`${hour.metered}*${hour.flowFactor}*${hour.ch4Factor}`,
    },
    calculated: stepOf(destruction.calculated),
    applicable: stepOf(destruction.applicable),
    efficiency: {
      heading: "Efficiency\nη",
      ...percent(1),
      name: hourlyName(stream.name, "efficiency"),
      ...by(destruction.efficiency),
    },
    reason: {
      heading: "Reason",
      align: "center",
      name: hourlyName(stream.name, "reason"),
      value: (hour) => reasonOf(stream, hour),
    },
  };
}

/** An import reads these cells to match its volumes to them, and fills `imported`. */
function head(sheet: Sheet, { stream, referenceC, density, importedC }: HourSheetSpec): Conditions {
  const named = (value: Term, key: "reference" | "density", kind: Kind): Cell =>
    cell("formula", f`${value}`, { ...kind, name: hourlyName(stream.name, key) });
  sheet.title(`${stream.name}, hour by hour`);
  sheet.note(
    `${stream.rule} An hour with no flow or methane reading is missing and earns nothing. ` +
      "The days are fixed: for later ones, add the template again.",
  );
  const cells = sheet.row([
    cell("label", `Volumes are at ${STANDARD_PRESSURE_KPA} kPa and (°C)`, { span: 2 }),
    named(referenceC, "reference", { align: "left" }),
    cell("label", "Methane's density (kg/m³)", { span: 2 }),
    named(density, "density", { ...signed(4), align: "left" }),
    cell("label", "Logs were imported at (°C)", { span: 2 }),
    cell("optional", importedC ?? null, {
      align: "left",
      name: hourlyName(stream.name, "imported"),
    }),
  ]);
  return { reference: cells[1], density: cells[3], imported: cells[5] };
}

export function hourSheet(
  book: Book,
  spec: HourSheetSpec,
): { columns: HourRefs; conditions: Conditions } {
  const { stream, period } = spec;
  const specs: Columns = {
    hour: {
      heading: "Hour starting",
      ...HOUR,
      name: hourlyName(stream.name, "hour"),
      value: (_, index) => period.first + index / HOURS_PER_DAY,
    },
    ...readingColumns(book, spec),
    ...derivedColumns({ ...spec, density: () => conditions.density }),
  };
  const inner = Object.values(specs).filter(Boolean).slice(2);
  const sheet = book.sheet(`${stream.name} hours`, {
    widths: [18, ...inner.map(() => 14), 28],
    marksRefused: true,
  });
  const conditions = head(sheet, spec);
  const { columns, row } = table(sheet, { rows: hoursIn(period), columns: specs, freeze: 1 });
  const reason = row(0).reason;
  const others = f`AND(${reason}<>${stream.otherwise},${reason}<>${NO_GAS},${reason}<>${MISSING})`;
  sheet.highlight(columns.reason, f`${reason}=${MISSING}`, "bad");
  sheet.highlight(columns.reason, others, "warning");
  for (const key of ["flowFactor", "ch4Factor"] as const) {
    sheet.highlight(columns[key], f`${row(0)[key]}<>1`, "warning");
  }
  return { columns, conditions };
}
