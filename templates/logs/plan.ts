/** What an import will do to the workbook, worked out before anything is written. */
import { calendarDate, serialOf } from "../../src/dates";
import { InputError } from "../../src/errors";
import type { LogHour, ReducedLog } from "../../logs";
import type { WorkbookDescription } from "../description";
import { describeFlare } from "../flare";
import { checkHoursPeriod } from "../hours";
import type { Readings } from "../hours/readings";
import { Book } from "../kit";
import { Naming, type TakenNames } from "../naming";
import { describeBeside, type Answers } from "../template";
import { FLARE_FOR_LOG, needsOf, type Destination } from "./destination";
import { earlyStartOf, findingsOf } from "./findings";
import { intoExisting, type Clash, type FilledChoice, type Filling } from "./intoExisting";
import { daysOf, hourNumber } from "./placement";
import { checkPlainLength, PLAIN_SHEETS, plainSheets } from "./plainSheets";
import {
  conversionWarnings,
  readingsOfHour,
  type Conversion,
  type LimitsBasis,
} from "./readingsOfLog";
import { REPORT_SHEET, reportSheet } from "./reportSheet";
import type { Needs } from "./target";
import { amountText, daysText, type Fact } from "./wording";

export interface ImportRequest {
  readonly log: ReducedLog;
  /** What the user said about the log, for the report. */
  readonly answered: readonly Fact[];
  readonly limits?: LimitsBasis;
  readonly destination: Destination;
  /** Until it is chosen, hours that hold readings are kept. */
  readonly filled?: FilledChoice;
}

export interface ImportPlan extends Pick<Filling, "replace" | "warnings" | "clash" | "overflows"> {
  /** What the log holds, and how much of it is written. */
  readonly facts: readonly Fact[];
  /** "12 hours with … kg of methane to …". */
  readonly written: string;
  /** The new sheets. The last is the data report. */
  readonly add: (taken: TakenNames) => WorkbookDescription;
}

/** The part of a plan that depends on where the hours go. */
interface Writing extends Partial<Filling> {
  readonly place: string;
  readonly add?: ImportPlan["add"];
}

/** Describes sheets under the first suffix that leaves all of their names free. */
function beside(
  { sheets }: TakenNames,
  bases: readonly string[],
  write: (book: Book) => void,
): WorkbookDescription {
  const taken = new Set(sheets.map((name) => name.toLowerCase()));
  let naming = new Naming(1);
  while (bases.some((base) => taken.has(naming.sheet(base).toLowerCase()))) {
    naming = new Naming(naming.copy + 1);
  }
  const book = new Book(naming, false);
  write(book);
  return book.describe();
}

function intoNewFlare(
  hours: readonly LogHour[],
  answers: Answers,
  conversion: Conversion,
  { referenceC: importedC }: Needs,
): Writing {
  const { first, last } = daysOf(hours);
  const yearEnd = serialOf(calendarDate(last).year, 12, 31);
  const period = { first, last: answers.cover === "year" ? yearEnd : last };
  checkHoursPeriod(period);
  const byIndex = new Map(hours.map((hour) => [hourNumber(hour.start - first), hour]));
  const filled = (index: number): Readings | undefined => {
    const hour = byIndex.get(index);
    return hour && readingsOfHour(hour, conversion);
  };
  const describe = (all: Answers, naming: Naming): WorkbookDescription =>
    describeFlare(all, naming, { period, filled, importedC });
  return {
    place: `new flare sheets for ${daysText(period)}`,
    add: (taken) => describeBeside({ ...FLARE_FOR_LOG, describe }, answers, taken),
  };
}

function writingOf(request: ImportRequest, conversion: Conversion, needs: Needs): Writing {
  const { destination, filled } = request;
  const { hours } = request.log;
  if (destination.kind === "flare") {
    return intoNewFlare(hours, destination.answers, conversion, needs);
  }
  if (destination.kind === "existing") {
    const { target } = destination;
    return { place: `"${target.hours.sheet}"`, ...intoExisting(hours, target, conversion, filled) };
  }
  checkPlainLength(hours);
  return {
    place: "new sheets of hours and totals",
    add: (taken) => beside(taken, PLAIN_SHEETS, (book) => plainSheets(book, hours, needs)),
  };
}

function clashText({ text, hours, replaced }: Clash): string {
  return `${text} Replaced: ${replaced}. Kept as they were: ${hours - replaced}.`;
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
  const { clash, replace = [], overflows = false } = writing;
  const warnings = [
    ...earlyStartOf(log.report),
    ...(writing.warnings ?? []),
    ...conversionWarnings(log, conversion),
    ...log.report.warnings,
  ];
  const written = `${amountText(writing.written ?? log.hours, density)} to ${writing.place}`;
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
    const { sheets = [], names = [] } = writing.add?.(taken) ?? {};
    const listed = sheets.length > 0 ? `: ${sheets.map(({ name }) => name).join(", ")}` : "";
    const report = beside(taken, [REPORT_SHEET], (book) =>
      reportSheet(book, {
        log,
        facts: [["Written", written + listed], ...facts],
        warnings: clash ? [clashText(clash), ...warnings] : warnings,
        answered,
      }),
    );
    return { sheets: [...sheets, ...report.sheets], names };
  };
  return { facts, written, warnings, clash, overflows, add, replace };
}
