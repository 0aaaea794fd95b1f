/** A log that no template has hours for: its hours as values, and their sums by month and year. */
import { calendarDate, MINUTES_PER_HOUR } from "../../src/dates";
import { InputError } from "../../src/errors";
import { byMonth, type LogHour } from "../../logs";
import { KG_PER_TONNE, STANDARD_PRESSURE_KPA } from "../../src/units";
import { calibrationTables, METERS_SHEET, type Calibrations } from "../hours/calibrations";
import { monthName } from "../hours/period";
import {
  amount,
  cell,
  checkRows,
  countOf,
  f,
  HOUR,
  oneOf,
  percent,
  signed,
  table,
  unlessIncomplete,
  type Book,
  type Cell,
  type Column,
  type Expression,
  type Ref,
  type Refs,
  type Sheet,
  type Term,
} from "../kit";
import type { Needs } from "./destination";
import { daysOf } from "./placement";
import { quantitiesIn, type Quantity } from "./quantities";

export const PLAIN_SHEETS = ["Log totals", "Log meters", "Log hours"] as const;
const [TOTALS, METERS, HOURS] = PLAIN_SHEETS;

/** As many as the longest sheet of hours has. */
const MOST_HOURS = 100_000;

/** The rows of one month or year. */
interface Group {
  readonly label: string;
  readonly offset: number;
  readonly count: number;
}

/** What turns a volume of methane into the mass that may be claimed. */
interface Weighing extends Calibrations {
  readonly density: Ref;
  readonly kgPerTonne: Ref;
}

type MassKey = "flowFactor" | "ch4Factor" | "methane";
type Key = Quantity["key"] | "start" | MassKey;
type MassColumns = Partial<Record<MassKey, Column<Key>>>;

/** Each has a column among the totals. */
const SUMMED: readonly Key[] = ["gasM3", "methaneM3", "energyMWh", "barometricKPa"];

function groupsOf(hours: readonly LogHour[], labelOf: (month: number) => string): Group[] {
  const groups = new Map<string, Group>();
  let offset = 0;
  for (const [month, { length }] of byMonth(hours)) {
    const label = labelOf(month);
    const group = groups.get(label) ?? { label, offset, count: 0 };
    groups.set(label, { ...group, count: group.count + length });
    offset += length;
  }
  return [...groups.values()];
}

function metersSheet(book: Book, hours: readonly LogHour[], needs: Needs, last: Term): Weighing {
  const sheet = book.sheet(METERS, METERS_SHEET);
  sheet.title("Log: calibrations");
  const calibrations = calibrationTables(sheet, daysOf(hours), {
    direction: () => direction,
    lastDay: last,
    subject: "Log",
  });
  const row = (label: string, value: Cell): Ref =>
    sheet.row([cell("label", label, { span: 4 }), value])[1].fixed;
  sheet.section("From volume to mass");
  const direction = row(
    'A late calibration moves the methane ("down" where it is credited)',
    cell("default", "down", { ...oneOf(["down", "up"]), align: "right" }),
  );
  return {
    ...calibrations,
    density: row(
      `Methane's density at ${needs.referenceC} °C (kg/m³)`,
      cell("label", needs.density, signed(4)),
    ),
    kgPerTonne: row("Kilograms in a tonne", cell("label", KG_PER_TONNE)),
  };
}

function massColumns(months: readonly Group[], { factor, density }: Weighing): MassColumns {
  const counts = new Map(months.map(({ offset, count }) => [offset, count]));
  const factorOf = (instrument: "flow" | "ch4", heading: string): Column<Key> => ({
    heading,
    ...signed(4),
    role: "formula",
    value: (_, index, { start }) => {
      const count = counts.get(index);
      return count ? factor(instrument, start.rows(index, count)) : null;
    },
  });
  const methane: Column<Key> = {
    heading: "Methane\n(kg)",
    ...amount(2),
    value: (hour) =>
      f`${hour.gasM3}*${hour.ch4Fraction}*${density}*${hour.flowFactor}*${hour.ch4Factor}`,
  };
  return {
    flowFactor: factorOf("flow", "Flow meter's\nfactor"),
    ch4Factor: factorOf("ch4", "Analyser's\nfactor"),
    methane,
  };
}

