/**
 * Dates and times in any usual spelling, as ms since serial 0 on the logger's own clock. Date.parse
 * would bring in the machine's time zone, and date libraries need to be told the format.
 */
import { serialOf } from "../../src/dates";
import type { DateOrder } from "../settings";
import { DAY, HOUR, MINUTE, SECOND } from "../time";

export interface WrittenDate {
  readonly fields: readonly number[];
  /** The orders that its spelling allows. */
  readonly orders: readonly DateOrder[];
  readonly isDotted?: boolean;
}

export interface Timestamp {
  readonly date?: WrittenDate;
  /** For a date written as a count of days or seconds, the ms at the start of its day. */
  readonly day?: number;
  /** ms since midnight; a whole day for 24:00. */
  readonly clock?: number;
  readonly isTwelveHour?: boolean;
  /** ms ahead of UTC, where the timestamp says. */
  readonly zone?: number;
  /** The zone's abbreviation, in lower case. */
  readonly zoneName?: string;
}

/** English, German, Spanish, Polish, Russian and Ukrainian; Chinese months are numbers. */
const MONTHS = [
  "jan|jän|ene|sty|янв|січ",
  "feb|lut|фев|лют",
  "mar|mär|mrz|мар|бер",
  "apr|abr|kwi|апр|кві",
  "may|mai|maj|ма[йя]|тра",
  "jun|cze|июн|чер",
  "jul|lip|июл|лип",
  "aug|ago|sie|авг|сер",
  "sep|set|wrz|сен|вер",
  "oct|okt|pa[źz]|окт|жов",
  "nov|lis|ноя|лис",
  "dec|dez|dic|gru|дек|гру",
].map((starts) => new RegExp(`^(${starts})`));
const IDLE_WORD =
  /^((mon|tue|wed|thu|fri|sat|sun)[a-z]*|mo|di|mi|do|fr|sa|so|t|at|st|nd|rd|th|of|de|um|uhr|r|г|р|年|月|日)$/;

export const CLOCK = /(?<!\d)(\d\d?):(\d\d?)(?::(\d\d?)(?:[.,:](\d{1,9}))?)?(?!\d)/;
const MERIDIEM = /(?<![a-z])[ap]\.? ?m(?![a-z])\.?|[上下]午/;
/** AM or PM in a cell of its own. */
export const HALF_DAY = /^([ap])\.? ?m\.?$/i;
/** It also takes the second half of an interval, as in 10:00-10:15, which the plan tells apart. */
const ZONE =
  /^\s*\(?(?:(?:utc|gmt)?\s*([+–~-]) ?(\d\d?):?(\d\d)?(?::00)?(?![\d./-])|(z|utc|gmt|msk|мск|[a-z]{1,3}[sdekc][tz])(?!\p{L}))\)?/u;
/** Hours ahead of UTC, for each zone's standard time and its summer time. */
const ZONES: readonly [hours: number, standard: string, summer?: string][] = [
  [0, "z utc gmt wet", "bst west"],
  [1, "cet mez", "cest mesz"],
  [2, "eet oez sast", "eest oesz"],
  [3, "msk мск"],
  [5.5, "ist"],
  [8, "awst hkt"],
  [9, "jst kst"],
  [9.5, "acst", "acdt"],
  [10, "aest", "aedt"],
  [12, "nzst", "nzdt"],
  [-5, "est", "edt"],
  [-6, "cst", "cdt"],
  [-7, "mst", "mdt"],
  [-8, "pst", "pdt"],
];
const ZONE_NAMES = new Map(
  ZONES.flatMap(([hours, ...seasons]) =>
    seasons.flatMap((names = "", summer) =>
      names
        .split(" ")
        .map((name) => [name, { zone: (hours + summer) * HOUR, standard: hours * HOUR }] as const),
    ),
  ),
);

