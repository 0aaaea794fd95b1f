/** The work behind each step of an update. */
import { InputError } from "../../../src/errors";
import type { Answers } from "../../../templates/questions";
import type { Snapshot } from "../../../templates/snapshot";
import { claimNames, claimsOf, findWorkbooks, planUpdatePaced } from "../../../templates/update";
import { failuresOf, nameOfChecks } from "../../../templates/update";
import type { Claims, Found, UpdatePlan } from "../../../templates/update";
import { applyUpdate, readNames, readSnapshot, readWorkbookFile, stretch } from "../../excel";
import { tryUpdate, whenCalculated, type UpdateOutcome, type Work } from "../../excel";
import { leftBehind } from "../../excel/update/leftBehind";

export interface Subject {
  readonly snapshot: Snapshot;
  readonly found: Found;
}

export interface Proposal extends Subject {
  readonly plan: UpdatePlan;
  readonly after: Claims;
  /** The checks that fail after the update. */
  readonly failures: readonly string[];
  /** What lies on the old sheets outside their cells, and will not be carried over. */
  readonly losses: readonly string[];
}

export interface Result {
  readonly outcome: UpdateOutcome;
  /** Absent if Excel did not finish calculating. */
  readonly after?: Claims;
}

export async function readSubject(copy: number, work?: Work): Promise<Subject> {
  const snapshot = await readSnapshot(work);
  const found = findWorkbooks(snapshot).find(({ naming }) => naming.copy === copy);
  if (!found) throw new InputError("This Firedamp does not know the workbook's template.");
  return { snapshot, found };
}

/** The workbook is read again, since the user may have typed into it with the questions open. */
export async function propose(copy: number, answers: Answers, work: Work): Promise<Proposal> {
  const { snapshot, found } = await readSubject(copy, stretch(work, 0, 0.2));
  const plan = await planUpdatePaced(snapshot, found, answers, stretch(work, 0.2, 0.3));
  const losses = await leftBehind(await readWorkbookFile(), plan);
  const checks = nameOfChecks(plan.description);
  const description = { ...plan.description, names: [...plan.description.names, checks] };
  const wanted = [...claimNames(found), checks.name];
  const values = await tryUpdate({ ...plan, description }, wanted, stretch(work, 0.3, 1));
  const after = claimsOf(found, (name) => values.get(name));
  const failures = failuresOf(values.get(checks.name) ?? []);
  return { snapshot, found, plan, losses, after, failures };
}

export async function confirm({ snapshot, found, plan }: Proposal, work: Work): Promise<Result> {
  const outcome = await applyUpdate(plan, { ...work, plannedFrom: snapshot });
  // The update is done by now, and must not be reported as failed for want of its figures.
  const ranges = await whenCalculated(work)
    .then(() => readNames(claimNames(found)))
    .catch(() => undefined);
  return { outcome, after: ranges && claimsOf(found, (name) => ranges.get(name)?.values) };
}
