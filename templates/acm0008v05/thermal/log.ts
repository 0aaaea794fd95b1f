/** The crediting period day by day or month by month: thermal demand, and the gas left to meet it. */
import { calendarDate, serialOf } from "../../../src/dates";
import { countAccepted, type Project, type Use, type Uses } from "../../frame";
import {
  amount,
  DATE,
  daysKey,
  f,
  joined,
  signed,
  table,
  type Column,
  type Ref,
  type Refs,
  type Term,
} from "../../kit";
import { VERDICTS } from "../../roles";
import { EXAMPLE_DEMAND_T, type History } from "./history";

/** The uses that take gas from the old thermal demand. */
const DIVERTING = ["ELEC", "HEAT", "FL"] as const satisfies readonly Use[];

type Key =
  | "from"
  | "year"
  | "days"
  | "factor"
  | "weight"
  | "demand"
  | "extracted"
  | (typeof DIVERTING)[number]
  | "left"
  | "unmet"
  | "covered";
type Columns<Keys extends Key> = Record<Keys, Column<Key> | false>;

const TONNES = amount(2);
const HEADINGS = {
  ELEC: "To power\nMM_ELEC,k",
  HEAT: "To new heat\nMM_HEAT,k",
  FL: "To the flare\nMM_FL,k",
} as const;

export interface LogSpec {
  readonly isDaily: boolean;
  readonly hasLeakage: boolean;
  /** Without one, every day has the factor 1. */
  readonly history?: History;
}

export interface Log {
  readonly sheet: string;
  /** The sum of a column over the rows of a year, by the year's index. */
  readonly inYear: (key: Key, year: number) => Term;
  readonly column: (key: Key) => Ref;
}

export function writeLog(project: Project, uses: Uses, spec: LogSpec): Log {
  const { book, monitoring } = project;
  const steps = stepsOf(project, spec.isDaily);
  const isTyped = spec.hasLeakage && monitoring;
  const columns = {
    ...calendarColumns(project, spec, steps),
    ...leakageColumns(project, uses, spec, steps),
    covered: coverageColumn(project, isTyped),
  };
  const count = Object.values(columns).filter(Boolean).length;
  const widths = [18, ...Array<number>(count - 1).fill(14)];
  const sheet = book.sheet("Thermal demand", {
    widths,
    orientation: "portrait",
    marksRefused: true,
  });
  sheet.title(`Thermal demand ${spec.isDaily ? "day by day" : "month by month"}`);
  sheet.note(
    (spec.hasLeakage ? "Methane is in tCH4 (eq. 36 to 38). " : "The factors of eq. 14 and 15. ") +
      (spec.hasLeakage && !monitoring ? "An estimate spreads each year's gas evenly. " : "") +
      (isTyped && splitsMonths(steps)
        ? "A month in two monitoring periods has a row for each."
        : ""),
  );
  if (isTyped) sheet.sourceRow();
  sheet.skip();
  const rowKey = (k: number): string => daysKey(steps[k]);
  const written = table<Key>(sheet, { rows: steps.length, freeze: 1, rowKey, columns }).columns;
  const rowsOf = (key: Key, year: number): Ref => {
    const isIn = (step: Step): boolean => step.year === year;
    return written[key].rows(steps.findIndex(isIn), steps.filter(isIn).length);
  };
  return {
    sheet: sheet.name,
    inYear: (key, year) => f`SUM(${rowsOf(key, year)})`,
    column: (key) => written[key],
  };
}

interface Step {
  /** The index of its year. */
  readonly year: number;
  /** Its share of that calendar year. */
  readonly share: number;
  readonly from: number;
  readonly to: number;
  /** Whether it is the rest of a month that a monitoring period has cut. */
  readonly continues: boolean;
}

const splitsMonths = (steps: readonly Step[]): boolean => steps.some(({ continues }) => continues);

function stepsOf({ periods }: Project, isDaily: boolean): Step[] {
  return periods.flatMap(({ year, from, to, share }, index) => {
    const steps: Step[] = [];
    for (let first = from, next; first <= to; first = next) {
      next = isDaily
        ? first + 1
        : Math.min(to + 1, serialOf(year, calendarDate(first).month + 1, 1));
      steps.push({
        year: index,
        share: (share * (next - first)) / (to - from + 1),
        from: first,
        to: next - 1,
        continues: !isDaily && index > 0 && calendarDate(first).day > 1,
      });
    }
    return steps;
  });
}

function whenKnown(figure: Term): Term {
  return f`IFERROR(${figure},${VERDICTS.incomplete})`;
}

