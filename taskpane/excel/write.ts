/** The one writer. A change is made whole, or the workbook is put back as it was. */
import { serialOf } from "../../src/dates";
import { InputError } from "../../src/errors";
import type { Block, WorkbookDescription } from "../../templates/description";
import type { TakenNames } from "../../templates/naming";
import { describeBeside, type Answers, type Template } from "../../templates/template";
import { addCharts } from "./charts";
import { contentSteps, entriesOf, textEntry, type Entries, type Entry } from "./contents";
import { formatSteps } from "./formats";
import { readCells, type Cell } from "./read";
import { run, type Work } from "./run";
import { send, step, type Step } from "./steps";

/** New content for cells of an existing sheet. A null empties its cell; formats stay. */
export interface Replacement extends Block {
  readonly sheet: string;
}

export interface Change {
  /** New sheets and names, or a function that chooses them so that they are free. */
  readonly add?: WorkbookDescription | ((taken: TakenNames) => WorkbookDescription);
  readonly replace?: readonly Replacement[];
}

export interface Outcome {
  readonly addedSheets: readonly string[];
  /** If so, the figures are stale until the user presses F9, and the user must be told. */
  readonly calculatesManually: boolean;
}

type SheetEntries = Entries & { readonly sheet: string };

const NOTHING: WorkbookDescription = { sheets: [], names: [] };

function refuseClashes({ sheets, names }: WorkbookDescription, taken: TakenNames): void {
  const clashing = (added: readonly { name: string }[], existing: readonly string[]): string[] =>
    existing.filter((other) =>
      added.some(({ name }) => name.toLowerCase() === other.toLowerCase()),
    );
  const [clash] = [...clashing(sheets, taken.sheets), ...clashing(names, taken.names)];
  if (clash) throw new InputError(`The workbook already has "${clash}". Rename it and try again.`);
}

