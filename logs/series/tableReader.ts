/** Reads a table's rows into columns of numbers, all of its series in one pass. */
import { InputError } from "../../src/errors";
import { isAlike, isRate } from "../channels";
import { MAX_LISTED } from "../limits";
import type { Measurement } from "../plan/device";
import { excerpt, quoted } from "../plan/doubts";
import { keyColumnsOf, keyReader } from "../plan/keys";
import { placeOf } from "../plan/sample";
import type { Clock } from "../plan/seriesSample";
import type { Table } from "../plan/table";
import { columnsOfClock } from "../plan/timeColumns";
import { numeralIn } from "../text/numbers";
import type { Row } from "../text/rows";
import { TimestampReader } from "../text/timestampReader";
import { isBadStatus, statusOf } from "../text/statuses";
import { unitIn } from "../text/unitNames";
import { DAY, isoTime } from "../time";
import { Column, EMPTY_ROW, TEXT } from "./column";
import { StatusRows } from "./statusRows";
import { summariesIn } from "./summaries";
import { Track } from "./track";

/** The count of rows is estimated from a sample. */
export const ESTIMATE_MARGIN = 1.05;
const LEAST_CAPACITY = 256;

export interface RowFault {
  readonly reason: string;
  /** Readings are lost with it, as they are not with a note or a repeated heading. */
  readonly isLoss: boolean;
}

const rowFault = (reason: string, isLoss: boolean): RowFault => ({ reason, isLoss });
const FEWER_FIELDS = rowFault("Fewer fields than the other rows", true);
const MORE_FIELDS = rowFault("More fields than headings", true);
const NO_TIME = rowFault("No usable date and time", true);
const NOTE = rowFault("No usable date and time", false);
const HEADINGS = rowFault("Repeated headings", false);
const SUMMARY = rowFault("A day's summary, not a reading", false);
const EVENT = rowFault("An event or a note, with no reading", false);

/** The rows of one tag or device, or all rows of a table that has no such column. */
export class RowGroup {
  rows = 0;
  readonly tracks: Track[] = [];
  readonly faultLines: number[] = [];
  readonly faults: RowFault[] = [];
  /** By line, where a run of one fault begins. */
  readonly examples = new Map<number, string>();

  fail(row: Row, fault: RowFault): void {
    const opensRun = this.faults.at(-1) !== fault || this.faultLines.at(-1) !== row.line - 1;
    if (opensRun && this.examples.size < MAX_LISTED)
      this.examples.set(row.line, excerpt(row.cells().join(" | ")));
    this.faultLines.push(row.line);
    this.faults.push(fault);
  }

  dropSummaries(): void {
    for (const track of this.tracks) {
      const places = summariesIn(track);
      for (const at of places) {
        this.examples.set(track.lines[at], isoTime(track.times[at] / DAY));
        this.faultLines.push(track.lines[at]);
        this.faults.push(SUMMARY);
      }
      track.remove(places);
    }
  }
}

/** One series of one table, read. */
export interface Piece {
  readonly measurement: Measurement;
  readonly column: Column;
  readonly track: Track;
  readonly group: RowGroup;
  readonly reader: TableReader;
}

const TELLS_OF_CHANGE = /\b(units?|now|chang|switch|rescal)|einheit|unidad|jednostk|единиц|单位/i;

