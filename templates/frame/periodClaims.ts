/** Each monitoring period's claim: what it brings forward, its vintages, and what was issued. */
import { daysKey, f, table, wholeBetween } from "../kit";
import type { Check, Column, Expression, Finding, Refs, Sheet, Term } from "../kit";
import { VERDICTS } from "../roles";
import type { Period } from "./columns";
import { BY_PERIOD, ESTIMATE, ISSUED } from "./monitoring";
import type { Project } from "./project";
import { changeOf, sumOver, type VintageClaim } from "./results";
import { CHANGE, UNITS } from "./units";

/** One row for each period, with the columns of `Key` in their order. */
export const PERIODS_NAME = "Period_results";

type Key =
  | "number"
  | "from"
  | "to"
  | "ER"
  | "estimate"
  | "change"
  | "forward"
  | "claim"
  | "issued"
  | "status"
  | "reason";

export const PERIOD_WIDTHS = [10, 11, 12, 12, 12, 13, 14, 12, 11, 13, 18];

const WHOLE_TONNES = { ...wholeBetween(0, 1e9), numberFormat: UNITS.tCO2e.numberFormat };
const { pass, fail, warning, incomplete } = VERDICTS;

export interface PeriodClaims {
  /** The latest period's reductions, with what it brings forward. It may be negative. */
  readonly latest: Term;
  readonly ofVintage: VintageClaim;
  readonly check: Check;
}

const balanceOf = ({ ER, forward }: Refs<Key>): Expression => f`${ER}+${forward}`;
const claimOf = (row: Refs<Key>): Expression => f`MAX(0,INT(${balanceOf(row)}))`;
const isKnown = ({ ER, forward }: Refs<Key>): Expression => f`COUNT(${ER},${forward})=2`;

/** A shortfall is made up first, and so is anything issued beyond a period's reductions. */
function broughtForward({ symbols }: Project, before?: Refs<Key>): Expression {
  const claimed = `{${ISSUED}}`;
  return before
    ? f`IF(${isKnown(before)},MIN(0,${balanceOf(before)}-MAX(0,N(${before.issued}))),${incomplete})`
    : f`IF(${symbols.isReady(claimed)},-${symbols.formula(claimed)},${incomplete})`;
}

/** It reads the reductions, not the claim, which waits for the verdict that this goes into. */
function statusOf(row: Refs<Key>): Expression {
  const { issued, reason } = row;
  const word = f`IF(AND(ISNUMBER(${issued}),TRIM(${reason})<>""),${warning},${fail})`;
  const compared = f`IF(${issued}=${claimOf(row)},${pass},${word}&${": now "}&${claimOf(row)})`;
  return f`IF(${issued}="","",IF(${isKnown(row)},${compared},${incomplete}))`;
}

/** `ifSound` gives a figure only while no check holds the claim back. */
export function writePeriodClaims(
  sheet: Sheet,
  project: Project,
  ifSound: (figure: Term) => Expression,
): PeriodClaims {
  const { symbols, periods, monitoringPeriods } = project;
  const isIn = (index: number) => (period: Period) => period.monitoringPeriod === index;
  const firstColumn = (index: number): number => periods.findIndex(isIn(index));
  const lastColumn = (index: number): number =>
    firstColumn(index) + periods.filter(isIn(index)).length - 1;
  const tonnes = (heading: string, value: Column<Key>["value"]): Column<Key> => ({
    ...UNITS.tCO2e,
    heading,
    value,
  });
  sheet.section("Monitoring periods, in tCO2e");
  const { columns, row } = table<Key>(sheet, {
    rows: monitoringPeriods.length,
    key: "periods",
    rowKey: (index) => daysKey(monitoringPeriods[index]),
    columns: {
      number: { heading: "Period", align: "left", value: (_, index) => index + 1 },
      from: {
        ...UNITS.date,
        heading: "First day",
        value: (_, index) => symbols.formula("{from}", firstColumn(index)),
      },
      to: {
        ...UNITS.date,
        heading: "Last day",
        value: (_, index) => symbols.formula("{to}", lastColumn(index)),
      },
      ER: tonnes("Reductions", (_, index) => sumOver(project, "ER_y", isIn(index))),
      estimate: tonnes("Estimate for\nthe same days", (_, index) =>
        sumOver(project, ESTIMATE, isIn(index)),
      ),
      change: {
        ...CHANGE,
        heading: "Against the\nestimate",
        value: ({ ER, estimate }) => changeOf(ER, estimate),
      },
      forward: tonnes(
        "Brought\nforward",
        (_, index) => () => broughtForward(project, index > 0 ? rowAt(index - 1) : undefined),
      ),
      claim: { ...tonnes("Claim", (cells) => ifSound(claimOf(cells))), role: "total" },
      issued: { ...WHOLE_TONNES, heading: "Claim as\nissued", role: "optional" },
      status: { heading: "Still the\nsame", role: "check", align: "center", value: statusOf },
      reason: { heading: "If not, why", role: "optional" },
    },
  });
  const rowAt: (index: number) => Refs<Key> = row;
  monitoringPeriods.forEach((_, index) => sheet.makeRoom(row(index).status.area.row, 2));
  symbols.define(BY_PERIOD.ER, columns.ER);
  symbols.define(BY_PERIOD.estimate, columns.estimate);
  project.book.name(PERIODS_NAME, columns.number.to(columns.reason));
  sheet.note(
    "Once a period is issued, enter its claim here. A check then fails if an edit changes it.",
  );

  // Earlier vintages are served first, so a shortfall comes off the latest that can bear it.
  const ofVintage: VintageClaim = (year, reductions, claims) => {
    const { monitoringPeriod } = periods[year];
    const [{ forward, claim }, first] = [row(monitoringPeriod), firstColumn(monitoringPeriod)];
    const soFar = f`INT(${forward}+SUM(${reductions.rows(first, year - first + 1)}))`;
    const left = f`MIN(${soFar},${claim})`;
    const own = year === first ? left : f`${left}-SUM(${claims.rows(first, year - first)})`;
    return f`IF(ISNUMBER(${claim}),MAX(0,${own}),${claim})`;
  };
  return {
    latest: balanceOf(row(monitoringPeriods.length - 1)),
    ofVintage,
    check: issuedStand(sheet, columns),
  };
}

function issuedStand({ name }: Sheet, { status }: Refs<Key>): Check {
  const finding = (verdict: "fail" | "warning", says: string): Finding => {
    const word = VERDICTS[verdict];
    return { when: f`SUMPRODUCT(--(LEFT(${status},${word.length})=${word}))>0`, verdict, says };
  };
  return {
    label: "Each issued period still has the claim that was issued",
    findings: [
      finding("fail", `one has changed: undo the edit, or say why beside it on ${name}`),
      finding("warning", "one was corrected: any excess comes off the next claim"),
    ],
  };
}
