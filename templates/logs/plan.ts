/** What the import of a single log into new sheets will add, worked out before anything is written. */
import { calendarDate, isoDate, serialOf } from "../../src/dates";
import { InputError } from "../../src/errors";
import { reportTables, type LogHour, type ReducedLog } from "../../logs";
import type { WorkbookDescription } from "../description";
import { describeFlare, FLARE_TEMPLATE } from "../flare";
import { checkHoursPeriod } from "../hours";
import type { Readings } from "../hours/readings";
import type { Naming, TakenNames } from "../naming";
import { describeBeside, type Answers } from "../template";
import { beside } from "./beside";
import { needsOf, type Destination, type Needs } from "./destination";
import { earlyStartOf, findingsOf } from "./findings";
import { daysOf, hourNumber } from "./placement";
import { checkPlainLength, PLAIN_SHEETS, plainSheets } from "./plainSheets";
import {
  conversionWarnings,
  readingsOfHour,
  type Conversion,
  type LimitsBasis,
} from "./readingsOfLog";
import { describeReport } from "./reportSheet";
import { amountText, daysText, type Fact } from "./wording";

export interface ImportRequest {
  readonly log: ReducedLog;
  /** What the user said about the log, for the report. */
  readonly answered: readonly Fact[];
  readonly limits?: LimitsBasis;
  readonly destination: Destination;
}

export interface ImportPlan {
  readonly warnings: readonly string[];
  /** What the log holds, and how much of it is written. */
  readonly facts: readonly Fact[];
  /** "12 hours with … kg of methane to …". */
  readonly written: string;
  /** The new sheets. The last is the data report. */
  readonly add: (taken: TakenNames) => WorkbookDescription;
}

/** The part of a plan that depends on where the hours go. */
interface Writing {
  readonly place: string;
  readonly add: ImportPlan["add"];
}

function intoNewFlare(
  hours: readonly LogHour[],
  { cover, ...flare }: Answers,
  conversion: Conversion,
  { referenceC: importedC }: Needs,
): Writing {
  const { first, last } = daysOf(hours);
  const yearEnd = serialOf(calendarDate(last).year, 12, 31);
  const period = { first, last: cover === "year" ? yearEnd : last };
  checkHoursPeriod(period);
  const byIndex = new Map(hours.map((hour) => [hourNumber(hour.start - first), hour]));
  const filled = (index: number): Readings | undefined => {
    const hour = byIndex.get(index);
    return hour && readingsOfHour(hour, conversion);
  };
  // The record keeps these, and an update takes its days from them.
  const answers = {
    ...flare,
    span: "days",
    start: isoDate(period.first),
    end: isoDate(period.last),
  };
  const describe = (all: Answers, naming: Naming): WorkbookDescription =>
    describeFlare(all, naming, { period, filled, importedC });
  return {
    place: `new flare sheets for ${daysText(period)}`,
    add: (taken) => describeBeside({ ...FLARE_TEMPLATE, describe }, answers, taken),
  };
}

function writingOf(request: ImportRequest, conversion: Conversion, needs: Needs): Writing {
  const { destination } = request;
  const { hours } = request.log;
  if (destination.kind === "flare") {
    return intoNewFlare(hours, destination.answers, conversion, needs);
  }
  checkPlainLength(hours);
  return {
    place: "new sheets of hours and totals",
    add: (taken) => beside(taken, PLAIN_SHEETS, (book) => plainSheets(book, hours, needs)),
  };
}

export function planImport(request: ImportRequest): ImportPlan {
  const { log, limits, destination, answered } = request;
  if (log.hours.length === 0) {
    throw new InputError("No row of the log could be used. The report below says why.");
  }
  const needs = needsOf(destination);
  const { readings, referenceC, density } = needs;
  const conversion = { readings, limits };
  const writing = writingOf(request, conversion, needs);
  const warnings = [
    ...earlyStartOf(log.report),
    ...conversionWarnings(log, conversion),
    ...log.report.warnings,
  ];
  const written = `${amountText(log.hours, density)} to ${writing.place}`;
  const volumes: Fact = [
    "Volumes",
    `At ${referenceC} °C, where methane weighs ${Number(density.toFixed(4))} kg/m³`,
  ];
  const facts: Fact[] = [
    ["In the log", amountText(log.hours, density)],
    ...findingsOf(log.report),
    ...(log.hours.some(({ gasM3 }) => gasM3 !== undefined) ? [volumes] : []),
  ];
  const add = (taken: TakenNames): WorkbookDescription => {
    const { sheets, names } = writing.add(taken);
    const listed = sheets.flatMap(({ name, hidden }) => (hidden ? [] : name)).join(", ");
    const report = describeReport(taken, {
      facts: [["Written", `${written}: ${listed}`], ...facts],
      warnings,
      answered,
      assumed: log.report.assumptions.map(({ text }) => text),
      tables: reportTables(log.report),
      plotted: log.hours,
    });
    return { sheets: [...sheets, ...report.sheets], names };
  };
  return { facts, written, warnings, add };
}