/** Settles what to add, and refuses what cannot be done before anything is written. */
function prepare({
  add = NOTHING,
  replace = [],
}: Change): Promise<{ added: WorkbookDescription; calculatesManually: boolean }> {
  return run(async (context) => {
    const { application, workbook } = context;
    const targets = [...new Set(replace.map(({ sheet }) => sheet))].map((name) => ({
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
    if (add !== NOTHING && workbook.protection.protected) {
      throw new InputError(
        "The workbook's structure is protected, so no sheet can be added. " +
          "Turn off Review > Protect Workbook, then try again.",
      );
    }
    const taken = {
      sheets: workbook.worksheets.items.map(({ name }) => name),
      names: workbook.names.items.map(({ name }) => name),
    };
    const added = typeof add === "function" ? add(taken) : add;
    refuseClashes(added, taken);
    return { added, calculatesManually: application.calculationMode === "Manual" };
  });
}

function formerEntry({ value, formula, isError, isSpilledInto }: Cell): Entry {
  if (isSpilledInto) return "";
  return formula ?? (typeof value === "string" && !isError ? textEntry(value) : value);
}

async function readFormer(blocks: readonly SheetEntries[], work: Work): Promise<SheetEntries[]> {
  const places = blocks.map(({ sheet, row, column, cells }) => ({
    sheet,
    area: { row, column, rows: cells.length, columns: cells[0].length },
  }));
  const former = await readCells(places, work);
  return blocks.map((block, index) => ({
    ...block,
    cells: former[index].map((line) => line.map(formerEntry)),
  }));
}

/** No released API tells the date system, so a formula on the first new sheet does. */
async function addSheets(context: Excel.RequestContext, names: readonly string[]): Promise<void> {
  const [first] = names.map((name) => context.workbook.worksheets.add(name));
  const probe = first.getRange("A1");
  probe.formulas = [["=DATE(2000,1,1)"]];
  probe.load("values");
  await context.sync();
  if (probe.values[0][0] !== serialOf(2000, 1, 1)) {
    throw new InputError(
      "This workbook counts dates from 1904, which would put every date four years out. Use a " +
        'new workbook, or turn off "Use 1904 date system" in Excel\'s options.',
    );
  }
  probe.formulas = [[""]];
  probe.numberFormat = [["General"]];
}

function additionSteps({ workbook }: Excel.RequestContext, added: WorkbookDescription): Step[] {
  const { worksheets, names } = workbook;
  const sheets = added.sheets.map((sheet) => [worksheets.getItem(sheet.name), sheet] as const);
  return [
    // Names come before the formulas that use them.
    ...added.names.map(({ name, sheet, range, comment }) =>
      step(4, () => names.add(name, worksheets.getItem(sheet).getRange(range), comment)),
    ),
    ...sheets.flatMap(([sheet, { blocks }]) =>
      blocks.flatMap((block) => contentSteps(sheet, entriesOf(block, null))),
    ),
    ...sheets.flatMap(([sheet, description]) => formatSteps(sheet, description)),
  ];
}

function replacementSteps(context: Excel.RequestContext, blocks: readonly SheetEntries[]): Step[] {
  const { worksheets } = context.workbook;
  return blocks.flatMap((block) => contentSteps(worksheets.getItem(block.sheet), block));
}

/** Deletes those of the sheets and names that exist. */
export function remove({ sheets, names }: WorkbookDescription): Promise<void> {
  return run(async (context) => {
    const items = [
      ...names.map(({ name }) => context.workbook.names.getItemOrNullObject(name)),
      ...sheets.map(({ name }) => context.workbook.worksheets.getItemOrNullObject(name)),
    ];
    await context.sync();
    for (const item of items) if (!item.isNullObject) item.delete();
    await context.sync();
  });
}

/** Excel does not roll back a batch that fails. */
async function undo(added: WorkbookDescription, former: readonly SheetEntries[]): Promise<void> {
  try {
    await run((context) => send(context, replacementSteps(context, former)));
    await remove(added);
  } catch (cause) {
    const sheets = [...added.sheets.map(({ name }) => name), ...former.map(({ sheet }) => sheet)];
    throw new InputError(
      "The change stopped midway and could not be undone. Do not rely on these sheets; close " +
        `the workbook without saving, or mend them: ${[...new Set(sheets)].join(", ")}.`,
      { cause },
    );
  }
}

async function makeChange(change: Change, work: Work): Promise<Outcome> {
  const { signal } = work;
  const replacements = (change.replace ?? [])
    .map((block) => ({ sheet: block.sheet, ...entriesOf(block, "") }))
    .filter(({ cells }) => cells.length > 0);
  const former = await readFormer(replacements, { signal });
  const { added, calculatesManually } = await prepare(change);
  const addedSheets = added.sheets.map(({ name }) => name);
  signal?.throwIfAborted();
  try {
    await run(async (context) => {
      if (addedSheets.length > 0) await addSheets(context, addedSheets);
      const steps = [...additionSteps(context, added), ...replacementSteps(context, replacements)];
      await send(context, steps, work);
      await addCharts(context, added.sheets);
      signal?.throwIfAborted();
      if (addedSheets.length > 0) context.workbook.worksheets.getItem(addedSheets[0]).activate();
      await context.sync();
    });
  } catch (error) {
    await undo(added, former);
    throw error;
  }
  return { addedSheets, calculatesManually };
}

let lastChange: Promise<unknown> = Promise.resolve();

/** Adds sheets and replaces cells as one unit, then shows the first new sheet. */
export function changeWorkbook(change: Change, work: Work = {}): Promise<Outcome> {
  // One at a time: two could choose the same names, and the loser would undo the winner.
  const outcome = lastChange.then(() => makeChange(change, work));
  lastChange = outcome.catch(() => undefined);
  return outcome;
}

export function addTemplate(template: Template, answers: Answers, work?: Work): Promise<Outcome> {
  return changeWorkbook({ add: (taken) => describeBeside(template, answers, taken) }, work);
}
