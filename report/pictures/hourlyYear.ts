/** A year of a flare or an oxidiser: each day's methane, above each hour's efficiency. */
import { calendarDate, HOURS_PER_DAY, isoDate } from "../../src/dates";
import { KG_PER_TONNE } from "../../src/units";
import { MISSING } from "../../templates/hours/hourSheet";
import { hourlyName } from "../../templates/hours/readings";
import { LEFT, RIGHT, scale, sideLabel, uprightTitle, valueAxis } from "./axes";
import { TOP, type Drawing } from "./picture";
import { assertSameHeight, numberAt, type Ranges, type Subject } from "./subject";
import { COLOURS, FAINT_INK, figure, line, rectangles, text, widthOf, type Rectangle } from "./svg";

const DAYS_BOTTOM = 170;
const HOURS_TOP = 190;
const HOUR_HEIGHT = 8;
const HOURS_BOTTOM = HOURS_TOP + HOURS_PER_DAY * HOUR_HEIGHT;
/** A longer span is marked by months. */
const MOST_DAYS_MARKED = 45;
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

interface Hour {
  /** A date serial. */
  readonly day: number;
  readonly hour: number;
  readonly isMissing: boolean;
  readonly kg: number;
  readonly efficiency: number;
}

/** An hour belongs to the first class that takes it. */
const CLASSES: readonly { label: string; fill: string; takes: (hour: Hour) => boolean }[] = [
  { label: "Missing", fill: "#2B2F2E", takes: ({ isMissing }) => isMissing },
  { label: "No gas", fill: "#E3E7E6", takes: ({ kg }) => kg === 0 },
  { label: "0%", fill: COLOURS.red, takes: ({ efficiency }) => efficiency <= 0 },
  { label: "Up to 50%", fill: COLOURS.amber, takes: ({ efficiency }) => efficiency <= 0.5 },
  { label: "50 to 90%", fill: "#4C86C6", takes: ({ efficiency }) => efficiency < 0.9 },
  { label: "90% or more", fill: COLOURS.paleGreen, takes: () => true },
];

/** In whole hours, since a serial such as 01:00 is not exact. */
function startsOf(ranges: Ranges, stream: string): number[] {
  const starts = ranges(hourlyName(stream, "hour"));
  return starts.values.map((_, row) =>
    Math.round(numberAt(starts, "each hour's start", row) * HOURS_PER_DAY),
  );
}

const yearOf = (start: number): number => calendarDate(start / HOURS_PER_DAY).year;

function hoursOf(ranges: Ranges, stream: string, year: number): Hour[] {
  const [starts, methane, efficiency, reason] = (
    ["hour", "methane", "efficiency", "reason"] as const
  ).map((column) => ranges(hourlyName(stream, column)));
  assertSameHeight(starts, methane, efficiency, reason);
  return startsOf(ranges, stream).flatMap((start, row) => {
    if (yearOf(start) !== year) return [];
    return {
      day: Math.floor(start / HOURS_PER_DAY),
      hour: start % HOURS_PER_DAY,
      isMissing: reason.values[row][0] === MISSING,
      kg: numberAt(methane, "each hour's methane", row),
      efficiency: numberAt(efficiency, "each hour's efficiency", row),
    };
  });
}

/** The days of the picture, and where each starts. */
interface Days {
  readonly all: readonly number[];
  readonly at: (day: number) => number;
  readonly width: number;
}

function daysOf(hours: readonly Hour[]): Days {
  const days = hours.map(({ day }) => day);
  const first = Math.min(...days);
  const all = Array.from({ length: Math.max(...days) - first + 1 }, (_, index) => first + index);
  const width = (RIGHT - LEFT) / all.length;
  return { all, width, at: (day) => LEFT + (day - first) * width };
}

