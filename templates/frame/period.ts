/** The days that the workbook covers. They are answers, so only an update changes them. */
import { addMonths, calendarDate } from "../../src/dates";
import { cell, f, joined, type Check, type Expression, type Term } from "../kit";
import type { Equation, Part } from "./part";
import type { Project } from "./project";
import { UNITS, type Unit } from "./units";
import type { YearlySheet } from "./yearlySheet";

/** The row that counts the dates which were typed over. */
export const REDATED = "redated";

const LONGEST_FIXED_YEARS = 10;
const RENEWABLE_YEARS = 7;

/** As a formula, it means the same day in a workbook of the 1904 system. */
function dateFormula(serial: number): Expression {
  const { year, month, day } = calendarDate(serial);
  return f`DATE(${[year, month, day]})`;
}

export function period(project: Project): Part {
  const { monitoring, firstDay, lastDay } = project;
  const answered = (symbol: string, description: string, day: number): Equation => ({
    symbol,
    description,
    unit: UNITS.date,
    reference: "Your answer: update the workbook to change it",
    formula: () => dateFormula(day),
  });
  return {
    parameters: {
      Period: [
        answered("First_day", "First day of the crediting period", firstDay),
        answered(
          "Last_day",
          monitoring ? "Last day monitored" : "Last day of the crediting period",
          lastDay,
        ),
        {
          symbol: "Year_count",
          description: "Calendar years that the period touches",
          unit: UNITS.count,
          reference: "From the two dates",
          formula: "YEAR({Last_day})-YEAR({First_day})+1",
        },
      ],
    },
    conditions: [
      lastDay >= addMonths(firstDay, 12 * LONGEST_FIXED_YEARS) && {
        description:
          `The crediting period is renewed after every ${RENEWABLE_YEARS} years, with its baseline ` +
          `reassessed. Without renewal it lasts ${LONGEST_FIXED_YEARS} years at most`,
        reference: "CDM modalities",
      },
    ],
    checks: [datesStand(project)],
  };
}

function datesStand({ symbols }: Project): Check {
  const says = "a date was typed over: undo that, and change dates with Update this workbook";
  return {
    label: "The dates are those of the answers, with no gap or overlap",
    findings: [
      { when: f`NOT(${symbols.isReady("{First_day}{Last_day}")})`, verdict: "incomplete", says },
      { when: symbols.formula(`SUM({all ${REDATED}})>0`), verdict: "fail", says },
    ],
  };
}

/** How many of a column's dates differ from those for which its entries were asked. */
export function redated({ symbols, periods, firstDay, lastDay }: Project, year: number): Term {
  const { from, to } = periods[year];
  const days = Object.entries({ First_day: firstDay, Last_day: lastDay, from, to });
  return joined(
    "+",
    days.map(([symbol, day]) => f`${symbols.formula(`{${symbol}}`, year)}<>${dateFormula(day)}`),
  );
}

/** The calculation's headings and its rows of dates. */
export function writePeriod(yearly: YearlySheet, project: Project): void {
  const { symbols, periods } = project;
  const total = cell("heading", "Total", { align: "right" });
  const leading = ["Symbol", "Description", "Equation", total, "Unit"] as const;
  const heading = (year: number): Expression => symbols.formula("YEAR({from})", year);
  symbols.defineYearly("year", yearly.headings(leading, heading));
  yearly.sheet.freeze(2);
  const row = (symbol: string, text: string, unit: Unit, value: Equation["formula"]): void => {
    const first = yearly.row([symbol, text, "", "", unit.label], (year) =>
      cell(
        "formula",
        typeof value === "string" ? symbols.formula(value, year) : f`${value(year)}`,
        unit,
      ),
    );
    symbols.defineYearly(symbol, first);
  };
  const number = { ...UNITS.count, label: "number" };
  row("y", "Year of the period", number, "{year}-MIN({all year})+1");
  row("from", "First day", UNITS.date, (year) => dateFormula(periods[year].from));
  row("to", "Last day", UNITS.date, (year) => dateFormula(periods[year].to));
  row("days", "Days covered", { ...UNITS.count, label: "days" }, "{to}-{from}+1");
  const ofYear = "{days}/(DATE({year}+1,1,1)-DATE({year},1,1))";
  row("share", "Share of the calendar year", UNITS.share, ofYear);
}
