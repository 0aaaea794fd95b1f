/** The cells whose results may follow from some others. */
import { cellAt, type Cell, type Sheet } from "../../xlsx/sheet";
import type { Region, Workbook } from "../../xlsx/workbook";
import type { Calculator } from "./calculator";
import { eachCell, filledBy, placeOf, regionsIn } from "./references";

/** Which cells these read, only calculating would tell. */
const READS_ANYWHERE = /\b(INDIRECT|OFFSET)\(|\w'?:'?\w[^(),]*!/i;

/** Knows where its cells lie, so that a running total's range is not searched anew in each row. */
class Reached {
  readonly cells = new Set<Cell>();
  /** By column, the first and the last row. */
  private readonly spans = new Map<Sheet, [number, number][]>();

  add(region: Region): void {
    const spans = this.spans.get(region.sheet) ?? [];
    this.spans.set(region.sheet, spans);
    eachCell(region, (cell) => {
      this.cells.add(cell);
      const [first, last] = spans[cell.column] ?? [cell.row, cell.row];
      spans[cell.column] = [Math.min(first, cell.row), Math.max(last, cell.row)];
    });
  }

  touches({ sheet, row, column, rows, columns }: Region): boolean {
    const spans = this.spans.get(sheet)?.slice(column, column + columns) ?? [];
    return spans.some(([first, last], across) => {
      for (let at = Math.max(first, row); at <= last && at < row + rows; at++) {
        const cell = cellAt(sheet, at, column + across);
        if (cell && this.cells.has(cell)) return true;
      }
      return false;
    });
  }
}

/** The cells of the regions, and every cell that may depend on them. */
export function withDependents(
  workbook: Workbook,
  calculator: Calculator,
  regions: readonly Region[],
): Set<Cell> {
  const reached = new Reached();
  if (regions.length === 0) return reached.cells;
  for (const region of regions) reached.add(region);
  let waiting = workbook.sheets.flatMap((sheet) =>
    sheet.formulas.map((cell) => {
      const term = calculator.termOf(sheet, cell);
      const isTraced = term && !READS_ANYWHERE.test(cell.formula?.text ?? "");
      return { sheet, cell, reads: isTraced ? regionsIn(term) : undefined };
    }),
  );
  for (let before = -1; before < reached.cells.size; waiting.reverse()) {
    before = reached.cells.size;
    const tried = new Map<string, boolean>();
    waiting = waiting.filter(({ sheet, cell, reads }) => {
      const isSound = reads?.every((region) => {
        const key = placeOf(region);
        if (!tried.has(key)) tried.set(key, !reached.touches(region));
        return tried.get(key);
      });
      if (!isSound) reached.add(filledBy({ sheet, cell }));
      return isSound;
    });
  }
  return reached.cells;
}
