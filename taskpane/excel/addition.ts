/** Writes new sheets and names, and removes them again. */
import type { WorkbookDescription } from "../../templates/description";
import type { TakenNames } from "../../templates/naming";
import { addChart } from "./charts";
import { contentSteps, entriesOf } from "./contents";
import { formatSteps } from "./formats";
import { run, type Work } from "./run";
import { cosmetic, send, step, stepsOn, titleOf, type Step } from "./steps";
import { namesOf } from "./survey";

export interface Addition {
  readonly description: WorkbookDescription;
  /** Changes to other sheets, which go with the new cells. */
  readonly otherSteps?: (context: Excel.RequestContext) => Step[];
  /** Cells and names alone, for sheets that nobody will look at. */
  readonly isBare?: boolean;
  /** The sheet to bring to the front. */
  readonly front?: string;
  /** What messages call a sheet that is written under a passing name. */
  readonly shownName?: (sheet: string) => string;
}

/** Gives the title of each cosmetic that Excel refused. After a failure, the caller cleans up. */
export function writeAddition(addition: Addition, work: Work): Promise<string[]> {
  const { description, otherSteps, isBare, front, shownName = (name) => name } = addition;
  return run(async (context) => {
    const { worksheets, names } = context.workbook;
    const creation = description.sheets.map(({ name }) =>
      step(`the new sheet "${shownName(name)}"`, 1, () => worksheets.add(name)),
    );
    await send(context, creation, { signal: work.signal });

    const sheets = description.sheets.map((described) => ({
      described,
      sheet: worksheets.getItem(described.name),
      shown: shownName(described.name),
    }));
    const dressed = isBare ? [] : sheets;
    const steps = [
      // Names come before the formulas that use them.
      ...description.names.map(({ name, sheet, range, comment }) =>
        step(`the name ${name}`, 4, () =>
          names.add(name, worksheets.getItem(sheet).getRange(range), comment),
        ),
      ),
      ...sheets.flatMap(({ sheet, shown, described }) =>
        described.blocks.flatMap((one) =>
          stepsOn(shown, contentSteps(sheet, entriesOf(one, null))),
        ),
      ),
      ...(otherSteps?.(context) ?? []),
      ...dressed.flatMap(({ sheet, shown, described }) => [
        ...stepsOn(shown, formatSteps(sheet, described)),
        ...(described.hidden
          ? [cosmetic(`hiding "${shown}"`, 1, () => (sheet.visibility = "Hidden"))]
          : []),
      ]),
      ...(front === undefined ? [] : [showStep(context, front)]),
    ];
    const skipped = await send(context, steps, work);
    for (const { sheet, shown, described } of dressed) {
      for (const chart of described.charts) {
        if (await addChart(context, sheet, chart)) continue;
        skipped.push(titleOf({ what: `the chart "${chart.title}"`, sheet: shown }));
      }
    }
    work.signal?.throwIfAborted();
    return skipped;
  });
}

/** The names of the sheets that get a tab. */
export const tabsOf = ({ sheets }: WorkbookDescription): string[] =>
  namesOf(sheets.filter(({ hidden }) => !hidden));

export const listing = ({ sheets, names }: WorkbookDescription): TakenNames => ({
  sheets: namesOf(sheets),
  names: namesOf(names),
});

/** Deletes those of the sheets and names that exist. */
export function remove({ sheets, names }: TakenNames): Promise<void> {
  return run(async (context) => {
    const items = [
      ...names.map((name) => context.workbook.names.getItemOrNullObject(name)),
      ...sheets.map((name) => context.workbook.worksheets.getItemOrNullObject(name)),
    ];
    await context.sync();
    for (const item of items) if (!item.isNullObject) item.delete();
    await context.sync();
  });
}

/** Removes the sheets and names that `use` makes, even if it or the first removal fails. */
export async function withScratch<T>(scratch: TakenNames, use: () => Promise<T>): Promise<T> {
  try {
    const result = await use();
    await remove(scratch);
    return result;
  } catch (error) {
    await remove(scratch);
    throw error;
  }
}

/** Which sheet is in front changes nothing, so a refusal is let pass. */
export function showStep({ workbook }: Excel.RequestContext, sheet: string): Step {
  return cosmetic(`showing "${sheet}"`, 2, () => workbook.worksheets.getItem(sheet).activate());
}
