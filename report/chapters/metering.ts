/** The devices and their meters, the data that they gave, and the logs that it came from. */
import { serialOfIso } from "../../src/dates";
import type { Project } from "../../templates/frame/project";
import { DEVICES_NAME, METERS_NAME } from "../../templates/site/names";
import { isBlank, type Grid } from "../cells";
import { cited } from "../citation";
import { heading, paragraph, type Block, type Figure, type Line } from "../content";
import { overlaps, type Scope } from "../scope";
import { aroundNames, exhibit, narrowed } from "./exhibits";
import { readingsSection } from "./readings";

const MONTH_COLUMNS = [
  "device",
  "from",
  "to",
  "hours",
  "covered",
  "sent",
  "destroyed",
  "power",
  "heat",
];
const CHECKSUM = "SHA-256";
export const LATE_RULE =
  "From the day when a calibration fell due to the day when it was made, the meter's readings " +
  "are adjusted by the larger of the permitted and the measured error";

const named = ({ cells }: Scope, name: string): Grid | undefined => cells.grid(cells.named(name));

function where(
  grid: Grid | undefined,
  keeps: (row: readonly Figure[]) => boolean,
): Grid | undefined {
  return grid && { ...grid, rows: grid.rows.filter(keeps) };
}

/** The last one before the report's days, and those that fell due within them. */
export function calibrationsIn({ days }: Scope, grid: Grid | undefined): Grid | undefined {
  const dueOf = ([due]: readonly Figure[]): number =>
    typeof due.value === "number" ? due.value : Infinity;
  const doneOf = (row: readonly Figure[]): number => dueOf(row.slice(1));
  const dated = grid?.rows.filter((row) => Math.min(dueOf(row), doneOf(row)) <= days.to) ?? [];
  const last = Math.max(...dated.map(doneOf).filter((done) => done < days.from));
  return grid && { ...grid, rows: dated.filter((row) => doneOf(row) >= last) };
}

interface Meter {
  readonly row: readonly Figure[];
  readonly calibrations?: Grid;
}

function metersOf(scope: Scope): Meter[] {
  return (named(scope, METERS_NAME)?.rows ?? []).map((row, index) => ({
    row,
    calibrations: calibrationsIn(scope, named(scope, `Meter${index + 1}_calibrations`)),
  }));
}

/** For a parameter's table: each meter by its name, with its serial number and calibrations. */
export function meterLines(scope: Scope): ReadonlyMap<string, Line> {
  const lines = metersOf(scope).map(
    ({ row: [name, , , serial, accuracy], calibrations }): [string, Line] => {
      const dates = (calibrations?.rows ?? [])
        .map(([, done]) => done)
        .filter((done) => !isBlank(done));
      const line = cited(
        name,
        ", serial number ",
        isBlank(serial) ? { placeholder: "its serial number" } : serial,
        ...(isBlank(accuracy) ? [] : [", accuracy ", accuracy]),
        ".\n",
        ...(dates.length > 0
          ? dates.flatMap((done, index) => [index > 0 ? ", " : "Calibrated on ", done])
          : ["No calibration is on record"]),
        ".",
      );
      return [name.text, line];
    },
  );
  return new Map(lines);
}

function calibrationsSection(scope: Scope): Block[] {
  const meters = metersOf(scope);
  const headings = meters[0]?.calibrations?.headings ?? [];
  const all = meters.flatMap(({ row: [name], calibrations }) =>
    (calibrations?.rows ?? []).map((row) => ({ meter: name.text, row })),
  );
  const late = all.filter(({ row }) => {
    const [due, done] = row;
    return (
      Number(row[headings.indexOf("Error while late")].value) > 0 && overlaps(scope, due, done)
    );
  });
  const lacking = meters.flatMap(({ row: [name], calibrations }) =>
    calibrations?.rows.length ? [] : name.text,
  );
  const table = (caption: string, records: typeof all): Block[] =>
    exhibit(
      caption,
      { headings, rows: records.map(({ row }) => row) },
      { labels: ["Meter", ...records.map(({ meter }) => meter)] },
    );
  return [
    heading(2, "Calibrations"),
    ...table("Calibrations that bear on this monitoring period", all),
    paragraph(
      late.length === 0
        ? `No ${all.length > 0 ? "late " : ""}calibration is on record for this period.`
        : `${LATE_RULE}, in the direction that claims less.`,
    ),
    ...table("Late calibrations", late),
    ...(all.length > 0 && lacking.length > 0
      ? [paragraph(`No calibration is on record for: ${lacking.join(", ")}.`)]
      : []),
  ];
}

/** Option B.1's measurements, on the sheet of meters. */
export function campaignTables(scope: Scope, sheetKey: string): Block[] {
  const { cells } = scope;
  return [...cells.tables(sheetKey)]
    .filter(([key]) => key.includes(" campaigns from "))
    .flatMap(([key, region]) => exhibit(aroundNames(scope, key), cells.grid(region)));
}

function flaresSection(scope: Scope, devices: Grid): Block[] {
  const rules = devices.rows.flatMap(([name]) => {
    const rule = scope.cells.startingWith(`${name.text} hours`, "Flare tool");
    return rule ? [paragraph(...cited(name, ". ", rule))] : [];
  });
  if (rules.length === 0) return [];
  return [heading(2, "Efficiency of the flares"), ...rules, ...campaignTables(scope, "Meters")];
}

