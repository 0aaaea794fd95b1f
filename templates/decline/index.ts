/**
 * Abandoned mine methane in ACM0008 v08: the sheet Decline, and for option I the mine's readings.
 * The methodology defines {AMM_PJ,y}, the AMM sent to all uses; this part defines {AMM_y}, the
 * eligible part of it.
 */
import { sameReference, type Part, type Project, type Test } from "../frame";
import { declineChart } from "./chart";
import { eligibleAmm } from "./eligible";
import { exampleMine } from "./example";
import { measured } from "./measured";
import { declineOptions } from "./options";
import { declineParameters } from "./parameters";
import { rangeSheet, type Range } from "./range";

export { exampleAmm } from "./example";
export { DECLINE_NAMES, declineQuestions } from "./options";

/** The IPCC's slowest curve has 0.27 a year. Coefficients near 0.004 circulate, probably per day. */
const LEAST_YEARLY_RATE = 0.05;
const WIDTHS = [12, 12, 10, 12, 11, 11, 12, 10, 12, 10, 10, 28];

const CLOSED_FIRST: Test = {
  description: "The mine was abandoned before the crediting period",
  reference: "Para 17(a)",
  passes: "{Closure}<={First_day}",
  says: "correct the day of closure, or start the period after it",
};

const RATE_IS_YEARLY: Test = {
  description: "The initial decline rate is one per year",
  reference: "Eq. 8",
  passes: `{D_i}>=${LEAST_YEARLY_RATE}`,
  otherwise: "warning",
  says: "D_i is so small that it looks like a daily rate, which overstates the flow: if so, multiply it by 365",
};

/** A flow per year for one per day is 365 times too large, and the project may draw several times the flow. */
const MOST_TIMES_DRAWN = 50;

const FLOW_IS_DAILY: Test = {
  description: `The mine would release under ${MOST_TIMES_DRAWN} times what the project draws`,
  reference: "Eq. 8, 9",
  passes: `OR(SUM({all AMM_PJ,y})=0,SUM({all AMM_DC,y})-SUM({all AMM_idle,y})<=${MOST_TIMES_DRAWN}*SUM({all AMM_PJ,y}))`,
  otherwise: "warning",
  says: "check that AMM_s is in m³ of methane a day and AMM in tonnes",
};

export function declinePart(project: Project): Part {
  const options = declineOptions(project.answers);
  const mine = exampleMine(project.firstDay, options);
  const sheet = project.book.sheet("Decline", {
    widths: WIDTHS,
    orientation: "portrait",
    marksRefused: true,
  });
  sheet.title("Decline of the abandoned mine");
  sheet.note("What the mine would release without the project. Its coefficients are parameters.");
  const optionI =
    options.basis === "measured" ? measured(sheet, project, options, mine) : undefined;
  const curve = declineChart(sheet, project, optionI?.campaigns, (end) => range?.[end]);
  const range: Range | undefined = optionI && rangeSheet(project, options, optionI, curve);
  return {
    conditions: [
      CLOSED_FIRST,
      !optionI && {
        description:
          "No measurements are at hand, and the coefficients are the closest published: " +
          "for the mine's coal basin, or else its country or coal rank",
        reference: "Paras 53, 56",
      },
    ],
    parameters: { "Abandoned mine": declineParameters(project, options, mine, optionI?.fit) },
    checks: [
      ...(optionI?.checks ?? []),
      RATE_IS_YEARLY,
      FLOW_IS_DAILY,
      sameReference(project, "ρ_AMM"),
    ],
    missing: optionI?.missing,
    parts: [eligibleAmm(project, optionI !== undefined), range?.part ?? false],
  };
}
