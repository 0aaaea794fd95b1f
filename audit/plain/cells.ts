/** Converts the formula of one cell, and of the cells that it spills into. */
import { NoNativeForm, number, REFUSED } from "../../functions/native";
import type { Stored } from "../../functions/native/form";
import { cellAddress, onSheet, type Area } from "../../xlsx/addresses";
import {
  gridOf,
  largest,
  NOT_CALCULATED,
  sizeOfGrid,
  type Calculator,
} from "../formulas/calculator";
import { refusedCalls } from "../formulas/reach";
import { addressOf, eachCell, intersected, placeOf } from "../formulas/references";
import { hasRoom, isLarger, isUncalculated } from "../formulas/spills";
import { callsIn, functionName } from "../formulas/syntax";
import { subterms, type Grid, type Term } from "../formulas/terms";
import { errorIn, errorValue, type Cell, type Formula, type Sheet } from "../../xlsx/sheet";
import type { Region } from "../../xlsx/workbook";
import type { CellContent } from "../../xlsx/write";
import { guarded, type CallRecord, type Calls } from "./calls";
import { READABLE_LENGTH, storedFormula } from "./stored";
import { isSingle } from "./translator";

export interface ConvertedCell extends Region {
  /** For each cell of the region. */
  readonly contents: readonly (readonly CellContent[])[];
  readonly records: readonly CallRecord[];
  /** The add-in's result stands in it as a value, which no formula tests. */
  readonly keepsResult: boolean;
}

/** Of a sum, as a share of its size. */
const ROUNDING = 1e-12;

export class CellConversion {
  private readonly place: string;
  /** The cells that the formula filled when the file was saved. */
  private readonly area: Area;
  private readonly shown: Grid;
  private records: CallRecord[] = [];
  private keepsResult = false;

  constructor(
    private readonly calculator: Calculator,
    private readonly calls: Calls,
    private readonly sheet: Sheet,
    private readonly cell: Cell,
    private readonly formula: Formula,
    /** A result that cannot be worked out is then too doubtful to keep. */
    private readonly isCalculatedByHand: boolean,
  ) {
    const { row, column } = cell;
    this.place = onSheet(sheet.name, cellAddress(row, column));
    const { rows, columns } = formula.area ?? { rows: 1, columns: 1 };
    this.area = { row, column, rows, columns };
    this.shown = gridOf(this.area, (r, c) => calculator.valueAt(sheet, row + r, column + c));
  }

  convert(): ConvertedCell {
    const contents = this.contents();
    const { sheet, records, keepsResult } = this;
    return {
      ...this.area,
      rows: contents.length,
      columns: contents[0].length,
      sheet,
      contents,
      records,
      keepsResult,
    };
  }

  private contents(): CellContent[][] {
    const { calculator, calls, sheet, cell, formula, place, records } = this;
    const region = { ...this.area, sheet };
    calls.begin({ place, region, records, refused: [] });
    try {
      const written = calculator.resolver.cellTerm(sheet, cell, formula);
      const term = formula.area ? written : intersected(written, { ...cell, sheet });
      const refused = refusedCalls(calculator, term, this.shown[0][0]);
      if (errorIn(cell.value) === REFUSED && refused.length === 0 && !this.isNativeError(term)) {
        return this.staysError(`The cell showed ${REFUSED} when the file was saved.`);
      }
      const stored = term.kind === "call" ? { call: term, cells: this.shown } : undefined;
      calls.begin({ place, region, records, refused, stored });
      return this.translate(term);
    } catch (error) {
      if (!(error instanceof NoNativeForm)) throw error;
      return this.keepValues(`It has no native formula: ${error.message}.`);
    }
  }

  /** The add-in accepts every call, so the error is the rest of the formula's, and will recur. */
  private isNativeError(term: Term): boolean {
    const isAccepted = (part: Term): boolean =>
      part.kind !== "call" || this.calculator.outcome(part).result !== undefined;
    return term.kind !== "call" && subterms(term).every(isAccepted);
  }

