/** The project that the answers describe. */
import { calendarDate, isoDate, serialOf, serialOfIso } from "../../src/dates";
import { InputError } from "../../src/errors";
import type { FlareType } from "../../src/flare/hourlyEfficiency";
import { Book } from "../kit";
import type { Naming } from "../naming";
import type { Answer, Answers, Question } from "../template";
import { MAX_CREDITING_YEARS, Symbols } from "./symbols";

export const MAX_ASSESSMENT_YEARS = 30;

/** Named by the subscripts that the methodologies give them. */
export const USES = {
  FL: "Flare",
  ELEC: "Power generation",
  HEAT: "Heat generation",
  GAS: "Gas grid, or other users off the site",
} as const;
export type Use = keyof typeof USES;

export const ENERGIES = {
  power: "Electricity",
  heat: "Heat",
  gas: "Gas in a gas grid",
  vehicle: "Vehicle fuel",
  cooling: "Cooling by electric chillers",
} as const;
export type Energy = keyof typeof ENERGIES;

export const OWN_ENERGY = {
  electricity: "Electricity",
  heat: "Heat",
  fuel: "Fossil fuel",
} as const;
export type OwnEnergy = keyof typeof OWN_ENERGY;

/** The days of one calendar year that the workbook covers. */
export interface Period {
  readonly year: number;
  readonly from: number;
  readonly to: number;
  /** Of the calendar year. */
  readonly share: number;
}

export interface Project {
  readonly book: Book;
  readonly symbols: Symbols;
  /** For a methodology's own questions. */
  readonly answers: Answers;
  readonly example: boolean;
  readonly monitoring: boolean;
  readonly firstDay: number;
  readonly lastDay: number;
  readonly periods: readonly Period[];
  readonly uses: readonly Use[];
  readonly hasOxidiser: boolean;
  readonly flareType: FlareType;
  /** Whether the workbook holds hourly readings, from which the yearly figures follow. */
  readonly hourly: boolean;
  readonly displaced: readonly Energy[];
  readonly ownEnergy: readonly OwnEnergy[];
  readonly gridFactor: "none" | "published" | "calculated";
  /** The years of the investment analysis; 0 if there is none. */
  readonly assessmentYears: number;
}

/** What a methodology lets the user choose from. */
export interface Scope {
  /** Asked first: the sources of gas, and whatever else only this methodology needs. */
  readonly questions: readonly Question[];
  /** Asked after those on displaced and own energy, on which they may depend. */
  readonly energyQuestions?: readonly Question[];
  readonly displaced: readonly Energy[];
  /** Default: electricity and fuel. */
  readonly ownEnergy?: readonly OwnEnergy[];
  /** Whether any gas can go to the uses. It cannot if all of it is ventilation air. */
  readonly hasDrainedGas?: (answers: Answers) => boolean;
  /** Whether there is an oxidiser, which can have hourly readings as a flare can. */
  readonly hasOxidiser?: (answers: Answers) => boolean;
  /** Whether a grid factor is needed. Default: if any electricity is displaced or used. */
  readonly needsGrid?: (answers: Answers) => boolean;
}

/** The choices made for a question of the kind "several". */
export function chosen(answers: Answers, id: string): readonly string[] {
  const answer = answers[id];
  return typeof answer === "object" && answer !== null ? answer : [];
}

export function usesOf({ hasDrainedGas }: Scope, answers: Answers): Use[] {
  return hasDrainedGas?.(answers) === false ? [] : among(USES, chosen(answers, "uses"));
}

export function canBeHourly(scope: Scope, answers: Answers): boolean {
  const isMetered = usesOf(scope, answers).includes("FL") || scope.hasOxidiser?.(answers) === true;
  return isMetered && answers.purpose === "monitoring";
}

export function gridFactorOf({ needsGrid }: Scope, answers: Answers): Project["gridFactor"] {
  const energies = [...chosen(answers, "displaced"), ...chosen(answers, "ownEnergy")];
  const isElectric = ["power", "cooling", "electricity"].some((one) => energies.includes(one));
  if (!(needsGrid?.(answers) ?? isElectric)) return "none";
  return answers.gridFactor === "calculated" ? "calculated" : "published";
}

export function projectOf(scope: Scope, answers: Answers, naming: Naming): Project {
  const uses = usesOf(scope, answers);
  if (uses.length === 0 && scope.hasDrainedGas?.(answers) !== false) {
    throw new InputError("Choose at least one use of the gas.");
  }
  const [example, monitoring] = [answers.example === true, answers.purpose === "monitoring"];
  const [firstDay, lastDay] = daysOf(answers, monitoring);
  return {
    book: new Book(naming, example),
    symbols: new Symbols(),
    answers,
    example,
    monitoring,
    firstDay,
    lastDay,
    periods: periodsOf(firstDay, lastDay),
    uses,
    hasOxidiser: scope.hasOxidiser?.(answers) === true,
    flareType: answers.flareType === "open" ? "open" : "enclosed",
    hourly: canBeHourly(scope, answers) && answers.hourly === true,
    displaced: among(ENERGIES, chosen(answers, "displaced")),
    ownEnergy: among(OWN_ENERGY, chosen(answers, "ownEnergy")),
    gridFactor: gridFactorOf(scope, answers),
    assessmentYears:
      !monitoring && answers.investment === true
        ? wholeYears(answers.assessmentYears, "investment analysis", MAX_ASSESSMENT_YEARS)
        : 0,
  };
}

/** In the order of `labels`, whatever the order in which they were ticked. */
function among<Key extends string>(labels: Record<Key, string>, values: readonly string[]): Key[] {
  return (Object.keys(labels) as Key[]).filter((key) => values.includes(key));
}

function daysOf(answers: Answers, monitoring: boolean): [first: number, last: number] {
  const first = dayOf(answers.start, "first day");
  const { year, month, day } = calendarDate(first);
  const endAfter = (years: number): number => serialOf(year + years, month, day) - 1;
  if (!monitoring) {
    return [first, endAfter(wholeYears(answers.years, "crediting period", MAX_CREDITING_YEARS))];
  }
  const [last, latest] = [dayOf(answers.end, "last day"), endAfter(MAX_CREDITING_YEARS)];
  if (last < first || last > latest) {
    throw new InputError(`Give a last day from ${isoDate(first)} to ${isoDate(latest)}.`);
  }
  return [first, last];
}

function dayOf(answer: Answer, label: string): number {
  const serial = typeof answer === "string" ? serialOfIso(answer) : undefined;
  if (serial === undefined || serial < serialOf(1990, 1, 1) || serial >= serialOf(2101, 1, 1)) {
    throw new InputError(`Give the ${label} as a date from 1990 to 2100.`);
  }
  return serial;
}

function wholeYears(answer: Answer, label: string, max: number): number {
  if (typeof answer !== "number" || !Number.isInteger(answer) || answer < 1 || answer > max) {
    throw new InputError(`Give the years of the ${label} as a whole number from 1 to ${max}.`);
  }
  return answer;
}

function periodsOf(firstDay: number, lastDay: number): Period[] {
  const [first, last] = [calendarDate(firstDay).year, calendarDate(lastDay).year];
  return Array.from({ length: last - first + 1 }, (_, index) => {
    const year = first + index;
    const [start, next] = [serialOf(year, 1, 1), serialOf(year + 1, 1, 1)];
    const [from, to] = [Math.max(firstDay, start), Math.min(lastDay, next - 1)];
    return { year, from, to, share: (to - from + 1) / (next - start) };
  });
}