const isFreeText = (cell: string): boolean =>
  /\p{L}{4}|\p{Script=Han}{2}/u.test(cell) &&
  !/^(#|null|none)/i.test(cell) &&
  !isBadStatus(statusOf(cell));

export class TableReader {
  rows = 0;
  lastLine = 0;
  /** The readings stored, of all series. */
  values = 0;
  private readonly groups = new Map<string, RowGroup>();
  /** The only one, where the table has no key. */
  private wholeGroup?: RowGroup;
  private readonly statusRows = new Map<string, StatusRows>();
  private readonly timestamps: ReadonlyMap<Clock, TimestampReader>;
  private readonly keyOf: (row: Row) => string;
  private readonly isKeyed: boolean;
  private readonly timeColumns: readonly number[];
  private readonly minFields: number;
  private readonly maxFields: number;

  constructor(readonly table: Table) {
    const { clocks, keys, sample } = table;
    this.timestamps = new Map(clocks.map((clock) => [clock, new TimestampReader(clock)]));
    this.keyOf = keyReader(keys);
    this.isKeyed = keyColumnsOf(keys).length > 0;
    this.timeColumns = clocks.flatMap(columnsOfClock);
    // With a time column for each tag, the shorter series leave their rows short.
    this.minFields = clocks.length > 1 ? 0 : sample.minFields;
    this.maxFields = sample.maxFields;
  }

  get hasEndOfDay(): boolean {
    return [...this.timestamps].some(
      ([clock, timestamps]) => timestamps.hasEndOfDay && !clock.closes,
    );
  }

  /** Has the series read. One that serves several devices is read once. */
  add(measurement: Measurement): Piece {
    const { series, channel, factor } = measurement;
    const { key, clock = this.table.clocks[0] } = series.place;
    const group = this.groups.get(key) ?? new RowGroup();
    this.groups.set(key, (this.wholeGroup = group));
    for (const tag of series.place.statusTags) {
      if (!this.statusRows.has(tag.key)) this.statusRows.set(tag.key, new StatusRows(tag));
    }
    const expected = this.isKeyed ? 0 : Math.ceil(ESTIMATE_MARGIN * series.sample.estimatedRows);
    const track =
      group.tracks.find((one) => one.clock === clock) ??
      new Track(
        clock,
        this.timestamps.get(clock) ?? new TimestampReader(clock),
        Math.max(LEAST_CAPACITY, expected),
      );
    if (!group.tracks.includes(track)) group.tracks.push(track);
    const column =
      track.columns.find(
        ({ measurement: other }) =>
          other.series === series && other.channel === channel && other.factor === factor,
      ) ?? new Column(measurement);
    if (!track.columns.includes(column)) track.columns.push(column);
    return { measurement, column, track, group, reader: this };
  }

  take(row: Row): void {
    this.rows++;
    this.lastLine = row.line;
    const group = this.isKeyed ? this.groups.get(this.keyOf(row)) : this.wholeGroup;
    if (!group) return this.pass(row);
    group.rows++;
    const { tracks } = group;
    let fault: RowFault | undefined;
    for (let at = 0; at < tracks.length; at++) fault = this.store(row, tracks[at]) ?? fault;
    if (fault) group.fail(row, fault);
  }

  close(): void {
    this.statusRows.forEach((rows) => rows.close());
    this.groups.forEach((group) => group.dropSummaries());
    for (const track of [...this.groups.values()].flatMap(({ tracks }) => tracks)) {
      track.close();
      for (const column of track.columns) {
        for (const { key } of column.measurement.series.place.statusTags)
          this.statusRows.get(key)?.applyTo(column, track.times, track.lines);
      }
    }
  }

  /** A row with no reading may still give its date to those below it, or a status. */
  private pass(row: Row): void {
    const statuses = this.statusRows.size > 0 ? this.statusRows.get(this.keyOf(row)) : undefined;
    for (const timestamps of this.timestamps.values()) {
      const time = timestamps.read(row);
      statuses?.take(row, time);
    }
  }

  private store(row: Row, track: Track): RowFault | undefined {
    const time = track.timestamps.read(row);
    if (Number.isNaN(time)) return this.untimed(row, track);
    const fault = this.misshapen(row);
    const hasNumber = track.store(row, time);
    if (!hasNumber && this.isEvent(row, track)) {
      for (const { causes } of track.columns) causes?.fill(0, track.count, track.count + 1);
      this.refuseNewUnit(row, track);
      return EVENT;
    }
    const cause = fault ? TEXT : !hasNumber && this.isEmpty(row) ? EMPTY_ROW : 0;
    if (cause) for (const column of track.columns) column.fail(row, track.count, cause);
    track.count++;
    this.values += track.columns.length;
    return fault;
  }

  private misshapen(row: Row): RowFault | undefined {
    if (row.count < this.minFields) return FEWER_FIELDS;
    const { minFields } = this.table.sample;
    return row.count <= this.maxFields || row.width <= minFields ? undefined : MORE_FIELDS;
  }

  private isEmpty(row: Row): boolean {
    const isWide = this.table.series.length > 1 && !this.isKeyed;
    return isWide && this.table.series.every(({ index }) => row.isBlank(index));
  }

  /** Words in place of the readings, such as "Blower started". They end no reading's time. */
  private isEvent(row: Row, { columns }: Track): boolean {
    if (this.table.keys.tagColumns.length > 0 || this.table.clocks.length > 1) return false;
    if (row.count >= this.minFields && columns.every(({ index }) => row.isBlank(index)))
      return false;
    const texts = columns.map(({ index }) => row.cell(index));
    const isSentence = new Set(texts).size > 1 || texts[0] === "" || texts[0].includes(" ");
    const others = row.count < this.minFields ? row.cells() : texts;
    return (
      isSentence &&
      others.some(
        (cell, at) => isFreeText(cell) && (others === texts || !this.timeColumns.includes(at)),
      )
    );
  }

  private untimed(row: Row, track: Track): RowFault | undefined {
    const { columns } = track;
    const { sample, clocks } = this.table;
    if (clocks.length > 1 && columns.every(({ index }) => row.isBlank(index))) return undefined;
    if (columns.some(({ index }) => index < row.count && !Number.isNaN(row.numbers[index])))
      return NO_TIME;
    const cells = row.cells();
    const isOwn = (known: readonly string[]): boolean =>
      columns.every(({ index }) => cells[index] === known[index]) &&
      columns.some(({ index }) => cells[index]);
    if (sample.headRows.some(isOwn)) return HEADINGS;
    const [headingRow] = sample.headRows;
    const shared = cells.filter((cell) => cell !== "" && headingRow.includes(cell)).length;
    const changesUnit = ({ index, measurement }: Column): boolean => {
      const cell = cells[index] ?? "";
      const named = cell === "" || numeralIn(cell) ? undefined : unitIn(cell, measurement.channel);
      return named !== undefined && !isAlike(named, measurement.unit);
    };
    if (shared >= 2 || (cells.length >= headingRow.length && columns.some(changesUnit))) {
      throw new InputError(
        `${placeOf(sample, row.line)}: the headings change, to ` +
          `${quoted(cells.join(", "))}. Split the file there, and read the parts together.`,
      );
    }
    this.refuseNewUnit(row, track);
    return columns.some(({ index }) => numeralIn(cells[index] ?? "")) ? NO_TIME : NOTE;
  }

  /** A note among the readings, such as "Flow now in m3/min". */
  private refuseNewUnit(row: Row, { columns }: Track): void {
    const note = row.cells().join(" ").trim();
    if (!TELLS_OF_CHANGE.test(note)) return;
    const isChanged = columns.some(({ measurement: { channel, unit, isMeter } }) =>
      note.split(/\bto\b/i).some((part) => {
        const named = isMeter ? unitIn(part, channel) : undefined;
        return named && unit && isRate(named) === isRate(unit) && !isAlike(named, unit);
      }),
    );
    if (!isChanged) return;
    throw new InputError(
      `${placeOf(this.table.sample, row.line)}: a note names another unit, ${quoted(note)}. ` +
        "Split the file there, and head each part with its unit. If the unit stays, delete the note.",
    );
  }
}
