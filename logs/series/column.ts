/** Turns one series' cells into readings, or into the reason why each is none. */
import { CHANNELS, converted, isAlike, isRate, type Unit } from "../channels";
import { MAX_LISTED } from "../limits";
import type { Measurement } from "../plan/device";
import { excerpt } from "../plan/doubts";
import { markQuestion } from "../plan/marks";
import type { Verdict } from "../plan/statusColumns";
import { writtenUnit } from "../plan/units";
import { OpenQuestions } from "../settings";
import { flagIn, looksLikeFiller, numeralIn, valueOf } from "../text/numbers";
import { conditionsIn } from "../text/references";
import { CellMemo, MARK_CODES, type Row } from "../text/rows";
import { unitIn } from "../text/unitNames";

/** Why a cell is no reading, by its code. */
export const CAUSES = [
  "",
  "blank",
  "blank",
  "not a reading",
  "a filler for no reading",
  "out of range",
  "in another unit",
  "marked as bad",
  "its status is not known to be good",
] as const;
/** Nothing was logged for this series, though something was for another. */
export const BLANK = 1;
/** The logger wrote a time and nothing else. */
export const EMPTY_ROW = 2;
export const TEXT = 3;
const FILLER = 4;
const OUT_OF_RANGE = 5;
const OTHER_UNIT = 6;
export const MARKED_BAD = 7;
export const UNKNOWN_STATUS = 8;

const causeOf = (verdict: Verdict): number => (verdict === "bad" ? MARKED_BAD : UNKNOWN_STATUS);

/** No true reading lies below this in any unit but Pa, and fillers such as -999 do. */
const NEGATIVE_FILLERS_FROM = -99;
const MAX_AMOUNT = 1e13;
const CACHE_LINES_PER_PAGE = 64;
const VALUES_PER_CACHE_LINE = 8;

export function grown<Values extends Float64Array | Uint32Array | Uint8Array>(
  old: Values,
  size: number,
): Values {
  const values = new (old.constructor as new (length: number) => Values)(size);
  values.set(old);
  return values;
}

/** What it needs of the plan is copied into fields, as that is read for every cell. */
export class Column {
  /** In the channel's own unit; NaN where a row has no usable value. */
  values = new Float64Array(0);
  /** Beside each NaN. Undefined while there is none. */
  causes?: Uint8Array;
  /** The faulty text, by its line, where a run of one fault begins. */
  readonly examples = new Map<number, string>();
  readonly index: number;
  private readonly markCode: number;
  private readonly unit: Unit;
  private readonly factor: number = NaN;
  private readonly fillersFrom: number;
  private readonly min: number;
  private readonly max: number;
  private readonly isVacuum: boolean;
  private readonly statuses: readonly {
    readonly index: number;
    readonly verdicts: CellMemo<Verdict>;
  }[];
  private readonly units?: CellMemo<Unit | undefined>;
  /** The cells that are no plain number, such as "ON", "Bad" or "40 %". Undefined for an open one. */
  private readonly spellings: CellMemo<number | undefined>;
  /** A plain number between these needs no other test. NaN where a status or the like must be read. */
  private readonly plainFrom: number = NaN;
  private readonly plainTo: number = NaN;
  private readonly scale: number = NaN;
  private lastFaultLine = 0;

  constructor(readonly measurement: Measurement) {
    const { series, channel, mark, form, unit } = measurement;
    const { statuses, unitColumn } = series.place;
    this.index = series.index;
    this.markCode = mark ? MARK_CODES[mark] : 0;
    this.unit = { name: "", scale: unit?.scale ?? 1, offset: unit?.offset };
    ({ factor: this.factor, fillersFrom: this.fillersFrom } = measurement);
    this.min = CHANNELS[channel].min;
    this.max = form === "rate" ? CHANNELS[channel].max : MAX_AMOUNT;
    this.isVacuum = measurement.zero === "vacuum";
    this.statuses = statuses.map(({ index, verdictOf }) => ({
      index,
      verdicts: new CellMemo(index, verdictOf),
    }));
    this.spellings = new CellMemo(this.index, (cell) => this.spelt(cell));
    if (unitColumn !== undefined && unit)
      this.units = new CellMemo(unitColumn, (cell) => this.unitOfRow(cell, unit));
    if (this.units || statuses.length > 0 || this.isVacuum || unit?.offset !== undefined) return;
    this.scale = this.unit.scale;
    this.plainFrom = Math.max(NEGATIVE_FILLERS_FROM + 1, this.min / this.scale / this.factor);
    this.plainTo = Math.min(this.fillersFrom - 0.1, this.max / this.scale / this.factor);
  }

