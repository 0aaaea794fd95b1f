/** A sheet with the frame's columns: one for each year, or for each monitoring period's part of it. */
import { calendarDate, isoDate } from "../../src/dates";
import {
  cell,
  daysKey,
  type Cell,
  type Ref,
  type Sheet,
  type SheetOptions,
  type Value,
} from "../kit";
import { asCell } from "../kit/cell";
import type { Project } from "./project";

/** All such sheets have the same five columns before the years. */
type Leading<T> = readonly [T, T, T, T, T];

const WIDTHS = { year: 12, days: 21 } as const;
const MONTH = new Intl.DateTimeFormat("en", { month: "short", timeZone: "UTC" });

const dayName = (day: number): string =>
  `${calendarDate(day).day} ${MONTH.format(new Date(isoDate(day)))}`;

export function columnWidths({ periods, splitsYears }: Project): number[] {
  return periods.map(() => (splitsYears ? WIDTHS.days : WIDTHS.year));
}

/** What is measured belongs to its very days. An estimate's figures are for a full year. */
export function columnKey({ periods, monitoring }: Project, year: number): string {
  return monitoring ? daysKey(periods[year]) : String(periods[year].year);
}

/** It holds the year. Where two columns may share one, its format shows the days too. */
export function columnHeading(project: Project, year: number, value?: Value): Cell {
  const { from, to, share } = project.periods[year];
  const days = [from, to].map(dayName).join("–");
  return cell("heading", value ?? project.symbols.formula("{year}", year), {
    numberFormat: project.splitsYears && share < 1 ? `0": ${days}"` : "0",
    align: "right",
  });
}

/** The unit stands between columns of figures, and is centred to keep clear of them. */
function centred(leading: Leading<Cell | Value>): (Cell | Value)[] {
  return [...leading.slice(0, -1), { align: "center", ...asCell(leading[4]) }];
}

export class YearlySheet {
  readonly sheet: Sheet;

  constructor(
    private readonly project: Project,
    base: string,
    widths: Leading<number>,
    orientation?: SheetOptions["orientation"],
  ) {
    this.sheet = project.book.sheet(base, {
      widths: [...widths, ...columnWidths(project)],
      mergedColumns: widths.length,
      orientation,
      marksRefused: true,
    });
    project.periods.forEach((_, year) =>
      this.sheet.keyColumn(widths.length + year, columnKey(project, year)),
    );
  }

  /** A row of headings over the columns. Hands back the first column's. */
  headings(leading: Leading<Cell | Value>, heading?: (year: number) => Value): Ref {
    const { project } = this;
    const years = project.periods.map((_, year) => columnHeading(project, year, heading?.(year)));
    return this.sheet.headings([...centred(leading), ...years])[leading.length];
  }

  /** Hands back the first year's cell. The last of `leading` must be text, such as the unit. */
  row(leading: Leading<Cell | Value>, inYear: (year: number) => Cell, key?: string): Ref {
    const years = this.project.periods.map((_, year) => inYear(year));
    return this.sheet.row([...centred(leading), ...years], key)[leading.length];
  }
}
