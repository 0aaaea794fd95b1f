/**
 * What is credited of the wells' gas and of its energy (v08 eq. 7, v05 eq. 24 and 28 to 30). A year's
 * share applies to all of that year's gas, and in the year of entry to all the earlier gas too.
 */
import { levelIn, present, UNITS, type Equation, type Part, type Project } from "../frame";
import { IS_AS_PRINTED, lowerOrPrinted } from "../frame/asPrinted";
import { inWholeYear, inYearSoFar, overYear } from "../frame/calendarYear";
import { f, type Term } from "../kit";
import { REFERENCES, type WellsOptions } from "./options";
import type { Zones } from "./zonesSheet";

/** The symbols of what a tonne is worth: in its year so far, and over a whole earlier year. */
interface Worth {
  readonly now: string;
  readonly then: string;
}

/** A row's figure for the calendar year so far, less what the year's earlier columns got. */
function lessSettled(project: Project, symbol: string, year: number, soFar: Term): Term {
  const settled = project.symbols.formula(`SUMIF({before y},{y},{before ${symbol}})`, year);
  return project.splitsYears ? f`${soFar}-${settled}` : soFar;
}

function settledWords({ splitsYears }: Project): string {
  return splitsYears
    ? ". The sum covers the calendar year so far, less what its earlier monitoring periods got"
    : "";
}

/** The formula of the row `symbol`: the gas that falls due, times a weight for each well. */
function due(
  project: Project,
  { captured, reached }: Zones,
  symbol: string,
  weights: (year: number) => Term,
  worth?: Worth,
): (year: number) => Term {
  return (year) => {
    const at = (text: string): Term => project.symbols.formula(text, year);
    const own = at(`({sofar y}={y})${worth ? `*{${worth.now}}` : ""}`);
    const earlier = at(`({sofar y}<{y})${worth ? `*{sofar ${worth.then}}` : ""}`);
    const counts = f`${own}+(${reached}=${at("{y}")})*${earlier}`;
    const soFar = f`SUMPRODUCT(${weights(year)}*${captured.soFar(year)}*${counts})`;
    return lessSettled(project, symbol, year, soFar);
  };
}

export function eligibleGas(project: Project, { version }: WellsOptions, zones: Zones): Part {
  const references = REFERENCES[version];
  const [lower, gap] = ["CBM_e,lower,y", "CBM_gap,y"];
  const gapOf = (year: number): Term => {
    const more = f`${zones.printed(year)}-${zones.horizontal(year)}`;
    return lessSettled(project, gap, year, f`${more}*SUM(${zones.pooled.inYear(year)})`);
  };
  const tonnes = { unit: UNITS.tCH4, reference: references.CBMe };
  const rows: Equation[] = [
    {
      symbol: "CBM_PJ,y",
      description: "Methane from all wells",
      unit: UNITS.tCH4,
      reference: zones.sheet,
      written: 'SUMOVER("w",{V_w,y})',
      where: "V_w,y is the methane captured by well w",
      formula: (year) => f`SUM(${zones.captured.inYear(year)})`,
    },
    {
      symbol: "ES_h,y",
      description: "Share of the wells' zones that lies in the coal to be mined",
      unit: UNITS.share,
      reference: references.ESh,
      written: 'MIN(SUMOVER("w",{AO_w})/SUMOVER("w",{AT_w}),{ES_h,entered},{ES_h,mean})',
      where:
        "AT_w is the area of a well's zone, and AO_w its overlap with the coal to be mined. ES_h,entered is the same ratio for the entered zones that do not count in full, and ES_h,mean the mean of their own ratios, weighted by the methane that falls due. If As_printed is yes, the first term stands alone",
      formula: (year) =>
        f`IF(${project.symbols.formula(IS_AS_PRINTED)},${zones.printed(year)},${zones.horizontal(year)})`,
    },
    {
      ...tonnes,
      symbol: lower,
      description: "CBM from wells whose zone mining has entered, at the lower share",
      written: 'SUMOVER("w",{V_due,w,y}*{ES_t,w})',
      where: `V_due,w,y is the well's methane that falls due: none before mining enters its zone, all so far in the year of entry, and then each year's own. ES_t,w is its eligible share${settledWords(project)}`,
      formula: due(project, zones, lower, zones.credited.inYear),
    },
    {
      ...tonnes,
      symbol: gap,
      description: "CBM that the share as printed would add",
      written: 'SUMOVER("w",{V_due,w,y}*({ES_t,w,printed}-{ES_t,w}))',
      where: `ES_t,w,printed is the well's share by the printed ES_h${settledWords(project)}`,
      formula: gapOf,
    },
    {
      ...tonnes,
      symbol: "CBM_e,y",
      description: "Eligible CBM",
      formula: lowerOrPrinted(`{${lower}}`, `{${lower}}+{${gap}}`),
    },
    {
      symbol: "CBM_pending,y",
      description: "Captured so far from zones that mining has not entered: it is carried forward",
      unit: { ...UNITS.tCH4, adds: false },
      reference: zones.sheet,
      written: 'SUMOVER("x",SUMOVER("i≤y",{V_x,i}))',
      where: "x is a well whose zone mining has not entered, and V_x,i its methane",
      formula: (year) => f`SUMPRODUCT((1-${zones.isEntered(year)})*${zones.captured.soFar(year)})`,
    },
  ];
  return {
    calculation: { "Eligible methane": rows },
    stakes: [
      {
        symbol: "Stake_wells,y",
        description: "From wells that lend their share to the gas of others",
        reference: references.ESh,
        formula: `{${gap}}*{GWP_CH4}`,
      },
    ],
  };
}

