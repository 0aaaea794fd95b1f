/**
 * A sheet with a column for each year. A user adds a year by copying the last column into the next,
 * so a row has one formula for all its years, and nothing stands to the right of them.
 */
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

/** All such sheets have the same five columns before the years, so they can be extended together. */
type Leading<T> = readonly [T, T, T, T, T];

const YEAR_WIDTH = 12;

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
    const yearWidths = project.periods.map(() => YEAR_WIDTH);
    this.sheet = project.book.sheet(base, {
      widths: [...widths, ...yearWidths],
      mergedColumns: widths.length,
      orientation,
      marksRefused: true,
    });
    project.periods.forEach((period, index) =>
      this.sheet.keyColumn(
        widths.length + index,
        project.monitoring ? daysKey(period) : String(period.year),
      ),
    );
  }

  /** A row of headings over the years. By the first, the frame sees that a year has been added. */
  headings(leading: Leading<Cell | Value>, heading?: (year: number) => Value): Ref {
    const { periods, symbols } = this.project;
    const years = periods.map((_, year) =>
      cell("heading", heading?.(year) ?? symbols.formula("{year}", year), {
        numberFormat: "0",
        align: "right",
      }),
    );
    const first = this.sheet.headings([...centred(leading), ...years])[leading.length];
    if (symbols.yearHeadings.every(({ sheet }) => sheet !== first.sheet)) {
      symbols.yearHeadings.push(first);
    }
    return first;
  }

  /** Hands back the first year's cell. The last of `leading` must be text, such as the unit. */
  row(leading: Leading<Cell | Value>, inYear: (year: number) => Cell): Ref {
    const years = this.project.periods.map((_, year) => inYear(year));
    return this.sheet.row([...centred(leading), ...years])[leading.length];
  }
}
