/** The sheet of readings of every device but a flare or an oxidiser by the hour, at any grain. */
import { HOURS_PER_DAY } from "../../src/dates";
import { countAccepted } from "../frame/entries";
import { conditionsRow, HEAD_COLUMNS, spikeRow } from "../hours/head";
import { during } from "../hours/hourSheet";
import { checkHoursPeriod, type Period } from "../hours/period";
import { NO_SPILL } from "../hours/stream";
import {
  cell,
  DATE,
  f,
  HOUR,
  joined,
  table,
  type Check,
  type Column,
  type Expression,
  type Ref,
  type Sheet,
} from "../kit";
import { isCoarse, readsVolume, type Device, type Line } from "./devices";
import { givesEnergy, peakCheck } from "./energy";
import type { ExampleRow } from "./example";
import {
  LedgerFormulas,
  ownHeading,
  ownKey,
  type Conditions,
  type Derived,
  type Rows,
} from "./ledgerFormulas";
import type { MeteredLine, Site, Sums } from "./metered";
import { deviceName } from "./names";
import {
  DEVICE_READINGS,
  efficiencyReadings,
  gasReadings,
  loggedReading,
  nameKey,
  outputReading,
  runReading,
  type DeviceReading,
} from "./readings";
import { isWithin, keyOf, spansOf } from "./spans";

/** A month of hours. With five readings a row, a call stays far below 10,000 cells. */
const ROWS_PER_CALL = 744;

/** A typed column, and the devices that read it. */
interface Typed {
  readonly key: string;
  readonly reading: DeviceReading;
  readonly devices: Line;
}

function typedOf(line: Line): Typed[] {
  const [lead] = line;
  const shared = (reading: DeviceReading): Typed => ({ key: reading, reading, devices: line });
  const own = (device: Device, reading: DeviceReading): Typed => ({
    key: ownKey(line, device, reading),
    reading,
    devices: [device],
  });
  return [
    ...[loggedReading(lead), ...gasReadings(lead), ...efficiencyReadings(lead)].map(shared),
    ...(lead.runs ? line.map((device) => own(device, runReading(device))) : []),
    ...(["power", "heat"] as const).flatMap((output) =>
      line
        .filter(({ outputs }) => outputs.includes(output))
        .map((device) => own(device, outputReading(device, output))),
    ),
  ];
}

