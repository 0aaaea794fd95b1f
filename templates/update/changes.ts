/** The summary of changes. */
import { gridOf } from "../blocks";
import type { WorkbookDescription } from "../description";
import { FORMAT_VERSION } from "../format";
import { givenRows, type Answer, type Answers, type Question } from "../questions";
import { sheetNamed } from "../record/names";
import type { Snapshot } from "../snapshot";
import { REASONS, type Carried, type Kept } from "./carry";
import { claimRows } from "./claims";
import { correctionsSince } from "./corrections";
import type { Follower } from "./follow";
import type { Found } from "./found";
import type { Change, Claims, UpdatePlan } from "./plan";
import type { Held } from "./survey";
import { addressOf, columnText, counted, keyText, listed, rowText } from "./wording";

function answerText(question: Question, answer: Answer): string {
  if (question.kind === "rows") return counted(givenRows(answer).length, question.item);
  if (question.kind === "yesNo") return answer ? "yes" : "no";
  if (question.kind !== "one" && question.kind !== "several") return `${answer ?? "none"}`;
  const made = question.choices.filter(({ value }) => [answer].flat().includes(value));
  return made.map(({ label }) => label).join(", ") || "none";
}

export function answerChanges(found: Found, answers: Answers): Change[] {
  const changed = found.template.questions.flatMap((question): Change[] => {
    const { id, label, kind, when } = question;
    if (when?.(answers) === false) return [];
    const [was, is] = [found.answers[id], answers[id]].map((one) => answerText(question, one));
    const isNew = found.open.includes(id) || when?.(found.answers) === false;
    if (isNew || was !== is) {
      return [{ kind: "answer", text: `${label}: ${is}${isNew ? "" : ` (was ${was})`}.` }];
    }
    const isEdited =
      kind === "rows" && JSON.stringify(found.answers[id]) !== JSON.stringify(answers[id]);
    return isEdited ? [{ kind: "answer", text: `${label}: the list is changed.` }] : [];
  });
  const assumed = found.template.questions
    .filter(
      ({ id, kind, when }) =>
        found.assumed.includes(id) && kind !== "rows" && when?.(answers) !== false,
    )
    .filter(({ id }) => answers[id] === found.answers[id] && answers[id] !== null)
    .map((question) => `${question.label}: ${answerText(question, answers[question.id])}`);
  if (assumed.length > 0) {
    const text = `The workbook had no answer to these, so check them. ${assumed.join(". ")}.`;
    changed.push({ kind: "answer", text, needsAttention: true });
  }
  const corrections = correctionsSince(found.format, found.template.id, answers);
  const format = `The workbook goes from format ${found.format} to ${FORMAT_VERSION}, with today's formulas and checks. If you edited a formula only to read other cells, that may go unnoticed, so compare the figures.`;
  return [
    ...changed,
    ...(found.format < FORMAT_VERSION ? [{ kind: "sheet", text: format } as const] : []),
    ...corrections.map((text): Change => ({ kind: "correction", text })),
  ];
}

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
  const count = new Set(carried.map(({ from }) => from)).size;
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

/** Defaults that the template has changed, and the user's own that a new year does not get. */
export function defaultChanges(
  snapshot: Snapshot,
  follower: Follower,
  description: WorkbookDescription,
  carried: readonly Carried[],
): Change[] {
  const grids = new Map(description.sheets.map((sheet) => [sheet.name, gridOf(sheet)]));
  const own = carried.filter(({ from }) => from.slot?.role === "default");
  return follower.old.sheets.flatMap((sheet) =>
    sheet.layout.bands.flatMap((band): Change[] => {
      const [cells, to] = [sheetNamed(snapshot, sheet.name), follower.band(sheet, band)];
      const defaults = band.slots.filter(({ role }) => role === "default");
      if (!cells || !to || band.kind !== "row" || defaults.length === 0) return [];
      const label = rowText({ sheet, cells, band, row: band.row, column: 0, content: null });
      const changed = own.filter(({ from }) => from.band === band);
      const left = to.band.slots.filter(
        ({ role, column }) =>
          role === "default" && !changed.some((one) => one.to.column === column),
      );
      if (left.length === 0) return [];
      if (changed.length > 0) {
        if (new Set(changed.map(({ from }) => from)).size < defaults.length) return [];
        const text = `You changed the default of ${label}. It starts at the default again in ${listed(left.map(({ key }) => keyText(key)))}.`;
        return [{ kind: "entry", text, needsAttention: true }];
      }
      const was = cells.content(band.row, defaults[0].column);
      const is = grids.get(to.sheet.name)?.[to.band.row][left[0].column];
      const isSame =
        typeof was === "number" && typeof is === "number"
          ? Math.abs(was - is) <= 1e-12 * was
          : was === is;
      return isSame
        ? []
        : [{ kind: "correction", text: `The default of ${label} is now ${is} (was ${was}).` }];
    }),
  );
}

/** The cells that the user must fill, in the sheets as they will be. */
export function emptyInputs({ sheets, layout = [] }: WorkbookDescription): Change[] {
  const counts = layout.flatMap(({ name, bands }, index) => {
    const grid = gridOf(sheets[index]);
    let count = 0;
    for (const { row: first, rows, slots } of bands) {
      const needed = slots.filter((slot) => slot.role === "input");
      for (let row = first; row < first + rows; row++) {
        count += needed.filter(({ column }) => (grid[row]?.[column] ?? null) === null).length;
      }
    }
    return count > 0 ? [`${count.toLocaleString("en")} on ${name}`] : [];
  });
  const text = `Input cells that are still to be filled: ${counts.join(", ")}.`;
  return counts.length > 0 ? [{ kind: "entry", text, needsAttention: true }] : [];
}

/** The summary as text, with the figures if those `after` are known. */
export function changeLines({ changes, before }: UpdatePlan, after?: Claims): string[] {
  const lines = changes.map(({ text, kind, needsAttention }) => {
    return `${needsAttention ? "!" : "-"} ${kind === "correction" ? "Correction: " : ""}${text}`;
  });
  if (!after) return lines;
  const rows = [{ label: "", before: "Before", after: "After" }, ...claimRows(before, after)];
  const table = rows.map(
    (row) => row.label.padEnd(10) + row.before.padStart(14) + row.after.padStart(14),
  );
  return [...lines, "", after.label, ...table, "", `Checks: ${after.verdict}`];
}
