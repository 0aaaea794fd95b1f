/** The methane sent to each use, and the share of it that each destroys. */
import { OPEN_EFFICIENCY, WITHIN_SPEC_EFFICIENCY } from "../../src/flare/hourlyEfficiency";
import { EX_ANTE_OXIDISER_EFFICIENCY } from "../../src/methodologies/oxidiser";
import { hourlyOutlet, REFERENCE_CONDITIONS } from "./hourly";
import type { Equation, Input, Part, YearlyInput } from "./part";
import type { Project, Use } from "./project";
import { UNITS } from "./units";

/** A use, or the oxidiser of ventilation air. */
export type Outlet = Use | "OX";

export const OUTLETS: Readonly<Record<Outlet, string>> = {
  FL: "the flare",
  ELEC: "power generation",
  HEAT: "heat generation",
  GAS: "the gas grid or other users",
  OX: "the oxidiser",
};

/** How the example's drained gas is shared out. */
const EXAMPLE_WEIGHTS: Readonly<Record<Use, number>> = { FL: 2, ELEC: 6, HEAT: 1, GAS: 1 };
const EXAMPLE_EFFICIENCY = { open: 0.48, enclosed: 0.87, OX: 0.96 };

export interface UsesSpec {
  /** The symbols are `${prefix}_FL,y` and so on, and Eff_FL,y. Default "MM". */
  readonly prefix?: string;
  /** What the text prints. A use that is left out has no row of efficiency. */
  readonly efficiencies: Readonly<Partial<Record<Exclude<Use, "FL">, Input["default"]>>>;
  /** The example's drained gas in a full year, for all uses together, tCH4. */
  readonly exampleTonnes: (year: number) => number;
  readonly oxidiser?: {
    readonly exampleTonnes: (year: number) => number;
    /** Where the text prints the efficiency for an estimate. */
    readonly source: string;
    /** Gives Eff_OX,y in monitoring without hourly readings, in place of a typed value. */
    readonly measured?: Pick<Equation, "reference" | "formula">;
  };
}

export interface Uses extends Part {
  /** The project's uses, then the oxidiser. Their rows are adjacent and in this order. */
  readonly outlets: readonly Outlet[];
  readonly sent: (outlet: Outlet) => string;
  readonly efficiency: (outlet: Outlet) => string;
  readonly exampleTonnes: (year: number) => number;
  /** In a full year of the example; 0 for a use that the project lacks. */
  readonly exampleSent: (outlet: Outlet, year: number) => number;
}

export function methaneUses(project: Project, spec: UsesSpec): Uses {
  const outlets: Outlet[] = [...project.uses, ...(project.hasOxidiser ? (["OX"] as const) : [])];
  const sent = (outlet: Outlet): string => `${spec.prefix ?? "MM"}_${outlet},y`;
  const efficiency = (outlet: Outlet): string => `Eff_${outlet},y`;
  const tonnes = (outlet: Outlet, year: number): number =>
    outlet === "OX"
      ? (spec.oxidiser?.exampleTonnes(year) ?? 0)
      : shareOut(project, spec, outlet, year);
  const hourly = new Map<Outlet, ReturnType<typeof hourlyOutlet>>();
  for (const outlet of project.hourly ? outlets : []) {
    if (outlet !== "FL" && outlet !== "OX") continue;
    const metered = {
      outlet,
      sent: sent(outlet),
      exampleTonnes: Math.max(...project.periods.map((_, year) => tonnes(outlet, year))),
    };
    hourly.set(outlet, hourlyOutlet(project, metered));
  }
  const inputs: Part["inputs"] = {
    "Methane sent to each use": outlets.map((outlet) => ({
      symbol: sent(outlet),
      description: `Methane sent to ${OUTLETS[outlet]}`,
      unit: UNITS.tCH4,
      ...(hourly.get(outlet)?.sent ?? {
        kind: "metered",
        frequency: "Continuous",
        example: (year) => tonnes(outlet, year),
      }),
    })),
    "Efficiency of destruction": outlets.map((outlet) => {
      const given = hourly.get(outlet)?.efficiency ?? efficiencyOf(project, spec, outlet);
      const description = `Share of the methane destroyed in ${OUTLETS[outlet]}`;
      return given && { symbol: efficiency(outlet), description, unit: UNITS.share, ...given };
    }),
  };
  return {
    outlets,
    sent,
    efficiency,
    exampleSent: (outlet, year) => (outlets.includes(outlet) ? tonnes(outlet, year) : 0),
    exampleTonnes: (year) => outlets.reduce((all, outlet) => all + tonnes(outlet, year), 0),
    inputs,
    parts: [
      project.hourly && REFERENCE_CONDITIONS,
      ...[...hourly.values()].map(({ part }) => part),
    ],
  };
}

/** Whole tonnes, rounded up so that the uses take all that the sources give. */
function shareOut({ uses }: Project, spec: UsesSpec, use: Use, year: number): number {
  const weights = uses.reduce((all, one) => all + EXAMPLE_WEIGHTS[one], 0);
  return Math.ceil((spec.exampleTonnes(year) * EXAMPLE_WEIGHTS[use]) / weights);
}

type Given =
  | Pick<YearlyInput, "kind" | "frequency" | "default" | "example">
  | Pick<Equation, "reference" | "formula">;

/** A flare's or oxidiser's default holds only in its good hours, so monitoring has none. */
function efficiencyOf(project: Project, spec: UsesSpec, outlet: Outlet): Given | false {
  const { monitoring, flareType } = project;
  const yearly = { kind: "level", frequency: "Yearly" } as const;
  if (outlet === "FL") {
    const value = flareType === "open" ? OPEN_EFFICIENCY : WITHIN_SPEC_EFFICIENCY;
    return monitoring
      ? { kind: "level", frequency: "Hourly", example: EXAMPLE_EFFICIENCY[flareType] }
      : { ...yearly, default: { value, source: `flare tool, ${flareType} flare` } };
  }
  if (outlet === "OX") {
    const { source = "", measured } = spec.oxidiser ?? {};
    return monitoring
      ? (measured ?? { ...yearly, example: EXAMPLE_EFFICIENCY.OX })
      : { ...yearly, default: { value: EX_ANTE_OXIDISER_EFFICIENCY, source } };
  }
  const printed = spec.efficiencies[outlet];
  return printed !== undefined && { ...yearly, default: printed };
}
