/** The site at a glance: its devices, their methane, energy and data by month, and their checks. */
import { monthsOf, type Period } from "../hours/period";
import {
  amount,
  checkRows,
  f,
  percent,
  table,
  verdictOf,
  type Check,
  type Column,
  type Expression,
  type Kind,
  type Ref,
  type Sheet,
  type SheetOptions,
  type Table,
} from "../kit";
import { reasonTable } from "../hours/months";
import type { Device } from "./devices";
import type { MeteredLine, Site } from "./metered";
import type { Months } from "./months";
import { DEVICES_NAME, LISTED, POOR_COVERAGE, type ListedDevice } from "./names";
import { verdictRow, worstOf } from "./verdicts";

const TEXT_COLUMNS = 9;

const HEADINGS: Readonly<Record<keyof ListedDevice, string>> = {
  name: "Device",
  kind: "Kind",
  grain: "Data by",
  flowMeter: "Flow meter",
  analyser: "Analyser",
  prefix: "Its names start with",
};

export function glanceOptions(devices: readonly Device[]): SheetOptions {
  const count = Math.max(TEXT_COLUMNS, devices.length + 2);
  const widths = Array.from({ length: count }, (_, index) => (index === 0 ? 20 : 14));
  return { widths, mergedColumns: TEXT_COLUMNS };
}

/** Hands back their names. */
function deviceList(sheet: Sheet, devices: readonly Device[]): Ref {
  sheet.section("Devices");
  const specs = LISTED.map((key): [string, Column<string>] => [
    key,
    { heading: HEADINGS[key], value: (_, index) => devices[index][key] || null },
  ]);
  const { columns } = table<string>(sheet, {
    rows: devices.length,
    rowKey: (index) => devices[index].name,
    columns: Object.fromEntries(specs),
  });
  sheet.book.name(DEVICES_NAME, columns.name.to(columns.prefix));
  return columns.name;
}

interface Matrix extends Kind {
  readonly title: string;
  readonly name: string;
  readonly devices: readonly Device[];
  /** `sum` adds a column of the months for one device and some days. */
  readonly figure: (
    sum: (key: "sent" | "power" | "heat" | "hours" | "covered") => Expression,
  ) => Expression;
}

/** A row for each month and a column for each device. Data by year have only their total. */
function matrix(sheet: Sheet, { project }: Site, months: Months, spec: Matrix): Table<string> {
  const { title, name, devices, figure, numberFormat, align } = spec;
  const rows = monthsOf({ first: project.firstDay, last: project.lastDay });
  sheet.section(title);
  const top = sheet.cursor;
  const columnOf = (device: Device): [string, Column<string>] => {
    const over = (days: Period): Expression | null => {
      const sum = months.own(device, days);
      return sum ? figure(sum) : null;
    };
    const column: Column<string> = {
      heading: device.name,
      numberFormat,
      align,
      role: "formula",
      value: (_, index) => (device.grain === "years" ? null : over(rows[index])),
      total: () => over(device.service),
    };
    return [`of ${device.name}`, column];
  };
  const month: Column<string> = {
    heading: "Month",
    numberFormat: "yyyy-mm",
    align: "left",
    value: (_, index) => rows[index].first,
    total: () => "All",
  };
  const columns = Object.fromEntries([["month", month], ...devices.map(columnOf)]);
  const written = table<string>(sheet, { rows: rows.length, columns });
  sheet.book.name(name, sheet.ref(top + 1, 0, rows.length + 1, devices.length + 1));
  return written;
}

/** Hands back each device's coverage over all its days. */
function matrices(sheet: Sheet, site: Site, months: Months, devices: readonly Device[]): Ref {
  const coverage = matrix(sheet, site, months, {
    title: "Hours with all their readings",
    name: "Site_coverage",
    devices,
    ...percent(1),
    figure: (sum) => f`${sum("covered")}/${sum("hours")}`,
  });
  const [first, last] = [devices[0], devices[devices.length - 1]].map(({ name }) => `of ${name}`);
  const shares = coverage.columns[first].to(coverage.totals[last]);
  const share = shares.cell(0);
  sheet.highlight(shares, f`AND(${share}<>"",${share}<${POOR_COVERAGE})`, "bad");
  sheet.highlight(shares, f`AND(${share}>=${POOR_COVERAGE},${share}<1)`, "warning");
  const amounts = [
    ["sent", "Methane sent (tCH4)", "Site_methane", devices.filter(({ gas }) => gas)],
    [
      "power",
      "Electricity (MWh)",
      "Site_electricity",
      devices.filter(({ outputs }) => outputs.includes("power")),
    ],
    ["heat", "Heat (GJ)", "Site_heat", devices.filter(({ outputs }) => outputs.includes("heat"))],
  ] as const;
  for (const [key, title, name, some] of amounts) {
    if (some.length === 0) continue;
    matrix(sheet, site, months, {
      title,
      name,
      devices: some,
      ...amount(1),
      figure: (sum) => sum(key),
    });
  }
  return coverage.totals[first].to(coverage.totals[last]).fixed;
}

function largestGap(coverage: Ref, names: Ref): Expression {
  const least = f`MIN(${coverage})`;
  const name = f`INDEX(${names},MATCH(${least},${coverage},0))`;
  const says = f`${name}&" lacks the most: "&ROUNDUP(100*(1-${least}),1)&"% of its hours"`;
  return verdictOf([{ when: f`${least}<1`, verdict: "warning", says }]);
}

/** Hands back the worst verdict on the devices' sheets, and each one. */
export function fillGlance(
  sheet: Sheet,
  site: Site,
  months: Months,
  lines: ReadonlyMap<Device, MeteredLine>,
): { verdict: Ref; verdicts: Ref } {
  const devices = [...lines.keys()];
  const sheets = [...new Set(lines.values())];
  sheet.title("The site at a glance");
  sheet.note("Nothing is typed here. To add a device or later days, use Update this workbook.");
  verdictRow(sheet, "Missing readings", () => largestGap(coverage, names), TEXT_COLUMNS - 2);
  const subjects = (): Ref => sheet.ref(verdicts.area.row, 0, verdicts.area.rows).fixed;
  const verdict = verdictRow(
    sheet,
    "The devices' sheets",
    () => worstOf(verdicts, subjects()),
    TEXT_COLUMNS - 2,
  );
  const coverage: Ref = matrices(sheet, site, months, devices);
  const names: Ref = deviceList(sheet, devices);
  for (const { hours } of sheets)
    if (hours) reasonTable(sheet, hours, `${hours.stream.name}: hours by reason`);
  sheet.section("Checks");
  const checks: Check[] = sheets.flatMap((line) => line.checks);
  const verdicts: Ref = checkRows(sheet, checks, [4, TEXT_COLUMNS - 4]);
  return { verdict, verdicts };
}
