/** The last touches of an update, on which no figure depends. */
import type { UpdatePlan } from "../../../templates/update/plan";
import { showStep } from "../addition";
import { cosmetic, type Step } from "../steps";
import { among, namesOf } from "../survey";
import type { NamePointer } from "./pointers";

/** Each new sheet stands where its namesake stood, or else after the new sheet before it. */
export function tabOrder(present: readonly string[], plan: UpdatePlan): string[] {
  const added = namesOf(plan.description.sheets);
  const [isOld, isNew] = [among(plan.replacedSheets), among(added)];
  const order = [...present];
  let next = Math.max(0, order.findIndex(isOld));
  for (const name of added) {
    const namesake = order.findIndex(among([name]));
    if (namesake < 0) order.splice(next, 0, name);
    next = 1 + (namesake < 0 ? next : namesake);
  }
  return order.filter((name) => isNew(name) || !isOld(name));
}

export function arrangingSteps(
  context: Excel.RequestContext,
  plan: UpdatePlan,
  order: readonly string[],
  names: readonly NamePointer[],
): Step[] {
  const { workbook } = context;
  const isNew = among(namesOf(plan.description.sheets));
  return [
    ...order.flatMap((name, position) => {
      const move = (): void => void (workbook.worksheets.getItem(name).position = position);
      return isNew(name) ? [cosmetic("the order of the tabs", 2, move)] : [];
    }),
    ...names.map(({ name, comment = "" }) =>
      cosmetic("the names' comments", 3, () => (workbook.names.getItem(name).comment = comment)),
    ),
    showStep(context, plan.description.sheets[0].name),
  ];
}
