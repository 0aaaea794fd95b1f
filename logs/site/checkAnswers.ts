/** Saved answers may have been edited by hand. A slip in them must not pass for "no answer". */
import { InputError } from "../../src/errors";
import { CHANNELS } from "../channels";
import { ACCEPTED_LOSS } from "../dataReport/losses";
import { checkSettings } from "../plan/checkSettings";
import { listed, quoted } from "../plan/doubts";
import { DATE_ORDERS, LOG_KINDS } from "../settings";
import type { DeviceAnswers, SeriesAnswers, SiteAnswers } from "./answers";

/** Gives what is wrong, after the path to it. */
type Check = (value: unknown) => string | undefined;

const typed =
  (type: string, words: string): Check =>
  (value) =>
    typeof value === type ? undefined : ` must be ${words}`;
const [text, number, flag] = [
  typed("string", "text"),
  typed("number", "a number"),
  typed("boolean", "true or false"),
];
const oneOf =
  (...values: string[]): Check =>
  (value) =>
    values.includes(value as string) ? undefined : ` must be ${listed(values, "or")}`;
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) ? value.map(check).find(Boolean) : " must be a list in [ ]";

function entries(checkOf: (key: string) => Check): Check {
  return (value) => {
    if (typeof value !== "object" || value === null || Array.isArray(value))
      return " must be an object in { }";
    const faults = Object.entries(value).map(([key, item]) => {
      const fault = item === undefined ? undefined : checkOf(key)(item);
      return fault && ` > ${quoted(key)}${fault}`;
    });
    return faults.find(Boolean);
  };
}

function fields<Own>(checks: Record<keyof Own, Check>): Check {
  const known = new Map<string, Check>(Object.entries(checks));
  return entries(
    (key) => known.get(key) ?? (() => ` is not known. Use ${listed([...known.keys()], "or")}`),
  );
}

const channels = Object.keys(CHANNELS);
const textFor = (keys: readonly string[]): Check =>
  fields(Object.fromEntries(keys.map((key) => [key, text])));

const SERIES = fields<SeriesAnswers>({
  quantity: oneOf(...channels, "none"),
  devices: listOf(text),
  unit: text,
  flowBasis: oneOf("reference", "actual"),
  meterReferenceC: number,
  meterReferenceKPa: number,
  waterPercent: number,
  pressureBasis: oneOf("gauge", "absolute"),
  stepSeconds: number,
  energyForm: oneOf("counter", "interval"),
});

const DEVICE = fields<DeviceAnswers>({
  kind: oneOf(...LOG_KINDS),
  series: textFor(channels),
  needs: listOf(oneOf(...channels)),
  limits: fields({
    minTemperatureC: number,
    maxTemperatureC: number,
    minFlowM3PerHour: number,
    maxFlowM3PerHour: number,
  }),
  specifications: oneOf("checked", "declared", "unknown"),
  lowHeight: flag,
  flameAboveC: number,
  referenceC: number,
  maxLeftOutPercent: number,
  acceptedLoss: (value) =>
    typeof value === "string" && ACCEPTED_LOSS.test(value)
      ? undefined
      : ' must be written as "12% from 2025-03-01 to 2025-03-31"',
});

const SITE = fields<SiteAnswers>({
  series: entries(() => SERIES),
  devices: entries(() => DEVICE),
  columns: textFor(["date", "time"]),
  encoding: text,
  decimalMark: oneOf("point", "comma"),
  dateOrder: oneOf(...DATE_ORDERS),
  stamp: oneOf("start", "end"),
  utcOffsetHours: number,
  goodStatus: text,
  referenceC: number,
  ambientKPa: number,
});

export function checkAnswers(value: unknown, place: string): asserts value is SiteAnswers {
  const fault = SITE(value);
  if (fault) throw new InputError(`${place}${fault}.`);
  const answers = value as SiteAnswers;
  const parts = [
    ["", answers] as const,
    ...Object.entries({ ...answers.series }),
    ...Object.entries({ ...answers.devices }),
  ];
  for (const [name, part] of parts) {
    try {
      checkSettings(part);
    } catch (cause) {
      if (!(cause instanceof InputError)) throw cause;
      throw new InputError(`${place}${name && ` > ${quoted(name)}`}: ${cause.message}`, { cause });
    }
  }
}

/** The answers that `JSON.stringify` saved. `place` names where they were kept, for a message. */
export function siteAnswersIn(json: string, place: string): SiteAnswers {
  let value: unknown;
  try {
    value = JSON.parse(json.replace(/^\ufeff/, ""));
  } catch (cause) {
    throw new InputError(`${place} is not valid JSON: ${(cause as Error).message}.`, { cause });
  }
  checkAnswers(value, place);
  return value;
}
