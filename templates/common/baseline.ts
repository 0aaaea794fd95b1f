/** The three terms of the baseline, which each text works out in its own way. */
import { UNITS, type Equation, type Part, type Project } from "../frame";

const TERMS = {
  destroyed: {
    symbol: "BE_MD,y",
    description: "From methane that the baseline would have destroyed",
  },
  released: {
    symbol: "BE_MR,y",
    description: "From methane that the baseline would have released",
  },
  displaced: { symbol: "BE_Use,y", description: "From the energy that the project displaces" },
} as const;

/** A text may have its own symbol or words for a term. */
type Derivation = Pick<Equation, "reference" | "formula"> &
  Partial<Pick<Equation, "symbol" | "description">>;

/** False stands for a term that the project lacks. */
export function baselineRows(terms: Partial<Record<keyof typeof TERMS, Derivation | false>>): Part {
  const rows = (Object.keys(TERMS) as (keyof typeof TERMS)[]).map((key): Equation | false => {
    const derivation = terms[key] ?? false;
    return derivation && { ...TERMS[key], unit: UNITS.tCO2e, termOf: "BE", ...derivation };
  });
  return { calculation: { "Baseline emissions": rows } };
}

/** ACM0008's BE_MR. A part of a year can correct an earlier part by a negative amount, which the function refuses. */
export function releaseAvoided({ splitsYears }: Project, eligible: string, used: string): string {
  return splitsYears
    ? `(${eligible}-(${used}))*{GWP_CH4}`
    : `ACM.BEMR(${eligible},${used},{GWP_CH4})`;
}
