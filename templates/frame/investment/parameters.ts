/** What the investment analysis asks for. Money is in any one currency. */
import { wholeBetween } from "../../kit";
import type { Parameter, Sale } from "../part";
import { MAX_ASSESSMENT_YEARS } from "../project";
import { amountIn, UNITS, type Unit } from "../units";

/** For a tonne of methane a year. */
const EXAMPLE_COST = { investment: 850, operation: 50 };

export const MONEY = amountIn("currency");

export function priceOf({ label }: Sale): string {
  return `Price_${label.toLowerCase().replaceAll(" ", "_")}`;
}

export function investmentParameters(
  sales: readonly Sale[],
  exampleTonnes: number,
  hasUnpricedUse: boolean,
): Parameter[] {
  const given = (symbol: string, description: string, unit: Unit, example: number): Parameter => ({
    symbol,
    description,
    unit,
    example,
    forChecksOnly: true,
  });
  const yearly = amountIn("currency a year");
  return [
    given(
      "Investment",
      "Capital cost, all spent by the first day",
      MONEY,
      Math.round(EXAMPLE_COST.investment * exampleTonnes),
    ),
    given(
      "Operating_cost",
      "Operation and maintenance",
      yearly,
      Math.round(EXAMPLE_COST.operation * exampleTonnes),
    ),
    ...sales.map((sale) =>
      given(
        priceOf(sale),
        `${sale.label}: the price earned or saved`,
        amountIn(`currency/${sale.unit.label}`, 2),
        sale.examplePrice,
      ),
    ),
    given(
      "Other_revenue",
      "Subsidies, and all income or savings not priced above, such as energy that claims no reductions",
      yearly,
      hasUnpricedUse ? Math.round(EXAMPLE_COST.operation * exampleTonnes) : 0,
    ),
    given(
      "Residual_value",
      "Value of the plant after the last year assessed, net of tax",
      MONEY,
      0,
    ),
    given(
      "Depreciation_years",
      "Years of straight-line depreciation",
      { ...wholeBetween(1, MAX_ASSESSMENT_YEARS), label: "years" },
      10,
    ),
    given("Tax_rate", "Tax on profit; 0% for an analysis before tax", UNITS.share, 0.25),
    given("Benchmark", "Required return on the project, on the same basis", UNITS.share, 0.12),
    given("Price_credit", "Price of a credit, net of fees", amountIn("currency/tCO2e", 2), 8),
    {
      symbol: "Variation",
      description: "Change in each assumption for the sensitivity analysis",
      unit: UNITS.share,
      forChecksOnly: true,
      default: { value: 0.1, source: "the customary range" },
      limits: { min: 0.1, by: "the customary range" },
    },
  ];
}
