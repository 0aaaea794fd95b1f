/** The reports that the workbook's templates allow. */
import type { ReportChoice } from "../../../report";
import { isoDate } from "../../../src/dates";
import { PERIODS_NAME } from "../../../templates/frame/periodClaims";
import { listTemplates, readNames } from "../../excel";

export interface Offer extends ReportChoice {
  readonly title: string;
  readonly detail: string;
}

export async function listReports(): Promise<Offer[]> {
  const templates = await listTemplates();
  const periods = await readNames(templates.map(({ naming }) => naming.name(PERIODS_NAME)));
  return templates.flatMap(({ id, naming, sheet }): Offer[] => {
    const { copy } = naming;
    const rows = periods.get(naming.name(PERIODS_NAME))?.values;
    if (!rows)
      return [
        { copy, title: id === "flare" ? "Flaring" : "Ex ante estimate", detail: `From ${sheet}` },
      ];
    return rows
      .filter(([period]) => typeof period === "number")
      .map(([period, ...days]) => {
        const [from, to] = days
          .slice(0, 2)
          .map((day) => (typeof day === "number" ? isoDate(day) : day));
        return {
          copy,
          period: Number(period),
          title: `Monitoring period ${period}`,
          detail: `${from} to ${to}, from ${sheet}`,
        };
      })
      .reverse();
  });
}
