import type { FunctionEntry } from "../../functions/catalogue";

const SUBJECTS: Readonly<Record<string, string>> = {
  ACM: "ACM0008 v08, and what the other methodologies share with it",
  ACMV5: "What differs in ACM0008 v05",
  AMM: "Abandoned mines",
  AMS: "AMS-III.W",
  SEEP: "CBM seeps",
  FLARE: "The flare tool",
  VAM: "Ventilation air methane",
  GAS: "Gas properties and mass flow",
  EF: "Emission factors of fuel, electricity and the grid",
  METER: "Late calibration",
};

export interface PrefixGroup {
  readonly prefix: string;
  readonly subject: string;
  readonly entries: readonly FunctionEntry[];
}

const prefixOf = ({ name }: FunctionEntry): string => name.split(".")[0];

export function byPrefix(catalogue: readonly FunctionEntry[]): PrefixGroup[] {
  const stray = catalogue.find((entry) => !(prefixOf(entry) in SUBJECTS));
  if (stray) throw new Error(`Add the prefix of ${stray.name} to scripts/docs/prefixes.ts.`);
  return Object.entries(SUBJECTS).map(([prefix, subject]) => ({
    prefix,
    subject,
    entries: catalogue.filter((entry) => prefixOf(entry) === prefix),
  }));
}

/** What holds for every function. Both references open with it. */
export const CONVENTIONS = [
  "Shares, concentrations and efficiencies are fractions, as Excel stores a percentage: 90%, not 90. Dates are Excel dates in the 1900 system.",
  "Where an argument takes a range, a row, a column or one value for all will do. Row-by-row results spill in the shape of their input.",
  "A blank in a range counts as 0, because Excel passes it so. An optional constant that points at a blank cell is refused, not defaulted.",
  "A heading in a range's first cell is passed over, and so is its row in a spilled result. A number stored as text is accepted if it can mean only one number.",
  "Anything else gives #VALUE! with a message that names the argument, the row and the fix. No result is rounded.",
];
