/** The days that the workbook covers. Everything else about its years follows from two dates. */
import { cell, f, type Expression } from "../kit";
import { yearsAfter, type Part, type Test } from "./part";
import type { Project } from "./project";
import { MAX_CREDITING_YEARS } from "./symbols";
import { UNITS, type Unit } from "./units";
import type { YearlySheet } from "./yearlySheet";

const ROWS: readonly (readonly [string, string, Unit, string])[] = [
  ["from", "First day", UNITS.date, "MAX({First_day},DATE({year},1,1))"],
  ["to", "Last day", UNITS.date, "MIN({Last_day},DATE({year},12,31))"],
  ["days", "Days covered", { ...UNITS.count, label: "days" }, "MAX(0,{to}-{from}+1)"],
  [
    "share",
    "Share of the calendar year",
    UNITS.share,
    "{days}/(DATE({year}+1,1,1)-DATE({year},1,1))",
  ],
];

const WITHIN_LIMIT: Test = {
  description: `The period runs forward, for ${MAX_CREDITING_YEARS} years at most`,
  passes: `AND({Last_day}>={First_day},{Last_day}<${yearsAfter("First_day", MAX_CREDITING_YEARS)})`,
  says: "mend First_day or Last_day among the parameters",
};

export function period({ monitoring, firstDay, lastDay }: Project): Part {
  return {
    parameters: {
      Period: [
        {
          symbol: "First_day",
          description: "First day of the crediting period",
          unit: UNITS.date,
          given: firstDay,
        },
        {
          symbol: "Last_day",
          description: monitoring ? "Last day monitored" : "Last day of the crediting period",
          unit: UNITS.date,
          given: lastDay,
          ...(monitoring && { frequency: "Each report" }),
        },
        {
          symbol: "Year_count",
          description: "Calendar years that the period touches",
          unit: UNITS.count,
          reference: "From the two dates",
          formula: "YEAR({Last_day})-YEAR({First_day})+1",
        },
      ],
    },
    checks: [WITHIN_LIMIT],
  };
}

/** The calculation's headings and its rows of dates. */
export function writePeriod(yearly: YearlySheet, { symbols }: Project): void {
  const total = cell("heading", "Total", { align: "right" });
  const leading = ["Symbol", "Description", "Equation", total, "Unit"] as const;
  // Without a first day, the years are counted from 1.
  const heading = (year: number): Expression => {
    const start = f`IF(${symbols.isReady("{First_day}")},${symbols.formula("YEAR({First_day})")}-1,0)`;
    return f`${start}+${symbols.formula("{y}", year)}`;
  };
  symbols.defineYearly("year", yearly.headings(leading, heading));
  yearly.sheet.freeze(2);
  const count = yearly.row(["y", "Year of the period", "", "", "number"], (year) =>
    cell("formula", symbols.formula("N({previous y})+1", year), UNITS.count),
  );
  symbols.defineYearly("y", count);
  for (const [symbol, description, unit, formula] of ROWS) {
    const first = yearly.row([symbol, description, "", "", unit.label], (year) =>
      cell("formula", symbols.formula(formula, year), unit),
    );
    symbols.defineYearly(symbol, first);
  }
}
