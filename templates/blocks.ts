/** Between a sheet's blocks and a grid of its cells by row and column, which may have holes. */
import type { Block, Content, SheetDescription } from "./description";

export function gridOf({ blocks }: SheetDescription): Content[][] {
  const grid: Content[][] = [];
  for (const { row, column, cells } of blocks) {
    cells.forEach((line, down) => {
      const target = grid[row + down];
      if (!target && column === 0) grid[row + down] = line.slice();
      else
        line.forEach((content, across) => ((grid[row + down] ??= [])[column + across] = content));
    });
  }
  return grid;
}

/** For a few cells, where a whole grid would cost too much. */
export function contentAt({ blocks }: SheetDescription, row: number, column: number): Content {
  const contents = blocks.map((block) => block.cells[row - block.row]?.[column - block.column]);
  return contents.filter((content) => content !== undefined).at(-1) ?? null;
}

/** One block for each run of rows that hold anything. */
export function blocksOf<T>(
  grid: readonly (readonly T[] | undefined)[],
  contentOf: (value: T | undefined) => Content,
): Block[] {
  const blocks: Block[] = [];
  for (let row = 0; row < grid.length; row++) {
    const run: (readonly T[])[] = [];
    for (let values; (values = grid[row + run.length]);) run.push(values);
    if (run.length === 0) continue;
    const length = run.reduce((widest, values) => Math.max(widest, values.length), 0);
    const columns = Array.from({ length }, (_, at) => at);
    const cells = run.map((values) => columns.map((at) => contentOf(values[at])));
    blocks.push({ row, column: 0, cells });
    row += run.length;
  }
  return blocks;
}
