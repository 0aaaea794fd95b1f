/** Adds the record to a template's description. */
import { absolute, areaAddress, onSheet, type Area } from "../../xlsx/addresses";
import { gridOf } from "../blocks";
import type { Content, SheetDescription, WorkbookDescription } from "../description";
import { FORMAT_VERSION } from "../format";
import type { Naming } from "../naming";
import type { Answers } from "../questions";
import { isCalculated, isEntry, isPreset, type Band, type SheetLayout, type Slot } from "./layout";
import { BookMap } from "./map";
import { Prints } from "./prints";
import {
  ANCHOR,
  packed,
  piecesOf,
  RECORD_SHEET,
  RECORD_SHEET_NAME,
  type Notes,
  type StoredBand,
  type StoredRecord,
  type StoredSheet,
  type StoredSlot,
} from "./stored";

/** Even with the longest sheet names, a formula then stays under 400 characters. */
const ANCHORS_PER_CELL = 6;
/** A column's anchor lasts until all of these rows are deleted. */
const ANCHOR_ROWS = 20;
/** A column with more kinds of content than this, such as the hours, is not fingerprinted. */
const MOST_PRINTS = 64;

function storedSheet(layout: SheetLayout, grid: Content[][], prints: Prints): StoredSheet {
  const printsOf = (band: Band, slot: Slot): string => {
    if (band.kind !== "row" && isEntry(slot) && !isPreset(slot)) return "?";
    const found = new Set<string>();
    for (let row = band.row; row < band.row + band.rows; row++) {
      const at = { sheet: layout.name, row, column: slot.column };
      found.add(prints.of(grid[row]?.[slot.column] ?? null, at, band, slot));
      if (found.size > MOST_PRINTS && !isCalculated(slot)) return "?";
    }
    return [...found].join();
  };
  const shapes = new Map<string, number>();
  const bands = layout.bands.map((band): StoredBand => {
    const shape = JSON.stringify(band.slots.map(({ key, column, role }) => [key, column, role]));
    if (!shapes.has(shape)) shapes.set(shape, shapes.size);
    return {
      key: band.key,
      slots: shapes.get(shape) ?? 0,
      prints: band.slots.map((slot) => printsOf(band, slot)).join(" "),
      ...(band.kind !== "row" && { kind: band.kind, rows: band.rows }),
      ...(band.items && { items: packed(band.items) }),
    };
  });
  const { key, name, columns, columnKeys } = layout;
  const slots = [...shapes.keys()].map((shape) => JSON.parse(shape) as StoredSlot[]);
  return { key, name, columns: columns.length, columnKeys, slots, bands };
}

function anchorsOf({ name, columns, bands }: SheetLayout): string[] {
  const areas: Area[] = [
    ...columns.map((column) => ({ row: 0, column, rows: ANCHOR_ROWS, columns: 1 })),
    ...bands.map(({ row, rows }) => ({ row, column: 0, rows, columns: 2 })),
  ];
  return areas.map((area) => `${ANCHOR}${onSheet(name, absolute(areaAddress(area)))})`);
}

function recordSheet(name: string, columns: readonly (readonly Content[])[]): SheetDescription {
  const rows = Array.from({ length: Math.max(...columns.map(({ length }) => length)) }, (_, row) =>
    columns.map((column) => column[row] ?? null),
  );
  const warning = "Firedamp needs this sheet to update and check the workbook. Do not change it.";
  const head = [
    [warning, null, null],
    ["Answers and cells", "Where they stand", "Notes"],
  ];
  return {
    name,
    hidden: true,
    blocks: [{ row: 0, column: 0, cells: [...head, ...rows] }],
    formats: [{ range: "A2:C2", role: "heading" }],
    columnWidths: [30, 20, 30],
    orientation: "portrait",
    validations: [],
    highlights: [],
    charts: [],
  };
}

/** Call it before any entry is put in: it takes every cell's content for the template's own. */
export function recorded(
  description: WorkbookDescription,
  naming: Naming,
  answers: Answers,
  notes: Notes = {},
): WorkbookDescription {
  const { template, layout = [], sheets, names } = description;
  if (!template) return description;
  const prints = new Prints(new BookMap(layout));
  const record: StoredRecord = {
    format: FORMAT_VERSION,
    template,
    answers,
    names: names.map(({ name }) => name),
    sheets: layout.map((sheet, index) => ({
      ...storedSheet(sheet, gridOf(sheets[index]), prints),
      name: naming.given(sheet.name),
    })),
  };
  const anchors = layout.flatMap(anchorsOf);
  const formulas = Array.from({ length: Math.ceil(anchors.length / ANCHORS_PER_CELL) }, (_, at) => {
    const some = anchors.slice(at * ANCHORS_PER_CELL, (at + 1) * ANCHORS_PER_CELL);
    return { formula: `=${some.join("+")}` };
  });
  const sheet = recordSheet(naming.sheet(RECORD_SHEET), [
    piecesOf(record),
    formulas,
    piecesOf(notes),
  ]);
  const name = { name: naming.name(RECORD_SHEET_NAME), sheet: sheet.name, range: "A1" };
  return { ...description, sheets: [...sheets, sheet], names: [...names, name] };
}
