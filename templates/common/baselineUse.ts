/** The methane that the baseline would have destroyed too: as a total, by end use or as a share. */
import { choicesOf, OUTLETS, sentTo, sumOf, UNITS } from "../frame";
import type { Equation, Outlet, Part, Project, Test, Uses, YearlyInput } from "../frame";
import type { Answers, Question } from "../template";
import type { BaselineGas } from "./baselineEnergy";

const BASES = {
  total: "One amount a year",
  byUse: "An amount for each end use",
  share: "A share of the methane captured",
} as const;
type Basis = keyof typeof BASES;

const BASELINE_SHARE = "Share_BL,y";

export function basisQuestion(when: (answers: Answers) => boolean, allowsShare = true): Question {
  return {
    id: "baselineBasis",
    kind: "one",
    label: "That baseline use is given as",
    hint: "Unless its end uses are given, it is taken to have made energy, which is then not credited.",
    choices: choicesOf(BASES).filter(({ value }) => allowsShare || value !== "share"),
    initial: "total",
    when,
  };
}

export function basisOf({ baselineBasis }: Answers): Basis {
  return baselineBasis === "byUse" || baselineBasis === "share" ? baselineBasis : "total";
}

/** An answer that there is baseline use must agree with its amounts. */
export function isEntered(symbols: readonly string[]): Test {
  return {
    description: "The baseline use that the answers state is entered",
    yearly: true,
    passes: `SUM(${symbols.map((symbol) => `{all ${symbol}}`).join()})>0`,
    otherwise: "warning",
    says: "it is 0: enter it, or update the answer",
  };
}

export interface BaselineUseSpec {
  /** The total, however it is given. */
  readonly symbol: string;
  readonly description: string;
  readonly reference: string;
  /** What the baseline may do with it, whatever the project does. */
  readonly endUses: readonly Outlet[];
  /** The outlets of whose methane it may be a share. */
  readonly captured: readonly Outlet[];
  /** The example's tonnes in a full year, and the end use that takes them. */
  readonly example: readonly [tonnes: number, use: Outlet];
}

export interface BaselineUse extends Part {
  /** What the end uses say of the baseline's energy, if they are given. */
  readonly byUse?: BaselineGas;
}

export function endUseSymbol(use: Outlet): string {
  return `MT_BL,${use},y`;
}

export function baselineUse(project: Project, uses: Uses, spec: BaselineUseSpec): BaselineUse {
  const { symbol, description, reference, endUses, captured } = spec;
  const [tonnes, exampleUse] = spec.example;
  const amount = { unit: UNITS.tCH4, kind: "annual" } as const;
  const derived = (inputs: YearlyInput[], formula: string): Part => {
    const total: Equation = { symbol, description, reference, unit: UNITS.tCH4, formula };
    return {
      inputs: { Baseline: inputs },
      calculation: { "Methane used in the baseline": [total] },
    };
  };
  const basis = basisOf(project.answers);
  if (basis === "total") {
    return { inputs: { Baseline: [{ ...amount, symbol, description, example: tonnes }] } };
  }
  if (basis === "share") {
    const share: YearlyInput = {
      symbol: BASELINE_SHARE,
      description: "Share of the captured methane that would be destroyed without the project",
      unit: UNITS.share,
      kind: "level",
      example: tonnes > 0 ? 0.04 : 0,
    };
    return derived([share], `{${BASELINE_SHARE}}*${sentTo(uses, captured)}`);
  }
  const inputs = endUses.map((use) => ({
    ...amount,
    symbol: endUseSymbol(use),
    description: `Methane that would go to ${OUTLETS[use]} without the project`,
    example: use === exampleUse ? tonnes : 0,
  }));
  return { ...derived(inputs, sumOf(endUses.map(endUseSymbol))), byUse: gasByUse(uses, endUses) };
}

/** Gas that a use had in the baseline and no longer gets made energy all the same. */
function gasByUse(uses: Uses, endUses: readonly Outlet[]): BaselineGas {
  const making = endUses.filter((use) => use !== "FL" && use !== "OX");
  const kept = making.filter((use) => uses.outlets.includes(use));
  const moved = making.map((use) =>
    kept.includes(use)
      ? `MAX(0,{${endUseSymbol(use)}}-{${uses.sent(use)}})`
      : `{${endUseSymbol(use)}}`,
  );
  return {
    known: Object.fromEntries(endUses.map((use) => [use, endUseSymbol(use)])),
    open: moved,
  };
}
