/** Reads a range of panel corners. Excel passes a blank row as 0, 0, which is also a place. */
import { InputError } from "../../src/errors";
import { minedArea, type MinedArea } from "../../src/wells/minedArea";
import { boundsOf, type Panel, type Point } from "../../src/wells/outline";
import { between, series, table, type PlainCell } from "../arguments";
import { isHeading, quoted } from "../arguments/cells";

export const COORDINATE = between(-1e10, 1e10, "Give it in metres on the mine's grid.");
/** No panel that lies this far from the grid's origin has a corner there. */
const FAR_FROM_ORIGIN_M = 10_000;
const REMEMBERED_RANGES = 4;

interface Row {
  /** In the range, from 0. */
  readonly index: number;
  /** "" for none. */
  readonly label: string;
  readonly point: Point;
  /** Known to be blank, as Excel on the web may tell us. */
  readonly isEmpty: boolean;
}

export interface PanelInRange extends Panel {
  /** The row of each corner, from 0. */
  readonly rows: readonly number[];
}

const refusal = ({ index }: Row, reason: string): InputError =>
  new InputError(`panels, row ${index + 1}: ${reason}`);
const isAtOrigin = ({ point }: Row): boolean => point[0] === 0 && point[1] === 0;

export function headingRows(cells: readonly (readonly PlainCell[])[]): number {
  return cells[0].slice(-2).every(isHeading) ? 1 : 0;
}

function readRows(cells: readonly (readonly PlainCell[])[]): Row[] {
  const width = cells[0].length;
  if (width !== 2 && width !== 3) {
    throw new InputError(
      "panels: give two columns, x and y, with a corner in each row; or three for several " +
        "panels: name, x and y.",
    );
  }
  const first = headingRows(cells);
  const numbers = cells.map((row, index) =>
    row.map((cell, column) => (index < first || column < width - 2 ? 0 : cell)),
  );
  const { values } = series({ panels: numbers }, COORDINATE);
  const rows = cells.map((row, index): Row => {
    const end = (index + 1) * width;
    return {
      index,
      label: width === 3 ? String(row[0] || "") : "",
      point: [values[end - 2], values[end - 1]],
      isEmpty: row.slice(-2).every((cell) => cell === null),
    };
  });
  return rows.slice(first);
}

/** The rows of each panel. Rows before the first name are a panel too: its name may be 0. */
function groupRows(rows: readonly Row[]): Row[][] {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const key = row.label.toLowerCase();
    const group = groups.get(key) ?? [];
    if (key === "" && groups.size > (groups.has("") ? 1 : 0)) {
      if (isAtOrigin(row)) continue;
      throw refusal(row, "the corner has no panel. Put the panel's name, not 0, in every row.");
    }
    if (group.length > 0 && group[group.length - 1].index !== row.index - 1) {
      throw refusal(
        row,
        `${quoted(row.label)} was listed above. Keep a panel's corners together, and give each ` +
          "panel its own name.",
      );
    }
    group.push(row);
    groups.set(key, group);
  }
  return [...groups.values()];
}

/** One panel's rows without the blank ones at either end. */
function cornerRows(rows: readonly Row[]): Row[] {
  const placed = rows.filter((row) => !isAtOrigin(row));
  if (placed.length === 0) return [];
  const { left, right, bottom, top } = boundsOf(placed.map(({ point }) => point));
  const fromOrigin = Math.hypot(Math.max(0, left, -right), Math.max(0, bottom, -top));
  const isSurveyed = fromOrigin > FAR_FROM_ORIGIN_M;
  const kept = isSurveyed ? placed : rows.filter(({ isEmpty }) => !isEmpty);
  const afterGap = kept.find((row, at) => row.index !== kept[0].index + at);
  if (afterGap) {
    throw refusal(
      afterGap,
      "a blank row above it breaks the outline. Remove that row, or name each panel in a first column.",
    );
  }
  const before = kept.filter(({ index }) => index < placed[0].index);
  const after = kept.filter(({ index }) => index > placed[placed.length - 1].index);
  const doubtful = before.length > 0 ? before : after;
  const isNear = placed.length < 3 || fromOrigin <= Math.hypot(right - left, top - bottom);
  if (doubtful.length > 1 || (doubtful === after && after.length === 1 && !isNear)) {
    throw refusal(
      doubtful[0],
      "this may be a blank row or a corner at 0, 0. Leave blank rows out of the range, and list " +
        "a corner at 0, 0 first.",
    );
  }
  return before.length > 0 ? kept.slice(0, kept.length - after.length) : kept;
}

/** Columns x, y for one panel, or name, x, y for several. Spare rows and a heading are passed over. */
export function readPanels(cells: readonly (readonly PlainCell[])[]): PanelInRange[] {
  return groupRows(readRows(cells))
    .map(cornerRows)
    .filter((rows) => rows.length > 0)
    .map((rows) => ({
      title: rows[0].label ? `Panel ${quoted(rows[0].label)}` : "The panel",
      corners: rows.map(({ point }) => point),
      rows: rows.map(({ index }) => index),
    }));
}

const remembered: { cells: PlainCell[][]; area: MinedArea }[] = [];

function areSame(a: readonly PlainCell[][], b: readonly PlainCell[][]): boolean {
  const areSameRow = (row: PlainCell[], index: number): boolean =>
    row.length === b[index].length && row.every((cell, column) => cell === b[index][column]);
  return a.length === b.length && a.every(areSameRow);
}

/** A formula filled down a list of wells passes the same panels each time: they are joined once. */
export function readMinedArea(panels: unknown): MinedArea {
  const cells = table({ panels });
  const known = remembered.find((entry) => areSame(entry.cells, cells));
  if (known) return known.area;
  const area = minedArea(readPanels(cells));
  remembered.unshift({ cells, area });
  remembered.splice(REMEMBERED_RANGES);
  return area;
}