function calendarColumns(
  { symbols }: Project,
  { isDaily, history }: LogSpec,
  steps: readonly Step[],
): Columns<"from" | "year" | "days" | "factor" | "weight"> {
  const end =
    ({ year }: Step): Term =>
    () =>
      symbols.place("to", year).fixed;
  const next = (from: Ref): Term => (isDaily ? f`${from}+1` : f`EOMONTH(${from},0)+1`);
  return {
    from: {
      ...DATE,
      align: "left",
      heading: isDaily ? "Day" : "From",
      value: ({ from, days }, k) =>
        k === 0 ? symbols.formula("{from}", 0) : f`${from.cell(-1)}+${days.cell(-1)}`,
    },
    year: {
      heading: "Year",
      numberFormat: "0",
      align: "right",
      value: ({ from }) => f`YEAR(${from})`,
    },
    days: {
      ...signed(0),
      heading: "Days in the period",
      value: ({ from }, k) => f`MIN(${next(from)},${end(steps[k])}+1)-${from}`,
    },
    factor: history !== undefined && {
      ...signed(3),
      heading: "d_k^max",
      value: ({ from }) =>
        f`IF(${history.lacking}=0,${history.factorOn(from)},${VERDICTS.incomplete})`,
    },
    weight: history !== undefined && {
      ...signed(2),
      heading: "Days ×\nd_k^max",
      value: ({ days, factor }) => f`${whenKnown(f`${days}*${factor}`)}`,
    },
  };
}

function leakageColumns(
  project: Project,
  uses: Uses,
  { hasLeakage, history }: LogSpec,
  steps: readonly Step[],
): Columns<"demand" | "extracted" | (typeof DIVERTING)[number] | "left" | "unmet"> {
  const { symbols, monitoring, example } = project;
  const reading = (heading: string, perYear: (year: number) => number): Column<Key> => ({
    ...TONNES,
    heading,
    role: "input",
    value: (_, k) =>
      example ? Math.round(100 * perYear(steps[k].year) * steps[k].share) / 100 : null,
  });
  const diverted = (use: (typeof DIVERTING)[number]): Column<Key> | false =>
    hasLeakage &&
    monitoring &&
    project.uses.includes(use) &&
    reading(HEADINGS[use], (year) => uses.exampleSent(use, year));
  const left = (row: Refs<Key>, k: number): Term => {
    const daily = monitoring ? "MM_unlogged,k" : "ME_left,y";
    const spread = f`${row.days}*${() => symbols.place(daily, steps[k].year).fixed}`;
    if (!monitoring) return spread;
    return f`${row.extracted}-${joined("+", [...readingsOf(project, row).slice(1), spread])}`;
  };
  const result = (
    heading: string,
    figure: (row: Refs<Key>, k: number) => Term,
  ): Column<Key> | false =>
    hasLeakage && { ...signed(2), heading, value: (row, k) => f`${whenKnown(figure(row, k))}` };
  // The shortfall is the whole month's, so its later rows settle what the earlier ones showed.
  const unmet = (row: Refs<Key>, k: number): Term => {
    let earlier = 0;
    while (steps[k - earlier].continues) earlier++;
    if (earlier === 0) return f`MAX(0,${row.demand}-${row.left})`;
    const soFar = (own: Ref): Term => f`${own}+SUM(${own.cell(-earlier).to(own.cell(-1))})`;
    const shown = row.unmet.cell(-earlier).to(row.unmet.cell(-1));
    return f`MAX(0,${soFar(row.demand)}-${soFar(row.left)})-SUM(${shown})`;
  };
  return {
    demand: result("Demand\nTH_k", (row) => {
      return f`${symbols.formula("{TH_BL}/{Year_days}")}*${history ? row.weight : row.days}`;
    }),
    extracted:
      hasLeakage &&
      monitoring &&
      reading("Extracted\nME_k", (year) => exampleExtraction(project, uses, year)),
    ELEC: diverted("ELEC"),
    HEAT: diverted("HEAT"),
    FL: diverted("FL"),
    left: result("Left for the demand", left),
    unmet: result("Demand\nnot met", unmet),
  };
}

/** Enough for the mean demand, but not for the winter's. */
export function exampleExtraction(project: Project, uses: Uses, year: number): number {
  const sent = project.uses.reduce((all, use) => all + uses.exampleSent(use, year), 0);
  return sent + 1.3 * EXAMPLE_DEMAND_T;
}

function readingsOf({ uses }: Project, row: Refs<Key>): Ref[] {
  return [row.extracted, ...DIVERTING.filter((use) => uses.includes(use)).map((use) => row[use])];
}

function coverageColumn(project: Project, isTyped: boolean): Column<Key> | false {
  return (
    isTyped && {
      ...signed(0),
      heading: "Days with all readings",
      value: (row) => {
        const readings = readingsOf(project, row);
        const cells = readings[0].to(readings[readings.length - 1]);
        return f`IF(${countAccepted(cells, TONNES)}=COLUMNS(${cells}),${row.days},0)`;
      },
    }
  );
}
