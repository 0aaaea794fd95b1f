/** The project that the answers describe. */
import { InputError } from "../../src/errors";
import type { FlareType } from "../../src/flare/hourlyEfficiency";
import { Book } from "../kit";
import type { Naming } from "../naming";
import { chosen, type Answers, type Question } from "../questions";
import { columnsOf, type Columns } from "./columns";
import { isMonitoring, periodsOf, wholeYears } from "./dates";
import { Symbols } from "./symbols";

export { chosen };
export type { Period } from "./columns";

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

export interface Project extends Columns {
  readonly book: Book;
  readonly symbols: Symbols;
  /** For a methodology's own questions. */
  readonly answers: Answers;
  readonly example: boolean;
  readonly monitoring: boolean;
  readonly firstDay: number;
  readonly lastDay: number;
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

export function usesOf({ hasDrainedGas }: Scope, answers: Answers): Use[] {
  return hasDrainedGas?.(answers) === false ? [] : among(USES, chosen(answers, "uses"));
}

function canBeHourly(scope: Scope, answers: Answers): boolean {
  const isMetered = usesOf(scope, answers).includes("FL") || scope.hasOxidiser?.(answers) === true;
  return isMetered && isMonitoring(answers);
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
  const [example, monitoring] = [answers.example === true, isMonitoring(answers)];
  const periods = periodsOf(answers);
  const columns = columnsOf(periods);
  return {
    book: new Book(naming, example),
    symbols: new Symbols(columns.periods.length),
    answers,
    example,
    monitoring,
    firstDay: periods[0].from,
    lastDay: periods[periods.length - 1].to,
    ...columns,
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