export interface EnergySource {
  /** The symbol of the emissions that all energy displaces. */
  readonly potential: string;
  /** The symbol of the methane over which they are shared out. */
  readonly methane: string;
  /** The wells' rows: {ED_CBM,y} at the eligible share, and {ED_CBM,full,y} without it. */
  readonly rows: readonly ("eligible" | "full")[];
  /** Tells a second way of sharing out from the first, in symbols and in words. */
  readonly gas?: "drained";
}

/** Defines the wells' rows, and {ED_other,y} or {ED_other,drained,y}. */
export function creditedEnergy(
  project: Project,
  { version }: WellsOptions,
  zones: Zones,
  { potential, methane, rows, gas }: EnergySource,
): Equation[] {
  const isV05 = version === "v05";
  const [tag, kind] = gas ? [`,${gas}`, `${gas} `] : ["", ""];
  const worth = { now: `PBE_t${tag},y`, then: `PBE_t${tag},${project.splitsYears ? "year" : "y"}` };
  const ratio = `IF({${methane}}>0,{${potential}}/{${methane}},0)`;
  const perTonne = {
    unit: levelIn("tCO2e/tCH4", 4, 0, Infinity),
    reference: isV05 ? "Eq. 28 to 30" : "Para 47",
  };
  // In v08 the energy waits for as long as none of its gas is credited.
  const isDue = isV05
    ? zones.isEntered
    : (year: number): Term => f`(${zones.credited.inYear(year)}>0)`;
  const credit = { unit: UNITS.tCO2e, reference: isV05 ? "Eq. 28, 30" : "Para 47" };
  const others = {
    ...credit,
    ...(isV05 && { reference: "Eq. 29" }),
    symbol: `ED_other${tag},y`,
    description: `For the energy from the other sources' ${kind}gas`,
    formula: `{${potential}}-{CBM_PJ,y}*{${worth.now}}`,
  };
  const ofWells = (
    symbol: string,
    weights: typeof isDue,
    share: string,
  ): Omit<Equation, "description"> => ({
    ...credit,
    symbol,
    written: `SUMOVER("w",SUMOVER("i≤y",{V_due,w,i}*{PBE_t${tag},i})${share})`,
    where: `V_due,w,i is the methane that well w captured in year i and that falls due now${settledWords(project)}`,
    formula: due(project, zones, symbol, weights, worth),
  });
  return present<Equation>([
    {
      ...perTonne,
      symbol: worth.now,
      description: `Displaced emissions for each tonne of ${kind}methane, in the calendar year so far`,
      formula: inYearSoFar(project, ratio, [potential, methane]),
    },
    project.splitsYears && {
      ...perTonne,
      symbol: worth.then,
      description: `Displaced emissions for each tonne of ${kind}methane over the whole calendar year, for gas that is credited in a later one`,
      formula: inWholeYear(project, ratio, [potential, methane]),
    },
    rows.includes("eligible") && {
      ...ofWells("ED_CBM,y", zones.credited.inYear, "*{ES_t,w}"),
      description:
        "For the energy from the wells: it waits with its gas, and counts at that gas's share",
    },
    rows.includes("full") && {
      ...ofWells("ED_CBM,full,y", isDue, ""),
      description: `For the energy from the wells, if all the gas of ${isV05 ? "an entered zone" : "a credited well"} counted`,
    },
    overYear(project, others, [potential, "CBM_PJ,y"]),
  ]);
}
