/** A table of format 1, from the row of its headings. */
import { isFormula } from "../../description";
import { daysKey, hourKey } from "../../record/keys";
import type { Band, Slot } from "../../record/layout";
import { referencesIn } from "../../record/references";
import type { SheetSnapshot } from "../../snapshot";
import { kindOf } from "./known";
import type { TableSpec } from "./sheets";

/** One sheet while it is read. */
export interface Reading {
  readonly key: string;
  readonly cells: SheetSnapshot;
  /** Where the template's columns stand. */
  readonly columns: readonly number[];
  /** By the column that a year stands in. */
  readonly years: ReadonlyMap<number, string>;
}

const LABELS = ["Hour starting", "Month", "Day", "Year of\noperation"];
/** How far above or under a table the formula that reads it can stand. */
const NEAR_ROWS = 12;

/** Whether a row outside the tables is the template's. */
export function isTemplateRow({ key, cells, columns }: Reading, row: number): boolean {
  const [first, second] = [0, 1].map((index) => cells.content(row, columns[index]));
  if (isFormula(first)) return ["Zones", "Decline"].includes(key) && !!kindOf(key, first);
  if (typeof first === "string" && first !== "") return kindOf(key, first) !== undefined;
  return key === "Calculation" && typeof second === "string" && !!kindOf(key, second);
}

function slotsOf({ key, cells, columns, years }: Reading, row: number, spec: TableSpec): Slot[] {
  const typed = Object.entries(spec.typed ?? {});
  return columns.flatMap((column): Slot[] => {
    const year = years.get(column);
    if (year) return [{ key: year, column, role: "optional" }];
    const heading = cells.content(row, column);
    if (typeof heading !== "string" || !kindOf(key, heading)) return [];
    const text = heading.replaceAll("\r", "");
    const entry = typed.find(([start]) => text.startsWith(start))?.[1];
    if (entry) return [{ key: entry, column, role: "optional" }];
    const isLabel = spec.items !== "days" && LABELS.includes(text);
    return [
      {
        key: text,
        column,
        role: isLabel || (key === "Flare" && text === "Year") ? "label" : "formula",
      },
    ];
  });
}

/** The last row of the shortest range, in a formula nearby, that starts on the table's first. */
function endAsRead({ cells, columns }: Reading, top: number, next: number): number | undefined {
  const rows = Array.from({ length: NEAR_ROWS }, (_, back) => Math.max(0, top - back));
  const formulas = [...rows, next].flatMap((row) => columns.map((at) => cells.content(row, at)));
  const ends = formulas
    .filter(isFormula)
    .flatMap(({ formula }) => referencesIn(formula))
    .filter(({ sheet, corners }) => sheet === undefined && corners[0].row === top)
    .flatMap(({ corners }) => corners[1]?.row ?? [])
    .filter((row) => row > top);
  return ends.length > 0 ? Math.min(...ends) : undefined;
}

function itemsOf(reading: Reading, spec: TableSpec, band: Band): Band["items"] {
  const { cells } = reading;
  const labels = band.slots.filter(({ role }) => role === "label");
  const days = band.slots.find(({ key }) => key.startsWith("Days in"))?.column ?? 0;
  const seen = new Set<string | undefined>([undefined]);
  const itemAt = (row: number): string | undefined => {
    const first = cells.value(row, band.slots[0].column);
    if (spec.items === "labels") {
      const texts = labels.map(({ column }) => `${cells.content(row, column)}`).join(" ");
      return /^(\d+( \d+)?|[A-Z][a-z]{2} \d{4})$/.test(texts) ? texts : undefined;
    }
    if (typeof first !== "number") return undefined;
    if (spec.items === "hours") return hourKey(first);
    if (spec.items === "values") return String(first);
    const count = cells.value(row, days);
    const to = first + (typeof count === "number" ? Math.max(1, count) : 1) - 1;
    return daysKey({ from: first, to });
  };
  return Array.from({ length: band.rows }, (_, index) => {
    const item = itemAt(band.row + index);
    return seen.has(item) ? undefined : (seen.add(item), item);
  });
}

export function tableAt(reading: Reading, heading: number, key: string, spec: TableSpec): Band {
  const { cells } = reading;
  const slots = slotsOf(reading, heading, spec);
  const row = heading + 1;
  let next = row;
  const isText = (at: number): boolean => typeof cells.content(at, reading.columns[0]) === "string";
  // A list may name a well or a panel as the template names one of its rows.
  const endsIt = (at: number): boolean =>
    isText(at) &&
    isTemplateRow(reading, at) &&
    !(spec.endsAsRead && !reading.key.endsWith("meters"));
  while (next < cells.rows && !endsIt(next)) next++;

  const isTemplates = (at: number): boolean =>
    slots.some(({ role, column }) => {
      const content = cells.content(at, column);
      if (role === "formula") return isFormula(content) && !!kindOf(reading.key, content);
      return role === "label" && typeof content === "number";
    });
  let last = next - 1;
  while (last > row && !isTemplates(last)) last--;
  if (spec.endsAsRead) last = endAsRead(reading, row, next) ?? next - 1;
  const band = { key, kind: spec.kind, row, rows: Math.max(1, last - row + 1), slots };
  return spec.items ? { ...band, items: itemsOf(reading, spec, band) } : band;
}
