/** The summary of changes. */
import { contentAt } from "../blocks";
import type { WorkbookDescription } from "../description";
import { REASONS, type Carried, type Kept } from "./carry";
import { claimRows } from "./claims";
import type { Follower } from "./follow";
import type { Change, Claims, UpdatePlan } from "./plan";
import type { MovedRow } from "./remarks";
import type { Held } from "./survey";
import { addressOf, columnText, counted, listed, rowText } from "./wording";

export function sheetChanges({ old, fresh }: Follower): Change[] {
  const lacking = (from: typeof old, other: typeof old, words: string): Change[] => {
    const names = from.sheets.filter(({ key }) => !other.keyed(key)).map(({ name }) => name);
    return names.length > 0 ? [{ kind: "sheet", text: `${words}: ${names.join(", ")}.` }] : [];
  };
  return [...lacking(fresh, old, "New sheets"), ...lacking(old, fresh, "Sheets that go")];
}

const whatOf = (from: Held): string =>
  from.band?.kind === "row" || !from.band
    ? `${rowText(from)} (${addressOf(from)})`
    : `${columnText(from, from.slot) || "a cell of your own"} on ${from.sheet.name}`;

export function entryChanges(
  carried: readonly Carried[],
  kept: readonly Kept[],
  keptSheet: string,
): Change[] {
  // A rate that goes to several cells is one entry.
  const count = carried.filter(({ from }, index) => from !== carried[index - 1]?.from).length;
  const changes: Change[] = [
    { kind: "entry", text: `${counted(count, "entry is", "entries are")} carried over.` },
  ];
  const stretched = carried
    .filter(({ isStretched }) => isStretched)
    .map(({ from }) => rowText(from));
  if (stretched.length > 0) {
    const text = `These factors and rates now stand for other days, so check them: ${listed(stretched)}.`;
    changes.push({ kind: "entry", text, needsAttention: true });
  }
  for (const [reason, why] of Object.entries(REASONS)) {
    const some = kept.filter((one) => one.reason === reason).map(({ from }) => whatOf(from));
    if (some.length === 0) continue;
    const text = `${counted(some.length, "cell goes", "cells go")} to the sheet ${keptSheet}: ${listed(some)}. ${why}.`;
    changes.push({ kind: "kept", text, needsAttention: true });
  }
  return changes;
}

export function movedRowChanges(moved: readonly MovedRow[], keptSheet: string): Change[] {
  const places = listed(moved.map(({ first }) => addressOf(first)));
  const text = `Your rows at ${places} move to the end of their table or section, where no sum takes them in. The sheet ${keptSheet} says where they stood.`;
  return moved.length > 0 ? [{ kind: "entry", text, needsAttention: true }] : [];
}

/** The cells that the user must fill, in the sheets as they will be. */
export function emptyInputs({ sheets, layout = [] }: WorkbookDescription): Change[] {
  const counts = layout.flatMap(({ name, bands }, index) => {
    let count = 0;
    for (const { row: first, rows, slots } of bands) {
      const needed = slots.filter((slot) => slot.role === "input");
      for (let row = first; row < first + rows; row++) {
        count += needed.filter(
          ({ column }) => contentAt(sheets[index], row, column) === null,
        ).length;
      }
    }
    return count > 0 ? [`${count.toLocaleString("en")} on ${name}`] : [];
  });
  const text = `Input cells that are still to be filled: ${counts.join(", ")}.`;
  return counts.length > 0 ? [{ kind: "entry", text, needsAttention: true }] : [];
}

/** The summary as text. */
export function changeLines(
  { changes, before }: UpdatePlan,
  after: Claims,
  failures: readonly string[],
): string[] {
  const lines = changes.map(({ text, kind, needsAttention }) => {
    return `${needsAttention ? "!" : "-"} ${kind === "correction" ? "Correction: " : ""}${text}`;
  });
  const rows = [{ label: "", before: "Before", after: "After" }, ...claimRows(before, after)];
  const table = rows.map(
    (row) => row.label.padEnd(10) + row.before.padStart(14) + row.after.padStart(14),
  );
  return [
    ...lines,
    "",
    after.label,
    ...table,
    "",
    `Checks: ${after.verdict}`,
    ...failures.map((text) => `! ${text}`),
  ];
}
