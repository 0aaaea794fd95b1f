/** Columns that say which tag or which device a row belongs to. */
import { InputError } from "../../src/errors";
import { MAX_COLUMNS } from "../limits";
import type { Pace } from "../pace";
import { kindIn, numberedDeviceIn } from "../text/deviceNames";
import { namesQuantity, says, withoutWords } from "../text/headings";
import { flagIn, numeralIn } from "../text/numbers";
import { CellMemo, type Row } from "../text/rows";
import { timestampIn } from "../text/timestamps";
import type { Line } from "./layout";
import { type Sample, scanRows, textsOf } from "./sample";

export interface Keys {
  /** Those whose cells, in a table of tag, time and value, make the series' heading. */
  readonly tagColumns: readonly number[];
  readonly deviceColumns: readonly number[];
}

export const keyColumnsOf = (keys: Keys): number[] => [...keys.deviceColumns, ...keys.tagColumns];
export const KEY_SEPARATOR = "\n";

const SHORT_ID = /^\p{Lu}{1,4}[-_ ]?\d{1,3}$/u;

function namesDevices(heading: string): boolean {
  const rest = withoutWords(heading, "flare", "engine", "boiler").trim();
  return (
    says(heading, "device") || (!!kindIn(heading) && /^(id|no|nr|name|number|#)?\.?$/.test(rest))
  );
}

/** Many rows share their time with the one before, and differ from it in this column. */
function partsTwins({ rows }: Sample, column: number, timeColumns: readonly number[]): boolean {
  const twins = rows.slice(1).filter(({ cells }, at) => {
    const before = rows[at].cells;
    return (
      cells[column] !== before[column] && timeColumns.every((time) => cells[time] === before[time])
    );
  });
  return timeColumns.length > 0 && twins.length > rows.length / 4;
}

export function keysOf(
  sample: Sample,
  columns: readonly number[],
  timeColumns: readonly number[],
): Keys {
  const { headings, rows } = sample;
  const distinct = (column: number): string[] => [...new Set(textsOf(sample, column))];
  const isHeaded = (column: number): boolean =>
    namesDevices(headings[column]) || says(headings[column], "tag");
  const isNumber = (text: string): boolean => numeralIn(text)?.suffix === "";
  const candidates = columns.filter((column) => {
    const texts = textsOf(sample, column);
    if (texts.length < 0.75 * rows.length || says(headings[column], "value")) return false;
    if (!isHeaded(column) && texts.some(isNumber)) return false;
    const names = distinct(column);
    const isFlag = names.includes("0") || names.every((name) => flagIn(name) !== undefined);
    const repeats =
      names.length <= Math.max(2, 0.75 * texts.length) || says(headings[column], "tag");
    return repeats && !isFlag && !names.some((name) => timestampIn(name));
  });
  const others = columns.filter((column) => !candidates.includes(column));
  const isLong =
    others.some((column) => says(headings[column], "value")) ||
    (!others.some((column) => namesQuantity(headings[column]) && !says(headings[column], "time")) &&
      candidates.some((column) => distinct(column).some(namesQuantity)));
  // A constant "Site" tells nothing apart, and would hide the devices in the headings.
  const telling = candidates.filter(
    (column) =>
      distinct(column).length > 1 ||
      !/^(site|plant|station|location|source)/i.test(headings[column]),
  );
  const isOfDevices = (column: number): boolean => {
    const names = distinct(column);
    if (isLong) return namesDevices(headings[column]) && !names.some(namesQuantity);
    const areIds = names.every((name) => numberedDeviceIn(name) ?? SHORT_ID.test(name));
    return (
      isHeaded(column) || (names.length > 1 && (areIds || partsTwins(sample, column, timeColumns)))
    );
  };
  const deviceColumns = telling.filter(isOfDevices);
  return {
    deviceColumns,
    tagColumns: isLong ? telling.filter((one) => !deviceColumns.includes(one)) : [],
  };
}

/** Gives each row's key: its cells in the key columns. */
export function keyReader(keys: Keys): (row: Row) => string {
  const [first, ...others] = keyColumnsOf(keys).map(
    (column) => new CellMemo(column, (cell) => cell),
  );
  if (!first) return () => "";
  if (others.length === 0) return (row) => first.at(row);
  return (row) => others.reduce((key, memo) => key + KEY_SEPARATOR + memo.at(row), first.at(row));
}

const FIRST_ROWS = 48;

/** A key's first rows, and others from all through, ever further apart as more come. */
class KeptRows {
  lines: Line[] = [];
  private seen = 0;
  private stride = 1;

  offer(row: Row): void {
    if (this.seen++ % this.stride !== 0) return;
    if (this.lines.push({ line: row.line, cells: row.cells() }) < 3 * FIRST_ROWS) return;
    this.lines = this.lines.filter((_, at) => at < FIRST_ROWS || at % 2 === 0);
    this.stride *= 2;
  }
}

const scanned = new WeakMap<Sample, { columns: string; rows: Map<string, readonly Line[]> }>();

/** Some rows of every key. The whole table is read, as a sample would miss a rare tag. */
export async function rowsByKey(
  sample: Sample,
  keys: Keys,
  pace: Pace,
): Promise<Map<string, readonly Line[]>> {
  const columns = keyColumnsOf(keys).join();
  if (columns === "") return new Map([["", sample.rows]]);
  const known = scanned.get(sample);
  if (known?.columns === columns) return known.rows;
  const kept = new Map<string, KeptRows>();
  const keyOf = keyReader(keys);
  const visit = (row: Row): void => {
    const key = keyOf(row);
    if (!kept.has(key) && kept.set(key, new KeptRows()).size > MAX_COLUMNS) {
      throw new InputError(
        `${sample.source.name} has over ${MAX_COLUMNS} tags or devices, which is the limit. Export fewer of them.`,
      );
    }
    kept.get(key)?.offer(row);
  };
  await scanRows(sample, visit, () => pace.rest());
  const rows = new Map([...kept].map(([key, { lines }]) => [key, lines]));
  scanned.set(sample, { columns, rows });
  return rows;
}
