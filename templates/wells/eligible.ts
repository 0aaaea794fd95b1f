/**
 * What is credited of the wells' gas and of its energy (v08 eq. 7, v05 eq. 24 and 28 to 30). A year's
 * share applies to all of that year's gas, and in the year of entry to all the earlier gas too.
 */
import { levelIn, UNITS, type Equation, type Part, type Project } from "../frame";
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

/** The formula of the row `symbol`: the gas that falls due, times a weight for each well. */
function due(
  { symbols, splitsYears }: Project,
  { captured, reached }: Zones,
  symbol: string,
  weights: (year: number) => Term,
  worth?: Worth,
): (year: number) => Term {
  return (year) => {
    const at = (text: string): Term => symbols.formula(text, year);
    const own = at(`({sofar y}={y})${worth ? `*{${worth.now}}` : ""}`);
    const earlier = at(`({sofar y}<{y})${worth ? `*{sofar ${worth.then}}` : ""}`);
    const counts = f`${own}+(${reached}=${at("{y}")})*${earlier}`;
    const soFar = f`SUMPRODUCT(${weights(year)}*${captured.soFar(year)}*${counts})`;
    const settled = at(`SUMIF({before y},{y},{before ${symbol}})`);
    return splitsYears ? f`${soFar}-${settled}` : soFar;
  };
}

export function eligibleGas(project: Project, { version }: WellsOptions, zones: Zones): Part {
  const references = REFERENCES[version];
  const [lower, gap] = ["CBM_e,lower,y", "CBM_gap,y"];
  const gapOf = (year: number): Term => {
    const more = f`${zones.printed(year)}-${zones.horizontal(year)}`;
    return f`${more}*${zones.vertical}*(${zones.credited.inYear(year)}>0)*(${zones.isShared(year)})`;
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
      written: 'SUMOVER("w",{AO_w})/SUMOVER("w",{AT_w})',
      where:
        "AT_w is the area of a well's zone, and AO_w its overlap with the coal to be mined. Unless As_printed is yes, the share is at most that of the zones that mining has entered",
      formula: (year) =>
        f`IF(${project.symbols.formula(IS_AS_PRINTED)},${zones.printed(year)},${zones.horizontal(year)})`,
    },
    {
      ...tonnes,
      symbol: lower,
      description: "CBM from wells whose zone mining has entered, at the lower share",
      written: 'SUMOVER("w",{V_due,w,y}*{ES_t,w})',
      where:
        "V_due,w,y is the well's methane that falls due: none before mining enters its zone, all so far in the year of entry, and then each year's own. ES_t,w is its eligible share",
      formula: due(project, zones, lower, zones.credited.inYear),
    },
    {
      ...tonnes,
      symbol: gap,
      description: "CBM that the share as printed would add",
      written: 'SUMOVER("w",{V_due,w,y}*({ES_t,w,printed}-{ES_t,w}))',
      formula: due(project, zones, gap, gapOf),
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
        description:
          "From wells that mining has not reached, or that count in full, raising the share of the others",
        reference: references.ESh,
        formula: `{${gap}}*{GWP_CH4}`,
      },
    ],
  };
}

/** The symbols of the emissions that all energy displaces, and of the methane from all sources. */
export interface EnergySource {
  readonly potential: string;
  readonly methane: string;
}

/** Defines {ED_CBM,y} at the eligible share, {ED_CBM,full,y} without it, and {ED_other,y}. */
export function creditedEnergy(
  project: Project,
  { version }: WellsOptions,
  zones: Zones,
  { potential, methane }: EnergySource,
): Equation[] {
  const isV05 = version === "v05";
  const worth = { now: "PBE_t,y", then: project.splitsYears ? "PBE_t,year" : "PBE_t,y" };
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
  const wholeYear: Equation = {
    ...perTonne,
    symbol: worth.then,
    description:
      "Displaced emissions for each tonne of methane over the whole calendar year, for gas that is credited in a later one",
    formula: inWholeYear(project, ratio, [potential, methane]),
  };
  const others = {
    ...credit,
    ...(isV05 && { reference: "Eq. 29" }),
    symbol: "ED_other,y",
    description: "For the energy from the other sources' gas",
    formula: `({${methane}}-{CBM_PJ,y})*{${worth.now}}`,
  };
  return [
    {
      ...perTonne,
      symbol: worth.now,
      description: "Displaced emissions for each tonne of methane, in the calendar year so far",
      formula: inYearSoFar(project, ratio, [potential, methane]),
    },
    ...(project.splitsYears ? [wholeYear] : []),
    {
      ...credit,
      symbol: "ED_CBM,y",
      description:
        "For the energy from the wells: it waits with its gas, and counts at that gas's share",
      written: 'SUMOVER("w",SUMOVER("i≤y",{V_due,w,i}*{PBE_t,i})*{ES_t,w})',
      where: "V_due,w,i is the methane that well w captured in year i and that falls due now",
      formula: due(project, zones, "ED_CBM,y", zones.credited.inYear, worth),
    },
    {
      ...credit,
      symbol: "ED_CBM,full,y",
      description: `For the energy from the wells, if all the gas of ${isV05 ? "an entered zone" : "a credited well"} counted`,
      written: 'SUMOVER("w",SUMOVER("i≤y",{V_due,w,i}*{PBE_t,i}))',
      where: "V_due,w,i is the methane that well w captured in year i and that falls due now",
      formula: due(project, zones, "ED_CBM,full,y", isDue, worth),
    },
    overYear(project, others, [methane, "CBM_PJ,y"]),
  ];
}
