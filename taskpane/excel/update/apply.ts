/**
 * Puts new sheets in the place of a template's old ones.
 *
 * In Excel a reference follows its sheet through a renaming, and becomes #REF! for good when the sheet
 * is deleted. So the new sheets are first written beside the old, under passing names, which is the
 * long part and touches nothing. Then the two sets swap names, and all that pointed at the old is
 * pointed at the new; that can still be undone. The old sheets are deleted last, so that a reference
 * which was missed shows #REF!, and never a stale figure.
 */
import { InputError } from "../../../src/errors";
import type { Snapshot } from "../../../templates/snapshot";
import type { UpdatePlan } from "../../../templates/update/plan";
import { listing, remove, tabsOf, writeAddition } from "../addition";
import { inTurn, run, stretch, type Work } from "../run";
import { refuseIfChanged } from "../snapshot";
import { send, step, titleOf, type Step } from "../steps";
import { among, namesOf, survey } from "../survey";
import type { Outcome } from "../write";
import { findDependents, type PlacedDependent } from "./dependents";
import { asTheyAre, changedOf, pointerOf, pointingSteps, type Pointers } from "./pointers";
import { passingNames, prepare } from "./prepare";
import { renamed, renamedBy, type Renaming } from "./renamed";
import { arrangingSteps, tabOrder } from "./tabs";

export interface UpdateOutcome extends Outcome {
  /** What the user must look at, each as a sentence. */
  readonly warnings: readonly string[];
}

export interface UpdateWork extends Work {
  /** If given, the update is refused when the workbook no longer has these contents. */
  readonly plannedFrom?: Snapshot;
}

function renamingSteps(
  { workbook }: Excel.RequestContext,
  pairs: readonly (readonly [from: string, to: string])[],
): Step[] {
  return pairs.map(([from, to]) =>
    step(`renaming "${from}"`, 2, () => (workbook.worksheets.getItem(from).name = to)),
  );
}

async function apply(plan: UpdatePlan, work: UpdateWork): Promise<UpdateOutcome> {
  const { replacedSheets, description } = plan;
  const newSheets = namesOf(description.sheets);
  const isOld = among(replacedSheets);
  const present = await survey([], false);
  const ownSheets = present.taken.sheets.filter((name) => !isOld(name));
  const { dependents, unread } = await findDependents(ownSheets, isOld);
  const changed = dependents.map(({ sheet }) => sheet);
  const { taken, calculatesManually } = await prepare(plan, changed, work);

  const avoided = [...taken.sheets, ...newSheets];
  const staged = passingNames(newSheets, "Firedamp new ", avoided);
  const parked = passingNames(replacedSheets, "Firedamp old ", avoided);
  const nameExists = among(taken.names);
  const fresh = description.names.filter(({ name }) => !nameExists(name));
  const kept = description.names.filter(({ name }) => nameExists(name)).map(pointerOf);
  const staging = renamed({ ...description, names: fresh }, staged);
  const hasPlace = (one: PlacedDependent): boolean =>
    one.formulas.every((formula) => !plan.repoint(formula).includes("#REF!"));
  const pointers: Pointers = {
    cells: plan.cellEdits,
    names: [...kept, ...plan.nameEdits],
    dependents: dependents.filter(hasPlace),
    rewrite: plan.repoint,
  };

  let former: Pointers | undefined;
  let skipped: string[];
  let unpointed: string[];
  try {
    const shownName = (name: string): string => newSheets[namesOf(staging.sheets).indexOf(name)];
    skipped = await writeAddition({ description: staging, shownName }, stretch(work, 0, 0.7));
    if (work.plannedFrom) {
      const added = { isSheet: among([...staged.values()]), isName: among(namesOf(fresh)) };
      await refuseIfChanged(work.plannedFrom, added, stretch(work, 0.7, 0.9));
    }
    work.signal?.throwIfAborted();
    former = await asTheyAre(pointers);
    unpointed = await run((context) =>
      send(context, [
        ...renamingSteps(context, [
          ...replacedSheets.map((name) => [name, renamedBy(parked, name)] as const),
          ...newSheets.map((name) => [renamedBy(staged, name), name] as const),
        ]),
        ...pointingSteps(context, pointers),
      ]),
    );
  } catch (error) {
    await undo(plan, parked, staging, former);
    throw error;
  }

  const isKept = among(namesOf(kept));
  const old = {
    sheets: [...parked.values()],
    names: plan.replacedNames.filter((name) => !isKept(name)),
  };
  const warnings = [
    ...dependents
      .filter((one) => !hasPlace(one))
      .map((one) => `Correct ${titleOf(one)}: it used cells that have no place any more.`),
    ...unpointed.map((title) => `Correct ${title}: Excel did not let it follow its cells.`),
    ...unread.map((title) => `Excel did not show Firedamp ${title}. Look there for #REF!.`),
  ];
  // Once a sheet is deleted there is no way back, so from here on a failure only leaves work undone.
  try {
    await remove(old).catch(() => remove(old));
  } catch {
    warnings.push(
      `Excel did not delete the old sheets. Delete those whose names start with "Firedamp old", ` +
        "and do not rely on their figures.",
    );
  }
  const order = tabOrder(taken.sheets, plan);
  const unarranged = await run((context) =>
    send(context, arrangingSteps(context, plan, order, kept)),
  ).catch(() => ["the order of the tabs"]);
  work.onProgress?.(1);
  return {
    addedSheets: tabsOf(description),
    calculatesManually,
    skipped: [...skipped, ...unarranged],
    warnings: [...new Set(warnings)],
  };
}

/** A failed request may have been carried out in part, so this goes by the sheets that it finds. */
async function undo(
  { replacedSheets, description }: UpdatePlan,
  parked: Renaming,
  staging: UpdatePlan["description"],
  former?: Pointers,
): Promise<void> {
  try {
    if (former) {
      const exists = among((await survey([], false)).taken.sheets);
      const renamings = [
        ...description.sheets
          .map(({ name }, index) => [name, staging.sheets[index].name] as const)
          .filter(([, staged]) => !exists(staged)),
        ...replacedSheets
          .map((name) => [renamedBy(parked, name), name] as const)
          .filter(([from]) => exists(from)),
      ];
      await run((context) => send(context, renamingSteps(context, renamings)));
      const changed = await changedOf(former);
      await run((context) => send(context, pointingSteps(context, changed)));
    }
    await remove(listing(staging));
  } catch (cause) {
    throw new InputError(
      former
        ? "The update stopped midway and could not be undone. Do not rely on this workbook: go " +
            "back to the one from before the update."
        : "The update stopped, and your sheets are as they were. Delete those whose names start " +
            'with "Firedamp new", which could not be removed.',
      { cause },
    );
  }
}

/** Applies all of the plan, or leaves the workbook as it was. */
export function applyUpdate(plan: UpdatePlan, work: UpdateWork = {}): Promise<UpdateOutcome> {
  return inTurn(() => apply(plan, work));
}
