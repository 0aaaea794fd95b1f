/**
 * The values of terms, as far as the stored cells tell. It is no spreadsheet engine: it knows our
 * functions and those of Excel that the templates use, and says "not known" for the rest.
 */
import { NoNativeForm, type Stored } from "../../functions/native/form";
import { evaluate } from "../../functions/registry";
import type { Area } from "../../xlsx/addresses";
import { InputError } from "../../src/errors";
import { cellAt, errorIn, errorValue, type Cell, type Sheet } from "../../xlsx/sheet";
import type { Region, Workbook } from "../../xlsx/workbook";
import { OVER_RANGES } from "./criteria";
import { dateFunctions } from "./dates";
import { takesWhole } from "./excelFunctions";
import { LOOKUPS } from "./lookups";
import { REDUCERS, SCALARS, type Known, type Scalar } from "./operators";
import { isCopyOf, type Written } from "./pattern";
import { holds, referencesIn, regionsIn } from "./references";
import { Resolver } from "./resolve";
import { SEARCHES } from "./searches";
import { callsIn } from "./syntax";
import { unnamed, type Call, type Grid, type Operation, type Term } from "./terms";

export type Size = Pick<Area, "rows" | "columns">;

/** Neither: some argument's value is not known. */
export interface Outcome {
  readonly result?: Grid;
  readonly refusal?: string;
}

/** What a call shows where the add-in had not run when the file was saved. */
export const NOT_CALCULATED = ["#NAME?", "#BUSY!", "#GETTING_DATA", "#CONNECT!", "#CALC!"];
export const MAX_DEPTH = 100;
/** Of a range, times the count of criteria that it is tested against at once. */
const MAX_TESTED_CELLS = 4_000_000;
/** These ask about a range, and read none of its cells. */
const OF_SHAPE = ["ROWS", "COLUMNS", "ISREF"];
/** These pass over a text or a logical value in a cell, but not one that they are given directly. */
const OF_NUMBERS = ["SUM", "AVERAGE", "MAX", "MIN", "MEDIAN", "COUNT", "NPV"];
/** These pair the cells of their ranges. */
const PAIRING = /IFS?$|^SUMPRODUCT$/;
const TABLES = [SCALARS, dateFunctions(0), REDUCERS, OVER_RANGES, LOOKUPS];

/** Without the searches, in which programs may differ. */
export const isKnownFunction = (name: string): boolean =>
  TABLES.some((table) => Object.hasOwn(table, name)) ||
  ["INDEX", "TRANSPOSE", "SINGLE", "ANCHORARRAY", ...OF_SHAPE].includes(name);

export const sizeOfGrid = (grid: Grid): Size => ({ rows: grid.length, columns: grid[0].length });

export function gridOf<Value>(
  { rows, columns }: Size,
  at: (row: number, column: number) => Value,
): Value[][] {
  const grid = new Array<Value[]>(rows);
  for (let row = 0; row < rows; row++) {
    grid[row] = new Array<Value>(columns);
    for (let column = 0; column < columns; column++) grid[row][column] = at(row, column);
  }
  return grid;
}

export const largest = (sizes: readonly Size[]): Size => ({
  rows: Math.max(1, ...sizes.map(({ rows }) => rows)),
  columns: Math.max(1, ...sizes.map(({ columns }) => columns)),
});

/** A single row or column repeats, as Excel repeats it beside a larger operand. */
export function repeated(grid: Grid, row: number, column: number): Stored {
  const cells = grid[grid.length === 1 ? 0 : row];
  const index = cells?.length === 1 ? 0 : column;
  return cells && index < cells.length ? cells[index] : errorValue("#N/A");
}

export class Calculator {
  readonly resolver: Resolver;
  private readonly grids = new WeakMap<Term, Grid | undefined>();
  private readonly outcomes = new WeakMap<Call, Outcome>();
  private readonly calculated = new Map<Cell, Grid | undefined>();
  private readonly uncalculatedSpills = new Map<Sheet, Cell[]>();
  /** By column. A column of hours is one formula, which is then parsed once. */
  private readonly firsts = new Map<Sheet, Written[]>();
  private readonly scalars: Readonly<Record<string, Scalar | undefined>>;
  private depth = 0;

