/** Which row of a table is which, after the user has inserted or deleted some. */
import type { SheetSnapshot } from "../snapshot";
import { daysIn, hourIn, hourKey } from "./keys";
import type { Band } from "./layout";
import { unpacked, type StoredBand } from "./stored";

type Items = readonly (string | undefined)[];

/** Rows of hours or days name themselves by the date in their first cell. */
function byDate(items: readonly string[], { row, rows, slots }: Band, sheet: SheetSnapshot): Items {
  const left = new Map(
    items.map((item) => [hourKey(hourIn(item) ?? daysIn(item)?.from ?? 0), item]),
  );
  return Array.from({ length: rows }, (_, index) => {
    const first = sheet.value(row + index, slots[0].column);
    const key = typeof first === "number" ? hourKey(first) : "";
    const item = left.get(key);
    left.delete(key);
    return item;
  });
}

/**
 * The template's rows start with a filled cell, and fill more than one. If that does not give as many
 * as were written, nothing says which is which, and all are taken for the user's own.
 */
function byFilling(items: Items, { row, rows, slots }: Band, sheet: SheetSnapshot): Items {
  const filled = Array.from({ length: rows }, (_, index) =>
    slots.map(({ column }) => sheet.content(row + index, column) !== null),
  );
  const own = [1, 2]
    .map((least) => filled.map((cells) => cells[0] && cells.filter(Boolean).length >= least))
    .find((marks) => marks.filter(Boolean).length === items.length);
  let next = 0;
  return filled.map((_, index) => (own?.[index] ? items[next++] : undefined));
}

export function itemsOf(stored: StoredBand, band: Band, sheet: SheetSnapshot): Items | undefined {
  const items = stored.items && unpacked(stored.items);
  if (stored.kind !== "table" || band.slots.length === 0) return items;
  const isWhole = band.rows === stored.rows;
  const isHourly = items !== undefined && hourIn(items[0]) !== undefined;
  if (items && (isHourly || daysIn(items[0]))) {
    const dated = byDate(items, band, sheet);
    const count = dated.filter(Boolean).length;
    // Hours that were sorted are all still there. A date that was typed over is not believed.
    if (isWhole ? count === items.length : count > 0) return dated;
  }
  if (isWhole) return items;
  const positions = Array.from({ length: stored.rows ?? 0 }, (_, index) => `${index + 1}`);
  return byFilling(items ?? positions, band, sheet);
}
