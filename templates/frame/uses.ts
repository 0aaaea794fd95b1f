/** The methane sent to each use, and the share of it that each destroys. */
import { addSite } from "../site";
import type { Outlet } from "../site/devices";
import type { Terms } from "../site/terms";
import { efficiencyOf, type EfficiencySpec, type OxidiserEfficiency } from "./efficiency";
import type { Part } from "./part";
import type { Project, Use } from "./project";
import { UNITS } from "./units";

export type { Outlet };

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
  readonly energy: Terms["energy"];
  /** Only for a site of devices. */
  readonly late?: Terms["late"];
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
  const site = addSite(project, {
    ...spec,
    sent,
    exampleTonnes: (outlet) =>
      Math.max(
        ...project.periods.map((_, year) =>
          outlet ? tonnes(outlet, year) : spec.exampleTonnes(year),
        ),
      ),
  });
  const inputs: Part["inputs"] = {
    "Methane sent to each use": outlets.map((outlet) => ({
      symbol: sent(outlet),
      description: `Methane sent to ${OUTLETS[outlet]}`,
      unit: UNITS.tCH4,
      ...(site?.sent(outlet) ?? {
        kind: "metered",
        frequency: "Continuous",
        example: (year) => tonnes(outlet, year),
      }),
    })),
    "Efficiency of destruction": outlets.map((outlet) => {
      const typed = efficiencyOf(project, spec, outlet);
      const given = typed && (site?.efficiency(outlet) ?? typed);
      const description = `Share of the methane destroyed in ${OUTLETS[outlet]}`;
      return given && { symbol: efficiency(outlet), description, unit: UNITS.share, ...given };
    }),
  };
  return {
    outlets,
    sent,
    efficiency,
    isMetered: (outlet) => site?.sent(outlet) !== undefined,
    energy: (which) => site?.energy(which),
    late: site?.late,
    exampleSent: (outlet, year) => (outlets.includes(outlet) ? tonnes(outlet, year) : 0),
    exampleTonnes: (year) => outlets.reduce((all, outlet) => all + tonnes(outlet, year), 0),
    inputs,
    parts: [site?.part ?? false],
  };
}

/** Whole tonnes, rounded up so that the uses take all that the sources give. */
function shareOut({ uses }: Project, spec: UsesSpec, use: Use, year: number): number {
  const weights = uses.reduce((all, one) => all + EXAMPLE_WEIGHTS[one], 0);
  return Math.ceil((spec.exampleTonnes(year) * EXAMPLE_WEIGHTS[use]) / weights);
}
