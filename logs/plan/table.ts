/** Whatever a table's layout, it becomes a list of series here. Nothing later knows the layout. */
import type { Pace } from "../pace";
import { type DeviceName, kindIn, numberedDeviceIn } from "../text/deviceNames";
import { says } from "../text/headings";
import { flagIn, numeralIn } from "../text/numbers";
import { KEY_SEPARATOR, keyColumnsOf, type Keys, keysOf, rowsByKey } from "./keys";
import { isReading, type Line } from "./layout";
import type { Sample } from "./sample";
import { type Clock, type SeriesPlace, SeriesSample } from "./seriesSample";
import { coveredByStatus, coveredByUnit, unitColumnsOf } from "./sideColumns";
import {
  namesStatus,
  remarksIn,
  statusIn,
  type StatusColumn,
  type StatusTag,
} from "./statusColumns";
import { columnsOfClock } from "./timeColumns";

export interface Table {
  readonly sample: Sample;
  /** One for all columns, or one for each tag. None while a time column is an open question. */
  readonly clocks: readonly Clock[];
  readonly keys: Keys;
  readonly series: readonly SeriesSample[];
  /** Its columns and tags that hold a status, whether or not they speak for one of its series. */
  readonly statuses: readonly StatusColumn[];
}

/** Q1, M3 and W12 are periods. */
const SHEET_ID = /^(?![QMW]\d)[A-Z]{1,2}\d{1,2}$/;

function labelOf(text: string, heading = ""): DeviceName {
  const name =
    /\p{L}{2}|^\p{L}/u.test(text) && !numeralIn(text) ? text : `${heading} ${text}`.trim();
  const numbered = numberedDeviceIn(name);
  // "North engine 1" is more than "Engine 1".
  const isAll = numbered && name.replace(/[^\p{L}]/gu, "").length <= numbered.name.length;
  return {
    name: isAll ? numbered.name : name,
    kind: kindIn(name) ?? kindIn(heading),
    isCertain: true,
  };
}

/** The one device that the sheet's name or the preamble gives the whole table. */
function wholeLabel({ sheet = "", preamble, headings }: Sample): DeviceName | undefined {
  if (headings.some((heading) => numberedDeviceIn(heading))) return undefined;
  if (SHEET_ID.test(sheet)) return labelOf(sheet);
  const named = [sheet, ...preamble].flatMap((text) => numberedDeviceIn(text) ?? []);
  const certain = named.filter(({ isCertain }) => isCertain);
  return certain.every(({ name }) => name === certain[0].name) ? certain[0] : undefined;
}

function namesOf(
  sample: Sample,
  keys: Keys,
  key: string,
  index: number,
): { heading: string; label?: DeviceName } {
  const cells = key.split(KEY_SEPARATOR);
  const { length } = keys.deviceColumns;
  const [own, tag] = [sample.headings[index], cells.slice(length).join(" ").trim()];
  const group = cells.slice(0, length).join(" ").trim() || sample.groups[index];
  const label = group ? labelOf(group, sample.headings[keys.deviceColumns[0]]) : undefined;
  if (!says(own, "value")) return { heading: `${tag} ${own}`.trim(), label };
  return tag ? { heading: tag, label } : { heading: group || sample.sheet || own };
}

const holdsReadings = (rows: readonly Line[], index: number): boolean =>
  rows.some(
    ({ cells }) => numeralIn(cells[index] ?? "") ?? flagIn(cells[index] ?? "") !== undefined,
  );

type Place = Pick<SeriesPlace, "key" | "rows" | "index" | "heading" | "label">;

/** A line such as "Total" below the table only looks like a tag. */
const isFooter = ({ rows }: Place): boolean => rows.length === 1 && !isReading(rows[0]);

/** For each tag that is no status itself, the tags that give its status. */
function statusTagsOf(
  sample: Sample,
  places: readonly Place[],
  goodStatus?: string,
): { all: StatusTag[]; byPlace: Map<Place, StatusTag[]> } {
  const tags = places.flatMap((place, at) => {
    const status = namesStatus(place.heading) ? statusIn(sample, place, goodStatus) : undefined;
    return status ? { ...status, key: place.key, at } : [];
  });
  const sides = tags.map(({ at }) => at);
  const others = [...places.keys()].filter((at) => !sides.includes(at));
  // With its device in its heading, a tag is placed by name alone, and never by its neighbours.
  const headings = places.map(({ label, heading }) => `${label?.name ?? ""} ${heading}`);
  const covered = sides.map((side) => coveredByStatus({ headings, groups: [] }, [side], others)[0]);
  const byPlace = new Map(
    others.map((at) => [places[at], tags.filter((_, tag) => covered[tag].includes(at))]),
  );
  return { all: tags, byPlace };
}

export async function tableOf(
  sample: Sample,
  clocks: readonly Clock[],
  { goodStatus, fileLabel }: { goodStatus?: string; fileLabel?: DeviceName },
  pace: Pace,
): Promise<Table> {
  const timeColumns = clocks.flatMap(columnsOfClock);
  let free = [...sample.headings.keys()].filter((index) => !timeColumns.includes(index));
  const claim = (columns: readonly number[]): void =>
    void (free = free.filter((index) => !columns.includes(index)));
  const marks = free.flatMap(
    (index) =>
      statusIn(sample, { heading: sample.headings[index], index, rows: sample.rows }, goodStatus) ??
      [],
  );
  claim(marks.map(({ index }) => index));
  const units = unitColumnsOf(sample, free);
  claim(units);
  const keys = keysOf(sample, free, timeColumns);
  claim(keyColumnsOf(keys));
  const statuses = marks.concat(
    free.flatMap((index) => remarksIn(sample, index, goodStatus) ?? []),
  );
  const statusColumns = statuses.map(({ index }) => index);

  const isLong = keys.tagColumns.length > 0;
  const values = free.filter((index) => says(sample.headings[index], "value"));
  const columns = isLong && values.length > 0 ? values : free;
  const covered = coveredByStatus(
    sample,
    statusColumns,
    columns.filter((index) => !statusColumns.includes(index)),
  );
  const measured = units.map((side) => (isLong ? columns : coveredByUnit(sample, side, columns)));
  const whole = wholeLabel(sample) ?? fileLabel;
  const places = [...(await rowsByKey(sample, keys, pace))].flatMap(([key, rows]) =>
    columns.map((index): Place => ({ key, rows, index, ...namesOf(sample, keys, key, index) })),
  );
  const { all: statusTags, byPlace: tags } = statusTagsOf(sample, isLong ? places : [], goodStatus);
  const series = places
    .filter((place) => !isLong || (tags.has(place) && !isFooter(place)))
    .filter(({ rows, index }) => keyColumnsOf(keys).length === 0 || holdsReadings(rows, index))
    .map((place) => {
      const { heading, label, index } = place;
      return new SeriesSample({
        ...place,
        sample,
        label: label ?? (numberedDeviceIn(heading) ? undefined : whole),
        clock: clocks.filter(({ dateColumn }) => dateColumn < index).pop() ?? clocks[0],
        unitColumn: units.find((_, at) => measured[at].includes(index)),
        statuses: statuses.filter((_, at) => covered[at].includes(index)),
        statusTags: tags.get(place) ?? [],
      });
    });
  return { sample, clocks, keys, series, statuses: [...statuses, ...statusTags] };
}
