/** A flare's hours and their PE_flare, under version 01 or 04 of the flare tool. */
import { calendarDate, serialOfIso } from "../../src/dates";
import { InputError } from "../../src/errors";
import { FLARE_V01_GWP } from "../../src/flare/emissions";
import type { WorkbookDescription } from "../description";
import { flareInputs } from "./inputs";
import { flareSummary } from "./summary";
import {
  checkHoursPeriod,
  flareQuestions,
  flareSetup,
  type HoursOptions,
  type Period,
} from "../hours";
import { calibrationTables, METERS_SHEET } from "../hours/calibrations";
import { metering, unitRows } from "../hours/metering";
import { MONTHS_WIDTHS } from "../hours/months";
import { dateFormula } from "../hours/period";
import { flarePlant } from "../hours/streams";
import { Book, PARAMETER_WIDTHS } from "../kit";
import type { Naming } from "../naming";
import type { Answers, Question, Template } from "../template";

const isByYear = ({ span }: Answers): boolean => span === "year";
const isByDays = (answers: Answers): boolean => !isByYear(answers);

const PERIOD_QUESTIONS: readonly Question[] = [
  {
    id: "span",
    label: "Period",
    kind: "one",
    choices: [
      { value: "year", label: "A calendar year" },
      { value: "days", label: "From one day to another" },
    ],
    initial: "year",
  },
  {
    id: "year",
    label: "Year",
    kind: "number",
    min: 1990,
    max: 2100,
    whole: true,
    initial: 2025,
    when: isByYear,
  },
  { id: "start", label: "First day", kind: "date", initial: null, when: isByDays },
  { id: "end", label: "Last day", kind: "date", initial: null, when: isByDays },
];

/** What a log cannot tell about its flare. */
export const FLARE_QUESTIONS: readonly Question[] = [
  ...flareQuestions(),
  {
    id: "gwp",
    label: "GWP of methane",
    hint: `Left empty, version 01 takes the ${FLARE_V01_GWP} that it prints, and version 04 waits for you to enter it.`,
    kind: "number",
    min: 1,
    max: 200,
    initial: null,
  },
];

function periodOf(answers: Answers): Period {
  const days = isByYear(answers)
    ? [`${answers.year}-01-01`, `${answers.year}-12-31`]
    : [String(answers.start), String(answers.end)];
  const [first, last] = days.map(serialOfIso);
  if (first === undefined || last === undefined) {
    throw new InputError(`Give the ${isByYear(answers) ? "year" : "first and the last day"}.`);
  }
  if (calendarDate(first).year < 1990)
    throw new InputError("The first day is before 1990. Check its year.");
  return { first, last };
}

/** The flare's sheets for a period: empty, made up, or `filled` from a log. */
export function describeFlare(
  answers: Answers,
  naming: Naming,
  contents: Pick<HoursOptions, "period" | "filled" | "importedC">,
): WorkbookDescription {
  const { period } = contents;
  checkHoursPeriod(period);
  const book = new Book(naming, answers.example === true);
  const setup = flareSetup(answers);
  const summary = book.sheet("Flare", { widths: MONTHS_WIDTHS, orientation: "portrait" });
  const inputs = flareInputs(book.sheet("Flare inputs", { widths: PARAMETER_WIDTHS }), {
    period,
    tool: setup.tool,
    gwp: typeof answers.gwp === "number" ? answers.gwp : null,
  });
  const { stream, destruction } = flarePlant(setup);
  const meters = book.sheet("Flare meters", METERS_SHEET);
  meters.title("Flare: calibrations");
  const { factor, checks } = calibrationTables(meters, period, {
    direction: inputs.direction,
    lastDay: dateFormula(period.last),
    subject: stream.name,
  });
  const hours = metering(book, {
    ...contents,
    ...inputs,
    stream,
    factor,
    destruction: destruction(meters, [period]),
    ...unitRows(meters, [stream.prefix]),
  });
  flareSummary(summary, hours, inputs.gwp, [...inputs.checks, ...hours.checks, ...checks]);
  book.record(summary, FLARE_TEMPLATE.id);
  return book.describe();
}

export const FLARE_TEMPLATE: Template = {
  id: "flare",
  title: "Flare year",
  summary:
    "Methane, efficiency and the reason for it in every hour, and PE_flare by month and year.",
  questions: [
    ...PERIOD_QUESTIONS,
    ...FLARE_QUESTIONS,
    { id: "example", label: "Fill it with a made-up example", kind: "yesNo", initial: false },
  ],
  describe: (answers, naming) => describeFlare(answers, naming, { period: periodOf(answers) }),
};
