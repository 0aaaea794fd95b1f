/** What would let a profitable project pass the analysis: years or income that are left out. */
import { cell, f, type Finding, type Term } from "../../kit";
import { present } from "../part";
import type { Energy, Project, Use } from "../project";
import { CASH, whenReady, type Analysis } from "./cashFlows";
import { priceOf } from "./parameters";

/** Energy that earns under this share of the running cost was priced per kWh or MJ. */
export const LEAST_REVENUE = 0.05;

const ENERGY_OF: Readonly<Record<Use, readonly Energy[]>> = {
  FL: [],
  ELEC: ["power"],
  HEAT: ["heat", "cooling"],
  GAS: ["gas", "vehicle"],
};

/** Whether a use gives energy that has no price of its own, as no reductions are claimed for it. */
export function hasUnpricedUse({ uses, displaced }: Project): boolean {
  return uses.some(
    (use) => use !== "FL" && !ENERGY_OF[use].some((energy) => displaced.includes(energy)),
  );
}

export interface Omission extends Finding {
  /** What holds while nothing is left out. */
  readonly label: string;
}

/** `revenue` is the column of each year's revenue. Those that stop the claim come first. */
export function omissions(
  analysis: Analysis,
  { revenue, lastYear }: { revenue: Term; lastYear: Term },
  labelSpan: number,
): Omission[] {
  const { sheet, project, sales } = analysis;
  const { symbols } = project;
  const at = (text: string): Term => symbols.formula(text);
  const check = (label: string, when: Term, says: Finding["says"]): Omission => ({
    ...{ label, when, says },
    verdict: "fail",
  });
  // Quick depreciation for tax does not make a plant worthless, least of all while it is credited.
  const life = at("MAX({Depreciation_years},{Plant_life},ROUND(SUM({all share}),0))");
  const left = f`ROUND(${at("{Investment}")}*(1-${lastYear}/${life}),0)`;
  const [, bookValue] = sheet.row([
    cell("label", "Investment less its depreciation, at the end", { span: labelSpan }),
    cell("formula", whenReady(analysis, left), CASH),
  ]);
  return present<Omission>([
    check(
      "The residual value covers what is not depreciated over the plant's life",
      f`${at("{Residual_value}")}+1<${bookValue}`,
      f`${"raise Residual_value to at least "}&${bookValue}&${", or assess more years"}`,
    ),
    ...sales.map((sale) =>
      check(
        `${sale.label} has a price`,
        at(`AND(SUM({all ${sale.symbol}})>0,{${priceOf(sale)}}=0)`),
        `${priceOf(sale)} is 0: enter what the energy earns or saves`,
      ),
    ),
    hasUnpricedUse(project) &&
      check(
        "Energy that claims no reductions still has its revenue",
        at("{Other_revenue}=0"),
        "Other_revenue is 0: enter what that energy earns or saves",
      ),
    // A small boiler beside a large flare does earn this little.
    (sales.length > 0 || hasUnpricedUse(project)) && {
      label: "The revenue is in proportion to the operating cost",
      when: f`MAX(${revenue})<${LEAST_REVENUE}*${at("{Operating_cost}")}`,
      verdict: "warning",
      says: "the revenue is tiny: give prices per MWh and per GJ, in the currency of the costs",
    },
  ]);
}