  constructor(workbook: Workbook) {
    this.scalars = { ...SCALARS, ...dateFunctions(workbook.dateOffset) };
    this.resolver = new Resolver(workbook);
    for (const sheet of workbook.sheets) {
      const spills = sheet.formulas.filter(({ formula, value }) => {
        const area = formula?.area;
        return value === undefined && area && area.rows * area.columns > 1;
      });
      this.uncalculatedSpills.set(sheet, spills);
      this.firsts.set(sheet, []);
    }
  }

  /** The stored value; or, where the file has none, the calculated one. */
  valueAt(sheet: Sheet, row: number, column: number): Stored {
    const cell = cellAt(sheet, row, column);
    if (cell && cell.value !== undefined && typeof cell.value !== "object") return cell.value;
    const source = cell ? (cell.anchor ?? cell) : this.spillOver(sheet, row, column);
    const stored = cell?.value;
    if (!source?.formula) return stored ?? null;
    if (stored !== undefined && !NOT_CALCULATED.includes(errorIn(stored) ?? "")) return stored;
    const grid = this.calculate(sheet, source);
    if (grid) return repeated(grid, row - source.row, column - source.column);
    return callsIn(source.formula.text).length > 0 ? undefined : stored;
  }

  /** Undefined for a cell without a formula, or with one that cannot be read. */
  termOf(sheet: Sheet, cell: Written): Term | undefined {
    if (!cell.formula) return undefined;
    const firsts = this.firsts.get(sheet) ?? [];
    if (!firsts[cell.column] || !isCopyOf(cell, firsts[cell.column])) firsts[cell.column] = cell;
    try {
      return this.resolver.cellTerm(sheet, cell, firsts[cell.column].formula ?? cell.formula);
    } catch (error) {
      if (error instanceof NoNativeForm) return undefined;
      throw error;
    }
  }

  /** The ranges that the cell's formula refers to. None if it has no formula that can be read. */
  regionsReadBy(sheet: Sheet, cell: Written): Region[] {
    const term = this.termOf(sheet, cell);
    return term ? regionsIn(term) : [];
  }

  gridOf(term: Term): Grid | undefined {
    if (!this.grids.has(term)) this.grids.set(term, this.computeGrid(unnamed(term)));
    return this.grids.get(term);
  }

  /** What the add-in gives for the call. */
  outcome(call: Call): Outcome {
    const outcome = this.outcomes.get(call) ?? this.computeOutcome(call);
    this.outcomes.set(call, outcome);
    return outcome;
  }

  /** The value of a term that has just one. */
  single(term: Term | null | undefined): Stored {
    const grid = term && this.gridOf(term);
    return grid?.length === 1 && grid[0].length === 1 ? grid[0][0] : undefined;
  }

  /** The cells that a term refers to now. */
  regionOf(term: Term | null | undefined): Region | undefined {
    const inner = term && unnamed(term);
    if (inner?.kind === "reference") return inner.region;
    if (inner?.kind === "operation" && inner.at) {
      const text = this.single(inner.operands[0]);
      if (typeof text !== "string" || inner.operands.length > 1) return undefined;
      return this.regionOf(this.resolver.indirect(text, inner.at));
    }
    if (inner?.kind !== "operation" || !["INDEX", "OFFSET", ":"].includes(inner.name))
      return undefined;
    const base = this.regionOf(inner.operands[0]);
    if (!base) return undefined;
    if (inner.name === ":") return spanning(base, this.regionOf(inner.operands[1]));
    const part = inner.name === "INDEX" ? this.indexed(inner, base) : this.offset(inner, base);
    if (!part || base.row + part.row < 0 || base.column + part.column < 0) return undefined;
    const isWithin =
      part.row + part.rows <= base.rows && part.column + part.columns <= base.columns;
    if (inner.name === "INDEX" && !isWithin) return undefined;
    return { ...base, ...part, row: base.row + part.row, column: base.column + part.column };
  }

