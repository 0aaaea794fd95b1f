/** Flattens overlapping rectangles, so that each cell is formatted once and in few calls. */
import type { Area } from "../../xlsx/addresses";

export interface Layer<T> {
  readonly area: Area;
  readonly value: T;
}

const edges = (positions: number[]): number[] => [...new Set(positions)].sort((a, b) => a - b);

/** What shows when later layers cover earlier ones, as large rectangles that do not overlap. */
export function flatten<T>(layers: readonly Layer<T>[]): Layer<T>[] {
  const ys = edges(layers.flatMap(({ area }) => [area.row, area.row + area.rows]));
  const xs = edges(layers.flatMap(({ area }) => [area.column, area.column + area.columns]));
  // One tile for each stretch between two edges, however many cells that is.
  const tiles = ys.map(() => xs.map((): T | undefined => undefined));
  for (const { area, value } of layers) {
    const [left, right] = [xs.indexOf(area.column), xs.indexOf(area.column + area.columns)];
    const lines = tiles.slice(ys.indexOf(area.row), ys.indexOf(area.row + area.rows));
    for (const line of lines) line.fill(value, left, right);
  }

  const takeRectangle = (top: number, left: number, value: T): Layer<T> => {
    let [bottom, right] = [top, left];
    while (tiles[top][right] === value) right++;
    while (tiles[bottom].slice(left, right).every((tile) => tile === value)) {
      tiles[bottom++].fill(undefined, left, right);
    }
    const [row, column] = [ys[top], xs[left]];
    return { area: { row, column, rows: ys[bottom] - row, columns: xs[right] - column }, value };
  };
  return tiles.flatMap((line, top) =>
    line.flatMap((value, left) => (value === undefined ? [] : [takeRectangle(top, left, value)])),
  );
}
