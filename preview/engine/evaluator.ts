/** Univer's parser, interpreter and function library, reading the cells of our workbook. */
import { CellValueType, Univer, type ICellData, type Nullable } from "@univerjs/core";
import {
  ALL_IMPLEMENTED_FUNCTIONS,
  ArrayValueObject,
  AstTreeBuilder,
  BaseFunction,
  BooleanValueObject,
  ErrorValueObject,
  IFormulaCurrentConfigService,
  IFormulaRuntimeService,
  IFunctionService,
  Interpreter,
  LexerNode,
  LexerTreeBuilder,
  NumberValueObject,
  StringValueObject,
  UniverFormulaEnginePlugin,
} from "@univerjs/engine-formula";
import type {
  BaseAstNode,
  BaseReferenceObject,
  BaseValueObject,
  ErrorType,
  ISheetData,
} from "@univerjs/engine-formula";
import { SHEET_COLUMNS, SHEET_ROWS } from "../workbook/areas";
import type { Formula, Sheet } from "../workbook/sheet";
import { ErrorValue, type Value } from "../workbook/values";
import { compare } from "./comparison";
import type { Pattern } from "./pattern";

/** A function of our own. An omitted argument is null; any other is a grid, of one cell or more. */
export type Callee = (args: (Value[][] | null)[]) => Value[][];

const UNIT = "workbook";
const SIZE = { rowCount: SHEET_ROWS, columnCount: SHEET_COLUMNS };

export function cellData(value: Value): ICellData | undefined {
  if (value === null) return undefined;
  if (typeof value === "number") return { v: value, t: CellValueType.NUMBER };
  if (typeof value === "boolean") return { v: Number(value), t: CellValueType.BOOLEAN };
  if (value instanceof ErrorValue) return { v: value.code, t: CellValueType.STRING };
  return { v: value, t: value[0] === "#" ? CellValueType.FORCE_STRING : CellValueType.STRING };
}

function fromUniver(object: Nullable<BaseValueObject>): Value {
  if (!object || object.isNull()) return null;
  if (object.isArray()) return gridOf(object)[0][0];
  if (!(object instanceof ErrorValueObject)) return object.getValue();
  return new ErrorValue(object.getErrorType(), object.getErrorContent());
}

function gridOf(object: BaseValueObject): Value[][] {
  if (!(object instanceof ArrayValueObject)) return [[fromUniver(object)]];
  const columns = Array.from({ length: object.getColumnCount() }, (_, column) => column);
  return Array.from({ length: object.getRowCount() }, (_, row) =>
    columns.map((column) => fromUniver(object.get(row, column))),
  );
}

function toUniver(value: Value): BaseValueObject {
  if (typeof value === "string") return StringValueObject.create(value);
  if (typeof value === "boolean") return BooleanValueObject.create(value);
  if (value instanceof ErrorValue) {
    return ErrorValueObject.create(value.code as ErrorType, value.message);
  }
  return NumberValueObject.create(value ?? 0);
}

function fromGrid(grid: Value[][]): BaseValueObject {
  if (grid.length * grid[0].length === 1) return toUniver(grid[0][0]);
  return ArrayValueObject.create({
    calculateValueList: grid.map((row) => row.map(toUniver)),
    rowCount: grid.length,
    columnCount: grid[0].length,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  });
}

class OwnFunction extends BaseFunction {
  constructor(
    name: string,
    private readonly callee: Callee,
  ) {
    super(name);
  }

  override calculate(...args: BaseValueObject[]): BaseValueObject {
    // A reference to an empty cell comes as an array, so a bare null is an omitted argument.
    const grid = this.callee(args.map((arg) => (arg.isNull() ? null : gridOf(arg))));
    return fromGrid(grid);
  }
}

class Comparison extends BaseFunction {
  private operator = "=";

  setCompareType(operator: string): void {
    this.operator = operator;
  }

  override calculate(left: BaseValueObject, right: BaseValueObject): BaseValueObject {
    return fromGrid(compare(this.operator, gridOf(left), gridOf(right)));
  }
}

export class Evaluator {
  private readonly injector;
  private readonly runtime;
  private readonly interpreter;
  private readonly trees = new WeakMap<Pattern, BaseAstNode | null>();

  constructor() {
    this.injector = new Univer().__getInjector();
    this.injector.createInstance(UniverFormulaEnginePlugin, {}).onStarting();
    this.injector
      .get(IFunctionService)
      .registerExecutors(
        ...ALL_IMPLEMENTED_FUNCTIONS.map(([Builtin, name]) => new Builtin(name)),
        new Comparison("COMPARE"),
      );
    this.runtime = this.injector.get(IFormulaRuntimeService);
    // Its cache of ranges would not see the results that we write between two formulas.
    this.runtime.getCalculationCache = () => undefined;
    this.injector.get(IFormulaCurrentConfigService).getSheetRowColumnCount = () => SIZE;
    this.interpreter = this.injector.get(Interpreter);
    // Univer cuts a range that IF returns down to one cell, as Excel did before it could spill.
    Object.assign(this.interpreter, { _preserveLazyIfSelectedReferenceArray: () => true });
  }

  define(name: string, callee: Callee): void {
    this.injector.get(IFunctionService).registerExecutors(new OwnFunction(name, callee));
  }

  knows(name: string): boolean {
    return /^(LET|LAMBDA)$/.test(name) || this.injector.get(IFunctionService).hasExecutor(name);
  }

  useSheets(sheets: readonly Sheet[]): void {
    const entries = sheets.map((sheet) => {
      const getValue = (row: number, column: number): ICellData | undefined => {
        const value = sheet.cell(row, column)?.value ?? null;
        // Univer takes an empty text for a blank unless a formula gave it.
        return value === "" ? { ...cellData(value), f: '=""' } : cellData(value);
      };
      return [sheet.id, { cellData: { getValue }, rowData: {}, columnData: {}, ...SIZE }];
    });
    const data = this.injector.get(IFormulaCurrentConfigService);
    data.registerUnitData({ [UNIT]: Object.fromEntries(entries) as ISheetData });
    data.registerSheetNameMap({ [UNIT]: Object.fromEntries(sheets.map(({ id }) => [id, id])) });
  }

  evaluate(pattern: Pattern, { sheet, row, column }: Formula): Value[][] {
    this.runtime.setCurrent(row, column, SHEET_ROWS, SHEET_COLUMNS, sheet.id, UNIT);
    const node = this.tree(pattern);
    if (!node) return [[new ErrorValue("#NAME?", "The preview cannot read this formula.")]];
    const result = this.interpreter.execute({
      node,
      refOffsetX: column - pattern.origin.column,
      refOffsetY: row - pattern.origin.row,
    });
    node.resetCalculationState();
    return gridOf(
      result.isReferenceObject()
        ? (result as BaseReferenceObject).toArrayValueObject()
        : (result as BaseValueObject),
    );
  }

  private tree(pattern: Pattern): BaseAstNode | null | undefined {
    if (!this.trees.has(pattern)) {
      const lexed = this.injector.get(LexerTreeBuilder).treeBuilder(pattern.text);
      const tree = lexed instanceof LexerNode && this.injector.get(AstTreeBuilder).parse(lexed);
      this.trees.set(pattern, tree || null);
    }
    return this.trees.get(pattern);
  }
}