  /** The part of an operand of `size` that INDEX picks. */
  indexed({ operands }: Operation, size: Size): Area | undefined {
    const picks = this.wholeNumbers(operands.slice(1, 3));
    if (!picks || picks.some((pick) => pick < 0)) return undefined;
    const [row = 0, column = 0] = picks.length === 1 && size.rows === 1 ? [1, picks[0]] : picks;
    return {
      row: Math.max(0, row - 1),
      column: Math.max(0, column - 1),
      rows: row ? 1 : size.rows,
      columns: column ? 1 : size.columns,
    };
  }

  private offset({ operands }: Operation, size: Size): Area | undefined {
    const [row, column, rows, columns] = this.wholeNumbers(operands.slice(1)) ?? [];
    if (column === undefined || rows < 0 || columns < 0) return undefined;
    return { row, column, rows: rows || size.rows, columns: columns || size.columns };
  }

  private wholeNumbers(terms: readonly (Term | null)[]): number[] | undefined {
    const values = terms.map((term) => (term ? this.single(term) : null));
    const areKnown = values.every((value) => value === null || typeof value === "number");
    return areKnown ? values.map((value) => Math.trunc(Number(value))) : undefined;
  }

  protected spillOver(sheet: Sheet, row: number, column: number): Cell | undefined {
    return this.uncalculatedSpills
      .get(sheet)
      ?.find(({ formula }) => holds({ ...(formula?.area as Area), sheet }, { sheet, row, column }));
  }

  /** The result of the cell's formula, whatever the file stores. */
  calculate(sheet: Sheet, cell: Cell): Grid | undefined {
    if (this.calculated.has(cell) || !cell.formula || this.depth > MAX_DEPTH) {
      return this.calculated.get(cell);
    }
    // A circular reference finds this, and stays unknown.
    this.calculated.set(cell, undefined);
    this.depth++;
    const term = this.termOf(sheet, cell);
    const grid = term && this.gridOf(term);
    this.depth--;
    this.calculated.set(
      cell,
      grid?.map((row) => row.map((value) => (value === null ? 0 : value))),
    );
    return this.calculated.get(cell);
  }

  private computeGrid(term: Term): Grid | undefined {
    if (term.kind === "constant") return term.cells;
    if (term.kind === "call") {
      const { result, refusal } = this.outcome(term);
      return refusal === undefined ? result : [[errorValue("#VALUE!")]];
    }
    const region = this.regionOf(term);
    if (region) {
      const { sheet, row, column } = region;
      return gridOf(region, (r, c) => this.valueAt(sheet, row + r, column + c));
    }
    return term.kind === "operation" ? this.operate(term) : undefined;
  }

  private operate(operation: Operation): Grid | undefined {
    const { name, operands } = operation;
    const overRanges = OVER_RANGES[name] ?? SEARCHES[name];
    if (!(overRanges ?? isKnownFunction(name)) || name === "ANCHORARRAY") return undefined;
    if (OF_SHAPE.includes(name)) return [[this.shape(operation)]];
    const scalar = this.scalars[name];
    const condition = name === "IF" ? this.single(operands[0]) : undefined;
    const branch = typeof condition === "boolean" && operands[condition ? 1 : 2];
    if (branch) return this.gridOf(branch);
    const grids = operands.map((operand) => (operand ? this.gridOf(operand) : [[null]]));
    if (!grids.every((grid) => grid !== undefined)) return undefined;
    if (scalar) {
      const at = (row: number, column: number): Stored =>
        scalar(...grids.map((grid) => repeated(grid, row, column)));
      return gridOf(largest(grids.map(sizeOfGrid)), at);
    }
    if (REDUCERS[name] ?? overRanges) return this.reduce(operation, grids);
    const lookup = LOOKUPS[name];
    if (lookup) {
      const sought = this.single(operands[0]);
      if (errorIn(sought)) return [[sought]];
      const found = grids.length < lookup.length ? undefined : lookup(...grids);
      // What is not known may be an array.
      return found === undefined ? undefined : [[found]];
    }
    const [first] = grids;
    const { rows, columns } = sizeOfGrid(first ?? [[]]);
    if (name === "SINGLE") return [[first[0][0]]];
    if (name === "TRANSPOSE")
      return gridOf({ rows: columns, columns: rows }, (r, c) => first[c][r]);
    const error = grids.slice(1).find(([[pick], ...more]) => errorIn(pick) && more.length === 0);
    if (error) return error;
    const part = this.indexed(operation, { rows, columns });
    return part && gridOf(part, (r, c) => first[part.row + r]?.[part.column + c]);
  }

