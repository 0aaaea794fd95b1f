/** What the user is asked about a log. Answers are kept by the name of the setting they give. */
import {
  NO_COLUMN,
  withSetting,
  type Channel,
  type Choice,
  type Limits,
  type LogKind,
  type LogSettings,
  type SettingName,
} from "../../../logs";
import type { Needs } from "../../../templates/logs/destination";
import type { Clash } from "../../../templates/logs/filling";
import { channelsFor, needsLimits } from "../../../templates/logs/readingsOfLog";
import type { Fact } from "../../../templates/logs/wording";
import type { Answers, Question } from "../../../templates/template";
import { problemWith } from "../templates/answers";

/** The value of a choice that has not been made, or that leaves the matter to the file. */
export const UNSET = "";

function oneOf(id: string, label: string, labels: Record<string, string>, hint?: string): Question {
  const choices = Object.entries(labels).map(([value, text]) => ({ value, label: text }));
  return { id, label, hint, kind: "one", choices, initial: UNSET };
}

function number(id: string, label: string, min: number, max: number): Question {
  return { id, label, kind: "number", min, max, initial: null };
}

export const KIND = oneOf("kind", "Kind of log", {
  flare: "Flare",
  vam: "Ventilation air oxidiser",
  engine: "Engine",
  boiler: "Boiler",
  barometric: "Abandoned mine, with barometer",
  flow: "Gas meter alone",
});

export const STAMP = oneOf(
  "stamp",
  "A row's time marks",
  {
    start: "The start of its interval",
    end: "The end of its interval",
  },
  "With a row every 15 minutes, that of 08:00 runs to 08:15, or from 07:45.",
);

export const LIMITS_BASIS = oneOf(
  "limits",
  "The manufacturer's specifications",
  {
    checked: "Check each reading against them",
    declared: "I declare that they were kept",
    unknown: "Not known: count them as not kept",
  },
  "A verifier will ask for the evidence behind a declaration.",
);

export const LIMITS: readonly Question[] = [
  number("minTemperatureC", "Lowest temperature (°C)", 0, 2000),
  number("maxTemperatureC", "Highest temperature (°C)", 0, 2000),
  number("minFlowM3PerHour", "Lowest flow (m³/h, at reference conditions)", 0, 1e7),
  number("maxFlowM3PerHour", "Highest flow (m³/h, at reference conditions)", 0, 1e7),
];

const fromFile = { [UNSET]: "As the file shows" };

export const MORE_SETTINGS: readonly Question[] = [
  oneOf("dateOrder", "Order in dates", {
    ...fromFile,
    dmy: "Day, month, year",
    mdy: "Month, day, year",
    ymd: "Year, month, day",
  }),
  oneOf("decimalMark", "Decimal mark", { ...fromFile, point: "Point", comma: "Comma" }),
  oneOf("encoding", "Encoding", {
    ...fromFile,
    "utf-8": "UTF-8",
    "windows-1252": "Western European",
    "windows-1250": "Central European",
    "windows-1251": "Cyrillic",
    gb18030: "Chinese",
    shift_jis: "Japanese",
  }),
  oneOf("flowBasis", "Volumes are", {
    ...fromFile,
    reference: "Corrected to reference conditions",
    actual: "As in the pipe",
  }),
  number("meterReferenceC", "The meter's reference temperature (°C)", 0, 25),
  number("meterReferenceKPa", "The meter's reference pressure (kPa)", 90, 110),
  oneOf("pressureBasis", "Gas pressure is", { ...fromFile, gauge: "Gauge", absolute: "Absolute" }),
  number("ambientKPa", "The site's air pressure (kPa)", 50, 115),
  number("stepSeconds", "Longest time that one reading stands for (s)", 1, 86_400),
  number("utcOffsetHours", "The site's clock, in hours ahead of UTC", -12, 14),
  number("maxLeftOutPercent", "Share of the rows or the gas that may be left out (%)", 0, 100),
  number("flameAboveC", "With no flame signal, a flame is above (°C)", 50, 2000),
];

export function filledQuestion(clashes: readonly Clash[]): Question {
  const isPartlyFuller =
    clashes.some(({ fuller }) => fuller > 0) && clashes.some(({ fuller, rows }) => fuller < rows);
  return oneOf(
    "filled",
    "What becomes of those readings?",
    {
      keep: "Keep them, and fill only the other rows",
      ...(isPartlyFuller && { fuller: "Replace them where the log has more minutes" }),
      replace: "Replace them with the log's",
    },
    "Parts of an hour are never added up. Where two files share an hour, choose both.",
  );
}

/** The questions that have an answer, each with the words of that answer. */
export function answeredOf(
  questions: readonly { id: string; label: string; choices?: readonly Choice[] }[],
  answers: Answers,
): Fact[] {
  return questions
    .filter(({ id }) => isGiven(answers, id))
    .map(({ id, label, choices }) => [
      label,
      choices?.find(({ value }) => value === answers[id])?.label ?? String(answers[id]),
    ]);
}

export const isGiven = (answers: Answers, id: string): boolean => (answers[id] ?? UNSET) !== UNSET;

/** What is wrong with an answer, if anything. */
export function problemOf(question: Question, answers: Answers): string | undefined {
  const { id } = question;
  if (question === STAMP || question === LIMITS_BASIS)
    return isGiven(answers, id) ? undefined : "Choose one.";
  if (id === LIMITS[0].id && !LIMITS.some((limit) => isGiven(answers, limit.id)))
    return "Enter one limit at least.";
  const lowest = id.startsWith("max") ? answers[id.replace("max", "min")] : undefined;
  const highest = answers[id];
  if (typeof lowest === "number" && typeof highest === "number" && highest < lowest)
    return "It is below the lowest.";
  return problemWith(question, answers[id] ?? null);
}

/** The reader asks for each of these, until the user says that the log has none. */
function neededChannels({ readings }: Needs, answers: Answers): Channel[] | undefined {
  if (readings.length === 0) return undefined;
  // With no flame signal, the reader asks for a temperature in its place.
  const askedAs = (channel: Channel): Channel => (channel === "flame" ? "temperature" : channel);
  return channelsFor(readings).filter(
    (channel) => answers[`columns.${askedAs(channel)}`] !== NO_COLUMN,
  );
}

/** Answers are kept when the hours get another place, which may have no use for limits. */
export function limitQuestions({ readings }: Needs, answers: Answers): Question[] {
  if (!needsLimits(readings)) return [];
  return [LIMITS_BASIS, ...(answers.limits === "checked" ? LIMITS : [])];
}

/** An answer with a problem is left out. */
export function settingsOf(kind: LogKind, needs: Needs, answers: Answers): LogSettings {
  const base: LogSettings = {
    kind,
    referenceC: needs.referenceC,
    needs: neededChannels(needs, answers),
  };
  const faulty = MORE_SETTINGS.filter((question) => problemOf(question, answers));
  const others = new Set([LIMITS_BASIS, ...LIMITS, ...faulty].map(({ id }) => id));
  const settings = Object.entries(answers)
    .filter(([id]) => isGiven(answers, id) && !others.has(id))
    .reduce(
      (all, [id, value]) => withSetting(all, id as SettingName, value as string | number),
      base,
    );
  const given = limitQuestions(needs, answers).filter(({ id }) => typeof answers[id] === "number");
  if (given.length === 0) return settings;
  const limits: Limits = Object.fromEntries(given.map(({ id }) => [id, answers[id]]));
  return { ...settings, limits };
}