function dailyMethane(hours: readonly Hour[], days: Days): string[] {
  const tonnes = days.all.map(() => 0);
  for (const { day, kg } of hours) tonnes[day - days.all[0]] += kg / KG_PER_TONNE;
  const y = scale(tonnes, DAYS_BOTTOM, TOP, 3);
  const columns = days.all.map((day, index): Rectangle => {
    const top = y.at(tonnes[index]);
    return [days.at(day), top, days.width, DAYS_BOTTOM - top];
  });
  return [...valueAxis(y, "tCH₄ a day"), rectangles(columns, COLOURS.green)];
}

/** One rectangle for each unbroken run of hours within a day. */
function runs(hours: readonly Hour[], days: Days): Rectangle[] {
  const found: { day: number; from: number; to: number }[] = [];
  for (const { day, hour } of hours) {
    const last = found.at(-1);
    if (last?.day === day && last.to === hour) last.to++;
    else found.push({ day, from: hour, to: hour + 1 });
  }
  return found.map(({ day, from, to }) => [
    days.at(day),
    HOURS_TOP + from * HOUR_HEIGHT,
    days.width,
    (to - from) * HOUR_HEIGHT,
  ]);
}

function calendarAxis(days: Days): string[] {
  const isByDay = days.all.length <= MOST_DAYS_MARKED;
  let free = 0;
  return days.all.flatMap((serial) => {
    const { month, day } = calendarDate(serial);
    const [x, name] = [days.at(serial), `${isByDay ? `${day} ` : ""}${MONTHS[month - 1]}`];
    if ((!isByDay && day !== 1) || x < free || x + widthOf(name) > RIGHT + 12) return [];
    free = x + widthOf(name) + 10;
    const tick = line(x, HOURS_BOTTOM, x, HOURS_BOTTOM + 18, FAINT_INK);
    return [tick, text(name, x + 4, HOURS_BOTTOM + 16)];
  });
}

function draw(ranges: Ranges, stream: string, name: string, year: number): Drawing {
  const hours = hoursOf(ranges, stream, year);
  const days = daysOf(hours);
  const classOf = hours.map((hour) => CLASSES.find(({ takes }) => takes(hour)));
  const classes = CLASSES.map((each) => {
    const members = hours.filter((_, index) => classOf[index] === each);
    return { ...each, members, label: `${each.label}: ${figure(members.length)} h` };
  })
    .filter(({ members }) => members.length > 0)
    .reverse();
  const sent = hours.reduce((sum, { kg }) => sum + kg, 0) / KG_PER_TONNE;
  const span = [days.all[0], days.all[days.all.length - 1]].map(isoDate).join(" to ");
  const subtitle = `${span}: ${figure(sent, 1)} t of methane sent`;
  return {
    title: `${name} efficiency by hour, ${year}`,
    subtitle,
    description: `${subtitle}. ${classes.map(({ label }) => label).join("; ")}.`,
    marks: [
      ...dailyMethane(hours, days),
      ...classes.map(({ members, fill }) => rectangles(runs(members, days), fill)),
      ...[0, 6, 12, 18, 24].map((hour) =>
        sideLabel(`${String(hour).padStart(2, "0")}:00`, HOURS_TOP + hour * HOUR_HEIGHT),
      ),
      uprightTitle("Time of day", (HOURS_TOP + HOURS_BOTTOM) / 2),
      ...calendarAxis(days),
    ],
    bottom: HOURS_BOTTOM + 28,
    legend: classes.map(({ label, fill }) => ({ label, shape: "box", look: { fill } })),
  };
}

/** `stream` is what the defined names of a flare or an oxidiser start with. */
export function hourlyYear(stream: string, name = stream): Subject {
  return {
    title: `${name} year by hour`,
    summary: "Each day's methane and each hour's efficiency, with the hours that are missing.",
    key: hourlyName(stream, "hour"),
    names: (["methane", "efficiency", "reason"] as const).map((key) => hourlyName(stream, key)),
    years: (ranges) => [...new Set(startsOf(ranges, stream).map(yearOf))],
    draw: (ranges, year) => draw(ranges, stream, name, year),
  };
}
