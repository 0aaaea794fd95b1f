/** Describes a template afresh, to stand where its old sheets stand. */
import { InputError } from "../../src/errors";
import type { WorkbookDescription } from "../description";
import { Naming } from "../naming";
import type { Answers } from "../questions";
import { isEntry } from "../record/layout";
import type { Snapshot } from "../snapshot";
import type { Found } from "./found";
import { keysToTry } from "./moves";
import type { Renames } from "./renames";
import type { Held } from "./survey";

const MAX_SHEET_NAME = 31;

/** `wanted`, or it with the first number that makes it free. */
export function freeName(wanted: string, taken: readonly string[]): string {
  const lowered = new Set(taken.map((name) => name.toLowerCase()));
  let name = wanted;
  for (let number = 2; lowered.has(name.toLowerCase()); number++) {
    name = `${wanted.slice(0, MAX_SHEET_NAME - 1 - `${number}`.length)} ${number}`;
  }
  return name;
}

/** By sheet and list: the rows down to the last that holds something. */
function listLengths(held: readonly Held[], renames: Renames): Map<string, number> {
  const lasts = new Map(
    held
      .filter(({ band, slot }) => band?.kind === "list" && (!slot || isEntry(slot)))
      .map((one) => [one.band, one]),
  );
  const lengths = new Map<string, number>();
  for (const { sheet, band, row } of lasts.values()) {
    const own = { sheet: sheet.key, row: band?.key ?? "" };
    for (const key of keysToTry(own, renames)) {
      lengths.set(`${key.sheet}|${key.row}`, row - (band?.row ?? 0) + 1);
    }
  }
  return lengths;
}

function refuseTakenNames(
  description: WorkbookDescription,
  snapshot: Snapshot,
  found: Found,
): void {
  const own = new Set(found.names.map((name) => name.toLowerCase()));
  const wanted = new Set(description.names.map(({ name }) => name.toLowerCase()));
  const clash = snapshot.names.find(({ name, scope }) => {
    return scope === undefined && wanted.has(name.toLowerCase()) && !own.has(name.toLowerCase());
  });
  if (!clash) return;
  throw new InputError(
    `The update needs the name ${clash.name}, which you use for ${clash.formula.slice(1)}. ` +
      "Rename yours in the Name Manager, and update again.",
  );
}

/** A sheet keeps the name that the user gave it, and a new one gives way to the user's own. */
export function describeAgain(
  snapshot: Snapshot,
  found: Found,
  answers: Answers,
  held: readonly Held[],
  renames: Renames,
): { description: WorkbookDescription; naming: Naming } {
  const lengths = listLengths(held, renames);
  const sheetNames = new Map(found.sheetNames);
  const naming = new Naming(found.naming.copy, {
    sheetNames,
    rowsOf: (sheet, list) => lengths.get(`${sheet}|${list}`) ?? 0,
    isExample: answers.example === true,
  });
  const describe = (): WorkbookDescription =>
    found.template.describe({ ...answers, example: false }, naming);
  let description = describe();
  const taken = snapshot.sheets.map(({ name }) => name);
  for (const { name, key } of description.layout ?? []) {
    const isNew = found.map.named(name)?.key !== key && naming.given(name) === name;
    if (!isNew || sheetNames.get(name) === name) continue;
    const free = freeName(name, taken);
    if (free !== name) sheetNames.set(name, free);
    taken.push(free);
  }
  if (sheetNames.size > found.sheetNames.size) description = describe();
  refuseTakenNames(description, snapshot, found);
  return { description, naming };
}
