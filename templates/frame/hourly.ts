/** The yearly figures of a flare or an oxidiser, from hourly readings in the workbook. */
import { METHANE_DENSITY_0C } from "../../src/flare/emissions";
import { ZERO_CELSIUS_K } from "../../src/units";
import { addFlareHours, addOxidiserHours, flareSetup, type Hours } from "../hours";
import { f, type Check, type Term } from "../kit";
import { GWP } from "./gwp";
import type { Equation, Part, Test } from "./part";
import type { Project } from "./project";
import { amountIn, levelIn, UNITS } from "./units";

export interface Metered {
  readonly outlet: "FL" | "OX";
  /** The symbol of the methane sent. */
  readonly sent: string;
  readonly exampleTonnes: number;
}

type Derivation = Pick<Equation, "reference" | "formula">;

const DENSITY = levelIn("kg/m³", 4, 0.6, 0.8);
const NORMAL = "flare tool, normal conditions";

/** One density turns every metered volume into a mass. */
export const REFERENCE_CONDITIONS: Part = {
  parameters: {
    "Gas meters": [
      {
        symbol: "T_ref",
        description: "Temperature to which the meters refer their volumes, at one atmosphere",
        unit: levelIn("°C", 1, 0, 25),
        default: { value: 0, source: NORMAL },
      },
      {
        symbol: "T_n",
        description: "Temperature at normal conditions",
        unit: levelIn("K", 2, 273, 274),
        default: { value: ZERO_CELSIUS_K, source: NORMAL },
      },
      {
        symbol: "ρ_CH4,n",
        name: "Normal_density",
        description: "Density of methane at normal conditions",
        unit: DENSITY,
        default: { value: METHANE_DENSITY_0C, source: NORMAL },
      },
      {
        symbol: "ρ_CH4",
        name: "Meter_density",
        description: "Density of methane at the meters' reference temperature",
        unit: DENSITY,
        reference: "Ideal gas law",
        formula: "{ρ_CH4,n}*{T_n}/({T_n}+{T_ref})",
      },
    ],
  },
};

/** 0.67 kg/m³ is the texts' rounding of 0.667. */
const DENSITY_TOLERANCE = 0.01;

/** For a density that raises the baseline: above the meters' own, it claims up to 7% too much. */
export function sameReference({ hourly }: Project, density: string): Test | false {
  return (
    hourly && {
      description: `${density} is no higher than the density at the meters' reference temperature`,
      passes: `{${density}}<={ρ_CH4}*(1+${DENSITY_TOLERANCE})`,
      otherwise: "warning",
      says: "it is higher: make sure that its readings refer to a lower temperature than T_ref",
    }
  );
}

function addHours(project: Project, { outlet, exampleTonnes }: Metered): Hours {
  const { book, symbols, answers, firstDay, lastDay, periods } = project;
  const options = {
    period: { first: firstDay, last: lastDay },
    referenceC: symbols.formula("{T_ref}"),
    density: symbols.formula("{ρ_CH4}"),
    exampleTonnesPerYear: exampleTonnes,
  };
  if (outlet === "OX") return addOxidiserHours(book, options);
  return addFlareHours(book, {
    ...options,
    flare: flareSetup(answers),
    gwp: (year) => symbols.formula(`{${GWP}}`, year - periods[0].year),
  });
}

/**
 * The sheets of hours end on the day that was asked for. Days added later are entered as a sum and
 * its efficiency, which start at 0 so that they earn nothing unless both are given.
 */
export function hourlyOutlet(
  project: Project,
  metered: Metered,
): { part: Part; sent: Derivation; efficiency: Derivation } {
  const hours = addHours(project, metered);
  const { name } = hours.stream;
  const { outlet, sent } = metered;
  const [summed, unburnt] = [`TM_${outlet},y`, `UM_${outlet},y`];
  const [later, laterEfficiency] = [`TM_${outlet},later,y`, `Eff_${outlet},later,y`];
  const at = (text: string, year: number): Term => project.symbols.formula(text, year);
  const fromHours = (sum: "sent" | "unburnt" | "missing"): Derivation => ({
    reference: `${name} hours`,
    formula: (year) => hours[sum](at("{from}", year), at("{to}", year)),
  });
  const none = { frequency: "Hourly", default: { value: 0, source: "no such days" } };
  const part: Part = {
    inputs: {
      [`${name}: the hours summed`]: [
        { symbol: summed, description: "Methane sent", unit: UNITS.tCH4, ...fromHours("sent") },
        {
          symbol: unburnt,
          description: "Methane left unburnt",
          unit: UNITS.tCH4,
          ...fromHours("unburnt"),
        },
        {
          symbol: `Gaps_${outlet},y`,
          description: "Hours with no reading, which earn nothing",
          unit: amountIn("h"),
          ...fromHours("missing"),
        },
        {
          ...none,
          symbol: later,
          description:
            "Methane sent on days added after the sheet of hours ends, from their own log",
          unit: UNITS.tCH4,
          kind: "metered",
        },
        {
          ...none,
          symbol: laterEfficiency,
          description: "Share of that methane destroyed",
          unit: UNITS.share,
          kind: "level",
        },
      ],
    },
    missing: [{ sheet: `${name} hours`, count: (year) => lacking(project, hours, year) }],
    checks: [...hours.checks, coverage(project, hours, later), onlyLater(project, hours, later)],
  };
  const destroyed = `{${summed}}-{${unburnt}}+{${later}}*{${laterEfficiency}}`;
  return {
    part,
    sent: { reference: "The hours summed", formula: `{${summed}}+{${later}}` },
    efficiency: {
      reference: "The hours, weighted by mass",
      formula: `IF({${sent}}>0,(${destroyed})/{${sent}},0)`,
    },
  };
}

/** A year on the sheet without a single reading has not been entered yet: it is no year of zeros. */
function lacking({ symbols }: Project, hours: Hours, year: number): Term {
  const [from, to] = ["{from}", "{to}"].map((text) => symbols.formula(text, year));
  const { hour, flow } = hours.columns;
  const readings = f`SUMPRODUCT((${hour}>=${from})*(${hour}<${to}+1)*(${flow}<>""))`;
  return f`IF(OR(${hours.isIncomplete},AND(${from}<=MAX(${hour}),${readings}=0)),1,0)`;
}

function coverage({ symbols }: Project, { stream, columns }: Hours, later: string): Check {
  const [first, last] = ["{First_day}", "{Last_day}"].map((text) => symbols.formula(text));
  const isOutside = f`OR(${first}<MIN(${columns.hour}),${last}>MAX(${columns.hour}))`;
  const isEntered = symbols.formula(`SUM({all ${later}})>0`);
  return {
    label: `${stream.name}: the sheet of hours covers the period, or the other days are entered`,
    findings: [
      {
        when: f`AND(${isOutside},NOT(${isEntered}))`,
        verdict: "warning",
        says: `the other days earn nothing until they are entered as ${later}`,
      },
    ],
  };
}

/** Gas that is entered as a sum for days that have their hours would be counted twice. */
function onlyLater({ symbols }: Project, { stream, columns }: Hours, later: string): Test {
  const hours = `${stream.name}_hours`;
  symbols.define(hours, columns.hour);
  return {
    description: `${stream.name}: ${later} is 0 in a year that the sheet of hours covers`,
    yearly: true,
    passes: `OR({${later}}=0,{from}<MIN({${hours}}),{to}>MAX({${hours}}))`,
    says: "it is not, so that year's gas would count twice",
  };
}
