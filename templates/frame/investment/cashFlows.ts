/** The project's cash flows by year of operation, before financing. Year 0 is the investment. */
import { f, joined, signed, table, type Column, type Expression, type Ref } from "../../kit";
import type { Refs, Sheet, Term } from "../../kit";
import { VERDICTS } from "../../roles";
import type { Sale } from "../part";
import type { Project } from "../project";
import { UNITS } from "../units";
import { priceOf } from "./parameters";

/** What the tables share. `isReady` is the cell that reads "OK" when all inputs are there. */
export interface Analysis {
  readonly sheet: Sheet;
  readonly project: Project;
  readonly sales: readonly Sale[];
  readonly isReady: Ref;
}

type Row = (year: number) => Refs<string>;

export interface Case {
  readonly label: string;
  readonly flows: Ref;
  /** Of the assumption that a case of the sensitivity analysis varies. */
  readonly change?: Term;
}

const CASH_FLOWS_NAME = "Investment_cash_flows";
export const CASH = signed(0);
const YEAR: Column<string> = {
  heading: "Year of\noperation",
  numberFormat: "0",
  align: "left",
  role: "label",
  value: (_, year) => year,
};

export function whenReady({ isReady }: Analysis, figure: Term): Expression {
  return f`IF(${isReady}=${VERDICTS.pass},${figure},${VERDICTS.incomplete})`;
}

/** A column that is empty in year 0. */
function operating(
  analysis: Analysis,
  heading: string,
  value: (row: Refs<string>, year: number) => Term,
  kind = CASH,
): Column<string> {
  return {
    ...kind,
    heading,
    role: "formula",
    value: (row, year) => (year === 0 ? null : whenReady(analysis, value(row, year))),
  };
}

/** A year of operation straddles two calendar years, and takes its days' share of each. */
export function writeOutput(analysis: Analysis): Row {
  const { sheet, project, sales } = analysis;
  const at = (text: string): Expression => project.symbols.formula(text);
  const inYear = (symbol: string, year: Term): Expression =>
    f`SUMIF(${at("{all year}")},${year},${at(`{all ${symbol}}`)})`;
  const anniversary = (years: Term): Expression =>
    f`DATE(${at("YEAR({First_day})")}+${years},${at("MONTH({First_day}),DAY({First_day})")})`;
  const blend = ({ from, early, late }: Refs<string>, symbol: string): Expression =>
    f`${early}*${inYear(symbol, f`YEAR(${from})`)}+${late}*${inYear(symbol, f`YEAR(${from})+1`)}`;
  const share = (days: Term, year: Term): Term => f`MAX(0,${days})/MAX(1,${inYear("days", year)})`;
  const lastDay = at("{Last_day}");
  const sold = sales.map(({ symbol, label, unit }) => {
    const value = (row: Refs<string>): Term =>
      f`IF(${row.to}>${lastDay},N(${row[symbol].cell(-1)}),${blend(row, symbol)})`;
    return [symbol, operating(analysis, `${label}\n${unit.label}`, value)] as const;
  });
  return table<string>(sheet, {
    rows: project.assessmentYears + 1,
    columns: {
      year: YEAR,
      from: operating(analysis, "First day", ({ year }) => anniversary(f`${year}-1`), UNITS.date),
      to: operating(analysis, "Last day", ({ year }) => f`${anniversary(year)}-1`, UNITS.date),
      early: operating(
        analysis,
        "Share of that calendar year's figures",
        ({ from }) =>
          share(f`MIN(${lastDay},DATE(YEAR(${from}),12,31))-${from}+1`, f`YEAR(${from})`),
        UNITS.share,
      ),
      late: operating(
        analysis,
        "Share of the next year's figures",
        ({ from, to }) =>
          share(f`MIN(${lastDay},${to})-DATE(YEAR(${from}),12,31)`, f`YEAR(${from})+1`),
        UNITS.share,
      ),
      credits: operating(analysis, "Credits\ntCO2e", (row) => blend(row, "ER_y")),
      ...Object.fromEntries(sold),
    },
  }).row;
}

