/** Calculates an update's sheets in a copy beside the old ones, and removes it again. */
import { InputError } from "../../../src/errors";
import type { UpdatePlan } from "../../../templates/update/plan";
import { listing, withScratch, writeAddition } from "../addition";
import { whenCalculated } from "../calculation";
import { readNames } from "../names";
import type { CellValue } from "../read";
import { inTurn, stretch, type Work } from "../run";
import { freeName, namesOf } from "../survey";
import { passingNames, prepare } from "./prepare";
import { renamed } from "./renamed";

type Values = Map<string, CellValue[][]>;

async function tryOut(plan: UpdatePlan, wanted: readonly string[], work: Work): Promise<Values> {
  const { sheets, names } = plan.description;
  const { taken, calculatesManually } = await prepare(plan, [], work);
  if (calculatesManually) {
    throw new InputError(
      "Calculation is set to manual, so the claims cannot be compared. Choose Formulas > " +
        "Calculation Options > Automatic, then try again.",
    );
  }
  const endings = taken.names.map((name) => name.slice(name.lastIndexOf("_")));
  const suffix = freeName(endings, (number) => `_trial${number}`);
  const description = renamed(
    plan.description,
    passingNames(namesOf(sheets), "Firedamp trial ", taken.sheets),
    new Map(names.map(({ name }) => [name.toLowerCase(), name + suffix])),
  );
  const shownName = (name: string): string =>
    sheets[namesOf(description.sheets).indexOf(name)].name;
  return withScratch(listing(description), async () => {
    await writeAddition({ description, isBare: true, shownName }, stretch(work, 0, 0.7));
    await whenCalculated(stretch(work, 0.7, 1));
    const found = await readNames(wanted.map((name) => name + suffix));
    return new Map([...found].map(([name, { values }]) => [name.slice(0, -suffix.length), values]));
  });
}

/** The values that the defined names would have after the update. The workbook stays as it is. */
export function tryUpdate(
  plan: UpdatePlan,
  names: readonly string[],
  work: Work = {},
): Promise<Values> {
  return inTurn(() => tryOut(plan, names, work));
}
