/** The sheet with a row for each hour. Calls go by month, to stay far below 10,000 cells each. */
import { HOURS_PER_DAY } from "../../src/dates";
import {
  amount,
  f,
  firstOf,
  HOUR,
  percent,
  signed,
  table,
  type Book,
  type Check,
  type Column,
  type Ref,
  type Expression,
  type Refs,
} from "../kit";
import type { Calibrations } from "./calibrations";
import { exampleHour } from "./example";
import { conditionsRow, spikeRow } from "./head";
import { hoursIn, monthsOf, type Stretch } from "./period";
import { hourlyName, METERED, READINGS, type Reading, type Readings } from "./readings";
import type {
  Destruction,
  Formulas,
  HourColumn,
  HourRefs,
  HoursOptions,
  RawGas,
  Step,
  Stream,
} from "./stream";

/** The reasons that every stream shares. */
export const MISSING = "missing";
const NO_GAS = "no gas";
export const NO_RECORD = "a reading is blank";

type Columns = Record<HourColumn, Column<HourColumn> | undefined>;

export interface HourSheetSpec extends HoursOptions {
  readonly stream: Stream;
  readonly factor: Calibrations["factor"];
  readonly destruction: Destruction;
  readonly raw?: RawGas;
}

/** The rows of each column that fall in a month or year. */
export function during<Key extends string>(
  columns: Refs<Key>,
  { offset, hours }: Pick<Stretch, "offset" | "hours">,
): Refs<Key> {
  const entries = Object.entries<Ref>(columns).map(([key, range]) => [
    key,
    range.rows(offset, hours),
  ]);
  return Object.fromEntries(entries);
}

export function reasonsOf({ reasons, otherwise }: Stream): string[] {
  return [otherwise, ...reasons.map(({ text }) => text).reverse(), NO_RECORD, NO_GAS, MISSING];
}

/** Counts the blanks among the readings that an hour's methane needs. */
function blanksOf({ raw }: HourSheetSpec, hour: HourRefs): Expression {
  const last = hour.ch4.cell(0, Object.keys(raw?.columns ?? {}).length);
  return f`COUNTBLANK(${hour.flow.to(last)})`;
}

function reasonOf(spec: HourSheetSpec, hour: HourRefs): Expression {
  const { readings, reasons, otherwise } = spec.stream;
  const others = hour[readings[0]].to(hour[readings[readings.length - 1]]);
  return firstOf(
    [
      [blanksOf(spec, hour), MISSING],
      [f`${hour.flow}=0`, NO_GAS],
      [f`COUNTBLANK(${others})`, NO_RECORD],
      ...reasons.map(({ text, when }) => [when(hour), text] as const),
    ],
    otherwise,
  );
}

function readingsOf(book: Book, spec: HourSheetSpec): (Readings | undefined)[] {
  const { stream, period, filled } = spec;
  if (!filled && !book.isExample) return [];
  const readingsAt = filled ?? ((hour: number) => exampleHour(stream.example, hour));
  return Array.from({ length: hoursIn(period) }, (_, hour) => readingsAt(hour));
}

function readingColumns(book: Book, spec: HourSheetSpec): Pick<Columns, Reading> {
  const { stream, raw } = spec;
  const values = readingsOf(book, spec);
  const columnOf = (key: Reading): Column<HourColumn> => ({
    ...READINGS[key],
    role: "optional",
    name: raw && key === "flow" ? raw.flowName : hourlyName(stream.prefix, key),
    value: (_, hour) => values[hour]?.[key] ?? null,
  });
  const entries = (keys: readonly Reading[]): [string, Column<HourColumn>][] =>
    keys.map((key) => [key, columnOf(key)]);
  const all = [
    ...entries(METERED),
    ...Object.entries(raw?.columns ?? {}),
    ...entries(stream.readings),
  ];
  return Object.fromEntries(all) as Pick<Columns, Reading>;
}

function derivedColumns(
  spec: HourSheetSpec,
  conditions: () => Readonly<Record<"reference" | "density", Ref>>,
): Omit<Columns, Reading | "hour"> {
  const { stream, period, raw, factor, destruction } = spec;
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
      ...by({
        monthly: (month) =>
          raw?.methane(month, conditions().reference) ??
          f`FLARE.METHANE(${[month.flow, month.ch4, conditions().density]})`,
      }),
    },
    flowFactor: factorOf("flow", "Flow meter's\nfactor"),
    ch4Factor: factorOf("ch4", "Analyser's\nfactor"),
    methane: {
      heading: `Methane sent\n${stream.symbol} (kg)`,
      ...amount(2),
      name: hourlyName(stream.prefix, "methane"),
      value: (hour) => {
        const adjusted = f`${hour.metered}*${hour.flowFactor}*${hour.ch4Factor}`;
        // A call would take a blank temperature for 0 °C, and blank moisture for dry gas.
        return raw ? f`IF(${blanksOf(spec, hour)},0,${adjusted})` : adjusted;
      },
    },
    calculated: stepOf(destruction.calculated),
    applicable: stepOf(destruction.applicable),
    efficiency: {
      heading: "Efficiency\nη",
      ...percent(1),
      name: hourlyName(stream.prefix, "efficiency"),
      ...by(destruction.efficiency),
    },
    reason: {
      heading: "Reason",
      align: "center",
      name: hourlyName(stream.prefix, "reason"),
      value: (hour) => reasonOf(spec, hour),
    },
  };
}

export function hourSheet(book: Book, spec: HourSheetSpec): { columns: HourRefs; checks: Check[] } {
  const { stream, period } = spec;
  const specs: Columns = {
    hour: {
      heading: "Hour starting",
      ...HOUR,
      name: hourlyName(stream.prefix, "hour"),
      value: (_, index) => period.first + index / HOURS_PER_DAY,
    },
    ...readingColumns(book, spec),
    ...derivedColumns(spec, () => conditions),
  };
  const inner = Object.values(specs).filter(Boolean).slice(2);
  const sheet = book.sheet(`${stream.name} hours`, {
    widths: [18, ...inner.map(() => 14), 28],
    marksRefused: true,
  });
  sheet.title(`${stream.name}, hour by hour`);
  sheet.note(
    `${stream.rule} An hour with no flow or methane reading is missing, and is not credited.`,
  );
  const conditions = conditionsRow(sheet, stream.name, [stream.prefix], spec);
  const spike = spikeRow(sheet, stream.name, "m³/h", (): Ref => columns.flow);
  const { columns, row } = table(sheet, { rows: hoursIn(period), columns: specs, freeze: 1 });
  const reason = row(0).reason;
  const others = f`AND(${reason}<>${stream.otherwise},${reason}<>${NO_GAS},${reason}<>${MISSING})`;
  sheet.highlight(columns.reason, f`${reason}=${MISSING}`, "bad");
  sheet.highlight(columns.reason, others, "warning");
  for (const key of ["flowFactor", "ch4Factor"] as const) {
    sheet.highlight(columns[key], f`${row(0)[key]}<>1`, "warning");
  }
  return { columns, checks: [conditions.check, spike] };
}
