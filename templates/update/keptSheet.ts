/** The sheet on which an update keeps whatever has no place. From then on it is the user's. */
import { isFormula, type SheetDescription } from "../description";
import { Book, cell, type Cell, type Sheet } from "../kit";
import { Naming } from "../naming";
import type { Band, Slot } from "../record/layout";
import type { Position } from "../record/map";
import { REASONS, type Kept } from "./carry";
import type { MovedRow } from "./remarks";
import type { Held } from "./survey";
import { addressOf, columnText, rowText } from "./wording";

export const KEPT_SHEET = "Kept by update";

const WIDTHS = [22, 38, 24, 20, 36, 44];

function valueOf({ cells, row, column, content }: Held): Cell {
  const shown = isFormula(content) ? cells.value(row, column) : content;
  const value = typeof shown === "object" && shown ? shown.basicValue : (shown ?? null);
  const numberFormat = typeof value === "number" ? cells.numberFormat?.(row, column) : undefined;
  return cell("label", value, { numberFormat, align: "left" });
}

/** A table's figures keep their rows and columns: there may be years of hours. */
function isTabular({ from: { band, slot, content }, reason }: Kept): boolean {
  return !!slot && band?.kind !== "row" && reason !== "overwritten" && !isFormula(content);
}

export class KeptSheet {
  private readonly sheet: Sheet;
  private readonly places = new Map<string, Position>();
  private isEmpty: boolean;

  constructor(
    readonly name: string,
    kept: readonly Kept[],
  ) {
    const tables = new Map<Band | undefined, Kept[]>();
    for (const one of kept.filter(isTabular)) {
      const { band } = one.from;
      if (!tables.get(band)?.push(one)) tables.set(band, [one]);
    }
    const widest = Math.max(0, ...[...tables.values()].map((all) => slotsOf(all).length + 1));
    const widths = Array.from(
      { length: Math.max(widest, WIDTHS.length) },
      (_, at) => WIDTHS[at] ?? 20,
    );
    this.sheet = new Book(new Naming(1), false).sheet(name, {
      widths,
      mergedColumns: WIDTHS.length,
    });
    this.isEmpty = kept.length === 0;
    this.sheet.title("Kept by an update");
    this.sheet.note(
      "These had no place in the updated workbook. The template reads nothing here. Enter what " +
        "you still need where it now belongs, and then delete this sheet.",
    );
    this.writeCells(kept.filter((one) => !isTabular(one)));
    for (const table of tables.values()) this.writeTable(table);
  }

  /** Where an old cell's value is kept. */
  placeOf({ sheet, row, column }: Position): Position | undefined {
    return this.places.get([sheet, row, column].join());
  }

  /** The formulas whose references could not all follow, as they were. */
  writeFormulas(formulas: readonly { where: string; formula: string; doubt: string }[]): void {
    if (formulas.length === 0) return;
    this.isEmpty = false;
    this.sheet.section("Your formulas that need a look, as they were");
    this.sheet.headings([
      "Was in",
      cell("heading", "Formula", { span: 3 }),
      cell("heading", "Why", { span: 2 }),
    ]);
    for (const { where, formula, doubt } of formulas) {
      const why = cell("label", `It ${doubt}`, { span: 2 });
      this.sheet.row([where, cell("label", formula, { span: 3 }), why]);
    }
  }

  /** A remark on an hour means little once it stands under the last hour. */
  writeMovedRows(moved: readonly MovedRow[]): void {
    if (moved.length === 0) return;
    this.isEmpty = false;
    this.sheet.section("Your rows that moved to the end of their table or section");
    this.sheet.headings(["Was in", "Under the row", cell("heading", "Starts with", { span: 4 })]);
    for (const { first, under } of moved) {
      this.sheet.row([addressOf(first), under, { ...valueOf(first), span: 4 }]);
    }
  }

  describe(): SheetDescription[] {
    return this.isEmpty ? [] : [this.sheet.describe()];
  }

  private keep({ sheet, row, column }: Held, at: number, across: number): void {
    this.places.set([sheet.name, row, column].join(), {
      sheet: this.name,
      row: at,
      column: across,
    });
  }

  private writeCells(kept: readonly Kept[]): void {
    if (kept.length === 0) return;
    this.sheet.section("Single cells");
    this.sheet.headings(["Was in", "Row", "Column", "Value", "Formula", "Why"]);
    for (const { from, reason } of kept) {
      const formula = isFormula(from.content) ? from.content.formula : "";
      const place = [addressOf(from), rowText(from), columnText(from, from.slot)];
      this.keep(from, this.sheet.cursor, place.length);
      this.sheet.row([...place, valueOf(from), formula, REASONS[reason]]);
    }
  }

  private writeTable(kept: readonly Kept[]): void {
    const { sheet } = this;
    const [{ from: first }] = kept;
    const slots = slotsOf(kept);
    const reasons = [...new Set(kept.map(({ reason }) => REASONS[reason]))];
    sheet.section(`From ${first.sheet.name}. ${reasons.join(". ")}.`);
    sheet.headings(["Row", ...slots.map((slot) => columnText(first, slot))]);
    const top = sheet.cursor;
    let last = -1;
    for (const { from } of kept) {
      if (from.row !== last) sheet.write(sheet.ref(sheet.cursor++, 0), rowText(from));
      last = from.row;
      const [row, column] = [sheet.cursor - 1, slots.findIndex((slot) => slot === from.slot) + 1];
      sheet.write(sheet.ref(row, column), valueOf(from).value);
      this.keep(from, row, column);
    }
    slots.forEach((slot, index) => {
      const numberFormat = first.cells.numberFormat?.(first.row, slot.column);
      const cells = sheet.ref(top, index + 1, sheet.cursor - top);
      sheet.style(cells, { role: "label", numberFormat, align: "left" }, false);
    });
  }
}

function slotsOf(kept: readonly Kept[]): Slot[] {
  const slots = new Set(kept.flatMap(({ from }) => from.slot ?? []));
  return [...slots].sort((a, b) => a.column - b.column);
}
