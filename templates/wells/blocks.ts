/** A yearly sheet made of blocks, each with one row for each well. */
import { YearlySheet, type Project } from "../frame";
import { cell, f, pinned, type Cell, type Kind, type Ref, type Value } from "../kit";

const FIRST_ASIDE_COLUMN = 2;
export const FIRST_YEAR_COLUMN = 5;

/** One well's row in a block. */
export interface Row {
  readonly index: number;
  /** Its cell in a column of the sheet of wells or of another block. */
  readonly of: (column: Ref) => Ref;
  /** Its cell in a year; −1 gives the text before the first. */
  readonly at: (year: number) => Ref;
  /** Its first cell that holds for all years. */
  readonly aside: Ref;
}

export interface Step {
  /** What an update knows the block by. */
  readonly key: string;
  readonly title: string;
  readonly unit: string;
  readonly kind: Kind;
  /** What holds for all years, in the one or two columns before the unit. */
  readonly aside?: readonly { heading: string; kind: Kind; value: (row: Row) => Value }[];
  readonly value: (row: Row, year: number) => Value;
}

export interface Block {
  readonly inYear: (year: number) => Ref;
  /** From the first year to this one. */
  readonly soFar: (year: number) => Ref;
  /** Every year. */
  readonly all: Ref;
  readonly aside: (index: number) => Ref;
  readonly numbers: Ref;
}

export class WellBlocks extends YearlySheet {
  private readonly years: number;

  constructor(
    project: Project,
    private readonly names: Ref,
  ) {
    super(project, "Zones", [6, 24, 16, 16, 9], "portrait");
    this.years = project.periods.length;
  }

  block({ key, title, unit, kind, aside = [], value }: Step): Block {
    const { sheet, names } = this;
    const right = (text: string): Cell => cell("heading", text, { align: "right" });
    sheet.section(title);
    const [c, d] = [0, 1].map((index) => right(aside[index]?.heading ?? ""));
    this.headings(["No.", "Well", c, d, "Unit"]);
    const top = sheet.cursor;
    for (let index = 0; index < names.area.rows; index++) {
      const number = sheet.ref(top + index, 0);
      const row: Row = {
        index,
        of: (column) =>
          column.isFixed ? pinned("column", column.cell(index)) : column.cell(index),
        at: (year) => number.cell(0, FIRST_YEAR_COLUMN + year),
        aside: pinned("column", number.cell(0, FIRST_ASIDE_COLUMN)),
      };
      const [first, second] = [aside.at(0), aside.at(1)].map((column) =>
        column ? cell("formula", column.value(row), column.kind) : cell("label", null),
      );
      this.row(
        [cell("label", index + 1, { align: "left" }), f`${row.of(names)}&""`, first, second, unit],
        (year) => cell("formula", value(row, year), kind),
        `${key} ${index + 1}`,
      );
    }
    const column = (index: number): Ref => sheet.ref(top, index, names.area.rows);
    const inYear = (year: number): Ref => column(FIRST_YEAR_COLUMN + year);
    return {
      inYear,
      soFar: (year) => pinned("column", inYear(0).to(inYear(year))),
      all: inYear(0).to(inYear(this.years - 1)).fixed,
      aside: (index) => column(FIRST_ASIDE_COLUMN + index).fixed,
      numbers: column(0).fixed,
    };
  }
}
