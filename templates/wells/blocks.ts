/** A yearly sheet made of blocks, each with one row for each well. */
import { YearlySheet, type Project } from "../frame";
import {
  cell,
  f,
  pinned,
  type Cell,
  type Expression,
  type Kind,
  type Ref,
  type Value,
} from "../kit";
import type { Wells } from "./wellsSheet";

const FIRST_ASIDE_COLUMN = 2;
const UNIT_COLUMN = 4;
export const FIRST_YEAR_COLUMN = 5;

/** One well's row in a block. */
export interface Row {
  readonly index: number;
  /**
   * Its cell in a column of the sheet of wells or of another block. It is found by the row's number,
   * so a copy of the row finds its own, in whatever order the rows were inserted.
   */
  readonly of: (column: Ref) => Expression;
  /** Its cell in a year; −1 gives the text before the first. */
  readonly at: (year: number) => Ref;
  /** Its first cell that holds for all years. */
  readonly aside: Ref;
}

export interface Step {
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
  readonly aside: (index: number) => Ref;
  readonly numbers: Ref;
}

export class WellBlocks extends YearlySheet {
  readonly blocks: Block[] = [];

  constructor(
    project: Project,
    private readonly wells: Wells,
  ) {
    super(project, "Zones", [6, 24, 16, 16, 9], "portrait");
  }

  block({ title, unit, kind, aside = [], value }: Step): Block {
    const { sheet } = this;
    const { name } = this.wells.columns;
    const right = (text: string): Cell => cell("heading", text, { align: "right" });
    sheet.section(title);
    const [c, d] = [0, 1].map((index) => right(aside[index]?.heading ?? ""));
    this.headings(["No.", "Well", c, d, "Unit"]);
    const top = sheet.cursor;
    for (let index = 0; index < name.area.rows; index++) {
      const number = sheet.ref(top + index, 0);
      const row: Row = {
        index,
        of: (column) =>
          f`INDEX(${column.isFixed ? column : pinned("row", column)},${pinned("column", number)})`,
        at: (year) => number.cell(0, FIRST_YEAR_COLUMN + year),
        aside: number.cell(0, FIRST_ASIDE_COLUMN),
      };
      const [first, second] = [aside.at(0), aside.at(1)].map((column) =>
        column ? cell("formula", column.value(row), column.kind) : cell("label", null),
      );
      const units = [sheet.ref(top - 1, UNIT_COLUMN).fixed, number.cell(0, UNIT_COLUMN)];
      const count = cell("formula", f`ROWS(${units[0]}:${units[1]})-1`, { align: "left" });
      this.row([count, f`${row.of(name)}&""`, first, second, unit], (year) =>
        cell("formula", value(row, year), kind),
      );
    }
    const column = (index: number): Ref => sheet.ref(top, index, name.area.rows);
    const inYear = (year: number): Ref => column(FIRST_YEAR_COLUMN + year);
    const block: Block = {
      inYear,
      soFar: (year) => pinned("column", inYear(0).to(inYear(year))),
      aside: (index) => column(FIRST_ASIDE_COLUMN + index).fixed,
      numbers: column(0).fixed,
    };
    this.blocks.push(block);
    return block;
  }
}
