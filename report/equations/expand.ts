/** An add-in call as the arithmetic that it stands for, by the form that the verifier's copy uses. */
import { NoNativeForm, type Input, type Working } from "../../functions/native/form";
import { NATIVE_FORMS } from "../../functions/native/forms";
import { areaAddress, onSheet, type Area } from "../../xlsx/addresses";
import type { Stored } from "../../xlsx/values";

/** Cells, or any other argument as its formula. */
export type Argument =
  | {
      readonly sheet: string;
      readonly area: Area;
      readonly valueAt: (row: number, column: number) => Stored;
    }
  | { readonly formula: string; readonly constant?: Stored };

/** A form that needs steps on a sheet is too long for one equation. */
const NO_WORKING = new Proxy({} as Working, {
  get: (_, step) => () => {
    if (!["expectNumbers", "describeResult"].includes(String(step)))
      throw new NoNativeForm("it needs a sheet of working");
  },
});

function inputOf(argument: Argument | undefined): Input {
  const shared = {
    name: "",
    omitted: !argument,
    working: NO_WORKING,
    mayTurnBlank: () => false,
    captions: () => undefined,
  };
  if (argument && "area" in argument) {
    const { sheet, area, valueAt } = argument;
    const within = (part: Area): Area => ({
      ...part,
      row: area.row + part.row,
      column: area.column + part.column,
    });
    return {
      ...shared,
      rows: area.rows,
      columns: area.columns,
      isLiteral: false,
      reference: onSheet(sheet, areaAddress(area)),
      cell: (row, column) =>
        onSheet(sheet, areaAddress(within({ row, column, rows: 1, columns: 1 }))),
      stored: (row, column) => valueAt(area.row + row, area.column + column),
      part: (part) => inputOf({ ...argument, area: within(part) }),
    };
  }
  const reference = `(${argument?.formula ?? 0})`;
  return {
    ...shared,
    rows: 1,
    columns: 1,
    isLiteral: argument?.constant !== undefined,
    reference,
    cell: () => reference,
    stored: () => argument?.constant ?? 0,
    part: () => inputOf(argument),
  };
}

/** Undefined unless the call is one formula with one result. */
export function expanded(id: string, given: readonly (Argument | undefined)[]): string | undefined {
  const form = NATIVE_FORMS[id];
  const { parameters = [] } = FUNCTION_CATALOGUE.find((entry) => entry.id === id) ?? {};
  const inputs = parameters.map((_, index) => inputOf(given[index]));
  try {
    const formulas = [form?.(inputs, NO_WORKING) ?? []].flat(2);
    return formulas.length === 1 ? formulas[0] : undefined;
  } catch (error) {
    if (error instanceof NoNativeForm) return undefined;
    throw error;
  }
}