  private reduce(operation: Operation, grids: readonly Grid[]): Grid | undefined {
    const { name, operands } = operation;
    const [reducer, overRanges] = [REDUCERS[name], OVER_RANGES[name] ?? SEARCHES[name]];
    const cells = grids.map((grid) => grid.flat());
    // The blanks that end a whole row or column are not among its cells here.
    const isCutShort = (index: number): boolean =>
      cells[index].length > 1 &&
      referencesIn(operands[index]).some(
        ({ isWhole, region }) => isWhole && region.rows * region.columns === cells[index].length,
      );
    const isUnclear = (values: Stored[], index: number): boolean =>
      values.includes(undefined) ||
      // An argument that is left empty counts as 0, unlike a blank cell.
      (!operands[index] && name !== "SUM") ||
      (isCutShort(index) && (name === "COUNTBLANK" || !this.regionOf(operands[index]))) ||
      (OF_NUMBERS.includes(name) && this.isDirectNonNumber(operands[index], values));
    if (cells.length === 0 || cells.some(isUnclear)) return [[undefined]];
    if (reducer) return [[reducer(cells.flat() as Known[])]];
    const isWhole = (index: number): boolean => takesWhole(operation, index);
    const size = largest(grids.filter((_, index) => !isWhole(index)).map(sizeOfGrid));
    if (size.rows * size.columns * cells[0].length > MAX_TESTED_CELLS) return undefined;
    const isUnlike = (grid: Grid, index: number): boolean =>
      isWhole(index) && grid.length !== grids[0].length;
    if (PAIRING.test(name) && grids.some(isUnlike)) return undefined;
    const mayCountBlanks = name.startsWith("COUNTIF") && isCutShort(0);
    return gridOf(size, (row, column) => {
      const over = (ranges: Stored[][]): Stored =>
        overRanges?.(
          ...grids.map((grid, at) => (isWhole(at) ? ranges[at] : [repeated(grid, row, column)])),
        );
      return mayCountBlanks && over(cells.map(() => [null])) ? undefined : over(cells);
    });
  }

  private isDirectNonNumber(operand: Term | null, [value, ...more]: Stored[]): boolean {
    const isNonNumber = typeof value === "string" || typeof value === "boolean";
    return isNonNumber && more.length === 0 && !this.regionOf(operand);
  }

  private shape({ name, operands: [operand] }: Operation): Stored {
    const [inner, region] = [operand && unnamed(operand), this.regionOf(operand)];
    if (name === "ISREF") return region ? true : inner?.kind === "constant" ? false : undefined;
    // The region of a whole row or column ends where the workbook's cells do.
    if (inner?.kind === "reference" && inner.isWhole) return undefined;
    return region?.[name === "ROWS" ? "rows" : "columns"];
  }

  private computeOutcome({ id, operands }: Call): Outcome {
    const grids = operands.map((operand) => operand && this.gridOf(operand));
    const isKnown = (grid: Grid | null | undefined): boolean =>
      grid === null || (grid !== undefined && grid.every((row) => !row.includes(undefined)));
    if (!grids.every(isKnown)) return {};
    try {
      const result = evaluate(id, grids);
      return { result: Array.isArray(result) ? result : [[result]] };
    } catch (error) {
      if (error instanceof InputError) return { refusal: error.message };
      throw error;
    }
  }
}

function spanning(a: Region, b: Region | undefined): Region | undefined {
  if (a.sheet !== b?.sheet) return undefined;
  const [row, column] = [Math.min(a.row, b.row), Math.min(a.column, b.column)];
  const rows = Math.max(a.row + a.rows, b.row + b.rows) - row;
  const columns = Math.max(a.column + a.columns, b.column + b.columns) - column;
  return { sheet: a.sheet, row, column, rows, columns };
}
