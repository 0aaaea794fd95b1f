/** The questions on the workbook's days, and the periods that their answers give. */
import { calendarDate, isoDate, serialOf, serialOfIso } from "../../src/dates";
import { InputError } from "../../src/errors";
import { rowsOf, type Answer, type Answers, type ListQuestion, type Question } from "../questions";
import type { Days } from "./columns";
import { MAX_CREDITING_YEARS } from "./symbols";

/** Monthly reports for ten years. */
const MAX_PERIODS = 120;

export const isMonitoring = ({ purpose }: Answers): boolean => purpose === "monitoring";

const PERIODS: ListQuestion = {
  id: "periods",
  kind: "rows",
  label: "Earlier monitoring periods",
  hint: "Each has its own claim. The days after the last one listed are the current period.",
  item: "period",
  fields: [
    {
      id: "start",
      kind: "date",
      label: "First day",
      hint: "If empty, it follows the period before.",
      initial: null,
    },
    { id: "end", kind: "date", label: "Last day", initial: null },
  ],
  maxRows: MAX_PERIODS,
  initial: [],
  // A row is most often added to close the current period.
  next: (rows, { end }) =>
    typeof end === "string" && rows.at(-1)?.end !== end ? { end } : { end: null },
  when: isMonitoring,
};

export const DATE_QUESTIONS: readonly Question[] = [
  {
    id: "start",
    kind: "date",
    label: "First day of the crediting period",
    hint: "Any date. A later monitoring report with no wells or abandoned mine may start on its own first day.",
    initial: "2027-01-01",
  },
  {
    id: "years",
    kind: "number",
    label: "Years of crediting",
    hint: "Up to 10 without renewal, or 7 renewed twice at most.",
    min: 1,
    max: MAX_CREDITING_YEARS,
    whole: true,
    initial: 7,
    when: (answers) => !isMonitoring(answers),
  },
  PERIODS,
  {
    id: "end",
    kind: "date",
    label: "Last day monitored",
    hint: "To add later days or periods, update the workbook.",
    initial: "2027-12-31",
    when: isMonitoring,
  },
];

/** The monitoring periods, or the crediting period of an estimate. */
export function periodsOf(answers: Answers): Days[] {
  const first = dayOf(answers.start, "first day");
  const { year, month, day } = calendarDate(first);
  const endAfter = (years: number): number => serialOf(year + years, month, day) - 1;
  if (!isMonitoring(answers)) {
    const years = wholeYears(answers.years, "crediting period", MAX_CREDITING_YEARS);
    return [{ from: first, to: endAfter(years) }];
  }
  const [last, latest] = [dayOf(answers.end, "last day"), endAfter(MAX_CREDITING_YEARS)];
  if (last < first || last > latest) {
    throw new InputError(`Give a last day from ${isoDate(first)} to ${isoDate(latest)}.`);
  }
  const listed = listedPeriods(answers, first);
  const next = (listed.at(-1)?.to ?? first - 1) + 1;
  if (last < next - 1) {
    throw new InputError(
      `Monitoring period ${listed.length} ends on ${isoDate(next - 1)}, after the last day ` +
        `monitored, ${isoDate(last)}. Give a last day monitored of ${isoDate(next - 1)} or later.`,
    );
  }
  return last < next ? listed : [...listed, { from: next, to: last }];
}

function listedPeriods(answers: Answers, first: number): Days[] {
  const rows = rowsOf(PERIODS, answers);
  if (rows.length > MAX_PERIODS) {
    throw new InputError(`List ${MAX_PERIODS} monitoring periods at most.`);
  }
  let from = first;
  return rows.map(({ start, end }, index) => {
    const name = `monitoring period ${index + 1}`;
    const given = start === null ? from : dayOf(start, `first day of ${name}`);
    if (given !== from) {
      const before = index === 0 ? "the workbook's first day" : `period ${index}`;
      const overlap = index === 0 ? `is before ${before}` : `overlaps ${before}`;
      throw new InputError(
        `The first day of ${name}, ${isoDate(given)}, ` +
          `${given > from ? `leaves a gap after ${before}` : overlap}. Start it on ${isoDate(from)}.`,
      );
    }
    const days = { from, to: dayOf(end, `last day of ${name}`) };
    if (days.to < from) {
      throw new InputError(
        `The last day of ${name}, ${isoDate(days.to)}, is before its first, ${isoDate(from)}. ` +
          "List the periods in order, with no overlap.",
      );
    }
    from = days.to + 1;
    return days;
  });
}

function dayOf(answer: Answer, label: string): number {
  const serial = typeof answer === "string" ? serialOfIso(answer) : undefined;
  if (serial === undefined || serial < serialOf(1990, 1, 1) || serial >= serialOf(2101, 1, 1)) {
    throw new InputError(`Give the ${label} as a date from 1990 to 2100.`);
  }
  return serial;
}

export function wholeYears(answer: Answer, label: string, max: number): number {
  if (typeof answer !== "number" || !Number.isInteger(answer) || answer < 1 || answer > max) {
    throw new InputError(`Give the years of the ${label} as a whole number from 1 to ${max}.`);
  }
  return answer;
}
