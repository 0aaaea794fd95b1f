/** Every cell and name of the workbook. */
import { InputError } from "../../src/errors";
import type { Content } from "../../templates/description";
import type { NameSnapshot, SheetSnapshot, Snapshot } from "../../templates/snapshot";
import { cellAddress, onSheet } from "../../xlsx/addresses";
import type { Stored } from "../../xlsx/values";
import { whenCalculated } from "./calculation";
import {
  CELLS_PER_REQUEST,
  loadCells,
  MOST_CELLS,
  readInPieces,
  usedPlaces,
  type Cell,
  type Place,
} from "./read";
import { run, stretch, type Work } from "./run";

interface FullCell extends Cell {
  readonly numberFormat: string;
}

function loadFullCells(range: Excel.Range): () => (FullCell | undefined)[][] {
  const cells = loadCells(range);
  range.load("numberFormat");
  return () => {
    const { numberFormat } = range;
    return cells().map((line, row) =>
      line.map((cell, column) =>
        cell.value === "" && !cell.formula
          ? undefined
          : { ...cell, numberFormat: numberFormat[row][column] },
      ),
    );
  };
}

function contentOf(cell?: Cell): Content {
  if (!cell || cell.isSpilledInto) return null;
  if (cell.formula) return { formula: cell.formula };
  return cell.isError ? { formula: `=${cell.value}` } : cell.value;
}

function valueOf(cell?: Cell): Stored {
  return cell?.isError ? { type: "Error", basicValue: String(cell.value) } : (cell?.value ?? null);
}

async function readSheets(places: readonly Place[], work: Work): Promise<SheetSnapshot[]> {
  const oversize = places.find(({ area }) => area.rows * area.columns > MOST_CELLS);
  if (oversize) {
    throw new InputError(
      `The sheet "${oversize.sheet}" spans more than five million cells, which is too many to read. ` +
        "Move it to another workbook, or delete its stray cells.",
    );
  }
  const grids: (FullCell | undefined)[][][] = [];
  for (const [index, place] of places.entries()) {
    const part = stretch(work, index / places.length, (index + 1) / places.length);
    grids.push(...(await readInPieces([place], loadFullCells, CELLS_PER_REQUEST, part)));
  }
  return places.map(({ sheet, area }, index) => {
    const at = (row: number, column: number): FullCell | undefined =>
      grids[index][row - area.row]?.[column - area.column];
    return {
      name: sheet,
      rows: area.row + area.rows,
      columns: area.column + area.columns,
      content: (row, column) => contentOf(at(row, column)),
      value: (row, column) => valueOf(at(row, column)),
      numberFormat: (row, column) => at(row, column)?.numberFormat,
    };
  });
}

export function readNameFormulas(): Promise<NameSnapshot[]> {
  return run(async (context) => {
    const { workbook } = context;
    workbook.worksheets.load("items/name");
    await context.sync();
    const scopes = [
      { names: workbook.names, scope: undefined },
      ...workbook.worksheets.items.map(({ names, name }) => ({ names, scope: name })),
    ];
    for (const { names } of scopes) names.load("items/name,items/formula");
    await context.sync();
    return scopes.flatMap(({ names, scope }) =>
      names.items
        // Excel makes names such as _xlfn.SINGLE for itself, at any time.
        .filter(({ name }) => !/^_xl/i.test(name))
        .map(({ name, formula }) => ({ name, formula, scope })),
    );
  });
}

/** Waits for the functions first, so that the values are final. */
export async function readSnapshot(work: Work = {}): Promise<Snapshot> {
  await whenCalculated(stretch(work, 0, 0.1));
  const sheets = await readSheets(await usedPlaces(), stretch(work, 0.1, 1));
  return { sheets, names: await readNameFormulas() };
}

function firstChange(before: SheetSnapshot, now: SheetSnapshot): string | undefined {
  const textOf = (content: Content): unknown =>
    content instanceof Object ? content.formula : content;
  for (let row = 0; row < Math.max(before.rows, now.rows); row++) {
    for (let column = 0; column < Math.max(before.columns, now.columns); column++) {
      if (textOf(before.content(row, column)) === textOf(now.content(row, column))) continue;
      return onSheet(now.name, cellAddress(row, column));
    }
  }
  return undefined;
}

/** What was typed after a plan was made is not in it, and would be lost. `added` is our own. */
export async function refuseIfChanged(
  before: Snapshot,
  added: { isSheet: (name: string) => boolean; isName: (name: string) => boolean },
  work: Work,
): Promise<void> {
  const places = (await usedPlaces()).filter(({ sheet }) => !added.isSheet(sheet));
  const sheets = await readSheets(places, work);
  const names = (await readNameFormulas()).filter(({ name, scope }) =>
    scope === undefined ? !added.isName(name) : !added.isSheet(scope),
  );
  const listed = (items: readonly { name: string; formula?: string }[]): string =>
    JSON.stringify(items.map(({ name, formula }) => [name, formula]));
  const change =
    (listed(sheets) !== listed(before.sheets) && "its sheets") ||
    (listed(names) !== listed(before.names) && "its defined names") ||
    sheets.map((sheet, index) => firstChange(before.sheets[index], sheet)).find(Boolean);
  if (!change) return;
  throw new InputError(
    `The workbook has changed since the update was prepared (${change}), so it was not updated. ` +
      "Prepare the update again.",
  );
}
