/** How the summary and the sheet of kept entries name a cell. */
import { HOURS_PER_DAY, isoDate } from "../../src/dates";
import { cellAddress, onSheet } from "../../xlsx/addresses";
import { hourIn, isDaysKey } from "../record/keys";
import type { Slot } from "../record/layout";
import { itemAt } from "../record/map";
import type { Held } from "./survey";

const LISTED = 6;

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
}

/** The first few, each once. */
export function listed(texts: readonly string[], separator = "; "): string {
  const all = [...new Set(texts)];
  const more = all.length > LISTED ? ` and ${(all.length - LISTED).toLocaleString("en")} more` : "";
  return all.slice(0, LISTED).join(separator) + more;
}

export function addressOf({ sheet, row, column }: Held): string {
  return onSheet(sheet.name, cellAddress(row, column));
}

export function keyText(key: string): string {
  const hour = hourIn(key);
  if (hour !== undefined) {
    const clock = String(Math.round(hour * HOURS_PER_DAY) % HOURS_PER_DAY).padStart(2, "0");
    return `${isoDate(hour)} ${clock}:00`;
  }
  return isDaysKey(key) ? [...new Set(key.split("/"))].join(" to ") : key;
}

/** The row's own first text, or what it stands for in its table. */
export function rowText({ sheet, band, row, cells }: Held): string {
  if (!band) return "A row of your own";
  if (band.kind === "list") return `Row ${itemAt(band, row)}`;
  if (band.kind === "table") return keyText(itemAt(band, row) ?? "");
  const texts = sheet.layout.columns.slice(0, 2).map((column) => cells.content(row, column));
  return texts.find((text): text is string => typeof text === "string" && text !== "") ?? band.key;
}

/** A table's column goes by the heading over it. */
export function columnText({ band, cells }: Held, slot: Slot | undefined): string {
  if (!band || !slot) return "";
  const heading = band.kind === "row" ? null : cells.content(band.row - 1, slot.column);
  return typeof heading === "string" ? heading.replaceAll("\n", " ") : keyText(slot.key);
}
