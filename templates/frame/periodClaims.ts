/** Each monitoring period's claim: what it brings forward, its vintages, and what was issued. */
import { daysKey, f, joined, table, wholeBetween } from "../kit";
import type { Check, Column, Expression, Finding, Ref, Refs, Sheet, Term } from "../kit";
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

/** One row for each vintage of a period that has several. */
const SHARES_NAME = "Vintage_shares";

type ShareKey = "number" | "year" | "ER" | "share" | "issued" | "status";

export const PERIOD_WIDTHS = [10, 11, 12, 12, 12, 13, 14, 12, 11, 13, 18];

const WHOLE_TONNES = { ...wholeBetween(0, 1e9), numberFormat: UNITS.tCO2e.numberFormat };
const { pass, fail, warning, incomplete } = VERDICTS;

/** Gives the figure unless a check fails, or one is incomplete while `waits` holds. */
export type Guard = (figure: Term, waits?: Term) => Expression;

export interface PeriodClaims {
  /** The latest period's reductions, with what it brings forward. It may be negative. */
  readonly latest: Term;
  readonly ofVintage: VintageClaim;
  readonly checks: readonly Check[];
}

const NUMBER = { heading: "Period", align: "left" } as const;

function tonnes<Of extends string>(heading: string, value: Column<Of>["value"]): Column<Of> {
  return { ...UNITS.tCO2e, heading, value };
}

const isIn = (index: number) => (period: Period) => period.monitoringPeriod === index;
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
function statusOf(period: Refs<Key>, issued: Ref, now: Term, ifBlank: Term = ""): Expression {
  const word = f`IF(AND(ISNUMBER(${issued}),TRIM(${period.reason})<>""),${warning},${fail})`;
  const compared = f`IF(${issued}=${now},${pass},${word}&${": now "}&${now})`;
  return f`IF(${issued}="",${ifBlank},IF(${isKnown(period)},${compared},${incomplete}))`;
}

const AS_ISSUED = { ...WHOLE_TONNES, heading: "Claim as\nissued", role: "optional" } as const;
const STATUS = { heading: "Still the\nsame", role: "check", align: "center" } as const;

/** Shares out the claims of the periods that span several years. `years` are their columns. */
function writeShares(
  sheet: Sheet,
  project: Project,
  years: readonly number[],
  periodRow: (index: number) => Refs<Key>,
): Refs<ShareKey> {
  const columns = years.map((year) => project.periods[year]);
  const periodOf = (index: number): Refs<Key> => periodRow(columns[index].monitoringPeriod);
  // Earlier vintages are served first, so a shortfall comes off the latest that can bear it.
  const share: Column<ShareKey>["value"] = (_, index, all) => {
    const first = columns.findIndex(isIn(columns[index].monitoringPeriod));
    const period = periodOf(index);
    const soFar = f`INT(${period.forward}+SUM(${all.ER.rows(first, index - first + 1)}))`;
    const left = f`MIN(${soFar},INT(${balanceOf(period)}))`;
    const own = index === first ? left : f`${left}-SUM(${all.share.rows(first, index - first)})`;
    return f`IF(${isKnown(period)},MAX(0,${own}),${incomplete})`;
  };
  const status: Column<ShareKey>["value"] = (row, index) => {
    const period = periodOf(index);
    const ifBlank = f`IF(${period.issued}="","",${`${warning}: enter it`})`;
    return statusOf(period, row.issued, row.share, ifBlank);
  };
  sheet.section("Periods of several years: each vintage's share, in tCO2e");
  const shares = table<ShareKey>(sheet, {
    rows: years.length,
    key: "shares",
    rowKey: (index) => daysKey(columns[index]),
    columns: {
      number: { ...NUMBER, value: (_, index) => columns[index].monitoringPeriod + 1 },
      year: {
        heading: "Vintage",
        numberFormat: "0",
        align: "right",
        value: (_, index) => project.symbols.formula("{year}", years[index]),
      },
      ER: tonnes("Reductions", (_, index) =>
        sumOver(project, "ER_y", (one) => one === columns[index]),
      ),
      share: tonnes("Share", share),
      issued: AS_ISSUED,
      status: { ...STATUS, value: status },
    },
  });
  years.forEach((_, index) => sheet.makeRoom(shares.row(index).status.area.row, 2));
  project.book.name(SHARES_NAME, shares.columns.number.to(shares.columns.status));
  return shares.columns;
}

/** A period that stands as it was issued does not wait for the inputs of later ones. */
export function writePeriodClaims(sheet: Sheet, project: Project, ifSound: Guard): PeriodClaims {
  const { symbols, periods, monitoringPeriods } = project;
  const firstColumn = (index: number): number => periods.findIndex(isIn(index));
  const lastColumn = (index: number): number =>
    firstColumn(index) + periods.filter(isIn(index)).length - 1;
  sheet.section("Monitoring periods, in tCO2e");
  const { columns, row } = table<Key>(sheet, {
    rows: monitoringPeriods.length,
    key: "periods",
    rowKey: (index) => daysKey(monitoringPeriods[index]),
    columns: {
      number: { ...NUMBER, value: (_, index) => index + 1 },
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
      claim: {
        ...tonnes<Key>("Claim", (cells) => ifSound(claimOf(cells), f`${cells.status}<>${pass}`)),
        role: "total",
      },
      issued: AS_ISSUED,
      status: { ...STATUS, value: (cells) => statusOf(cells, cells.issued, claimOf(cells)) },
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

  const years = periods.flatMap(({ monitoringPeriod }, year) =>
    firstColumn(monitoringPeriod) < lastColumn(monitoringPeriod) ? year : [],
  );
  const shares = years.length > 0 ? writeShares(sheet, project, years, row) : undefined;
  const ofVintage: VintageClaim = (year) => {
    const { claim } = row(periods[year].monitoringPeriod);
    return shares && years.includes(year)
      ? f`IF(ISNUMBER(${claim}),${shares.share.cell(years.indexOf(year))},${claim})`
      : f`${claim}`;
  };
  return {
    latest: balanceOf(row(monitoringPeriods.length - 1)),
    ofVintage,
    checks: issuedStand(sheet, shares ? [columns.status, shares.status] : [columns.status]),
  };
}

function issuedStand({ name }: Sheet, statuses: readonly Ref[]): Check[] {
  const finding = (verdict: "fail" | "warning", status: string, says: string): Finding => {
    const words = `${VERDICTS[verdict]}: ${status}`;
    const counts = statuses.map(
      (cells) => f`SUMPRODUCT(--(LEFT(${cells},${words.length})=${words}))`,
    );
    return { when: f`${joined("+", counts)}>0`, verdict, says };
  };
  return [
    {
      label: "Each issued period still has the claim that was issued",
      findings: [
        finding("fail", "now", `one has changed: undo the edit, or say why beside it on ${name}`),
      ],
    },
    {
      label: "No issued period was corrected",
      findings: [
        finding("warning", "now", "one was corrected: any excess comes off the next claim"),
      ],
    },
    {
      label: "Each issued period has its vintages",
      findings: [
        finding("warning", "enter", `enter each of its vintages as issued too, on ${name}`),
      ],
    },
  ];
}