/** The zone without its summer time, as far as its name tells. */
export const standardZone = ({ zone, zoneName = "?" }: Timestamp): number | undefined =>
  ZONE_NAMES.get(zoneName)?.standard ?? zone;

const MAX_STAMP_LENGTH = 64;
const [FIRST_YEAR, LAST_YEAR] = [1970, 2099];
const SERIAL_OF_1970 = serialOf(FIRST_YEAR, 1, 1);
const LAST_SERIAL = serialOf(LAST_YEAR + 1, 1, 1);
/** 1989 to 2033. In seconds, a later count could be a date and an hour, such as 2025031410. */
const [EPOCH_MS_FROM, EPOCH_MS_TO] = [6e11, 1.99e12];

/** Brings the rarer spellings of a time to the one with colons. */
function withColons(text: string): string {
  if (text.includes(":")) return text;
  return text
    .replace(/^(\d{4})(\d\d)(\d\d)[t _]?(\d\d)(\d\d)?(\d\d)?(?=z?$)/, (...[, y, m, d, h, n, s]) =>
      [`${y}-${m}-${d} ${h}`, n ?? "00", s ?? "00"].join(":"),
    )
    .replace(/(\d)[时点h](\d\d)(?:分(?:(\d\d)秒)?)?/, (...[, h, m, s]) => `${h}:${m}:${s ?? 0}`)
    .replace(
      /(\d{2}[ t_]\d\d?)[.-](\d\d)(?:[.-](\d\d))?$/,
      (...[, h, m, s]) => `${h}:${m}:${s ?? 0}`,
    )
    .replace(/(?<![\d:])(\d\d?) ?(?=[ap]m$)/, "$1:00 ");
}

function dateIn(text: string): WrittenDate | undefined {
  const spaced = text.replace(/^\s*(\d{4})(\d\d)(\d\d)(?!\d)/, "$1-$2-$3");
  if (/[^\p{L}\d\s.,/_-]/u.test(spaced.replace(/: $/, ""))) return undefined;
  const numbers = spaced.match(/\d+/g) ?? [];
  const words = (spaced.match(/\p{L}+/gu) ?? []).filter((word) => !IDLE_WORD.test(word));
  if (words.length > 1 || words.length + numbers.length !== 3) return undefined;
  const fields = numbers.map(Number);
  const isYearFirst = numbers[0]?.length === 4 || text.includes("年");
  if (words.length === 1) {
    const month = MONTHS.findIndex((starts) => starts.test(words[0])) + 1;
    return { fields: [fields[0], month, fields[1]], orders: [isYearFirst ? "ymd" : "dmy"] };
  }
  if (isYearFirst) return { fields, orders: ["ymd"] };
  const orders: DateOrder[] = numbers[2].length === 4 ? ["dmy", "mdy"] : ["dmy", "mdy", "ymd"];
  return { fields, orders, isDotted: /\d\. ?\d+\. ?\d/.test(text) };
}

/** The ms at the start of the day; NaN if the calendar has no such day. `order` settles a choice. */
export function dayOf({ fields, orders }: WrittenDate, order?: DateOrder): number {
  const used = orders.length === 1 ? orders[0] : order;
  if (used === undefined || !orders.includes(used)) return NaN;
  const [written, month, day] = ["y", "m", "d"].map((part) => fields[used.indexOf(part)]);
  const year = written >= 100 ? written : written + (written < FIRST_YEAR % 100 ? 2000 : 1900);
  if (!(year >= FIRST_YEAR && year <= LAST_YEAR && month >= 1 && month <= 12 && day >= 1))
    return NaN;
  const serial = serialOf(year, month, day);
  return serial < serialOf(year, month + 1, 1) ? serial * DAY : NaN;
}

export function clockOf([, hours, minutes, seconds = "0", decimals = "0"]: string[]): number {
  if (Number(minutes) > 59 || Number(seconds) > 59) return NaN;
  const fraction = Number(decimals.padEnd(3, "0").slice(0, 3));
  return Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND + fraction;
}