  reserve(size: number): void {
    // Large arrays all begin at a page's start, where forty of them would fight for one line of cache.
    const shift = (this.index % CACHE_LINES_PER_PAGE) * VALUES_PER_CACHE_LINE;
    const values = new Float64Array(shift + size).subarray(shift);
    values.set(this.values);
    this.values = values;
    this.causes &&= grown(this.causes, size);
  }

  /** Stores the row's reading at `at`. False if its cell is blank or text. */
  read(row: Row, at: number): boolean {
    const { index } = this;
    const openMark = row.openMarks[index];
    const isNumber = index < row.count && (openMark === 0 || openMark === this.markCode);
    const written = row.numbers[index];
    if (isNumber && written >= this.plainFrom && written <= this.plainTo) {
      this.values[at] = written * this.scale * this.factor;
      return true;
    }
    if (isNumber && !Number.isNaN(written)) return this.judge(row, at, written);
    if (row.isBlank(index)) return this.fail(row, at, BLANK);
    return this.judge(row, at, this.spellings.at(row) ?? this.askMark(row));
  }

  private judge(row: Row, at: number, written: number): boolean {
    for (let status = 0; status < this.statuses.length; status++) {
      const { index: column, verdicts } = this.statuses[status];
      const verdict = verdicts.at(row);
      if (verdict === "good") continue;
      return this.fail(row, at, causeOf(verdict), column);
    }
    if (Number.isNaN(written)) return this.fail(row, at, TEXT);
    const isFar = written >= this.fillersFrom || written <= NEGATIVE_FILLERS_FROM;
    if (isFar && looksLikeFiller(written)) return this.fail(row, at, FILLER);
    const unit = this.units ? this.units.at(row) : this.unit;
    if (!unit) return this.fail(row, at, OTHER_UNIT, this.measurement.series.place.unitColumn);
    const value = converted(this.isVacuum ? -Math.abs(written) : written, unit) * this.factor;
    if (!(value >= this.min && value <= this.max)) return this.fail(row, at, OUT_OF_RANGE);
    this.values[at] = value;
    return true;
  }

  fail(row: Row, at: number, cause: number, column = this.index): boolean {
    const causes = (this.causes ??= new Uint8Array(this.values.length));
    this.values[at] = NaN;
    causes[at] = cause;
    if (cause <= EMPTY_ROW) return false;
    const opensRun = causes[at - 1] !== cause || row.line !== this.lastFaultLine + 1;
    if (opensRun && this.examples.size < MAX_LISTED)
      this.examples.set(row.line, excerpt(row.cell(column)));
    this.lastFaultLine = row.line;
    return cause !== TEXT;
  }

  /** For a reading that is stored already, and whose status stands on another row. */
  ruleOut(at: number, line: number, verdict: Verdict, status: string): void {
    if (Number.isNaN(this.values[at])) return;
    this.values[at] = NaN;
    (this.causes ??= new Uint8Array(this.values.length))[at] = causeOf(verdict);
    if (this.examples.size < MAX_LISTED) this.examples.set(line, status);
  }

  private spelt(cell: string): number | undefined {
    const { channel, mark, unit } = this.measurement;
    const numeral = numeralIn(cell);
    if (!numeral) return (channel === "flame" ? flagIn(cell) : undefined) ?? NaN;
    const isOwnUnit =
      numeral.suffix === "" || (unit && isAlike(unit, unitIn(numeral.suffix, channel)));
    return isOwnUnit ? valueOf(numeral, mark) : NaN;
  }

  /** A row may change the unit's scale, but not the conditions that it stands for. */
  private unitOfRow(cell: string, usual: Unit): Unit | undefined {
    const { series, channel } = this.measurement;
    if (cell === "" || cell === series.under[0]) return this.unit;
    const unit = unitIn(cell, channel);
    const [own, first] = [cell, series.under[0] ?? ""].map((text) =>
      JSON.stringify(conditionsIn(text)),
    );
    const isComparable =
      own === first &&
      unit?.basis === writtenUnit(series, channel)?.basis &&
      isRate(unit) === isRate(usual);
    return unit && isComparable && unit.volume?.endsWith("cf") === usual.volume?.endsWith("cf")
      ? unit
      : undefined;
  }

  private askMark(row: Row): number {
    const cell = row.cell(this.index);
    const numeral = numeralIn(cell);
    if (!numeral) return NaN;
    throw new OpenQuestions([
      markQuestion(this.measurement.series, { ...numeral, cell, line: row.line }),
    ]);
  }
}
