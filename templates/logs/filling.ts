/** What an import does to one sheet of readings, which the devices behind one flow meter share. */
import { MINUTES_PER_HOUR } from "../../src/dates";
import { InputError } from "../../src/errors";
import { sum } from "../../src/series";
import { KG_PER_TONNE } from "../../src/units";
import type { LogHour, ReducedLog } from "../../logs";
import type { Block } from "../description";
import { loggedRows } from "./loggedRows";
import { daysOf } from "./placement";
import { conversionWarnings, readingsAmong, type LimitsBasis } from "./readingsOfLog";
import { readingsOfRow, totalOf, type LoggedRow, type RowReadings } from "./rowReadings";
import { runningShares, runningWarnings } from "./running";
import { AMOUNTS, headingOf, type ColumnKey, type Target } from "./target";
import { absentText, counted, daysText, massText, methaneKg } from "./wording";

export type SheetBlock = Block & { readonly sheet: string };

/** What becomes of rows that hold other readings. "fuller" replaces hours that the log has more of. */
export type FilledChoice = "keep" | "fuller" | "replace";

export interface Fed {
  readonly target: Target;
  readonly log: ReducedLog;
  readonly limits?: LimitsBasis;
}

/** The log's rows that already hold other readings. */
export interface Clash {
  readonly rows: number;
  /** Which they are, and their methane on the sheet and in the log. */
  readonly text: string;
  /** How many of them the log has more minutes of. */
  readonly fuller: number;
  /** How many of them the user's choice replaces. */
  readonly replaced: number;
}

export interface Filling {
  readonly target: Target;
  readonly written: readonly LogHour[];
  /** The sheet has a row for some of the log. */
  readonly fits: boolean;
  readonly replace: readonly SheetBlock[];
  readonly warnings: readonly string[];
  readonly clash?: Clash;
}

type Row = LoggedRow & { readonly readings: RowReadings };

/** A device's rows, and the columns that its log gives. The other columns are left alone. */
interface Draft extends Fed {
  readonly rows: readonly Row[];
  readonly keys: readonly ColumnKey[];
}

const heldAt = ({ columns }: Target, key: ColumnKey, index: number): unknown =>
  columns.get(key)?.values[index][0] ?? "";

function numberAt(target: Target, key: ColumnKey, index: number): number | undefined {
  const value = heldAt(target, key, index);
  return typeof value === "number" ? value : undefined;
}

/** A spreadsheet keeps 15 digits. */
const isSame = (held: unknown, value: number | string = ""): boolean =>
  typeof held === "number" && typeof value === "number"
    ? Math.abs(held - value) <= 1e-12 * Math.abs(value)
    : held === value;

const clashes = ({ target, keys }: Draft, { index, readings }: Row): boolean =>
  keys.some((key) => {
    const held = heldAt(target, key, index);
    return held !== "" && !isSame(held, readings[key]);
  });

/** An hour that was typed in without its minutes counts as whole. */
const isFuller = (target: Target, { hours, index }: Row): boolean =>
  target.grain === "hours" &&
  hours[0].minutesRecorded > (numberAt(target, "minutes_logged", index) ?? MINUTES_PER_HOUR);

function clashText({ target, keys }: Draft, filled: readonly Row[]): string {
  const hours = filled.flatMap((row) => row.hours);
  const count = counted(filled.length, target.grain === "hours" ? "hour" : "row");
  const text = `"${target.sheet}" already holds other readings in ${count} of the log (${daysText(daysOf(hours))})`;
  const amount = AMOUNTS.find((key) => keys.includes(key) && !key.startsWith("raw"));
  if (!amount) return `${text}.`;
  const kgPerUnit = (index: number): number =>
    amount === "tonnes" ? KG_PER_TONNE : (numberAt(target, "ch4", index) ?? 0) * target.density;
  const kg = sum(
    filled.map(({ index }) => (numberAt(target, amount, index) ?? 0) * kgPerUnit(index)),
  );
  return `${text}: ${massText(kg)} of methane, where the log has ${massText(methaneKg(hours, target.density))}.`;
}

/** A block for each column of each unbroken run of rows, so that a gap's cells stay untouched. */
function blocksFor({ target, keys }: Draft, rows: readonly Row[]): SheetBlock[] {
  const runs: Row[][] = [];
  for (const [at, row] of rows.entries()) {
    if (row.index === rows[at - 1]?.index + 1) runs[runs.length - 1].push(row);
    else runs.push([row]);
  }
  const columns = [...target.columns].filter(([key]) => keys.includes(key));
  return runs.flatMap((run) =>
    columns.map(([key, { sheet, area }]) => ({
      sheet,
      row: area.row + run[0].index,
      column: area.column,
      cells: run.map(({ readings }) => [readings[key] ?? null]),
    })),
  );
}

