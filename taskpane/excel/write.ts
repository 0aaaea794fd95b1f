/** Adds sheets and replaces cells. A change is made whole, or the workbook is put back as it was. */
import { InputError } from "../../src/errors";
import type { Block, WorkbookDescription } from "../../templates/description";
import type { TakenNames } from "../../templates/naming";
import { describeBeside, type Answers, type Template } from "../../templates/template";
import { listing, remove, tabsOf, writeAddition } from "./addition";
import { contentSteps, entriesOf, textEntry, type Entries, type Entry } from "./contents";
import { probeHost } from "./probe";
import { readCells, type Cell } from "./read";
import { inTurn, run, type Work } from "./run";
import { send, stepsOn, type Step } from "./steps";
import { namesOf, refuseClashes, survey } from "./survey";

/** New content for cells of an existing sheet. A null empties its cell; formats stay. */
export interface Replacement extends Block {
  readonly sheet: string;
}

export interface Change {
  /** New sheets and names, or a function that chooses them so that they are free. */
  readonly add?: WorkbookDescription | ((taken: TakenNames) => WorkbookDescription);
  readonly replace?: readonly Replacement[];
  /** It is written even where the functions do not work, in order to report just that. */
  readonly isDiagnostic?: boolean;
}

export interface Outcome {
  /** Without the hidden ones. */
  readonly addedSheets: readonly string[];
  /** If so, the figures are stale until the user presses F9, and the user must be told. */
  readonly calculatesManually: boolean;
  /** The cosmetics that Excel refused, such as `the page zoom on "Summary"`. */
  readonly skipped: readonly string[];
}

type SheetEntries = Entries & { readonly sheet: string };

const NOTHING: WorkbookDescription = { sheets: [], names: [] };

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

function replacementSteps(context: Excel.RequestContext, blocks: readonly SheetEntries[]): Step[] {
  const { worksheets } = context.workbook;
  return blocks.flatMap((block) =>
    stepsOn(block.sheet, contentSteps(worksheets.getItem(block.sheet), block)),
  );
}

/** Excel does not roll back a batch that fails. */
async function undo(added: WorkbookDescription, former: readonly SheetEntries[]): Promise<void> {
  try {
    await run((context) => send(context, replacementSteps(context, former)));
    await remove(listing(added));
  } catch (cause) {
    const sheets = [...namesOf(added.sheets), ...former.map(({ sheet }) => sheet)];
    throw new InputError(
      "The change stopped midway and could not be undone. Do not rely on these sheets; close " +
        `the workbook without saving, or correct them: ${[...new Set(sheets)].join(", ")}.`,
      { cause },
    );
  }
}

async function makeChange(change: Change, work: Work): Promise<Outcome> {
  const { add = NOTHING, replace = [], isDiagnostic } = change;
  const { signal } = work;
  const replacements = replace
    .map((block) => ({ sheet: block.sheet, ...entriesOf(block, "") }))
    .filter(({ cells }) => cells.length > 0);
  const found = await survey(
    replace.map(({ sheet }) => sheet),
    add !== NOTHING,
  );
  const description = typeof add === "function" ? add(found.taken) : add;
  refuseClashes(description, found.taken);
  const addedSheets = tabsOf(description);
  if (addedSheets.length > 0 && !isDiagnostic) await probeHost(found, work);
  const former = await readFormer(replacements, { signal });
  signal?.throwIfAborted();
  try {
    const skipped = await writeAddition(
      {
        description,
        front: addedSheets[0],
        otherSteps: (context) => replacementSteps(context, replacements),
      },
      work,
    );
    return { addedSheets, calculatesManually: found.calculatesManually, skipped };
  } catch (error) {
    await undo(description, former);
    throw error;
  }
}

/** Adds sheets and replaces cells as one unit, then shows the first new sheet. */
export function changeWorkbook(change: Change, work: Work = {}): Promise<Outcome> {
  return inTurn(() => makeChange(change, work));
}

export function addTemplate(template: Template, answers: Answers, work?: Work): Promise<Outcome> {
  return changeWorkbook({ add: (taken) => describeBeside(template, answers, taken) }, work);
}
