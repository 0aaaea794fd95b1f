/** What the investment analysis asks for. Money is in any one currency. */
import { sum } from "../../../src/series";
import { wholeBetween } from "../../kit";
import type { Parameter, Sale } from "../part";
import { MAX_ASSESSMENT_YEARS, type Project } from "../project";
import { amountIn, UNITS, type Unit } from "../units";

/** For a tonne of methane a year. */
const EXAMPLE_COST = { investment: 850, operation: 50 };

/** An assessment that is shorter than a plant's life must count the plant's remaining value. */
export const SHORTEST_LIFE_YEARS = 10;

const MONEY = amountIn("currency");

export function priceOf({ label }: Sale): string {
  return `Price_${label.toLowerCase().replaceAll(" ", "_")}`;
}

export function investmentParameters(
  { assessmentYears, periods }: Project,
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
  const years = { ...wholeBetween(1, MAX_ASSESSMENT_YEARS), label: "years" };
  const life = Math.max(SHORTEST_LIFE_YEARS, Math.round(sum(periods.map(({ share }) => share))));
  const investment = Math.round(EXAMPLE_COST.investment * exampleTonnes);
  return [
    given("Investment", "Capital cost, all spent by the first day", MONEY, investment),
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
      Math.round(investment * Math.max(0, 1 - assessmentYears / life)),
    ),
    given("Depreciation_years", "Years of straight-line depreciation", years, SHORTEST_LIFE_YEARS),
    {
      symbol: "Plant_life",
      description: "Years for which the plant can run",
      unit: years,
      forChecksOnly: true,
      default: { value: SHORTEST_LIFE_YEARS, source: "the shortest that is customary" },
    },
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
