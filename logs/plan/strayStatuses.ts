/** Refuses a status that stands in another file or sheet than the readings that it may speak for. */
import { InputError } from "../../src/errors";
import { CHANNELS } from "../channels";
import type { Channel } from "../settings";
import { kindIn, numberedDeviceIn } from "../text/deviceNames";
import { says } from "../text/headings";
import { isGoodStatus, statusOf } from "../text/statuses";
import { countedTimestampIn, timestampIn } from "../text/timestamps";
import { plainWords } from "../text/unitNames";
import type { Measurement } from "./device";
import { type Doubts, quoted } from "./doubts";
import type { SeriesSample } from "./seriesSample";
import { namedBy } from "./sideColumns";
import { namesStatus, type StatusColumn } from "./statusColumns";
import type { Table } from "./table";

const ALL_CHANNELS = Object.keys(CHANNELS) as Channel[];
const OF_GAS: readonly Channel[] = ["flow", "ch4", "totaliser", "methaneFlow", "methaneTotaliser"];
const HEADING_ROWS = 20;

const stray = (name: string, heading: string): InputError =>
  new InputError(
    `${name} holds a status but no readings that it speaks for: ${quoted(heading)}. Export the ` +
      "status in the same file or sheet as its readings. If it says nothing of them, leave it out.",
  );

const isOfGas = (heading: string): boolean =>
  says(heading, "flow") ||
  says(heading, "methane") ||
  /anal[yi][sz]|анализатор|аналізатор|分析仪|gas meter/.test(plainWords(heading));

function hasOwnReadings(status: StatusColumn, table: Table, read: readonly Measurement[]): boolean {
  const { heading } = status;
  const own = table.series.filter(
    ({ place, cells }) =>
      cells.length > 0 && [...place.statuses, ...place.statusTags].includes(status),
  );
  const measures = (series: SeriesSample, channel: Channel): boolean =>
    series.fit(channel, kindIn(series.heading) ?? "flow") > 0 ||
    read.some((one) => one.series === series && one.channel === channel);
  const channels = isOfGas(heading) ? OF_GAS : ALL_CHANNELS;
  if (own.some((series) => channels.some((channel) => measures(series, channel)))) return true;
  // "Wind quality" beside "Wind speed".
  const headings = [heading, ...own.map((series) => series.heading)];
  const others = own.map((_, at) => at + 1);
  const isNamed = namedBy({ headings, groups: [] }, 0, others).length > 0;
  return isNamed && !isOfGas(heading) && !numberedDeviceIn(heading);
}

/** `read` are the series of all devices. Until they are settled, only a table with none is judged. */
export function refuseStrayStatuses(
  tables: readonly Table[],
  read: readonly Measurement[],
  { questions }: Doubts,
): void {
  for (const table of tables) {
    if (questions.length > 0 && table.series.some(({ cells }) => cells.length > 0)) continue;
    const names = new Set(table.series.map(({ name }) => name));
    const elsewhere = read.filter(({ series }) => !names.has(series.name));
    for (const status of table.statuses.filter(({ mayRuleOut }) => mayRuleOut)) {
      const device = numberedDeviceIn(status.heading)?.name;
      const mayConcern = elsewhere.some(
        ({ series }) => !device || !series.device?.isCertain || series.device.name === device,
      );
      if (mayConcern && !hasOwnReadings(status, table, read))
        throw stray(table.sample.source.name, status.heading);
    }
  }
}

/** For a sheet with no number beside its dates, which would otherwise be passed over. */
export function refuseSheetOfStatuses(name: string, values: Iterable<unknown[]>): void {
  const rows = [...values].map((row) => row.map((value) => String(value ?? "")));
  const isDated = (row: readonly string[]): boolean =>
    row.some((cell) => countedTimestampIn(cell) ?? timestampIn(cell)?.date);
  rows.slice(0, HEADING_ROWS).forEach((headings, at) => {
    if (isDated(headings)) return;
    const heading = headings.find(
      (text, column) =>
        namesStatus(text) &&
        rows
          .slice(at + 1)
          .some((row) => row[column] && !isGoodStatus(statusOf(row[column])) && isDated(row)),
    );
    if (heading) throw stray(name, heading);
  });
}