function deviceMonths(scope: Scope): Grid | undefined {
  const { cells } = scope;
  const regions = MONTH_COLUMNS.flatMap((column) => cells.named(`Site_months_${column}`) ?? []);
  if (regions.length < MONTH_COLUMNS.length) return undefined;
  const rowAt = (index: number): Figure[] =>
    regions.map(({ sheet, area }) =>
      cells.figure({ sheet, row: area.row + index, column: area.column }),
    );
  const rows = Array.from({ length: regions[0].area.rows }, (_, index) => rowAt(index));
  return {
    headings: regions.flatMap((region) => cells.grid(region)?.headings ?? []),
    rows: rows.filter(
      ([, from, to]) => typeof from.value === "number" && overlaps(scope, from, to),
    ),
  };
}

/** Without an invoice, the sheet's "OK" would read as a cross-check that was made. */
function electricityTable(scope: Scope, flow: "supplied" | "drawn"): Block[] {
  const grid = where(named(scope, `Site_${flow}`), ([from, to]) => overlaps(scope, from, to));
  if (!grid) return [];
  const invoiced = grid.headings.findIndex((title) => title.startsWith("Invoiced"));
  return grid.rows.some((row) => !isBlank(row[invoiced]))
    ? exhibit(`Electricity ${flow}, against the invoices`, grid)
    : exhibit(
        `Electricity ${flow}. No invoice is entered`,
        narrowed(grid, (title) => title !== "Cross-check"),
      );
}

function coverageSection(scope: Scope): Block[] {
  const months = deviceMonths(scope);
  if (!months) return [];
  const isCoverage = (column: number): boolean => column <= MONTH_COLUMNS.indexOf("covered");
  const gaps = where(
    months,
    ([, , , hours, covered]) => Number(covered.value) < Number(hours.value),
  );
  const gapTable = exhibit(
    "Months in which a device lacks readings",
    gaps && narrowed(gaps, (_, column) => isCoverage(column)),
  );
  return [
    heading(2, "Monitored data and coverage"),
    ...exhibit("Each device, month by month", months),
    ...electricityTable(scope, "supplied"),
    ...electricityTable(scope, "drawn"),
    heading(2, "Gaps"),
    paragraph(
      gapTable.length > 0
        ? "No gap is filled. An hour without its readings is not credited."
        : "Every device has its readings for every hour.",
    ),
    ...gapTable,
    ...(gapTable.length > 0 ? [paragraph({ placeholder: "the cause of each gap" })] : []),
  ];
}

/** Each import leaves a table of its files, on a sheet that is no part of the template. */
function loggedFiles(scope: Scope): Grid {
  const { cells, days } = scope;
  const own = new Set(cells.record.sheets.map(({ name }) => name));
  const rows = cells.snapshot.sheets
    .filter(({ name }) => !own.has(name))
    .flatMap(({ name, rows: count, columns, value }) => {
      const top = Array.from({ length: count }, (_, row) => row).find(
        (row) => value(row, 0) === "File",
      );
      const headings =
        top === undefined ? [] : cells.row(name, top, columns).map(({ text }) => text);
      if (top === undefined || !headings.includes(CHECKSUM)) return [];
      const picks = [
        0,
        ...["First", "Last", CHECKSUM].map((word) =>
          headings.findIndex((text) => text.startsWith(word)),
        ),
      ];
      const found: Figure[][] = [];
      for (let row = top + 1; value(row, 0) !== null; row++) {
        found.push(picks.map((column) => cells.figure({ sheet: name, row, column })));
      }
      return found;
    });
  const dayOf = ({ text }: Figure): number | undefined => serialOfIso(text.slice(0, 10));
  return {
    headings: ["File", "First timestamp", "Last timestamp", CHECKSUM],
    rows: rows.filter(
      ([, first, last]) =>
        (dayOf(first) ?? -Infinity) <= days.to + 1 && (dayOf(last) ?? Infinity) >= days.from,
    ),
  };
}

export function logsSection(scope: Scope): Block[] {
  const files = exhibit("Logger files and their checksums", loggedFiles(scope));
  return [
    heading(2, "Logger files"),
    ...(files.length > 0
      ? files
      : [
          paragraph("The workbook records no imported logger file for these days. ", {
            placeholder: "where the readings come from",
          }),
        ]),
  ];
}

export function meteringChapter(scope: Scope, project: Project): Block[] {
  const devices = named(scope, DEVICES_NAME);
  if (!scope.isMonitoring) return [];
  if (!devices) {
    return [
      heading(1, "Metering and data"),
      paragraph(
        "The monitored values were entered by year, so the workbook holds no meters or hours.",
      ),
      paragraph({
        placeholder: "the meters and their calibrations, the coverage of the data, and any gaps",
      }),
    ];
  }
  return [
    heading(1, "Metering and data"),
    heading(2, "Devices and meters"),
    ...exhibit(
      "Devices",
      narrowed(devices, (_, column) => column < devices.headings.length - 1),
    ),
    ...exhibit("Register of meters", named(scope, METERS_NAME)),
    ...calibrationsSection(scope),
    ...readingsSection(project),
    ...flaresSection(scope, devices),
    ...coverageSection(scope),
    ...logsSection(scope),
  ];
}
