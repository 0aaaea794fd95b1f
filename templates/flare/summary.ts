/** The first sheet of the flare template: the result, how it came about, and the checks. */
import { isoDate } from "../../src/dates";
import type { Hours } from "../hours";
import { monthChart, monthTable, reasonTable, yearTable, type MonthTable } from "../hours/months";
import type { GwpOf } from "../hours/stream";
import { amount, cell, checkRows, f, type Check, type Ref, type Sheet, type Term } from "../kit";
import { VERDICTS } from "../roles";
import { worstOf } from "../site/verdicts";

function headline(sheet: Sheet, totals: () => MonthTable["totals"], verdicts: () => Ref): void {
  const figure = (
    label: string,
    key: keyof MonthTable["totals"],
    unit: string,
    name: string,
  ): void => {
    const total = (): Ref => totals()[key];
    const hasFailed = f`COUNTIF(${verdicts},${`${VERDICTS.fail}*`})>0`;
    const held = f`IF(AND(ISNUMBER(${total}),${hasFailed}),${VERDICTS.fail},${total})`;
    const value = cell("total", unit === "hours" ? total : held, {
      ...amount(unit === "hours" ? 0 : 3),
      name,
    });
    sheet.row([cell("label", `${label} (${unit})`, { span: 4 }), value]);
  };
  sheet.section("Result");
  figure("Project emissions from flaring, PE_flare", "emissions", "tCO2e", "Flare_PE");
  figure("Methane sent to the flare", "sent", "tCH4", "Flare_sent");
  figure("Methane destroyed", "destroyed", "tCH4", "Flare_destroyed");
  figure("Missing, and left out of all three", "missing", "hours", "Flare_missing");
  sheet.row([
    cell("label", "Checks", { span: 4 }),
    cell("check", () => worstOf(verdicts()), { span: sheet.columns - 4, name: "Flare_verdict" }),
  ]);
}

export function flareSummary(
  sheet: Sheet,
  hours: Hours,
  gwp: GwpOf,
  checks: readonly Check[],
): void {
  const { period, stream } = hours;
  const isIncomplete = (): Term => f`COUNTIF(${verdicts},${`${VERDICTS.incomplete}*`})>0`;
  sheet.title(`Flaring, ${isoDate(period.first)} to ${isoDate(period.last)}`);
  sheet.note(stream.rule);
  headline(
    sheet,
    () => months.totals,
    () => verdicts,
  );
  const months = monthTable(sheet, hours, isIncomplete, gwp);
  yearTable(sheet, hours, months, isIncomplete);
  monthChart(sheet, months);
  reasonTable(sheet, hours, "By reason");
  sheet.section("Checks");
  const verdicts = checkRows(sheet, checks, [4, sheet.columns - 4]);
  sheet.skip();
}
