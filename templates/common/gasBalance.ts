/** Amounts of methane that contradict each other by so much that a unit may have slipped. */
import { sentTo, UNITS, type Part, type Project, type Test, type Uses } from "../frame";

/** A slip in a use that takes a twentieth of the gas moves the total by as much. */
const MOST_CHANGE = 50;
const TOTAL = "MM_all,y";

/** Compares each column's methane a day with that of the one before. Gives {MM_all,y}. */
export function steadyGas({ periods }: Project, uses: Uses): Part {
  const [now, before] = [`{${TOTAL}}*N({previous days})`, `N({previous ${TOTAL}})*{days}`];
  const row = {
    symbol: TOTAL,
    description: "Methane sent to all uses",
    unit: UNITS.tCH4,
    reference: "Sum",
    formula: sentTo(uses, uses.outlets).slice(1, -1),
  };
  return {
    calculation: { "Eligible methane": [row] },
    checks: [
      periods.length > 1 && {
        description: `The methane a day changes by under ${MOST_CHANGE} times from one column to the next`,
        yearly: true,
        passes: `OR(MIN(${now},${before})=0,MAX(${now},${before})<${MOST_CHANGE}*MIN(${now},${before}))`,
        otherwise: "warning",
        says: "make sure that the methane sent is in tonnes in every year",
      },
    ],
  };
}

/** All that the uses receive comes from the sources, so the two can differ only by metering. */
export function tracedGas(captured: string, sent: string): Test {
  return {
    description: "The sources account for half the methane that the uses receive, or more",
    yearly: true,
    passes: `2*(${captured})>=${sent}`,
    otherwise: "warning",
    says: "make sure that the gas of every source is entered, in tonnes",
  };
}
