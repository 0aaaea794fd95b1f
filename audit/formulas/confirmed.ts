/**
 * The stored results that can be proved. Every formula is worked out again from the typed cells
 * alone, so what reads an unknown result, or stands in a circle, is unknown too.
 */
import { cellAt, errorIn, type Cell, type Sheet } from "../../xlsx/sheet";
import type { Pace } from "../../xlsx/task";
import type { Stored } from "../../xlsx/values";
import type { Workbook } from "../../xlsx/workbook";
import { Calculator, MAX_DEPTH, repeated, sizeOfGrid } from "./calculator";
import {
  cellsReadBy,
  eachCell,
  filledBy,
  holds,
  intersected,
  placeOf,
  regionsIn,
  type Placed,
} from "./references";
import { hasRoom, isLarger } from "./spills";
import { CELLS_READ, roundsAsShown } from "./stale";
import type { Grid, Term } from "./terms";

export interface Confirmation {
  /** The formulas whose every stored result is the one that the typed cells give. */
  readonly confirmed: ReadonlySet<Cell>;
  /** The formulas that give something else. The others could not be worked out. */
  readonly refuted: readonly Placed[];
  /** A formula of each circle of references. */
  readonly circular: readonly Placed[];
  /** The spills that are not known to have the size that the file gives them. */
  readonly unsized: readonly Placed[];
}

/** As a share of the result, however small that is. The copy's own verdicts allow the same. */
const TOLERANCE = 1e-9;
/** A stored result this near is passed on in place of ours, so that a remainder comes out alike. */
const LAST_DIGITS = 1e-13;
/** Excel and LibreOffice give 0 for a sum that is no more than this share of its terms. */
const REMAINDER = 2 ** -48;
/** A long log may have more reads than `CELLS_READ` allows. */
const READS_PER_ROW = 500;

export function agrees(stored: Stored, fresh: Stored, tolerance = TOLERANCE): boolean {
  if (errorIn(stored)) return errorIn(stored) === errorIn(fresh);
  // Programs differ on how they store an empty or a logical result.
  if (stored === null) return fresh === "";
  if (typeof fresh === "boolean" && typeof stored === "number") return stored === Number(fresh);
  if (typeof stored !== "number" || typeof fresh !== "number") return stored === fresh;
  return Math.abs(stored - fresh) <= tolerance * Math.abs(fresh);
}

class Recalculation extends Calculator {
  /** Spills of another size than the file's. */
  readonly resized = new Set<Cell>();
  /** One now reaches cells which the file has as empty. Anything may have read those. */
  hasOutgrown = false;
  readonly circular = new Map<Cell, Placed>();
  private readonly results = new Map<Cell, Grid | undefined>();
  private readonly waiting = new Map<Cell, Term | undefined>();
  private readonly searched = new Set<string>();
  private readsLeft: number;
  private nesting = 0;

  constructor(workbook: Workbook) {
    super(workbook);
    const rows = workbook.sheets.reduce((sum, sheet) => sum + sheet.rows.length, 0);
    this.readsLeft = CELLS_READ.inAll + READS_PER_ROW * rows;
  }

  get count(): number {
    return this.results.size;
  }

  override valueAt(sheet: Sheet, row: number, column: number): Stored {
    const cell = cellAt(sheet, row, column);
    const source = cell ? (cell.anchor ?? cell) : this.spillOver(sheet, row, column);
    if (source?.formula) {
      const grid = this.calculate(sheet, source);
      return grid && repeated(grid, row - source.row, column - source.column);
    }
    for (const area of sheet.dataTables) {
      if (holds({ ...area, sheet }, { sheet, row, column })) return undefined;
    }
    return cell?.value ?? null;
  }

  override calculate(sheet: Sheet, cell: Cell): Grid | undefined {
    const known = this.results.get(cell);
    if (known || this.results.has(cell) || this.nesting > MAX_DEPTH) return known;
    // A circular reference finds this, and stays unknown.
    this.results.set(cell, undefined);
    const written = this.waiting.has(cell) ? this.waiting.get(cell) : this.affordable(sheet, cell);
    this.waiting.delete(cell);
    this.nesting++;
    const term =
      written && !cell.formula?.area ? intersected(written, { ...cell, sheet }) : written;
    const grid = term && this.gridOf(term);
    this.nesting--;
    const settled = (fresh: Stored, down: number, across: number): Stored => {
      if (typeof fresh !== "number") return fresh === null ? 0 : fresh;
      const stored = cellAt(sheet, cell.row + down, cell.column + across)?.value;
      const isNear = agrees(stored, fresh, LAST_DIGITS);
      return isNear || (stored === 0 && this.isRemainder(term, fresh)) ? stored : fresh;
    };
    const result =
      grid?.[0] && this.fits(sheet, cell, grid)
        ? grid.map((row, down) => row.map((fresh, across) => settled(fresh, down, across)))
        : undefined;
    this.results.set(cell, result);
    return result;
  }

