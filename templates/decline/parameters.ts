/** The parameters of eq. 8: typed in, or taken from the fit or the IPCC's table. */
import { COAL_RANKS } from "../../src/decline/coalRanks";
import { METHANE_DENSITY_20C } from "../../src/methodologies/common";
import { levelIn, UNITS } from "../frame";
import type { Equation, Optional, Parameter, Project, Quantity } from "../frame";
import { f, oneOf, unlessIncomplete, type Ref, type Term } from "../kit";
import { EXAMPLE_CURVE, EXAMPLE_PRESSURE_KPA, type ExampleMine } from "./example";
import { decimalYear } from "./formulas";
import { DECLINE_NAMES, type DeclineOptions } from "./options";
import { BAROMETER } from "./readingsSheet";

type Entries = Optional<Parameter | Equation>;

export const YEARS = levelIn("years", 3, 0, 1000);

const INITIAL_FLOW: Quantity = {
  symbol: "AMM_s",
  name: DECLINE_NAMES.initial,
  description: "Methane flow at closure",
  unit: levelIn("m³/day", 0, 1, 1e8),
};
const EXPONENT: Quantity = {
  symbol: "b",
  name: DECLINE_NAMES.b,
  description: "Hyperbolic exponent",
  unit: levelIn("", 4, 0, 20),
};
const RATE: Quantity = {
  symbol: "D_i",
  name: DECLINE_NAMES.di,
  description: "Initial decline rate",
  unit: levelIn("per year", 4, 0.0001, 1000),
};

function coefficients(options: DeclineOptions, fit?: Ref): Entries {
  const typed = { ...INITIAL_FLOW, example: EXAMPLE_CURVE.initialM3PerDay };
  if (fit) {
    const [initial, ...shape] = [INITIAL_FLOW, EXPONENT, RATE].map((quantity, column) => ({
      ...quantity,
      reference: `Option I: the fit on ${fit.sheet}`,
      formula: (): Term =>
        unlessIncomplete(f`NOT(ISNUMBER(${fit.cell(0, column).fixed}))`, fit.cell(0, column).fixed),
    }));
    return [options.hasInitialFlow ? typed : initial, ...shape];
  }
  if (options.basis === "published") {
    const { b, diPerYear } = EXAMPLE_CURVE;
    return [typed, { ...EXPONENT, example: b }, { ...RATE, example: diPerYear }];
  }
  return [
    typed,
    {
      symbol: "Coal_rank",
      description: "Rank of the mine's coal",
      unit: { ...oneOf(COAL_RANKS), label: "" },
      example: "bituminous",
    },
    ...[EXPONENT, RATE].map((quantity, index) => ({
      ...quantity,
      reference: "Option II: IPCC 2006, vol. 2, table 4.1.9",
      formula: `INDEX(AMM.IPCC({Coal_rank}),1,${index + 1})`,
    })),
  ];
}

function times({ symbols }: Project): Entries {
  const closure = symbols.formula("{Closure}");
  const hasDates = symbols.isReady("{Closure}{First_day}{Last_day}");
  const derived = (formula: Term): Pick<Equation, "reference" | "formula"> => ({
    reference: "From the dates",
    formula: () => unlessIncomplete(f`NOT(${hasDates})`, formula),
  });
  const since = (date: string): Term =>
    f`${decimalYear(symbols.formula(date))}-${symbols.formula("{Closure_year}")}`;
  return [
    {
      symbol: "Closure_year",
      description: "The day of closure, as a year with decimals",
      unit: { numberFormat: "0.000", align: "right", label: "year" },
      ...derived(decimalYear(closure)),
    },
    {
      symbol: "t_from",
      name: DECLINE_NAMES.from,
      description: "Time from closure to the first day",
      unit: YEARS,
      ...derived(since("{First_day}")),
    },
    {
      symbol: "t_to",
      name: DECLINE_NAMES.to,
      description: "Time from closure to the end of the last day",
      unit: YEARS,
      ...derived(since("{Last_day}+1")),
    },
  ];
}

export function declineParameters(
  project: Project,
  options: DeclineOptions,
  mine: ExampleMine,
  fit?: Ref,
): Entries {
  const isMeasured = options.basis === "measured";
  return [
    {
      symbol: "Closure",
      name: "Closure_day",
      description: "Day on which the mine was abandoned",
      unit: UNITS.date,
      example: mine.closure,
    },
    isMeasured && {
      symbol: "Drainage_start",
      description: "Day on which the project began, or will begin, to draw gas",
      unit: UNITS.date,
      example: project.firstDay,
    },
    isMeasured && {
      symbol: "P_mean",
      description: "Annual mean barometric pressure at the site",
      unit: { ...BAROMETER, label: "kPa" },
      example: EXAMPLE_PRESSURE_KPA,
    },
    ...coefficients(options, fit),
    {
      symbol: "S",
      name: "Sealed_ratio",
      description: "Flow of the sealed mine over its fully vented flow",
      unit: UNITS.efficiency,
      default: { value: 1, source: "a vented mine, or flows measured on the sealed mine" },
    },
    {
      symbol: "ρ_AMM",
      name: "Density_AMM",
      description: "Density of methane at the reference conditions of these flows",
      unit: levelIn("kg/m³", 3, 0.6, 0.8),
      limits: { min: 0.65, max: 0.72, by: "methane at 0 to 25 °C" },
      default: { value: METHANE_DENSITY_20C, source: "eq. 8" },
    },
    ...times(project),
  ];
}