export function onTwelveHourDial(clock: number, isAfternoon: boolean): number {
  if (clock >= 13 * HOUR) return isAfternoon ? clock : NaN;
  return (clock % (12 * HOUR)) + (isAfternoon ? 12 * HOUR : 0);
}

function zoneOf([, sign, hours, minutes = "0", zoneName]: string[]): Timestamp {
  if (!sign) return { zone: ZONE_NAMES.get(zoneName)?.zone, zoneName };
  return { zone: (sign === "+" ? 1 : -1) * (Number(hours) * HOUR + Number(minutes) * MINUTE) };
}

/** The zone that a heading or a line of a preamble names, as in "Date Time, GMT+08:00". */
export function zoneIn(text: string): Timestamp | undefined {
  const words = text.normalize("NFKC").toLowerCase().replace("−", "-").replace("北京时间", "utc+8");
  const places = [...words.matchAll(/(?<!\p{L})\p{L}{3,4}(?!\p{L})|[+-]\d\d:\d\d/gu)];
  return places
    .flatMap(({ index }) => {
      const match = ZONE.exec(words.slice(index));
      return match ? zoneOf(match) : [];
    })
    .find(({ zone }) => zone !== undefined);
}

const isDate = (date?: WrittenDate): date is WrittenDate =>
  date !== undefined && date.orders.some((order) => dayOf(date, order) > 0);

/** A date, a time of day or both, written as text. */
export function timestampIn(cell: string): Timestamp | undefined {
  if (cell.length > MAX_STAMP_LENGTH || cell.length < 3) return undefined;
  if (/^-?\d{1,7}([.,]\d+)?$/.test(cell)) return undefined;
  const text = withColons(
    cell
      .normalize("NFKC")
      .toLowerCase()
      .replace(/^[\0\ufeff']+/, ""),
  );
  const time = CLOCK.exec(text);
  if (!time) {
    const date = dateIn(text);
    return isDate(date) ? { date } : undefined;
  }
  const meridiem = MERIDIEM.exec(text);
  const clock = meridiem
    ? onTwelveHourDial(clockOf(time), /[p下]/.test(meridiem[0]))
    : clockOf(time);
  if (!(clock <= DAY)) return undefined;
  const after = text.slice(time.index + time[0].length).replace(MERIDIEM, "");
  const zone = ZONE.exec(after);
  const timestamp = { clock, isTwelveHour: meridiem !== null, ...(zone && zoneOf(zone)) };
  const rest = `${text.slice(0, time.index).replace(MERIDIEM, "")} ${after.replace(ZONE, "")}`;
  // A spreadsheet writes a time with no day on its day 0.
  if (/^\s*(uhr|h)?\s*$|\b(1899|1900)\b/.test(rest)) return timestamp;
  const date = dateIn(rest);
  return isDate(date) ? { ...timestamp, date } : undefined;
}

/** A spreadsheet's serial, good to the nearest second, or seconds or ms since 1970. Or NaN. */
export function countedTime(count: number, dateOffset: number): number {
  if (count >= SERIAL_OF_1970 && count < LAST_SERIAL) {
    return Math.round(((count + dateOffset) * DAY) / SECOND) * SECOND;
  }
  const sinceEpoch = count < EPOCH_MS_FROM ? count * SECOND : count;
  const isEpoch = sinceEpoch >= EPOCH_MS_FROM && sinceEpoch < EPOCH_MS_TO;
  return isEpoch ? Math.round(sinceEpoch) + SERIAL_OF_1970 * DAY : NaN;
}

export function countedTimestampIn(cell: string, dateOffset = 0): Timestamp | undefined {
  if (!/^\d{5,13}([.,]\d+)?$/.test(cell)) return undefined;
  const time = countedTime(Number(cell.replace(",", ".")), dateOffset);
  return time > 0 ? { day: time - (time % DAY), clock: time % DAY } : undefined;
}
