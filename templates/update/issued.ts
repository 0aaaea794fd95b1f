/** A monitoring period whose credits are issued keeps its days through any update. */
import { isoDate } from "../../src/dates";
import { InputError } from "../../src/errors";
import { givenRows, type Answers } from "../questions";
import { daysIn, type Days } from "../record/keys";
import { itemAt } from "../record/map";
import type { Kept } from "./carry";
import type { Change } from "./plan";
import type { Held } from "./survey";
import { addressOf } from "./wording";

/** The period's days, if the cell holds its claim as issued. */
function issuedDays({ band, slot, row, column, cells }: Held): Days | undefined {
  if (band?.key !== "periods" || slot?.key !== "issued") return undefined;
  return typeof cells.value(row, column) === "number" ? daysIn(itemAt(band, row) ?? "") : undefined;
}

/** A later last day would lengthen the last period. If that is issued, the new days start the next. */
export function afterIssued(
  held: readonly Held[],
  answers: Answers,
): { answers: Answers; changes: Change[] } {
  const last = held.flatMap((cell) => issuedDays(cell) ?? []).at(-1);
  const end = last && isoDate(last.to);
  const periods = givenRows(answers.periods);
  const isOpen = end && `${answers.end}` > end && periods.every((row) => `${row.end}` < end);
  if (!isOpen) return { answers, changes: [] };
  const text = `The period that ends on ${end} is issued, so the days after it form a new period.`;
  return {
    answers: { ...answers, periods: [...periods, { end }] },
    changes: [{ kind: "answer", text }],
  };
}

export function refuseToMoveIssued(kept: readonly Kept[]): void {
  for (const { from } of kept) {
    const days = issuedDays(from);
    if (!days) continue;
    throw new InputError(
      `The period from ${isoDate(days.from)} to ${isoDate(days.to)} is marked as issued, so its days ` +
        `cannot change. Keep them, or clear ${addressOf(from)} first.`,
    );
  }
}
