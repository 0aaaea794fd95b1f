/** The sums that end each calculation: BE_y, PE_y, LE_y and ER_y. */
import { asPrinted } from "./asPrinted";
import { merged, sumOf, type Equation, type Part, type Quantity, type Total } from "./part";
import { UNITS } from "./units";

/** Where the text gives each sum, such as "Eq. 10". */
export type BalanceReferences = Readonly<Record<Total | "ER", string>>;

/** Goes after the parts whose terms it sums. */
export function balance(references: BalanceReferences, parts: readonly Part[]): Part {
  const quantities = merged<Quantity>(
    parts.flatMap(({ inputs, calculation }) => [inputs, calculation]),
  ).flatMap(([, entries]) => entries);
  const termsOf = (total: Total): string[] =>
    quantities.filter(({ termOf }) => termOf === total).map(({ symbol }) => symbol);
  const row = (key: Total | "ER", description: string): Equation => ({
    symbol: `${key}_y`,
    description,
    unit: UNITS.tCO2e,
    reference: references[key],
    formula: key === "ER" ? "{BE_y}-{PE_y}-{LE_y}" : sumOf(termsOf(key)),
    headline: true,
  });
  return {
    parts: [asPrinted(parts)],
    calculation: {
      "Baseline emissions": [row("BE", "Baseline emissions")],
      "Project emissions": [row("PE", "Project emissions")],
      "Leakage and reductions": [
        row("LE", termsOf("LE").length > 0 ? "Leakage" : "Leakage: none applies"),
        row("ER", "Emission reductions"),
      ],
    },
    checks: [
      {
        description: "The reductions are not negative in any year",
        yearly: true,
        passes: "{ER_y}>=0",
        otherwise: "warning",
        says: "a year's reductions are negative, and lower the total",
      },
    ],
  };
}
