/** What the report says of each table: its form, its columns, its rows and its checksum. */
import { ORDER_NAMES } from "../plan/dateOrder";
import type { Measurement } from "../plan/device";
import { SEPARATORS } from "../plan/layout";
import type { Table } from "../plan/table";
import type { ColumnUse, FileReport, Span } from "../results";
import { isRising } from "../series/order";
import type { ReadTables } from "../series/readTables";
import type { Piece, TableReader } from "../series/tableReader";
import type { Track } from "../series/track";
import { spanOf } from "../time";

export function formatOf(
  { sample, clocks, keys }: Table,
  measurements: readonly Measurement[],
): string {
  const text = `${sample.encoding.toUpperCase()}, separated by ${SEPARATORS[sample.separator]}`;
  const marks = measurements.flatMap(({ mark, series }) =>
    mark && series.sample === sample ? `decimal ${mark}` : [],
  );
  const orders = clocks.flatMap(({ order }) => (order ? ORDER_NAMES[order] : []));
  const layouts = [
    keys.tagColumns.length > 0 && "a row for each tag",
    keys.deviceColumns.length > 0 && "a column of devices",
    clocks.length > 1 && "a time column for each tag",
  ].filter((layout) => layout !== false);
  return [...new Set([sample.source.grid ? "Cells" : text, ...marks, ...orders, ...layouts])].join(
    ", ",
  );
}

export function columnsOf(
  { sample, clocks }: Table,
  measurements: readonly Measurement[],
): ColumnUse[] {
  const own = measurements.filter(({ series }) => series.sample === sample);
  const times = clocks
    .filter(
      (clock) => clocks.length === 1 || own.some(({ series }) => series.place.clock === clock),
    )
    .flatMap(({ dateColumn, timeColumn }) => [
      ["date", dateColumn] as const,
      ["time", timeColumn] as const,
    ]);
  return [
    ...times.flatMap(([role, index]) =>
      index === undefined ? [] : { role, index, heading: sample.headings[index] },
    ),
    ...own.map(({ channel, series, unit }) => ({
      role: channel,
      index: series.index,
      heading: series.name,
      unit: unit?.name,
    })),
  ];
}

function endsOf({ times }: Track): readonly [first: number, last: number] {
  if (times.length > 0 && isRising(times)) return [times[0], times[times.length - 1]];
  let first = Infinity;
  let last = -Infinity;
  for (let at = 0; at < times.length; at++) {
    if (times[at] < first) first = times[at];
    if (times[at] > last) last = times[at];
  }
  return [first, last];
}

/** From their first timestamp to their last. */
export function spanOfPieces(pieces: readonly Piece[]): Span | undefined {
  const all = pieces.map(({ track }) => endsOf(track));
  const first = Math.min(...all.map(([time]) => time));
  return first < Infinity ? spanOf(first, Math.max(...all.map(([, time]) => time))) : undefined;
}

export function fileReport(
  reader: TableReader,
  pieces: readonly Piece[],
  { checksums }: ReadTables,
): FileReport {
  const { table, rows } = reader;
  const { source, file } = table.sample;
  const own = pieces.filter((piece) => piece.reader === reader);
  const measurements = own.map(({ measurement }) => measurement);
  return {
    name: source.name,
    bytes: file.size,
    sha256: checksums.get(file),
    format: formatOf(table, measurements),
    columns: columnsOf(table, measurements),
    rows,
    span: spanOfPieces(own),
  };
}
