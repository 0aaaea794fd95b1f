/** What a change must know of the workbook, and what it refuses before anything is written. */
import { InputError } from "../../src/errors";
import type { WorkbookDescription } from "../../templates/description";
import type { TakenNames } from "../../templates/naming";
import { run } from "./run";

export interface Survey {
  /** The sheets are in the order of their tabs. */
  readonly taken: TakenNames;
  readonly calculatesManually: boolean;
}

export const namesOf = (items: readonly { name: string }[]): string[] =>
  items.map(({ name }) => name);

/** Excel takes the names of sheets and ranges in any letter case. */
export function among(names: readonly string[]): (name: string) => boolean {
  const lowered = new Set(names.map((name) => name.toLowerCase()));
  return (name) => lowered.has(name.toLowerCase());
}

export function freeName(taken: readonly string[], numbered: (number: number) => string): string {
  const isTaken = among(taken);
  let number = 1;
  while (isTaken(numbered(number))) number++;
  return numbered(number);
}

export function refuseClashes({ sheets, names }: WorkbookDescription, taken: TakenNames): void {
  const clash =
    taken.sheets.find(among(namesOf(sheets))) ?? taken.names.find(among(namesOf(names)));
  if (clash) throw new InputError(`The workbook already has "${clash}". Rename it and try again.`);
}

/** Refuses if any of `changedSheets` is protected, or the structure where sheets are added. */
export function survey(changedSheets: readonly string[], addsSheets: boolean): Promise<Survey> {
  return run(async (context) => {
    const { application, workbook } = context;
    const targets = [...new Set(changedSheets)].map((name) => ({
      name,
      protection: workbook.worksheets.getItem(name).protection,
    }));
    for (const { protection } of [workbook, ...targets]) protection.load("protected");
    workbook.worksheets.load("items/name");
    workbook.names.load("items/name");
    application.load("calculationMode");
    await context.sync();

    const locked = targets.find(({ protection }) => protection.protected);
    if (locked) {
      throw new InputError(
        `The sheet "${locked.name}" is protected. Choose Review > Unprotect Sheet, then try again.`,
      );
    }
    if (addsSheets && workbook.protection.protected) {
      throw new InputError(
        "The workbook's structure is protected, so no sheet can be added. " +
          "Turn off Review > Protect Workbook, then try again.",
      );
    }
    const taken = {
      sheets: namesOf(workbook.worksheets.items),
      names: namesOf(workbook.names.items),
    };
    return { taken, calculatesManually: application.calculationMode === "Manual" };
  });
}
