/** Finds the columns that hold the date and the time of day. */
import type { LogSettings } from "../settings";
import { says } from "../text/headings";
import { type CountedClock, countedClockIn } from "../text/stampReader";
import { CLOCK, countedStampIn, HALF_DAY, type Stamp, stampIn } from "../text/stamps";
import { type Doubts } from "./doubts";
import { askColumn, namedColumn, NO_COLUMN } from "./picking";
import type { Sample } from "./sample";

export interface TimeColumns {
  readonly dateColumn: number;
  readonly timeColumn?: number;
  readonly countedClock?: CountedClock;
  readonly halfDayColumn?: number;
}

const ROWS_TO_JUDGE = 24;

/** Cells from all through the column, blanks apart. */
function cellsOf({ rows }: Sample, column: number): string[] {
  const stride = Math.ceil(rows.length / ROWS_TO_JUDGE);
  const spread = rows.filter((_, index) => index % stride === 0 || index < 3);
  return spread.map(({ cells }) => cells[column] ?? "").filter((cell) => cell !== "");
}

function columnsWhere(sample: Sample, test: (cell: string) => unknown): number[] {
  return [...sample.headings.keys()].filter((column) => {
    const cells = cellsOf(sample, column);
    return cells.length > 0 && cells.filter(test).length >= cells.length / 2;
  });
}

const anyStampIn = (cell: string): Stamp | undefined => countedStampIn(cell) ?? stampIn(cell);

const hasClock = (sample: Sample, column: number): boolean =>
  cellsOf(sample, column).some((cell) => anyStampIn(cell)?.clock);

/** The columns that pass the test, or all of them if none does. */
function preferring(columns: number[], test: (column: number) => boolean): number[] {
  return columns.some(test) ? columns.filter(test) : columns;
}

/** Of a start and an end, the one that the user's stamps mark; of twins, the first. */
function narrowed(sample: Sample, columns: number[], { stamp }: LogSettings): number[] {
  const isEnd = (column: number): boolean => says(sample.headings[column], "end");
  const left = preferring(columns, (column) => isEnd(column) === (stamp === "end"));
  const [first, ...others] = left.map((column) => cellsOf(sample, column).join());
  return others.every((cells) => cells === first) ? left.slice(0, 1) : left;
}

function dateCandidates(sample: Sample): number[] {
  const isNamed = (column: number): boolean => says(sample.headings[column], "time");
  const isBare = (cell: string): boolean => /^\d+([.,]\d+)?$/.test(cell);
  const written = columnsWhere(sample, (cell) => !isBare(cell) && stampIn(cell)?.date);
  // A totaliser can look like a serial, so a bare number is a date only under a date's heading.
  const counted = columnsWhere(sample, (cell) => isBare(cell) && anyStampIn(cell)).filter(isNamed);
  const columns = preferring(written.length > 0 ? written : counted, isNamed);
  const changes = (column: number): boolean => new Set(cellsOf(sample, column)).size > 1;
  return preferring(columns, (column) => hasClock(sample, column) && changes(column));
}

function countedClockOf(sample: Sample, column: number): CountedClock | undefined {
  const cells = sample.rows.map((row) => row.cells[column] ?? "").filter((cell) => /\d/.test(cell));
  const fits = (spelling: CountedClock): boolean =>
    cells.length > 0 && cells.every((cell) => countedClockIn(cell, spelling) >= 0);
  const longest = Math.max(...cells.map(({ length }) => length));
  if (fits("fraction") && cells.some((cell) => /[.,]/.test(cell))) return "fraction";
  if (longest <= 2 && fits("hours")) return "hours";
  if (longest <= 4) return fits("hhmm") ? "hhmm" : undefined;
  return fits("hhmmss") ? "hhmmss" : undefined;
}

function timeCandidates(sample: Sample, dateColumn: number): number[] {
  const isNamed = (column: number): boolean => says(sample.headings[column], "time");
  const written = columnsWhere(sample, (cell) => cell.length > 2 && isClockAlone(stampIn(cell)));
  const counted = [...sample.headings.keys()].filter(
    (column) => column !== dateColumn && isNamed(column) && countedClockOf(sample, column),
  );
  const columns = preferring(written.length > 0 ? written : counted, isNamed);
  return preferring(columns, (column) => !says(sample.headings[column], "running"));
}

const isClockAlone = (stamp?: Stamp): boolean => stamp !== undefined && stamp.date === undefined;

function stampColumnsOf(
  sample: Sample,
  settings: LogSettings,
  doubts: Doubts,
): TimeColumns | undefined {
  const pick = (role: "date" | "time", candidates: () => number[]): number | undefined => {
    const name = settings.columns?.[role];
    if (name !== undefined) return namedColumn(sample, role, name, doubts);
    const columns = narrowed(sample, candidates(), settings);
    if (columns.length === 1) return columns[0];
    askColumn(sample, role, columns, doubts);
    return undefined;
  };
  const dateColumn = pick("date", () => dateCandidates(sample));
  if (dateColumn === undefined) return undefined;
  const named = settings.columns?.time;
  if (named === NO_COLUMN || (named === undefined && hasClock(sample, dateColumn))) {
    return { dateColumn };
  }
  const candidates = timeCandidates(sample, dateColumn);
  const isMidnight = cellsOf(sample, dateColumn).some((cell) => stampIn(cell)?.clock === 0);
  if (named === undefined && candidates.length === 0 && isMidnight) return { dateColumn };
  const timeColumn = pick("time", () => candidates);
  if (timeColumn === undefined) return undefined;
  if (timeColumn === dateColumn) return { dateColumn };
  return { dateColumn, timeColumn, countedClock: countedClockOf(sample, timeColumn) };
}

export function timeColumnsOf(
  sample: Sample,
  settings: LogSettings,
  doubts: Doubts,
): TimeColumns | undefined {
  const columns = stampColumnsOf(sample, settings, doubts);
  if (!columns) return undefined;
  const clockColumn = columns.timeColumn ?? columns.dateColumn;
  // A column of shifts may hold AM and PM too, beside a 24-hour clock.
  const isOnDial = sample.rows.every(({ cells }) => {
    const clock = CLOCK.exec(cells[clockColumn] ?? "");
    return !clock || (Number(clock[1]) >= 1 && Number(clock[1]) <= 12);
  });
  const halves = columnsWhere(sample, (cell) => HALF_DAY.test(cell));
  const isSplit = halves.includes(clockColumn + 1) && !columns.countedClock && isOnDial;
  return isSplit ? { ...columns, halfDayColumn: clockColumn + 1 } : columns;
}
