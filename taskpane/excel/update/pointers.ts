/** Points cells, names and rules at the new sheets, or back at the old. */
import type { NameDescription } from "../../../templates/description";
import type { NameSnapshot } from "../../../templates/snapshot";
import type { UpdatePlan } from "../../../templates/update/plan";
import { absolute, cellAddress, onSheet } from "../../../xlsx/addresses";
import { readCells } from "../read";
import { readNameFormulas } from "../snapshot";
import { step, stepsOn, type Step } from "../steps";
import { among } from "../survey";
import { dependentStep, type PlacedDependent } from "./dependents";

export type NamePointer = NameSnapshot & { readonly comment?: string };

/** The formulas outside the replaced sheets that point into them. */
export interface Pointers {
  readonly cells: UpdatePlan["cellEdits"];
  readonly names: readonly NamePointer[];
  readonly dependents: readonly PlacedDependent[];
  readonly rewrite: (formula: string) => string;
}

export const pointerOf = ({ name, sheet, range, comment }: NameDescription): NamePointer => ({
  name,
  formula: `=${onSheet(sheet, absolute(range))}`,
  comment,
});

/** The same pointers as they are now, to be written again if the swap fails. */
export async function asTheyAre({ cells, names, dependents }: Pointers): Promise<Pointers> {
  const places = cells.map(({ sheet, row, column }) => ({
    sheet,
    area: { row, column, rows: 1, columns: 1 },
  }));
  const found = await readCells(places);
  const keyOf = ({ name, scope = "" }: NameSnapshot): string => `${scope}!${name}`;
  const isRepointed = among(names.map(keyOf));
  return {
    cells: cells.map((cell, index) => ({ ...cell, formula: found[index][0][0].formula ?? "" })),
    names: (await readNameFormulas()).filter((name) => isRepointed(keyOf(name))),
    dependents,
    rewrite: (formula) => formula,
  };
}

/** Those of `former` that have changed since. What Excel refused to change, it would refuse again. */
export async function changedOf(former: Pointers): Promise<Pointers> {
  const now = await asTheyAre(former);
  const hasChanged =
    (present: readonly { formula: string }[]) =>
    ({ formula }: { formula: string }, index: number): boolean =>
      formula !== present[index].formula;
  return {
    ...former,
    cells: former.cells.filter(hasChanged(now.cells)),
    names: former.names.filter(hasChanged(now.names)),
  };
}

export function pointingSteps(context: Excel.RequestContext, pointers: Pointers): Step[] {
  const { workbook } = context;
  const sheetNamed = (name: string): Excel.Worksheet => workbook.worksheets.getItem(name);
  return [
    // Changing a name, unlike deleting it, keeps it in every formula, chart and rule that uses it.
    ...pointers.names.map(({ name, scope, formula }) =>
      step(`the name ${name}`, 3, () => {
        (scope === undefined ? workbook : sheetNamed(scope)).names.getItem(name).formula = formula;
      }),
    ),
    ...pointers.cells.flatMap(({ sheet, row, column, formula }) => {
      const address = cellAddress(row, column);
      const write = (): void => void (sheetNamed(sheet).getRange(address).formulas = [[formula]]);
      return stepsOn(sheet, [step(`the formula of ${address}`, 3, write, formula.length)]);
    }),
    ...pointers.dependents.map((one) => dependentStep(context, one, pointers.rewrite)),
  ];
}
