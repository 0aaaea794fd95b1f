/** Spares the engine the rows of a table that are like the row before, as empty ones are. */
import { eachCell } from "../workbook/areas";
import type { Value } from "../workbook/values";
import type { Place } from "../workbook/workbook";
import type { Pattern } from "./pattern";

/** These depend on the values that they are given, and not on where those stand. */
const BY_VALUE =
  /^(IF|IFERROR|AND|OR|NOT|N|ABS|ROUND|MIN|MAX|SUM|COUNT(A|BLANK)?|IS(NUMBER|TEXT|BLANK|ERROR))$/;
const MAX_CELLS = 32;

/** Undefined if they are too many to compare. */
function valuesIn(reads: readonly Place[]): Value[] | undefined {
  const values: Value[] = [];
  for (const { sheet, area } of reads) {
    if (area.rows * area.columns > MAX_CELLS) return undefined;
    values.push(area.rows, area.columns);
    eachCell(area, (row, column) => values.push(sheet.cell(row, column)?.value ?? null));
  }
  return values;
}

export class Repeats {
  /** Null for a pattern that cannot be spared. */
  private readonly last = new WeakMap<Pattern, { inputs: Value[]; result: Value[][] } | null>();

  resultOf(pattern: Pattern, reads: readonly Place[], evaluate: () => Value[][]): Value[][] {
    const last = this.last.get(pattern);
    const isByValue = (): boolean =>
      pattern.calls.every((name) => BY_VALUE.test(name)) && !/@|:sheet_/.test(pattern.text);
    const inputs = last === null || (!last && !isByValue()) ? undefined : valuesIn(reads);
    if (last && inputs?.every((value, index) => value === last.inputs[index])) return last.result;
    const result = evaluate();
    this.last.set(pattern, inputs ? { inputs, result } : null);
    return result;
  }
}
