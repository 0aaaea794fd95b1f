/** The share of its methane that a use destroys, where no readings give it. */
import { OPEN_EFFICIENCY, WITHIN_SPEC_EFFICIENCY } from "../../src/flare/hourlyEfficiency";
import { EX_ANTE_OXIDISER_EFFICIENCY } from "../../src/methodologies/oxidiser";
import type { Equation, Input, YearlyInput } from "./part";
import type { Project, Use } from "./project";

const EXAMPLE_EFFICIENCY = { open: 0.48, enclosed: 0.87, OX: 0.96 };

export interface OxidiserEfficiency {
  /** Where the text prints the efficiency for an estimate. */
  readonly source: string;
  /** Gives Eff_OX,y in monitoring without hourly readings, in place of a typed value. */
  readonly measured?: Pick<Equation, "reference" | "formula">;
}

export interface EfficiencySpec {
  /** What the text prints. A use that is left out has no row of efficiency. */
  readonly efficiencies: Readonly<Partial<Record<Exclude<Use, "FL">, Input["default"]>>>;
  readonly oxidiser?: OxidiserEfficiency;
}

type Given =
  | Pick<YearlyInput, "kind" | "frequency" | "default" | "example">
  | Pick<Equation, "reference" | "formula">;

/** A flare's or oxidiser's default holds only in its good hours, so monitoring has none. */
export function efficiencyOf(
  project: Project,
  spec: EfficiencySpec,
  outlet: Use | "OX",
): Given | false {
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
