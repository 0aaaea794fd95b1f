/** What the sheets of a flare and an oxidiser differ in, and what they are given. */
import type { Check, Column, Expression, Ref, Refs, Term } from "../kit";
import type { Period } from "./period";
import type { Reading, Readings } from "./readings";

export type HourColumn =
  | Reading
  | "hour"
  | "metered"
  | "flowFactor"
  | "ch4Factor"
  | "methane"
  | "calculated"
  | "applicable"
  | "efficiency"
  | "reason";

/** One hour's cells, one month's ranges or the whole columns. */
export type HourRefs = Refs<HourColumn>;

/** One call for each month, which spills down, or one native formula for each hour. */
export type Formulas =
  | { readonly monthly: (month: HourRefs) => Expression }
  | { readonly hourly: (hour: HourRefs, index: number) => Expression };

export type Step = Formulas & { readonly heading: string };

/** How an hour gets its efficiency. */
export interface Destruction {
  /** Columns on the way to the efficiency. */
  readonly calculated?: Step;
  readonly applicable?: Step;
  readonly efficiency: Formulas;
  readonly checks?: readonly Check[];
}

export interface Named {
  readonly name: string;
  /** What its defined names start with. */
  readonly prefix: string;
}

/** For a flow that is not at reference conditions, or not on the analyser's basis. */
export interface RawGas {
  /** The base of the flow's defined name, so that no import takes it for a converted flow. */
  readonly flowName: string;
  /** What else is read, beside the flow and the methane. */
  readonly columns: Readonly<Record<string, Column<never>>>;
  /** A call that gives each row's kg of methane. */
  readonly methane: (rows: Refs<string>, referenceC: Ref) => Expression;
}

export interface Stream extends Named {
  /** The rule that the hours follow, for the head of their sheet. */
  readonly rule: string;
  readonly symbol: string;
  /** Beside those that are `METERED`. A blank among them gives the hour an efficiency of 0. */
  readonly readings: readonly Reading[];
  /** The first that holds is shown beside an hour; `otherwise` if none does. */
  readonly reasons: readonly { readonly text: string; readonly when: (hour: HourRefs) => Term }[];
  readonly otherwise: string;
  readonly mostEfficiency: number;
  /** The made-up example's usual methane concentration, and tonnes of methane a year. */
  readonly example: { readonly ch4: number; readonly tonnes: number };
}

/** What one option of the flare tool settles. */
export type Rules = Pick<Stream, "rule" | "readings" | "reasons" | "otherwise">;

export interface HoursOptions {
  readonly period: Period;
  /** The workbook's one reference temperature, °C. */
  readonly referenceC: Term;
  /** Of methane at that temperature, kg/m³. It must hold a number in an empty workbook too. */
  readonly density: Term;
  /** Readings to fill in, by the hour's index from 0. */
  readonly filled?: (index: number) => Readings | undefined;
  /** The temperature to which those are referred, °C. */
  readonly importedC?: number;
}

/** A cell that holds the GWP of a calendar year. */
export type GwpOf = (year: number) => Ref | Expression;

/** Where a call gives only its first cell, each month would count one hour. */
export const NO_SPILL = "calls do not spill here: use a newer Excel, or the verifier's copy";