export function writeCashFlows(
  analysis: Analysis,
  output: Row,
): { row: Row; cases: Case[]; revenue: Ref; lastYear: Ref } {
  const { sheet, project, sales } = analysis;
  const at = (text: string): Expression => project.symbols.formula(text);
  const last = project.assessmentYears;
  const always = (
    heading: string,
    value: (row: Refs<string>, year: number) => Term,
  ): Column<string> => ({
    ...CASH,
    heading,
    value: (row, year) => whenReady(analysis, value(row, year)),
  });
  const { row, columns } = table<string>(sheet, {
    rows: last + 1,
    columns: {
      year: YEAR,
      capital: {
        ...CASH,
        heading: "Investment and residual value",
        value: (_, year) => {
          if (year > 0 && year < last) return null;
          return whenReady(analysis, at(year === 0 ? "-{Investment}" : "{Residual_value}"));
        },
      },
      revenue: operating(analysis, "Revenue", (_, year) =>
        joined("+", [
          ...sales.map((sale) => f`${output(year)[sale.symbol]}*${at(`{${priceOf(sale)}}`)}`),
          at("{Other_revenue}"),
        ]),
      ),
      cost: operating(analysis, "Operating cost", () => at("{Operating_cost}")),
      depreciation: operating(
        analysis,
        "Depreciation",
        ({ year }) =>
          f`IF(${year}<=${at("{Depreciation_years}")},${at("{Investment}/{Depreciation_years}")},0)`,
      ),
      tax: operating(
        analysis,
        "Tax",
        ({ revenue, cost, depreciation }) =>
          f`${at("{Tax_rate}")}*(${revenue}-${cost}-${depreciation})`,
      ),
      without: always(
        "Cash flow\nwithout credits",
        ({ capital, revenue, cost, tax }) => f`${capital}+${revenue}-${cost}-${tax}`,
      ),
      credits: operating(
        analysis,
        "Credits,\nafter tax",
        (_, year) => f`${output(year).credits}*${at("{Price_credit}*(1-{Tax_rate})")}`,
      ),
      with: always("Cash flow\nwith credits", ({ without, credits }) => f`${without}+${credits}`),
    },
  });
  const cases = [
    { label: "Without credits", flows: columns.without },
    { label: "With credits", flows: columns.with },
  ];
  project.book.name(CASH_FLOWS_NAME, columns.year.to(columns.with));
  return { row, cases, revenue: columns.revenue, lastYear: row(last).year };
}

/** The cash flow without credits is linear in each assumption, so a case adds one term to it. */
export function writeSensitivity(analysis: Analysis, base: Row): Case[] {
  const { sheet, project } = analysis;
  const [variation, tax] = ["{Variation}", "{Tax_rate}"].map((text) =>
    project.symbols.formula(text),
  );
  const effects: Record<string, (year: number) => Term> = {
    Investment: (year) => (year === 0 ? base(0).capital : f`${tax}*${base(year).depreciation}`),
    "Operating cost": (year) => f`(${tax}-1)*${base(year).cost}`,
    "Price or output": (year) => f`(1-${tax})*${base(year).revenue}`,
  };
  const varied = Object.entries(effects).flatMap(([assumption, effect]) =>
    (["lower", "higher"] as const).map((way): [string, Column<string>] => {
      const value = (_: unknown, year: number): Expression => {
        const [flow, change] = [base(year).without, f`${variation}*${effect(year)}`];
        return whenReady(analysis, way === "lower" ? f`${flow}-${change}` : f`${flow}+${change}`);
      };
      return [`${assumption} ${way}`, { ...CASH, heading: `${assumption}\n${way}`, value }];
    }),
  );
  const { columns } = table<string>(sheet, {
    rows: project.assessmentYears + 1,
    columns: { year: YEAR, ...Object.fromEntries(varied) },
  });
  return varied.map(([label]) => ({
    label,
    flows: columns[label],
    change: label.endsWith("lower") ? f`-${variation}` : variation,
  }));
}
