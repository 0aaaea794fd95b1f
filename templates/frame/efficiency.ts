/** The share of its methane that a use destroys, where no readings give it. */
import { WITHIN_SPEC_EFFICIENCY } from "../../src/flare/hourlyEfficiency";
import { minuteEfficiency, type FlareSetup } from "../../src/flare/minuteEfficiency";
import { EX_ANTE_OXIDISER_EFFICIENCY } from "../../src/methodologies/oxidiser";
import { flareSetup } from "../hours/flareSetup";
import type { Answers } from "../questions";
import type { Equation, Limits, YearlyInput } from "./part";
import type { Project, Use } from "./project";

/** The example's flare falls this far short of its default, as it misses some hours. */
const EXAMPLE_SHORTFALL = { open: 0.02, enclosed: 0.03 };
const EXAMPLE_OXIDISER = 0.96;

/** 100% means that no methane was found in the exhaust, which is what a dead analyser finds too. */
const MOST_MEASURED = 0.9999;

export interface OxidiserEfficiency {
  /** Where the text prints the efficiency for an estimate. */
  readonly source: string;
  /** Gives Eff_OX,y in monitoring without hourly readings, in place of a typed value. */
  readonly measured?: Pick<Equation, "reference" | "formula">;
}

export interface PrintedEfficiency {
  readonly value: number;
  readonly source: string;
  /** The most that the text allows, where that is more than `value`. */
  readonly max?: number;
}

export interface EfficiencySpec {
  /** What the text prints. A use that is left out has no row of efficiency. */
  readonly efficiencies: Readonly<Partial<Record<Exclude<Use, "FL">, PrintedEfficiency>>>;
  readonly oxidiser?: OxidiserEfficiency;
}

type Given =
  | Pick<YearlyInput, "kind" | "frequency" | "default" | "example" | "limits">
  | Pick<Equation, "reference" | "formula">;

/** Version 01 has the same figures as v04's options open, A and B.2, with no deduction for height. */
function optionOf(answers: Answers): FlareSetup {
  const setup = flareSetup(answers);
  if (setup.tool === "v04") return setup;
  return { option: ({ open: "open", default: "A", measured: "B.2" } as const)[setup.option] };
}

function atBest(setup: FlareSetup, measured: number): number {
  const efficiency = minuteEfficiency(setup, { flame: true, withinSpec: true, measured });
  return Number(efficiency.toFixed(4));
}

function flareWords({ option, lowHeight }: FlareSetup): string {
  if (option === "open") return "flare tool, open flare";
  return `flare tool, enclosed flare${lowHeight ? " of low height" : ""}`;
}

/** The most that the flare's type, height and tool allow. */
export function flareCeiling(answers: Answers): Limits {
  const setup = optionOf(answers);
  const isMeasured = setup.option.startsWith("B");
  return {
    max: atBest(setup, MOST_MEASURED),
    by: flareWords(setup) + (isMeasured ? ", measured" : ""),
    otherwise: "update the answers on the flare",
  };
}

/** A flare's or oxidiser's default holds only in its good hours, so monitoring has none. */
export function efficiencyOf(
  project: Project,
  spec: EfficiencySpec,
  outlet: Use | "OX",
): Given | false {
  const { monitoring } = project;
  const yearly = { kind: "level", frequency: "Yearly" } as const;
  if (outlet === "FL") return flareEfficiency(project);
  if (outlet === "OX") {
    const { source = "", measured } = spec.oxidiser ?? {};
    const typed = { ...yearly, limits: { max: MOST_MEASURED, by: "measured in the exhaust" } };
    return monitoring
      ? (measured ?? { ...typed, example: EXAMPLE_OXIDISER })
      : { ...typed, default: { value: EX_ANTE_OXIDISER_EFFICIENCY, source } };
  }
  const printed = spec.efficiencies[outlet];
  if (!printed) return false;
  const { value, source, max = value } = printed;
  const limits = max < 1 ? { max, by: "the most that the methodology allows" } : undefined;
  return { ...yearly, default: { value, source }, limits };
}

function flareEfficiency({ monitoring, answers }: Project): Given {
  const setup = optionOf(answers);
  const isOpen = setup.option === "open";
  const value = atBest({ ...setup, option: isOpen ? "open" : "A" }, WITHIN_SPEC_EFFICIENCY);
  const common = { kind: "level", limits: flareCeiling(answers) } as const;
  const example = Number((value - EXAMPLE_SHORTFALL[isOpen ? "open" : "enclosed"]).toFixed(2));
  return monitoring
    ? { ...common, frequency: "Hourly", example }
    : { ...common, frequency: "Yearly", default: { value, source: flareWords(setup) } };
}
