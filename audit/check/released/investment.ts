/** Years or income that an investment analysis leaves out, so that a profitable project passes it. */
import { sum } from "../../../src/series";
import { hasUnpricedUse, LEAST_REVENUE } from "../../../templates/frame/investment/omissions";
import { priceOf, SHORTEST_LIFE_YEARS } from "../../../templates/frame/investment/parameters";
import { present } from "../../../templates/frame/part";
import type { Kind, Note } from "../findings";
import { numberOf } from "./book";
import type { Today } from "./today";
import { noteOf, shown } from "./words";

type Omission = readonly [symbol: string, reason: string, remedy: string];

export function investmentNotes({ book, project, parts }: Today): Note[] {
  if (!project?.assessmentYears) return [];
  const years = project.assessmentYears;
  const [residual, cost] = [book.number("Residual_value"), book.number("Operating_cost")];
  const credited = Math.round(sum(book.yearly("share")));
  const life = Math.max(book.number("Depreciation_years"), SHORTEST_LIFE_YEARS, credited);
  const bookValue = Math.round(book.number("Investment") * (1 - years / life));
  const sales = parts.flatMap((part) => present(part.sales));
  const unpriced = sales.filter(
    (sale) => sum(book.yearly(sale.symbol)) > 0 && book.number(priceOf(sale)) === 0,
  );
  const revenues = book.tables("Investment").flatMap(({ table }) => table("Revenue").slice(1));
  const revenue = Math.max(...revenues.map(numberOf));
  const omissions = present<Omission>([
    residual + 1 < bookValue && [
      "Residual_value",
      `The assessment ends after ${years} years with a residual value of ${shown(residual)}, while ${shown(bookValue)} is not yet depreciated over a life of ${life} years.`,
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
  ]);
  const slips = present<Omission>([
    (sales.length > 0 || hasUnpricedUse(project)) &&
      omissions.every(([symbol]) => symbol === "Residual_value") &&
      revenue < LEAST_REVENUE * cost && [
        sales.length > 0 ? priceOf(sales[0]) : "Other_revenue",
        `The revenue is at most ${shown(revenue)} a year, beside an operating cost of ${shown(cost)}.`,
        "give prices per MWh and per GJ, in the currency of the costs",
      ],
  ]);
  const notes = (kind: Kind, found: readonly Omission[]): Note[] =>
    found.flatMap(([symbol, reason, remedy]) => {
      const figure = book.figure(symbol);
      const effect = `${reason} That lowers the return, so the analysis may not show additionality.`;
      return figure ? [noteOf(kind, figure.at, symbol, effect, remedy)] : [];
    });
  return [...notes("stopped-claim", omissions), ...notes("doubtful-claim", slips)];
}
