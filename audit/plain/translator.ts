/** Writes a term as native formulas: the whole of it, or the formula for one of its cells. */
import { bracketed, NoNativeForm } from "../../functions/native";
import { cellAddress, onSheet, type Area } from "../../xlsx/addresses";
import { largest, sizeOfGrid, type Calculator, type Size } from "../formulas/calculator";
import { isRegular, maySpread, takesWhole } from "../formulas/excelFunctions";
import { subterms, unnamed, type Call, type Operation, type Term } from "../formulas/terms";
import { printConstant, printOperation, printValue } from "./print";

export interface ConvertedCall {
  readonly formulas: readonly (readonly string[])[];
  /** Lays the formulas out on the working sheet, once. */
  readonly reference: () => string;
}

const SINGLE: Size = { rows: 1, columns: 1 };
export const isSingle = (size: Size | undefined): boolean => size?.rows === 1 && size.columns === 1;

export class Translator {
  private readonly sizes = new WeakMap<Term, Size | undefined>();

  constructor(
    private readonly calculator: Calculator,
    private readonly converted: (call: Call) => ConvertedCall,
  ) {}

  /** Undefined where only calculating the workbook would tell, as for FILTER. */
  size(term: Term | null): Size | undefined {
    if (!term) return SINGLE;
    if (term.kind === "reference") return term.region;
    if (!this.sizes.has(term)) this.sizes.set(term, this.measure(term));
    return this.sizes.get(term);
  }

  whole(term: Term | null): string {
    if (!term) return "";
    if (term.kind === "constant") return printConstant(term.cells);
    if ("text" in term) return term.text;
    if (term.kind === "call") {
      const { formulas, reference } = this.converted(term);
      return isSingle(this.size(term)) ? formulas[0][0] : reference();
    }
    const picked = isSingle(this.size(term)) && this.picked(term);
    if (picked) return this.cell(term.operands[0], picked.row, picked.column);
    // LibreOffice's INDEX takes a cell, but not one computed value.
    const texts = term.operands.map((operand, index) =>
      term.name === "INDEX" && index === 0 && operand?.kind === "call"
        ? this.converted(operand).reference()
        : this.whole(operand),
    );
    return printOperation(term, texts);
  }

  /** A single row or column repeats, as Excel repeats it beside a larger operand. */
  cell(term: Term | null, atRow: number, atColumn: number): string {
    const size = this.size(term);
    if (!size) throw new NoNativeForm("the size of one of its arrays depends on the data");
    if (!term || (isSingle(size) && term.kind !== "operation")) return this.whole(term);
    const [row, column] = [size.rows === 1 ? 0 : atRow, size.columns === 1 ? 0 : atColumn];
    if (row >= size.rows || column >= size.columns) return "#N/A";
    const inner = unnamed(term);
    if (inner.kind === "constant") return printValue(inner.cells[row][column]);
    if (inner.kind === "call") return this.converted(inner).formulas[row][column];
    if (inner.kind === "operation") return this.operationCell(inner, row, column);
    if (inner.kind === "foreign") return inner.text;
    const { sheet, row: top, column: left } = inner.region;
    return onSheet(sheet.name, cellAddress(top + row, left + column));
  }

  /** As `cell`, for the cells of a spill: IF(ready, spill, "wait") shows "wait" only once. */
  spilled(term: Term | null, row: number, column: number): string {
    if (row + column === 0) return this.cell(term, 0, 0);
    if (term?.kind === "operation" && term.name === "IF" && isSingle(this.size(term.operands[0]))) {
      const [condition, ...branches] = term.operands;
      const texts = branches.map((branch) => this.spilled(branch, row, column));
      return printOperation(term, [this.cell(condition, 0, 0), ...texts]);
    }
    const { rows, columns } = this.size(term) ?? SINGLE;
    return row < rows && column < columns ? this.cell(term, row, column) : '""';
  }