function noteOf(line: Line): string {
  const [{ gas, runs, shutOff, grain, kind }] = line;
  return [
    isCoarse(line[0]) &&
      "Enter what was measured on each row's own days: an amount is never shared out over days.",
    kind === "import"
      ? "A row without a reading needs its month's invoice."
      : "A row that lacks a reading is not credited.",
    gas &&
      gas !== "tonnes" &&
      grain !== "hours" &&
      "The concentration is the mean weighted by volume.",
    runs &&
      (shutOff
        ? "Gas counts in each row with running time, as a valve shuts it off."
        : "Gas counts in proportion to the running time."),
    kind === "engine" && "An engine whose electricity meter shows 0 did not run.",
    line.length > 1 && "The gas is shared out by each device's output, or else its running time.",
    kind === "flare" && "The share destroyed counts the hours in which the flare tool gives 0%.",
    grain === "hours" && "Each day's sums stand beside its first hour.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** Counts what validation would have refused had it not been pasted, and times that cannot be. */
function impossibleIn(
  { key, reading, devices: [device] }: Typed,
  all: Rows,
  formulas: LedgerFormulas,
): Expression {
  const [column, logged] = [all[key], all[loggedReading(device)]];
  const overlong = (): Expression => f`SUMPRODUCT((${logged}<>"")*(${column}>${logged}))`;
  const further: Partial<Record<DeviceReading, () => Expression>> = {
    hours_logged: () => f`SUMPRODUCT(--(${column}>${formulas.lengthOf(all)}))`,
    minutes_run: overlong,
    hours_run: () => f`${overlong()}+SUMPRODUCT(--(${column}>${formulas.lengthOf(all)}))`,
    share_destroyed: () => f`COUNTIFS(${column},">"&${device.mostShare + 1e-9})`,
  };
  const isAmount = ["flow", "volume", "tonnes", "kwh", "mwh", "heat"].includes(reading);
  const unlogged = f`SUMPRODUCT((${logged}<>"")*(${logged}=0)*(${column}>0))`;
  const more = further[reading]?.() ?? (isAmount ? unlogged : undefined);
  const refused = f`COUNTA(${column})-${countAccepted(column, DEVICE_READINGS[reading])}`;
  return more ? joined("+", [refused, more]) : refused;
}

function impossibleRow(sheet: Sheet, line: Line, counts: readonly (() => Expression)[]): Check {
  const [{ name, grain, kind, mostShare }] = line;
  const label = cell("label", "Impossible entries", { span: grain === "hours" ? 1 : 2 });
  const cells = sheet.row([
    label,
    ...counts.map((count) => cell("formula", count, { numberFormat: "0" })),
  ]);
  const range = cells[1].to(cells[cells.length - 1]);
  sheet.highlight(range, f`${cells[1]}>0`, "bad");
  const beyond =
    kind === "flare"
      ? `a share above the ${Number((mostShare * 100).toFixed(2))}% that its type allows`
      : "more time than the row has or logged";
  const says = `the counts above the readings show text, a value out of range, or ${beyond}`;
  return {
    label: `${name}: every entry is possible`,
    findings: [{ when: f`SUM(${range.fixed})>0`, verdict: "fail", says }],
  };
}

function timeColumns({ grain }: Device, spans: readonly Period[]): Record<string, Column<string>> {
  if (grain === "hours") {
    const value = (_: unknown, index: number): number => spans[0].first + index / HOURS_PER_DAY;
    return { hour: { heading: "Hour starting", ...HOUR, value } };
  }
  const date = { ...DATE, align: "left" } as const;
  return {
    from: { heading: "First day", ...date, value: (_, index) => spans[index].first },
    to: { heading: "Last day", ...date, value: (_, index) => spans[index].last },
  };
}

function typedColumns(
  { example }: Site,
  line: Line,
  spans: readonly Period[],
): [string, Column<string>][] {
  const [{ grain, service }] = line;
  const rowOf = (device: Device, index: number): ExampleRow | undefined =>
    grain === "hours"
      ? example?.row(line, device, service, index, 1)
      : example?.row(line, device, spans[index]);
  const examples = new Map(
    line.map((device): [Device, (ExampleRow | undefined)[]] => [device, []]),
  );
  return typedOf(line).map(({ key, reading, devices }) => {
    const { heading, ...kind } = DEVICE_READINGS[reading];
    const rows = examples.get(devices[0]) ?? [];
    const column: Column<string> = {
      ...kind,
      heading: devices === line ? heading : ownHeading(line, devices[0], heading),
      role: isCoarse(line[0]) && reading !== "hours_logged" ? "input" : "optional",
      value:
        example && ((_, index) => (rows[index] ??= rowOf(devices[0], index))?.[reading] ?? null),
    };
    return [key, column];
  });
}

function derivedColumn(
  { key, per, formula, ...style }: Derived,
  rowsPerSpan: number,
): [string, Column<string>] {
  const step = { row: 1, span: rowsPerSpan, call: ROWS_PER_CALL }[per];
  const value: Column<string>["value"] = (row, offset, all) => {
    if (step === 1) return formula(row);
    if (offset % step > 0) return null;
    return formula(during(all, { offset, hours: Math.min(step, all[key].area.rows - offset) }));
  };
  return [key, { ...style, role: "formula", value }];
}

/** A device's share of its line's gas: by output if every device has that meter, else by time. */
function shareOf(line: Line, device: Device, rows: Rows): Expression {
  const output = device.outputs.find((one) => line.every(({ outputs }) => outputs.includes(one)));
  const key = output ? `${output}_counted` : runReading(device);
  const all = rows[key].to(rows[ownKey(line, line[line.length - 1], key)]);
  return f`IF(SUM(${all})>0,SUM(${rows[ownKey(line, device, key)]})/SUM(${all}),1/COLUMNS(${all}))`;
}

function sumsOf(line: Line, device: Device, rows: Rows): Sums {
  const total = (column?: Ref): Expression | undefined => column && f`SUM(${column})`;
  const own = (key: string): Ref => rows[ownKey(line, device, key)];
  const gas = (sum?: Expression): Expression | undefined =>
    sum && line.length > 1 ? f`${sum}*${shareOf(line, device, rows)}` : sum;
  const paired = (): Expression =>
    f`SUMIF(${own(`${device.outputs[0]}_counted`)},">0",${rows.sent})`;
  return {
    covered: f`SUM(${own("covered")})`,
    unfilled: isCoarse(device) ? f`COUNTIF(${own("covered")},0)` : undefined,
    metered: gas(total(rows.metered)),
    sent: gas(total(rows.sent)),
    late: gas(rows.sent && f`SUM(${rows.running ?? rows.metered})-SUM(${rows.sent})`),
    paired: givesEnergy(device) ? gas(paired()) : undefined,
    destroyed: total(rows.destroyed),
    power: total(own("power_counted")),
    heat: total(own("heat_counted")),
  };
}

function wholenessChecks(name: string, all: Rows, calls: readonly Derived[]): Check[] {
  const time = all.hour ?? all.from;
  const rows = {
    when: f`ROWS(${time})<>${time.area.rows}`,
    verdict: "fail",
    says: "rows were added or deleted; undo that, and update the workbook to change its days",
  } as const;
  return [
    { label: `${name}: every row is there, once`, findings: [rows] },
    ...calls.map(({ key, heading }): Check => ({
      label: `${name}: the column "${heading}" is calculated`,
      findings: [
        {
          when: f`ISERROR(SUM(${all[key]}))`,
          verdict: "fail",
          says: "a reading was refused; the error gives the reason",
        },
        { when: f`COUNT(${all[key]})<ROWS(${all[key]})`, verdict: "fail", says: NO_SPILL },
      ],
    })),
  ];
}

export function addLedger(site: Site, line: Line): MeteredLine {
  const { book, symbols } = site.project;
  const [{ name, grain, kind, service }] = line;
  if (grain === "hours") checkHoursPeriod(service);
  const spans = spansOf(site.project, grain, service);
  const rowsPerSpan = grain === "hours" ? HOURS_PER_DAY : 1;
  const formulas = new LedgerFormulas(line, site.register, () => conditions as Conditions);
  const [times, typed, derived] = [timeColumns(line[0], spans), typedOf(line), formulas.columns()];
  const columns = [
    ...Object.entries(times),
    ...typedColumns(site, line, spans),
    ...derived.map((column) => derivedColumn(column, rowsPerSpan)),
  ];
  const widths = Array.from({ length: Math.max(HEAD_COLUMNS, columns.length) }, (_, index) =>
    index === 0 ? 18 : 14,
  );
  const sheet = book.sheet(`${name} ${grain}`, {
    widths,
    mergedColumns: HEAD_COLUMNS,
    marksRefused: true,
  });
  sheet.title(`${line.length > 1 ? line[0].flowMeter : name}, by ${grain.slice(0, -1)}`);
  sheet.note(noteOf(line));
  if (grain !== "hours") sheet.sourceRow(2);
  const volumes = { referenceC: symbols.formula("{T_ref}"), density: symbols.formula("{ρ_CH4}") };
  const prefixes = line.map(({ prefix }) => prefix);
  const conditions = readsVolume(line[0])
    ? conditionsRow(sheet, name, prefixes, volumes)
    : undefined;
  const [, amount] = typed;
  const unit = /\((.*)\)/.exec(DEVICE_READINGS[amount.reading].heading)?.[1] ?? "";
  const hasLikeRows = !isCoarse(line[0]) && kind !== "import";
  const spike = hasLikeRows ? spikeRow(sheet, name, unit, () => all[amount.key]) : undefined;
  const impossible = impossibleRow(
    sheet,
    line,
    typed.map((column) => () => impossibleIn(column, all, formulas)),
  );
  const { columns: all, row }: ReturnType<typeof table<string>> = table(sheet, {
    key: "readings",
    rows: spans.length * rowsPerSpan,
    rowKey: grain === "hours" ? undefined : (index) => keyOf(spans[index]),
    columns: Object.fromEntries(columns),
    freeze: 1,
  });
  for (const { key } of derived.filter((column) => column.key.endsWith("_factor"))) {
    sheet.highlight(all[key], f`AND(${row(0)[key]}<>"",${row(0)[key]}<>1)`, "warning");
  }
  for (const key of Object.keys(times))
    prefixes.forEach((prefix) => book.name(deviceName(prefix, key), all[key]));
  for (const { key, reading, devices } of typed) {
    devices.forEach((device) =>
      book.name(deviceName(device.prefix, nameKey(device, reading)), all[key]),
    );
  }
  const calls = derived.filter(({ per }) => per === "call");
  const peaks = line.filter(givesEnergy).flatMap((device) =>
    device.outputs.map((output) => {
      const energy = all[ownKey(line, device, `${output}_counted`)];
      return peakCheck(site.project, device, output, { energy, methane: all.metered });
    }),
  );
  return {
    checks: [
      impossible,
      ...(hasLikeRows ? peaks : []),
      ...[spike, conditions?.check].flatMap((check) => check ?? []),
      ...wholenessChecks(name, all, calls),
    ],
    sums: (device, days) => {
      const offset = spans.findIndex((span) => isWithin(span, days)) * rowsPerSpan;
      const hours = spans.filter((span) => isWithin(span, days)).length * rowsPerSpan;
      return sumsOf(line, device, during(all, { offset, hours }));
    },
  };
}