/** Records the temperature that the volumes are referred to, which the sheet then watches. */
function referenceRecord({ target, keys }: Draft): SheetBlock[] {
  const { imported, referenceC, columns, sheet } = target;
  const amount = AMOUNTS.find((key) => keys.includes(key));
  if (!imported || !amount || columns.has("temperature")) return [];
  const [[earlier]] = imported.values;
  const holdsFlows = columns.get(amount)?.values.some(([flow]) => flow !== "");
  if (typeof earlier === "number" && earlier !== referenceC && holdsFlows) {
    throw new InputError(
      `"${sheet}" holds volumes at ${earlier} °C, but T_ref is now ${referenceC} °C. Set it ` +
        "back, or clear the sheet's readings, and then import the log.",
    );
  }
  const { row, column } = imported.area;
  return [{ sheet: imported.sheet, row, column, cells: [[referenceC]] }];
}

function columnWarnings(draft: Draft): string[] {
  const { target, log, limits, keys, rows } = draft;
  if (rows.length === 0) return [];
  const isBurner = target.kind === "flare" || target.kind === "oxidiser";
  const readings = isBurner ? readingsAmong(target.columns.keys()) : [];
  const absent = [...target.columns.keys()].filter(
    (key) => !keys.includes(key) && !readings.some((one) => one === key),
  );
  const unplaced = [
    totalOf(log.hours, "energyMWh") && !keys.some((key) => key.endsWith("wh")) && "electricity",
    totalOf(log.hours, "heatGJ") && !keys.includes("heat") && "heat",
  ].filter((output) => typeof output === "string");
  return [
    ...absent.map((key) => absentText(headingOf(key))),
    ...unplaced.map((output) => `Its ${output} is not written, as its sheet has no such meter.`),
    ...conversionWarnings(log, { readings, limits }),
  ];
}

/** Two series for one flow meter would be written over each other. */
function checkOneMeter(line: readonly Fed[]): void {
  const metered = line.filter(({ log }) => totalOf(log.hours, "gasM3") !== undefined);
  const gasOf = ({ log }: Fed): number | undefined => totalOf(log.hours, "methaneM3");
  const other = metered.find(
    (one) => Math.abs((gasOf(one) ?? 0) / (gasOf(metered[0]) ?? 0) - 1) > 1e-9,
  );
  if (!other) return;
  throw new InputError(
    `${metered[0].target.name} and ${other.target.name} share the flow meter "${other.target.flowMeter}", but the log ` +
      "gives each its own gas. Send one series to both, or update the workbook to give each its own meter.",
  );
}

/** `line` is the devices of one sheet that have a log. A row is written for all of them or none. */
export function fillingsOf(line: readonly Fed[], choice?: FilledChoice): Filling[] {
  checkOneMeter(line);
  const sorted = line.map(({ target, log }) => loggedRows(target, log));
  const logged = sorted.flatMap(({ rows }) => rows);
  const shares = runningShares(logged);
  const idle = runningWarnings(line[0].target, logged);
  const drafts = line.map((fed, at): Draft => {
    const { target, limits } = fed;
    const rows = sorted[at].rows.map((row) => {
      const kept = target.shutOff ? (shares.get(row.index) ?? 1) : 1;
      return { ...row, readings: readingsOfRow(target, row, kept, limits) };
    });
    const isGiven = (key: ColumnKey): boolean =>
      rows.some(({ readings }) => readings[key] !== undefined);
    return { ...fed, rows, keys: [...target.columns.keys()].filter(isGiven) };
  });
  const filled = new Set(
    drafts.flatMap((draft) => draft.rows.flatMap((row) => (clashes(draft, row) ? row.index : []))),
  );
  return drafts.map((draft, at) => {
    const { target } = draft;
    const isWritten = (row: Row): boolean =>
      !filled.has(row.index) ||
      choice === "replace" ||
      (choice === "fuller" && isFuller(target, row));
    const written = draft.rows.filter(isWritten);
    const clashing = draft.rows.filter(({ index }) => filled.has(index));
    const clash = (): Clash => ({
      rows: clashing.length,
      text: clashText(draft, clashing),
      fuller: clashing.filter((row) => isFuller(target, row)).length,
      replaced: clashing.filter(isWritten).length,
    });
    return {
      target,
      written: written.flatMap(({ hours }) => hours),
      fits: draft.rows.length > 0,
      replace: [...blocksFor(draft, written), ...referenceRecord(draft)],
      warnings: [...sorted[at].warnings, ...columnWarnings(draft), ...idle],
      clash: clashing.length > 0 ? clash() : undefined,
    };
  });
}
