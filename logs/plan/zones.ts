/** Settles the one time zone to which all timestamps that name theirs are brought. */
import { InputError } from "../../src/errors";
import type { FormSettings } from "../settings";
import { says } from "../text/headings";
import type { TimestampFormat, TimeColumns } from "../text/timestampReader";
import { type Timestamp, timestampIn, standardZone, zoneIn } from "../text/timestamps";
import { DAY, HOUR } from "../time";
import { type Doubts, quoted } from "./doubts";
import { type Sample, textsOf } from "./sample";

export interface TimedColumns {
  readonly sample: Sample;
  readonly columns: TimeColumns;
}

/** 10:00-10:15 is spelt like an offset, but its second half follows the first by an hour at most. */
function isInterval({ clock = 0, zone = 0, zoneName }: Timestamp): boolean {
  const length = (DAY - zone - clock) % DAY;
  return zoneName === undefined && length > 0 && length <= HOUR;
}

function zonedTimestamps({ sample, columns }: TimedColumns): Timestamp[] {
  const { zoneColumn, timeColumn, dateColumn } = columns;
  if (zoneColumn !== undefined)
    return textsOf(sample, zoneColumn).flatMap((cell) => zoneIn(cell) ?? []);
  return textsOf(sample, timeColumn ?? dateColumn)
    .filter((cell) => /:\d\d.*(\p{L}|[+–~-] ?\d)/iu.test(cell))
    .flatMap((cell) => timestampIn(cell) ?? [])
    .filter(({ zone, zoneName }) => (zone ?? zoneName) !== undefined);
}

function writtenZone({ sample, columns }: TimedColumns): Timestamp | undefined {
  const above = [columns.dateColumn, columns.timeColumn ?? -1].flatMap((column) =>
    [sample.headings, ...sample.unitRows].flatMap((cells) => cells[column] ?? []),
  );
  // A line such as "Exported 2025-04-01 08:00 UTC" says nothing of the readings.
  const lines = sample.preamble.filter((line) =>
    /zone|offset|\btz\b|time(stamp)?s? (are|in)\b|пояс|时区|^\W*(utc|gmt)/i.test(line),
  );
  return [...above, ...lines].map(zoneIn).find(Boolean);
}

/** CST and IST each name several zones, and an unknown name could be any. Alone, none matters. */
function checkNames(timestamps: readonly Timestamp[], name: string): void {
  const names = new Set(timestamps.map(({ zoneName, zone }) => zoneName ?? zone));
  const isOpen = ({ zone, zoneName }: Timestamp): boolean =>
    zone === undefined || zoneName === "ist" || (zoneName === "cst" && !names.has("cdt"));
  const open = names.size > 1 ? timestamps.find(isOpen) : undefined;
  if (!open) return;
  throw new InputError(
    `${name}: the time zone ${open.zoneName?.toUpperCase()} is not clear, and the log has others ` +
      "too. Export its timestamps with an offset, such as +08:00.",
  );
}

const PLACE =
  /\b(Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific|US|Canada)\/[A-Z][\w/-]+|\b([A-Z][a-z]*\.? ){1,3}(Standard|Daylight) Time\b/;

/** A zone that is named by a place, in a heading, a note or a column. */
function placeOf({
  sample: { headings, unitRows, notes, rows },
}: TimedColumns): string | undefined {
  const cells = rows
    .slice(0, 2)
    .flatMap((row) => row.cells.filter((cell) => PLACE.exec(cell)?.[0] === cell));
  const texts = [
    ...headings.filter((text) => says(text, "time")),
    ...unitRows.flat(),
    ...notes,
    ...cells,
  ];
  return texts.map((text) => PLACE.exec(text)?.[0]).find(Boolean);
}

/** A place's offsets are not known here, so its clock can only be taken as written. */
function checkPlaces(bare: readonly TimedColumns[], hasOffset: boolean, doubts: Doubts): void {
  const places = bare.map(placeOf);
  const place = places.find(Boolean);
  if (!place) return;
  if (hasOffset || places.some((other = place) => other !== place)) {
    throw new InputError(
      `${bare[places.indexOf(place)].sample.source.name}: its time zone is a place, ${quoted(place)}, ` +
        "and cannot be brought to another file's zone or to the site's offset. Export every file " +
        "in one zone and give no offset, or export timestamps with an offset, such as +01:00.",
    );
  }
  doubts.assume(
    "utcOffsetHours",
    `All hours are as the clock shows them in ${quoted(place)}, with any summer time.`,
  );
}

const zoneText = (zone: number): string => `UTC${zone < 0 ? "" : "+"}${zone / HOUR}`;
const OFFSETS = Array.from({ length: 27 }, (_, index) => index - 12).concat(5.5, 9.5);

/** The log's zone is the site's, or else its least, which is standard time. */
export function zonesOf(
  clocks: readonly TimedColumns[],
  { stamp, utcOffsetHours }: FormSettings,
  doubts: Doubts,
): Pick<TimestampFormat, "zone" | "writtenZone">[] {
  const written = clocks.map(writtenZone);
  const named = clocks.map((clock, at) => {
    const timestamps = zonedTimestamps(clock);
    const intervals = timestamps.filter(isInterval).length;
    if (intervals < 2 || intervals < 0.9 * timestamps.length)
      return timestamps.concat(written[at] ?? []);
    if (stamp === "end") {
      const text = `${clock.sample.source.name}: its timestamps are intervals, read by their first time. Which end is that?`;
      doubts.ask("stamp", text, [{ value: "start", label: "start" }]);
    }
    return [];
  });
  const all = named.flat();
  const given = utcOffsetHours === undefined ? undefined : utcOffsetHours * HOUR;
  const first = clocks[named.findIndex(({ length }) => length > 0)]?.sample.source.name;
  checkNames(given === undefined ? all : [...all, { zone: given }], first);
  checkPlaces(
    clocks.filter((_, at) => named[at].length === 0),
    all.length > 0 || given !== undefined,
    doubts,
  );
  const least = all.reduce((zone, one) => Math.min(zone, standardZone(one) ?? Infinity), Infinity);
  if (least === Infinity) return clocks.map(() => ({}));
  const bare = clocks.find((_, at) => named[at].length === 0);
  if (bare && given === undefined && least === 0) {
    doubts.ask(
      "utcOffsetHours",
      `${first} is in UTC, but ${bare.sample.source.name} names no time zone. Which is its zone?`,
      OFFSETS.sort((a, b) => a - b).map((value) => ({ value, label: zoneText(value * HOUR) })),
    );
  }
  // A clock that names no zone shows summer time in summer, so it agrees with the offsets written.
  const zone =
    given ??
    (bare ? all.reduce((min, one) => Math.min(min, one.zone ?? Infinity), Infinity) : least);
  const isClear = !all.some(({ zoneName }) => zoneName === "cst" || zoneName === "ist");
  const shown = isClear || given !== undefined ? zoneText(zone) : "its standard time";
  doubts.assume(
    "utcOffsetHours",
    `The timestamps name their time zone, and all hours are in ${shown}.`,
  );
  return named.map((own, at) => (own.length > 0 ? { zone, writtenZone: written[at]?.zone } : {}));
}
