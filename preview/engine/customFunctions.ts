/** The `CustomFunctions` global, and Excel's rules for a call to an add-in's function. */
import { cellAddress, onSheet } from "../../xlsx/addresses";
import { SHEET_ROWS } from "../workbook/areas";
import type { Formula } from "../workbook/sheet";
import { ErrorValue, type Value } from "../workbook/values";
import type { Calculation } from "./calculation";

export interface FunctionMetadata {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly parameters: readonly {
    readonly name: string;
    readonly description: string;
    readonly dimensionality?: string;
    readonly optional?: boolean;
  }[];
  readonly result: { readonly dimensionality?: string };
  readonly options?: { readonly requiresAddress?: boolean };
}

/** The content of functions.json. */
export interface Metadata {
  readonly functions: readonly FunctionMetadata[];
}

export interface Call {
  readonly name: string;
  readonly address: string;
  /** In all its arguments. */
  readonly cells: number;
}

/** Excel on the web's limit on one request or response. */
export const MAX_PAYLOAD_BYTES = 5_000_000;

type Implementation = (...args: unknown[]) => unknown;
type Arguments = readonly (Value[][] | null)[];

const ErrorCode = {
  divisionByZero: "#DIV/0!",
  invalidName: "#NAME?",
  invalidNumber: "#NUM!",
  invalidReference: "#REF!",
  invalidValue: "#VALUE!",
  notAvailable: "#N/A",
  nullReference: "#NULL!",
};

class FunctionError {
  constructor(
    readonly code: string,
    readonly message?: string,
  ) {}
}

/** What a functions.js registers itself with. */
export class FunctionRuntime {
  readonly implementations = new Map<string, Implementation>();
  /** What a blank cell arrives as: 0 in Excel for Windows and Mac, null on the web. */
  blank: 0 | null = 0;
  readonly CustomFunctions = {
    Error: FunctionError,
    ErrorCode,
    associate: (id: string, implementation: Implementation): void => {
      this.implementations.set(id, implementation);
    },
  };
}

function asArgument(value: Value, blank: unknown): unknown {
  return value instanceof ErrorValue ? { type: "Error", basicValue: value.code } : (value ?? blank);
}

function asResult(cell: unknown): Value {
  if (typeof cell === "string" || typeof cell === "boolean") return cell;
  if (!(cell instanceof FunctionError)) return Number.isFinite(cell) ? (cell as number) : 0;
  const keepsMessage = [ErrorCode.invalidValue, ErrorCode.notAvailable].includes(cell.code);
  return new ErrorValue(cell.code, keepsMessage ? cell.message : "");
}

const cellsIn = (grid: Value[][] | null): number => (grid ? grid.length * grid[0].length : 0);

/** Why the arguments do not fit the function's parameters. */
function misfit({ name, parameters }: FunctionMetadata, args: Arguments): string | undefined {
  const least = parameters.filter(({ optional }) => !optional).length;
  if (args.length < least) return `${name} needs ${parameters[args.length].name}.`;
  if (args.length > parameters.length) return `${name} has too many arguments.`;
  const overfilled = parameters.find(
    ({ dimensionality }, index) => dimensionality !== "matrix" && cellsIn(args[index]) > 1,
  );
  return overfilled && `${overfilled.name}: give one value, not a range.`;
}

function invoke(
  entry: FunctionMetadata,
  implementation: Implementation,
  args: Arguments,
  address: string,
  blank: unknown,
): Value[][] {
  const problem = misfit(entry, args);
  if (problem) return [[new ErrorValue("#VALUE!", problem)]];
  const passed = entry.parameters.map(({ dimensionality }, index) => {
    const grid = args[index]?.map((row) => row.map((value) => asArgument(value, blank)));
    return (dimensionality === "matrix" ? grid : grid?.[0][0]) ?? null;
  });
  const hasWholeColumn = args.some((grid) => grid?.length === SHEET_ROWS);
  if (hasWholeColumn || JSON.stringify(passed).length > MAX_PAYLOAD_BYTES) {
    return [[new ErrorValue("#CALC!", "The ranges are too large. Select only the filled rows.")]];
  }
  try {
    const result = implementation(...passed, entry.options?.requiresAddress ? { address } : {});
    if (Array.isArray(result) !== (entry.result.dimensionality === "matrix")) {
      return [
        [new ErrorValue("#VALUE!", `${entry.name} returned another shape than it declares.`)],
      ];
    }
    return ((Array.isArray(result) ? result : [[result]]) as unknown[][]).map((row) =>
      row.map(asResult),
    );
  } catch (error) {
    return [[error instanceof FunctionError ? asResult(error) : new ErrorValue("#VALUE!")]];
  }
}

/** Lets formulas call the add-in's functions, and tells `onCall` of each call. */
export function defineFunctions(
  calculation: Calculation,
  { functions }: Metadata,
  runtime: FunctionRuntime,
  onCall?: (call: Call) => void,
): void {
  for (const entry of functions) {
    calculation.define(entry.name, (args) => {
      const { sheet, row, column } = calculation.current as Formula;
      const address = onSheet(sheet.name, cellAddress(row, column));
      const implementation = runtime.implementations.get(entry.id);
      if (!implementation) return [[new ErrorValue("#NAME?", "The add-in has not loaded.")]];
      const cells = args.reduce((sum, grid) => sum + cellsIn(grid), 0);
      onCall?.({ name: entry.name, address, cells });
      return invoke(entry, implementation, args, address, runtime.blank);
    });
  }
}