  private translate(written: Term): CellContent[][] {
    const { translator } = this.calls;
    const { sheet, cell } = this;
    const { area, metadata } = this.formula;
    const size = translator.size(written);
    const isLong =
      written.kind === "operation" &&
      (!size || isSingle(size)) &&
      translator.whole(written).length > READABLE_LENGTH;
    const term = isLong ? translator.withCallsLaidOut(written) : written;
    if (!size) {
      const formula = storedFormula(translator.whole(term), sheet.name);
      return this.fill((r, c) => (r + c > 0 ? {} : { formula, array: area, metadata }));
    }
    const isArray = translator.needsArray(term);
    const contentAt = (r: number, c: number): CellContent => {
      const text =
        metadata === undefined ? translator.cell(term, r, c) : translator.spilled(term, r, c);
      const own = { row: cell.row + r, column: cell.column + c, rows: 1, columns: 1 };
      return {
        formula: storedFormula(text, sheet.name),
        array: isArray ? own : undefined,
        value: this.valueAt(written, r, c),
      };
    };
    if (metadata === undefined) return this.fill(contentAt);
    if (isLarger(size, this.area)) {
      // Only IF(ready, spill, "wait") is sound, and yet smaller than it may become.
      const now = isUncalculated(cell) ? this.calculator.gridOf(written) : this.shown;
      if (!now || isLarger(sizeOfGrid(now), this.area) || errorIn(now[0][0])) {
        return this.staysError(
          "Its spill was blocked, or not calculated, when the file was saved.",
        );
      }
      if (!hasRoom(sheet, this.area, size)) return this.fill(contentAt);
    }
    return gridOf(largest([size, this.area]), (r, c) =>
      r < size.rows && c < size.columns ? contentAt(r, c) : {},
    );
  }

  /** What a reader sees before the copy is recalculated. */
  private valueAt(term: Term, row: number, column: number): Stored {
    const value = this.shown[row]?.[column] ?? this.calculator.gridOf(term)?.[row]?.[column];
    return NOT_CALCULATED.includes(errorIn(value) ?? "") ? undefined : value;
  }

  private fill(content: (row: number, column: number) => CellContent): CellContent[][] {
    return gridOf(this.area, (row, column) => ({
      value: this.shown[row][column],
      ...content(row, column),
    }));
  }

  private record(outcome: CallRecord["outcome"], note: string): void {
    const names = callsIn(this.formula.text).map(functionName);
    this.records = (names.length > 0 ? names : ["A defined name"]).map((name) => {
      return { place: this.place, name, outcome, note };
    });
  }

  private staysError(note: string): CellContent[][] {
    this.record("error", note);
    return this.fill(() => ({ formula: REFUSED, value: errorValue(REFUSED) }));
  }

  private keepValues(why: string): CellContent[][] {
    const first = this.shown[0][0];
    if (first === undefined || errorIn(first)) {
      return this.staysError(
        `${why} Nor does the file hold its value: calculate and save it in Excel.`,
      );
    }
    if (this.isCalculatedByHand) {
      return this.staysError(
        `${why} Its value may be out of date: set calculation to automatic, and save it again.`,
      );
    }
    this.record("kept", why);
    this.keepsResult = true;
    const regions = this.calculator.regionsReadBy(this.sheet, this.cell);
    const read = new Map(regions.map((each) => [placeOf(each), each]));
    const unchanged = [...read].map(([place, region]) =>
      this.calls.check(`${place} holds what it did when the value was kept`, this.same(region)),
    );
    return this.fill((row, column) => {
      const value = this.shown[row][column] ?? 0;
      if (typeof value === "object") return { formula: REFUSED };
      const label = cellAddress(this.area.row + row, this.area.column + column);
      const [[formula]] = guarded(this.calls.keep(label, value, why), unchanged);
      return { formula };
    });
  }

  /** A condition that a change of any number in the region, or of any text's length, would break. */
  private same(region: Region): string {
    const range = addressOf(region);
    let [total, squares, letters] = [0, 0, 0];
    eachCell(region, ({ row, column }) => {
      const value = this.calculator.valueAt(region.sheet, row, column);
      if (typeof value === "string") letters += value.length;
      if (typeof value === "number") [total, squares] = [total + value, squares + value ** 2];
    });
    const isNear = (formula: string, value: number, scale: number): string =>
      `ABS(${formula}-${number(value)})<=${number(Number((scale * ROUNDING).toPrecision(2)))}`;
    const sums = [
      isNear(`SUM(${range})`, total, Math.abs(total) + Math.sqrt(squares)),
      isNear(`SUMSQ(${range})`, squares, squares),
      `SUMPRODUCT(ISTEXT(${range})*LEN(${range}))=${letters}`,
    ];
    return `AND(${sums.join(",")})`;
  }
}
