/** What each use burns, and what it leaves unburnt: PE_MD and PE_UM. */
import {
  OUTLETS,
  present,
  rangeOf,
  UNITS,
  type Equation,
  type Optional,
  type Outlet,
  type Part,
  type Project,
  type Uses,
} from "../frame";
import { burntFormula } from "./nmhc";

/** As ACM0008 v05 and AMS-III.W print them. Version 08 leaves them to the IPCC. */
export const IPCC_EFFICIENCIES = {
  ELEC: { value: 0.995, source: "IPCC 1996" },
  HEAT: { value: 0.995, source: "IPCC 1996" },
  GAS: { value: 0.985, source: "IPCC 1996; 98.1% for industrial users" },
} as const;

export interface DestructionSpec {
  /** The equation of each MD_i. A use without one counts as wholly burnt in PE_MD. */
  readonly destroyed: Readonly<Partial<Record<Outlet, string>>>;
  /** The uses in PE_UM's sum. A flare or an oxidiser that is not among them has its own term. */
  readonly incomplete: readonly Outlet[];
  /** The symbol of the methane vented after the meters, where the text counts it in PE_UM. */
  readonly vented?: string;
  readonly references: Readonly<Record<"PE_MD" | "PE_UM", string>>;
}

export function destruction(project: Project, uses: Uses, spec: DestructionSpec): Part {
  const { outlets, sent, efficiency } = uses;
  const unburnt = (outlet: Outlet): string => `{${sent(outlet)}}*(1-{${efficiency(outlet)}})`;
  const rows: Optional<Equation> = [
    isApart("FL", uses, spec) && {
      symbol: "PE_flare,y",
      description: "From methane that passes the flare unburnt",
      unit: UNITS.tCO2e,
      reference: "Flare tool eq. 15",
      formula: `${unburnt("FL")}*{GWP_CH4}`,
    },
    isApart("OX", uses, spec) && {
      symbol: "PE_OX,y",
      description: "Methane that passes the oxidiser",
      unit: UNITS.tCH4,
      reference: "Eq. 6b",
      formula: unburnt("OX"),
    },
    ...outlets.map((outlet) => destroyedIn(outlet, uses, spec)),
    {
      symbol: "PE_MD,y",
      termOf: "PE",
      description: "From methane destroyed",
      unit: UNITS.tCO2e,
      reference: spec.references.PE_MD,
      formula: destroyedFormula(project, uses, spec),
    },
    {
      symbol: "PE_UM,y",
      termOf: "PE",
      description: `From methane left unburnt${spec.vented ? " or vented" : ""}`,
      unit: UNITS.tCO2e,
      reference: spec.references.PE_UM,
      formula: unburntFormula(uses, spec),
    },
  ];
  return { calculation: { "Project emissions": rows } };
}

function isApart(outlet: Outlet, { outlets }: Uses, { incomplete }: DestructionSpec): boolean {
  return outlets.includes(outlet) && !incomplete.includes(outlet);
}

function destroyedIn(outlet: Outlet, uses: Uses, spec: DestructionSpec): Equation | false {
  const reference = spec.destroyed[outlet];
  if (reference === undefined) return false;
  const less: Partial<Record<Outlet, string>> = isApart(outlet, uses, spec)
    ? { FL: "-{PE_flare,y}/{GWP_CH4}", OX: "-{PE_OX,y}" }
    : {};
  return {
    symbol: `MD_${outlet},y`,
    description: `Methane destroyed in ${OUTLETS[outlet]}`,
    unit: UNITS.tCH4,
    reference,
    formula: `{${uses.sent(outlet)}}${less[outlet] ?? `*{${uses.efficiency(outlet)}}`}`,
  };
}

function destroyedFormula(project: Project, uses: Uses, { destroyed }: DestructionSpec): string {
  const drained = project.uses.map((use) => (destroyed[use] ? `MD_${use},y` : uses.sent(use)));
  return present([
    burntFormula(project, "drained", drained),
    project.hasOxidiser && burntFormula(project, "VAM", ["MD_OX,y"]),
  ]).join("+");
}

function unburntFormula(uses: Uses, spec: DestructionSpec): string {
  const { outlets, sent, efficiency } = uses;
  const plants = outlets.filter((outlet) => spec.incomplete.includes(outlet));
  const ranges = [sent, efficiency].map((symbolOf) => rangeOf(plants.map(symbolOf)));
  const terms = present([
    plants.length > 0 && `ACM.PEUM(${ranges.join()},{GWP_CH4})`,
    isApart("FL", uses, spec) && "{PE_flare,y}",
    isApart("OX", uses, spec) && "{PE_OX,y}*{GWP_CH4}",
    spec.vented !== undefined && `{${spec.vented}}*{GWP_CH4}`,
  ]);
  return terms.join("+") || "0";
}
