/** Finds the columns that hold the date and the time of day. */
import { InputError } from "../../src/errors";
import type { FormSettings } from "../settings";
import { namesQuantity, says } from "../text/headings";
import { type CountedClock, countedClockIn, type TimeColumns } from "../text/timestampReader";
import {
  CLOCK,
  countedTimestampIn,
  HALF_DAY,
  type Timestamp,
  timestampIn,
  zoneIn,
} from "../text/timestamps";
import { plainWords } from "../text/unitNames";
import { type Doubts, quoted } from "./doubts";
import { askColumn, columnsOf, matching, NO_COLUMN, noSuchColumn } from "./picking";
import { type Sample, textsOf } from "./sample";

const ROWS_TO_JUDGE = 24;

/** Cells from all through the column, blanks apart. */
function cellsOf(sample: Sample, column: number): string[] {
  const cells = textsOf(sample, column);
  const stride = Math.ceil(cells.length / ROWS_TO_JUDGE);
  return cells.filter((_, index) => index % stride === 0 || index < 3);
}

function columnsWhere(sample: Sample, test: (cell: string) => unknown): number[] {
  return [...sample.headings.keys()].filter((column) => {
    const cells = cellsOf(sample, column);
    return cells.length > 0 && cells.filter(test).length >= cells.length / 2;
  });
}

const anyTimestampIn = (cell: string): Timestamp | undefined =>
  countedTimestampIn(cell) ?? timestampIn(cell);

const hasClock = (sample: Sample, column: number): boolean =>
  cellsOf(sample, column).some((cell) => anyTimestampIn(cell)?.clock);

/** The columns that pass the test, or all of them if none does. */
function preferring(columns: number[], test: (column: number) => boolean): number[] {
  return columns.some(test) ? columns.filter(test) : columns;
}

/** Of a start and an end, the one that the user's timestamps mark; of twins, the first. */
function narrowed(sample: Sample, columns: number[], { stamp }: FormSettings): number[] {
  const isEnd = (column: number): boolean => says(sample.headings[column], "end");
  const left = preferring(columns, (column) => isEnd(column) === (stamp === "end"));
  const [first, ...others] = left.map((column) => cellsOf(sample, column).join());
  return others.every((cells) => cells === first) ? left.slice(0, 1) : left;
}

function dateColumns(sample: Sample): number[] {
  const isNamed = (column: number): boolean => says(sample.headings[column], "time");
  const isBare = (cell: string): boolean => /^\d+([.,]\d+)?$/.test(cell);
  const written = columnsWhere(sample, (cell) => !isBare(cell) && timestampIn(cell)?.date);
  // A totaliser can look like a serial, so a bare number is a date only under a date's heading.
  const counted = columnsWhere(sample, (cell) => isBare(cell) && anyTimestampIn(cell)).filter(
    isNamed,
  );
  return written.length > 0 ? written : counted;
}

function dateCandidates(sample: Sample, dates: number[]): number[] {
  const columns = preferring(dates, (column) => says(sample.headings[column], "time"));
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
  const written = columnsWhere(
    sample,
    (cell) => cell.length > 2 && isClockAlone(timestampIn(cell)),
  );
  const counted = [...sample.headings.keys()].filter(
    (column) => column !== dateColumn && isNamed(column) && countedClockOf(sample, column),
  );
  const columns = preferring(written.length > 0 ? written : counted, isNamed);
  return preferring(columns, (column) => !says(sample.headings[column], "running"));
}

const isClockAlone = (timestamp?: Timestamp): boolean =>
  timestamp !== undefined && timestamp.date === undefined;

const PARTS = {
  year: /^(year|yr|yyyy|yy|jahr|ano|rok|год|рік|年份?)$/,
  month: /^(month|mon?|mm|monat|mes|miesiac|месяц|місяць|月份?)$/,
  day: /^(day|dd?|dy|tag|dia|dzien|день|число|日)$/,
  hour: /^(hours?|hr|hh?|stunde|std|hora|godzina|час|година|小?时)$/,
  minute: /^(minutes?|min|mm|mi|mn|minut[oa]|минута|мин|хвилина|分钟?)$/,
  second: /^(seconds?|sec|ss?|sekund[ea]|segundo|секунда|сек|秒)$/,
};

