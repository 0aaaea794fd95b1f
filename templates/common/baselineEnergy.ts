/**
 * Displaced energy is what the project adds: the energy that the baseline already made from methane
 * is taken off, at the project's own yield. Baseline gas whose end use is not given is put where it
 * takes off most, so no true split of it could claim less.
 */
import { inGJ, inYearSoFar, lessEarlierInYear, levelIn, MAKERS, OUTLETS, UNITS } from "../frame";
import { overYear, placeholdersOf } from "../frame";
import type { EnergySymbols, Equation, Outlet, Part, Project, Uses } from "../frame";

export const BASELINE_ENERGY = "BE_existing,y";

export interface BaselineGas {
  /** The symbol of the methane that the baseline is known to send to an outlet. */
  readonly known: Readonly<Partial<Record<Outlet, string>>>;
  /** Formulas in yearly amounts, which add up to the methane that may have made any energy. */
  readonly open: readonly string[];
}

/** Each displaced energy's amount, and the formula of its credit in tCO2e. */
export interface Credits {
  readonly amounts: EnergySymbols;
  readonly formulas: EnergySymbols;
}

const TONNES = levelIn("tCH4", 1, 0, Infinity);
const REFERENCE = "Interpretation";
const BOILERS_SHARE = "s_boilers,y";
const [ALL_HEAT, BOILERS] = ["ED_heat,all,y", "ED_boilers,y"];

const [credit, rate, room, taken] = ["ED", "ED_t", "MM_added", "MM_existing"].map(
  (base) =>
    (use: Outlet): string =>
      `${base}${base.includes("_") ? "," : "_"}${use},y`,
);

export function baselineEnergy(
  project: Project,
  uses: Uses,
  credits: Credits,
  gas: BaselineGas,
): Part | false {
  const { earned, split } = creditsByUse(project, uses, credits);
  const makers = [...earned.keys()].filter((use) => gas.open.length > 0 || gas.known[use]);
  if (makers.length === 0) return false;
  const soFar = (formula: string): string =>
    inYearSoFar(project, formula, placeholdersOf(formula).filter(isAmount));
  const row = (symbol: string, words: string, formula: string, unit = TONNES): Equation => ({
    symbol,
    description: words + (project.splitsYears ? ", in the year so far" : ""),
    unit,
    reference: REFERENCE,
    formula,
  });
  const open = gas.open.map((formula, index) =>
    row(
      `MT_BL,open${gas.open.length > 1 ? index + 1 : ""},y`,
      `Baseline use that may have made any of the displaced energy${gas.open.length > 1 ? `, part ${index + 1}` : ""}`,
      soFar(formula),
    ),
  );
  const rows = makers.flatMap((use): Equation[] => {
    const [sent, known] = [`{${uses.sent(use)}}`, gas.known[use]];
    const before = makers
      .filter((other) => other !== use)
      .map((other) => {
        const comparison = makers.indexOf(other) < makers.indexOf(use) ? ">=" : ">";
        return `-({${rate(other)}}${comparison}{${rate(use)}})*{${room(other)}}`;
      });
    const left = open.map(({ symbol }) => `{${symbol}}`).join("+") || "0";
    return [
      {
        symbol: credit(use),
        description: `From the energy of ${OUTLETS[use]}`,
        unit: UNITS.tCO2e,
        reference: REFERENCE,
        formula: (earned.get(use) ?? []).join("+"),
      },
      row(
        rate(use),
        `Displaced emissions for each tonne sent to ${OUTLETS[use]}`,
        soFar(`IF(${sent}>0,{${credit(use)}}/${sent},0)`),
        levelIn("tCO2e/tCH4", 4, 0, Infinity),
      ),
      row(
        room(use),
        `Methane sent to ${OUTLETS[use]}, less what the baseline is known to send there`,
        soFar(known ? `MAX(0,${sent}-{${known}})` : sent),
      ),
      row(
        taken(use),
        `Methane sent to ${OUTLETS[use]} whose energy the baseline made too`,
        `${soFar(sent)}-MAX(0,{${room(use)}}-MAX(0,${left}${before.join("")}))`,
      ),
    ];
  });
  const existing = makers.map((use) => `-{${rate(use)}}*{${taken(use)}}`).join("");
  const total: Equation = {
    symbol: BASELINE_ENERGY,
    termOf: "BE",
    description: "Less the energy that the baseline already made from methane",
    unit: UNITS.tCO2e,
    reference: REFERENCE,
    formula: existing + lessEarlierInYear(project, BASELINE_ENERGY),
  };
  return { calculation: { "Baseline emissions": [...open, ...split, ...rows, total] } };
}

/** Yearly amounts end in y or ",y"; so does the share of the year, in effect. */
function isAmount(symbol: string): boolean {
  return symbol.endsWith("y") || symbol === "share";
}

/** Each energy goes to the first use that can give it. Heat beyond the boilers' is the engines'. */
function creditsByUse(
  project: Project,
  uses: Uses,
  { amounts, formulas }: Credits,
): { earned: Map<Outlet, string[]>; split: Equation[] } {
  const has = (use: Outlet): boolean => uses.outlets.includes(use);
  const heat = project.displaced.filter((energy) => MAKERS[energy].includes("HEAT"));
  const isSplit = heat.length > 0 && has("HEAT") && has("ELEC");
  const earned = new Map<Outlet, string[]>();
  const earn = (use: Outlet | undefined, formula: string): void => {
    if (use) earned.set(use, [...(earned.get(use) ?? []), formula]);
  };
  for (const energy of project.displaced) {
    if (!isSplit || !heat.includes(energy)) earn(MAKERS[energy].find(has), `${formulas[energy]}`);
  }
  if (!isSplit) return { earned, split: [] };
  earn("HEAT", `{${BOILERS}}`);
  earn("ELEC", `{${ALL_HEAT}}-{${BOILERS}}`);
  const [output, most] = [inGJ(amounts, heat), `{CV_max}*{${uses.sent("HEAT")}}`];
  const share = `MIN(1,${most}/MAX(1,${output}))`;
  const credit = { unit: UNITS.tCO2e, reference: REFERENCE };
  const boilers = {
    ...credit,
    symbol: BOILERS,
    description: "From the heat that the gas sent to heat generation can have given",
    formula: `{${ALL_HEAT}}*{${BOILERS_SHARE}}`,
  };
  const split = [
    {
      ...credit,
      symbol: ALL_HEAT,
      description: "From all displaced heat",
      formula: heat.map((energy) => formulas[energy]).join("+"),
    },
    {
      symbol: BOILERS_SHARE,
      description: "Share of the heat that the gas sent to heat generation can have given",
      unit: UNITS.share,
      reference: REFERENCE,
      formula: inYearSoFar(project, share, placeholdersOf(share).filter(isAmount)),
    },
    overYear(project, boilers, [ALL_HEAT]),
  ];
  return { earned, split };
}
