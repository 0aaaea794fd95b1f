/** Years or income that an investment analysis leaves out, so that a profitable project passes it. */
import { sum } from "../../../src/series";
import {
  hasUnpricedUse,
  LEAST_REVENUE,
  SHORTEST_LIFE_YEARS,
} from "../../../templates/frame/investment/omissions";
import { priceOf } from "../../../templates/frame/investment/parameters";
import { present } from "../../../templates/frame/part";
import type { Note } from "../findings";
import { numberOf } from "./book";
import type { Today } from "./today";
import { noteOf, shown } from "./words";

type Omission = readonly [symbol: string, reason: string, remedy: string];

export function investmentNotes({ book, project, parts }: Today): Note[] {
  if (!project?.assessmentYears) return [];
  const years = project.assessmentYears;
  const [residual, cost] = [book.number("Residual_value"), book.number("Operating_cost")];
  const bookValue = book.number("Investment") * (1 - years / book.number("Depreciation_years"));
  const isCutShort = years < SHORTEST_LIFE_YEARS && residual === 0;
  const sales = parts.flatMap((part) => present(part.sales));
  const unpriced = sales.filter(
    (sale) => sum(book.yearly(sale.symbol)) > 0 && book.number(priceOf(sale)) === 0,
  );
  const revenues = book.tables("Investment").flatMap(({ table }) => table("Revenue").slice(1));
  const revenue = Math.max(...revenues.map(numberOf));
  const omissions = present<Omission>([
    (isCutShort || residual + 1 < Math.round(bookValue)) && [
      "Residual_value",
      `The assessment ends after ${years} years with a residual value of ${shown(residual)}` +
        (bookValue > 0 ? `, while ${shown(bookValue)} is not yet depreciated.` : "."),
      "assess the plant's whole life, or enter its value after the last year",
    ],
    ...unpriced.map((sale): Omission => [
      priceOf(sale),
      `${sale.label} is credited, but its price is 0.`,
      "enter what it earns or saves",
    ]),
    hasUnpricedUse(project) &&
      book.number("Other_revenue") === 0 && [
        "Other_revenue",
        "Methane gives energy for which no reductions are claimed, and that energy has no revenue.",
        "enter what it earns or saves as Other_revenue",
      ],
    sales.length > 0 &&
      unpriced.length === 0 &&
      revenue < LEAST_REVENUE * cost && [
        priceOf(sales[0]),
        `The revenue is at most ${shown(revenue)} a year, beside an operating cost of ${shown(cost)}.`,
        "give prices per MWh and per GJ, in the currency of the costs",
      ],
  ]);
  return omissions.flatMap(([symbol, reason, remedy]) => {
    const figure = book.figure(symbol);
    const effect = `${reason} That lowers the return, so the analysis may not show additionality.`;
    return figure ? [noteOf("doubtful-claim", figure.at, symbol, effect, remedy)] : [];
  });
}
