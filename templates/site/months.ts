/** The table with a row for each device and month, from which every yearly term is summed. */
import { columnOf } from "../frame/columns";
import type { Period } from "../hours/period";
import {
  amount,
  DATE,
  f,
  table,
  verdictOf,
  type Column,
  type Expression,
  type Finding,
  type Ref,
  type Refs,
  type Sheet,
  type Term,
} from "../kit";
import type { Device } from "./devices";
import { energyFindings, givesEnergy } from "./energy";
import type { MeteredLine, Site, Sums } from "./metered";
import { monthsName, type MonthColumn } from "./names";
import { isWithin, stretchesOf } from "./spans";
import { verdictRow, worstOf } from "./verdicts";

export const MONTHS_WIDTHS: readonly number[] = [
  20, 10, 12, 12, 8, 10, 12, 14, 12, 12, 12, 12, 11, 14, 54, 54,
];

type Key = MonthColumn | "yield" | "paired" | "balance";

interface Entry {
  readonly device: Device;
  readonly days: Period;
  /** The column of the calculation that it belongs to. */
  readonly column: number;
  readonly sums: Sums;
}

export interface Months {
  readonly columns: Refs<Key>;
  /** The worst verdict on the readings, and on the energy. */
  readonly verdicts: readonly [Ref, Ref];
  /** Over one device's rows within the days; undefined if it has none. */
  readonly own: (device: Device, days: Period) => ((key: Key) => Expression) | undefined;
  /** Over the rows within the days that meet the criteria, which are pairs as for SUMIFS. */
  readonly sum: (key: Key, from: Term, to: Term, ...criteria: Term[]) => Expression;
}

/** `own` holds the hours with readings of all the device's rows in this column of the calculation. */
function readingFindings({ device, sums }: Entry, row: Refs<Key>, own: Ref): Finding[] {
  const missing = {
    when: f`${row.covered}<${row.hours}`,
    verdict: "warning",
    says: f`ROUNDUP(${row.hours}-${row.covered},0)&" hours lack a reading"`,
  } as const;
  // Its invoice can stand in, which the sheet of electricity checks.
  if (device.kind === "import") return [missing];
  const [when, says] = sums.unfilled
    ? [f`${sums.unfilled}>0`, "enter each reading for just these days, or zeros"]
    : [f`SUM(${own})=0`, "enter the readings, or one row of zeros"];
  return [{ when, verdict: "incomplete", says }, missing];
}

/** `efficiencyOf` gives the symbol of a device's yearly efficiency, if it has one. */
export function fillMonths(
  sheet: Sheet,
  site: Site,
  lines: ReadonlyMap<Device, MeteredLine>,
  efficiencyOf: (device: Device) => string | undefined,
): Months {
  const { project, register } = site;
  const entries = [...lines].flatMap(([device, line]) =>
    stretchesOf(project, device.grain, device.service).map((days): Entry => ({
      device,
      days,
      column: columnOf(project, days.first),
      sums: line.sums(device, days),
    })),
  );
  const summed = (key: keyof Sums, heading: string, decimals = 3): Column<Key> => ({
    heading,
    ...amount(decimals),
    role: "formula",
    value: (_, index) => entries[index].sums[key] ?? null,
  });
  const alike = ({ device, column }: Entry, covered: Ref): Ref => {
    const isAlike = (other: Entry): boolean => other.device === device && other.column === column;
    return covered.rows(entries.findIndex(isAlike), entries.filter(isAlike).length);
  };
  const date = { ...DATE, align: "center" } as const;
  sheet.title("Each device, month by month");
  sheet.note(
    "Nothing is typed here. A month is cut in two where a monitoring period ends. The methane " +
      "sent is what was metered while the device ran, adjusted for late calibrations.",
  );
  const verdicts = [
    verdictRow(sheet, "Readings", () => worstOf(local.status, local.device), 9),
    verdictRow(sheet, "Energy against its gas", () => worstOf(local.balance, local.device), 9),
  ] as const;
  const local: Refs<Key> = table<Key>(sheet, {
    key: "months",
    rows: entries.length,
    rowKey: (index) => `${entries[index].device.name} ${entries[index].days.first}`,
    freeze: 1,
    columns: {
      device: { heading: "Device", value: (_, index) => entries[index].device.name },
      kind: { heading: "Kind", value: (_, index) => entries[index].device.kind },
      from: { heading: "First day", ...date, value: (_, index) => entries[index].days.first },
      to: { heading: "Last day", ...date, value: (_, index) => entries[index].days.last },
      hours: {
        heading: "Hours",
        ...amount(0),
        value: ({ from, to }) => f`(${to}-${from}+1)*${register.units.hoursPerDay}`,
      },
      covered: summed("covered", "With readings", 0),
      metered: summed("metered", "Metered\n(tCH4)"),
      late: summed("late", "Less, for late meters (tCH4)"),
      sent: summed("sent", "Sent\n(tCH4)"),
      destroyed: {
        ...summed("destroyed", "Destroyed\n(tCH4)"),
        value: ({ sent }, index) => {
          const { device, column, sums } = entries[index];
          const symbol = efficiencyOf(device);
          return (
            sums.destroyed ??
            (symbol ? f`${sent}*${project.symbols.formula(`{${symbol}}`, column)}` : null)
          );
        },
      },
      power: summed("power", "Electricity\n(MWh)"),
      heat: summed("heat", "Heat\n(GJ)"),
      yield: {
        heading: "Energy\n(GJ/tCH4)",
        ...amount(1),
        role: "formula",
        value: ({ metered, power, heat }, index) =>
          givesEnergy(entries[index].device)
            ? f`IF(${metered}>0,(${power}*${register.units.gjPerMwh}+${heat})/${metered},0)`
            : null,
      },
      paired: summed("paired", "Sent on days with energy (tCH4)"),
      status: {
        heading: "Readings",
        align: "center",
        role: "check",
        value: (row, index, { covered }) =>
          verdictOf(readingFindings(entries[index], row, alike(entries[index], covered))),
      },
      balance: {
        heading: "Energy against its gas",
        align: "center",
        role: "check",
        value: (row, index) => {
          const { device } = entries[index];
          return givesEnergy(device) ? verdictOf(energyFindings(project, device, row)) : null;
        },
      },
    },
  }).columns;
  const { yield: perTonne, paired, balance, ...published } = local;
  const named = Object.entries(published).map(([key, range]) => [
    key,
    sheet.book.name(monthsName(key as MonthColumn), range),
  ]);
  const columns: Refs<Key> = { ...Object.fromEntries(named), yield: perTonne, paired, balance };
  return {
    columns,
    verdicts,
    own: (device, days) => {
      const isOwn = (entry: Entry): boolean =>
        entry.device === device && isWithin(entry.days, days);
      const [first, count] = [entries.findIndex(isOwn), entries.filter(isOwn).length];
      return count > 0 ? (key) => f`SUM(${local[key].rows(first, count)})` : undefined;
    },
    sum: (key, from, to, ...criteria) =>
      f`SUMIFS(${[columns[key], ...criteria, columns.from]},">="&${from},${columns.to},"<="&${to})`,
  };
}