  /** What a formula reads is worked out before it, as a long chain would overflow the call stack. */
  *stepsTo(last: Placed): Generator<void> {
    const stack = [last];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { sheet, cell } = top;
      if (this.results.has(cell) || this.waiting.has(cell)) {
        this.calculate(sheet, cell);
        stack.pop();
        yield;
        continue;
      }
      const term = this.affordable(sheet, cell);
      this.waiting.set(cell, term);
      for (const read of term ? this.unworkedIn(term).reverse() : []) stack.push(read);
    }
  }

  private unworkedIn(term: Term): Placed[] {
    const found: Placed[] = [];
    for (const region of regionsIn(term)) {
      if (region.rows * region.columns > CELLS_READ.short) {
        if (this.searched.has(placeOf(region))) continue;
        this.searched.add(placeOf(region));
      }
      eachCell(region, (read) => {
        const cell = read.anchor ?? read;
        if (!cell.formula || this.results.has(cell) || found.at(-1)?.cell === cell) return;
        if (this.waiting.has(cell)) this.circular.set(cell, { sheet: region.sheet, cell });
        else found.push({ sheet: region.sheet, cell });
      });
    }
    return found;
  }

  private affordable(sheet: Sheet, cell: Cell): Term | undefined {
    const term = this.termOf(sheet, cell);
    const size = term ? cellsReadBy(term) : 0;
    if (size <= CELLS_READ.short) return term;
    if (size > this.readsLeft) return undefined;
    this.readsLeft -= size;
    return term;
  }

  private isRemainder(term: Term | undefined, value: number): boolean {
    if (term?.kind !== "operation" || !["+", "-"].includes(term.name)) return false;
    const last = this.single(term.operands.at(-1));
    return typeof last === "number" && Math.abs(value) <= REMAINDER * Math.abs(last);
  }

  private fits(sheet: Sheet, cell: Cell, grid: Grid): boolean {
    const [area, size] = [filledBy({ sheet, cell }), sizeOfGrid(grid)];
    if (cell.formula?.metadata === undefined) return !!cell.formula?.area || !isLarger(size, area);
    const hasGrown = isLarger(size, area) && hasRoom(sheet, area, size);
    this.hasOutgrown ||= hasGrown;
    if (hasGrown || (isLarger(area, size) && grid[0][0] !== undefined)) this.resized.add(cell);
    return size.rows === area.rows && size.columns === area.columns;
  }
}

/** Undefined if some result is not known. */
function isAsStored(placed: Placed, grid: Grid | undefined): boolean | undefined {
  if (!grid || grid.some((values) => values.includes(undefined))) return undefined;
  const { sheet, row, column, rows, columns } = filledBy(placed);
  for (let down = 0; down < rows; down++) {
    for (let across = 0; across < columns; across++) {
      const stored = cellAt(sheet, row + down, column + across)?.value ?? null;
      if (!agrees(stored, repeated(grid, down, across))) return false;
    }
  }
  return true;
}

export async function confirmResults(workbook: Workbook, pace: Pace): Promise<Confirmation> {
  const confirmed = new Set<Cell>();
  const [refuted, unsized]: Placed[][] = [[], []];
  if (roundsAsShown(workbook)) return { confirmed, refuted, circular: [], unsized };
  const afresh = new Recalculation(workbook);
  const total = workbook.sheets.reduce((sum, { formulas }) => sum + formulas.length, 0);
  for (const sheet of workbook.sheets) {
    for (const cell of sheet.formulas) {
      for (const steps = afresh.stepsTo({ sheet, cell }); !steps.next().done;) {
        const rest = pace(afresh.count / total);
        if (rest) await rest;
      }
      const grid = afresh.calculate(sheet, cell);
      const verdict = isAsStored({ sheet, cell }, grid);
      if (verdict) confirmed.add(cell);
      if (verdict === false || afresh.resized.has(cell)) refuted.push({ sheet, cell });
      if (!grid && cell.formula?.metadata !== undefined) unsized.push({ sheet, cell });
    }
  }
  if (afresh.hasOutgrown) confirmed.clear();
  return { confirmed, refuted, circular: [...afresh.circular.values()], unsized };
}