function hoursSheet(
  book: Book,
  hours: readonly LogHour[],
  needs: Needs,
  mass: MassColumns,
): Refs<Key> {
  const columnOf = ({ key, label, unit, decimals }: Quantity): Column<Key> => ({
    heading: `${label}\n(${unit})`,
    ...(unit === "%" ? percent(decimals) : signed(decimals)),
    role: "optional",
    value: (_, index) => hours[index][key] ?? null,
  });
  const start: Column<Key> = {
    heading: "Hour starting",
    ...HOUR,
    value: (_, index) => hours[index].start,
  };
  // The methane follows from the gas and its concentration, so that an edit of either counts.
  const readings = quantitiesIn(hours)
    .filter(({ key }) => key !== "methaneM3")
    .map((quantity) => [quantity.key, columnOf(quantity)]);
  const columns = { start, ...Object.fromEntries(readings), ...mass };
  // A narrow table would leave the title no room.
  const length = Math.max(Object.keys(columns).length - 1, 4);
  const sheet = book.sheet(HOURS, { widths: [18, ...Array.from({ length }, () => 15)] });
  sheet.title("Log, hour by hour");
  sheet.note(
    `Volumes are at ${needs.referenceC} °C and ${STANDARD_PRESSURE_KPA} kPa. An hour with no ` +
      "reading has no row, and a gap within an hour adds nothing to its flow.",
  );
  return table<Key>(sheet, { rows: hours.length, freeze: 1, columns }).columns;
}

/** Turns a sum of kilograms into the figure shown. */
type InTonnes = (kg: Expression) => Expression;

function sumsTable(
  sheet: Sheet,
  heading: "Month" | "Year",
  groups: readonly Group[],
  hours: Partial<Refs<Key>>,
  tonnes?: InTonnes,
): void {
  const over = (
    key: Key,
    text: string,
    decimals: number,
    formula: (range: Ref) => Expression = (range) => f`SUM(${range})`,
  ): Column<string> | undefined => {
    const column = hours[key];
    return (
      column && {
        heading: text,
        ...amount(decimals),
        value: (_, index) => formula(column.rows(groups[index].offset, groups[index].count)),
        total: () => formula(column),
      }
    );
  };
  sheet.section(`By ${heading.toLowerCase()}`);
  table<string>(sheet, {
    rows: groups.length,
    columns: {
      label: { heading, value: (_, index) => groups[index].label, total: () => "Whole log" },
      hours: over("start", "Hours with\na reading", 0, (range) => f`COUNT(${range})`),
      partial: over(
        "minutesRecorded",
        "Hours logged\nin part",
        0,
        (range) => f`COUNTIF(${range},${`<${MINUTES_PER_HOUR}`})`,
      ),
      gas: over("gasM3", "Gas\n(m³)", 0),
      methane: tonnes && over("methane", "Methane\n(tCH4)", 3, (kg) => tonnes(f`SUM(${kg})`)),
      energy: over("energyMWh", "Energy\n(MWh)", 3),
      pressure: over(
        "barometricKPa",
        "Mean barometer\n(kPa)",
        2,
        (range) => f`IF(COUNT(${range})>0,AVERAGE(${range}),"")`,
      ),
    },
  });
}

export function plainSheets(book: Book, hours: readonly LogHour[], needs: Needs): void {
  const months = groupsOf(hours, monthName);
  const years = groupsOf(hours, (month) => String(calendarDate(month).year));
  const summed = quantitiesIn(hours).filter(({ key }) => SUMMED.includes(key));
  const sheet = book.sheet(TOTALS, {
    widths: Array.from({ length: 3 + Math.max(1, summed.length) }, () => 17),
    orientation: "portrait",
  });
  const weighing = hours.some(({ methaneM3 }) => methaneM3 !== undefined)
    ? metersSheet(book, hours, needs, () => f`MAX(${columns.start})`)
    : undefined;
  const columns = hoursSheet(book, hours, needs, weighing ? massColumns(months, weighing) : {});

  sheet.title("Log, month by month");
  sheet.note("Sums of the hours. A month with no reading has no row, and a gap adds nothing.");
  let tonnes: InTonnes | undefined;
  if (weighing) {
    sheet.section("Checks");
    const lacks = countOf("incomplete", [
      checkRows(sheet, weighing.checks, [3, sheet.columns - 3]),
    ]);
    tonnes = (kg) => unlessIncomplete(f`${lacks}>0`, f`${kg}/${weighing.kgPerTonne}`);
  }
  sumsTable(sheet, "Month", months, columns, tonnes);
  if (years.length > 1) sumsTable(sheet, "Year", years, columns, tonnes);
}

export function checkPlainLength({ length }: readonly LogHour[]): void {
  if (length <= MOST_HOURS) return;
  throw new InputError(
    `The log has ${length} hours, and one sheet takes ${MOST_HOURS} at most. Import fewer files at a time.`,
  );
}
