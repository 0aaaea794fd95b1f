/** The methane sent to each use, and the share of it that each destroys. */
import { efficiencyOf, type EfficiencySpec, type OxidiserEfficiency } from "./efficiency";
import { hourlyOutlet, REFERENCE_CONDITIONS } from "./hourly";
import type { Equation, Part } from "./part";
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

export interface UsesSpec extends EfficiencySpec {
  /** The symbols are `${prefix}_FL,y` and so on, and Eff_FL,y. Default "MM". */
  readonly prefix?: string;
  /** The example's drained gas in a full year, for all uses together, tCH4. */
  readonly exampleTonnes: (year: number) => number;
  readonly oxidiser?: OxidiserEfficiency & { readonly exampleTonnes: (year: number) => number };
}

export interface Uses extends Part {
  /** The project's uses, then the oxidiser. Their rows are adjacent and in this order. */
  readonly outlets: readonly Outlet[];
  readonly sent: (outlet: Outlet) => string;
  readonly efficiency: (outlet: Outlet) => string;
  /** Whether the outlet's figures follow from the readings of devices. */
  readonly isMetered: (outlet: Outlet) => boolean;
  /** What the devices' meters give: electricity and heat supplied, and electricity drawn. */
  readonly energy: (
    which: "power" | "heat" | "drawn",
  ) => Pick<Equation, "reference" | "formula"> | undefined;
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
    isMetered: (outlet) => hourly.has(outlet),
    energy: () => undefined,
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
