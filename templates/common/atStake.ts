/** Tonnes that a text grants as printed, and that a verifier may still refuse. */
import { UNITS, type Equation, type Part } from "../frame";

export interface Doubt extends Omit<Equation, "unit"> {
  /** The statement that is true while nothing is at stake. */
  readonly holds: string;
  /** Why the tonnes are in doubt. */
  readonly says: string;
}

/** A row of the tonnes, and a warning that gives their total. Goes after the reductions. */
export function atStake({ holds, says, ...row }: Doubt): Part {
  const total = `SUM({all ${row.symbol}})`;
  return {
    calculation: {
      "Claimed as the text prints it, but open to doubt": [{ ...row, unit: UNITS.tCO2e }],
    },
    checks: [
      {
        description: holds,
        reference: row.reference,
        passes: `${total}=0`,
        otherwise: "warning",
        says: { formula: `"${says}: "&ROUND(${total},0)&" tCO2e are at stake"` },
      },
    ],
  };
}