/** The column of whole numbers that is headed as this part of a date or a time. */
function partColumn(sample: Sample, part: keyof typeof PARTS, after = -1): number | undefined {
  const column = sample.headings.findIndex(
    (heading, index) =>
      index > after &&
      PARTS[part].test(plainWords(heading).replace(/ ?[([].*|^#/, "")) &&
      cellsOf(sample, index).some((cell) => /^\d{1,4}$/.test(cell)),
  );
  return column < 0 ? undefined : column;
}

function spreadDate(sample: Sample): TimeColumns | undefined {
  const [year, month, dateColumn] = (["year", "month", "day"] as const).map((part) =>
    partColumn(sample, part),
  );
  if (year === undefined || month === undefined || dateColumn === undefined) return undefined;
  return { dateColumn, yearAndMonth: [year, month] };
}

/** Each date column is followed by a reading of its own, before the next one. */
function clockPerTag(sample: Sample, dates: readonly number[]): TimeColumns[] {
  const { headings, groups } = sample;
  const clocks = columnsWhere(sample, (cell) => cell.length > 2 && isClockAlone(timestampIn(cell)));
  const areTwins = dates.every((column) => headings[column] === headings[dates[0]]);
  const isReading = (column: number): boolean =>
    !clocks.includes(column) &&
    (areTwins ||
      groups[column] !== "" ||
      says(headings[column], "value") ||
      namesQuantity(headings[column]));
  const leads = dates.filter((column, at) =>
    headings.some(
      (_, other) => other > column && other < (dates[at + 1] ?? Infinity) && isReading(other),
    ),
  );
  return (leads.length > 1 ? leads : []).map((dateColumn) =>
    clocks.includes(dateColumn + 1) ? { dateColumn, timeColumn: dateColumn + 1 } : { dateColumn },
  );
}

type PickColumn = (role: "date" | "time", candidates: number[]) => number | undefined;

/** The named column, unless only other files have it; else the one candidate; else a question. */
function picker(
  sample: Sample,
  all: readonly Sample[],
  settings: FormSettings,
  doubts: Doubts,
): PickColumn {
  const columns = columnsOf(sample);
  return (role, likely) => {
    const name = settings.columns?.[role];
    const named = name === undefined ? [] : matching(columns, name);
    const isLost =
      name !== undefined && all.every((one) => matching(columnsOf(one), name).length === 0);
    const own = isLost ? [] : narrowed(sample, likely, settings).map((index) => columns[index]);
    const candidates = named.length > 0 ? named : own;
    if (candidates.length === 1) return candidates[0].index;
    const cause = isLost ? noSuchColumn(role, name) : undefined;
    askColumn({ sample, role, candidates, all: columns, cause }, doubts);
    return undefined;
  };
}

/** A log with no time of day is one of days, unless a day has several rows. */
function hasRowADay(sample: Sample, date: TimeColumns): boolean {
  const days = sample.rows.map(({ cells }) =>
    columnsOfClock(date)
      .map((column) => cells[column])
      .join(),
  );
  const texts = (cells: readonly string[]): string =>
    cells.filter((cell) => !/^[-\d.,]*$/.test(cell)).join();
  return (
    new Set(days.map((day, at) => day + texts(sample.rows[at].cells))).size > 0.9 * days.length
  );
}

function withTimeOfDay(
  sample: Sample,
  date: TimeColumns,
  named: string | undefined,
  pick: PickColumn,
): TimeColumns | undefined {
  const { dateColumn } = date;
  if (named === NO_COLUMN || (named === undefined && hasClock(sample, dateColumn))) return date;
  const hourColumn = partColumn(sample, "hour");
  const minuteColumn =
    hourColumn === undefined ? undefined : partColumn(sample, "minute", hourColumn);
  if (named === undefined && minuteColumn !== undefined) {
    const secondColumn = partColumn(sample, "second", minuteColumn);
    return { ...date, timeColumn: hourColumn, countedClock: "hours", minuteColumn, secondColumn };
  }
  const others = timeCandidates(sample, dateColumn).filter(
    (one) => !columnsOfClock(date).includes(one),
  );
  const candidates = others.length === 0 && hourColumn !== undefined ? [hourColumn] : others;
  const isMidnight = cellsOf(sample, dateColumn).some((cell) => timestampIn(cell)?.clock === 0);
  if (named === undefined && candidates.length === 0 && (isMidnight || hasRowADay(sample, date)))
    return date;
  const timeColumn = pick("time", candidates);
  if (timeColumn === undefined) return undefined;
  if (timeColumn === dateColumn) return date;
  return { ...date, timeColumn, countedClock: countedClockOf(sample, timeColumn) };
}

/** AM or PM, and then the zone, may follow the time in columns of their own. */
function withTrailing(sample: Sample, columns: TimeColumns): TimeColumns {
  const clockColumn = columns.timeColumn ?? columns.dateColumn;
  const holds = (column: number, test: (cell: string) => unknown): boolean => {
    const cells = cellsOf(sample, column);
    return cells.filter(test).length > cells.length / 2;
  };
  // A column of shifts may hold AM and PM too, beside a 24-hour clock.
  const isOnDial = (): boolean =>
    textsOf(sample, clockColumn).every((cell) => {
      const clock = CLOCK.exec(cell);
      return !clock || (Number(clock[1]) >= 1 && Number(clock[1]) <= 12);
    });
  const isSplit =
    holds(clockColumn + 1, (cell) => HALF_DAY.test(cell)) && !columns.countedClock && isOnDial();
  const next = clockColumn + (isSplit ? 2 : 1);
  const isZoned = holds(
    next,
    (cell) => /^([A-Z]{3,4}|(UTC|GMT)?[+-][\d:]+)$/.test(cell) && zoneIn(cell),
  );
  return {
    ...columns,
    halfDayColumn: isSplit ? clockColumn + 1 : undefined,
    zoneColumn: isZoned ? next : undefined,
  };
}

export function columnsOfClock(columns: TimeColumns): number[] {
  const {
    dateColumn,
    yearAndMonth = [],
    timeColumn,
    minuteColumn,
    secondColumn,
    halfDayColumn,
    zoneColumn,
  } = columns;
  const all = [
    dateColumn,
    ...yearAndMonth,
    timeColumn,
    minuteColumn,
    secondColumn,
    halfDayColumn,
    zoneColumn,
  ];
  return all.filter((column) => column !== undefined);
}

const DAY_OF_YEAR = /julian|\bdoy\b|day of (the )?year|y-?ddd\b|\bordinal/;

/** 26073, the 73rd day of 2026, would pass for a spreadsheet's serial in 1971. */
function refuseDayOfYear(sample: Sample, dates: readonly number[]): void {
  const column = sample.headings.findIndex((heading) => DAY_OF_YEAR.test(plainWords(heading)));
  if (column < 0 || dates.some((date) => date !== column)) return;
  throw new InputError(
    `${sample.source.name}: ${quoted(sample.headings[column])} counts the days of the year, ` +
      "which is not read. Export a date such as 2025-03-14.",
  );
}

/** One set of columns for the whole table, or one for each tag; none while a question is open. */
export function timeColumnsOf(
  sample: Sample,
  all: readonly Sample[],
  settings: FormSettings,
  doubts: Doubts,
): TimeColumns[] {
  const dates = dateColumns(sample);
  const perTag = dates.length > 1 ? clockPerTag(sample, dates) : [];
  if (perTag.length > 0) return perTag.map((columns) => withTrailing(sample, columns));
  const pick = picker(sample, all, settings, doubts);
  const spread = dates.length === 0 ? spreadDate(sample) : undefined;
  if (!spread && settings.columns?.date === undefined) refuseDayOfYear(sample, dates);
  const dateColumn = spread?.dateColumn ?? pick("date", dateCandidates(sample, dates));
  if (dateColumn === undefined) return [];
  const columns = withTimeOfDay(sample, spread ?? { dateColumn }, settings.columns?.time, pick);
  return columns ? [withTrailing(sample, columns)] : [];
}
