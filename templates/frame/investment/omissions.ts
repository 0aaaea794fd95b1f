/** What would let a profitable project pass the analysis: years or income that are left out. */
import { f, type Check, type Finding, type Term } from "../../kit";
import { VERDICTS } from "../../roles";
import type { Energy, Project, Use } from "../project";
import type { Analysis } from "./cashFlows";
import { priceOf } from "./parameters";

/** An assessment that is shorter than a plant's life must count the plant's remaining value. */
export const SHORTEST_LIFE_YEARS = 10;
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

/** `revenue` is the column of each year's revenue. */
export function omissions({ project, sales, isReady }: Analysis, revenue: Term): Check[] {
  const { symbols, assessmentYears: years } = project;
  const at = (text: string): Term => symbols.formula(text);
  const check = (label: string, when: Term, says: Finding["says"]): Check => ({
    label,
    findings: [
      { when: f`${isReady}<>${VERDICTS.pass}`, verdict: "incomplete", says: "it waits for inputs" },
      { when, verdict: "warning", says },
    ],
  });
  // Quick depreciation for tax does not make a plant worthless.
  const life = `MAX({Depreciation_years},${SHORTEST_LIFE_YEARS})`;
  const bookValue = at(`ROUND({Investment}*(1-${years}/${life}),0)`);
  const checks = [
    check(
      `The residual value covers what is not depreciated, over ${SHORTEST_LIFE_YEARS} years or more`,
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
    sales.length > 0 &&
      check(
        "The revenue is in proportion to the operating cost",
        f`MAX(${revenue})<${LEAST_REVENUE}*${at("{Operating_cost}")}`,
        "it is tiny: give prices per MWh and per GJ, in the currency of the costs",
      ),
  ];
  return checks.filter((one) => one !== false);
}