  /** The term with each call of one result in a cell of the working sheet, which shortens it. */
  withCallsLaidOut(term: Term): Term {
    if (term.kind === "call" && isSingle(this.size(term))) {
      return { kind: "foreign", text: this.converted(term).reference(), isSingle: true };
    }
    if (term.kind !== "operation") return term;
    return { ...term, operands: term.operands.map((each) => each && this.withCallsLaidOut(each)) };
  }

  /** Its `cell` formulas work on arrays in a way that Excel 2016 does only in an array formula. */
  needsArray(term: Term | null): boolean {
    if (term?.kind !== "operation") return false;
    const isPlainArithmetic = (operand: Term): boolean =>
      subterms(operand).every((part) => part.kind !== "operation" || !part.callee);
    return term.operands.some((operand, index) => {
      const isArray = operand?.kind === "operation" && !isSingle(this.size(operand));
      if (!isArray || !takesWhole(term, index) || this.calculator.regionOf(operand)) {
        return this.needsArray(operand);
      }
      return term.name !== "SUMPRODUCT" || !isPlainArithmetic(operand);
    });
  }

  private operationCell(operation: Operation, row: number, column: number): string {
    const { name, operands } = operation;
    const picked = this.picked(operation);
    if (picked) return this.cell(operands[0], picked.row + row, picked.column + column);
    if (name === "TRANSPOSE") return this.cell(operands[0], column, row);
    if (isRegular(operation)) {
      const texts = operands.map((operand, index) =>
        takesWhole(operation, index) ? this.whole(operand) : this.cell(operand, row, column),
      );
      return printOperation(operation, texts);
    }
    const whole = this.whole(operation);
    return isSingle(this.size(operation))
      ? whole
      : `INDEX(${bracketed(whole)},${row + 1},${column + 1})`;
  }

  /** The fixed part of a computed array that the operation picks, which needs no INDEX. */
  private picked(operation: Operation): Area | undefined {
    const [array, ...selectors] = operation.operands;
    if (!["INDEX", "SINGLE"].includes(operation.name)) return undefined;
    const size = this.size(array);
    if (!size) return undefined;
    if (operation.name === "SINGLE") return { row: 0, column: 0, ...SINGLE };
    const isFixed = selectors.every((selector) => !selector || selector.kind === "constant");
    if (!isFixed || this.calculator.regionOf(array)) return undefined;
    return this.calculator.indexed(operation, size);
  }

  private measure(term: Exclude<Term, { kind: "reference" }>): Size | undefined {
    switch (term.kind) {
      case "constant":
        return sizeOfGrid(term.cells);
      case "named":
        return this.size(term.term);
      case "foreign":
        return term.isSingle ? SINGLE : undefined;
      case "call":
        return sizeOfGrid(this.converted(term).formulas);
      case "operation":
        return this.measureOperation(term);
    }
  }

  private measureOperation(operation: Operation): Size | undefined {
    const { name, operands } = operation;
    const sizes = operands.map((operand) => this.size(operand));
    const [first, ...others] = sizes;
    if (isRegular(operation)) {
      const spread = sizes.filter((_, index) => !takesWhole(operation, index));
      return spread.every((size) => size !== undefined) ? largest(spread) : undefined;
    }
    const isVector = (size: Size | undefined): boolean => size?.rows === 1 || size?.columns === 1;
    if (name === "TRANSPOSE") return first && { rows: first.columns, columns: first.rows };
    if (name === "XLOOKUP") return isVector(others[1]) ? first : undefined;
    if (name === "INDEX" && others.every(isSingle)) {
      const picks = operands
        .slice(1, 3)
        .filter((pick) => pick && this.calculator.single(pick) !== 0);
      if (picks.length === 2 || (operands.length === 2 && picks.length === 1 && isVector(first))) {
        return SINGLE;
      }
      return first && this.calculator.indexed(operation, first);
    }
    const isScalar = name === "OFFSET" ? operands.length === 3 : !maySpread(operation);
    return isScalar && sizes.every(isSingle) ? SINGLE : this.calculator.regionOf(operation);
  }
}
