import { FUEL_CARBON_LIMITS } from "../../src/methodologies/replacedFuels";

/** The numbers that an argument may hold. Plain bounds keep the check of 87,600 cells fast. */
export interface Rule {
  readonly min: number;
  readonly max: number;
  readonly whole?: boolean;
  /** A blank, which is 0, passes although it is out of bounds. */
  readonly orBlank?: boolean;
  /** Why a number was refused, and the fix. */
  readonly refusal: (value: number) => string;
}

export function allows(rule: Rule, value: number): boolean {
  if (value === 0 && rule.orBlank) return true;
  return value >= rule.min && value <= rule.max && (!rule.whole || Number.isInteger(value));
}

/** A number as a message shows it, without binary noise. */
export function shown(value: number): string {
  return String(Number(value.toPrecision(15)));
}

/** `fix` is a sentence, such as "Give it in kg/m³." */
export function between(min: number, max: number, fix: string): Rule {
  return {
    min,
    max,
    refusal: (value) => `${shown(value)} is outside ${shown(min)} to ${shown(max)}. ${fix}`,
  };
}

/** Any sign: a coordinate, a cash flow. */
export const NUMBER: Rule = {
  min: -Number.MAX_VALUE,
  max: Number.MAX_VALUE,
  refusal: (value) => `${value} is not a finite number. Enter a number.`,
};

/** A quantity, zero or more. */
export const AMOUNT: Rule = {
  min: 0,
  max: Number.MAX_VALUE,
  refusal: (value) => `${shown(value)} is negative. Enter 0 or more.`,
};

/** A quantity that cannot be zero, such as a divisor. */
export const POSITIVE: Rule = {
  min: Number.MIN_VALUE,
  max: Number.MAX_VALUE,
  refusal: (value) =>
    `${value === 0 ? "it is blank or 0" : `${shown(value)} is negative`}. Enter a number above 0.`,
};

/** A share, concentration or efficiency, as Excel stores a percentage. */
export const FRACTION: Rule = {
  min: 0,
  max: 1,
  refusal: (value) => {
    if (value < 0) return `${shown(value)} is negative. Enter 0% to 100%.`;
    const fix = value <= 100 ? `Did you mean ${shown(value)}%?` : "Enter 0% to 100%.";
    return `${shown(value)} is above 100%. ${fix}`;
  },
};

export const POSITIVE_FRACTION: Rule = {
  min: Number.MIN_VALUE,
  max: 1,
  refusal: (value) => (value > 0 ? FRACTION : POSITIVE).refusal(value),
};

export const COUNT: Rule = {
  ...AMOUNT,
  whole: true,
  refusal: (value) => `${shown(value)} is not a count. Enter a whole number, 0 or more.`,
};

/** Methane's global warming potential, tCO2e per tCH4. */
export const GWP: Rule = {
  ...POSITIVE,
  refusal: (value) => `${POSITIVE.refusal(value)} The IPCC's values are 21, 23, 25 and 28.`,
};

/** Wide enough for any reference condition, narrow enough to catch t/m³ and g/m³. */
export const METHANE_DENSITY: Rule = between(
  0.1,
  10,
  "Give it in kg/m³: 0.716 at 0 °C, 0.67 at 20 °C.",
);

/** Any temperature in kelvin is above this range. */
export const GAS_TEMPERATURE: Rule = between(-60, 200, "Give it in °C.");

/** TOOL08 treats gas as ideal below 10 atm. The lower bound catches bar and most gauge readings. */
export const ABSOLUTE_PRESSURE: Rule = between(
  20,
  1012.99,
  "Give absolute pressure in kPa, below 10 atm: the atmosphere is about 101.",
);

/** From 1908 on, so that a bare year is not taken for a day in 1905. */
export const DATE: Rule = {
  min: 3000,
  max: 2_958_465,
  refusal: (value) =>
    `${value === 0 ? "it is blank" : `${shown(value)} is not a date`}. Enter a full date.`,
};

export const POWER_FACTOR: Rule = between(0, 10, "Give it in tCO2/MWh, not kg.");

export const FUEL_CARBON: Rule = between(
  FUEL_CARBON_LIMITS.min,
  FUEL_CARBON_LIMITS.max,
  "Give tonnes of carbon, not of CO2, per TJ: 15.3 for natural gas, 25.8 for hard coal.",
);
